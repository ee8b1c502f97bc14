// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_NEWICK_READER_HPP
#define BOOST_OUTERPLANAR_IO_NEWICK_READER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/read/newick/source.hpp>
#include <boost_outerplanar/io/basic_graph_reader.hpp>

namespace boost_outerplanar {

/// Reads trees in Newick. `embedding_of` gives the order of their children.
using newick_reader = basic_graph_reader<detail::io::read::newick::source>;

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_NEWICK_READER_HPP
