// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_WRITE_DOT_HPP
#define BOOST_OUTERPLANAR_IO_WRITE_DOT_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/write/compose.hpp>
#include <boost_outerplanar/detail/io/write/dot.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <ostream>

namespace boost_outerplanar {

/// Writes DOT with the positions of all vertices and edges, which `neato -n2` renders.
inline void write_dot(std::ostream& out, const picture& drawing) {
    const detail::io::write::scene marks = detail::io::write::place_unwrapped(drawing.content());
    detail::io::write::dot_writer(out, drawing.content(), marks).run();
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_WRITE_DOT_HPP
