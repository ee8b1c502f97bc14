// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LAYERED_TRIANGULATION_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LAYERED_TRIANGULATION_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// A drawing in a form that allows small changes: a triangulation that contains the graph, with a
/// layer for each vertex. It has two more vertices, the *sky* above all layers and the *ground*
/// below them, and an edge between those two on either side. Edges may be parallel.
///
/// Invariant: around each vertex of the graph come one run of higher neighbours and one of lower
/// ones, with at most one horizontal edge at each change. The height then has no peak, pit or
/// saddle, so each layer crosses the triangulation in one line, and that makes it a drawing.
class layered_triangulation {
public:
    /// The graph must be simple, and have no isolated vertex. O(n h). If it `keeps_embedding`, and
    /// with it the outer face, no added edge counts as a copy of one of the graph.
    layered_triangulation(const compact_graph& graph, const sweep& drawing, bool keeps_embedding)
        : sky_(graph.vertex_count),
          keeps_embedding_(keeps_embedding),
          arcs_(ascending_arcs(graph)),
          copies_(graph.edges.size(), keeps_embedding ? 1 : 0),
          leaving_(sky_ + 2, none) {
        for (const id layer : drawing.layer) layer_.push_back(layer + 1);
        layer_.push_back(0);
        layer_.push_back(none);
        follow(graph, drawing);
    }

    id vertex_count() const { return sky_; }

    /// Edges 0 and `last_edge()` are the two sides. All between them are inner edges.
    id last_edge() const { return count_of(original_) - 1; }

    /// Counts from 1.
    id layer(id v) const { return layer_[v]; }

    /// Moves `v` to a layer next to its own, unless that breaks the invariant: an edge can become
    /// horizontal only between a triangle above it and one below it.
    bool try_to_move(id v, id to) {
        id dart = leaving_[v];
        do {
            if (layer_[head(dart)] == to &&
                !is_between(to, layer_[apex(dart)], layer_[apex(reversed(dart))]))
                return false;
            dart = next_[reversed(dart)];
        } while (dart != leaving_[v]);
        layer_[v] = to;
        return true;
    }

    /// Replaces an inner edge by the other diagonal of its two triangles, unless that breaks the
    /// invariant or loses an edge of the graph. An edge of the graph can thus go once it has a
    /// parallel copy, which takes it to the other side of all that lies between the two.
    void try_to_flip(id edge) {
        const id original = original_[edge];
        if (original != none && copies_[original] == 1) return;
        const id there = 2 * edge;
        const id back = there + 1;
        const id left = apex(there);
        const id right = apex(back);
        if (left == right ||
            !is_monotone(layer_[tail_[there]], layer_[left], layer_[tail_[back]], layer_[right]))
            return;
        if (original != none) --copies_[original];
        original_[edge] = count_copy(left, right);
        const id to_left = next_[there];
        const id to_right = next_[back];
        const id from_right = next_[to_right];
        leaving_[tail_[there]] = to_right;
        leaving_[tail_[back]] = to_left;
        tail_[there] = right;
        tail_[back] = left;
        add_triangle(there, next_[to_left], to_right);
        add_triangle(back, from_right, to_left);
    }

    /// Passes the triangles from left to right. The two at a horizontal edge count as one *cell*,
    /// which is entered by its descending darts and left by its ascending ones.
    sweep to_sweep() const {
        sweep drawing{vector<id>(layer_.begin(), layer_.end() - 2), {}};
        drop_empty_layers(drawing);
        vector<bool> is_drawn(copies_.size());
        const auto draw = [&](id dart) {
            const id original = original_[edge_of(dart)];
            if (original == none || is_drawn[original]) return;
            is_drawn[original] = true;
            drawing.order.push_back(original);
        };
        vector<bool> is_passed(tail_.size());
        vector<id> cell;
        for (vector<id> ready{0}; !ready.empty();) {
            const id entry = ready.back();
            ready.pop_back();
            draw(entry);
            is_passed[entry] = true;
            const id horizontal = list_cell(entry, cell);
            if (std::any_of(cell.begin(), cell.end(),
                            [&](id dart) { return descends(dart) && !is_passed[dart]; }))
                continue;
            if (horizontal != none) draw(horizontal);
            for (const id dart : cell) {
                if (descends(reversed(dart)) && edge_of(dart) != last_edge())
                    ready.push_back(reversed(dart));
            }
        }
        return drawing;
    }

private:
    static adjacency ascending_arcs(const compact_graph& graph) {
        const adjacency arcs = make_adjacency(graph);
        return {graph.vertex_count, [&](auto add) {
                    for (id v = 0; v < graph.vertex_count; ++v) {
                        for (const arc out : arcs[v]) add(out.target, arc{v, out.edge});
                    }
                }};
    }

    static bool is_between(id layer, id a, id b) {
        return std::min(a, b) < layer && layer < std::max(a, b);
    }

    /// Whether a vertex has the same runs with and without a `diagonal` between its two sides.
    static bool keeps_runs(id own, id side, id diagonal, id other_side) {
        const bool rises = std::min(side, other_side) < own;
        const bool falls = std::max(side, other_side) > own;
        return (rises && falls) || (rises && diagonal < own) || (falls && diagonal > own);
    }

    /// Whether a quadrangle with its corners on these layers may have either diagonal.
    static bool is_monotone(id a, id b, id c, id d) {
        return keeps_runs(a, b, c, d) && keeps_runs(b, c, d, a) && keeps_runs(c, d, a, b) &&
               keeps_runs(d, a, b, c);
    }

    id head(id dart) const { return tail_[reversed(dart)]; }
    id apex(id dart) const { return head(next_[dart]); }
    bool descends(id dart) const { return layer_[tail_[dart]] < layer_[head(dart)]; }

    /// Lists the darts of the cell of `entry`. Returns a horizontal one, or `none`.
    id list_cell(id entry, vector<id>& cell) const {
        cell = {entry, next_[entry], next_[next_[entry]]};
        for (const id dart : {cell[1], cell[2]}) {
            if (layer_[tail_[dart]] != layer_[head(dart)]) continue;
            cell.push_back(next_[reversed(dart)]);
            cell.push_back(next_[cell.back()]);
            return dart;
        }
        return none;
    }

    /// Returns the edge of the graph between `a` and `b`, or `none`.
    id count_copy(id a, id b) {
        if (keeps_embedding_ || std::max(a, b) >= sky_) return none;
        const slice<arc> arcs = arcs_[a];
        const arc* const found =
            std::partition_point(arcs.begin(), arcs.end(), [b](arc out) { return out.target < b; });
        if (found == arcs.end() || found->target != b) return none;
        ++copies_[found->edge];
        return found->edge;
    }

    id add_edge(id from, id to) {
        const id dart = count_of(tail_);
        leaving_[from] = dart;
        leaving_[to] = reversed(dart);
        tail_.push_back(from);
        tail_.push_back(to);
        next_.resize(tail_.size(), none);
        original_.push_back(count_copy(from, to));
        return dart;
    }

    void add_triangle(id first, id second, id third) {
        next_[first] = second;
        next_[second] = third;
        next_[third] = first;
    }

    /// Keeps a path from the sky through the living vertices to the ground, and adds a triangle on
    /// its right whenever a vertex begins or ends. Across a horizontal edge, one begins as one
    /// ends.
    void follow(const compact_graph& graph, const sweep& drawing) {
        vector<id> living(drawing.height() + 1, none);
        vector<id> down(sky_ + 1, none);  // the dart of that path from each vertex
        living[0] = sky_;
        down[sky_] = add_edge(sky_, sky_ + 1);
        const auto above = [&](id v) {
            id layer = layer_[v] - 1;
            while (living[layer] == none) --layer;
            return living[layer];
        };
        const auto begin = [&](id v) {
            id& path = down[above(v)];
            const id old = std::exchange(path, add_edge(tail_[path], v));
            const id rival = std::exchange(living[layer_[v]], v);
            if (rival == none) {
                down[v] = add_edge(v, head(old));
                return add_triangle(old, reversed(down[v]), reversed(path));
            }
            const id horizontal = add_edge(rival, v);
            down[v] = add_edge(v, head(down[rival]));
            add_triangle(old, horizontal, reversed(path));
            add_triangle(down[rival], reversed(down[v]), reversed(horizontal));
        };
        const auto end = [&](id v) {
            id& path = down[above(v)];
            const id old = std::exchange(path, add_edge(tail_[path], head(down[v])));
            add_triangle(old, down[v], reversed(path));
            living[layer_[v]] = none;
        };
        vector<id> drawn(sky_, 0);
        for (const id e : drawing.order) {
            auto [a, b] = graph.edges[e];
            if (arcs_[a].size() > 1) std::swap(a, b);  // a leaf may be the left end
            for (const id v : {a, b}) {
                if (drawn[v]++ == 0) begin(v);
            }
            // A horizontal edge is the last but one that `begin` has added.
            original_[layer_[a] == layer_[b] ? last_edge() - 1
                                             : edge_of(down[layer_[a] < layer_[b] ? a : b])] = e;
            for (const id v : {a, b}) {
                if (drawn[v] == arcs_[v].size() && living[layer_[v]] == v) end(v);
            }
        }
    }

    id sky_;  // and `sky_ + 1` is the ground
    bool keeps_embedding_;
    adjacency arcs_;
    vector<id> copies_;    // of each edge of the graph
    vector<id> original_;  // of each edge: that of the graph between the same ends, or `none`
    vector<id> layer_;
    vector<id> leaving_;  // some dart from each vertex
    vector<id> tail_;
    vector<id> next_;  // on its triangle, which lies to the right of a descending dart
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LAYERED_TRIANGULATION_HPP
