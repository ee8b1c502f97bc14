// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_TYPES_DOCUMENT_HPP
#define BOOST_OUTERPLANAR_IO_TYPES_DOCUMENT_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/io/types/attribute.hpp>
#include <boost_outerplanar/io/types/options.hpp>
#include <boost_outerplanar/outer_face.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// What the readers return. All text is valid UTF-8, with the escapes of its format resolved.

namespace boost_outerplanar {

/// A point whose coordinates are JSON numbers of any length. A whole number is in plain digits,
/// even if the file had 3.0 or 1e3.
using document_point = point<std::string>;

struct document_vertex {
    /// The id in the file. No two vertices share one.
    std::string name;

    /// Whether the id was a number and not a text. Then `name` is a valid JSON number.
    bool name_is_number = false;

    attribute_list attributes;

    /// From `x` and `y` in JSON, and from the graphics of yEd and GML. y grows downwards.
    /// `drawing_of` also finds the positions that are attributes, such as DOT's `pos`.
    std::optional<document_point> position;

    /// DOT's `label` with its escapes or markup, where that is not the text shown.
    attribute_list as_written;

    /// The text to show: the attribute `label`, or else the attribute `name`, or else the id.
    const std::string& label() const {
        const attribute* found = attributes.find("label");
        if (found == nullptr) found = attributes.find("name");
        return found != nullptr ? found->value : name;
    }
};

struct document_edge {
    attribute_list attributes;

    /// In the order from source to target, and from the same places as a vertex's `position`.
    std::vector<document_point> bends;

    /// DOT's `label` as for a vertex, and the edge's `id` in GraphML.
    attribute_list as_written{};

    /// Empty unless the edge differs in this from its graph.
    std::optional<bool> directed{};
};

/// The limits that a file of the Graph Drawing Contest sets to a drawing. Each is empty unless the
/// file states it.
struct contest_limits {
    std::optional<std::uint64_t> width;   ///< the largest x
    std::optional<std::uint64_t> height;  ///< the largest y
    std::optional<std::uint64_t> bends;   ///< the most bends on one edge
};

struct document_info {
    std::string name;  ///< the graph's own name, often empty
    attribute_list attributes;
    contest_limits limits;

    /// Whether the file called the graph directed. Each edge keeps its source and target anyway.
    bool directed = false;

    /// The line on which the graph begins, from 1.
    std::size_t line = 0;

    /// What the reader had to assume, each as "file:line: text". Show these to the user.
    std::vector<std::string> warnings;

    /// The format that the graph was read from.
    input_format format = input_format::automatic;

    /// Whether it was JSON with a `format_version`, as `write_json` writes it.
    bool is_own_json = false;

    /// Whether DOT called the graph strict.
    bool strict = false;

    /// Whether the file put vertices into clusters or nested graphs, which are not kept.
    bool has_clusters = false;

    /// DOT's `label` as for a vertex.
    attribute_list as_written;

    /// For each vertex, the indices of its edges in clockwise order, without loops. It is empty
    /// where that is the order of the edges in the file. Use it through `embedding_of`.
    std::vector<std::vector<std::size_t>> clockwise_edges;

    /// Empty unless the file implies one.
    std::optional<boost_outerplanar::outer_face<std::size_t>> outer_face;
};

/// A graph with all that its file said about it: `g[v]`, `g[e]` and `g[boost::graph_bundle]`.
/// Vertices and edges come in the order of the file, loops and parallel edges included, and
/// `edge_index` numbers the edges from 0.
using graph_document =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, document_vertex,
                          boost::property<boost::edge_index_t, std::size_t, document_edge>,
                          document_info>;

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_TYPES_DOCUMENT_HPP
