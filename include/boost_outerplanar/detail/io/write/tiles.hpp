// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TILES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TILES_HPP

// The colours and the labels of rectangles in contact.

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// Colours the tiles so that neighbours differ, and the colours are used about equally.
///
/// A planar graph always has a vertex of degree at most five. Taking such vertices off, and
/// colouring in the opposite order, leaves each a choice of two among seven colours. The graph
/// must be simple.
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
        const auto has_next = [&](id w) { return tiles[w].look.fill == palette[next]; };
        while (std::any_of(neighbours[*v].begin(), neighbours[*v].end(), has_next))
            next = (next + 1) % palette.size();
        tiles[*v].look.fill = palette[next];
        next = (next + 1) % palette.size();
    }
}

/// Writes `label` into `tile` as large as it fits, up to a limit: on one line or several, and
/// turned if that helps much. Leaves it out if it would be too small to read.
inline void inscribe(box& tile, const std::string& label) {
    constexpr double least_size = 6;
    const double most_size =
        std::max(std::min(std::sqrt(tile.width * tile.height) / 7, 20.0), tile.look.font_size);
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
            tile.look.font_size = std::floor(2 * fitting) / 2;
            tile.is_turned = is_turned;
            tile.text = std::move(text);
        }
    }
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TILES_HPP
