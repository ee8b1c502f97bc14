// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_LAYERS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_LAYERS_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/radix_sort.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/spacing.hpp>
#include <boost_outerplanar/detail/layers/embedded/strands.hpp>
#include <boost_outerplanar/detail/layers/planar/frontier.hpp>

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
/// above whom. Each strand adds the spacing that lengthens them least, the highest strand first.
class kernel_layers {
public:
    /// A web has a posture, and a spacing for its last step.
    kernel_layers(const kernel& core, const strands& made, vector<planar::step> steps,
                  posture lying = posture::open, const spacing* last = nullptr)
        : core_(core),
          made_(made),
          steps_(std::move(steps)),
          top_(core.graph.vertex_count),
          first_step_(top_, none),
          last_step_(top_),
          choices_(steps_.size()) {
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
            const id strand = core.strand[2 * steps_[i].edge];
            if (last != nullptr && i + 1 == count_of(steps_))
                for_each_gap(i, choices_[i], *last,
                             [&](const gap& each) { gaps_.push_back(each); });
            else if (made.profile_of(strand) > profiles::of_edge)
                by_height.push_back(
                    {none - static_cast<id>(made.height(strand, posture::through)), i, i});
        }
        radix_sort(by_height);

        // Measuring takes linear time, so it is done only as the heights fall geometrically.
        id measured_at = none;
        for (const keyed_item& queued : by_height) {
            const id own = none - queued.first_key;
            if (own + own / 4 < measured_at) {
                measure();
                measured_at = own;
            }
            choose(queued.item);
        }
        measure();
    }

    id height() const { return static_cast<id>(from_top_[top_ + 1] - 1); }

    /// The spacing of a web.
    spacing needs() const {
        vector<row> from_tail(top_ + 2, unrelated);
        from_tail[0] = 0;
        push_down(from_tail);
        return {{{from_top_[top_ + 1], from_top_[0], from_top_[1]},
                 {from_bottom_[0], 0, from_tail[1]},
                 {from_bottom_[1], unrelated, 0}}};
    }

    /// Visits the strands from left to right, as `whole` sees them. The poles of a web get its
    /// rows; those of any other kernel must be `unrelated`.
    template <typename Visit>
    void for_each_strand(const placed_strand& whole, Visit visit) const {
        vector<row> rows(top_ + 2, unrelated);
        rows[top_] = whole.rows[wall];
        rows[0] = whole.rows[tail];
        rows[1] = whole.rows[head];
        push_down(rows);
        for (id i = 0; i < count_of(steps_); ++i) {
            const choice& taken = choices_[i];
            const placed_strand own{
                core_.strand[taken.dart],
                taken.lying,
                whole.is_turned,
                {rows[steps_[i].above], rows[tail_of(core_.graph, taken.dart)],
                 rows[head_of(core_.graph, taken.dart)], rows[steps_[i].below]}};
            visit(taken.is_turned ? own.turned_over() : own);
        }
    }

private:
    /// `lower` is at least `rows` below `upper`.
    struct gap {
        id upper;
        id lower;
        row rows;
    };

    struct choice {
        id dart = none;
        posture lying = posture::between;
        bool is_turned = false;
    };

    /// A vertex that begins comes between two that live.
    void add_neighbours(id i) {
        const planar::step& at = steps_[i];
        if (first_step_[at.upper] == i) {
            gaps_.push_back({at.above, at.upper, 1});
            gaps_.push_back({at.upper, at.is_handover ? at.below : at.lower, 1});
        }
        if (first_step_[at.lower] == i) {
            gaps_.push_back({at.is_handover ? at.above : at.upper, at.lower, 1});
            gaps_.push_back({at.lower, at.below, 1});
        }
    }

    /// A strand runs off to the right or, turned, to the left. A pole that does not end on that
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
    void for_each_gap(id i, const choice& way, const spacing& own, Visit visit) const {
        const spacing needs = way.is_turned ? turned(own) : own;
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
        const spacing* best = nullptr;
        for (const choice& way : choices_at(i)) {
            const id profile = made_.profile_of(core_.strand[way.dart]);
            made_.known().for_each_spacing(profile, way.lying, [&](const spacing& own) {
                std::pair<row, std::int64_t> cost{0, 0};
                for_each_gap(i, way, own, [&](const gap& each) {
                    const row length = from_top_[each.upper] + each.rows + from_bottom_[each.lower];
                    cost.first = std::max(cost.first, length);
                    cost.second +=
                        std::max(0, from_top_[each.upper] + each.rows - from_top_[each.lower]) +
                        std::max(0,
                                 from_bottom_[each.lower] + each.rows - from_bottom_[each.upper]);
                });
                if (cost >= least_cost) return;
                least_cost = cost;
                best = &own;
                choices_[i] = way;
            });
        }
        for_each_gap(i, choices_[i], *best, [&](const gap& each) {
            gaps_.push_back(each);
            from_top_[each.lower] =
                std::max(from_top_[each.lower], from_top_[each.upper] + each.rows);
            raise_start(each);
        });
    }

    /// Puts the gaps in an order in which each comes after all those above it.
    void sort_gaps() {
        const buckets<gap> below(top_ + 2, [&](auto add) {
            for (const gap& each : gaps_) add(each.upper, each);
        });
        vector<id> waiting(top_ + 2, 0);
        for (const gap& each : gaps_) ++waiting[each.lower];
        gaps_.assign(below[top_].begin(), below[top_].end());
        for (id i = 0; i < count_of(gaps_); ++i) {
            const id lower = gaps_[i].lower;
            if (--waiting[lower] == 0) append_all(gaps_, below[lower]);
        }
    }

    void push_down(vector<row>& rows) const {
        for (const gap& each : gaps_)
            rows[each.lower] = std::max(rows[each.lower], rows[each.upper] + each.rows);
    }

    void measure() {
        sort_gaps();
        from_top_.assign(top_ + 2, 0);
        from_bottom_.assign(top_ + 2, 0);
        push_down(from_top_);
        for (auto each = gaps_.rbegin(); each != gaps_.rend(); ++each) raise_start(*each);
    }

    void raise_start(const gap& each) {
        from_bottom_[each.upper] =
            std::max(from_bottom_[each.upper], from_bottom_[each.lower] + each.rows);
    }

    const kernel& core_;
    const strands& made_;
    vector<planar::step> steps_;
    id top_;  // and `top_ + 1` is the bottom
    vector<id> first_step_;
    vector<id> last_step_;
    vector<choice> choices_;
    vector<gap> gaps_;
    vector<row> from_top_;
    vector<row> from_bottom_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_LAYERS_HPP
