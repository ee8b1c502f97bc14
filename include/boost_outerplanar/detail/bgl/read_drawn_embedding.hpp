// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_READ_DRAWN_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_READ_DRAWN_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_points.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/detail/geometry/drawn_embedding.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/outer_face.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Says in the caller's terms what meets.
inline non_planar_drawing error_for(const core::numbered_graph& copy, drawing_fault fault) {
    const id vertex_count = copy.graph().vertex_count;
    std::vector<std::size_t> vertices;
    vector<id> edge_numbers;
    for (const id each : {fault.first, fault.second}) {
        if (each < vertex_count) vertices.push_back(copy.caller_index(each));
        if (each >= vertex_count) edge_numbers.push_back(each - vertex_count);
    }
    const std::vector<index_pair> edges = copy.index_pairs(edge_numbers);
    const auto vertex = [&](std::size_t i) { return std::to_string(vertices[i]); };
    const auto edge = [&](std::size_t i) {
        return std::to_string(edges[i].first) + '-' + std::to_string(edges[i].second);
    };
    std::string text = "the drawing is not planar: ";
    if (edges.empty())
        text += "vertices " + vertex(0) + " and " + vertex(1) + " are at the same point";
    else if (edges.size() == 1)
        text += "vertex " + vertex(0) + " lies on edge " + edge(0);
    else if (fault.first == fault.second)
        text += "edge " + edge(0) + " crosses or touches itself";
    else
        text += "edges " + edge(0) + " and " + edge(1) + " cross or touch";
    return {text, vertices, edges};
}

/// Throws `invalid_drawing`, which names a vertex or an edge that has no finite position.
template <typename Coordinate>
void require_finite(const core::numbered_graph& copy, const caller_routes<Coordinate>& given) {
    if (given.is_finite) return;
    const auto refuse = [](const std::string& what) {
        BOOST_THROW_EXCEPTION(
            invalid_drawing(what + " has a coordinate that is infinite or not a number"));
    };
    const auto name = [&](id v) { return std::to_string(copy.caller_index(v)); };
    for (id v = 0; v < given.routes.vertex_count; ++v) {
        if (!are_finite<Coordinate>({given.drawing.vertices[v]})) refuse("vertex " + name(v));
    }
    for (id e = 0; e < given.routes.edge_count(); ++e) {
        const auto [a, b] = given.routes.edges[e];
        if (!are_finite(given.drawing.bends[e]))
            refuse("a bend of edge " + name(a) + '-' + name(b));
    }
}

/// Gives `copy` an edge for each distinct route of the caller's drawing, and returns the embedding
/// that they show. Throws `invalid_drawing`.
template <typename Copy, typename PointMap, typename BendsMap>
plane_embedding read_drawn_embedding(Copy& copy, PointMap point_map, BendsMap bends_map) {
    const auto given = bgl::read_routes(copy, point_map, bends_map);
    bgl::require_finite(copy, given);
    if (given.routes.edge_count() > copy.graph().edge_count()) {
        copy.separate_parallel_edges();
        vector<id> new_edge(given.route_of.size());
        auto route = given.route_of.begin();
        for (id i = 0; i < copy.listed_edge_count(); ++i) {
            if (copy.edge_number(i) != none) new_edge[copy.edge_number(i)] = *route++;
        }
        copy.merge_edges(std::move(new_edge));
    }
    if (const auto fault = find_fault(given.routes, given.drawing))
        BOOST_THROW_EXCEPTION(error_for(copy, *fault));
    return drawn_embedding(given.routes, given.drawing);
}

template <typename Graph, typename VertexIndexMap>
outer_faces<vertex_t<Graph>> name_outer_faces(const graph_copy<Graph, VertexIndexMap>& copy,
                                              const vector<id>& darts) {
    const vertex_t<Graph> nothing = boost::graph_traits<Graph>::null_vertex();
    if (darts.empty()) return outer_face(nothing, nothing);
    const std::vector<vertex_t<Graph>> vertex = copy.vertex_descriptors();
    const auto name = [&](id dart) {
        return outer_face(vertex[tail_of(copy.graph(), dart)], vertex[head_of(copy.graph(), dart)]);
    };
    outer_faces<vertex_t<Graph>> faces(name(darts[0]));
    for (id i = 1; i < count_of(darts); ++i) faces.others.push_back(name(darts[i]));
    return faces;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_READ_DRAWN_EMBEDDING_HPP
