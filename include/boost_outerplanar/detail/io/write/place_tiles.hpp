// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_TILES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_TILES_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// Colours the tiles so that neighbours differ, and the colours are used about equally.
///
/// A planar graph always has a vertex of degree at most five. Taking such vertices off, and
/// colouring in the opposite order, leaves each a choice of two among seven colours.
inline void colour_tiles(const compact_graph& graph, std::vector<box>& tiles) {
    const buckets<id> neighbours(graph.vertex_count, [&](auto add) {
        for (const auto [u, v] : graph.edges) {
            add(u, v);
            add(v, u);
        }
    });
    std::vector<id> order;
    std::vector<id> degree(graph.vertex_count);
    for (id v = 0; v < graph.vertex_count; ++v) {
        degree[v] = neighbours[v].size();
        if (degree[v] <= 5) order.push_back(v);
    }
    for (std::size_t i = 0; i < order.size(); ++i) {
        for (const id w : neighbours[order[i]]) {
            if (--degree[w] == 5) order.push_back(w);
        }
    }
    std::size_t next = 0;
    for (auto v = order.rbegin(); v != order.rend(); ++v) {
        const auto has_next = [&](id w) { return tiles[w].fill == palette[next]; };
        while (std::any_of(neighbours[*v].begin(), neighbours[*v].end(), has_next))
            next = (next + 1) % palette.size();
        tiles[*v].fill = palette[next];
        next = (next + 1) % palette.size();
    }
}

/// Writes `label` into `tile` as large as it fits, up to a limit: on one line or several, and
/// turned if that helps much. Leaves it out if it would be too small to read.
inline void inscribe(box& tile, const std::string& label) {
    constexpr double least_size = 6;
    const double most_size =
        std::clamp(std::sqrt(tile.width * tile.height) / 7, normal_font_size, 20.0);
    double best = 0;
    for (const bool is_turned : {false, true}) {
        for (const double line_width : {14.0, 5.0}) {
            std::string text = wrapped(label, line_width);
            const spot size = measure(text);
            const double along = is_turned ? tile.height : tile.width;
            const double across = is_turned ? tile.width : tile.height;
            const double fitting =
                std::min({along / (size.x + 0.6), across / (size.y + 0.1), most_size});
            if (fitting < least_size || fitting <= best * (is_turned ? 1.4 : 1.1)) continue;
            best = fitting;
            tile.font_size = std::floor(2 * fitting) / 2;
            tile.is_turned = is_turned;
            tile.text = std::move(text);
        }
    }
}

/// Puts a rectangle representation on a page, with one scale, so that areas are true.
inline scene place_tiles(const drawn_graph& drawing) {
    const int excess = std::max(drawing.x.excess_digits(), drawing.y.excess_digits());
    const std::vector<double> x = drawing.x.offsets(excess);
    const std::vector<double> y = drawing.y.offsets(excess);
    const id count = drawing.graph.vertex_count;

    // The scale at which three tiles in four hold their labels at the normal size.
    const double side = std::max({greatest(x), greatest(y), 1e-100});
    const double root = std::sqrt(static_cast<double>(count));
    std::vector<double> wishes;
    for (id v = 0; v < count; ++v) {
        const box label = box_around(drawing.label(v), box_kind::tile);
        const double width = std::abs(x[2 * v + 1] - x[2 * v]);
        const double height = std::abs(y[2 * v + 1] - y[2 * v]);
        wishes.push_back(std::max(label.width / std::max({width, height, 1e-100}),
                                  label.height / std::max(std::min(width, height), 1e-100)));
    }
    const auto chosen = wishes.begin() + static_cast<std::ptrdiff_t>(3 * wishes.size() / 4);
    std::nth_element(wishes.begin(), chosen, wishes.end());
    const double mean_side = std::max(std::sqrt(greatest(x) * greatest(y)), side / count);
    const double scale =
        std::clamp(*chosen, (100 + 100 * root) / side, (600 + 140 * root) / mean_side);

    scene page;
    page.boxes.resize(count);
    for (id v = 0; v < count; ++v) {
        box& tile = page.boxes[v];
        tile.kind = box_kind::tile;
        tile.vertex = v;
        tile.centre = {scale * (x[2 * v] + x[2 * v + 1]) / 2,
                       -scale * (y[2 * v] + y[2 * v + 1]) / 2};
        tile.width = scale * std::abs(x[2 * v + 1] - x[2 * v]);
        tile.height = scale * std::abs(y[2 * v + 1] - y[2 * v]);
        inscribe(tile, drawing.label(v));
    }
    colour_tiles(drawing.graph, page.boxes);
    return page;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_TILES_HPP
