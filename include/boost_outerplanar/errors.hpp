// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_ERRORS_HPP
#define BOOST_OUTERPLANAR_ERRORS_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <boost/config.hpp>  // exception.hpp uses it without including it
#include <boost/graph/exception.hpp>

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar {

/// An edge, named by the vertex indices of its ends.
using index_pair = std::pair<std::size_t, std::size_t>;

/// The graphs whose subdivisions rule out outerplanarity (K4, K2,3) or planarity (K5, K3,3).
enum class obstruction { none, k4, k23, k5, k33 };

/// "K4", "K2,3", "K5", "K3,3" or "none".
inline const char* to_string(obstruction kind) noexcept {
    switch (kind) {
        case obstruction::k4:
            return "K4";
        case obstruction::k23:
            return "K2,3";
        case obstruction::k5:
            return "K5";
        case obstruction::k33:
            return "K3,3";
        case obstruction::none:
            break;
    }
    return "none";
}

/// The graph contains a forbidden subdivision, whose edges the error carries.
class obstructed_graph : public boost::bad_graph {
public:
    obstruction kind() const noexcept { return kind_; }
    const std::vector<index_pair>& edges() const noexcept { return *edges_; }

protected:
    obstructed_graph(const std::string& property, obstruction kind, std::vector<index_pair> edges)
        : bad_graph("the graph is not " + property + ": it contains a subdivision of " +
                    to_string(kind)),
          kind_(kind),
          edges_(std::make_shared<const std::vector<index_pair>>(std::move(edges))) {}

private:
    obstruction kind_;
    std::shared_ptr<const std::vector<index_pair>> edges_;  // shared, so that a copy cannot throw
};

/// The graph contains a subdivision of K4 or K2,3.
struct not_outerplanar : obstructed_graph {
    not_outerplanar(obstruction kind, std::vector<index_pair> edges)
        : obstructed_graph("outerplanar", kind, std::move(edges)) {}
};

/// The graph contains a subdivision of K5 or K3,3.
struct not_planar : obstructed_graph {
    not_planar(obstruction kind, std::vector<index_pair> edges)
        : obstructed_graph("planar", kind, std::move(edges)) {}
};

/// The call needs a maximal outerplanar graph, and this one has room for more edges.
struct not_maximal_outerplanar : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The call needs a tree or forest, and the graph has a cycle.
struct not_a_forest : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The call needs a connected graph.
struct disconnected_graph : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The base of the two ways in which an embedding can be wrong. By itself: it is to be kept, and
/// the style cannot show it.
struct invalid_embedding : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The embedding does not list, at each vertex, exactly the edges that the graph has there.
struct foreign_embedding : invalid_embedding {
    using invalid_embedding::invalid_embedding;
};

/// The embedding lists the right edges, in an order that no drawing without crossings has.
struct non_planar_embedding : invalid_embedding {
    using invalid_embedding::invalid_embedding;
};

/// The root edge is a chord, a loop, or no edge of the graph.
struct invalid_root_edge : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The two vertices that are to name the outer face are not joined by an edge.
struct invalid_outer_face : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The root is no vertex of the graph.
struct invalid_root_vertex : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The vertex index map gives two vertices the same index.
struct invalid_vertex_index : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The maps passed in do not hold a sound drawing of the graph.
struct invalid_drawing : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// Two things in the caller's drawing have a point in common: two vertices, a vertex and an edge,
/// or two edges, which may be the same.
class non_planar_drawing : public invalid_drawing {
public:
    non_planar_drawing(const std::string& message, std::vector<std::size_t> vertices,
                       std::vector<index_pair> edges)
        : invalid_drawing(message),
          vertices_(std::make_shared<const std::vector<std::size_t>>(std::move(vertices))),
          edges_(std::make_shared<const std::vector<index_pair>>(std::move(edges))) {}

    const std::vector<std::size_t>& vertices() const noexcept { return *vertices_; }
    const std::vector<index_pair>& edges() const noexcept { return *edges_; }

private:
    std::shared_ptr<const std::vector<std::size_t>> vertices_;
    std::shared_ptr<const std::vector<index_pair>> edges_;
};

/// A generator was asked for a graph that does not exist.
struct impossible_graph : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// The graph has more vertices or edges than the library's 32-bit indices can number.
struct graph_too_large : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// A result does not fit the value type of the map that is to receive it.
struct coordinate_overflow : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// A number among the caller's limits is out of its range.
struct invalid_limits : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// A size for the page is negative or not finite, or a gap is not positive and finite.
struct invalid_size : boost::bad_graph {
    using bad_graph::bad_graph;
};

/// What a caller can limit in a drawing. `grid` stands for the width and the height together.
enum class drawing_limit { bends, width, height, grid };

/// "bends", "width", "height" or "grid".
inline const char* to_string(drawing_limit limit) noexcept {
    if (limit == drawing_limit::bends) return "bends";
    if (limit == drawing_limit::width) return "width";
    return limit == drawing_limit::height ? "height" : "grid";
}

/// No drawing was found within the caller's limits. The error names the one that was in the way.
class limit_exceeded : public boost::bad_graph {
public:
    limit_exceeded(drawing_limit limit, const std::string& message)
        : bad_graph(message), limit_(limit) {}

    drawing_limit limit() const noexcept { return limit_; }

private:
    drawing_limit limit_;
};

/// The base of the errors that concern one vertex, which they name by its index.
class bad_vertex : public boost::bad_graph {
public:
    bad_vertex(std::size_t vertex, const std::string& message)
        : bad_graph(message), vertex_(vertex) {}

    std::size_t vertex() const noexcept { return vertex_; }

private:
    std::size_t vertex_;
};

/// The weight of a vertex is zero, negative, missing or not finite.
struct invalid_weight : bad_vertex {
    using bad_vertex::bad_vertex;
};

/// The coordinate type has too few digits to give a vertex the right area and contacts.
struct precision_exhausted : bad_vertex {
    using bad_vertex::bad_vertex;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_ERRORS_HPP
