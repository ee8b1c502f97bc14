// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_TREE_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_TREE_SWEEP_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/tree/pathwidth.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// Draws an ordered tree of pathwidth p on 2p + 1 layers, the bound of Batzill and Biedl, in
/// O(n log n). doc/fixed_embedding.md has the proof. A main path *zigzags* between the top row and
/// the bottom row, and the subtrees that hang from it stand between the two:
///
///              ====b=======
///      ##  ##  |  ##  ##  |  ##
///      ====a====      ====c=====
///
/// The recursion descends by pathwidth, so it is O(log n) deep.
class tree_sweep_builder {
public:
    tree_sweep_builder(const compact_graph& graph, const rotation_system& rotation)
        : graph_(graph),
          rotation_(rotation),
          forest_(graph.vertex_count, make_adjacency(graph)),
          level_(tree::main_path_levels(forest_)),
          highest_(level_) {
        for (auto v = forest_.preorder.rbegin(); !forest_.is_root(*v); ++v) {
            std::uint8_t& above = highest_[forest_.parent[*v].target];
            above = std::max(above, highest_[*v]);
        }
    }

    id height() const { return rows_for(0); }

    /// The tree must have an edge.
    sweep build() && {
        drawing_.layer.resize(graph_.vertex_count);
        draw_subtree(0, none, {0, false});
        return std::move(drawing_);
    }

private:
    /// A vertex of a path, with its darts to the one before and the one after, if any.
    struct stop {
        id vertex;
        id back;
        id onward;
    };

    /// Where the rows of a subtree are. One that is turned has its top row lowest.
    struct frame {
        id top;
        bool is_turned;

        id operator()(id depth) const { return is_turned ? top - depth : top + depth; }
    };

    id rows_for(id root) const { return 2 * id{highest_[root]} + 1; }

    bool descends(id dart) const {
        return forest_.parent[head_of(graph_, dart)].edge == edge_of(dart);
    }

    /// The first dart from `start` on, but not `avoided`, into a subtree of pathwidth `level`.
    id dart_towards(id level, id start, id avoided = none) const {
        id found = none;
        for_each_from(rotation_, start, [&](id dart) {
            if (found == none && dart != avoided && descends(dart) &&
                highest_[head_of(graph_, dart)] == level)
                found = dart;
        });
        return found;
    }

    /// Lengthens `path` by its last dart onward, for as long as it leads to that level.
    void follow(vector<stop>& path, id level) const {
        while (path.back().onward != none) {
            const id back = reversed(path.back().onward);
            path.push_back({tail_of(graph_, back), back, dart_towards(level, back)});
        }
    }

    /// The edge of the dart `up` from `root` leaves through the top row.
    void draw_subtree(id root, id up, frame where) {
        const id level = highest_[root];
        const auto any_dart = [&](const stop& at) {
            return at.back != none ? at.back : rotation_.first(at.vertex);
        };
        vector<stop> approach;
        stop summit{root, up, none};
        while (level_[summit.vertex] != level) {
            summit.onward = dart_towards(level, any_dart(summit));
            approach.push_back(summit);
            summit = {head_of(graph_, summit.onward), reversed(summit.onward), none};
        }

        // The main path passes the summit so that the approach is on its upper side.
        const id onward = dart_towards(level, any_dart(summit));
        vector<stop> path{{summit.vertex, onward, dart_towards(level, any_dart(summit), onward)}};
        follow(path, level);
        std::reverse(path.begin(), path.end());
        for (stop& each : path) std::swap(each.back, each.onward);
        const bool starts_on_top = path.size() % 2 == 0;
        follow(path, level);
        zigzag(path, where, rows_for(root), starts_on_top, [&](id dart) {
            if (approach.empty())
                drawing_.order.push_back(edge_of(dart));
            else
                draw_approach(approach, level - 1, where);
        });
    }

    /// Draws the way to a main path on 2 `level` + 2 rows. At most two subtrees along it have that
    /// level, and they find room at the ends of a zigzag. The rest of the way hangs from those.
    void draw_approach(const vector<stop>& way, id level, frame where) {
        const stop* const begin = way.data();
        const stop* const end = begin + way.size();
        const auto has_high_subtree = [&](const stop& at) {
            return dart_towards(level, at.onward, at.onward) != none;
        };
        const stop* first = std::find_if(begin, end, has_high_subtree);
        if (first == end) first = begin;
        const stop* last = std::find_if(first + 1, end, has_high_subtree);
        if (last != end) ++last;
        const auto draw_edge = [&](id dart) { drawing_.order.push_back(edge_of(dart)); };
        zigzag({first, last}, where, 2 * level + 2, false, [&](id dart) {
            if (dart == first->back && first != begin)
                zigzag({begin, first}, where, 2 * level + 1, false, draw_edge);
            else if (dart != first->back && last != end)
                zigzag({last, end}, {where(1), where.is_turned}, 2 * level + 1, false, draw_edge);
            else
                draw_edge(dart);
        });
    }

    /// Calls `leave` for the darts that lead neither along `path` nor into a subtree of it. If the
    /// last vertex has one onward, it is on the top row, unless it is also the first.
    template <typename Leave>
    void zigzag(slice<stop> path, frame where, id rows, bool is_on_top, Leave leave) {
        vector<id> darts;
        for (id i = 0; i < path.size(); ++i, is_on_top = !is_on_top) {
            const auto [v, back, onward] = path[i];
            const bool is_last = i > 0 && i + 1 == path.size();
            if (is_last && onward != none) is_on_top = true;
            drawing_.layer[v] = where(is_on_top ? 0 : rows - 1);

            // From left to right, the last vertex begins with the dart back, and the others end
            // with the dart onward.
            darts.clear();
            const id start = is_last ? back : onward != none ? onward : rotation_.first(v);
            for_each_from(rotation_, start, [&](id dart) { darts.push_back(dart); });
            if (is_on_top) reverse_from(darts, 1);
            if (!is_last) std::rotate(darts.begin(), darts.begin() + 1, darts.end());
            for (const id dart : darts) {
                if (dart == back && i > 0) {
                    drawing_.order.push_back(edge_of(dart));
                } else if (dart != back && dart != onward && descends(dart)) {
                    const std::size_t before = drawing_.order.size();
                    draw_subtree(head_of(graph_, dart), reversed(dart),
                                 {where(is_on_top ? 1 : rows - 2), where.is_turned == is_on_top});
                    if (!is_on_top) reverse_from(drawing_.order, before);
                } else if (dart != onward || i + 1 == path.size()) {
                    leave(dart);
                }
            }
        }
    }

    const compact_graph& graph_;
    const rotation_system& rotation_;
    depth_first_forest forest_;
    vector<std::uint8_t> level_;    // of the main path that each vertex is on
    vector<std::uint8_t> highest_;  // the highest level in the subtree of each vertex
    sweep drawing_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_TREE_SWEEP_HPP
