// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_SCANLINES_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_SCANLINES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/detail/page/segment_order.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>
#include <boost_outerplanar/detail/page/side_routes.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

/// The heights on the page of a drawing of points on layers. Each layer has three *scanlines*:
/// along the top, the middle and the bottom of its band. So has the row between two layers, if
/// labels or parallel edges need one.
///
///     ----o-o-------o----   two ports, and an edge that passes
///      [ vertex ]   o
///     ------o-------o----
///
/// A box is on all three, and an edge has a point on each that it meets. Between two scanlines
/// edges are straight. So any positions that keep the order on every scanline give a drawing in
/// which nothing meets, and which has the embedding of the grid.
class scanlines {
public:
    scanlines(const segment_order& order, const sheaves& routes, const page_sizes& sizes)
        : layers(order.layer_y.size()), order_(order), sheaves_(routes), sizes_(sizes) {
        find_sides();
        measure_layers();
        const std::vector<double> label_heights = measure_label_rows();
        stack_layers(layers, label_heights, sizes.gaps.layers);

        const double padding = std::min(sizes.gaps.edges / 2, sizes.gaps.layers / 6);
        const auto add_row = [&](double middle, double half) {
            y.insert(y.end(), {middle - half, middle, middle + half});
        };
        for (id i = 0; i < count_of(layers); ++i) {
            middle_of_layer.push_back(count_of(y) + 1);
            add_row(layers[i].y, layers[i].thickness / 2 + padding);
            if (label_heights[i] >= 0)
                add_row(middle_below(layers, i), label_heights[i] / 2 + padding / 5);
        }
    }

    /// Whether segment `s` is the one that carries the labels of its sheaf.
    bool is_labelled(id s) const {
        const id b = order_.segments[s].sheaf;
        return s == (order_.first_segment[b] + order_.first_segment[b + 1] - 1) / 2;
    }

    /// The layer below which a slanted segment has its labels.
    id label_layer(id s) const {
        return (order_.layer[order_.segments[s].from] + order_.layer[order_.segments[s].to] - 1) /
               2;
    }

    /// The horizontal segment on that side of point `p`, or `none`.
    id to_the_right(id p) const { return to_the_right_[p]; }

    /// What is beside point `p`. A horizontal segment belongs to its left end. Loops keep out of
    /// the way of slanted edges, if those go only up or only down.
    std::optional<side_routes> side_of(id p, bool is_left) const {
        const bool has_loops = p < count_of(has_loops_left_) && has_loops_left_[p] == is_left;
        const slice<id> loops = has_loops ? sheaves_.loops(p) : slice<id>(nullptr, nullptr);
        const id s = is_left ? none : to_the_right_[p];
        if (s == none) {
            if (loops.empty()) return std::nullopt;
            side_routes side({}, loops, sizes_);
            const auto [up, down] = leaning_[2 * p + (is_left ? 0 : 1)];
            if ((up > 0) != (down > 0)) side.lift(up > 0 ? 1 : -1);
            return side;
        }
        const id sheaf = order_.segments[s].sheaf;
        const slice<id> strands = sheaves_.strands(sheaf);
        const bool has_label = is_labelled(s) && sizes_.has_label(strands[0]);
        if (loops.empty() && strands.size() == 1 && !has_label) return std::nullopt;
        return side_routes(sheaves_.strands_across(sheaf, order_.runs_left(s)), loops, sizes_,
                           is_labelled(s));
    }

    std::vector<band> layers;
    std::vector<double> y;
    std::vector<id> middle_of_layer;

private:
    struct edge_counts {
        id up = 0;
        id down = 0;
    };

    /// Loops go to a side without a horizontal edge if there is one, and else away from the edges.
    void find_sides() {
        to_the_right_.assign(order_.points.size(), none);
        std::vector<bool> is_left_taken(order_.points.size());
        leaning_.resize(2 * order_.points.size());
        for (id s = 0; s < count_of(order_.segments); ++s) {
            const auto [from, to, sheaf] = order_.segments[s];
            if (order_.is_horizontal(s)) {
                to_the_right_[order_.runs_left(s) ? to : from] = s;
                is_left_taken[order_.runs_left(s) ? from : to] = true;
            }
            for (const id p : {from, to}) {
                const grid_point own = order_.points[p];
                const grid_point other = order_.points[order_.segments[s].opposite(p)];
                if (own.x == other.x || own.y == other.y) continue;
                edge_counts& counts = leaning_[2 * p + (other.x < own.x ? 0 : 1)];
                ++(other.y < own.y ? counts.up : counts.down);
            }
        }
        const auto total = [&](id side) { return leaning_[side].up + leaning_[side].down; };
        for (id v = 0; v < sheaves_.graph().vertex_count; ++v)
            has_loops_left_.push_back(
                !is_left_taken[v] && (to_the_right_[v] != none || total(2 * v) < total(2 * v + 1)));
    }

    void measure_layers() {
        for (id p = 0; p < count_of(order_.points); ++p) {
            double& thickness = layers[order_.layer[p]].thickness;
            if (p < sizes_.vertices.size())
                thickness = std::max(thickness, sizes_.vertices[p].height);
            for (const bool is_left : {true, false}) {
                if (const auto side = side_of(p, is_left))
                    thickness = std::max(thickness, 2 * side->reach);
            }
        }
    }

    /// Negative below a layer that needs no such row.
    std::vector<double> measure_label_rows() const {
        std::vector<double> heights(layers.size(), -1);
        for (id s = 0; s < count_of(order_.segments); ++s) {
            const slice<id> strands = sheaves_.strands(order_.segments[s].sheaf);
            if (order_.is_horizontal(s) || !is_labelled(s)) continue;
            if (!side_routes::is_needed(strands, sizes_)) continue;
            double& height = heights[label_layer(s)];
            for (const id e : strands) height = std::max(height, sizes_.label(e).height);
        }
        return heights;
    }

    const segment_order& order_;
    const sheaves& sheaves_;
    const page_sizes& sizes_;
    std::vector<id> to_the_right_;
    std::vector<edge_counts> leaning_;  // to the left of point p at 2p, and to its right at 2p + 1
    std::vector<bool> has_loops_left_;  // of each vertex
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_SCANLINES_HPP
