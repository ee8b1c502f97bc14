// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_KURATOWSKI_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_KURATOWSKI_HPP

// Both answers to the question of planarity: `find_planar_embedding` comes with the left-right
// test, and `find_kuratowski_subdivision` is built on that test here.

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/planarity/left_right.hpp>
#include <boost_outerplanar/detail/graph/planarity/minimal_nonplanar.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/subdivision.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::graph::planarity {

/// Finds a Kuratowski subdivision in O(m + n log n), after Thomassen's proof that there is one.
///
/// The graph is contracted into one *hub*, in preorder, as long as it stays non-planar. With one
/// more vertex, the *last*, it is planar, and the faces at the hub then bound a cactus. That cactus
/// with the hub and the last vertex is not planar: each of its cycles would have an empty side,
/// into which the rest could be put back. In a cactus, a spanning forest can stand in for all but a
/// few edges of the subdivision, which is what `minimal_nonplanar` needs.
class kuratowski_finder {
public:
    explicit kuratowski_finder(compact_graph graph) : graph_(std::move(graph)) {
        graph_.edges.resize(std::min(graph_.edges.size(), 3 * std::size_t{graph_.vertex_count}));
        depth_first_forest forest(graph_.vertex_count, make_adjacency(graph_));
        for (edge_ends& edge : graph_.edges)
            edge = {forest.rank[edge.source], forest.rank[edge.target]};
        for (const id v : forest.preorder) tree_edge_.push_back(forest.parent[v].edge);
    }

    /// Marks the edges of the subdivision. The answer may be shorter than the list of edges.
    vector<bool> run() const {
        const id last = first_vertex_to_make_planar();
        vector<bool> is_kept = edges_on_faces_at_hub(last);
        vector<bool> is_optional = all_but_a_forest(is_kept, last);
        is_kept[tree_edge_[last]] = true;
        is_optional[tree_edge_[last]] = false;
        is_kept = minimal_nonplanar(contracted(last - 1), std::move(is_kept), is_optional);

        // A tree takes the place of the hub. It adds no cycle, so little is left to delete.
        for (id v = 0; v < last; ++v) {
            if (tree_edge_[v] != none) is_kept[tree_edge_[v]] = true;
        }
        return minimal_nonplanar(graph_, std::move(is_kept), is_optional);
    }

private:
    /// The vertices up to `last` become vertex 0. The edges keep their numbers.
    compact_graph contracted(id last) const {
        compact_graph result{graph_.vertex_count - last, graph_.edges};
        for (edge_ends& edge : result.edges)
            edge = {std::max(edge.source, last) - last, std::max(edge.target, last) - last};
        return result;
    }

    id first_vertex_to_make_planar() const {
        id too_early = 0;
        id enough = graph_.vertex_count - 1;
        while (enough - too_early > 1) {
            const id middle = (too_early + enough) / 2;
            compact_graph minor = contracted(middle);
            simplify(minor);
            (has_planar_embedding(minor) ? enough : too_early) = middle;
        }
        return enough;
    }

    vector<bool> edges_on_faces_at_hub(id last) const {
        compact_graph minor = contracted(last);
        const vector<id> new_edge = simplify(minor);
        const rotation_system rotation = find_planar_embedding(minor).value();
        vector<bool> is_on_face(rotation.dart_count());
        rotation.for_each_around(0, [&](id start) {
            if (!is_on_face[start])
                rotation.for_each_on_face(start, [&](id dart) { is_on_face[dart] = true; });
        });
        vector<bool> result(new_edge.size());
        for (id e = 0; e < graph_.edge_count(); ++e) {
            if (new_edge[e] != none)
                result[e] = is_on_face[2 * new_edge[e]] || is_on_face[2 * new_edge[e] + 1];
        }
        return result;
    }

    /// Leaves out a spanning forest of the kept edges beyond `last`.
    vector<bool> all_but_a_forest(const vector<bool>& is_kept, id last) const {
        compact_graph cactus = graph_;
        for (id e = 0; e < cactus.edge_count(); ++e) {
            edge_ends& edge = cactus.edges[e];
            if (!is_kept[e] || std::min(edge.source, edge.target) <= last) edge = {0, 0};
        }
        const depth_first_forest forest(cactus.vertex_count, make_adjacency(cactus));
        vector<bool> result(is_kept.size(), true);
        for (const arc up : forest.parent) {
            if (up.edge != none) result[up.edge] = false;
        }
        return result;
    }

    compact_graph graph_;   // its vertices in preorder; 3n edges are enough
    vector<id> tree_edge_;  // from each vertex to its parent
};

/// A subdivision of K5 or K3,3 in a simple graph that is not planar.
inline subdivision find_kuratowski_subdivision(const compact_graph& graph) {
    const vector<bool> is_needed = kuratowski_finder(graph).run();
    subdivision found;
    vector<id> degree(graph.vertex_count, 0);
    for (id e = 0; e < count_of(is_needed); ++e) {
        if (!is_needed[e]) continue;
        found.edges.push_back(e);
        ++degree[graph.edges[e].source];
        ++degree[graph.edges[e].target];
    }
    found.kind =
        std::count(degree.begin(), degree.end(), 4) > 0 ? obstruction::k5 : obstruction::k33;
    return found;
}

}  // namespace boost_outerplanar::detail::graph::planarity

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_KURATOWSKI_HPP
