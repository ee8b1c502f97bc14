// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PLANAR_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PLANAR_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/least_sweep.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/lowering.hpp>
#include <boost_outerplanar/detail/layers/planar/mesh_bounds.hpp>
#include <boost_outerplanar/detail/layers/planar/part_bounds.hpp>
#include <boost_outerplanar/detail/layers/planar/part_tree.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk_sweep.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// Small graphs go on to a search, and large ones cannot afford more.
inline id attempts_for(id edge_count) { return 64 < edge_count && edge_count <= 4'000 ? 12 : 4; }

/// A trunk with more edges is a mesh, which other roots and weighings hardly change.
inline constexpr id huge_trunk = 200'000;

/// Draws a connected planar graph, numbered breadth first and not outerplanar, from several roots,
/// and keeps the lowest drawing. Every other root is the far end of the drawing before.
/// It stops early at the bound, or at the height `enough`.
inline bounded_sweep connected_sweep(const compact_graph& graph, const rotation_system& rotation,
                                     id enough) {
    const split_blocks split(graph, rotation);
    const face_numbers faces(split.rotation);
    id attempts = attempts_for(graph.edge_count());
    // On two layers, every vertex is on the outer face.
    bounded_sweep best{{}, std::max<id>(3, crossing_bound(split.graph, split.rotation, faces))};
    const auto goal = [&] { return std::max(enough, best.lower_bound); };
    id height = none;
    id root = none;
    for (id attempt = 0; attempt < attempts && height > goal(); ++attempt) {
        if (attempt % 2 == 0)
            root = graph.vertex_count - 1 - graph.vertex_count / attempts * attempt;
        const part_tree tree(split, faces, root, weighing_of_attempt(attempt));
        trunk_sweeper sweeper(tree, goal());
        root = sweeper.far_end();
        if (sweeper.trunk_edge_count() > huge_trunk) attempts = 2;
        if (sweeper.height() >= height) continue;
        height = sweeper.height();
        best.drawing = std::move(sweeper).to_sweep();
        if (attempt == 0 && height > best.lower_bound)
            best.lower_bound = std::max(
                {best.lower_bound, outerplanar_subgraph_bound(tree), rigid_part_bound(tree)});
    }
    return best;
}

/// The edges of the component of `start`, in breadth-first order, which keeps later passes close
/// together in memory. Each gets its place in the list as its `new_edge`.
inline vector<id> edges_around(const compact_graph& graph, const rotation_system& rotation,
                               id start, vector<bool>& is_reached, vector<id>& new_edge) {
    vector<id> edges;
    vector<id> queue{start};
    is_reached[start] = true;
    for (id i = 0; i < count_of(queue); ++i) {
        rotation.for_each_around(queue[i], [&](id dart) {
            if (new_edge[edge_of(dart)] != none) return;
            new_edge[edge_of(dart)] = count_of(edges);
            edges.push_back(edge_of(dart));
            const id head = head_of(graph, dart);
            if (!is_reached[head]) queue.push_back(head);
            is_reached[head] = true;
        });
    }
    return edges;
}

/// Draws the components of a simple planar graph side by side, and searches briefly for better.
inline bounded_sweep component_sweeps(const compact_graph& graph, const rotation_system& rotation) {
    bounded_sweep result{{vector<id>(graph.vertex_count, 0), {}},
                         std::min<id>(graph.vertex_count, 1)};
    id height = 0;
    id edges_of_highest = 0;
    subgraph_cutter cut(graph);
    vector<bool> is_reached(graph.vertex_count);
    vector<id> new_edge(graph.edges.size(), none);
    for (id start = 0; start < graph.vertex_count; ++start) {
        if (is_reached[start] || rotation.first(start) == none) continue;
        subgraph part = cut(edges_around(graph, rotation, start, is_reached, new_edge));
        bounded_sweep own;
        if (const auto position = outer::find_outer_order(part.graph)) {
            part.renumber(*position);
            own = pieces::outerplanar_sweep(part.graph);
        } else {
            own = connected_sweep(part.graph, restricted(rotation, part, new_edge),
                                  result.lower_bound);
        }
        if (own.drawing.height() > height) {
            height = own.drawing.height();
            edges_of_highest = part.graph.edge_count();
        }
        result.lower_bound = std::max(result.lower_bound, own.lower_bound);
        exact::append_component(result.drawing, part, own.drawing);
    }
    if (height > result.lower_bound) search_briefly(graph, result, edges_of_highest);
    return result;
}

/// A low drawing of a simple planar graph, in O(n log n). doc/planar_graphs.md has the method.
inline bounded_sweep planar_sweep(const compact_graph& graph, const rotation_system& rotation) {
    bounded_sweep result = component_sweeps(graph, rotation);
    if (result.drawing.height() > result.lower_bound) lower_drawing(graph, result);
    return result;
}

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PLANAR_SWEEP_HPP
