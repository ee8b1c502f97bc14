// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_SIDE_ROUTES_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_SIDE_ROUTES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace boost_outerplanar::detail::page {

/// The routes beside a vertex, within its layer: its loops, and the strands of a horizontal sheaf.
/// They are stacked in a rectangle of their own, and enter it at different heights. So straight
/// lines from the vertex to these entries do not cross.
///
///           .-.
///         .'--' loop
///       .'   label
///     v ------------- w
///        `-----------'
///
/// x counts from the side of the rectangle that faces the vertex, and y from the layer.
struct side_routes {
    struct route {
        id edge;
        double y;
        spot label;
    };

    /// Without `labels_strands`, the strands have their labels somewhere else.
    side_routes(const std::vector<id>& top_to_bottom, slice<id> loop_edges, const page_sizes& sizes,
                bool labels_strands = true)
        : width(sizes.gaps.edges), gap_(sizes.gaps.edges) {
        const page_sizes no_labels;
        const page_sizes& strand_sizes = labels_strands ? sizes : no_labels;
        for (const id e : top_to_bottom) width = std::max(width, strand_sizes.label(e).width);
        for (const id e : loop_edges) {
            const double label = sizes.has_label(e) ? gap_ / 3 + sizes.label(e).width : 0;
            width = std::max(width, 2 * gap_ + label);
        }
        const double top = add_strands(top_to_bottom, strand_sizes);
        add_loops(loop_edges, sizes, top);
    }

    /// Whether a sheaf needs more than a straight line.
    static bool is_needed(slice<id> sheaf, const page_sizes& sizes) {
        return sheaf.size() > 1 || sizes.has_label(sheaf[0]);
    }

    /// Moves loops without strands wholly above the layer (-1) or below it (1).
    void lift(int direction) {
        for (route& loop : loops) move(loop, direction * reach);
        reach *= 2;
        half = direction;
    }

    /// From the entry of a loop to its exit.
    std::array<spot, 10> points_of(const route& loop) const {
        std::array<spot, 10> points{
            {{0, -0.7}, {0.7, -1}, {1.25, -0.97}, {1.7, -0.72}, {2, -0.27}}};
        for (std::size_t i = 0; i < 5; ++i) points[9 - i] = {points[i].x, -points[i].y};
        for (spot& p : points) p = {p.x * gap_, loop.y + p.y * gap_};
        return points;
    }

    std::vector<route> strands;
    std::vector<route> loops;
    double width;
    double reach = 0;  ///< how far anything is above or below the layer
    int half = 0;      ///< the direction of `lift`

private:
    double padded(double length) const { return length > 0 ? length + gap_ / 3 : 0; }

    /// A label is above its strand, except that of the last of several. Returns the top.
    double add_strands(const std::vector<id>& edges, const page_sizes& sizes) {
        if (edges.empty()) return 0;
        for (const id e : edges) {
            const double height = sizes.label(e).height;
            const bool hangs = !strands.empty() && e == edges.back();
            const double y =
                strands.empty() ? 0 : strands.back().y + gap_ + (hangs ? 0 : padded(height));
            const double offset = gap_ / 3 + height / 2;
            strands.push_back({e, y, {width / 2, hangs ? y + offset : y - offset}});
        }
        const double middle = strands.back().y / 2;
        for (route& strand : strands) move(strand, -middle);
        const double top = -middle - gap_ / 3 - sizes.label(edges.front()).height;
        reach = std::max(-top, strands.back().label.y + sizes.label(edges.back()).height / 2);
        return top;
    }

    /// Above the strands, or else on both sides of the layer.
    void add_loops(slice<id> edges, const page_sizes& sizes, double bottom) {
        double top = bottom;
        for (const id e : edges) {
            const page_size label = sizes.label(e);
            const double height = std::max(2 * gap_, label.height) + gap_ / 2;
            const double y = top - height / 2;
            loops.push_back({e, y, {2 * gap_ + gap_ / 3 + label.width / 2, y}});
            top -= height;
        }
        const double shift = strands.empty() ? -top / 2 : 0;
        for (route& loop : loops) move(loop, shift);
        reach = std::max(reach, -top - shift);
    }

    static void move(route& item, double shift) {
        item.y += shift;
        item.label.y += shift;
    }

    double gap_;
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_SIDE_ROUTES_HPP
