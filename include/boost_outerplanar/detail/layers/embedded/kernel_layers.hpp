// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_LAYERS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_LAYERS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/radix_sort.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/demand.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_table.hpp>
#include <boost_outerplanar/detail/layers/planar/frontier.hpp>
#include <boost_outerplanar/detail/layers/planar/gap_graph.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// Gives the vertices of `steps` new numbers, by which `top` stands for the top. A frontier draws
/// its rotation anticlockwise, so a clockwise one comes out upside down; this sets it upright.
template <typename NewNumber>
void renumber_steps(vector<planar::step>& steps, id top, bool is_upside_down, NewNumber number) {
    for (planar::step& each : steps) {
        for (id* const v : {&each.upper, &each.lower, &each.above, &each.below}) {
            *v = number(*v);
            if (is_upside_down && *v >= top) *v = 2 * top + 1 - *v;
        }
        if (!is_upside_down) continue;
        std::swap(each.upper, each.lower);
        std::swap(each.above, each.below);
    }
}

/// Gives the vertices of a swept kernel their layers: the longest paths in the graph of who must be
/// above whom. Each part adds the demand that lengthens them least, the highest part first.
class kernel_layers {
public:
    /// A web has a posture, and a demand for its last step.
    kernel_layers(const kernel& core, const part_table& made, vector<planar::step> steps,
                  posture lying = posture::open, const demand* last = nullptr)
        : core_(core),
          made_(made),
          steps_(std::move(steps)),
          top_(core.graph.vertex_count),
          first_step_(top_, none),
          last_step_(top_),
          choices_(steps_.size()),
          gaps_(top_) {
        vector<keyed_item> by_height;
        for (id i = 0; i < count_of(steps_); ++i) {
            for (const id v : {steps_[i].upper, steps_[i].lower}) {
                last_step_[v] = i;
                if (first_step_[v] == none) first_step_[v] = i;
            }
        }
        if (pins_tail(lying)) last_step_[0] = none;
        if (pins_head(lying)) last_step_[1] = none;
        for (id i = 0; i < count_of(steps_); ++i) {
            add_neighbours(i);
            choices_[i] = choices_at(i)[0];
            const id part = core.part[2 * steps_[i].edge];
            if (last != nullptr && i + 1 == count_of(steps_))
                for_each_gap(i, choices_[i], *last, [&](const gap& each) { gaps_.add(each); });
            else if (made.profile_of(part) > profiles::of_edge)
                by_height.push_back(
                    {none - static_cast<id>(made.height(part, posture::through)), i, i});
        }
        radix_sort(by_height);

        // Measuring takes linear time, so it is done only as the heights fall geometrically.
        id measured_at = none;
        for (const keyed_item& queued : by_height) {
            const id own = none - queued.first_key;
            if (own + own / 4 < measured_at) {
                gaps_.measure();
                measured_at = own;
            }
            choose(queued.item);
        }
        gaps_.measure();
    }

    id height() const { return gaps_.height(); }

    /// The demand of a web.
    demand needs() const {
        vector<row> from_tail(top_ + 2, unrelated);
        from_tail[0] = 0;
        gaps_.push_down(from_tail);
        return {{{gaps_.from_top(top_ + 1), gaps_.from_top(0), gaps_.from_top(1)},
                 {gaps_.from_bottom(0), 0, from_tail[1]},
                 {gaps_.from_bottom(1), unrelated, 0}}};
    }

    /// Visits the parts from left to right, as `whole` sees them. The poles of a web get its
    /// rows; those of any other kernel must be `unrelated`.
    template <typename Visit>
    void for_each_part(const placed_part& whole, Visit visit) const {
        vector<row> rows(top_ + 2, unrelated);
        rows[top_] = whole.rows[wall];
        rows[0] = whole.rows[tail];
        rows[1] = whole.rows[head];
        gaps_.push_down(rows);
        for (id i = 0; i < count_of(steps_); ++i) {
            const choice& taken = choices_[i];
            const placed_part own{core_.part[taken.dart],
                                  taken.lying,
                                  whole.is_turned,
                                  {rows[steps_[i].above], rows[tail_of(core_.graph, taken.dart)],
                                   rows[head_of(core_.graph, taken.dart)], rows[steps_[i].below]}};
            visit(taken.is_turned ? own.turned_over() : own);
        }
    }

private:
    using gap = planar::gap;

    struct choice {
        id dart = none;
        posture lying = posture::between;
        bool is_turned = false;
    };

    /// A vertex that begins comes between two that live.
    void add_neighbours(id i) {
        const planar::step& at = steps_[i];
        if (first_step_[at.upper] == i) {
            gaps_.add({at.above, at.upper, 1});
            gaps_.add({at.upper, at.is_handover ? at.below : at.lower, 1});
        }
        if (first_step_[at.lower] == i) {
            gaps_.add({at.is_handover ? at.above : at.upper, at.lower, 1});
            gaps_.add({at.lower, at.below, 1});
        }
    }

    /// A part runs off to the right or, turned, to the left. A pole that does not end on that
    /// side is pinned.
    std::array<choice, 2> choices_at(id i) const {
        const planar::step& at = steps_[i];
        const id down = dart_from(core_.graph, at.upper, at.edge);
        if (at.is_handover) {
            const bool goes_down = last_step_[at.upper] == i && first_step_[at.lower] == i;
            const id onward = goes_down ? down : reversed(down);
            return {
                {{onward, posture::through, false}, {reversed(onward), posture::through, true}}};
        }
        return {{{down, pinning(last_step_[at.upper] != i, last_step_[at.lower] != i), false},
                 {reversed(down), pinning(first_step_[at.lower] != i, first_step_[at.upper] != i),
                  true}}};
    }

    template <typename Visit>
    void for_each_gap(id i, const choice& way, const demand& own, Visit visit) const {
        const demand needs = way.is_turned ? turned(own) : own;
        const id start = tail_of(core_.graph, way.dart);
        const id end = head_of(core_.graph, way.dart);
        const std::array<id, 3> upper{steps_[i].above, start, end};
        const std::array<id, 3> lower{steps_[i].below, start, end};
        for (std::size_t x = 0; x < 3; ++x) {
            for (std::size_t y = 0; y < 3; ++y) {
                if (needs[x][y] > 0) visit(gap{upper[x], lower[y], needs[x][y]});
            }
        }
    }

    /// The longest path through a gap counts most, and then how far the poles are pushed.
    void choose(id i) {
        std::pair<row, std::int64_t> least_cost{-unrelated, 0};
        const demand* best = nullptr;
        for (const choice& way : choices_at(i)) {
            const id profile = made_.profile_of(core_.part[way.dart]);
            made_.known().for_each_demand(profile, way.lying, [&](const demand& own) {
                std::pair<row, std::int64_t> cost{0, 0};
                for_each_gap(i, way, own, [&](const gap& each) {
                    const row to_lower = gaps_.from_top(each.upper) + each.layers;
                    const row to_upper = gaps_.from_bottom(each.lower) + each.layers;
                    cost.first = std::max(cost.first, gaps_.length_through(each));
                    cost.second += std::max(0, to_lower - gaps_.from_top(each.lower)) +
                                   std::max(0, to_upper - gaps_.from_bottom(each.upper));
                });
                if (cost >= least_cost) return;
                least_cost = cost;
                best = &own;
                choices_[i] = way;
            });
        }
        for_each_gap(i, choices_[i], *best, [&](const gap& each) { gaps_.add_measured(each); });
    }

    const kernel& core_;
    const part_table& made_;
    vector<planar::step> steps_;
    id top_;  // and `top_ + 1` is the bottom
    vector<id> first_step_;
    vector<id> last_step_;
    vector<choice> choices_;
    planar::gap_graph gaps_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_LAYERS_HPP
