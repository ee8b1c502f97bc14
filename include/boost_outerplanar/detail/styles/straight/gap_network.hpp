// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_GAP_NETWORK_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_GAP_NETWORK_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/detail/styles/straight/level_order.hpp>

#include <array>

namespace boost_outerplanar::detail::styles::straight {

/// The free space of a layout, as a network in which width flows.
///
/// Put a vertical wall on each side. A run of k vertices has k + 1 *gaps*, and the edges and runs
/// cut the picture into trapezoids, so each gap looks up to one run and down to another.
///
///        \  .  o  .  /         above
///         \   / \   /
///          \.o . o./           a run of two vertices, with three gaps
///           \ \ / /
///
/// The edges that pass a run are straight exactly if the space between them shrinks as fast below
/// the run as above it. Let each gap send (its width / distance) to each of the two runs it sees.
/// The condition then says that each run sends as much as it receives. The first and the last run
/// span the top and the bottom layer; they are the sources and the sinks.
struct gap_network {
    struct link {
        id run = none;    ///< `none` beyond the top or the bottom layer
        double rate = 0;  ///< 1 / distance
    };

    struct gap {
        id run;
        std::array<link, 2> links;  ///< up and down
    };

    vector<gap> gaps;       ///< run by run, from the top layer down and from left to right
    vector<id> gap_before;  ///< of each vertex; the next gap is the one after it
    id run_count = 0;

    bool is_source(id run) const { return run == 0 || run + 1 == run_count; }
};

class gap_finder {
public:
    gap_finder(const compact_graph& graph, const layout& drawing, const level_order& order)
        : drawing_(drawing),
          order_(order),
          arcs_(make_adjacency(graph)),
          right_of_(graph.edges.size() + 1, 0) {
        network_.gap_before.resize(graph.vertex_count);
    }

    gap_network run(const layer_heights& heights) && {
        for (const id v : order_.rows.items()) {
            if (order_.previous[v] == none) add_run(v);
        }
        for (id i = 0; i < count_of(network_.gaps); ++i) {
            gap_network::gap& gap = network_.gaps[i];
            gap.links[0].run = trapezoids_[beside_[i].above].top_run;
            gap.links[1].run = trapezoids_[beside_[i].below].bottom_run;
            for (gap_network::link& link : gap.links) {
                if (link.run != none)
                    link.rate =
                        1 / offset(heights[run_layer_[gap.run]], heights[run_layer_[link.run]]);
            }
        }
        return std::move(network_);
    }

private:
    struct trapezoid {
        id top_run = none;
        id bottom_run = none;
    };

    struct trapezoid_pair {
        id above;
        id below;
    };

    id& right_of(id edge) { return edge == none ? right_of_.back() : right_of_[edge]; }

    id close_right_of(id edge, id run) {
        trapezoids_[right_of(edge)].bottom_run = run;
        return right_of(edge);
    }

    id open_right_of(id edge, id run) {
        trapezoids_.push_back({run, none});
        return right_of(edge) = count_of(trapezoids_) - 1;
    }

    void add_run(id first) {
        const id run = network_.run_count++;
        const id layer = drawing_.bars[first].layer;
        run_layer_.push_back(layer);
        trapezoid_pair beside{close_right_of(order_.left_edge[first], run),
                              open_right_of(order_.left_edge[first], run)};
        for (id v = first;; v = order_.next[v]) {
            beside_.push_back(beside);
            network_.gaps.push_back({run, {}});
            if (v == none) return;
            network_.gap_before[v] = count_of(beside_) - 1;
            std::array<id, 2> last_column{0, 0};  // of the edges that go up, and down
            for (const arc out : arcs_[v]) {
                if (drawing_.bars[out.target].layer == layer) continue;
                const bool down = drawing_.bars[out.target].layer > layer;
                const id found =
                    down ? open_right_of(out.edge, run) : close_right_of(out.edge, run);
                id& column = last_column[down ? 1 : 0];
                if (drawing_.columns[out.edge] < column) continue;
                column = drawing_.columns[out.edge];
                (down ? beside.below : beside.above) = found;
            }
        }
    }

    const layout& drawing_;
    const level_order& order_;
    adjacency arcs_;
    vector<id> right_of_;  // the open trapezoid right of each edge, and last of the left wall
    vector<trapezoid> trapezoids_{1};
    vector<trapezoid_pair> beside_;  // of each gap
    vector<id> run_layer_;
    gap_network network_;
};

}  // namespace boost_outerplanar::detail::styles::straight

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_GAP_NETWORK_HPP
