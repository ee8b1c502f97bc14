// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_WRITE_JSON_HPP
#define BOOST_OUTERPLANAR_IO_WRITE_JSON_HPP

#include <boost_outerplanar/detail/io/write/json.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <ostream>

namespace boost_outerplanar {

/// Writes one line of node-link JSON, in the drawing's own coordinates. Integers are written in
/// full, however large.
inline void write_json(std::ostream& out, const picture& drawing) {
    detail::io::write::json_writer(out, drawing.content()).write_drawing();
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_IO_WRITE_JSON_HPP
