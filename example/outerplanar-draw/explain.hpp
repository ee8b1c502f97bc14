// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_EXPLAIN_HPP
#define BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_EXPLAIN_HPP

// The library names vertices by their indices. These messages use the names in the user's file.

#include <boost_outerplanar/io/graph_document.hpp>

#include <boost/graph/exception.hpp>

#include <cstddef>
#include <string>

namespace outerplanar_draw {

/// In quotes, unless it is a single word.
std::string vertex_name(const boost_outerplanar::graph_document& g, std::size_t v);

/// "the edge a - b".
std::string edge_name(const boost_outerplanar::graph_document& g, std::size_t u, std::size_t v);

/// What an error that a call on `g` has thrown means.
std::string explain(const boost::bad_graph& error, const boost_outerplanar::graph_document& g);

}  // namespace outerplanar_draw

#endif  // BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_EXPLAIN_HPP
