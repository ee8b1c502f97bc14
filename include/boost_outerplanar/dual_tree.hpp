// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DUAL_TREE_HPP
#define BOOST_OUTERPLANAR_DUAL_TREE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/maximal.ipp>
#endif

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/properties.hpp>

#include <array>
#include <cstddef>

namespace boost_outerplanar {

/// The property of a dual tree that gives, for each of its vertices, the corners of the triangle.
struct vertex_triangle_t {
    using kind = boost::vertex_property_tag;
};

/// The property of a dual tree that gives, for each of its edges, the chord that it crosses.
struct edge_chord_t {
    using kind = boost::edge_property_tag;
};

inline constexpr vertex_triangle_t vertex_triangle{};
inline constexpr edge_chord_t edge_chord{};

/// The type of the dual tree of a `Graph`. Its vertices are the numbers of the triangles.
template <typename Graph>
using dual_tree_t = boost::adjacency_list<
    boost::vecS, boost::vecS, boost::undirectedS,
    boost::property<vertex_triangle_t, std::array<detail::vertex_t<Graph>, 3>>,
    boost::property<edge_chord_t, detail::edge_t<Graph>,
                    boost::property<boost::edge_index_t, std::size_t>>>;

/// The tree with a vertex for each inner face of the maximal outerplanar graph `g`, and an edge
/// for each chord. Throws `not_maximal_outerplanar` if `g` has room for more edges. O(V + E).
template <typename Graph, typename Embedding, typename VertexIndexMap>
dual_tree_t<Graph> dual_tree(const Graph& g, Embedding embedding, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::require_outerplanar(copy, embedding);
    const auto triangles = detail::core::dual_triangles(copy.graph());
    const auto vertex = copy.vertex_descriptors();
    const auto edge = copy.edge_descriptors();

    dual_tree_t<Graph> tree(triangles.size());
    for (std::size_t t = 0; t < triangles.size(); ++t) {
        const auto& [corner, chord, neighbour] = triangles[t];
        get(vertex_triangle, tree)[t] = {{vertex[corner[0]], vertex[corner[1]], vertex[corner[2]]}};
        if (chord != detail::none) add_edge(t, neighbour, {edge[chord], num_edges(tree)}, tree);
    }
    return tree;
}

template <typename Graph, typename Embedding, detail::if_embedding<Embedding, Graph> = 0>
dual_tree_t<Graph> dual_tree(const Graph& g, Embedding embedding) {
    return boost_outerplanar::dual_tree(g, embedding, get(boost::vertex_index, g));
}

/// The same without an embedding. Such a graph has only one that is outerplanar, and its mirror
/// image.
template <typename Graph, typename VertexIndexMap,
          detail::unless_embedding<VertexIndexMap, Graph> = 0>
dual_tree_t<Graph> dual_tree(const Graph& g, VertexIndexMap index) {
    return boost_outerplanar::dual_tree(g, detail::no_embedding{}, index);
}

template <typename Graph>
dual_tree_t<Graph> dual_tree(const Graph& g) {
    return boost_outerplanar::dual_tree(g, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_DUAL_TREE_HPP
