// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// --show-method: the steps of the umbrella method, taken one by one so that each can be seen.

#include "draw.hpp"

#include <boost_outerplanar/dual_tree.hpp>
#include <boost_outerplanar/make_maximal_outerplanar.hpp>
#include <boost_outerplanar/outerplanar_embedding.hpp>
#include <boost_outerplanar/umbrella_system.hpp>

namespace outerplanar_draw {
namespace {

using bo::detail::id;
using bo::detail::io::write::umbrella_view;
using embedding = std::vector<std::vector<graph::edge_descriptor>>;

struct depth_recorder : bo::default_umbrella_visitor {
    void start_umbrella(const bo::umbrella<graph>& started, const graph& /*g*/) const {
        depths->push_back(static_cast<id>(started.level + 1));
    }

    std::vector<id>* depths;
};

/// In an outerplanar embedding each list begins and ends with an edge of the outer face.
std::vector<id> outer_cycle(const graph& maximal, const embedding& around) {
    std::vector<id> cycle;
    for (std::size_t v = 0; cycle.size() < around.size();) {
        cycle.push_back(static_cast<id>(v));
        if (!around[v].empty())
            v = source(around[v].front(), maximal) + target(around[v].front(), maximal) - v;
    }
    return cycle;
}

umbrella_view find_umbrellas(const graph& maximal) {
    umbrella_view view;
    if (num_vertices(maximal) < 3) return view;
    embedding around(num_vertices(maximal));
    bo::outerplanar_embedding(maximal, around.data());
    view.outer_cycle = outer_cycle(maximal, around);

    const auto tree = bo::dual_tree(maximal, around.data());
    std::vector<id> umbrella_of(num_vertices(tree));
    std::vector<id> depths;
    bo::umbrella_system(maximal, around.data(), umbrella_of.data(),
                        get(boost::vertex_index, maximal), depth_recorder{{}, &depths});

    for (std::size_t t = 0; t < num_vertices(tree); ++t) {
        const auto [a, b, c] = get(bo::vertex_triangle, tree, t);
        view.triangles.push_back({{static_cast<id>(a), static_cast<id>(b), static_cast<id>(c)},
                                  umbrella_of[t],
                                  depths[umbrella_of[t]]});
    }
    for (const auto& e : boost::make_iterator_range(edges(tree)))
        view.dual_edges.push_back(
            {static_cast<id>(source(e, tree)), static_cast<id>(target(e, tree))});
    return view;
}

}  // namespace

drawing draw_showing_umbrellas(const graph& g, const options& wanted, console& terminal) {
    // The picture of `g` has its edges without loops and repeats, and the bound is to be that of
    // `g`.
    layer_maps own_maps = run_method(g, wanted, terminal);
    const drawing own = draw_on_layers(g, own_maps, drawing_style::visibility);
    graph maximal(num_vertices(g));
    for (const auto [u, v] : own.picture.content().graph.edges)
        add_edge(u, v, num_edges(maximal), maximal);
    const std::size_t own_edges = num_edges(maximal);
    bo::make_maximal_outerplanar(maximal);

    layer_maps maps = run_method(maximal, wanted, terminal);
    maps.result.lower_bound = own_maps.result.lower_bound;
    drawing result = draw_on_layers(maximal, maps, wanted.style);
    result.remarks += ", " + counted(num_edges(maximal) - own_edges, "edge", "edges") + " added";

    umbrella_view& view = result.picture.content().umbrellas = find_umbrellas(maximal);
    view.is_added.assign(own_edges, false);
    view.is_added.resize(num_edges(maximal), true);
    return result;
}

}  // namespace outerplanar_draw
