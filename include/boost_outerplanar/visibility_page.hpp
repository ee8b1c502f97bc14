// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_VISIBILITY_PAGE_HPP
#define BOOST_OUTERPLANAR_VISIBILITY_PAGE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/copy_drawing.hpp>
#include <boost_outerplanar/detail/bgl/copy_embedding.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_layout.hpp>
#include <boost_outerplanar/detail/bgl/write_page.hpp>
#include <boost_outerplanar/page_geometry.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/property_map/property_map.hpp>

namespace boost_outerplanar {

/// Puts a flat visibility representation on a page, and returns the size of that. Each vertex gets
/// a box of its own height and at least its own width, each edge a route from outline to outline,
/// and each label a box beside its edge. Nothing meets, loops and parallel edges included. O(k log
/// k). Throws `invalid_size`, `invalid_drawing` or `coordinate_overflow`.
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap, typename SizeMap,
          typename LabelSizeMap, typename BoxMap, typename RouteMap, typename LabelBoxMap,
          typename VertexIndexMap>
page_size visibility_page(const Graph& g, LayerMap layer_map, SpanMap span_map,
                          ColumnMap column_map, SizeMap size_map, LabelSizeMap label_size_map,
                          const page_gaps& gaps, BoxMap box_map, RouteMap route_map,
                          LabelBoxMap label_box_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::require_layout(copy, layer_map, span_map, column_map);
    const auto drawing = detail::copy_bars(g, layer_map, span_map, column_map, index);
    const auto sizes = detail::read_sizes(g, drawing, size_map, label_size_map, gaps);
    return detail::write_page(g, drawing, sizes, box_map, route_map, label_box_map);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap, typename SizeMap,
          typename LabelSizeMap, typename BoxMap, typename RouteMap, typename LabelBoxMap>
page_size visibility_page(const Graph& g, LayerMap layer_map, SpanMap span_map,
                          ColumnMap column_map, SizeMap size_map, LabelSizeMap label_size_map,
                          const page_gaps& gaps, BoxMap box_map, RouteMap route_map,
                          LabelBoxMap label_box_map) {
    return boost_outerplanar::visibility_page(g, layer_map, span_map, column_map, size_map,
                                              label_size_map, gaps, box_map, route_map,
                                              label_box_map, get(boost::vertex_index, g));
}

/// The same for edges without labels.
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap, typename SizeMap,
          typename BoxMap, typename RouteMap>
page_size visibility_page(const Graph& g, LayerMap layer_map, SpanMap span_map,
                          ColumnMap column_map, SizeMap size_map, const page_gaps& gaps,
                          BoxMap box_map, RouteMap route_map) {
    return boost_outerplanar::visibility_page(
        g, layer_map, span_map, column_map, size_map, boost::dummy_property_map(), gaps, box_map,
        route_map, boost::dummy_property_map(), get(boost::vertex_index, g));
}

/// The same, with parallel edges that share a route in the order of `embedding`, which the drawing
/// must have. Throws `foreign_embedding`.
template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename SizeMap, typename LabelSizeMap, typename BoxMap,
          typename RouteMap, typename LabelBoxMap, typename VertexIndexMap>
page_size visibility_page(const Graph& g, Embedding embedding, LayerMap layer_map, SpanMap span_map,
                          ColumnMap column_map, SizeMap size_map, LabelSizeMap label_size_map,
                          const page_gaps& gaps, BoxMap box_map, RouteMap route_map,
                          LabelBoxMap label_box_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::require_layout(copy, layer_map, span_map, column_map);
    auto drawing = detail::copy_bars(g, layer_map, span_map, column_map, index);
    drawing.clockwise = detail::copy_embedding(g, embedding, drawing);
    const auto sizes = detail::read_sizes(g, drawing, size_map, label_size_map, gaps);
    return detail::write_page(g, drawing, sizes, box_map, route_map, label_box_map);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename SizeMap, typename LabelSizeMap, typename BoxMap,
          typename RouteMap, typename LabelBoxMap>
page_size visibility_page(const Graph& g, Embedding embedding, LayerMap layer_map, SpanMap span_map,
                          ColumnMap column_map, SizeMap size_map, LabelSizeMap label_size_map,
                          const page_gaps& gaps, BoxMap box_map, RouteMap route_map,
                          LabelBoxMap label_box_map) {
    return boost_outerplanar::visibility_page(g, embedding, layer_map, span_map, column_map,
                                              size_map, label_size_map, gaps, box_map, route_map,
                                              label_box_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_VISIBILITY_PAGE_HPP
