// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_GRAPH6_READER_HPP
#define BOOST_OUTERPLANAR_IO_GRAPH6_READER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/read/graph6/source.hpp>
#include <boost_outerplanar/io/basic_graph_reader.hpp>

namespace boost_outerplanar {

/// Reads graph6, sparse6 and digraph6, a line at a time. Needs no compiled library.
using graph6_reader = basic_graph_reader<detail::io::read::graph6::source>;

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_GRAPH6_READER_HPP
