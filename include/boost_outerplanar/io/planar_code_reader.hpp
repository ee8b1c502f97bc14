// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_PLANAR_CODE_READER_HPP
#define BOOST_OUTERPLANAR_IO_PLANAR_CODE_READER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/read/planar_code/source.hpp>
#include <boost_outerplanar/io/basic_graph_reader.hpp>

namespace boost_outerplanar {

/// Reads plantri's planar_code. `embedding_of` gives the order that it lists.
using planar_code_reader = basic_graph_reader<detail::io::read::planar_code::source>;

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_PLANAR_CODE_READER_HPP
