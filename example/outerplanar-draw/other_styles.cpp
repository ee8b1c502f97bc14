// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The styles without layers.

#include "contest.hpp"
#include "draw.hpp"
#include "explain.hpp"

#include <boost_outerplanar/monotone_drawing.hpp>
#include <boost_outerplanar/rectangle_representation.hpp>
#include <boost_outerplanar/uniform_length_drawing.hpp>

#include <algorithm>

namespace outerplanar_draw {
namespace {

template <typename Result>
drawing on_grid(bo::picture picture, const Result& grid) {
    drawing result(std::move(picture), grid.outerplanar);
    result.picture.set_fact("height", grid.height).set_fact("width", grid.width);
    result.measured.remarks +=
        "height " + std::to_string(grid.height) + ", width " + std::to_string(grid.width);
    return result;
}

double weight_of(const graph& g, std::size_t v, const std::string& key) {
    const std::optional<double> weight = g[v].attributes.number(key);
    if (weight > 0) return *weight;
    const bo::attribute* const given = g[v].attributes.find(key);
    const std::string vertex = "vertex " + vertex_name(g, v);
    if (given == nullptr)
        throw boost::bad_graph(vertex + " has no attribute " + key + " to give its weight");
    throw boost::bad_graph(vertex + " has the " + key + " \"" + given->value +
                           "\", and a weight must be a positive, finite number");
}

/// The library counts rows and columns, where the contest names the largest coordinate.
std::size_t grid_lines(std::optional<std::uint64_t> largest) {
    constexpr std::size_t unlimited = bo::uniform_length_limits::unlimited;
    return largest && *largest < unlimited ? static_cast<std::size_t>(*largest) + 1 : unlimited;
}

}  // namespace

drawing draw_monotone(const graph& g) {
    std::vector<bo::point<>> points(num_vertices(g));
    std::vector<std::size_t> parent(num_vertices(g));
    const auto grid = bo::monotone_drawing(g, points.data(), get(boost::vertex_index, g),
                                           bo::record_monotone_tree(parent.data()));
    drawing result = on_grid(bo::point_picture(g, points.data()), grid);
    result.picture.set_fact("inner_vertices", grid.inner_vertices);
    result.measured.remarks +=
        ", " + counted(grid.inner_vertices, "inner vertex", "inner vertices");

    result.picture.set_tree(g, parent.data());
    return result;
}

drawing draw_rectangles(const graph& g, const std::optional<std::string>& weight) {
    std::vector<double> weights(num_vertices(g), 1);
    for (std::size_t v = 0; weight && v < weights.size(); ++v)
        weights[v] = weight_of(g, v, *weight);
    std::vector<bo::rectangle<>> rectangles(num_vertices(g));
    const auto whole = bo::rectangle_representation(g, weights.data(), rectangles.data());

    drawing result(bo::rectangle_picture(g, rectangles.data()), true);
    result.picture.set_weights(g, weights.data());
    result.measured.remarks = "height " + rounded(whole.height) + ", width " +
                              rounded(whole.width) + ", median aspect ratio " +
                              rounded(whole.median_aspect_ratio, 3) + ", worst " +
                              rounded(whole.worst_aspect_ratio, 3);
    return result;
}

drawing draw_uniform(const graph& g, const options& wanted,
                     const std::optional<wanted_embedding>& embedding) {
    const bo::contest_limits given = limits_for(g, wanted);
    bo::uniform_length_limits limits;
    limits.width = grid_lines(given.width);
    limits.height = grid_lines(given.height);
    if (given.bends && *given.bends < limits.bends)
        limits.bends = static_cast<std::size_t>(*given.bends);
    limits.epsilon = wanted.epsilon.value_or(limits.epsilon);
    limits.clearance =
        wanted.clearance.value_or(wanted.format == output_format::contest ? 0 : limits.clearance);

    route_maps routes(g);
    const auto bends = edge_map(g, routes.bends);
    const auto place = [&](auto... kept) {
        return bo::uniform_length_drawing(g, kept..., limits, routes.points.data(), bends);
    };
    const auto grid = embedding ? place(embedding->kept()) : place();
    drawing result = on_grid(bo::point_picture(g, routes.points.data(), bends), grid);
    result.measured.ratio = grid.ratio;
    result.picture.set_fact("ratio", grid.ratio).set_fact("clearance", grid.clearance);
    result.measured.remarks +=
        ", clearance " + rounded(grid.clearance, 3) + ", edge-length ratio " + rounded(grid.ratio);
    return result;
}

}  // namespace outerplanar_draw
