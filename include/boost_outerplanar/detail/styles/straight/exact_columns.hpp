// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_EXACT_COLUMNS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_EXACT_COLUMNS_HPP

#include <boost_outerplanar/detail/geometry/big_integer.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/geometry/wide_real.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/detail/styles/polyline/reading_order.hpp>
#include <boost_outerplanar/detail/styles/straight/flow_solver.hpp>
#include <boost_outerplanar/detail/styles/straight/gap_network.hpp>
#include <boost_outerplanar/detail/styles/straight/level_order.hpp>
#include <boost_outerplanar/detail/styles/straight/share_gaps.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::straight {

/// Turns a spacing, which is good to some 50 bits, into x coordinates that are proved right.
///
/// Each vertex is put at its gap's distance from its left neighbour, in fixed-point numbers with
/// 128 bits after the point. The last gap of each run is then measured. If all are above 1,
/// rounding down keeps every order. If not, their errors go back through the balance equations, and
/// each such round of iterative refinement gains dozens of bits.
class column_refiner {
public:
    column_refiner(const compact_graph& graph, const layout& drawing, const layer_heights& heights,
                   const level_order& order)
        : graph_(graph),
          drawing_(drawing),
          heights_(heights),
          order_(order),
          network_(gap_finder(graph, drawing, order).run(heights)),
          solver_(network_),
          spacing_(gap_sharer(network_, solver_).run()),
          from_the_left_(polyline::by_first_column(drawing)),
          x_(graph.vertex_count) {}

    /// About how many binary digits the largest x coordinate will have.
    std::size_t estimated_bits() const {
        return static_cast<std::size_t>((1 / spacing_.least_gap).bit_count());
    }

    std::vector<big_integer> run() && {
        const wide_real scale = 1.001 * one / spacing_.least_gap;
        for (const wide_real& width : spacing_.run_width)
            run_width_.push_back(to_big_integer(width * scale * share_unit));
        for (std::int64_t rounds_left = scale.bit_count();; --rounds_left) {
            place_vertices();
            if (measure_errors()) break;
            if (rounds_left == 0) {
                BOOST_THROW_EXCEPTION(coordinate_overflow(
                    "the distances between the layers differ by too many orders of magnitude"));
            }
            correct_widths();
        }
        for (big_integer& x : x_) x = x.sign() < 0 ? -(-x >> 128) : x >> 128;
        return std::move(x_);
    }

private:
    static constexpr double one = 0x1p128;

    big_integer gap_width(id gap) const {
        return run_width_[network_.gaps[gap].run] *
               static_cast<std::uint64_t>(spacing_.share[gap] / share_unit);
    }

    big_integer between(const big_integer& from, id from_layer, const big_integer& to, id to_layer,
                        id layer) const {
        if (layer == from_layer) return from;
        return from + (to - from) * separation(heights_[layer], heights_[from_layer]) /
                          separation(heights_[to_layer], heights_[from_layer]);
    }

    big_integer edge_at(id e, id layer) const {
        const auto [a, b] = graph_.edges[e];
        return between(x_[a], drawing_.bars[a].layer, x_[b], drawing_.bars[b].layer, layer);
    }

    /// Both ends of an edge left of a vertex begin further left in the layout, so they are placed.
    void place_vertices() {
        for (const id v : from_the_left_.items()) {
            big_integer x = gap_width(network_.gap_before[v]);
            if (order_.previous[v] != none) {
                x += x_[order_.previous[v]];
            } else if (order_.left_edge[v] != none) {
                x += edge_at(order_.left_edge[v], drawing_.bars[v].layer);
            }
            x_[v] = std::move(x);
        }
    }

    /// Where the right wall meets the top or the bottom layer.
    big_integer wall_end(id layer) const {
        const id last = *(order_.rows[layer].end() - 1);
        return x_[last] + gap_width(network_.gap_before[last] + 1);
    }

    /// Finds by how much the last gap of each run is too wide. Returns whether all gaps will do.
    bool measure_errors() {
        const auto is_enough = [](const big_integer& gap) {
            return 1.0001 * one < to_wide_real(gap);
        };
        const id last_layer = drawing_.height - 1;
        const big_integer wall_top = wall_end(0);
        const big_integer wall_bottom = wall_end(last_layer);
        bool sound = true;
        errors_.clear();
        for (const id v : order_.rows.items()) {
            sound = sound && is_enough(gap_width(network_.gap_before[v]));
            if (order_.next[v] != none) continue;
            const id layer = drawing_.bars[v].layer;
            const id edge = order_.right_edge[v];
            const big_integer measured =
                (edge != none ? edge_at(edge, layer)
                              : between(wall_top, 0, wall_bottom, last_layer, layer)) -
                x_[v];
            sound = sound && (edge == none || is_enough(measured));
            const id gap = network_.gap_before[v] + 1;
            errors_.emplace_back(gap, to_wide_real(measured - gap_width(gap)));
        }
        return sound;
    }

    /// The measured gaps are in balance. Take the errors out, and share out what that upsets.
    void correct_widths() {
        vector<wide_real> inflow(network_.run_count);
        for (const auto& [gap, error] : errors_) {
            const auto& [run, links] = network_.gaps[gap];
            if (network_.is_source(run)) continue;
            for (const gap_network::link& link : links) {
                inflow[run] += error * link.rate;
                inflow[link.run] += error * -link.rate;
            }
        }
        const vector<wide_real> change = solver_.widths(inflow);
        for (id run = 0; run < network_.run_count; ++run)
            run_width_[run] += to_big_integer(change[run] * share_unit);
    }

    const compact_graph& graph_;
    const layout& drawing_;
    const layer_heights& heights_;
    const level_order& order_;
    gap_network network_;
    flow_solver solver_;
    spacing spacing_;
    buckets<id> from_the_left_;
    std::vector<big_integer> run_width_;  // times the unit of shares
    std::vector<big_integer> x_;
    vector<std::pair<id, wide_real>> errors_;  // by gap
};

}  // namespace boost_outerplanar::detail::styles::straight

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_EXACT_COLUMNS_HPP
