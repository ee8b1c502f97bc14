// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PATHWIDTH_EMBEDDED_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_PATHWIDTH_EMBEDDED_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/outer/dissection.hpp>
#include <boost_outerplanar/detail/pathwidth/wing_painter.hpp>
#include <boost_outerplanar/detail/umbrella/triangulate.hpp>

#include <utility>

namespace boost_outerplanar::detail {

/// A drawing of a graph in outer order that keeps that order on its outer face.
inline pocketed_sweep embedded_sweep(const compact_graph& graph) {
    compact_graph triangulation = graph;
    const flat_array<edge_ends> added = triangulating_edges(graph);
    triangulation.edges.append(added);
    flat_array<id> own_edge = inverse(simplify(triangulation));
    for (id& e : own_edge) e = e < graph.edge_count() ? e : none;
    const dissection triangles(triangulation);
    return wing_painter(graph, triangles, std::move(own_edge)).run();
}

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_PATHWIDTH_EMBEDDED_SWEEP_HPP
