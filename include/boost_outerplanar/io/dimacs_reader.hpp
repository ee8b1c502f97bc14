// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_DIMACS_READER_HPP
#define BOOST_OUTERPLANAR_IO_DIMACS_READER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/read/dimacs/source.hpp>
#include <boost_outerplanar/io/basic_graph_reader.hpp>

namespace boost_outerplanar {

/// Reads a graph in a DIMACS format, numbered from 0 or from 1.
using dimacs_reader = basic_graph_reader<detail::io::read::dimacs::source>;

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_DIMACS_READER_HPP
