// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OUTER_LEVELS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OUTER_LEVELS_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/component_range.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// The inner faces of a graph in outer order.
struct inner_faces {
    rotation_system rotation;
    vector<bool> is_inner;   ///< of each dart
    id shortest_odd = none;  ///< the number of sides, or `none` if the graph is bipartite

    explicit inner_faces(const compact_graph& graph)
        : rotation(outer::outer_rotation(graph)), is_inner(rotation.dart_count(), true) {
        outer::for_each_component_range(graph, [&](const outer::component_range& component) {
            if (component.vertex_count() == 1) return;
            rotation.for_each_on_face(rotation.first(component.first_vertex),
                                      [&](id dart) { is_inner[dart] = false; });
        });
        for (const id face : rotation.faces()) {
            id sides = 0;
            rotation.for_each_on_face(face, [&](id) { ++sides; });
            if (is_inner[face] && sides % 2 == 1) shortest_odd = std::min(shortest_odd, sides);
        }
    }
};

/// Levels for a graph in outer order, on which every edge spans `step` or `step + 1` levels. No odd
/// face may have fewer than `2 * step + 1` sides. In a bipartite graph every edge spans `step`.
///
/// Each face hangs from an edge that is drawn already, as a path that goes down from the upper end
/// of that edge and comes back up to the lower one. Only an odd face has to mix the two spans:
///
///     a           a             a
///     |\          |\            | \         From left to right: a triangle on a short edge, a
///     b \         | c           b  c        triangle on a long edge, and a quadrangle.
///      \ \        |/             \ |
///        c        b                d
///
/// Each vertex but a root gets a *stem*, the edge from above by which the path reached it. Let the
/// slope of a stem be the rank of its vertex along the outer face. The stems, extended downwards,
/// then never cross, and what hangs from an edge stays between the rays of its two ends.
class outer_levels {
public:
    outer_levels(const compact_graph& graph, const inner_faces& faces, std::int64_t step)
        : graph_(graph),
          faces_(faces),
          step_(step),
          is_open_(faces.is_inner),
          level_(graph.vertex_count, -1),
          stem_(graph.vertex_count, none),
          rank_(graph.vertex_count) {
        const adjacency arcs = make_adjacency(graph);
        const vector<id> roots = centres(graph.vertex_count, arcs);
        auto root = roots.begin();
        outer::for_each_component_range(graph, [&](const outer::component_range& component) {
            const id size = component.vertex_count();
            for (id v = component.first_vertex; v <= component.last_vertex; ++v)
                rank_[v] = component.first_vertex + (v + size - *root) % size;
            hang_component(arcs, *root++);
        });
    }

    /// A straight-line drawing with the levels as its y coordinates. It is O(n^2) columns wide.
    grid_drawing along_rays() const {
        grid_drawing drawing = blank_drawing(graph_);
        std::vector<grid_point>& at = drawing.vertices;
        std::int64_t first_free = 0;
        outer::for_each_component_range(graph_, [&](const outer::component_range& component) {
            const std::int64_t middle = component.first_vertex + component.vertex_count() / 2;
            std::int64_t left = 0;
            std::int64_t right = 0;
            for (id i = component.first_vertex + 1; i <= component.last_vertex; ++i) {
                const id v = order_[i];
                const grid_point& top = at[stem_[v]];
                at[v] = {top.x + (level_[v] - top.y) * (rank_[v] - middle), level_[v]};
                left = std::min(left, at[v].x);
                right = std::max(right, at[v].x);
            }
            for (id v = component.first_vertex; v <= component.last_vertex; ++v)
                at[v].x += first_free - left;
            first_free += right - left + 1;
        });
        return drawing;
    }

    /// The same drawing as a sweep, for a step of 1. A vertex has at most one edge from above on
    /// each side of its stem.
    sweep to_sweep() const {
        const buckets<id> sorted(3 * graph_.vertex_count, [&](auto add) {
            for (id e = 0; e < graph_.edge_count(); ++e) {
                auto [upper, lower] = graph_.edges[e];
                if (level_[upper] > level_[lower]) std::swap(upper, lower);
                const id side = rank_[upper] < rank_[lower] ? 0 : 2;
                add(3 * rank_[lower] + (stem_[lower] == upper ? 1 : side), e);
            }
        });
        sweep result{{}, sorted.items()};
        for (const std::int64_t level : level_) result.layer.push_back(static_cast<id>(level));
        return result;
    }

private:
    void hang_component(const adjacency& arcs, id root) {
        level_[root] = 0;
        order_.push_back(root);
        for (id i = count_of(order_) - 1; i < count_of(order_); ++i) {
            const id v = order_[i];
            for (const arc out : arcs[v]) {
                if (level_[out.target] >= 0) continue;
                hang_vertex(out.target, v, step_);
                for (bases_ = {2 * out.edge, 2 * out.edge + 1}; !bases_.empty();) {
                    const id base = bases_.back();
                    bases_.pop_back();
                    if (is_open_[base]) hang_face(base);
                }
            }
        }
    }

    void hang_vertex(id v, id from, std::int64_t span) {
        level_[v] = level_[from] + span;
        stem_[v] = from;
        order_.push_back(v);
    }

    void hang_face(id base) {
        path_.clear();
        faces_.rotation.for_each_on_face(base, [&](id dart) {
            is_open_[dart] = false;
            path_.push_back(head_of(graph_, dart));
            if (dart != base) bases_.push_back(reversed(dart));
        });
        if (level_[path_.front()] > level_[path_.back()]) std::reverse(path_.begin(), path_.end());

        // The spans down, less the spans up, must come to the span of the base.
        const id sides = count_of(path_);
        const bool is_odd = sides % 2 == 1;
        const bool is_long = level_[path_.back()] - level_[path_.front()] > step_;
        const id downs = sides / 2 + (is_odd && is_long ? 1 : 0);
        std::int64_t long_downs = is_long ? 1 : 0;
        if (is_odd) long_downs = is_long ? 0 : step_;
        const std::int64_t long_ups = is_odd && is_long ? step_ - 1 : 0;
        for (id i = 1; i <= std::min(downs, sides - 2); ++i)
            hang_vertex(path_[i], path_[i - 1], step_ + (i <= long_downs ? 1 : 0));
        for (id i = sides - 2; i > downs; --i)
            hang_vertex(path_[i], path_[i + 1], step_ + (sides - 1 - i <= long_ups ? 1 : 0));
    }

    const compact_graph& graph_;
    const inner_faces& faces_;
    std::int64_t step_;
    vector<bool> is_open_;  // of each dart: its face is an inner one, and not yet drawn
    vector<std::int64_t> level_;
    vector<id> stem_;  // the upper end of it
    vector<id> rank_;
    vector<id> order_;  // the vertices, each after the upper end of its stem
    vector<id> bases_;
    vector<id> path_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OUTER_LEVELS_HPP
