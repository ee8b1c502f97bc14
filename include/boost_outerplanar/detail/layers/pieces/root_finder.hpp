// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ROOT_FINDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ROOT_FINDER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/posture_heights.hpp>
#include <boost_outerplanar/detail/layers/pieces/ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>

namespace boost_outerplanar::detail::layers::pieces {

/// Where the drawing of a component starts: a vertex with two exits, or an edge from the top row to
/// the bottom row whose two pieces run off sideways.
struct root {
    id vertex = none;
    id dart = none;
    int height = 0;
};

/// Finds the root of least height, in linear time.
///
/// The exits of a drawing form a corridor from its left end to its right end, and any vertex or
/// edge across the corridor serves as the root. What is too *heavy* to hang flat beside the
/// corridor must lie on it. So the search for a lower drawing steps into heavy elements only,
/// measuring the way back as it goes, and into no more than a few of any face.
class root_finder {
public:
    root_finder(const piece_tree& tree, height_table& table, face& scratch)
        : tree_(tree), table_(table), heights_(tree, table, scratch) {}

    /// Afterwards, all that looks away from the root is measured.
    root best_in_component_of(id vertex) {
        // Every face at the first root is measured twice more, so it had better have few.
        vertex = tree_.tip_near(vertex);
        heights_.measure_component(vertex);
        root best = at_vertex(vertex);
        // Only a path fits on one row, and every root finds that drawing.
        while (best.height > 2) {
            const std::optional<root> lower = search(best, best.height - 1);
            if (!lower) break;
            best = *lower;
        }
        return best;
    }

private:
    static constexpr std::size_t tries_per_face = 4;

    /// A piece, or the other branches at a corner.
    struct candidate {
        id target;
        bool is_piece;
        int weight;
    };

    root at_vertex(id vertex) const {
        return {vertex, none, ranking(tree_, table_, vertex, none).height(0, 2)};
    }

    root at_edge(id dart) const {
        const auto side = [&](id from) {
            return std::max<int>(table_.piece(from).sideways,
                                 1 + table_.rest(tree_.corner_of(from)).with_exits[0]);
        };
        return {none, dart, std::max(side(dart), side(reversed(dart)))};
    }

    std::optional<root> search(const root& start, int goal) {
        goal_ = goal;
        pending_.clear();
        if (start.vertex != none) {
            enter_vertex(start.vertex, none);
        } else {
            for (const id dart : {start.dart, reversed(start.dart)}) {
                enter_piece(dart);
                consider_rest(tree_.corner_of(dart));
            }
        }
        while (!pending_.empty()) {
            const candidate next = pending_.back();
            pending_.pop_back();
            const root found = next.is_piece ? try_piece(next.target) : try_rest(next.target);
            if (found.height <= goal) return found;
        }
        return std::nullopt;
    }

    root try_piece(id dart) {
        heights_.measure_piece(reversed(dart));
        const piece_heights& behind = table_.piece(reversed(dart));
        if (behind.sideways <= goal_ || behind.exposed < goal_) enter_piece(dart);
        return at_edge(dart);
    }

    root try_rest(id corner) {
        heights_.measure_branch(corner);
        enter_vertex(tree_.vertex_of(corner), corner);
        return at_vertex(tree_.vertex_of(corner));
    }

    /// If the vertex fails as the root, the corridor can only lie within its heaviest branch.
    void enter_vertex(id vertex, id came_from) {
        const ranking branches(tree_, table_, vertex, none);
        const id corner = branches.corner(0);
        if (corner == came_from || branches.height(1, 0) > goal_) return;
        heights_.measure_rest(corner);
        const std::size_t first = pending_.size();
        tree_.for_each_in_branch(
            corner, [this](id dart) { consider_piece(dart); },
            [this](id other) { consider_rest(other); });
        keep_heaviest(first);
    }

    void enter_piece(id piece) {
        const std::size_t first = pending_.size();
        tree_.for_each_within(
            piece, [this](id dart) { consider_piece(dart); },
            [this](id corner) { consider_rest(corner); });
        keep_heaviest(first);
    }

    void consider_piece(id dart) {
        consider(dart, true, table_.piece(dart).flat, table_.piece(dart).sideways);
    }

    void consider_rest(id corner) {
        const vertex_heights& heights = table_.rest(corner);
        consider(corner, false, heights.with_exits[0], heights.with_exits[1]);
    }

    void consider(id target, bool is_piece, int flat, int sideways) {
        if (flat >= goal_) pending_.push_back({target, is_piece, 256 * flat + sideways});
    }

    /// Thins out the candidates from `first` on, and leaves the heaviest on top.
    void keep_heaviest(std::size_t first) {
        const auto begin = pending_.begin() + static_cast<std::ptrdiff_t>(first);
        const std::size_t kept = std::min(tries_per_face, pending_.size() - first);
        const auto end = begin + static_cast<std::ptrdiff_t>(kept);
        for (auto place = begin; place != end; ++place) {
            std::iter_swap(place, std::max_element(place, pending_.end(),
                                                   [](const candidate& a, const candidate& b) {
                                                       return a.weight < b.weight;
                                                   }));
        }
        std::reverse(begin, end);
        pending_.erase(end, pending_.end());
    }

    const piece_tree& tree_;
    const height_table& table_;
    posture_heights heights_;
    vector<candidate> pending_;
    int goal_ = 0;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ROOT_FINDER_HPP
