// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_DOT_BRACKET_READER_HPP
#define BOOST_OUTERPLANAR_IO_DOT_BRACKET_READER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/read/dot_bracket/source.hpp>
#include <boost_outerplanar/io/basic_graph_reader.hpp>

namespace boost_outerplanar {

/// Reads RNA in dot-bracket notation. `embedding_of` gives the order along its backbone.
using dot_bracket_reader = basic_graph_reader<detail::io::read::dot_bracket::source>;

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_DOT_BRACKET_READER_HPP
