// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_GENERATORS_HPP
#define BOOST_OUTERPLANAR_GENERATORS_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/edge_index.hpp>
#include <boost_outerplanar/detail/graph/generate/families.hpp>
#include <boost_outerplanar/detail/graph/generate/nest_copies.hpp>
#include <boost_outerplanar/detail/graph/generate/random_polygon.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar {

/// What every generator returns: the arguments of a BGL graph's constructor. In a maximal
/// outerplanar graph, the first edge lies on the outer face.
struct generated_graph {
    std::size_t vertex_count = 0;
    std::vector<index_pair> edges;

    /// The graph as an `adjacency_list` or `adjacency_matrix`, with its `edge_index` filled in if
    /// it has one.
    template <typename Graph>
    Graph as() const {
        Graph g(edges.begin(), edges.end(), vertex_count);
        detail::repair_edge_index(g, detail::vector<bool>(edges.size(), true));
        return g;
    }
};

/// Vertex 0, joined to every vertex of the path 1, 2, ..., n - 1.
inline generated_graph fan_graph(std::size_t n) {
    return {n, detail::generate::braced_path(n, [](std::size_t) { return std::size_t{0}; })};
}

/// A zigzag of triangles: each vertex is joined to the two before it.
inline generated_graph strip_graph(std::size_t n) {
    return {n, detail::generate::braced_path(n, [](std::size_t v) { return v - 2; })};
}

/// A triangle, with a new triangle put on every outer edge `levels - 1` times. It has
/// 3 * 2^(levels - 1) vertices, and none for `levels == 0`.
inline generated_graph complete_outerplanar_graph(std::size_t levels) {
    if (levels == 0) return {};
    std::vector<index_pair> edges{{0, 1}, {1, 2}, {2, 0}};
    detail::generate::nest_copies(edges, edges, {{{0, 1}}, {{0, 2}, {2, 1}}}, levels - 1);
    std::swap(edges.front(), edges.back());  // the newest edge is an outer one
    return {edges.size() / 2 + 2, std::move(edges)};
}

/// Demontigny's G_H of lemma 7.11. Rooted at (0, 1), its umbrella depth and the rooted pathwidth
/// of its dual tree are both `levels`.
inline generated_graph lemma_7_11_graph(std::size_t levels) {
    enum : std::size_t { u, v, b, a, c };
    return detail::generate::nested_family<generated_graph>(
        {{{u, v}, {u, b}, {a, b}}, {{a, c}, {b, c}}}, levels);
}

/// Demontigny's G_H of lemma 7.12. Its dual tree has pathwidth `levels`, and its umbrella depth,
/// rooted at (0, 1), is twice that.
inline generated_graph lemma_7_12_graph(std::size_t levels) {
    enum : std::size_t { u, v, x, y_l, a_l, b_l, c_l, y_r, a_r, b_r, c_r };
    return detail::generate::nested_family<generated_graph>(
        {{{u, v},
          {u, x},
          {y_l, x},
          {y_l, a_l},
          {a_l, b_l},
          {v, x},
          {x, y_r},
          {a_r, y_r},
          {a_r, b_r}},
         {{a_l, c_l}, {b_l, c_l}, {a_r, c_r}, {b_r, c_r}}},
        levels);
}

/// Demontigny's G_H of lemma 7.13. Its umbrella depth, rooted at (0, 1), is `levels`, and its
/// dual tree has twice that pathwidth and rooted pathwidth.
inline generated_graph lemma_7_13_graph(std::size_t levels) {
    enum : std::size_t { u, v, a4, a3, a2, a1, b4, b3, b2, b1, c1, c2, c3 };
    return detail::generate::nested_family<generated_graph>({{{u, v},
                                                              {u, a4},
                                                              {u, a3},
                                                              {u, a2},
                                                              {v, a4},
                                                              {v, b4},
                                                              {v, b3},
                                                              {v, b2},
                                                              {b4, a4},
                                                              {b4, c1},
                                                              {b4, c2}},
                                                             {{a1, a2},
                                                              {a2, a3},
                                                              {a3, a4},
                                                              {b1, b2},
                                                              {b2, b3},
                                                              {b3, b4},
                                                              {a4, c1},
                                                              {c1, c2},
                                                              {c2, c3}}},
                                                            levels);
}

/// A triangulation of the polygon 0, 1, ..., n - 1; all are equally likely. O(n). This and the
/// other random generators give the same graph for the same engine state on every platform.
template <typename Engine>
generated_graph uniform_triangulation(std::size_t n, Engine& engine) {
    if (n < 2) return {n, {}};
    return {n, detail::generate::decode_triangulation(detail::generate::random_subset(
                   n - 1, detail::generate::checked_edge_count(n), engine))};
}

/// A uniform choice of `m` edges of a uniform triangulation. Throws `impossible_graph` if no
/// outerplanar graph on `n` vertices has that many.
template <typename Engine>
generated_graph random_outerplanar_graph(std::size_t n, std::size_t m, Engine& engine) {
    detail::generate::require_edge_count(n, m, 0);
    generated_graph result = boost_outerplanar::uniform_triangulation(n, engine);
    detail::generate::keep_random_edges(result.edges, 0, m, engine);
    return result;
}

/// A random spanning tree of a uniform triangulation, with a uniform choice of its other edges
/// that makes `m` in all. Throws `impossible_graph` if `m` is too small or too large for that.
template <typename Engine>
generated_graph random_connected_outerplanar_graph(std::size_t n, std::size_t m, Engine& engine) {
    const std::size_t tree_size = std::max<std::size_t>(n, 1) - 1;
    detail::generate::require_edge_count(n, m, tree_size);
    generated_graph result = boost_outerplanar::uniform_triangulation(n, engine);
    // The tree takes the first edge, and one of the two by which each other vertex was attached.
    for (std::size_t i = 1; i < tree_size; ++i)
        std::swap(
            result.edges[i],
            result.edges[2 * i - 1 +
                         static_cast<std::size_t>(detail::generate::uniform_below(2, engine))]);
    detail::generate::keep_random_edges(result.edges, tree_size, m, engine);
    return result;
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_GENERATORS_HPP
