// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_WAVEFRONT_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_WAVEFRONT_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// Orders a biconnected plane graph from one end of an edge to the other, so that every
/// vertex in between has an earlier and a later neighbour. Any levels that rise along the edges
/// then have a planar drawing. The vertex that can have the least level goes next.
///
/// A face is *open* once one of its vertices is taken. A vertex can be taken if the rest stays
/// connected, which it does if the open faces around it form one run.
class wavefront {
public:
    /// The order goes from the tail of `outer` to its head, and its face is the outer face.
    wavefront(const triangle_mesh& mesh, id outer)
        : mesh_(mesh),
          outer_(outer),
          is_open_(mesh.dart_count()),
          runs_(mesh.vertex_count(), 0),
          level_(mesh.vertex_count(), 0),
          is_taken_(mesh.vertex_count()) {
        open(outer);
        const id sink = mesh.head(outer);
        for (ready_.push({0, mesh.tail(outer)}); !ready_.empty();) {
            const auto [level, v] = ready_.top();
            ready_.pop();
            if (!is_taken_[v] && level == level_[v] && runs_[v] == 1 && v != sink) take(v);
        }
        order_.push_back(sink);
    }

    const vector<id>& order() const { return order_; }

    /// The first `count` edges from left to right: as a depth-first search meets them that follows
    /// the edges downwards and always keeps to the same side. `rank` is the inverse of the order.
    vector<id> edges_from_the_left(id count, const vector<id>& rank) const {
        vector<id> edges;
        vector<bool> is_entered(mesh_.vertex_count());
        vector<bool> is_passed(mesh_.dart_count());
        for (vector<id> path{outer_}; !path.empty();) {
            const id dart = path.back();
            if (is_passed[dart]) {
                path.pop_back();
                continue;
            }
            is_passed[dart] = true;
            path.back() = mesh_.turned(dart);
            const id lower = mesh_.head(dart);
            if (rank[lower] < rank[mesh_.tail(dart)]) continue;
            if (edge_of(dart) < count) edges.push_back(edge_of(dart));
            if (!is_entered[lower]) path.push_back(mesh_.next(dart));
            is_entered[lower] = true;
        }
        return edges;
    }

private:
    void open(id dart) {
        for (; !is_open_[dart]; dart = mesh_.next(dart)) {
            is_open_[dart] = true;
            ++runs_[mesh_.tail(dart)];
        }
    }

    void take(id v) {
        is_taken_[v] = true;
        order_.push_back(v);
        mesh_.for_each_around(v, [&](id dart) {
            open(dart);
            const id w = mesh_.head(dart);
            --runs_[w];  // the faces on both sides of the edge have become one
            if (is_taken_[w]) return;
            level_[w] = std::max(level_[w], level_[v] + 1);
            ready_.push({level_[w], w});
        });
    }

    using entry = std::pair<id, id>;  // the level that a vertex would get, and the vertex

    const triangle_mesh& mesh_;
    id outer_;
    vector<bool> is_open_;  // the face of each dart
    vector<int> runs_;
    vector<id> level_;
    vector<bool> is_taken_;
    std::priority_queue<entry, vector<entry>, std::greater<>> ready_;
    vector<id> order_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_WAVEFRONT_HPP
