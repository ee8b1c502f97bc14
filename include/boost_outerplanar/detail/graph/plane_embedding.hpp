// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANE_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANE_EMBEDDING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/disjoint_sets.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <utility>

namespace boost_outerplanar::detail::graph {

/// An embedding that a drawing must show, clockwise with y growing downwards. Its graph has no
/// loops, but it may have parallel edges.
struct plane_embedding {
    rotation_system rotation;
    vector<id> outer_darts;  ///< one on the outer face of each component for which that is given
};

struct component_face {
    id dart = none;
    bool is_given = false;
    bool holds_all = false;  ///< the vertices of the component

    /// Whether a drawing may have no other face outside.
    bool is_binding() const { return is_given || holds_all; }
};

/// For each component with edges: the outer face that is given, or else one with the most vertices.
inline vector<component_face> widest_outer_faces(const compact_graph& graph,
                                                 const plane_embedding& plane) {
    const components all(graph);
    vector<id> size(all.count, 0);
    for (const id c : all.of) ++size[c];
    vector<component_face> chosen(all.count);
    vector<id> most(all.count, 0);
    vector<id> last_face(graph.vertex_count, none);
    const auto offer = [&](id dart, bool is_given) {
        const id c = all.of[tail_of(graph, dart)];
        if (chosen[c].is_given) return;
        const id count = measure_face(graph, plane.rotation, dart, last_face).vertex_count;
        if (count <= most[c]) return;
        most[c] = count;
        chosen[c] = {dart, is_given, count == size[c]};
    };
    for (const id dart : plane.outer_darts) offer(dart, true);
    for (const id dart : plane.rotation.faces()) offer(dart, false);

    vector<component_face> result;
    for (const component_face& face : chosen) {
        if (face.dart != none) result.push_back(face);
    }
    return result;
}

/// A dart of each outer face that a drawing is bound to have.
inline vector<id> binding_outer_darts(const compact_graph& graph, const plane_embedding& plane) {
    vector<id> darts;
    for (const component_face& face : widest_outer_faces(graph, plane)) {
        if (face.is_binding()) darts.push_back(face.dart);
    }
    return darts;
}

/// The first of two parallel edges in a graph whose edges ascend by their ends, or `none`.
inline id find_parallel_edge(const compact_graph& graph) {
    for (id e = 0; e + 1 < graph.edge_count(); ++e) {
        const auto [source, target] = graph.edges[e];
        if (source == graph.edges[e + 1].source && target == graph.edges[e + 1].target) return e;
    }
    return none;
}

/// The dart with the same direction, once each edge `e` has the number `new_edge[e]`.
inline id renumbered(id dart, const vector<id>& new_edge) {
    return 2 * new_edge[edge_of(dart)] + dart % 2;
}

/// The embedding of whole components that were cut out of a graph. `new_edge` undoes `cut.edge`.
inline rotation_system restricted(const rotation_system& rotation, const subgraph& cut,
                                  const vector<id>& new_edge) {
    rotation_system result(cut.graph);
    for (id v = 0; v < cut.graph.vertex_count; ++v) {
        rotation.for_each_around(cut.vertex[v],
                                 [&](id dart) { result.append(v, renumbered(dart, new_edge)); });
    }
    return result;
}

/// Leaves only the edges that `stays`, in their order. Returns their new numbers, and `none` for
/// the others. The outer darts are left to the caller.
template <typename Stays>
vector<id> keep_edges(compact_graph& graph, rotation_system& rotation, Stays stays) {
    vector<id> new_edge(graph.edges.size(), none);
    compact_graph rest{graph.vertex_count, {}};
    for (id e = 0; e < graph.edge_count(); ++e) {
        if (!stays(e)) continue;
        new_edge[e] = rest.edge_count();
        rest.edges.push_back(graph.edges[e]);
    }
    rotation_system its_rotation(rest);
    for (id v = 0; v < graph.vertex_count; ++v) {
        rotation.for_each_around(v, [&](id dart) {
            if (new_edge[edge_of(dart)] != none) its_rotation.append(v, renumbered(dart, new_edge));
        });
    }
    graph = std::move(rest);
    rotation = std::move(its_rotation);
    return new_edge;
}

/// Gives the same new number to parallel edges that lie side by side: that bound an empty face
/// other than a given outer one. They must have the same source. `plane` then has the new numbers.
inline vector<id> merge_side_by_side(compact_graph graph, plane_embedding& plane) {
    vector<bool> is_outer(plane.rotation.dart_count());
    for (const id dart : plane.outer_darts) is_outer[dart] = true;
    disjoint_sets merged(graph.edge_count());
    for (id dart = 0; dart < plane.rotation.dart_count(); ++dart) {
        const id back = plane.rotation.next_on_face(dart);
        if (plane.rotation.next_on_face(back) == dart && !is_outer[dart] && !is_outer[back])
            merged.unite(edge_of(dart), edge_of(back));
    }
    vector<id> new_edge =
        keep_edges(graph, plane.rotation, [&](id e) { return merged.find(e) == e; });
    for (id e = 0; e < count_of(new_edge); ++e) new_edge[e] = new_edge[merged.find(e)];
    for (id& dart : plane.outer_darts) dart = renumbered(dart, new_edge);
    return new_edge;
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANE_EMBEDDING_HPP
