// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_WRITE_TIKZ_HPP
#define BOOST_OUTERPLANAR_IO_WRITE_TIKZ_HPP

#include <boost_outerplanar/detail/io/write/compose.hpp>
#include <boost_outerplanar/detail/io/write/tikz.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <ostream>

namespace boost_outerplanar {

/// Writes a `tikzpicture` for LaTeX's `\input`. It looks like the SVG.
inline void write_tikz(std::ostream& out, const picture& drawing) {
    const detail::io::write::scene page = detail::io::write::compose(drawing.content());
    detail::io::write::tikz_writer(out, page).run();
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_IO_WRITE_TIKZ_HPP
