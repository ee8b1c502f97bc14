// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LOWERING_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LOWERING_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/planarity/left_right.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/least_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/part_tree.hpp>
#include <boost_outerplanar/detail/layers/planar/shaking.hpp>
#include <boost_outerplanar/detail/layers/planar/short_chains.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk_sweep.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/search_budget.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// The budget of a brief exact search on a component with so many edges. Beyond a few hundred
/// there is none, since the search rarely gains there.
inline std::optional<search_budget> brief_budget(id component_edges) {
    if (component_edges > 256) return std::nullopt;
    search_budget budget;
    budget.work = 4000 * std::uint64_t{component_edges};
    return budget;
}

/// Lets such a search lower a drawing or raise its bound. Its highest component sets the budget.
inline void search_briefly(const compact_graph& graph, bounded_sweep& best, id component_edges) {
    if (const auto budget = brief_budget(component_edges))
        exact::height_minimizer(graph, best, *budget, {}).run();
}

/// Drawings of a connected graph from roots all over it. Every other root is the far end of the
/// drawing before.
inline vector<shaken_drawing> rival_drawings(const compact_graph& graph, id count, id enough) {
    const split_blocks split(graph, planarity::find_planar_embedding(graph).value());
    const face_numbers faces(split.rotation);
    vector<shaken_drawing> rivals;
    for (id i = 0, root = 0; i < count; ++i) {
        if (i % 2 == 0) root = graph.vertex_count * i / count;
        const part_tree tree(split, faces, root, weighing_of_attempt(i));
        trunk_sweeper sweeper(tree, enough);
        root = sweeper.far_end();
        rivals.emplace_back(graph, std::move(sweeper).to_sweep());
        if (rivals.back().height() <= enough) break;
    }
    return rivals;
}

/// The rounds of shaking that take at most so many moves. A small graph settles sooner.
inline id rounds_within(id moves, const compact_graph& graph) {
    return std::min(moves / graph.vertex_count, 8 * graph.vertex_count);
}

/// Shakes one drawing of a connected graph, and keeps the result if it is lower.
inline void shake_alone(const compact_graph& graph, sweep& drawing, id enough,
                        bool keeps_embedding) {
    // In fewer rounds than there are layers, no vertex could fall through the drawing.
    const id rounds = std::min<id>(rounds_within(4'000'000, graph), 500);
    if (drawing.height() <= enough || rounds < drawing.height()) return;
    shaken_drawing shaken(graph, drawing, keeps_embedding);
    shaken.shake(rounds, enough);
    if (shaken.height() < drawing.height()) drawing = shaken.to_sweep();
}

/// Draws a connected graph afresh: up to 16 rivals are shaken, and the winner goes to the search.
inline sweep redrawn(const compact_graph& graph, id enough) {
    const id rounds = rounds_within(100'000, graph);
    const id rivals = std::clamp<id>(rounds / 25, 1, 16);
    bounded_sweep best{shake_rivals(rival_drawings(graph, rivals, enough), rounds, enough), enough};
    search_briefly(graph, best, graph.edge_count());
    return std::move(best.drawing);
}

/// Lowers the drawing of a connected graph, and stops at the height `enough`. Short chains make
/// both shaking and searching several times as quick; the last shaking lets long ones wind.
inline void lower_component(const compact_graph& graph, sweep& drawing, id enough) {
    if (const short_chains shortened(graph); shortened.graph().vertex_count <= 1'000) {
        const sweep other = redrawn(shortened.graph(), enough);
        if (other.height() < drawing.height()) drawing = shortened.lengthened(other);
    }
    shake_alone(graph, drawing, enough, false);
}

/// Lowers the components that decide the height of a drawing, the highest first. Since only a few
/// have their turn, all shaking and searching together is bounded by a constant.
inline void lower_drawing(const compact_graph& graph, bounded_sweep& best) {
    constexpr id most_components = 8;
    const components all(graph);
    vector<id> height(all.count, 0);
    for (id v = 0; v < graph.vertex_count; ++v)
        height[all.of[v]] = std::max(height[all.of[v]], best.drawing.layer[v] + 1);
    const buckets<id> by_height(best.drawing.height() + 1, [&](auto add) {
        for (id c = 0; c < all.count; ++c) add(height[c], c);
    });
    const buckets<id> edges(all.count, [&](auto add) {
        for (const id e : best.drawing.order) add(all.of[graph.edges[e].source], e);
    });

    const vector<id>& queue = by_height.items();
    id enough = best.lower_bound;
    if (all.count > most_components)
        enough = std::max(enough, height[queue[all.count - 1 - most_components]]);
    subgraph_cutter cut(graph);
    best.drawing.order.clear();
    for (auto c = queue.rbegin(); c != queue.rend(); ++c) {
        const subgraph component = cut(edges[*c]);
        sweep drawing{{}, vector<id>(component.edge.size())};
        std::iota(drawing.order.begin(), drawing.order.end(), id{0});
        for (const id v : component.vertex) drawing.layer.push_back(best.drawing.layer[v]);
        if (height[*c] > enough) lower_component(component.graph, drawing, enough);
        enough = std::max(enough, drawing.height());
        exact::append_component(best.drawing, component, drawing);
    }
}

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LOWERING_HPP
