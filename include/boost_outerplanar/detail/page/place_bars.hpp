// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_BARS_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_BARS_HPP

// A flat visibility representation on a page. Every column keeps one width on all layers, so things
// that were apart on the grid stay apart. A bar fills its columns, and a vertical sheaf stands in
// the middle of its own, labels included. Horizontal sheaves and loops are between columns.
//
//     |  |  |        |
//     [ a label      ]
//     [b]   [another ]

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/page/axis.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>
#include <boost_outerplanar/detail/page/side_routes.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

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

/// The grid must have a vertex. If it is no drawing, things overlap on the page too.
class bar_placer {
public:
    bar_placer(const grid& drawing, const sheaves& routes, const page_sizes& sizes)
        : drawing_(drawing),
          sheaves_(routes),
          sizes_(sizes),
          column_(drawing.x),
          layer_(drawing.y),
          result_(sizes, drawing.graph.edge_count()) {}

    placed_page run() && {
        find_sides();
        place_columns();
        place_layers();
        for (id b = 0; b < sheaves_.count(); ++b) {
            if (is_vertical(b)) route_vertical(b);
        }
        for (const side& beside : sides_) route_side(beside);
        return std::move(result_);
    }

private:
    /// What is to the right of `vertex`: its loops, or a sheaf to `neighbour`, or both.
    struct side {
        id vertex;
        id neighbour;
        id sheaf;
        bool has_loops;
    };

    id left_of(id v) const { return std::min(column_.of[2 * v], column_.of[2 * v + 1]); }
    id right_of(id v) const { return std::max(column_.of[2 * v], column_.of[2 * v + 1]); }
    bool is_vertical(id b) const { return drawing_.route_size(sheaves_.strands(b)[0]) > 0; }
    id column_of(id b) const { return column_.of[drawing_.route_start[sheaves_.strands(b)[0]]]; }

    /// The layer below which a vertical sheaf has its labels.
    id label_layer(id b) const {
        const auto [u, v] = sheaves_.graph().edges[b];
        return (std::max(layer_.of[u] + layer_.of[v], id{1}) - 1) / 2;
    }

    void find_sides() {
        std::vector<bool> has_side(drawing_.graph.vertex_count);
        for (id b = 0; b < sheaves_.count(); ++b) {
            if (is_vertical(b)) continue;
            auto [u, v] = sheaves_.graph().edges[b];
            if (left_of(v) < left_of(u)) std::swap(u, v);
            sides_.push_back({u, v, b, !has_side[u] && !sheaves_.loops(u).empty()});
            has_side[u] = true;
        }
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) {
            if (!has_side[v] && !sheaves_.loops(v).empty()) sides_.push_back({v, none, none, true});
        }
    }

    bool is_plain(const side& beside) const {
        return !beside.has_loops && !side_routes::is_needed(sheaves_.strands(beside.sheaf), sizes_);
    }

    side_routes routes_of(const side& beside) const {
        std::vector<id> strands;
        if (beside.sheaf != none) {
            const bool runs_left = sheaves_.graph().edges[beside.sheaf].source != beside.vertex;
            strands = sheaves_.strands_across(beside.sheaf, runs_left);
        }
        const slice<id> no_loops(nullptr, nullptr);
        return {strands, beside.has_loops ? sheaves_.loops(beside.vertex) : no_loops, sizes_};
    }

    /// From a bar to the rectangle of its side routes.
    double approach(const side& beside) const {
        return beside.sheaf == none ? sizes_.gaps.edges / 3 : sizes_.gaps.vertices * 0.6;
    }

    /// Calls `visit(edge, x, x of its label)` for the strands of a vertical sheaf, and returns the
    /// width. A label is to the right of its strand, except that of the first of several.
    template <typename Visit>
    double for_each_strand(id b, Visit visit) const {
        const auto [source, target] = sheaves_.graph().edges[b];
        const slice<id> strands = sheaves_.strands(b);
        const bool runs_down = layer_.of[source] < layer_.of[target];
        const double gap = sizes_.gaps.edges;
        double x = gap;
        for (id i = 0; i < strands.size(); ++i) {
            const id e = strands[runs_down ? strands.size() - 1 - i : i];
            const double width = sizes_.label(e).width;
            const double room = sizes_.has_label(e) ? width + gap / 3 : 0;
            if (i == 0 && strands.size() > 1)
                visit(e, x + room, x + width / 2);
            else
                visit(e, x, x + room - width / 2);
            x += room + gap;
        }
        return x;
    }

    double width_of(id b) const {
        return for_each_strand(b, [](id, double, double) {});
    }

    /// The sides of column c are `borders_[2c]` and `borders_[2c + 1]`. Going right, each is put as
    /// far left as the things that end there allow.
    void place_columns() {
        struct distance {
            id from;
            double length;
        };
        const buckets<distance> ending_at(2 * column_.count + 1, [&](auto add) {
            for (id v = 0; v < drawing_.graph.vertex_count; ++v)
                add(2 * right_of(v) + 1, {2 * left_of(v), sizes_.vertices[v].width});
            for (id b = 0; b < sheaves_.count(); ++b) {
                if (is_vertical(b)) add(2 * column_of(b) + 1, {2 * column_of(b), width_of(b)});
            }
            for (const side& beside : sides_) {
                if (is_plain(beside)) continue;
                const id last = right_of(beside.vertex);
                const id next = beside.sheaf == none ? 0 : left_of(beside.neighbour);
                const double room = approach(beside) + sizes_.gaps.vertices * 0.6;
                add(2 * std::max(next, last + 1), {2 * last + 1, routes_of(beside).width + room});
            }
        });
        borders_.assign(2 * column_.count, 0);
        for (id i = 1; i < count_of(borders_); ++i) {
            borders_[i] = borders_[i - 1] + (i % 2 == 0 ? sizes_.gaps.vertices : 0);
            for (const auto [from, length] : ending_at[i])
                borders_[i] = std::max(borders_[i], borders_[from] + length);
        }
    }

    void place_layers() {
        std::vector<band>& layers = result_.layers;
        layers.resize(layer_.count);
        const auto thicken = [&](id v, double thickness) {
            layers[layer_.of[v]].thickness = std::max(layers[layer_.of[v]].thickness, thickness);
        };
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) thicken(v, sizes_.vertices[v].height);
        for (const side& beside : sides_) {
            if (!is_plain(beside)) thicken(beside.vertex, 2 * routes_of(beside).reach);
        }
        std::vector<double> label_heights(layer_.count);
        for (id b = 0; b < sheaves_.count(); ++b) {
            if (!is_vertical(b)) continue;
            double& height = label_heights[label_layer(b)];
            for (const id e : sheaves_.strands(b))
                height = std::max(height, sizes_.label(e).height);
        }
        stack_layers(layers, label_heights, sizes_.gaps.layers);

        for (id v = 0; v < drawing_.graph.vertex_count; ++v) {
            const double left = borders_[2 * left_of(v)];
            const double right = borders_[2 * right_of(v) + 1];
            page_box& bar = result_.boxes[v];
            bar = {(left + right) / 2, layers[layer_.of[v]].y, std::max(right - left, bar.width),
                   bar.height};
        }
    }

    void route_vertical(id b) {
        const id c = column_of(b);
        bounds strands;
        const double width = for_each_strand(b, [&](id, double x, double) { strands.add({x, 0}); });
        // The strands are as near to the middle as their labels allow.
        const double spare = 0.9 * sizes_.gaps.edges;
        const double wish =
            (borders_[2 * c] + borders_[2 * c + 1] - strands.low.x - strands.high.x) / 2;
        const double left =
            std::clamp(wish, borders_[2 * c] - spare, borders_[2 * c + 1] - width + spare);
        for_each_strand(b, [&](id e, double x, double label_x) {
            const auto [u, v] = drawing_.graph.edges[e];
            result_.set_route(e, {{left + x, result_.boxes[u].y}, {left + x, result_.boxes[v].y}},
                              false);
            if (sizes_.has_label(e) && layer_.count > 1)
                result_.set_label(e,
                                  {left + label_x, middle_below(result_.layers, label_layer(b))});
        });
    }

    /// The routes begin just inside the ends of the bars, at heights that are in the order of their
    /// own.
    void route_side(const side& beside) {
        const side_routes routes = routes_of(beside);
        const page_box& bar = result_.boxes[beside.vertex];
        const page_box& other = beside.sheaf == none ? bar : result_.boxes[beside.neighbour];
        const double left = beside.has_loops ? bar.right() + approach(beside)
                                             : (bar.right() + other.left() - routes.width) / 2;
        double spread = 0;
        for (const auto& strand : routes.strands) spread = std::max(spread, std::abs(strand.y));
        for (const auto& loop : routes.loops)
            spread = std::max(spread, std::abs(loop.y) + sizes_.gaps.edges);
        const auto inside = [&](const page_box& end, double sign, double y) {
            const double x = end.x + sign * std::max(end.width - end.height, 0.0) / 2;
            const double level =
                end.y + (spread > 0 ? y * std::min(0.35 * end.height / spread, 1.0) : 0);
            return std::pair(spot{x, level}, spot{end.x + sign * end.width / 2, level});
        };
        for (const auto& [e, y, label] : routes.strands) {
            const auto [start, exit] = inside(bar, 1, y);
            const auto [end, entry] = inside(other, -1, y);
            result_.set_route(
                e, {start, exit, {left, bar.y + y}, {left + routes.width, bar.y + y}, entry, end},
                drawing_.graph.edges[e].source != beside.vertex);
            result_.set_label(e, {left + label.x, bar.y + label.y});
        }
        for (const auto& loop : routes.loops) {
            const auto curve = routes.points_of(loop);
            const auto [start, exit] = inside(bar, 1, curve.front().y);
            const auto [end, entry] = inside(bar, 1, curve.back().y);
            std::vector<spot> points{start, exit};
            for (const spot p : curve) points.push_back({left + p.x, bar.y + p.y});
            points.insert(points.end(), {entry, end});
            result_.set_route(loop.edge, points, false);
            result_.set_label(loop.edge, {left + loop.label.x, bar.y + loop.label.y});
        }
    }

    const grid& drawing_;
    const sheaves& sheaves_;
    const page_sizes& sizes_;
    ranks column_;
    ranks layer_;
    std::vector<side> sides_;
    std::vector<double> borders_;
    placed_page result_;
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_BARS_HPP
