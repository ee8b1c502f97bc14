// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_UMBRELLA_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_UMBRELLA_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/layers/umbrella/arranged_graph.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/detail/layers/umbrella/panels.hpp>
#include <boost_outerplanar/detail/layers/umbrella/umbrella_panels.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::umbrella {

/// The umbrella drawing of an outerplanar graph, decided but not yet listed as a sweep. Long faces
/// are drawn as if they were cut into the triangles of `triangulating_edges`. O(n).
class umbrella_plan {
public:
    /// `graph` must be in outer order, and outlive the plan.
    explicit umbrella_plan(const compact_graph& graph) : arranged_(graph) {
        const outer::dissection faces(arranged_.graph());
        const umbrella_depths depths(faces);
        depth_ = depths.free_depth();
        panels_ = umbrella_panel_builder(depths, arranged_.graph()).run();
    }

    /// The greatest free umbrella depth of a component, once it is made maximal.
    id depth() const { return depth_; }

    /// The height of the sweep, which has no empty layer. It is at most `2 * depth() + 1`.
    id height() const {
        return std::max(panels_.height(), std::min<id>(arranged_.graph().vertex_count, 1));
    }

    sweep to_sweep() const {
        const compact_graph& graph = arranged_.graph();
        return arranged_.restore(panels_.to_sweep(graph.vertex_count, graph.edge_count()));
    }

private:
    arranged_graph arranged_;
    panels panels_;
    id depth_ = 0;
};

/// The umbrella drawing of a graph in outer order.
inline sweep umbrella_sweep(const compact_graph& graph) { return umbrella_plan(graph).to_sweep(); }

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_UMBRELLA_SWEEP_HPP
