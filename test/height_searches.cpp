// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The search that lowers the drawings of the piece recurrences.

#include "support/check_sweep.hpp"
#include "support/graphs.hpp"
#include "support/outer_order.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/detail/layers/pieces/outerplanar_sweep.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_sweep.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <cstdint>
#include <random>

BOOST_AUTO_TEST_SUITE(height_searches)

namespace detail = boost_outerplanar::detail;
namespace pieces = detail::pieces;

/// The rows that the search saves, once its drawing has been checked.
detail::id rows_saved(const support::graph& g, std::uint64_t work = 100'000) {
    const detail::compact_graph graph = support::in_outer_order(g);
    const detail::bounded_sweep found = pieces::bounded_piece_sweep(graph, {work, work});
    const detail::id plain = pieces::piece_sweep(graph).height();
    BOOST_TEST_REQUIRE(detail::is_drawing(graph, found.drawing), support::describe(g));
    BOOST_TEST_REQUIRE(found.lower_bound <= found.drawing.height());
    BOOST_TEST_REQUIRE(found.drawing.height() <= plain);
    return plain - found.drawing.height();
}

/// The first seeded graph of that kind on which the search saves a row.
support::graph one_that_gains(std::size_t n, std::size_t percent) {
    std::mt19937 random(1);
    for (;;) {
        support::graph g = support::partly_triangulated(n, percent, random);
        if (rows_saved(g) > 0) return g;
    }
}

BOOST_AUTO_TEST_CASE(rows_are_saved_at_every_density, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (const std::size_t percent : {30U, 60U, 100U}) {
        detail::id saved = 0;
        for (std::size_t n = 60; n < 180; n += 2)
            saved += rows_saved(
                support::shuffled(support::partly_triangulated(n, percent, random), random),
                40'000);
        BOOST_TEST(saved >= 2U, percent << "%: " << saved);
    }
}

// A block that is drawn as one piece has an end with nothing beyond it.
BOOST_AUTO_TEST_CASE(the_last_block_of_a_corridor_faces_the_right_way) {
    const support::edge_list chords{{0, 12},  {0, 17},  {0, 18},  {0, 19},  {0, 21},
                                    {1, 6},   {1, 8},   {1, 9},   {1, 10},  {1, 11},
                                    {1, 12},  {2, 4},   {2, 6},   {4, 6},   {6, 8},
                                    {12, 16}, {12, 17}, {13, 15}, {13, 16}, {19, 21}};
    support::edge_list edges = support::edges_of(support::path(22));
    edges.erase(edges.begin() + 10);
    edges.insert(edges.end(), chords.begin(), chords.end());
    const support::graph g = support::make_graph(22, edges);
    std::mt19937 random(5);
    for (int round = 0; round < 20; ++round) {
        const detail::compact_graph graph = support::in_outer_order(support::shuffled(g, random));
        const detail::sweep drawing = pieces::bounded_piece_sweep(graph, {50'000, 50'000}).drawing;
        BOOST_TEST(detail::is_drawing(graph, drawing));
        BOOST_TEST(drawing.height() == 3U);
    }
}

BOOST_AUTO_TEST_CASE(a_large_graph_is_lowered_on_a_small_stack, *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    const detail::compact_graph graph =
        support::in_outer_order(support::partly_triangulated(30'000, 50, random));
    detail::bounded_sweep found;
    support::on_small_stack([&] { found = pieces::outerplanar_sweep(graph); });
    BOOST_TEST(detail::is_drawing(graph, found.drawing));
    BOOST_TEST(found.drawing.height() < pieces::piece_sweep(graph).height());
}

BOOST_AUTO_TEST_CASE(the_work_may_run_out_at_any_time, *boost::unit_test::label("slow")) {
    const support::graph g = one_that_gains(80, 50);
    BOOST_TEST(rows_saved(g, 0) == 0U);
    detail::id before = 0;
    for (std::uint64_t work = 1; work < 200'000; work += 1 + work / 3) {
        const detail::id saved = rows_saved(g, work);
        BOOST_TEST(saved >= before);
        before = saved;
    }
    BOOST_TEST(before == 1U);
}

BOOST_AUTO_TEST_CASE(every_high_component_is_lowered, *boost::unit_test::label("slow")) {
    const support::graph g = one_that_gains(60, 50);
    const std::size_t n = num_vertices(g);
    support::edge_list edges{{3 * n, 3 * n + 1}};
    for (const auto& [a, b] : support::edges_of(g)) {
        for (std::size_t copy = 0; copy < 3; ++copy) edges.emplace_back(copy * n + a, copy * n + b);
    }
    BOOST_TEST(rows_saved(support::make_graph(3 * n + 3, edges), 1'000'000) == 1U);
}

// Only three branches of a vertex are searched, and the others go with the third.
BOOST_AUTO_TEST_CASE(vertices_may_have_many_branches, *boost::unit_test::label("slow")) {
    std::mt19937 random(4);
    detail::id saved = 0;
    for (std::size_t round = 0; round < 40 && saved == 0; ++round) {
        support::graph g = support::partly_triangulated(60 + round, 70, random);
        for (std::size_t v = 0; v < 60; v += 5) {
            for (int leaf = 0; leaf < 4; ++leaf) add_edge(v, add_vertex(g), g);
        }
        saved += rows_saved(support::make_graph(num_vertices(g), support::edges_of(g)), 300'000);
    }
    BOOST_TEST(saved == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
