// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_WRITE_JSON_HPP
#define BOOST_OUTERPLANAR_IO_WRITE_JSON_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/write/json.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <cstdint>
#include <ostream>
#include <string>

namespace boost_outerplanar {

/// Writes one line of node-link JSON, in the drawing's own coordinates. Integers are written in
/// full, however large.
inline void write_json(std::ostream& out, const picture& drawing) {
    detail::io::write::json_writer(out, drawing.content()).write_drawing();
}

/// Writes a drawing of points as the Graph Drawing Contest wants it: the simple graph, and the
/// limits. Those are the largest x, the largest y and the most bends, and are not checked.
inline void write_contest_json(std::ostream& out, const picture& drawing, std::uint64_t width,
                               std::uint64_t height, std::uint64_t bends) {
    detail::io::write::json_writer(out, drawing.content())
        .write_bare({{"width", std::to_string(width)},
                     {"height", std::to_string(height)},
                     {"bends", std::to_string(bends)}});
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_WRITE_JSON_HPP
