// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_PAGE_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_PAGE_HPP

// A judge of pages, pair by pair in exact arithmetic.

#include "graphs.hpp"
#include "polyline.hpp"
#include "visibility.hpp"

#include <boost_outerplanar/polyline_page.hpp>
#include <boost_outerplanar/visibility_page.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <tuple>
#include <vector>

namespace support::paged {

namespace bo = boost_outerplanar;
using bo::page_box;
using spot = bo::point<double>;
using route = std::vector<spot>;

template <typename Value>
auto edge_map(const graph& g, std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.data(), get(boost::edge_index, g));
}

/// The sizes that are asked for, and what a call gives.
struct sheet {
    explicit sheet(const graph& g)
        : sizes(num_vertices(g), {30, 20}),
          label_sizes(num_edges(g)),
          boxes(num_vertices(g), {-1, -1, -1, -1}),
          routes(num_edges(g)),
          labels(num_edges(g)) {}

    template <typename... Embedding>
    void place(const graph& g, visibility& maps, Embedding... embedding) {
        whole = bo::visibility_page(g, embedding..., maps.layer_map(), maps.span_map(),
                                    maps.column_map(g), sizes.data(), edge_map(g, label_sizes),
                                    gaps, boxes.data(), edge_map(g, routes), edge_map(g, labels));
    }

    template <typename... Embedding>
    void place(const graph& g, polyline& maps, Embedding... embedding) {
        whole = bo::polyline_page(g, embedding..., maps.point_map(), maps.bends_map(g),
                                  sizes.data(), edge_map(g, label_sizes), gaps, boxes.data(),
                                  edge_map(g, routes), edge_map(g, labels));
    }

    std::vector<bo::page_size> sizes;
    std::vector<bo::page_size> label_sizes;
    bo::page_gaps gaps;

    std::vector<page_box> boxes;
    std::vector<route> routes;
    std::vector<page_box> labels;
    bo::page_size whole;
};

/// The sign of the turn from `a` over `b` to `c`.
inline int turn(spot a, spot b, spot c) {
    const double first = (b.x - a.x) * (c.y - a.y);
    const double second = (b.y - a.y) * (c.x - a.x);
    if (std::abs(first - second) > 1e-9 * (std::abs(first) + std::abs(second)))
        return first > second ? 1 : -1;
    if (first == 0 && second == 0) return 0;
    const auto whole = [](double value) {
        return boost::multiprecision::cpp_int(std::ldexp(value, 200));
    };
    const boost::multiprecision::cpp_int area =
        (whole(b.x) - whole(a.x)) * (whole(c.y) - whole(a.y)) -
        (whole(b.y) - whole(a.y)) * (whole(c.x) - whole(a.x));
    return area.sign();
}

inline bool ranges_meet(double a, double b, double c, double d) {
    return std::max(a, b) >= std::min(c, d) && std::max(c, d) >= std::min(a, b);
}

inline bool segments_meet(spot a, spot b, spot c, spot d) {
    return ranges_meet(a.x, b.x, c.x, d.x) && ranges_meet(a.y, b.y, c.y, d.y) &&
           turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0;
}

inline bool meets_box(const page_box& box, spot a, spot b) {
    if (!ranges_meet(a.x, b.x, box.left(), box.right()) ||
        !ranges_meet(a.y, b.y, box.top(), box.bottom()))
        return false;
    int sum = 0;
    for (const double x : {box.left(), box.right()})
        sum += turn(a, b, {x, box.top()}) + turn(a, b, {x, box.bottom()});
    return std::abs(sum) < 4;
}

inline bool holds(const page_box& box, spot p) { return meets_box(box, p, p); }

/// The route with a little taken off both ends. Routes may share an end on a box without extent.
inline route without_ends(route points) {
    for (int end = 0; end < 2; ++end) {
        const double share =
            std::min(1e-3 / std::hypot(points[1].x - points[0].x, points[1].y - points[0].y), 0.4);
        points[0] = {points[0].x + (points[1].x - points[0].x) * share,
                     points[0].y + (points[1].y - points[0].y) * share};
        std::reverse(points.begin(), points.end());
    }
    return points;
}

/// What is wrong with the page, or nothing.
inline std::string fault_of(const graph& g, const sheet& page) {
    std::vector<page_box> boxes = page.boxes;
    std::vector<std::tuple<std::size_t, spot, spot>> segments;
    const page_box frame{page.whole.width / 2, page.whole.height / 2, page.whole.width + 1e-6,
                         page.whole.height + 1e-6};
    const edge_list ends = edges_of(g);
    for (std::size_t e = 0; e < ends.size(); ++e) {
        const auto [width, height] = page.label_sizes[e];
        if (page.labels[e].width != width || page.labels[e].height != height)
            return "a label has another size";
        if (width > 0 || height > 0) boxes.push_back(page.labels[e]);
        if (page.routes[e].size() < 2) return "an edge has no route";
        if (!holds(page.boxes[ends[e].first], page.routes[e].front()) ||
            !holds(page.boxes[ends[e].second], page.routes[e].back()))
            return "a route misses its box";
        const route points = without_ends(page.routes[e]);
        for (std::size_t i = 1; i < points.size(); ++i)
            segments.emplace_back(e, points[i - 1], points[i]);
    }
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        const spot low{boxes[i].left(), boxes[i].top()};
        const spot high{boxes[i].right(), boxes[i].bottom()};
        if (!holds(frame, low) || !holds(frame, high)) return "a box is off the page";
        for (std::size_t j = 0; j < i; ++j) {
            if (ranges_meet(low.x, high.x, boxes[j].left(), boxes[j].right()) &&
                ranges_meet(low.y, high.y, boxes[j].top(), boxes[j].bottom()))
                return "two boxes meet";
        }
    }
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const auto [e, a, b] = segments[i];
        if (!holds(frame, a) || !holds(frame, b)) return "a route is off the page";
        for (const page_box& box : boxes) {
            const auto v = static_cast<std::size_t>(&box - boxes.data());
            const bool runs_along = box.width == 0 && (v == ends[e].first || v == ends[e].second);
            if (!runs_along && meets_box(box, a, b)) return "a route meets a box";
        }
        for (std::size_t j = 0; j < i; ++j) {
            const auto [f, c, d] = segments[j];
            if ((e != f || j + 1 < i) && segments_meet(a, b, c, d)) return "two routes meet";
        }
    }
    return {};
}

/// Whether the vertices keep their layers, their order on each, their sizes and their gaps.
inline bool keeps_the_grid(const std::vector<grid_point>& places, const sheet& page,
                           bool are_bars) {
    constexpr double almost = 1 - 1e-9;
    for (std::size_t v = 0; v < places.size(); ++v) {
        const page_box& box = page.boxes[v];
        if (box.height != page.sizes[v].height || box.width < page.sizes[v].width) return false;
        if (!are_bars && box.width != page.sizes[v].width) return false;
        for (std::size_t w = 0; w < places.size(); ++w) {
            const page_box& other = page.boxes[w];
            if (places[v].y < places[w].y && other.top() - box.bottom() < almost * page.gaps.layers)
                return false;
            if (places[v].y != places[w].y || places[v].x >= places[w].x) continue;
            if (box.y != other.y || other.left() - box.right() < almost * page.gaps.vertices)
                return false;
        }
    }
    return true;
}

}  // namespace support::paged

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_PAGE_HPP
