// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IS_OUTERPLANAR_HPP
#define BOOST_OUTERPLANAR_IS_OUTERPLANAR_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/core.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/outerplanarity.ipp>
#endif

namespace boost_outerplanar {

/// Whether `g` has a drawing without crossings in which all vertices lie on the outer face.
/// Loops, parallel edges and directions make no difference. O(V + E).
template <typename Graph, typename VertexIndexMap>
bool is_outerplanar(const Graph& g, VertexIndexMap index) {
    return detail::core::has_outer_order(detail::graph_copy(g, index).graph());
}

template <typename Graph>
bool is_outerplanar(const Graph& g) {
    return boost_outerplanar::is_outerplanar(g, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IS_OUTERPLANAR_HPP
