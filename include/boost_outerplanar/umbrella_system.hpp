// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UMBRELLA_SYSTEM_HPP
#define BOOST_OUTERPLANAR_UMBRELLA_SYSTEM_HPP

#include <boost_outerplanar/detail/bgl/maximal_copy.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/umbrella_reporter.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/umbrella_visitor.hpp>

#include <cstddef>

namespace boost_outerplanar {

/// Splits the maximal outerplanar graph `g` into an umbrella system of least depth, and returns
/// that depth. `umbrella_map` gets the number of its umbrella for each vertex of
/// `dual_tree(g, embedding)`. The root edge is the one that `umbrella_depth` chooses. O(V + E).
template <typename Graph, typename Embedding, typename UmbrellaMap, typename VertexIndexMap,
          typename Visitor = default_umbrella_visitor, detail::unless_edge<UmbrellaMap, Graph> = 0>
std::size_t umbrella_system(const Graph& g, Embedding embedding, UmbrellaMap umbrella_map,
                            VertexIndexMap index, Visitor visitor = {}) {
    const detail::maximal_copy copy(g, embedding, index);
    const detail::umbrella::umbrella_depths depths(copy.triangles());
    return detail::umbrella_reporter(copy, depths, umbrella_map, visitor)
        .run(copy.best_root_side(depths));
}

template <typename Graph, typename Embedding, typename UmbrellaMap>
std::size_t umbrella_system(const Graph& g, Embedding embedding, UmbrellaMap umbrella_map) {
    return boost_outerplanar::umbrella_system(g, embedding, umbrella_map,
                                              get(boost::vertex_index, g));
}

/// The same for the given root edge. Throws `invalid_root_edge` unless it lies on the outer face.
template <typename Graph, typename Embedding, typename UmbrellaMap, typename VertexIndexMap,
          typename Visitor = default_umbrella_visitor>
std::size_t umbrella_system(const Graph& g, Embedding embedding, const detail::edge_t<Graph>& root,
                            UmbrellaMap umbrella_map, VertexIndexMap index, Visitor visitor = {}) {
    const detail::maximal_copy copy(g, embedding, index);
    const detail::umbrella::umbrella_depths depths(copy.triangles());
    return detail::umbrella_reporter(copy, depths, umbrella_map, visitor).run(copy.root_side(root));
}

template <typename Graph, typename Embedding, typename UmbrellaMap>
std::size_t umbrella_system(const Graph& g, Embedding embedding, const detail::edge_t<Graph>& root,
                            UmbrellaMap umbrella_map) {
    return boost_outerplanar::umbrella_system(g, embedding, root, umbrella_map,
                                              get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_UMBRELLA_SYSTEM_HPP
