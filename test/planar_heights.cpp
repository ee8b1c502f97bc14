// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Drawings and bounds of planar graphs that are not outerplanar.

#include "support/check_sweep.hpp"
#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/small_graphs.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/outer/peel.hpp>
#include <boost_outerplanar/detail/graph/planarity/left_right.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_search.hpp>
#include <boost_outerplanar/detail/layers/planar/planar_sweep.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(planar_heights)

namespace detail = boost_outerplanar::detail;
using detail::id;

struct heights {
    id drawn;  ///< `none` if the drawing is faulty
    id bound;
};

heights measure(const support::graph& g) {
    const detail::compact_graph graph = support::compact(g);
    const detail::bounded_sweep found = detail::planar::planar_sweep(
        graph, detail::planarity::find_planar_embedding(graph).value());
    return {is_drawing(graph, found.drawing) ? found.drawing.height() : detail::none,
            found.lower_bound};
}

bool is_connected_and_not_outerplanar(const detail::compact_graph& graph) {
    return detail::components(graph).count == 1 && !detail::outer::can_peel(graph);
}

/// Whether the construction alone, without the search, is sound from the root.
bool is_drawn_from(const detail::compact_graph& graph, id root) {
    const detail::split_blocks split(graph,
                                     detail::planarity::find_planar_embedding(graph).value());
    const detail::face_numbers faces(split.rotation);
    const detail::planar::part_tree tree(split, faces, root,
                                         root % 2 == 0
                                             ? detail::planar::weighing::outerplanar_is_light
                                             : detail::planar::weighing::by_rank);
    detail::planar::trunk_sweeper sweeper(tree, 0);
    const id promised = sweeper.height();
    const detail::sweep drawing = std::move(sweeper).to_sweep();
    return is_drawing(graph, drawing) && drawing.height() == promised;
}

/// Adds a copy of `guest`, whose first vertices are the given ones of `host`.
support::graph glued(support::graph host, const support::graph& guest,
                     std::vector<std::size_t> at) {
    while (at.size() < num_vertices(guest)) at.push_back(add_vertex(host));
    for (const auto& [a, b] : support::edges_of(guest))
        add_edge(at[a], at[b], num_edges(host), host);
    return host;
}

/// Random planar graphs, glued to each other at vertices and along edges.
support::graph random_patchwork(std::size_t patches, std::mt19937& random) {
    support::graph g = support::path(2);
    for (std::size_t i = 0; i < patches; ++i) {
        const std::size_t n = 3 + random() % 25;
        const std::size_t kind = random() % 4;
        const support::graph patch = kind == 0   ? support::random_ears(n, random)
                                     : kind == 1 ? support::random_tree(n, random)
                                     : kind == 2 ? support::random_gluing(n, 5, random)
                                                 : support::random_stacked_triangulation(n, random);
        const auto [a, b] = support::edges_of(g)[random() % num_edges(g)];
        g = random() % 2 == 0 ? glued(g, patch, {a}) : glued(g, patch, {a, b});
    }
    return g;
}

BOOST_AUTO_TEST_CASE(every_small_graph_is_drawn_from_every_root, *boost::unit_test::label("slow")) {
    int drawn = 0;
    for (const support::graph& g : support::all_planar_graphs(7)) {
        const detail::compact_graph graph = support::compact(g);
        if (!is_connected_and_not_outerplanar(graph)) continue;
        for (id root = 0; root < 7; ++root, ++drawn)
            BOOST_TEST_REQUIRE(is_drawn_from(graph, root), support::describe(g));
    }
    BOOST_TEST(drawn == 7 * (646 - 172));
}

BOOST_AUTO_TEST_CASE(limbs_within_limbs_are_drawn, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (int round = 0; round < 400; ++round) {
        const support::graph full = random_patchwork(2 + random() % 20, random);
        const support::graph g = round % 2 == 0 ? full : support::thinned(full, 0.9, random);
        const detail::compact_graph graph = support::compact(support::shuffled(g, random));
        if (is_connected_and_not_outerplanar(graph))
            BOOST_TEST_REQUIRE(is_drawn_from(graph, static_cast<id>(random() % graph.vertex_count)),
                               support::describe(g));
    }
}

BOOST_AUTO_TEST_CASE(graphs_with_many_components_are_drawn, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (int round = 0; round < 8; ++round) {
        const support::graph g = support::random_planar_graph(300, random);
        const heights found = measure(g);
        BOOST_TEST_REQUIRE(found.drawn != detail::none, support::describe(g));
        BOOST_TEST(found.bound <= found.drawn);
    }
}

BOOST_AUTO_TEST_CASE(heights_are_near_the_least_and_bounds_never_above_it,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    id constructed = 0;
    id polished = 0;
    id least = 0;
    for (int tested = 0; tested < 50;) {
        const support::graph g = support::random_planar_graph(10 + random() % 9, random);
        const detail::compact_graph graph = support::compact(g);
        if (!is_connected_and_not_outerplanar(graph)) continue;
        ++tested;
        const detail::bounded_sweep found = detail::planar::connected_sweep(
            graph, detail::planarity::find_planar_embedding(graph).value(), 0);
        detail::exact::search_meter meter(UINT64_MAX, SIZE_MAX);
        detail::exact::sweep_search search(graph, meter);
        id height = 2;
        while (search.decide(height) == detail::exact::verdict::no) ++height;
        BOOST_TEST(found.lower_bound <= height, support::describe(g));
        constructed += found.drawing.height();
        polished += measure(g).drawn;
        least += height;
    }
    BOOST_TEST(100 * constructed <= 125 * least);
    BOOST_TEST(100 * polished <= 103 * least);
}

BOOST_AUTO_TEST_CASE(a_grid_gets_its_shorter_side_and_the_proof) {
    std::mt19937 random(4);
    for (const auto& [rows, columns] :
         support::edge_list{{3, 400}, {12, 12}, {10, 77}, {41, 30}, {50, 50}}) {
        const heights found = measure(support::shuffled(support::grid(rows, columns), random));
        BOOST_TEST(found.drawn == std::min(rows, columns));
        BOOST_TEST(found.bound == found.drawn);
    }
}

BOOST_AUTO_TEST_CASE(nested_cycles_are_bounded_by_their_number) {
    const heights found = measure(support::nested_triangles(60));
    BOOST_TEST(found.bound == 60U);
    BOOST_TEST(found.drawn < 120U);
}

BOOST_AUTO_TEST_CASE(triangulations_stay_low, *boost::unit_test::label("slow")) {
    std::mt19937 random(5);
    BOOST_TEST(measure(support::shuffled(support::random_mesh(50, 50, random), random)).drawn <=
               75U);
    BOOST_TEST(
        measure(support::shuffled(support::random_stacked_triangulation(2'500, random), random))
            .drawn <= 50U);
}

BOOST_AUTO_TEST_CASE(one_small_k4_does_not_make_an_outerplanar_graph_tall,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(6);
    const support::graph k4 = support::complete(4);
    for (int round = 0; round < 4; ++round) {
        const support::graph host = support::random_ears(3'000, random);
        const heights alone = measure(host);

        // Each ear makes a triangle with the two edges that it came with. The first is central.
        const std::size_t ear = round == 0 ? 2 : 2 + random() % 2'000;
        const support::edge_list edges = support::edges_of(host);
        const std::size_t a = edges[2 * ear - 3].first;
        const std::size_t b = edges[2 * ear - 2].second;
        for (const support::graph& g :
             {glued(host, k4, {ear}), glued(host, k4, {a, b}), glued(host, k4, {a, b, ear})}) {
            const heights found = measure(support::shuffled(g, random));
            BOOST_TEST(found.drawn <= alone.drawn + 2);
            BOOST_TEST(found.bound + 2 >= alone.bound);
        }
    }
}

BOOST_AUTO_TEST_CASE(long_chains_and_high_degrees_stay_low_on_a_small_stack,
                     *boost::unit_test::label("slow")) {
    constexpr std::size_t n = 12'000;
    std::mt19937 random(7);
    support::edge_list blocks;  // copies of K4, each sharing a vertex with the last
    support::edge_list strip;   // triangles that share edges, each with a vertex inside
    for (std::size_t v = 0; v + 6 < n; v += 3) {
        for (const auto& [a, b] : support::edges_of(support::complete(4)))
            blocks.emplace_back(v + a, v + b);
    }
    for (std::size_t v = 0; v + 4 < n; v += 2)
        strip.insert(
            strip.end(),
            {{v, v + 2}, {v, v + 4}, {v + 2, v + 4}, {v + 1, v}, {v + 1, v + 2}, {v + 1, v + 4}});
    for (const support::graph& ordered :
         {support::make_graph(n, blocks), support::make_graph(n, strip), support::wheel(n),
          support::complete_bipartite(2, n)}) {
        const support::graph g = support::shuffled(ordered, random);
        heights found{};
        support::on_small_stack([&] { found = measure(g); });
        BOOST_TEST(found.drawn <= 5U);
    }
    heights nested{};
    support::on_small_stack([&] { nested = measure(support::random_gluing(n, 3, random)); });
    BOOST_TEST(nested.drawn < n);
}

BOOST_AUTO_TEST_SUITE_END()
