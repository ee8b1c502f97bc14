// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_PICTURE_HPP
#define BOOST_OUTERPLANAR_IO_PICTURE_HPP

#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/io/write/copy_drawing.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>

#include <string>
#include <utility>

namespace boost_outerplanar {

/// A copy of a graph and its drawing, which `write_svg` and the other writers take. It is made by
/// one of the functions below. Loops are left out, and of parallel edges the first stands for all.
class picture {
public:
    /// The picture of the empty graph.
    picture() = default;

    /// Gives the vertices other ids than their indices. They should be distinct. `g` is the graph
    /// that the picture was made of, and the values are UTF-8 text or anything that `<<` prints.
    template <typename Graph, typename NameMap>
    picture& set_names(const Graph& g, NameMap name_map) {
        content_.names = detail::io::write::copy_texts(content_, g, name_map);
        content_.name_is_number.assign(
            content_.names.size(), detail::io::write::is_whole_number<detail::value_t<NameMap>>);
        return *this;
    }

    /// Shows these texts in place of the names. They may repeat, and may have several lines.
    template <typename Graph, typename LabelMap>
    picture& set_labels(const Graph& g, LabelMap label_map) {
        content_.labels = detail::io::write::copy_texts(content_, g, label_map);
        return *this;
    }

    /// The name of the whole graph. It is stored in the file, and not shown.
    picture& set_title(std::string title) {
        content_.title = std::move(title);
        return *this;
    }

    /// In pixels. SVG and TikZ continue a long, flat drawing on further rows, as a score does, to
    /// keep to about this width. With 0 they never do.
    picture& set_page_width(double width) {
        content_.page_width = width;
        return *this;
    }

    // The rest is for the library's own use.
    explicit picture(detail::io::write::drawn_graph content) : content_(std::move(content)) {}
    detail::io::write::drawn_graph& content() { return content_; }
    const detail::io::write::drawn_graph& content() const { return content_; }

private:
    detail::io::write::drawn_graph content_;
};

/// A flat visibility representation, from the maps that `layered_drawing` and its kin fill.
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap>
picture visibility_picture(const Graph& g, LayerMap layer_map, SpanMap span_map,
                           ColumnMap column_map, VertexIndexMap index) {
    return picture(detail::io::write::copy_bars(g, layer_map, span_map, column_map, index));
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
picture visibility_picture(const Graph& g, LayerMap layer_map, SpanMap span_map,
                           ColumnMap column_map) {
    return boost_outerplanar::visibility_picture(g, layer_map, span_map, column_map,
                                                 get(boost::vertex_index, g));
}

/// Points on layers, as from `polyline_drawing` or `straight_line_drawing`. y grows downwards, and
/// each axis is stretched to suit the labels.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
picture polyline_picture(const Graph& g, PointMap point_map, BendsMap bends_map,
                         VertexIndexMap index) {
    return picture(detail::io::write::copy_points(detail::io::write::geometry::on_layers, g,
                                                  point_map, bends_map, index));
}

/// With a bends map, the same. With a vertex index map, the edges are straight.
template <typename Graph, typename PointMap, typename BendsOrIndexMap>
picture polyline_picture(const Graph& g, PointMap point_map, BendsOrIndexMap bends_or_index) {
    return picture(detail::io::write::copy_points(detail::io::write::geometry::on_layers, g,
                                                  point_map, bends_or_index));
}

template <typename Graph, typename PointMap>
picture polyline_picture(const Graph& g, PointMap point_map) {
    return boost_outerplanar::polyline_picture(g, point_map, get(boost::vertex_index, g));
}

/// Points anywhere, as from `monotone_drawing` or `uniform_length_drawing`. y grows upwards, and
/// both axes have one scale, so lengths and angles are true.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
picture point_picture(const Graph& g, PointMap point_map, BendsMap bends_map,
                      VertexIndexMap index) {
    return picture(detail::io::write::copy_points(detail::io::write::geometry::to_scale, g,
                                                  point_map, bends_map, index));
}

/// With a bends map, the same. With a vertex index map, the edges are straight.
template <typename Graph, typename PointMap, typename BendsOrIndexMap>
picture point_picture(const Graph& g, PointMap point_map, BendsOrIndexMap bends_or_index) {
    return picture(detail::io::write::copy_points(detail::io::write::geometry::to_scale, g,
                                                  point_map, bends_or_index));
}

template <typename Graph, typename PointMap>
picture point_picture(const Graph& g, PointMap point_map) {
    return boost_outerplanar::point_picture(g, point_map, get(boost::vertex_index, g));
}

/// Rectangles in contact, as from `rectangle_representation`.
template <typename Graph, typename RectangleMap, typename VertexIndexMap>
picture rectangle_picture(const Graph& g, RectangleMap rectangle_map, VertexIndexMap index) {
    return picture(detail::io::write::copy_rectangles(g, rectangle_map, index));
}

template <typename Graph, typename RectangleMap>
picture rectangle_picture(const Graph& g, RectangleMap rectangle_map) {
    return boost_outerplanar::rectangle_picture(g, rectangle_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_IO_PICTURE_HPP
