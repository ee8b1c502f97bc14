// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_EAR_TREE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_EAR_TREE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::styles::rectangles {

/// A vertex as the tip of a triangle over two earlier vertices, its parents.
///
///                       tip
///           child[0]   /   .   child[1]        A side that is no edge of the graph is a dummy
///                     /     .                  edge. It becomes a gap between two rectangles.
///             parent[0] ---- parent[1]
struct ear {
    id tip = none;
    std::array<id, 2> parent{none, none};
    std::array<bool, 2> touches{};        ///< whether the tip is adjacent to each parent
    std::array<id, 2> child{none, none};  ///< the ear on the side towards each parent
};

/// The ears of a component, each before its children. The first two are the ends of the root edge.
/// Each has one child, `child[0]`, and is `parent[0]` of it: one ear on either side of the edge.
using ear_tree = vector<ear>;

/// Cuts the components of a graph in outer order into ears. The graph's embedding is kept.
class ear_cutter {
public:
    explicit ear_cutter(const compact_graph& graph)
        : graph_(graph),
          rotation_(outer::outer_rotation(graph)),
          tour_(rotation_.dart_count(), none) {}

    /// Numbers the angles on the outer face of the component whose first vertex is `v`. The cuts
    /// that follow must be of that component. Returns one of its darts, or `none`.
    id enter(id v) {
        tour_length_ = 0;
        const id start = rotation_.first(v);
        if (start != none)
            rotation_.for_each_on_face(start, [&](id dart) { tour_[dart] = tour_length_++; });
        return start;
    }

    /// The tree that grows from the dart `root`. O(size of the component).
    ear_tree cut(id root) {
        darts_.clear();
        const id back = reversed(root);
        const auto [a_prefix, a_suffix] = share_darts(0, root, none, {});
        const auto [b_prefix, b_suffix] = share_darts(1, back, none, {a_suffix, a_prefix});
        ear_tree ears{{tail_of(graph_, root)}, {head_of(graph_, root)}};
        vector<piece> open{{{a_suffix, b_prefix}, 0, 0}, {{b_suffix, a_prefix}, 1, 0}};
        while (!open.empty()) {
            const piece next = open.back();
            open.pop_back();
            if (!next.end[0].empty() || !next.end[1].empty()) cut_ear(next, ears, open);
        }
        return ears;
    }

    /// The dart from a parent to the tip of `e` that was followed to find it.
    id dart_to(const ear& e) const {
        id found = none;
        rotation_.for_each_around(e.tip, [&](id dart) {
            if (head_of(graph_, dart) == e.parent[e.touches[0] ? 0 : 1]) found = reversed(dart);
        });
        return found;
    }

private:
    /// Consecutive darts of `darts_`, which all leave the tip of the ear `owner`.
    struct fan {
        id owner = none;
        id first = 0;
        id last = 0;
        id angle = none;  // where the outer face meets the tip, as a place on the tour

        bool empty() const { return first == last; }
    };

    /// What lies beyond a side of an ear, given by the darts that lead into it from its two ends.
    /// The innermost are the last of `end[0]` and the first of `end[1]`.
    struct piece {
        std::array<fan, 2> end;
        id ear;
        id side;
    };

    /// A place in `darts_`, its angle, and a guess at the longer side of the tip if cut there.
    struct possible_cut {
        id at;
        id angle;
        double length = 0;
    };

    /// The tip is a neighbour of the older end, if it has one left. A long face is thus cut in a
    /// zigzag, and no vertex has to stay within reach for longer than its own edges need.
    void cut_ear(piece rest, ear_tree& ears, vector<piece>& open) {
        auto& [a, b] = rest.end;
        const std::array<id, 2> inner{a.empty() ? none : darts_[a.last - 1],
                                      b.empty() ? none : darts_[b.first]};
        const std::size_t from = b.empty() || (!a.empty() && a.owner < b.owner) ? 0 : 1;
        ear next{head_of(graph_, inner[from]), {ears[a.owner].tip, ears[b.owner].tip}};
        for (const std::size_t side : {0U, 1U})
            next.touches[side] = inner[side] != none && head_of(graph_, inner[side]) == next.tip;
        if (next.touches[0]) --a.last;
        if (next.touches[1]) ++b.first;

        const id number = count_of(ears);
        ears[rest.ear].child[rest.side] = number;
        ears.push_back(next);
        const id after = reversed(inner[next.touches[0] ? 0 : 1]);
        const id before = next.touches[1] ? reversed(inner[1]) : none;
        const auto [prefix, suffix] = share_darts(number, after, before, {a, b});
        open.push_back({{a, prefix}, number, 0});
        open.push_back({{suffix, b}, number, 1});
    }

    /// Lists the darts of a new tip that come between `after` and `before` (or `after` again), and
    /// shares them between its two sides, where they face the darts left to its `parents`.
    ///
    /// The list may be cut at any angle on the outer face, and these angles divide it into
    /// branches. A side has to be long enough to get past all its branches but the last, so the cut
    /// that evens out the two lengths tends to lie next to the largest branch.
    std::array<fan, 2> share_darts(id owner, id after, id before, std::array<fan, 2> parents) {
        const id first = count_of(darts_);
        id stop = rotation_.next(after);
        for (; stop != after && stop != before; stop = rotation_.next(stop)) darts_.push_back(stop);
        const id last = count_of(darts_);

        cuts_.clear();
        for (id at = first; at <= last; ++at) {
            const id angle = tour_[at < last ? darts_[at] : stop];
            if (angle != none) cuts_.push_back({at, angle});
        }
        measure_side(cuts_.begin(), cuts_.end(), first, parents[0], true);
        measure_side(cuts_.rbegin(), cuts_.rend(), last, parents[1], false);
        const possible_cut& best = *std::min_element(
            cuts_.begin(), cuts_.end(),
            [](const possible_cut& a, const possible_cut& b) { return a.length < b.length; });
        return {fan{owner, first, best.at, best.angle}, fan{owner, best.at, last, best.angle}};
    }

    /// Raises the length of each cut to that of the side which begins at `start`, next to `parent`.
    /// A neighbour counts 1, and a branch that must be passed about the root of its size.
    template <typename Iterator>
    void measure_side(Iterator cut, Iterator end, id start, const fan& parent,
                      bool with_tour) const {
        possible_cut previous{start, parent.angle};
        double passed = parent.empty() ? 0 : 1.5;
        for (; cut != end; previous = *cut++) {
            const auto [from, to] =
                with_tour ? std::pair(previous, *cut) : std::pair(*cut, previous);
            passed += to.at - from.at;
            cut->length = std::max(cut->length, passed);
            if (passed == 0 || previous.angle == none) continue;
            const id steps = (to.angle + tour_length_ - from.angle) % tour_length_;
            passed += std::sqrt(std::max(steps - 2.0, 0.0)) / 2;
        }
    }

    const compact_graph& graph_;
    rotation_system rotation_;
    vector<id> tour_;  // the place on the outer face of the angle before each dart, or `none`
    id tour_length_ = 0;
    vector<possible_cut> cuts_;
    vector<id> darts_;
};

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_EAR_TREE_HPP
