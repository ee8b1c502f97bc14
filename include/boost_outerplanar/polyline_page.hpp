// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_POLYLINE_PAGE_HPP
#define BOOST_OUTERPLANAR_POLYLINE_PAGE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/copy_drawing.hpp>
#include <boost_outerplanar/detail/bgl/copy_embedding.hpp>
#include <boost_outerplanar/detail/bgl/write_page.hpp>
#include <boost_outerplanar/page_geometry.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/property_map/property_map.hpp>

namespace boost_outerplanar {

/// Puts a planar drawing of points on layers on a page, and returns the size of that. Each vertex
/// gets a box of its own size, each edge a route from outline to outline, and each label a box
/// beside its edge. Nothing meets, loops and parallel edges included; for that, edges may get more
/// bends. `bends_map` is a `dummy_property_map` if the grid has none. O(k log k). Throws
/// `invalid_size`, `invalid_drawing` or `coordinate_overflow`.
template <typename Graph, typename PointMap, typename BendsMap, typename SizeMap,
          typename LabelSizeMap, typename BoxMap, typename RouteMap, typename LabelBoxMap,
          typename VertexIndexMap>
page_size polyline_page(const Graph& g, PointMap point_map, BendsMap bends_map, SizeMap size_map,
                        LabelSizeMap label_size_map, const page_gaps& gaps, BoxMap box_map,
                        RouteMap route_map, LabelBoxMap label_box_map, VertexIndexMap index) {
    const auto drawing =
        detail::copy_points(detail::page::grid_kind::on_layers, g, point_map, bends_map, index);
    const auto sizes = detail::read_sizes(g, drawing, size_map, label_size_map, gaps);
    return detail::write_page(g, drawing, sizes, box_map, route_map, label_box_map);
}

template <typename Graph, typename PointMap, typename BendsMap, typename SizeMap,
          typename LabelSizeMap, typename BoxMap, typename RouteMap, typename LabelBoxMap>
page_size polyline_page(const Graph& g, PointMap point_map, BendsMap bends_map, SizeMap size_map,
                        LabelSizeMap label_size_map, const page_gaps& gaps, BoxMap box_map,
                        RouteMap route_map, LabelBoxMap label_box_map) {
    return boost_outerplanar::polyline_page(g, point_map, bends_map, size_map, label_size_map, gaps,
                                            box_map, route_map, label_box_map,
                                            get(boost::vertex_index, g));
}

/// The same for edges without labels.
template <typename Graph, typename PointMap, typename BendsMap, typename SizeMap, typename BoxMap,
          typename RouteMap>
page_size polyline_page(const Graph& g, PointMap point_map, BendsMap bends_map, SizeMap size_map,
                        const page_gaps& gaps, BoxMap box_map, RouteMap route_map) {
    return boost_outerplanar::polyline_page(
        g, point_map, bends_map, size_map, boost::dummy_property_map(), gaps, box_map, route_map,
        boost::dummy_property_map(), get(boost::vertex_index, g));
}

/// The same, with parallel edges that share a route in the order of `embedding`, which the drawing
/// must have. Throws `foreign_embedding`.
template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          typename SizeMap, typename LabelSizeMap, typename BoxMap, typename RouteMap,
          typename LabelBoxMap, typename VertexIndexMap>
page_size polyline_page(const Graph& g, Embedding embedding, PointMap point_map, BendsMap bends_map,
                        SizeMap size_map, LabelSizeMap label_size_map, const page_gaps& gaps,
                        BoxMap box_map, RouteMap route_map, LabelBoxMap label_box_map,
                        VertexIndexMap index) {
    auto drawing =
        detail::copy_points(detail::page::grid_kind::on_layers, g, point_map, bends_map, index);
    drawing.clockwise = detail::copy_embedding(g, embedding, drawing);
    const auto sizes = detail::read_sizes(g, drawing, size_map, label_size_map, gaps);
    return detail::write_page(g, drawing, sizes, box_map, route_map, label_box_map);
}

template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          typename SizeMap, typename LabelSizeMap, typename BoxMap, typename RouteMap,
          typename LabelBoxMap>
page_size polyline_page(const Graph& g, Embedding embedding, PointMap point_map, BendsMap bends_map,
                        SizeMap size_map, LabelSizeMap label_size_map, const page_gaps& gaps,
                        BoxMap box_map, RouteMap route_map, LabelBoxMap label_box_map) {
    return boost_outerplanar::polyline_page(g, embedding, point_map, bends_map, size_map,
                                            label_size_map, gaps, box_map, route_map, label_box_map,
                                            get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_POLYLINE_PAGE_HPP
