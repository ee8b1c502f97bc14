// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_SWEEP_HPP

#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/kernel_layers.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_sweep.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_table.hpp>
#include <boost_outerplanar/detail/layers/embedded/shortlist.hpp>
#include <boost_outerplanar/detail/layers/planar/frontier.hpp>
#include <boost_outerplanar/detail/layers/planar/left_first_order.hpp>
#include <boost_outerplanar/detail/layers/planar/shelling.hpp>
#include <boost_outerplanar/detail/layers/planar/turns.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// Sweeps a kernel from several corners of its outer face, in the orders of the free method.
class kernel_sweeper {
public:
    kernel_sweeper(const compact_graph& graph, const kernel& core, const part_table& made,
                   shortlist& found)
        : graph_(graph), core_(core), made_(made), found_(found) {
        core.rotation.for_each_on_face(core.outer_dart, [&](id dart) { rim_.push_back(dart); });
    }

    /// Every other start is the far end of the sweep before.
    void run() {
        const id length = count_of(rim_);
        const id attempts =
            std::min(std::clamp<id>(40'000 / core_.graph.edge_count(), 2, 24), 2 * length);
        id corner = farthest_corner(distances_from(rim_[0]));
        for (id attempt = 0; attempt < attempts && !found_.is_done(); ++attempt) {
            if (attempt % 2 == 0 && attempt > 0)
                corner = rim_[std::size_t{length} * attempt / attempts];
            corner = sweep_from(corner);
        }
    }

private:
    vector<id> distances_from(id corner) const {
        return distances(core_.graph, core_.rotation, {tail_of(core_.graph, corner)});
    }

    id farthest_corner(const vector<id>& distance) const {
        return *std::max_element(rim_.begin(), rim_.end(), [&](id a, id b) {
            return distance[tail_of(core_.graph, a)] < distance[tail_of(core_.graph, b)];
        });
    }

    /// A frontier starts at vertex 0, so that changes places with the start.
    id swapped(id v) const { return v == start_ ? 0 : v == 0 ? start_ : v; }

    /// Returns the corner at the far end.
    id sweep_from(id corner) {
        start_ = tail_of(core_.graph, corner);
        const id count = core_.graph.vertex_count;
        planar::trunk body;
        body.graph = core_.graph;
        for (edge_ends& edge : body.graph.edges)
            edge = {swapped(edge.source), swapped(edge.target)};
        body.stage.assign(count, 0);
        body.rotation = rotation_system(body.graph);
        for (id v = 0; v < count; ++v) {
            for_each_from(core_.rotation, v == start_ ? corner : core_.rotation.first(v),
                          [&](id dart) { body.rotation.append(swapped(v), dart); });
        }
        const vector<id> from_start = distances_from(corner);
        const id far_corner = farthest_corner(from_start);
        const id sink = tail_of(body.graph, far_corner);
        shell(body, body.rotation, sink, true);
        shell(body, mirrored(body.graph, body.rotation), sink, false);

        // A vertex has its turn by how far it is along the way to the far end.
        vector<id> turn = distances(body.graph, body.rotation, {sink});
        for (id v = 0; v < count; ++v) turn[v] = count + from_start[swapped(v)] - turn[v];
        for (int pass = 0; pass < 2 && !found_.is_done(); ++pass) {
            vector<planar::step> steps = planar::frontier(body, body.rotation, {}).by_turns(turn);
            if (pass == 0) turn = planar::small_pockets_first(body, steps);
            consider(std::move(steps), true);
        }
        return far_corner;
    }

    /// Whether a vertex before the last has no later neighbour, as in a block that hangs aside.
    static bool has_dead_end(const compact_graph& graph, const vector<id>& order) {
        const vector<id> place = inverse(order);
        vector<bool> goes_on(graph.vertex_count);
        for (const auto [a, b] : graph.edges) goes_on[place[a] < place[b] ? a : b] = true;
        return std::count(goes_on.begin(), goes_on.end(), false) > 1;
    }

    void shell(const planar::trunk& body, const rotation_system& rotation, id sink,
               bool is_clockwise) {
        if (found_.is_done()) return;
        vector<id> order = planar::shelling(body.graph, rotation, sink).from(0);
        if (order.empty() || has_dead_end(body.graph, order)) return;
        planar::left_first_order darts(body.graph, rotation);
        consider(planar::frontier(body, rotation, {}).by_darts(darts.descending(std::move(order))),
                 is_clockwise);
    }

    void consider(vector<planar::step> steps, bool is_clockwise) {
        renumber_steps(steps, core_.graph.vertex_count, is_clockwise,
                       [&](id v) { return swapped(v); });
        const kernel_layers layers(core_, made_, std::move(steps));
        if (!found_.wants(layers.height())) return;
        part_sweep_builder builder(graph_, made_);
        layers.for_each_part({none, posture::open, false, {-1, unrelated, unrelated, unrelated}},
                             [&](const placed_part& each) { builder.append(each); });
        found_.add(std::move(builder).take());
    }

    const compact_graph& graph_;
    const kernel& core_;
    const part_table& made_;
    shortlist& found_;
    vector<id> rim_;  // the corners of the outer face
    id start_ = 0;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_SWEEP_HPP
