// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_CONTEST_HPP
#define BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_CONTEST_HPP

// The rules of the Graph Drawing Contest.

#include "options.hpp"

#include <boost_outerplanar/io/graph_document.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <cstddef>
#include <ostream>

namespace outerplanar_draw {

/// The limits on a drawing of `g`: from the options, else from its file, else the contest's own if
/// the input or the output is in the contest's format.
bo::contest_limits limits_for(const bo::graph_document& g, const options& wanted);

/// Throws a `boost::bad_graph` if the picture of `g` breaks one of its limits.
void require_within_limits(const bo::graph_document& g, const options& wanted,
                           const bo::picture& picture);

/// How many edges of `g` the contest's format has no room for.
std::size_t loops_and_repeats(const bo::graph_document& g);

/// Writes the contest's JSON, which states the limits in place of the sizes.
void write_entry(std::ostream& out, const bo::picture& picture, const bo::contest_limits& limits);

/// The edge-length ratio of the drawing in the file of `g`. Throws a `boost::bad_graph` that says
/// which rule it breaks, if any.
double score(const bo::graph_document& g, const options& wanted);

}  // namespace outerplanar_draw

#endif  // BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_CONTEST_HPP
