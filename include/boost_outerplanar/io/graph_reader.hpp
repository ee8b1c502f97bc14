// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_GRAPH_READER_HPP
#define BOOST_OUTERPLANAR_IO_GRAPH_READER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/read/any/source.hpp>
#include <boost_outerplanar/io/basic_graph_reader.hpp>

#include <filesystem>
#include <istream>
#include <optional>
#include <string_view>

namespace boost_outerplanar {

/// Reads any `input_format`, and finds out which it is.
using graph_reader = basic_graph_reader<detail::io::read::any::source>;

/// The one graph of a file. Throws `read_error`, also if there is none or a second.
inline graph_document read_graph(const std::filesystem::path& path,
                                 const read_options& options = {}) {
    return graph_reader(path, options).only();
}

/// The same for a stream.
inline graph_document read_graph(std::istream& in, const read_options& options = {}) {
    return graph_reader(in, options).only();
}

/// The format with that name or extension, in any case: "DOT", "gv", ".csv", "edge-list".
inline std::optional<input_format> input_format_named(std::string_view name) {
    return detail::io::read::any::find_format(name);
}

/// The encoding with that name, in any case: "UTF-8", "latin1", "windows-1252", "utf-16le".
inline std::optional<text_encoding> text_encoding_named(std::string_view name) {
    return detail::io::read::find_encoding(name);
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_GRAPH_READER_HPP
