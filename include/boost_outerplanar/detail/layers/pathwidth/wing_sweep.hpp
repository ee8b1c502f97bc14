// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/wing_sweep_builder.hpp>
#include <boost_outerplanar/detail/layers/umbrella/triangulate.hpp>

#include <utility>

namespace boost_outerplanar::detail::layers::pathwidth {

/// A drawing of a graph in outer order that keeps that order on its outer face.
inline pocketed_sweep wing_sweep(const compact_graph& graph) {
    compact_graph triangulation = graph;
    const vector<edge_ends> added = umbrella::triangulating_edges(graph);
    append_all(triangulation.edges, added);
    vector<id> own_edge = inverse(simplify(triangulation));
    for (id& e : own_edge) e = e < graph.edge_count() ? e : none;
    const outer::dissection triangles(triangulation);
    return wing_sweep_builder(graph, triangles, std::move(own_edge)).run();
}

}  // namespace boost_outerplanar::detail::layers::pathwidth

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_SWEEP_HPP
