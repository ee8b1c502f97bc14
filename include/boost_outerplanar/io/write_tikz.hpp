// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_WRITE_TIKZ_HPP
#define BOOST_OUTERPLANAR_IO_WRITE_TIKZ_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/write/compose.hpp>
#include <boost_outerplanar/detail/io/write/tikz.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <ostream>
#include <string>
#include <vector>

namespace boost_outerplanar {

/// Writes a `tikzpicture` for LaTeX's `\input`. It looks like the SVG.
inline void write_tikz(std::ostream& out, const picture& drawing) {
    const detail::io::write::scene marks = detail::io::write::compose(drawing.content());
    detail::io::write::tikz_writer(out, marks).run();
}

/// What pdfLaTeX may not take of that: a character, or the size. Each line names the remedy.
inline std::vector<std::string> tikz_warnings(const picture& drawing) {
    return detail::io::write::tex_warnings(detail::io::write::compose(drawing.content()));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_WRITE_TIKZ_HPP
