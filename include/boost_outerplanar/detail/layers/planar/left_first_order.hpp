// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LEFT_FIRST_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LEFT_FIRST_ORDER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/linked_order.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// Directs a plane graph from one *source* to one *sink*, without cycles, and lists its darts so
/// that each comes after all that are above it or to its left. Linear time.
///
///         source
///        0/   \1          Both are on the face before the first dart. Around a vertex come the
///        |   2/ \4        darts that leave it, from left to right, and then those that arrive,
///        |   3\ /5        from right to left.
///         \   /6
///          sink
class left_first_order {
public:
    left_first_order(const compact_graph& graph, const rotation_system& rotation)
        : graph_(graph),
          rotation_(rotation),
          vertices_(graph.vertex_count),
          line_(graph.vertex_count) {}

    /// For a component that is a block, and at most once. `first_dart` joins the source to the
    /// sink. The list lasts until the next call.
    const vector<id>& of_block(id first_dart) {
        search(first_dart);
        number_vertices();
        return list(first_dart);
    }

    /// For the whole graph, given its vertices in an order that descends from source to sink.
    const vector<id>& descending(vector<id> order) {
        preorder_ = std::move(order);
        for (id i = 0; i < count_of(preorder_); ++i) vertices_[preorder_[i]].number = i;
        return list(rotation_.first(preorder_[0]));
    }

private:
    struct vertex {
        id number = none;  // in preorder at first, and then from the source to the sink
        id parent = none;
        id low = none;  // the least number among the neighbours of its subtree
        id leftmost_dart = none;
        id arrivals = 0;
        bool is_after_child = false;
    };

    bool descends(id dart) const {
        return vertices_[tail_of(graph_, dart)].number < vertices_[head_of(graph_, dart)].number;
    }

    const vector<id>& list(id first_dart) {
        for (const id v : preorder_) {
            rotation_.for_each_around(v, [&](id dart) {
                if (descends(dart)) return;
                ++vertices_[v].arrivals;
                if (descends(rotation_.next(dart)))
                    vertices_[v].leftmost_dart = rotation_.next(dart);
            });
        }
        darts_.clear();
        for (waiting_.push_back(first_dart); !waiting_.empty();) {
            const id dart = waiting_.back();
            waiting_.pop_back();
            darts_.push_back(dart);
            const id beside = rotation_.next(dart);
            if (beside != first_dart && descends(beside)) waiting_.push_back(beside);
            vertex& head = vertices_[head_of(graph_, dart)];
            if (--head.arrivals == 0 && head.leftmost_dart != none)
                waiting_.push_back(head.leftmost_dart);
        }
        return darts_;
    }

    /// Each vertex is left by all its darts in turn, and last by the one to its parent.
    void search(id first_dart) {
        const id source = tail_of(graph_, first_dart);
        preorder_.assign(1, source);
        vertices_[source].number = 0;
        for (id dart = first_dart; dart != reversed(first_dart);) {
            vertex& tail = vertices_[tail_of(graph_, dart)];
            vertex& head = vertices_[head_of(graph_, dart)];
            if (head.number == none) {
                head.number = count_of(preorder_);
                head.parent = tail_of(graph_, dart);
                preorder_.push_back(head_of(graph_, dart));
            } else if (tail.parent == head_of(graph_, dart)) {
                head.low = std::min(head.low, tail.low);
            } else {
                tail.low = std::min(tail.low, head.number);
                dart = reversed(dart);
            }
            dart = rotation_.next_on_face(dart);
        }
    }

    /// Tarjan's st-numbering: a vertex goes next to its parent, on the side of its low point.
    void number_vertices() {
        const id sink = preorder_[1];
        line_.start(sink);
        line_.insert_before(sink, preorder_[0]);
        for (id i = 2; i < count_of(preorder_); ++i) {
            const vertex& child = vertices_[preorder_[i]];
            const bool goes_before = !vertices_[preorder_[child.low]].is_after_child;
            if (goes_before)
                line_.insert_before(child.parent, preorder_[i]);
            else
                line_.insert_after(child.parent, preorder_[i]);
            vertices_[child.parent].is_after_child = goes_before;
        }
        id count = 0;
        line_.for_each_from(preorder_[0], [&](id v) { vertices_[v].number = count++; });
    }

    const compact_graph& graph_;
    const rotation_system& rotation_;
    vector<vertex> vertices_;
    linked_order line_;
    vector<id> preorder_;
    vector<id> waiting_;
    vector<id> darts_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LEFT_FIRST_ORDER_HPP
