// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TREE_PATHWIDTH_HPP
#define BOOST_OUTERPLANAR_TREE_PATHWIDTH_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/errors.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/trees.ipp>
#endif

#include <algorithm>
#include <cstddef>

namespace boost_outerplanar {

// These calls take a tree or forest, pass over loops and parallel edges, and throw `not_a_forest`
// for any other cycle. Each takes O(V + E).

/// The pathwidth of `g`: 0 without edges, 1 for a caterpillar, and at most log3(2V + 1).
template <typename Graph, typename VertexIndexMap>
std::size_t tree_pathwidth(const Graph& g, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    return detail::core::forest_pathwidth(copy);
}

template <typename Graph>
std::size_t tree_pathwidth(const Graph& g) {
    return boost_outerplanar::tree_pathwidth(g, get(boost::vertex_index, g));
}

/// Writes to `out` the vertices of a path between two leaves, without which the tree has a lower
/// pathwidth. For a forest, writes one such path after another. Returns the pathwidth.
template <typename Graph, typename OutputIterator, typename VertexIndexMap>
std::size_t main_path(const Graph& g, OutputIterator out, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const auto paths = detail::core::main_paths(copy);
    const auto vertex = copy.vertex_descriptors();
    for (const detail::id v : paths.items) *out++ = vertex[v];
    return paths.pathwidth;
}

template <typename Graph, typename OutputIterator>
std::size_t main_path(const Graph& g, OutputIterator out) {
    return boost_outerplanar::main_path(g, out, get(boost::vertex_index, g));
}

/// Finds a path decomposition of least width, with the bags 0 to V - 1, and returns its width.
/// `interval_map` gets for each vertex the `std::pair` of the first and the last bag that hold it.
template <typename Graph, typename IntervalMap, typename VertexIndexMap>
std::size_t path_decomposition(const Graph& g, IntervalMap interval_map, VertexIndexMap index) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(interval_map, detail::vertex_t<Graph>, detail::pair_value,
                                    "vertex to a pair of numbers");
    detail::graph_copy copy(g, index);
    const auto [intervals, pathwidth] = detail::core::bag_intervals(copy);
    if (!intervals.empty()) detail::require_pair_fit<IntervalMap>(intervals.size() - 1, "bag");
    const auto vertex = copy.vertex_descriptors();
    for (std::size_t v = 0; v < vertex.size(); ++v)
        detail::put_pair(interval_map, vertex[v], intervals[v].first, intervals[v].second);
    return pathwidth;
}

template <typename Graph, typename IntervalMap>
std::size_t path_decomposition(const Graph& g, IntervalMap interval_map) {
    return boost_outerplanar::path_decomposition(g, interval_map, get(boost::vertex_index, g));
}

/// Gives each vertex the rooted pathwidth of its subtree, and returns that of `root`. The other
/// trees of a forest are rooted at their vertices of lowest index.
template <typename Graph, typename WidthMap, typename VertexIndexMap>
std::size_t rooted_pathwidth(const Graph& g, detail::vertex_t<Graph> root, WidthMap width_map,
                             VertexIndexMap index) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(width_map, detail::vertex_t<Graph>, detail::number_value,
                                    "vertex to a number");
    detail::graph_copy copy(g, index);
    const bool is_null = root == boost::graph_traits<Graph>::null_vertex();
    const auto width =
        detail::core::subtree_pathwidths(copy, is_null ? detail::none : copy.number_of(root));
    detail::require_fit<detail::value_t<WidthMap>>(*std::max_element(width.begin(), width.end()),
                                                   "rooted pathwidth");
    const auto vertex = copy.vertex_descriptors();
    for (std::size_t v = 0; v < vertex.size(); ++v)
        detail::put_value(width_map, vertex[v], width[v]);
    return width.front();
}

template <typename Graph, typename WidthMap>
std::size_t rooted_pathwidth(const Graph& g, detail::vertex_t<Graph> root, WidthMap width_map) {
    return boost_outerplanar::rooted_pathwidth(g, root, width_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_TREE_PATHWIDTH_HPP
