// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SHOW_UMBRELLAS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SHOW_UMBRELLAS_HPP

// The picture of the umbrella method: the drawing with its triangles coloured, and beside it the
// same graph as a polygon, where the dual tree can be seen.

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/tags.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

inline colour colour_of_depth(std::size_t depth) { return palette[(depth - 1) % palette.size()]; }

/// Throws `invalid_drawing` if `steps` names something that is not there.
inline void require_umbrellas(const drawn_graph& drawing, const umbrella_steps& steps) {
    const std::size_t count = drawing.graph.vertex_count;
    const auto is_vertex = [&](std::size_t v) { return v < count; };
    bool is_sound = steps.added_edges <= drawing.graph.edge_count() &&
                    (steps.triangles.empty() || steps.outer_cycle.size() == count) &&
                    std::all_of(steps.outer_cycle.begin(), steps.outer_cycle.end(), is_vertex);
    for (const umbrella_steps::triangle& each : steps.triangles) {
        is_sound = is_sound && each.depth > 0 && each.depth <= count &&
                   std::all_of(each.corners.begin(), each.corners.end(), is_vertex);
    }
    for (const auto& [s, t] : steps.dual_edges)
        is_sound = is_sound && std::max(s, t) < steps.triangles.size();
    if (!is_sound)
        BOOST_THROW_EXCEPTION(
            invalid_drawing("the umbrellas are not those of the picture's graph"));
}

inline double cross(spot a, spot b) { return a.x * b.y - a.y * b.x; }

/// Fills each triangle along the routes of its sides. The method flips parts of the graph into
/// triangles, so the large ones are painted first.
inline void fill_triangles(const drawn_graph& drawing, scene& marks) {
    const auto key = [](std::uint64_t u, std::uint64_t v) {
        return std::min(u, v) << 32 | std::max(u, v);
    };
    std::unordered_map<std::uint64_t, id> edge_between;
    for (id e = 0; e < drawing.graph.edge_count(); ++e)
        edge_between.emplace(key(drawing.graph.edges[e].source, drawing.graph.edges[e].target), e);

    std::vector<std::pair<double, area>> sized;
    std::vector<spot>& spots = marks.spots;
    for (const umbrella_steps::triangle& triangle : drawing.umbrellas->triangles) {
        const std::size_t first = spots.size();
        for (std::size_t i = 0; i < 3; ++i) {
            const id e = edge_between.at(key(triangle.corners[i], triangle.corners[(i + 1) % 3]));
            const line route = marks.lines[e];
            const bool is_forward = drawing.graph.edges[e].source == triangle.corners[i];
            for (std::size_t step = 0; step < route.last - route.first; ++step)
                spots.push_back(spots[is_forward ? route.first + step : route.last - 1 - step]);
        }
        double size = cross(spots.back(), spots[first]);
        for (std::size_t i = first + 1; i < spots.size(); ++i)
            size += cross(spots[i - 1], spots[i]);
        sized.push_back(
            {std::abs(size), {marks.path_from(first), colour_of_depth(triangle.depth)}});
    }
    std::stable_sort(sized.begin(), sized.end(),
                     [](const auto& a, const auto& b) { return a.first > b.first; });
    for (const auto& entry : sized) marks.areas.push_back(entry.second);
}

/// The triangle whose longest side cuts off the fewest vertices. No side cuts off more than half.
inline id central_triangle(const umbrella_steps& view, const std::vector<id>& place) {
    const auto longest_arc = [&](const umbrella_steps::triangle& triangle) {
        std::array<id, 3> at{};
        for (std::size_t i = 0; i < 3; ++i) at[i] = place[triangle.corners[i]];
        std::sort(at.begin(), at.end());
        return std::max({at[1] - at[0], at[2] - at[1], at[0] + count_of(place) - at[2]});
    };
    const auto best = std::min_element(
        view.triangles.begin(), view.triangles.end(),
        [&](const auto& a, const auto& b) { return longest_arc(a) < longest_arc(b); });
    return static_cast<id>(best - view.triangles.begin());
}

/// The vertices at even angles around the origin. On a circle the outer triangles would be slivers,
/// so going outwards each new corner is pushed to `rise` beyond the side that it stands on.
inline std::vector<spot> polygon_corners(const umbrella_steps& view, double radius, double rise) {
    std::vector<id> place(view.outer_cycle.size());
    for (id i = 0; i < count_of(place); ++i) place[view.outer_cycle[i]] = i;
    const auto direction = [&](std::size_t v) {
        const double angle = 2 * page::pi * place[v] / count_of(place);
        return spot{std::sin(angle), -std::cos(angle)};
    };
    const buckets<id> beside(count_of(view.triangles), [&](auto add) {
        for (const auto& [s, t] : view.dual_edges) {
            add(static_cast<id>(s), static_cast<id>(t));
            add(static_cast<id>(t), static_cast<id>(s));
        }
    });
    std::vector<spot> corners(place.size());
    std::vector<bool> is_placed(place.size());
    const auto put = [&](std::size_t v, double distance) {
        corners[v] = between({}, direction(v), distance);
        is_placed[v] = true;
    };
    std::vector<id> queue{central_triangle(view, place)};
    for (const std::size_t v : view.triangles[queue[0]].corners) put(v, radius);
    for (std::size_t i = 0; i < queue.size(); ++i) {
        for (const id t : beside[queue[i]]) {
            std::array<std::size_t, 3> three = view.triangles[t].corners;
            std::partition(three.begin(), three.end(),
                           [&](std::size_t v) { return !is_placed[v]; });
            if (is_placed[three[0]]) continue;
            const spot from = corners[three[1]];
            const spot side{corners[three[2]].x - from.x, corners[three[2]].y - from.y};
            put(three[0],
                std::max(radius, cross(from, side) / cross(direction(three[0]), side) + rise));
            queue.push_back(t);
        }
    }
    return corners;
}

/// Adds the polygon to `marks`, around the origin.
inline void add_polygon(const drawn_graph& drawing, const std::vector<spot>& corners,
                        std::vector<box> pills, scene& marks) {
    std::vector<spot> middles;
    for (const umbrella_steps::triangle& triangle : drawing.umbrellas->triangles) {
        const auto [a, b, c] = triangle.corners;
        marks.spots.insert(marks.spots.end(), {corners[a], corners[b], corners[c]});
        marks.areas.push_back(
            {marks.path_from(marks.spots.size() - 3), colour_of_depth(triangle.depth)});
        middles.push_back(between(between(corners[a], corners[b], 0.5), corners[c], 1.0 / 3));
    }
    const std::vector<bool> is_simple = simple_edges(drawing.graph);
    for (id e = 0; e < drawing.graph.edge_count(); ++e) {
        const auto [u, v] = drawing.graph.edges[e];
        if (is_simple[e]) marks.add_segment(corners[u], corners[v], look_of_edge(drawing, e).kind);
    }
    for (const auto& [s, t] : drawing.umbrellas->dual_edges)
        marks.add_segment(middles[s], middles[t], pen::dual);
    for (const spot middle : middles) {
        make_dot(marks.boxes.emplace_back(), accent_colour);
        marks.boxes.back().move_to(middle);
    }
    for (box& pill : pills) {
        pill.move_to(corners[pill.vertex]);
        marks.boxes.push_back(std::move(pill));
    }
}

/// A row that says which colour is which depth, below all else.
inline void add_legend(const umbrella_steps& view, scene& marks) {
    std::size_t deepest = 0;
    for (const umbrella_steps::triangle& triangle : view.triangles)
        deepest = std::max(deepest, triangle.depth);
    const bounds drawn = marks.extent();
    const double width = 110;
    for (id depth = 1; depth <= deepest; ++depth) {
        box entry = tag_around("depth " + digits_of(depth));
        entry.look.fill = colour_of_depth(depth);
        entry.look.font_size = normal_font_size;
        entry.width = width - 20;
        entry.height = 24;
        entry.move_to({(drawn.low.x + drawn.high.x) / 2 +
                           width * (depth - static_cast<double>(deepest + 1) / 2),
                       drawn.high.y + 32});
        marks.boxes.push_back(std::move(entry));
    }
}

inline void show_umbrellas(const drawn_graph& drawing, scene& marks) {
    fill_triangles(drawing, marks);

    std::vector<box> pills = vertex_boxes(drawing, box_kind::pill, usual_line_length);
    double widest = 0;
    for (const box& pill : pills) widest = std::max({widest, pill.width, pill.height});
    const double radius = std::max(count_of(pills) * (widest + 10) / 6.28, 70.0);
    const std::vector<spot> corners = polygon_corners(*drawing.umbrellas, radius, widest / 2 + 26);
    bounds polygon;
    for (const spot corner : corners) polygon.add(corner);

    // The drawing goes to the right of the polygon, or below it if it is wide.
    const bounds drawn = marks.extent();
    const spot middle = between(polygon.low, polygon.high, 0.5);
    const double gap = widest / 2 + 32;
    if (drawn.width() <= 1.6 * polygon.width())
        marks.move_by(
            {polygon.high.x + gap - drawn.low.x, middle.y - drawn.low.y - drawn.height() / 2});
    else
        marks.move_by(
            {middle.x - drawn.low.x - drawn.width() / 2, polygon.high.y + gap - drawn.low.y});
    add_polygon(drawing, corners, std::move(pills), marks);
    add_legend(*drawing.umbrellas, marks);
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SHOW_UMBRELLAS_HPP
