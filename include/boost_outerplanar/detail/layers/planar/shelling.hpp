// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHELLING_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHELLING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// Orders the vertices of a plane graph from a source to a sink on its outer face, by taking off
/// one layer after another, each as long as it can be. Linear time.
///
/// A vertex can go when it has a neighbour that is gone and does not cut what is left: when the
/// faces and edges around it that touch something gone are all in one run. It joins the layer of a
/// neighbour if the edge between them is the rightmost to leave that one and its own leftmost to
/// arrive, for such an edge can be horizontal.
class shelling {
public:
    shelling(const compact_graph& graph, const rotation_system& rotation, id sink)
        : graph_(graph),
          rotation_(rotation),
          faces_(rotation),
          sink_(sink),
          vertices_(graph.vertex_count),
          is_touched_(faces_.count()) {}

    /// The outer face is the one before the first dart of `source`. The order is empty if there is
    /// none, because some block does not lie between the source and the sink.
    vector<id> from(id source) && {
        take(source, rotation_.first(source));
        take_chain();
        while (!next_layer_.empty()) {
            ++layer_;
            this_layer_ = std::exchange(next_layer_, {});
            for (id i = 0; i < count_of(this_layer_); ++i) {
                chain_ = none;
                try_to_take(this_layer_[i]);
                take_chain();
            }
        }
        order_.push_back(sink_);
        if (order_.size() < graph_.vertex_count) order_.clear();
        return std::move(order_);
    }

private:
    struct vertex {
        id runs = 0;            // the touched faces around it, less the touched edges
        id earliest_layer = 0;  // 0 until an edge is touched
        id arrival = none;      // a dart from it to a vertex that is gone
        bool is_gone = false;
    };

    bool is_gone(id dart) const { return vertices_[head_of(graph_, dart)].is_gone; }

    bool is_free(id v) const {
        const vertex& self = vertices_[v];
        return !self.is_gone && v != sink_ && self.runs == 1 && self.arrival != none;
    }

    void try_to_take(id v) {
        if (!is_free(v) || vertices_[v].earliest_layer > layer_) return;
        id leftmost = vertices_[v].arrival;
        while (is_gone(leftmost)) leftmost = rotation_.next(leftmost);
        take(v, leftmost);
    }

    void take_chain() {
        while (chain_ != none) try_to_take(std::exchange(chain_, none));
    }

    void take(id v, id leftmost) {
        vertices_[v].is_gone = true;
        order_.push_back(v);
        for_each_from(rotation_, leftmost, [&](id dart) {
            if (is_touched_[faces_.of[dart]]) return;
            is_touched_[faces_.of[dart]] = true;
            rotation_.for_each_on_face(
                dart, [&](id corner) { ++vertices_[tail_of(graph_, corner)].runs; });
        });
        for_each_from(rotation_, leftmost, [&](id dart) {
            if (is_gone(dart)) return;
            const id w = head_of(graph_, dart);
            vertex& lower = vertices_[w];
            const id beside = rotation_.next(dart);
            const bool is_level =
                (beside == leftmost || is_gone(beside)) && !is_gone(rotation_.next_on_face(dart));
            --lower.runs;
            lower.arrival = reversed(dart);
            lower.earliest_layer = std::max(lower.earliest_layer, layer_ + (is_level ? 0 : 1));
            if (is_level) chain_ = w;
            next_layer_.push_back(w);
        });
    }

    const compact_graph& graph_;
    const rotation_system& rotation_;
    face_numbers faces_;
    id sink_;
    vector<vertex> vertices_;
    vector<bool> is_touched_;  // of each face
    vector<id> order_;
    vector<id> this_layer_;  // the candidates, about from left to right
    vector<id> next_layer_;
    id layer_ = 0;
    id chain_ = none;  // the vertex that may go on with the layer
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHELLING_HPP
