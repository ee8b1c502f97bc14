// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Our planarity test against Boost's, and each of its answers against the definition.

#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/small_graphs.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/planarity/kuratowski.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <map>
#include <random>
#include <set>
#include <vector>

BOOST_AUTO_TEST_SUITE(planarity)

namespace bo = boost_outerplanar;
using bo::detail::compact_graph;
using bo::detail::id;

/// Whether each dart leaves the right vertex, and the faces are as many as Euler's formula says.
bool is_planar_embedding(const compact_graph& graph, const bo::detail::rotation_system& rotation) {
    std::size_t darts = 0;
    std::size_t isolated = 0;
    for (id v = 0; v < graph.vertex_count; ++v) {
        if (rotation.first(v) == bo::detail::none) ++isolated;
        rotation.for_each_around(v, [&](id dart) {
            if (tail_of(graph, dart) == v) ++darts;
        });
    }
    return darts == 2 * graph.edges.size() &&
           graph.vertex_count + rotation.faces().size() + isolated ==
               graph.edges.size() + 2 * bo::detail::components(graph).count;
}

/// Smooths away the vertices of degree two, and looks at what is left.
bool is_kuratowski(const compact_graph& graph, const bo::detail::subdivision& found) {
    std::map<id, std::set<id>> around;
    for (const id e : found.edges) {
        if (e >= graph.edge_count()) return false;
        const auto [a, b] = graph.edges[e];
        if (!around[a].insert(b).second || !around[b].insert(a).second) return false;
    }
    for (auto v = around.begin(); v != around.end();) {
        if (v->second.size() != 2) {
            ++v;
            continue;
        }
        const id a = *v->second.begin();
        const id b = *v->second.rbegin();
        if (!around[a].insert(b).second || !around[b].insert(a).second) return false;
        around[a].erase(v->first);
        around[b].erase(v->first);
        v = around.erase(v);
    }
    const bool is_k5 = found.kind == bo::obstruction::k5;
    if (around.size() != (is_k5 ? 5U : 6U)) return false;
    const std::set<id> one_side = around.begin()->second;
    for (const auto& [v, neighbours] : around) {
        if (neighbours.size() != (is_k5 ? 4U : 3U)) return false;
        if (!is_k5 && one_side.count(v) == 0 && neighbours != one_side) return false;
    }
    return is_k5 || found.kind == bo::obstruction::k33;
}

/// Whether the answer is `planar`, and comes with a valid certificate.
bool is_certified(const support::graph& g, bool planar) {
    const compact_graph graph = support::compact(g);
    const auto rotation = bo::detail::planarity::find_planar_embedding(graph);
    if (rotation.has_value() != planar ||
        bo::detail::planarity::has_planar_embedding(graph) != planar)
        return false;
    return planar ? is_planar_embedding(graph, *rotation)
                  : is_kuratowski(graph, bo::detail::planarity::find_kuratowski_subdivision(graph));
}

void check(const support::graph& g) {
    if (!is_certified(g, support::is_planar(g))) BOOST_FAIL(support::describe(g));
}

support::graph with_edges(support::graph g, const support::edge_list& edges) {
    for (const auto& [a, b] : edges) add_edge(a, b, num_edges(g), g);
    return g;
}

BOOST_AUTO_TEST_CASE(agrees_with_boost_on_every_small_graph, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (std::size_t n = 0; n <= 7; ++n) {
        for (const support::graph& g : support::all_graphs(n)) {
            check(g);
            check(support::shuffled(g, random));
        }
    }
    BOOST_TEST(support::all_graphs(7).size() == 1044U);
}

BOOST_AUTO_TEST_CASE(agrees_with_boost_near_the_border_of_planarity,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    int planar = 0;
    for (std::size_t round = 0; round < 900; ++round) {
        const std::size_t n = 8 + random() % (round % 20 == 0 ? 600 : 50);
        support::graph g = support::random_planar_graph(n, random);
        for (std::size_t i = 0; i < round % 3; ++i) {
            const std::size_t a = random() % n;
            const std::size_t b = (a + 1 + random() % (n - 1)) % n;
            if (!edge(a, b, g).second) add_edge(a, b, num_edges(g), g);
        }
        check(g);
        planar += support::is_planar(g) ? 1 : 0;
    }
    BOOST_TEST(planar > 300);
    BOOST_TEST(planar < 700);
}

BOOST_AUTO_TEST_CASE(finds_subdivisions_in_dense_graphs) {
    BOOST_TEST(is_certified(support::complete(60), false));
    BOOST_TEST(is_certified(support::complete_bipartite(3, 500), false));
    BOOST_TEST(is_certified(support::complete_bipartite(40, 40), false));
}

BOOST_AUTO_TEST_CASE(large_graphs_need_little_stack, *boost::unit_test::label("slow")) {
    constexpr std::size_t n = 20'000;
    std::mt19937 random(3);
    const support::graph moebius_ladder = support::shuffled(
        with_edges(support::grid(2, n / 2), {{0, n - 1}, {n / 2 - 1, n / 2}}), random);
    const support::graph bridged_grid = with_edges(support::grid(100, 100), {{2020, 8080}});
    const support::graph wheel = support::wheel(5 * n);
    bool are_right = false;
    support::on_small_stack([&] {
        are_right = is_certified(moebius_ladder, false) && is_certified(bridged_grid, false) &&
                    is_certified(wheel, true);
    });
    BOOST_TEST(are_right);
}

BOOST_AUTO_TEST_SUITE_END()
