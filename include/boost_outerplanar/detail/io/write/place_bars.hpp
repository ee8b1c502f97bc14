// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_BARS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_BARS_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/io/write/axis.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The coordinates of an axis, numbered from 0 without gaps.
struct ranks {
    explicit ranks(const axis& coordinates) {
        const std::vector<double> values = coordinates.offsets(coordinates.excess_digits());
        const std::vector<double> steps = distinct(values);
        count = count_of(steps);
        of.reserve(values.size());
        for (const double value : values)
            of.push_back(static_cast<id>(std::lower_bound(steps.begin(), steps.end(), value) -
                                         steps.begin()));
    }

    std::vector<id> of;
    id count = 0;
};

/// Where each column begins and ends. A bar fills its columns, and an edge runs down the middle
/// of its own. Going right, a column grows until each bar that ends in it holds its label.
///
///     |  |  |        |
///     [ a label      ]
///     [b]   [another ]
struct column_widths {
    column_widths(const ranks& column, const std::vector<box>& bars) {
        const buckets<id> ending_in(column.count, [&](auto add) {
            for (id v = 0; v < count_of(bars); ++v) add(column.of[2 * v + 1], v);
        });
        for (id c = 0; c < column.count; ++c) {
            begin.push_back(c == 0 ? 0 : end.back() + 16);
            end.push_back(begin.back() + 26);
            for (const id v : ending_in[c])
                end[c] = std::max(end[c], begin[std::min(column.of[2 * v], c)] + bars[v].width);
        }
    }

    double middle(id c) const { return (begin[c] + end[c]) / 2; }

    std::vector<double> begin;
    std::vector<double> end;
};

/// Puts a flat visibility representation on a page.
inline scene place_bars(const drawn_graph& drawing, leeway rules) {
    scene page;
    page.boxes = vertex_boxes(drawing, box_kind::bar, rules);
    const ranks column(drawing.x);
    const ranks layer(drawing.y);
    const column_widths columns(column, page.boxes);

    const double thickness = tallest(page.boxes);
    const double pitch = std::clamp(columns.end.back() / 7 / layer.count, thickness + 30,
                                    thickness + (rules.may_stretch ? 240 : 30));
    for (id v = 0; v < drawing.graph.vertex_count; ++v) {
        const auto [left, right] = std::minmax(column.of[2 * v], column.of[2 * v + 1]);
        page.boxes[v].span(columns.begin[left], columns.end[right]);
        page.boxes[v].centre.y = pitch * layer.of[v];
    }
    for (id e = 0; e < drawing.graph.edge_count(); ++e) {
        const box& source = page.boxes[drawing.graph.edges[e].source];
        const box& target = page.boxes[drawing.graph.edges[e].target];
        spot from = source.centre;
        spot to = target.centre;
        if (drawing.has_route(e)) {
            from.x = to.x = columns.middle(column.of[drawing.route_start[e]]);
        } else {
            from.x = std::clamp(target.centre.x, source.left(), source.right());
            to.x = std::clamp(source.centre.x, target.left(), target.right());
        }
        page.add_segment(from, to, pen_of(drawing, e));
    }

    std::vector<double> middles;
    for (id i = 0; i < layer.count; ++i) middles.push_back(pitch * i);
    page.add_stripes(middles, thickness + 10);
    return page;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_PLACE_BARS_HPP
