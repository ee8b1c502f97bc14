// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ARM_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ARM_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting.hpp>
#include <boost_outerplanar/detail/layers/pieces/postures.hpp>
#include <boost_outerplanar/detail/layers/pieces/rim.hpp>
#include <boost_outerplanar/detail/layers/pieces/strip.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <array>
#include <cstddef>

namespace boost_outerplanar::detail::layers::pieces {

/// The rows below the roof of `outer`, with the row of `at` as their top.
constexpr strip under_roof(strip outer, level at) {
    return at == near_row ? outer.without_top() : outer.without_top().upside_down();
}

/// Calls `visit` with the outlooks up to `best` that the vertex could use. Without branches it has
/// no use for any but `blocked`, which never costs more.
template <typename Visit>
void for_each_outlook(const seat& vertex, outlook best, Visit visit) {
    visit(blocked);
    if (!vertex.heights->has_branches()) return;
    visit(covered);
    if (best == clear) visit(clear);
}

/// The recurrences for the beginnings of a rim, walked in one direction from its first vertex a to
/// a vertex y, whose branches are left to the caller. Such an *arm* has one of three forms.
///
///     a==.==.==.y==      a==============      a==.==.==.###
///       ## ## ##           | ##########           ## ## ###
///                        y==.==.########      y==.==.==.###
///         lane                half                 hook
///
/// A lane runs along the top row. In a half, a is the roof of all the rest. A hook runs out along
/// the top row and back along the bottom row. Each step adds the piece from a vertex x to y.
class arm {
public:
    arm(const rim& path, bool backwards) : rim_(path), backwards_(backwards) {}

    void measure_halves() {
        if (table_.size() <= rim_.length())
            table_ = vector<heights>(std::max<std::size_t>(16, rim_.length() + 1));
        measure_halves(form::half);
    }

    /// Needs the halves.
    BOOST_OUTERPLANAR_FLATTEN void measure_hooks() {
        choose_late_roof();
        if (late_roof_ != 0) measure_halves(form::late_half);
        table_[0].lane = 0;
        for (id y = 1; y <= rim_.length(); ++y) {
            table_[y].lane = impossible;
            keep_least(table_[y].lane, lane_option(y));
            std::array<rows, 3> least{impossible, impossible, impossible};
            hook_options(y, [&](level, outlook beyond, const meeting& option) {
                keep_least(least[beyond], option);
            });
            least[covered] = std::min(least[covered], least[clear]);
            least[blocked] = std::min(least[blocked], least[covered]);
            table_[y].hook = least;
        }
    }

    flank half(id y, level entry, outlook beyond, strip where, form kind = form::half) const {
        return {
            {kind, y, backwards_, where, entry, beyond}, halves(y, kind)[entry][beyond], beyond};
    }

    const roofed_heights& whole_half() const { return table_[rim_.length()].half; }
    rows whole_hook(outlook beyond) const { return table_[rim_.length()].hook[beyond]; }

    flank hook(id y, outlook beyond, strip where) const {
        return {
            {form::hook, y, backwards_, where, far_row, beyond}, table_[y].hook[beyond], beyond};
    }

    /// Calls `offer(entry, beyond, meeting)` for each way to draw the lane, half or hook `wanted`.
    template <typename Offer>
    void options(const figure& wanted, Offer offer) const {
        const id y = wanted.target;
        if (wanted.kind == form::lane) {
            offer(far_row, blocked, lane_option(y));
        } else if (wanted.kind == form::hook) {
            hook_options(y, offer);
        } else if (y - 1 == roof_of(wanted.kind)) {
            offer(wanted.entry, wanted.beyond,
                  meeting{piece(y - 1).roofed(wanted.entry, wanted.beyond, all_rows), {}, {}});
        } else {
            half_options(y, wanted.kind, offer);
        }
    }

private:
    struct heights {
        roofed_heights half;
        roofed_heights late_half;
        std::array<rows, 3> hook;
        rows lane;  // with the row beneath it
    };

    oriented_piece piece(id i) const { return rim_.piece(i, backwards_); }
    seat vertex(id i, strip where) const { return rim_.vertex(i, backwards_, where); }
    id roof_of(form kind) const { return kind == form::half ? 0 : late_roof_; }

    const roofed_heights& halves(id y, form kind) const {
        return kind == form::half ? table_[y].half : table_[y].late_half;
    }

    flank lane(id y) const {
        return y == 0 ? flank{} : flank{{form::lane, y, backwards_}, table_[y].lane};
    }

    /// The vertex with the heaviest branches gains most from being the last one on the top row.
    void choose_late_roof() {
        late_roof_ = 0;
        std::array<rows, 3> heaviest = vertex_heights{}.with_exits;
        for (id x = 1; x + 1 < rim_.length(); ++x) {
            const std::array<rows, 3> weight = vertex(x, all_rows).heights->with_exits;
            if (weight[0] < heaviest[0] || (weight[0] == heaviest[0] && weight[1] <= heaviest[1]))
                continue;
            heaviest = weight;
            late_roof_ = x;
        }
    }

    BOOST_OUTERPLANAR_FLATTEN BOOST_NOINLINE void measure_halves(form kind) {
        const id roof = roof_of(kind);
        roofed_heights least = piece(roof).under_first_end();
        for (id y = roof + 1;; ++y) {
            (kind == form::half ? table_[y].half : table_[y].late_half) = least;
            if (y == rim_.length()) return;
            least = {{{impossible, impossible}, {impossible, impossible}}};
            half_options(y + 1, kind, [&](level entry, outlook beyond, const meeting& option) {
                keep_least(least[entry][beyond], option);
            });
            least[far_row][blocked] = std::min(least[far_row][blocked], least[far_row][covered]);
        }
    }

    meeting lane_option(id y) const {
        return {lane(y - 1), vertex(y - 1, upper_lane), piece(y - 1).flat(upper_lane)};
    }

    /// The half either goes on to the left, or it is mirrored and y passes beneath it. After such a
    /// U-turn, the piece from x to y has all the rows below the roof.
    ///
    ///     a==============      a==================
    ///             | #####        ### |  x==.######
    ///     y==.x==.#######      y===========.######
    template <typename Offer>
    void half_options(id y, form kind, Offer offer) const {
        const id x = y - 1;
        const oriented_piece step = piece(x);
        constexpr strip turned = upper_lane.mirrored();
        constexpr strip below = all_rows.without_top();
        const seat self = vertex(x, all_rows);
        const auto at = [&](strip outer, level entry) {
            return seat{self.corner, self.heights, under_roof(outer, entry)};
        };
        const auto go_on = [&](level entry, outlook beyond) {
            const flank rest = half(x, entry, beyond, all_rows, kind);
            offer(entry, blocked,
                  meeting{step.turned().flat(under_roof(all_rows, entry)), at(all_rows, entry),
                          rest});
            offer(other(entry), blocked, meeting{step.as_edge(below), at(all_rows, entry), rest});
        };
        const auto outlast = [&](level entry, outlook left) {
            for_each_outlook(self, covered, [&](outlook right) {
                offer(far_row, covered,
                      meeting{half(x, entry, left, turned, kind), at(upper_lane, entry),
                              step.turned().roofed(other(entry), right, lower_lane)});
            });
        };
        for_each_outlook(self, covered, [&](outlook beyond) {
            go_on(far_row, beyond);
            go_on(near_row, beyond);
            offer(far_row, blocked,
                  meeting{half(x, near_row, beyond, turned, kind), at(upper_lane, near_row),
                          step.sideways(blocked, below)});
            outlast(near_row, beyond);
            outlast(far_row, beyond);
        });
        if (!self.heights->has_branches()) return;
        for_each_outlook(self, covered, [&](outlook left) {
            offer(far_row, blocked,
                  meeting{half(x, near_row, left, turned, kind), at(upper_lane, near_row),
                          step.turned().sideways(covered, lower_lane)});
        });
        offer(far_row, blocked,
              meeting{half(x, near_row, blocked, turned, kind), at(upper_lane, near_row),
                      step.roofed(far_row, blocked, below).seen_by_roof()});
    }

    /// The hook has turned already, or it turns at the piece from x to y, or a vertex of the upper
    /// lane is the roof of all that follows it.
    template <typename Offer>
    void hook_options(id y, Offer offer) const {
        const id x = y - 1;
        const oriented_piece step = piece(x);
        const seat on_top = vertex(x, upper_lane);
        offer(far_row, blocked, meeting{lane(x), on_top, step.sideways(blocked, all_rows)});
        offer(far_row, covered,
              meeting{lane(x), on_top, step.sideways(covered, all_rows).seen_by_top_end()});
        if (on_top.heights->has_branches()) {
            offer(
                far_row, blocked,
                meeting{lane(x), on_top, step.turned().sideways(covered, all_rows.upside_down())});
        }
        for_each_outlook(on_top, covered, [&](outlook beyond) {
            offer(far_row, clear,
                  meeting{lane(x), on_top,
                          step.turned().roofed(far_row, beyond, all_rows.upside_down())});
        });
        const auto roofs = [&](outlook beyond) {
            offer(far_row, beyond,
                  meeting{lane(x), on_top, step.roofed(far_row, beyond, all_rows).seen_by_roof()});
            if (x == 0) return;
            offer(far_row, beyond, meeting{half(y, far_row, beyond, all_rows), {}, {}});
            if (late_roof_ == 0 || late_roof_ >= x) return;
            offer(far_row, beyond,
                  meeting{lane(late_roof_), vertex(late_roof_, upper_lane),
                          half(y, far_row, beyond, all_rows, form::late_half).seen_by_roof()});
        };
        roofs(blocked);
        roofs(covered);
        if (x > 0) turned_hook_options(x, on_top, offer);
    }

    /// The piece after x lies flat on the bottom row, or is a tunnel beneath the hook up to x.
    template <typename Offer>
    void turned_hook_options(id x, const seat& self, Offer offer) const {
        const oriented_piece step = piece(x);
        for_each_outlook(self, clear, [&](outlook beyond) {
            offer(far_row, blocked,
                  meeting{step.turned().flat(lower_lane),
                          {self.corner, self.heights, lower_lane},
                          hook(x, beyond, all_rows)});
        });
        if (step.tunnel().height == impossible) return;
        for_each_outlook(self, clear, [&](outlook beyond) {
            offer(far_row, blocked,
                  meeting{step.tunnel(),
                          {self.corner, self.heights, lower_lane.within(upper_lane)},
                          hook(x, beyond, upper_lane)});
        });
    }

    const rim& rim_;
    bool backwards_;
    id late_roof_ = 0;
    vector<heights> table_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ARM_HPP
