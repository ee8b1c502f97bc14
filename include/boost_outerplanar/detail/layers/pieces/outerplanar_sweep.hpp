// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/maximal_edge_count.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/face.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_search.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_sweep_builder.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/request.hpp>
#include <boost_outerplanar/detail/layers/pieces/root_finder.hpp>
#include <boost_outerplanar/detail/layers/pieces/solution_builder.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/layers/umbrella/umbrella_sweep.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace boost_outerplanar::detail::layers::pieces {

/// The search is linear in a small graph, and soon levels off. A step takes about 0.1 microseconds.
inline search_work search_work_for(const compact_graph& graph) {
    const std::uint64_t edges = graph.edge_count();
    return {std::min<std::uint64_t>({400 * edges, 400'000 + 8 * edges, 2'000'000}), 60'000};
}

/// Draws a graph in outer order by the recurrences. If that is higher than the lower bound, a
/// search tries to lower the highest components.
inline bounded_sweep bounded_piece_sweep(const compact_graph& graph, const search_work& most) {
    const piece_tree tree(graph);
    height_table table(tree);
    face scratch(tree, table);
    vector<root> roots;
    int height = graph.vertex_count > 0 ? 1 : 0;
    root_finder finder(tree, table, scratch);
    tree.for_each_component([&](id vertex) {
        roots.push_back(finder.best_in_component_of(vertex));
        height = std::max(height, roots.back().height);
    });
    bounded_sweep result{{vector<id>(graph.vertex_count), {}},
                         height_lower_bound(tree, static_cast<id>(height))};
    result.drawing.order.reserve(graph.edges.size());
    piece_sweep_builder figures(tree, table, scratch, result.drawing);
    std::optional<height_search> search;
    const int bound = static_cast<int>(result.lower_bound);
    int reached = bound;  // no component gains by being lower
    for (const root& start : roots) {
        std::optional<request> lower;
        if (start.height > reached) {
            if (!search) search.emplace(tree, table, scratch, bound, most);
            const id vertex = start.vertex != none ? start.vertex : tail_of(graph, start.dart);
            lower = search->lowest(vertex, start.height, reached);
            reached = lower ? lower->height : start.height;
        }
        if (lower) {
            solution_builder(tree, table, search->solutions(), figures, result.drawing.layer)
                .draw_component(*lower);
        } else {
            figures.draw_component(start);
        }
    }
    return result;
}

/// The lowest drawing that we can find in O(n) of a graph in outer order.
inline bounded_sweep outerplanar_sweep(const compact_graph& graph) {
    bounded_sweep result = bounded_piece_sweep(graph, search_work_for(graph));
    const id height = result.drawing.height();
    if (height == result.lower_bound) return result;

    // No graph is known on which the umbrellas win. Asking them turns that into a guarantee.
    const umbrella::umbrella_plan umbrellas(graph);
    if (umbrellas.height() < height) result.drawing = umbrellas.to_sweep();
    if (graph.edges.size() == maximal_edge_count(graph.vertex_count))
        result.lower_bound = std::max(result.lower_bound, umbrellas.depth() + 1);
    return result;
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_SWEEP_HPP
