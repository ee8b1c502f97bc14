// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// --show-method: the steps of the umbrella method, taken one by one so that each can be seen.

#include "draw.hpp"

#include <boost_outerplanar/dual_tree.hpp>
#include <boost_outerplanar/make_maximal_outerplanar.hpp>
#include <boost_outerplanar/outerplanar_embedding.hpp>
#include <boost_outerplanar/umbrella_system.hpp>

#include <algorithm>
#include <set>
#include <utility>

namespace outerplanar_draw {
namespace {

using embedding = std::vector<std::vector<graph::edge_descriptor>>;

struct depth_recorder : bo::default_umbrella_visitor {
    void start_umbrella(const bo::umbrella<graph>& started, const graph& /*g*/) const {
        depths->push_back(started.level + 1);
    }

    std::vector<std::size_t>* depths;
};

/// In an outerplanar embedding each list begins and ends with an edge of the outer face.
std::vector<std::size_t> outer_cycle(const graph& maximal, const embedding& around) {
    std::vector<std::size_t> cycle;
    for (std::size_t v = 0; cycle.size() < around.size();) {
        cycle.push_back(v);
        if (!around[v].empty())
            v = source(around[v].front(), maximal) + target(around[v].front(), maximal) - v;
    }
    return cycle;
}

bo::umbrella_steps find_umbrellas(const graph& maximal) {
    bo::umbrella_steps steps;
    if (num_vertices(maximal) < 3) return steps;
    embedding around(num_vertices(maximal));
    bo::outerplanar_embedding(maximal, around.data());
    steps.outer_cycle = outer_cycle(maximal, around);

    const auto tree = bo::dual_tree(maximal, around.data());
    std::vector<std::size_t> umbrella_of(num_vertices(tree));
    std::vector<std::size_t> depths;
    bo::umbrella_system(maximal, around.data(), umbrella_of.data(),
                        get(boost::vertex_index, maximal), depth_recorder{{}, &depths});

    for (std::size_t t = 0; t < num_vertices(tree); ++t) {
        const auto [a, b, c] = get(bo::vertex_triangle, tree, t);
        steps.triangles.push_back({{a, b, c}, umbrella_of[t], depths[umbrella_of[t]]});
    }
    for (const auto& e : boost::make_iterator_range(edges(tree)))
        steps.dual_edges.emplace_back(source(e, tree), target(e, tree));
    return steps;
}

}  // namespace

drawing draw_showing_umbrellas(const graph& g, const options& wanted, console& terminal) {
    // The method sees no loops and no parallel edges. The picture has those, and then the added.
    graph maximal(num_vertices(g));
    graph whole(num_vertices(g));
    std::set<std::pair<std::size_t, std::size_t>> joined;
    for (const auto& e : boost::make_iterator_range(edges(g))) {
        const std::size_t u = source(e, g);
        const std::size_t v = target(e, g);
        add_edge(u, v, num_edges(whole), whole);
        if (u != v && joined.insert(std::minmax(u, v)).second)
            add_edge(u, v, num_edges(maximal), maximal);
    }
    const std::size_t own_bound = run_method(g, wanted, terminal).result.lower_bound;
    bo::make_maximal_outerplanar(maximal);
    for (const auto& e : boost::make_iterator_range(edges(maximal))) {
        if (get(boost::edge_index, maximal, e) >= joined.size())
            add_edge(source(e, maximal), target(e, maximal), num_edges(whole), whole);
    }

    layer_maps maps = run_method(whole, wanted, terminal);
    maps.result.lower_bound = own_bound;
    drawing result = draw_on_layers(whole, maps, wanted.style);
    bo::umbrella_steps steps = find_umbrellas(maximal);
    steps.added_edges = num_edges(whole) - num_edges(g);
    result.measured.remarks += ", " + counted(steps.added_edges, "edge", "edges") + " added";
    result.picture.set_umbrellas(std::move(steps));
    return result;
}

}  // namespace outerplanar_draw
