// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_WRITE_GRAPHML_HPP
#define BOOST_OUTERPLANAR_IO_WRITE_GRAPHML_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/write/compose.hpp>
#include <boost_outerplanar/detail/io/write/graphml.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <ostream>

namespace boost_outerplanar {

/// Writes GraphML with the positions and sizes of the vertices, and the routes of the edges.
inline void write_graphml(std::ostream& out, const picture& drawing) {
    const detail::io::write::scene marks = detail::io::write::place_unwrapped(drawing.content());
    detail::io::write::graphml_writer(out, drawing.content(), marks).run();
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_WRITE_GRAPHML_HPP
