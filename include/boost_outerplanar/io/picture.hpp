// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_PICTURE_HPP
#define BOOST_OUTERPLANAR_IO_PICTURE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/copy_drawing.hpp>
#include <boost_outerplanar/detail/bgl/copy_embedding.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/io/write/compose.hpp>
#include <boost_outerplanar/detail/io/write/copy_values.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/io/types/umbrella_steps.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar {

/// A copy of a graph and its drawing, which `write_svg` and the other writers take. It is made by
/// one of the functions below. In each setter, `g` is the graph that the picture was made of; if
/// its size differs, the setter throws `invalid_drawing`. A value is UTF-8 text or anything that
/// `<<` prints.
class picture {
public:
    /// The picture of the empty graph.
    picture() = default;

    /// Gives the vertices other ids than their indices. They should be distinct.
    template <typename Graph, typename NameMap>
    picture& set_names(const Graph& g, NameMap name_map) {
        BOOST_OUTERPLANAR_ASSERT_INPUT(name_map, detail::vertex_t<Graph>, detail::any_value,
                                       "vertex to a text");
        content_.names = detail::io::write::copy_texts(content_, g, name_map);
        content_.name_is_number.assign(
            content_.names.size(), detail::io::write::is_whole_number<detail::value_t<NameMap>>);
        return *this;
    }

    /// Shows these texts in place of the names. They may repeat, and may have several lines.
    template <typename Graph, typename LabelMap>
    picture& set_labels(const Graph& g, LabelMap label_map) {
        BOOST_OUTERPLANAR_ASSERT_INPUT(label_map, detail::vertex_t<Graph>, detail::any_value,
                                       "vertex to a text");
        content_.labels = detail::io::write::copy_texts(content_, g, label_map);
        return *this;
    }

    template <typename Graph, typename LabelMap>
    picture& set_edge_labels(const Graph& g, LabelMap label_map) {
        return set_edge_attribute(g, "label", label_map);
    }

    /// Gives each vertex an attribute, or with an empty text none. DOT, GraphML and JSON hold it.
    /// The picture follows Graphviz's `shape`, `color`, `fillcolor`, `style` and some others.
    template <typename Graph, typename ValueMap>
    picture& set_vertex_attribute(const Graph& g, const std::string& name, ValueMap value_map) {
        BOOST_OUTERPLANAR_ASSERT_INPUT(value_map, detail::vertex_t<Graph>, detail::any_value,
                                       "vertex to a value");
        detail::io::write::require_count(vertices(g), content_.graph.vertex_count, "vertices");
        detail::io::write::copy_attribute(vertices(g), name, value_map, content_.of_vertex);
        return *this;
    }

    /// The same for edges, with `label`, `color`, `style`, `dir` and some others.
    template <typename Graph, typename ValueMap>
    picture& set_edge_attribute(const Graph& g, const std::string& name, ValueMap value_map) {
        BOOST_OUTERPLANAR_ASSERT_INPUT(value_map, detail::edge_t<Graph>, detail::any_value,
                                       "edge to a value");
        detail::io::write::require_count(edges(g), content_.graph.edge_count(), "edges");
        detail::io::write::copy_attribute(edges(g), name, value_map, content_.of_edge);
        return *this;
    }

    /// The same for the graph, whose `label` is shown below it.
    template <typename Value>
    picture& set_graph_attribute(std::string name, const Value& value) {
        detail::io::write::set_attribute(content_.of_graph,
                                         detail::io::write::to_attribute(std::move(name), value));
        return *this;
    }

    /// Whether edges have arrowheads. At first, whether the graph's type is directed.
    picture& set_directed(bool is_directed) {
        content_.is_directed = is_directed;
        return *this;
    }

    /// Tells that the drawing has this embedding, clockwise with y downwards. JSON then holds it,
    /// parallel edges are in its order, and no picture is its mirror image. Throws
    /// `foreign_embedding`.
    template <typename Graph, typename Embedding>
    picture& set_embedding(const Graph& g, Embedding embedding) {
        detail::io::write::require_count(vertices(g), content_.graph.vertex_count, "vertices");
        detail::io::write::require_count(edges(g), content_.graph.edge_count(), "edges");
        content_.clockwise = detail::copy_embedding(g, embedding, content_);
        return *this;
    }

    /// Gives a drawing on layers half a turn, if more arrows then point down. Its coordinates
    /// change.
    picture& turn_arrows_down() {
        detail::io::write::turn_arrows_down(content_);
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

    /// What the files call the kind of drawing, such as "monotone".
    picture& set_style(std::string style) {
        content_.style = std::move(style);
        return *this;
    }

    /// Stores a number or a `bool` that is known of the drawing, such as its "height". Throws
    /// `invalid_drawing` for any other value.
    template <typename Value>
    picture& set_fact(std::string key, const Value& value) {
        detail::io::write::set_fact(content_,
                                    detail::io::write::to_attribute(std::move(key), value));
        return *this;
    }

    /// Stores the areas that the rectangles were given.
    template <typename Graph, typename WeightMap>
    picture& set_weights(const Graph& g, WeightMap weight_map) {
        content_.weights = detail::io::write::copy_weights(content_, g, weight_map);
        return *this;
    }

    /// Shows a spanning tree in bold. The parent of a root is itself.
    template <typename Graph, typename ParentMap>
    picture& set_tree(const Graph& g, ParentMap parent_map) {
        content_.is_tree_edge = detail::io::write::copy_tree(content_, g, parent_map);
        return *this;
    }

    /// Shows how the umbrella method went about the graph. Throws `invalid_drawing`.
    picture& set_umbrellas(umbrella_steps steps) {
        detail::io::write::require_umbrellas(content_, steps);
        content_.umbrellas = std::move(steps);
        return *this;
    }

    /// One line for each value of an attribute that the picture cannot follow, and ignores.
    std::vector<std::string> warnings() const { return detail::io::write::look_warnings(content_); }

    /// How many vertices are too close to another, or too thin, to be told apart on the page.
    std::size_t crowded_vertices() const { return detail::io::write::count_crowded(content_); }

    /// For a drawing of points: the coordinates of the `v`th vertex, as JSON has them.
    point<std::string> position(std::size_t v) const {
        return {content_.x.text(v), content_.y.text(v)};
    }

    /// The same for the bends of the `e`th edge.
    std::vector<point<std::string>> bends(std::size_t e) const {
        std::vector<point<std::string>> result;
        for (std::size_t i = content_.route_start[e]; i < content_.route_start[e + 1]; ++i)
            result.push_back(position(i));
        return result;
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
    return picture(detail::io::write::drawn_as(
        "visibility", g, detail::copy_bars(g, layer_map, span_map, column_map, index)));
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
picture visibility_picture(const Graph& g, LayerMap layer_map, SpanMap span_map,
                           ColumnMap column_map) {
    return boost_outerplanar::visibility_picture(g, layer_map, span_map, column_map,
                                                 get(boost::vertex_index, g));
}

/// Points on layers, as from `polyline_drawing` or `straight_line_drawing`. y grows downwards, and
/// the points move apart to suit the labels.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
picture polyline_picture(const Graph& g, PointMap point_map, BendsMap bends_map,
                         VertexIndexMap index) {
    return picture(detail::io::write::drawn_as(
        detail::is_dummy<BendsMap> ? "straight" : "polyline", g,
        detail::copy_points(detail::page::grid_kind::on_layers, g, point_map, bends_map, index)));
}

/// With a bends map, the same. With a vertex index map, the edges are straight.
template <typename Graph, typename PointMap, typename BendsOrIndexMap>
picture polyline_picture(const Graph& g, PointMap point_map, BendsOrIndexMap bends_or_index) {
    if constexpr (detail::is_bends_map<BendsOrIndexMap>) {
        return boost_outerplanar::polyline_picture(g, point_map, bends_or_index,
                                                   get(boost::vertex_index, g));
    } else {
        return boost_outerplanar::polyline_picture(g, point_map, boost::dummy_property_map(),
                                                   bends_or_index);
    }
}

template <typename Graph, typename PointMap>
picture polyline_picture(const Graph& g, PointMap point_map) {
    return boost_outerplanar::polyline_picture(g, point_map, get(boost::vertex_index, g));
}

/// Points anywhere, as from `monotone_drawing` or `uniform_length_drawing`. Both axes have one
/// scale, so lengths and angles are true. y grows upwards, and after `set_embedding` downwards.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
picture point_picture(const Graph& g, PointMap point_map, BendsMap bends_map,
                      VertexIndexMap index) {
    return picture(detail::io::write::drawn_as(
        "points", g,
        detail::copy_points(detail::page::grid_kind::to_scale, g, point_map, bends_map, index)));
}

/// With a bends map, the same. With a vertex index map, the edges are straight.
template <typename Graph, typename PointMap, typename BendsOrIndexMap>
picture point_picture(const Graph& g, PointMap point_map, BendsOrIndexMap bends_or_index) {
    if constexpr (detail::is_bends_map<BendsOrIndexMap>) {
        return boost_outerplanar::point_picture(g, point_map, bends_or_index,
                                                get(boost::vertex_index, g));
    } else {
        return boost_outerplanar::point_picture(g, point_map, boost::dummy_property_map(),
                                                bends_or_index);
    }
}

template <typename Graph, typename PointMap>
picture point_picture(const Graph& g, PointMap point_map) {
    return boost_outerplanar::point_picture(g, point_map, get(boost::vertex_index, g));
}

/// Rectangles in contact, as from `rectangle_representation`.
template <typename Graph, typename RectangleMap, typename VertexIndexMap>
picture rectangle_picture(const Graph& g, RectangleMap rectangle_map, VertexIndexMap index) {
    return picture(detail::io::write::drawn_as("rectangles", g,
                                               detail::copy_rectangles(g, rectangle_map, index)));
}

template <typename Graph, typename RectangleMap>
picture rectangle_picture(const Graph& g, RectangleMap rectangle_map) {
    return boost_outerplanar::rectangle_picture(g, rectangle_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_PICTURE_HPP
