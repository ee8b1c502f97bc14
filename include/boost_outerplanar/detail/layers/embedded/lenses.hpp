// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LENSES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LENSES_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/lens_sweep.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// A plane graph with parallel edges, split into its outermost lenses (see `lens_sweep`) and the
/// *rest*: a simple graph in which one edge stands for each lens, and the vertices inside the
/// lenses are isolated.
class lenses {
public:
    /// `outer_darts` has a dart for each component with edges. The others must outlive this.
    lenses(const compact_graph& graph, const rotation_system& rotation,
           const vector<id>& outer_darts)
        : graph_(graph),
          rotation_(rotation),
          previous_parallel_(rotation.dart_count()),
          right_dart_(graph.edges.size(), none),
          rest_(graph),
          rest_plane_{rotation, {}} {
        link_parallel_darts();
        const vector<id> stand_in = flood(outer_darts);
        const vector<id> new_edge =
            keep_edges(rest_, rest_plane_.rotation, [&](id e) { return stand_in[e] == e; });
        for (id e = 0; e < graph.edge_count(); ++e) {
            if (new_edge[e] != none) old_edge_.push_back(e);
        }
        for (const id dart : outer_darts)
            rest_plane_.outer_darts.push_back(2 * new_edge[stand_in[edge_of(dart)]] + dart % 2);
    }

    const compact_graph& rest() const { return rest_; }
    const plane_embedding& rest_embedding() const { return rest_plane_; }

    /// Turns a drawing of the rest into one of the whole. Nothing lives between the ends of a
    /// vertical edge while it is drawn, so its lens can take its place if they are far enough
    /// apart.
    sweep put_back(sweep drawing) const {
        for (id& e : drawing.order) e = old_edge_[e];
        tilt_lenses(drawing);
        vector<drawn_lens> drawn;
        subgraph_cutter cut(graph_);
        vector<id> new_edge(graph_.edges.size(), none);
        for (const id e : drawing.order) {
            if (right_dart_[e] == none) continue;
            id right = right_dart_[e];
            if (drawing.layer[tail_of(graph_, right)] > drawing.layer[head_of(graph_, right)])
                right = reversed(previous_parallel_[right]);
            drawn.push_back(draw_lens(right, cut, new_edge));
        }
        make_room(drawing, drawn);

        auto lens = drawn.begin();
        for (const id e : std::exchange(drawing.order, {})) {
            if (right_dart_[e] == none) {
                drawing.order.push_back(e);
                continue;
            }
            for (id v = 0; v < count_of(lens->vertex); ++v) {
                if (lens->vertex[v] != lens->bottom)
                    drawing.layer[lens->vertex[v]] = drawing.layer[lens->top] + lens->layer[v];
            }
            append_all(drawing.order, lens->order);
            ++lens;
        }
        return drawing;
    }

private:
    struct drawn_lens {
        id top;
        id bottom;
        id reach;  // the layers from the top to the bottom
        vector<id> vertex;
        vector<id> layer;  // of each of those vertices, from the top
        vector<id> order;
    };

    void link_parallel_darts() {
        vector<id> last_to(graph_.vertex_count);
        for (id v = 0; v < graph_.vertex_count; ++v) {
            for (int lap = 0; lap < 2; ++lap) {
                rotation_.for_each_around(v, [&](id dart) {
                    previous_parallel_[dart] = std::exchange(last_to[head_of(graph_, dart)], dart);
                });
            }
        }
    }

    /// Spreads from the outer faces, and jumps over each lens that it meets. Returns the edge that
    /// stands for each in the rest, or `none` for one inside a lens.
    vector<id> flood(vector<id> waiting) {
        vector<id> stand_in(graph_.edges.size(), none);
        vector<bool> is_seen(rotation_.dart_count());
        while (!waiting.empty()) {
            const id dart = waiting.back();
            waiting.pop_back();
            if (is_seen[dart]) continue;
            is_seen[dart] = true;
            const id other_side = previous_parallel_[dart];
            waiting.push_back(rotation_.next_on_face(dart));
            waiting.push_back(reversed(other_side));
            if (stand_in[edge_of(dart)] != none) continue;
            stand_in[edge_of(dart)] = stand_in[edge_of(other_side)] = edge_of(dart);
            if (other_side != dart) right_dart_[edge_of(dart)] = dart;
        }
        return stand_in;
    }

    /// Splits each layer in two, so that no edge that stands for a lens is horizontal.
    void tilt_lenses(sweep& drawing) const {
        for (id& layer : drawing.layer) layer *= 2;
        vector<bool> has_begun(graph_.vertex_count);
        for (const id e : drawing.order) {
            auto [left, right] = graph_.edges[e];
            if (has_begun[right]) std::swap(left, right);
            if (drawing.layer[left] / 2 == drawing.layer[right] / 2)
                drawing.layer[right] = drawing.layer[left] ^ (right_dart_[e] == none ? 0U : 1U);
            has_begun[left] = has_begun[right] = true;
        }
        drop_empty_layers(drawing);
    }

    /// `right` leaves the top of the lens.
    drawn_lens draw_lens(id right, subgraph_cutter& cut, vector<id>& new_edge) const {
        const id top = tail_of(graph_, right);
        const id bottom = head_of(graph_, right);
        const id left = previous_parallel_[right];
        const auto for_each_inside = [&](id v, auto visit) {
            if (v != top && v != bottom) return rotation_.for_each_around(v, visit);
            id dart = v == top ? right : reversed(left);
            for (visit(dart); dart != (v == top ? left : reversed(right));)
                visit(dart = rotation_.next(dart));
        };
        // From each edge we go on along the faces beside it, all but the two outside.
        vector<id> edges{edge_of(right)};
        new_edge[edge_of(right)] = 0;
        vector<id> waiting{reversed(right)};
        while (!waiting.empty()) {
            const id dart = rotation_.next_on_face(waiting.back());
            waiting.pop_back();
            if (new_edge[edge_of(dart)] != none) continue;
            new_edge[edge_of(dart)] = count_of(edges);
            edges.push_back(edge_of(dart));
            if (edge_of(dart) != edge_of(left)) waiting.push_back(reversed(dart));
            waiting.push_back(dart);
        }

        subgraph lens = cut(edges);
        rotation_system rotation(lens.graph);
        for (id v = 0; v < lens.graph.vertex_count; ++v) {
            for_each_inside(lens.vertex[v],
                            [&](id dart) { rotation.append(v, renumbered(dart, new_edge)); });
        }
        sweep own = lens_sweep(lens.graph, rotation, tail_of(lens.graph, right % 2));
        for (id& e : own.order) e = lens.edge[e];
        const id reach = own.height() - 1;
        return {
            top, bottom, reach, std::move(lens.vertex), std::move(own.layer), std::move(own.order)};
    }

    /// Moves the layers apart, no further than the lenses need.
    static void make_room(sweep& drawing, const vector<drawn_lens>& drawn) {
        vector<id> moved(drawing.height(), 0);
        const buckets<const drawn_lens*> ending_on(count_of(moved), [&](auto add) {
            for (const drawn_lens& lens : drawn) add(drawing.layer[lens.bottom], &lens);
        });
        for (id layer = 1; layer < count_of(moved); ++layer) {
            moved[layer] = moved[layer - 1] + 1;
            for (const drawn_lens* lens : ending_on[layer])
                moved[layer] =
                    std::max(moved[layer], moved[drawing.layer[lens->top]] + lens->reach);
        }
        for (id& layer : drawing.layer) layer = moved[layer];
    }

    const compact_graph& graph_;
    const rotation_system& rotation_;
    vector<id> previous_parallel_;  // of each dart, around its tail; itself if it has no other
    vector<id> right_dart_;  // of an edge that stands for a lens: its dart with the outside before
    compact_graph rest_;
    plane_embedding rest_plane_;
    vector<id> old_edge_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LENSES_HPP
