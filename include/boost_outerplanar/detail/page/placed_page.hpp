// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_PLACED_PAGE_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_PLACED_PAGE_HPP

// What goes into the step from the grid to the page, and what comes out.

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/page_geometry.hpp>
#include <boost_outerplanar/point.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace boost_outerplanar::detail::page {

/// A point of the page. y grows downwards.
using spot = point<double>;

inline constexpr double pi = 3.14159265358979323846;

inline spot between(spot from, spot to, double share) {
    return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

inline double length_between(spot a, spot b) { return std::hypot(b.x - a.x, b.y - a.y); }

inline spot centre_of(const page_box& box) { return {box.x, box.y}; }

/// Ascending.
template <typename Value>
std::vector<Value> distinct(std::vector<Value> values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

inline double greatest(const std::vector<double>& values) {
    return *std::max_element(values.begin(), values.end());
}

struct bounds {
    spot low{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
    spot high{std::numeric_limits<double>::lowest(), std::numeric_limits<double>::lowest()};

    void add(spot p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }

    void add_box(const page_box& box) {
        add({box.left(), box.top()});
        add({box.right(), box.bottom()});
    }

    double width() const { return std::max(high.x - low.x, 0.0); }
    double height() const { return std::max(high.y - low.y, 0.0); }
};

/// The room that is asked for.
struct page_sizes {
    std::vector<page_size> vertices;
    std::vector<page_size> labels;  ///< of each edge, or empty
    page_gaps gaps;

    page_size label(id e) const { return labels.empty() ? page_size{} : labels[e]; }
    bool has_label(id e) const { return label(e).width > 0 || label(e).height > 0; }
};

/// The spots from `first` up to `last` of an array.
struct path {
    std::size_t first = 0;
    std::size_t last = 0;
};

/// The strip of the page that a layer takes.
struct band {
    double y = 0;
    double thickness = 0;
};

/// A drawing on the page. A route begins inside the box of its source, and ends inside that of its
/// target.
struct placed_page {
    placed_page(const page_sizes& sizes, id edge_count) : routes(edge_count) {
        boxes.reserve(sizes.vertices.size());
        for (const page_size size : sizes.vertices)
            boxes.push_back({0, 0, size.width, size.height});
        for (const page_size size : sizes.labels) labels.push_back({0, 0, size.width, size.height});
    }

    /// Leaves out the points that repeat another, or lie within a level or upright stretch.
    void set_route(id e, const std::vector<spot>& points, bool is_reversed) {
        const std::size_t first = spots.size();
        for (std::size_t i = 0; i < points.size(); ++i) {
            const spot p = points[is_reversed ? points.size() - 1 - i : i];
            if (spots.size() >= first + 2) {
                const spot a = spots[spots.size() - 2];
                const spot b = spots.back();
                if (b == p || (a.x == b.x && b.x == p.x) || (a.y == b.y && b.y == p.y))
                    spots.pop_back();
            }
            spots.push_back(p);
        }
        routes[e] = {first, spots.size()};
    }

    void set_label(id e, spot centre) {
        if (labels.empty()) return;
        labels[e].x = centre.x;
        labels[e].y = centre.y;
    }

    std::vector<spot> route(id e) const {
        return {spots.data() + routes[e].first, spots.data() + routes[e].last};
    }

    std::vector<page_box> boxes;
    std::vector<page_box> labels;  ///< of each edge, or empty
    std::vector<spot> spots;
    std::vector<path> routes;
    std::vector<band> layers;
    page_size whole;  ///< once it has been moved to the origin
};

/// The middle of the middle segment.
inline spot middle_of(const std::vector<spot>& route) {
    return between(route[(route.size() - 1) / 2], route[route.size() / 2], 0.5);
}

/// Gives each of the `layers` its y. Below layer `i` there is room for labels of
/// `label_heights[i]`.
inline void stack_layers(std::vector<band>& layers, const std::vector<double>& label_heights,
                         double gap) {
    double top = 0;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        layers[i].y = top + layers[i].thickness / 2;
        top += layers[i].thickness + gap + (label_heights[i] > 0 ? label_heights[i] + gap / 2 : 0);
    }
}

/// The y of the labels below layer `i`.
inline double middle_below(const std::vector<band>& layers, id i) {
    const double from = layers[i].y + layers[i].thickness / 2;
    return (from + layers[i + 1].y - layers[i + 1].thickness / 2) / 2;
}

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_PLACED_PAGE_HPP
