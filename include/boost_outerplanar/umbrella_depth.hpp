// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UMBRELLA_DEPTH_HPP
#define BOOST_OUTERPLANAR_UMBRELLA_DEPTH_HPP

#include <boost_outerplanar/detail/bgl/maximal_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/detail/layers/umbrella/edge_depths.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar {

namespace detail {

template <typename Graph, typename VertexIndexMap, typename DepthMap>
std::size_t write_depths(const maximal_copy<Graph, VertexIndexMap>& copy,
                         const umbrella::umbrella_depths& depths, id root, DepthMap depth_map) {
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<DepthMap, edge_t<Graph>>));
    const vector<std::uint8_t> depth =
        umbrella::edge_depths(depths, copy.graph().edge_count(), root);
    if (!depth.empty())
        require_fit<value_t<DepthMap>>(*std::max_element(depth.begin(), depth.end()), "depth");
    copy.for_each_edge([&](const edge_t<Graph>& edge, id e) {
        using boost::put;
        put(depth_map, edge, static_cast<value_t<DepthMap>>(e == none ? 0 : depth[e]));
    });
    return root == none ? 0 : depths.behind(root).depth();
}

}  // namespace detail

/// Returns the free umbrella depth of the maximal outerplanar graph `g`. `depth_map` gets, for an
/// outer edge, the depth rooted at it, and for a chord, the depth of the subgraph that hangs from
/// it. The root edge is the first outer edge of least depth in `edges(g)`. O(V + E).
template <typename Graph, typename Embedding, typename DepthMap, typename VertexIndexMap,
          detail::unless_edge<DepthMap, Graph> = 0>
std::size_t umbrella_depth(const Graph& g, Embedding embedding, DepthMap depth_map,
                           VertexIndexMap index) {
    const detail::maximal_copy copy(g, embedding, index);
    const detail::umbrella::umbrella_depths depths(copy.triangles());
    return detail::write_depths(copy, depths, copy.best_root_side(depths), depth_map);
}

template <typename Graph, typename Embedding, typename DepthMap>
std::size_t umbrella_depth(const Graph& g, Embedding embedding, DepthMap depth_map) {
    return boost_outerplanar::umbrella_depth(g, embedding, depth_map, get(boost::vertex_index, g));
}

/// The same for the given root edge, whose rooted depth it returns. Throws `invalid_root_edge`
/// unless `root` lies on the outer face.
template <typename Graph, typename Embedding, typename DepthMap, typename VertexIndexMap>
std::size_t umbrella_depth(const Graph& g, Embedding embedding, const detail::edge_t<Graph>& root,
                           DepthMap depth_map, VertexIndexMap index) {
    const detail::maximal_copy copy(g, embedding, index);
    const detail::umbrella::umbrella_depths depths(copy.triangles());
    return detail::write_depths(copy, depths, copy.root_side(root), depth_map);
}

template <typename Graph, typename Embedding, typename DepthMap>
std::size_t umbrella_depth(const Graph& g, Embedding embedding, const detail::edge_t<Graph>& root,
                           DepthMap depth_map) {
    return boost_outerplanar::umbrella_depth(g, embedding, root, depth_map,
                                             get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_UMBRELLA_DEPTH_HPP
