// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_EDGE_LIST_READER_HPP
#define BOOST_OUTERPLANAR_IO_EDGE_LIST_READER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/read/edge_list/source.hpp>
#include <boost_outerplanar/io/basic_graph_reader.hpp>

namespace boost_outerplanar {

/// Reads a table with an edge on each row. Needs no compiled library.
using edge_list_reader = basic_graph_reader<detail::io::read::edge_list::source>;

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_EDGE_LIST_READER_HPP
