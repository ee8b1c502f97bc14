// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_CHECK_SIZE_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_CHECK_SIZE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <string>

namespace boost_outerplanar::detail::graph {

/// Throws `graph_too_large` unless that many `things` can be numbered.
inline void check_size(std::size_t count, const char* things) {
    if (count <= size_limit) return;
    BOOST_THROW_EXCEPTION(graph_too_large("the graph has more than " + std::to_string(size_limit) +
                                          " " + things + ", the most that 32-bit indices allow"));
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_CHECK_SIZE_HPP
