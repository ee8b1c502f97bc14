// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LOWEST_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LOWEST_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/outer_faces.hpp>
#include <boost_outerplanar/detail/layers/embedded/plane_bound.hpp>
#include <boost_outerplanar/detail/layers/embedded/plane_sweep.hpp>
#include <boost_outerplanar/detail/layers/embedded/profiles.hpp>
#include <boost_outerplanar/detail/layers/embedded/shortlist.hpp>
#include <boost_outerplanar/detail/layers/embedded/tree_sweep.hpp>
#include <boost_outerplanar/detail/layers/exact/least_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/lowering.hpp>
#include <boost_outerplanar/detail/layers/planar/planar_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/shaking.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// Draws the components of a plane graph one by one. None has to be lower than those before it.
class component_drawer {
public:
    /// `graph` is connected and has an edge. `outer_dart` may be `none`.
    sweep draw(const compact_graph& graph, const rotation_system& rotation, id outer_dart) {
        const bool is_tree = graph.edge_count() < graph.vertex_count;
        const sized_face widest = is_tree              ? sized_face{0, graph.vertex_count}
                                  : outer_dart == none ? largest_face(graph, rotation)
                                                       : measure_face(graph, rotation, outer_dart);
        const bool is_all_outside = widest.vertex_count == graph.vertex_count;
        if (is_all_outside) outer_dart = widest.dart;
        raise_bound(free_bound(graph, rotation));
        vector<id> outer_darts{outer_dart};
        if (outer_dart == none) {
            promising_faces faces(graph, rotation);
            outer_darts = std::move(faces.darts);
            raise_bound(faces.lower_bound);
        } else if (!is_all_outside) {
            raise_bound(depth_bound(graph, rotation, outer_dart));
        }

        shortlist found(graph.vertex_count <= 1'000 ? 8 : 1, height_);
        for (const id dart : outer_darts) {
            if (dart == outer_darts[0] || depth_bound(graph, rotation, dart) < found.height())
                draw_plane(graph, rotation, dart, known_, found);
        }
        if (is_tree && !found.is_done()) {
            tree_sweep_builder zigzags(graph, rotation);
            if (zigzags.height() < found.height()) found.add(std::move(zigzags).build());
        }
        vector<sweep> drawings = std::move(found).take();
        if (drawings[0].height() > height_ && turns_to_lower_ > 0) {
            --turns_to_lower_;
            if (drawings.size() > 1 || !is_all_outside) shake(graph, drawings);
            search_briefly(graph, rotation, outer_dart, drawings[0]);
        }
        height_ = std::max(height_, drawings[0].height());
        return std::move(drawings[0]);
    }

    id lower_bound() const { return lower_bound_; }

private:
    void raise_bound(id bound) {
        lower_bound_ = std::max(lower_bound_, bound);
        height_ = std::max(height_, bound);
    }

    /// Lowers the first drawing. If there are others, they compete with it for a while.
    void shake(const compact_graph& graph, vector<sweep>& drawings) const {
        sweep& best = drawings[0];
        if (drawings.size() > 1) {
            vector<planar::shaken_drawing> rivals;
            rivals.reserve(drawings.size());
            for (const sweep& each : drawings) rivals.emplace_back(graph, each, true);
            sweep winner = planar::shake_rivals(std::move(rivals),
                                                planar::rounds_within(100'000, graph), height_);
            if (winner.height() < best.height()) best = std::move(winner);
        }
        planar::shake_alone(graph, best, height_, true);
    }

    void search_briefly(const compact_graph& graph, const rotation_system& rotation, id outer_dart,
                        sweep& drawing) {
        const auto budget = planar::brief_budget(graph.edge_count());
        if (!budget || drawing.height() <= height_) return;
        bounded_sweep best{std::move(drawing), height_};
        exact::height_minimizer(graph, best, *budget, {})
            .keeping(rotation, vector<id>(outer_dart == none ? 0 : 1, outer_dart))
            .run();
        if (best.lower_bound > height_) raise_bound(best.lower_bound);
        drawing = std::move(best.drawing);
    }

    profiles known_;
    id lower_bound_ = 0;
    id height_ = 0;  // that the whole drawing will have at least

    // Shaking and searching a component take a bounded time, and this bounds their sum.
    id turns_to_lower_ = 32;
};

/// A low drawing of a simple planar graph that shows `rotation`, clockwise with the layers growing
/// downwards, in O(n log n). doc/fixed_embedding.md has the method.
///
/// The faces of `outer_darts` are outside. Any other component gets a face with all its vertices
/// if it has one. The bound holds for these faces, and for every face of the remaining components.
inline bounded_sweep lowest_sweep(const compact_graph& graph, const rotation_system& rotation,
                                  const vector<id>& outer_darts) {
    component_drawer drawer;
    if (graph.edge_count() > 0 && components(graph).count == 1) {
        sweep drawing = drawer.draw(graph, rotation, outer_darts.empty() ? none : outer_darts[0]);
        return {std::move(drawing), drawer.lower_bound()};
    }
    vector<bool> is_outer(rotation.dart_count());
    for (const id dart : outer_darts) is_outer[dart] = true;
    sweep whole{vector<id>(graph.vertex_count, 0), {}};
    subgraph_cutter cut(graph);
    vector<bool> is_reached(graph.vertex_count);
    vector<id> new_edge(graph.edges.size(), none);
    for (id start = 0; start < graph.vertex_count; ++start) {
        if (is_reached[start] || rotation.first(start) == none) continue;
        const subgraph own =
            cut(planar::edges_around(graph, rotation, start, is_reached, new_edge));
        id outer_dart = none;
        for (const id e : own.edge) {
            for (const id dart : {2 * e, 2 * e + 1}) {
                if (is_outer[dart]) outer_dart = renumbered(dart, new_edge);
            }
        }
        exact::append_component(
            whole, own, drawer.draw(own.graph, restricted(rotation, own, new_edge), outer_dart));
    }
    return {std::move(whole), std::max(drawer.lower_bound(), std::min<id>(graph.vertex_count, 1))};
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LOWEST_SWEEP_HPP
