// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PART_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PART_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/demand.hpp>
#include <boost_outerplanar/detail/layers/embedded/kernel_layers.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_table.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>
#include <boost_outerplanar/detail/layers/embedded/web_plans.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// Lays out parts from left to right. Measuring took the best of the rules for each chain, and
/// this takes the first that fits, so whatever was measured can be drawn.
class part_sweep_builder {
public:
    part_sweep_builder(const compact_graph& graph, const part_table& made)
        : graph_(graph), made_(made) {
        drawing_.layer.resize(graph.vertex_count);
        drawing_.order.reserve(graph.edges.size());
    }

    /// The rows must keep one of the demands of the part.
    void append(const placed_part& whole) {
        for (waiting_.push_back(whole); !waiting_.empty();) {
            const placed_part next = waiting_.back();
            waiting_.pop_back();
            if (made_.is_chain(next.part)) {
                const std::size_t first = waiting_.size();
                chain_ = &made_[next.part];
                if (chain_->kind == joint::web) {
                    in_some_posture(next, [&](const placed_part& web) { return try_plans(web); });
                } else {
                    made_.measure_runs(*chain_, runs_);
                    split(next, chain_->kind, 0, chain_->link_count);
                }
                reverse_from(waiting_, first);
            } else if (next.part < part_table::way_back) {
                const row sign = next.is_turned ? -1 : 1;
                drawing_.layer[tail_of(graph_, next.part)] =
                    static_cast<id>(sign * next.rows[tail]);
                drawing_.layer[head_of(graph_, next.part)] =
                    static_cast<id>(sign * next.rows[head]);
                drawing_.order.push_back(edge_of(next.part));
            }
        }
    }

    sweep take() && { return std::move(drawing_); }

private:
    /// The rows from `first` to `last`.
    struct row_range {
        row first;
        row last;
    };

    /// Where the middle can be. The range is empty if the other rows do not fit.
    static row_range rows_for_middle(const gaps<4>& needs, const std::array<row, 4>& rows) {
        const std::array<row, 3> lower{rows[3], rows[tail], rows[head]};
        row_range result{rows[wall], rows[3]};
        for (std::size_t x = 0; x < 3; ++x) {
            for (std::size_t y = 0; y < 3; ++y) {
                if (lower[y] - rows[x] < needs[x][y]) return {1, 0};
            }
            result.first = std::max(result.first, rows[x] + needs[x][middle]);
            result.last = std::min(result.last, lower[x] - needs[middle][x]);
        }
        return result;
    }

    /// A row for the middle at which both parts fit. `halves` are their profiles.
    std::optional<row> fit(const placed_part& whole, joint kind, const rule& way,
                           std::array<id, 2> halves) const {
        const auto for_each_range = [&](const role& where, auto visit) {
            made_.known().for_each_demand(
                halves[where.is_second ? 1 : 0], where.lying, [&](const demand& own) {
                    const row_range range = rows_for_middle(placed(own, kind, where), whole.rows);
                    if (range.first <= range.last) visit(range);
                });
        };
        std::optional<row> found;
        for_each_range(way[0], [&](row_range some) {
            if (found) return;
            for_each_range(way[1], [&](row_range others) {
                const row first = std::max(some.first, others.first);
                if (first <= std::min(some.last, others.last)) found = first;
            });
        });
        return found;
    }

    /// Lists the links from `first` to `last` of the present chain, from left to right.
    void split(placed_part whole, joint kind, id first, id last) {
        if (last - first < 2) {
            whole.part = first == last ? part_table::nothing : made_.links_of(*chain_)[first];
            return waiting_.push_back(whole);
        }
        in_some_posture(whole,
                        [&](const placed_part& run) { return try_rules(run, kind, first, last); });
    }

    /// What lies through may be floored, or roofed and turned.
    template <typename Try>
    static void in_some_posture(placed_part whole, Try succeeds) {
        if (succeeds(whole)) return;
        BOOST_ASSERT(whole.lying == posture::through);
        whole.lying = posture::floored;
        if (succeeds(whole)) return;
        whole.lying = posture::roofed;
        BOOST_VERIFY(succeeds(whole.turned_over()));
    }

    /// A plan that pins more poles than it has to serves too.
    bool try_plans(const placed_part& whole) {
        if (whole.lying == posture::through) return false;
        const auto try_plan = [&](const kernel_layers& plan) {
            if (!whole.has_room_for(plan.needs())) return false;
            const std::size_t first = waiting_.size();
            plan.for_each_part(whole, [&](const placed_part& each) { waiting_.push_back(each); });
            if (whole.is_turned) reverse_from(waiting_, first);
            return true;
        };
        const web_plans plans(made_.web_of(*chain_), made_);
        return std::any_of(upright_postures.begin(), upright_postures.end(), [&](posture lying) {
            return pins_as_much(lying, whole.lying) && plans.for_each(lying, try_plan);
        });
    }

    bool try_rules(const placed_part& whole, joint kind, id first, id last) {
        return part_table::for_each_split(kind, first, last, [&](joint by, id cut, id end) {
            const std::array<id, 2> halves{runs_[first][cut], runs_[cut][end]};
            for (const rule& way : made_.known().rules_for(by, whole.lying, halves[0], halves[1])) {
                if (const std::optional<row> middle_row = fit(whole, by, way, halves)) {
                    follow(whole, by, way, *middle_row, {first, cut, end});
                    return true;
                }
            }
            return false;
        });
    }

    /// The base comes before both parts, or between them if they lie through.
    void follow(const placed_part& whole, joint kind, const rule& way, row middle_row,
                std::array<id, 3> cuts) {
        const auto row_of = [&](landmark place) {
            return place == middle ? middle_row : whole.rows[place];
        };
        const auto draw = [&](const role& where) {
            const auto [own_tail, own_head] = poles_in(kind, where.is_second);
            const placed_part half{none,
                                   where.lying,
                                   whole.is_turned,
                                   {row_of(where.top), row_of(own_tail), row_of(own_head),
                                    where.bottom == wall ? whole.rows[3] : row_of(where.bottom)}};
            const std::size_t own = where.is_second ? 1 : 0;
            split(where.is_turned ? half.turned_over() : half, joint::series, cuts[own],
                  cuts[own + 1]);
        };
        const std::size_t base_place = whole.lying == posture::through ? 1 : 0;
        for (std::size_t step = 0; step < 3; ++step) {
            const std::size_t place = whole.is_turned ? 2 - step : step;
            if (place != base_place)
                draw(way[place == 2 ? 1 : 0]);
            else if (kind == joint::based)
                waiting_.push_back({chain_->base, whole.lying, whole.is_turned, whole.rows});
        }
    }

    const compact_graph& graph_;
    const part_table& made_;
    sweep drawing_;
    vector<placed_part> waiting_;  // the leftmost is last
    const part_table::chain* chain_ = nullptr;
    part_table::run_profiles runs_{};
};

/// The lowest sweep of a graph that is the one branch `whole`.
inline sweep branch_sweep(const compact_graph& graph, const part_table& made, id whole) {
    const demand& needs = made.known().lowest(made.profile_of(whole), posture::open);
    const row root = needs[wall][tail] - 1;
    part_sweep_builder builder(graph, made);
    builder.append({whole, posture::open, false, {-1, root, root, height_of(needs)}});
    return std::move(builder).take();
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PART_SWEEP_HPP
