// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The styles that keep each vertex on a layer.

#include "draw.hpp"

#include <boost_outerplanar/embedded_pathwidth_drawing.hpp>
#include <boost_outerplanar/polyline_drawing.hpp>
#include <boost_outerplanar/small_area_drawing.hpp>
#include <boost_outerplanar/straight_line_drawing.hpp>

#include <boost/multiprecision/cpp_int.hpp>

namespace outerplanar_draw {
namespace {

using boost::multiprecision::cpp_int;

/// `width` stands apart because straight lines can take any number of columns.
drawing on_layers(bo::picture picture, const bo::drawing_result& layers, const cpp_int& width) {
    drawing result(std::move(picture), layers.outerplanar);
    result.picture.set_fact("height", layers.height)
        .set_fact("width", width)
        .set_fact("lower_bound", layers.lower_bound);
    result.measured.layers = layers;
    std::string& remarks = result.measured.remarks;
    remarks += "height " + std::to_string(layers.height);
    if (layers.height == layers.lower_bound) remarks += " (the least possible)";
    remarks += ", lower bound " + std::to_string(layers.lower_bound) + ", width ";
    const std::string digits = width.str();
    remarks += digits.size() <= 20 ? digits : "of " + counted(digits.size(), "digit", "digits");
    return result;
}

drawing with_bars(const graph& g, layer_maps& maps) {
    return on_layers(
        bo::visibility_picture(g, maps.layers.data(), maps.spans.data(), edge_map(g, maps.columns)),
        maps.result, maps.result.width);
}

template <typename LayerMap>
drawing with_bends(const graph& g, LayerMap layers, layer_maps& maps) {
    route_maps routes(g);
    const auto bends = edge_map(g, routes.bends);
    const std::size_t width =
        bo::polyline_drawing(g, layers, maps.spans.data(), edge_map(g, maps.columns),
                             routes.points.data(), bends)
            .width;
    return on_layers(bo::polyline_picture(g, routes.points.data(), bends), maps.result, width);
}

template <typename LayerMap>
drawing with_straight_lines(const graph& g, LayerMap layers, layer_maps& maps) {
    std::vector<bo::point<cpp_int>> points(num_vertices(g));
    bo::straight_line_drawing(g, layers, maps.spans.data(), edge_map(g, maps.columns),
                              points.data());
    cpp_int width = 0;
    for (const auto& point : points) {
        if (point.x >= width) width = point.x + 1;
    }
    return on_layers(bo::polyline_picture(g, points.data()), maps.result, width);
}

}  // namespace

drawing draw_on_layers(const graph& g, layer_maps& maps, drawing_style style) {
    const auto with_points = [&](auto layers) {
        return style == drawing_style::polyline ? with_bends(g, layers, maps)
                                                : with_straight_lines(g, layers, maps);
    };
    drawing result = style == drawing_style::visibility ? with_bars(g, maps)
                     : maps.shows_kept_embedding
                         ? with_points(bo::keep_embedding(maps.layers.data()))
                         : with_points(maps.layers.data());
    for (const auto& [key, value] : maps.facts) result.picture.set_fact(key, value);
    return result;
}

drawing draw_kept_polylines(const graph& g, const wanted_embedding& embedding) {
    route_maps routes(g);
    const auto bends = edge_map(g, routes.bends);
    const auto layers = bo::polyline_drawing(g, embedding.kept(), routes.points.data(), bends);
    return on_layers(bo::polyline_picture(g, routes.points.data(), bends), layers, layers.width);
}

drawing draw_small_area(const graph& g) {
    std::vector<bo::point<>> points(num_vertices(g));
    const bo::drawing_result grid = bo::small_area_drawing(g, points.data());
    return on_layers(bo::polyline_picture(g, points.data()), grid, grid.width);
}

drawing draw_all_outside(const graph& g) {
    route_maps routes(g);
    const auto bends = edge_map(g, routes.bends);
    const auto layers = bo::embedded_pathwidth_drawing(g, routes.points.data(), bends);
    drawing result =
        on_layers(bo::polyline_picture(g, routes.points.data(), bends), layers, layers.width);
    result.picture.set_fact("pathwidth", layers.pathwidth);
    return result;
}

}  // namespace outerplanar_draw
