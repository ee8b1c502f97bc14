// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_SUBDIVISION_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_SUBDIVISION_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

namespace boost_outerplanar::detail::graph {

/// The edges of a forbidden subdivision.
struct subdivision {
    obstruction kind = obstruction::none;
    vector<id> edges;
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_SUBDIVISION_HPP
