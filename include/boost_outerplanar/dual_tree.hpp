// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DUAL_TREE_HPP
#define BOOST_OUTERPLANAR_DUAL_TREE_HPP

#include <boost_outerplanar/detail/bgl/maximal_copy.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>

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
    const detail::maximal_copy copy(g, embedding, index);
    const detail::outer::dissection& triangles = copy.triangles();
    const auto vertex = copy.vertex_descriptors();
    const auto edge = copy.edge_descriptors();

    dual_tree_t<Graph> tree(triangles.face_count());
    for (detail::id triangle = 0; triangle < triangles.face_count(); ++triangle) {
        const auto corner = [&](detail::id i) {
            return vertex[triangles.tail(triangles.first_side(triangle) + i)];
        };
        get(vertex_triangle, tree)[triangle] = {corner(0), corner(1), corner(2)};
        const detail::id arch = triangles.last_side(triangle);
        if (triangles.is_outer(arch)) continue;
        add_edge(triangle, triangles.face(triangles.twin(arch)),
                 {edge[triangles.edge(arch)], num_edges(tree)}, tree);
    }
    return tree;
}

template <typename Graph, typename Embedding>
dual_tree_t<Graph> dual_tree(const Graph& g, Embedding embedding) {
    return boost_outerplanar::dual_tree(g, embedding, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_DUAL_TREE_HPP
