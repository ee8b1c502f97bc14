// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_AUGMENTATION_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_AUGMENTATION_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/component_range.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/arrange_branches.hpp>
#include <boost_outerplanar/detail/layers/umbrella/nest_components.hpp>
#include <boost_outerplanar/detail/layers/umbrella/triangulate.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::umbrella {

/// Gives a copy in outer order the order that `arrange_branches` chooses.
template <typename Copy>
void arrange(Copy& copy, embedding_is embedding) {
    if (auto position = arrange_branches(copy.graph(), embedding))
        copy.renumber(std::move(*position));
}

/// The edges that make a graph maximal outerplanar, if its vertices are to lie on the outer face in
/// the order of their numbers. It must be sorted, and its edges must not cross as arches.
inline vector<edge_ends> completing_edges(compact_graph graph) {
    if (graph.vertex_count < 2) return {};
    const edge_ends closing{0, graph.vertex_count - 1};
    const auto after_first =
        std::partition_point(graph.edges.begin(), graph.edges.end(),
                             [](const edge_ends& edge) { return edge.source == 0; });
    const bool is_closed =
        after_first != graph.edges.begin() && (after_first - 1)->target == closing.target;
    if (!is_closed) graph.edges.insert(after_first, closing);
    vector<edge_ends> added = triangulating_edges(graph);
    if (!is_closed) added.push_back(closing);
    return added;
}

/// Renumbers a copy in outer order along the outer face of a maximal outerplanar graph of low
/// umbrella depth, and returns the edges that it lacks. O(n).
template <typename Copy>
vector<edge_ends> plan_augmentation(Copy& copy, embedding_is embedding) {
    arrange(copy, embedding);
    id components = 0;
    outer::for_each_component_range(copy.graph(),
                                    [&](const outer::component_range&) { ++components; });
    if (components > 1) copy.renumber(nest_components(copy.graph()));
    return completing_edges(copy.graph());
}

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_AUGMENTATION_HPP
