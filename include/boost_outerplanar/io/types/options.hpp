// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_TYPES_OPTIONS_HPP
#define BOOST_OUTERPLANAR_IO_TYPES_OPTIONS_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <cstddef>
#include <string>

namespace boost_outerplanar {

/// `graph6` covers sparse6 and digraph6 too, since each line shows which it is.
enum class input_format {
    automatic,
    dot,
    graphml,
    edge_list,
    graph6,
    json,
    gml,
    dimacs,
    planar_code,
    newick,
    dot_bracket
};

/// `latin1` is read as Windows-1252, which agrees with it on every printable character.
enum class text_encoding { automatic, utf8, latin1, utf16le, utf16be, utf32le, utf32be };

/// Whether the first row of an edge list names its columns.
enum class header_row { automatic, present, absent };

/// What one graph of a file may take. Beyond a limit, reading stops before the memory is allocated.
struct read_limits {
    std::size_t vertices = 10'000'000;
    std::size_t edges = 30'000'000;

    /// The text of the graph. With their defaults and escapes, its attributes may take as much
    /// again, beyond 16 bytes for each byte of text.
    std::size_t bytes = std::size_t{1} << 30;

    /// The depth of JSON values, XML elements, DOT subgraphs and GML lists.
    std::size_t nesting = 200;
};

/// One of the limits, such as `&read_limits::bytes`.
using read_limit = std::size_t read_limits::*;

struct read_options {
    /// By default the extension decides, and failing that the content.
    input_format format = input_format::automatic;

    /// By default the file's own marks decide. A byte-order mark overrules this option.
    text_encoding encoding = text_encoding::automatic;

    header_row header = header_row::automatic;
    read_limits limits;

    /// What errors call the input. By default that is the path, or "<input>" for a stream.
    std::string file_name;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_TYPES_OPTIONS_HPP
