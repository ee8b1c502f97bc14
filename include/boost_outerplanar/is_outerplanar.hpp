// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IS_OUTERPLANAR_HPP
#define BOOST_OUTERPLANAR_IS_OUTERPLANAR_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/graph/outer/peel.hpp>

namespace boost_outerplanar {

/// Whether `g` has a drawing without crossings in which all vertices lie on the outer face.
/// Loops, parallel edges and directions make no difference. O(V + E).
template <typename Graph, typename VertexIndexMap>
bool is_outerplanar(const Graph& g, VertexIndexMap index) {
    return detail::outer::can_peel(detail::graph_copy(g, index).graph());
}

template <typename Graph>
bool is_outerplanar(const Graph& g) {
    return boost_outerplanar::is_outerplanar(g, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_IS_OUTERPLANAR_HPP
