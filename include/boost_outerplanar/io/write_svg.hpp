// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_WRITE_SVG_HPP
#define BOOST_OUTERPLANAR_IO_WRITE_SVG_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/write/compose.hpp>
#include <boost_outerplanar/detail/io/write/svg.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <ostream>

namespace boost_outerplanar {

/// Writes an SVG image with a clear background, legible on light and on dark pages.
inline void write_svg(std::ostream& out, const picture& drawing) {
    const detail::io::write::scene marks = detail::io::write::compose(drawing.content());
    detail::io::write::svg_writer(out, drawing.content(), marks).run();
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_WRITE_SVG_HPP
