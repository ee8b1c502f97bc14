// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IS_VISIBILITY_DRAWING_HPP
#define BOOST_OUTERPLANAR_IS_VISIBILITY_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_layout.hpp>

namespace boost_outerplanar {

/// Whether the maps hold a flat visibility representation of `g`: vertices are disjoint horizontal
/// segments, and each edge is a vertical or horizontal segment that touches nothing but its ends.
/// Exact. O((V + E) log(V + E)).
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap>
bool is_visibility_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                           ColumnMap column_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    return !detail::read_layout(copy, layer_map, span_map, column_map).fault;
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
bool is_visibility_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                           ColumnMap column_map) {
    return boost_outerplanar::is_visibility_drawing(g, layer_map, span_map, column_map,
                                                    get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IS_VISIBILITY_DRAWING_HPP
