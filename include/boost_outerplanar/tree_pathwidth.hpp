// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TREE_PATHWIDTH_HPP
#define BOOST_OUTERPLANAR_TREE_PATHWIDTH_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/require_forest.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/tree/main_paths.hpp>
#include <boost_outerplanar/detail/graph/tree/pathwidth.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>

// These calls take a tree or forest, pass over loops and parallel edges, and throw `not_a_forest`
// for any other cycle. Each takes O(V + E).

namespace boost_outerplanar {

/// The pathwidth of `g`: 0 without edges, 1 for a caterpillar, and at most log3(2V + 1).
template <typename Graph, typename VertexIndexMap>
std::size_t tree_pathwidth(const Graph& g, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    return detail::tree::highest_level(
        detail::tree::main_path_levels(detail::require_forest(copy).search));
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
    const detail::rooted_forest forest = detail::require_forest(copy);
    const detail::tree::nested_main_paths paths(forest.arcs, forest.search);
    const auto vertex = copy.vertex_descriptors();
    for (const detail::id v : paths.main_paths()) *out++ = vertex[v];
    return paths.pathwidth();
}

template <typename Graph, typename OutputIterator>
std::size_t main_path(const Graph& g, OutputIterator out) {
    return boost_outerplanar::main_path(g, out, get(boost::vertex_index, g));
}

/// Finds a path decomposition of least width, with the bags 0 to V - 1, and returns its width.
/// `interval_map` gets for each vertex the `std::pair` of the first and the last bag that hold it.
template <typename Graph, typename IntervalMap, typename VertexIndexMap>
std::size_t path_decomposition(const Graph& g, IntervalMap interval_map, VertexIndexMap index) {
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<IntervalMap, detail::vertex_t<Graph>>));
    using interval = detail::value_t<IntervalMap>;
    detail::graph_copy copy(g, index);
    const detail::rooted_forest forest = detail::require_forest(copy);
    const detail::tree::nested_main_paths paths(forest.arcs, forest.search);
    const detail::vector<detail::id> position = paths.positions();
    if (!position.empty()) {
        detail::require_fit<typename interval::first_type>(position.size() - 1, "bag");
        detail::require_fit<typename interval::second_type>(position.size() - 1, "bag");
    }
    copy.for_each_vertex([&](detail::vertex_t<Graph> vertex, detail::id v) {
        using boost::put;
        detail::id last = position[v];
        for (const detail::arc out : forest.arcs[v]) last = std::max(last, position[out.target]);
        put(interval_map, detail::map_key<IntervalMap>(vertex),
            interval(static_cast<typename interval::first_type>(position[v]),
                     static_cast<typename interval::second_type>(last)));
    });
    return paths.pathwidth();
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
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<WidthMap, detail::vertex_t<Graph>>));
    detail::graph_copy copy(g, index);
    if (root == boost::graph_traits<Graph>::null_vertex() || copy.number_of(root) == detail::none)
        BOOST_THROW_EXCEPTION(invalid_root_vertex("the root is no vertex of the graph"));
    detail::vector<detail::id> root_first(copy.graph().vertex_count);
    std::iota(root_first.begin(), root_first.end(), detail::id{0});
    std::rotate(root_first.begin(), root_first.begin() + 1,
                root_first.begin() + copy.number_of(root) + 1);
    copy.renumber(std::move(root_first));

    const auto width = detail::tree::rooted_pathwidths(detail::require_forest(copy).search);
    detail::require_fit<detail::value_t<WidthMap>>(detail::tree::highest_level(width),
                                                   "rooted pathwidth");
    copy.for_each_vertex([&](detail::vertex_t<Graph> vertex, detail::id v) {
        using boost::put;
        put(width_map, detail::map_key<WidthMap>(vertex),
            static_cast<detail::value_t<WidthMap>>(width[v]));
    });
    return width.front();
}

template <typename Graph, typename WidthMap>
std::size_t rooted_pathwidth(const Graph& g, detail::vertex_t<Graph> root, WidthMap width_map) {
    return boost_outerplanar::rooted_pathwidth(g, root, width_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_TREE_PATHWIDTH_HPP
