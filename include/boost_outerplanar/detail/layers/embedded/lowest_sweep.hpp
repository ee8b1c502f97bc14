// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LOWEST_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LOWEST_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/plane_bound.hpp>
#include <boost_outerplanar/detail/layers/embedded/plane_sweep.hpp>
#include <boost_outerplanar/detail/layers/embedded/profiles.hpp>
#include <boost_outerplanar/detail/layers/embedded/tree_sweep.hpp>
#include <boost_outerplanar/detail/layers/exact/least_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/mesh_bounds.hpp>
#include <boost_outerplanar/detail/layers/planar/planar_sweep.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// The faces that are tried as the outer one, by a dart each: the largest, and those that are
/// about halfway between two faces that are far apart.
inline vector<id> promising_faces(const compact_graph& graph, const rotation_system& rotation,
                                  const face_numbers& faces, id count) {
    const auto levels_around = [&](id dart) {
        return planar::face_levels(graph, rotation, faces,
                                   planar::vertices_on_face(graph, rotation, dart), faces.of[dart]);
    };
    const planar::face_levels from_one = levels_around(levels_around(0).last_face);
    const planar::face_levels from_other = levels_around(from_one.last_face);
    vector<keyed_item> ranked;
    vector<id> last_face(graph.vertex_count, none);
    for (const id start : faces.start) {
        id to_one = none;
        id to_other = none;
        rotation.for_each_on_face(start, [&](id dart) {
            to_one = std::min(to_one, from_one.of[tail_of(graph, dart)]);
            to_other = std::min(to_other, from_other.of[tail_of(graph, dart)]);
        });
        const id size = measure_face(graph, rotation, start, last_face).vertex_count;
        ranked.push_back({std::max(to_one, to_other), none - size, start});
    }
    radix_sort(ranked);
    vector<id> result{largest_face(graph, rotation).dart};
    for (const keyed_item& face : ranked) {
        if (result.size() < count && face.item != result[0]) result.push_back(face.item);
    }
    return result;
}

/// Draws a connected plane graph that has an edge. `outer_dart` may be `none`; it is set if a face
/// holds all vertices. No more is tried once the height is `enough`.
inline bounded_sweep connected_sweep(const compact_graph& graph, const rotation_system& rotation,
                                     id& outer_dart, id enough, profiles& known) {
    if (outer_dart == none) {
        const sized_face largest = largest_face(graph, rotation);
        if (largest.vertex_count == graph.vertex_count) outer_dart = largest.dart;
    }
    bounded_sweep best{{}, free_bound(graph, rotation)};
    const face_numbers faces(rotation);
    vector<id> outer_darts{outer_dart};
    if (outer_dart == none) {
        outer_darts = promising_faces(graph, rotation, faces, graph.edge_count() < 4000 ? 6 : 2);
        best.lower_bound = std::max(best.lower_bound, planar::nesting_bound(graph, rotation));
    }
    id height = none;
    for (const id dart : outer_darts) {
        const id depth = depth_bound(graph, rotation, faces, dart);
        if (outer_dart != none) best.lower_bound = std::max(best.lower_bound, depth);
        enough = std::max(enough, best.lower_bound);
        if (height != none && height <= std::max(enough, depth)) continue;
        sweep drawing = plane_sweep(graph, rotation, faces, dart, std::max(enough, depth), known);
        if (drawing.height() >= height) continue;
        best.drawing = std::move(drawing);
        height = best.drawing.height();
    }
    if (graph.edge_count() < graph.vertex_count && height > enough) {
        tree_sweep_builder zigzags(graph, rotation);
        if (zigzags.height() < height) best.drawing = std::move(zigzags).build();
    }
    return best;
}

/// A low drawing of a simple planar graph that shows `rotation`, clockwise with the layers growing
/// downwards, in O(n log n). doc/fixed_embedding.md has the method.
///
/// The faces of `outer_darts` are outside. Any other component gets a face with all its vertices
/// if it has one. The bound holds for these faces, and for every face of the remaining components.
inline bounded_sweep lowest_sweep(const compact_graph& graph, const rotation_system& rotation,
                                  const vector<id>& outer_darts) {
    bounded_sweep result{{vector<id>(graph.vertex_count, 0), {}},
                         std::min<id>(graph.vertex_count, 1)};
    vector<bool> is_outer(rotation.dart_count());
    for (const id dart : outer_darts) is_outer[dart] = true;
    vector<id> binding_darts;
    profiles known(6);
    id height = 0;
    id edges_of_highest = 0;
    subgraph_cutter cut(graph);
    vector<bool> is_reached(graph.vertex_count);
    vector<id> new_edge(graph.edges.size(), none);
    for (id start = 0; start < graph.vertex_count; ++start) {
        if (is_reached[start] || rotation.first(start) == none) continue;
        const subgraph part =
            cut(planar::edges_around(graph, rotation, start, is_reached, new_edge));
        rotation_system restricted(part.graph);
        id outer_dart = none;
        for (id v = 0; v < part.graph.vertex_count; ++v) {
            rotation.for_each_around(part.vertex[v], [&](id dart) {
                const id own = 2 * new_edge[edge_of(dart)] + dart % 2;
                restricted.append(v, own);
                if (is_outer[dart]) outer_dart = own;
            });
        }
        const bounded_sweep own =
            connected_sweep(part.graph, restricted, outer_dart, result.lower_bound, known);
        if (outer_dart != none)
            binding_darts.push_back(2 * part.edge[edge_of(outer_dart)] + outer_dart % 2);
        if (own.drawing.height() > height) {
            height = own.drawing.height();
            edges_of_highest = part.graph.edge_count();
        }
        result.lower_bound = std::max(result.lower_bound, own.lower_bound);
        exact::append_component(result.drawing, part, own.drawing);
    }
    search_budget brief;
    brief.work = edges_of_highest <= 256 ? 4000 * std::uint64_t{edges_of_highest} : 0;
    exact::height_minimizer(graph, result, brief, {}).keeping(rotation, binding_darts).run();
    return result;
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LOWEST_SWEEP_HPP
