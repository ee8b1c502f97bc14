// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The piece recurrences and the lower bound, against the exact search.

#include "support/check_sweep.hpp"
#include "support/graphs.hpp"
#include "support/outer_order.hpp"
#include "support/small_graphs.hpp"

#include <boost_outerplanar/detail/layers/exact/sweep_search.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_sweep.hpp>
#include <boost_outerplanar/generators.hpp>

#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <random>

BOOST_AUTO_TEST_SUITE(least_height)

namespace bo = boost_outerplanar;
namespace detail = bo::detail;

detail::bounded_sweep draw(const support::graph& g) {
    const detail::compact_graph graph = support::in_outer_order(g);
    detail::bounded_sweep result = detail::pieces::outerplanar_sweep(graph);
    BOOST_TEST_REQUIRE(detail::is_drawing(graph, result.drawing), support::describe(g));
    return result;
}

/// Counts how often the height and the bound of connected graphs are the least height.
struct tally {
    int graphs = 0;
    int too_high = 0;
    int not_proved = 0;

    void add(const support::graph& g) {
        BOOST_TEST_INFO_SCOPE(support::describe(g));
        const detail::bounded_sweep found = draw(g);
        const detail::compact_graph graph = support::in_outer_order(g);
        detail::exact::search_meter meter(UINT64_MAX, SIZE_MAX);
        detail::exact::sweep_search search(graph, meter);
        detail::id least = found.drawing.height();
        while (least > 1 && search.decide(least - 1) == detail::exact::verdict::yes) --least;
        BOOST_TEST_REQUIRE(found.drawing.height() <= least + 1);
        BOOST_TEST_REQUIRE(found.lower_bound <= least);
        BOOST_TEST_REQUIRE(found.lower_bound + 1 >= least);
        BOOST_TEST_REQUIRE(detail::pieces::height_lower_bound(graph) <= least);
        ++graphs;
        too_high += found.drawing.height() > least ? 1 : 0;
        not_proved += found.lower_bound < least ? 1 : 0;
    }
};

BOOST_AUTO_TEST_CASE(every_small_graph_gets_its_least_height_and_the_proof,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    tally result;
    for (const support::graph& g : support::all_outerplanar_graphs(9)) {
        if (detail::components(support::compact(g)).count == 1)
            result.add(support::shuffled(g, random));
    }
    BOOST_TEST(result.graphs == 3783);
    BOOST_TEST(result.too_high == 0);
    BOOST_TEST(result.not_proved == 0);
}

BOOST_AUTO_TEST_CASE(random_graphs_nearly_always_get_their_least_height,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    tally result;
    for (std::size_t round = 0; round < 500; ++round) {
        const std::size_t n = 10 + round % 16;
        const std::size_t m = n - 1 + random() % (n - 1);
        result.add(support::shuffled(
            bo::random_connected_outerplanar_graph(n, m, random).as<support::graph>(), random));
    }
    for (std::size_t n = 10; n < 60; ++n) result.add(support::random_tree(n, random));
    BOOST_TEST(result.too_high <= result.graphs / 200);
    BOOST_TEST(result.not_proved <= result.graphs / 50);
}

// The recurrences need a tunnel for this graph.
BOOST_AUTO_TEST_CASE(a_vertex_passes_over_a_piece_to_reach_its_branch) {
    const support::graph g = support::make_graph(12, {{0, 1},
                                                      {1, 2},
                                                      {1, 3},
                                                      {2, 3},
                                                      {1, 4},
                                                      {0, 4},
                                                      {0, 8},
                                                      {0, 9},
                                                      {8, 9},
                                                      {4, 8},
                                                      {4, 5},
                                                      {5, 6},
                                                      {5, 7},
                                                      {6, 7},
                                                      {7, 8},
                                                      {9, 10},
                                                      {9, 11},
                                                      {10, 11}});
    BOOST_TEST(draw(g).drawing.height() == 3U);
}

/// Some edges of a random zigzag between two rows, or of the rows themselves.
support::graph drawn_on_two_rows(std::size_t n, std::mt19937& random) {
    support::edge_list edges{{0, 1}};
    std::array<std::size_t, 2> last{0, 1};
    for (std::size_t v = 2; v < n; ++v) {
        edges.insert(edges.end(), {{last[0], v}, {last[1], v}});
        last[random() % 2] = v;
    }
    const double keep = std::uniform_real_distribution<>(0.5, 1)(random);
    return support::thinned(support::make_graph(n, edges), keep, random);
}

// The bound of three rows rests on this.
BOOST_AUTO_TEST_CASE(a_drawing_on_two_rows_is_never_missed, *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    for (std::size_t round = 0; round < 5000; ++round) {
        const support::graph g =
            support::shuffled(drawn_on_two_rows(8 + round % 50, random), random);
        BOOST_TEST_REQUIRE(draw(g).drawing.height() <= 2U, support::describe(g));
    }
}

// A complete ternary tree of depth d has pathwidth d. No drawing has fewer layers than that, and
// breadth-first layers give d + 1.
BOOST_AUTO_TEST_CASE(ternary_trees_are_bounded_by_their_pathwidth) {
    support::edge_list edges;
    for (detail::id depth = 1, n = 4; depth <= 8; ++depth, n = 3 * n + 1) {
        for (std::size_t v = edges.size() + 1; v < n; ++v) edges.emplace_back((v - 1) / 3, v);
        const detail::bounded_sweep result = draw(support::make_graph(n, edges));
        BOOST_TEST(result.lower_bound >= depth);
        BOOST_TEST(result.drawing.height() <= depth + 1);
        BOOST_TEST(result.drawing.height() == result.lower_bound);
    }
}

// Large graphs nest the postures in ways that small ones cannot.
BOOST_AUTO_TEST_CASE(large_graphs_are_drawn_soundly, *boost::unit_test::label("slow")) {
    std::mt19937 random(4);
    for (std::size_t round = 0; round < 60; ++round) {
        const support::graph full =
            round % 2 == 0 ? support::random_ears(3000, random)
                           : bo::uniform_triangulation(3000, random).as<support::graph>();
        const double keep = 1 - static_cast<double>(round) / 120;
        const detail::bounded_sweep result = draw(support::thinned(full, keep, random));
        BOOST_TEST(result.lower_bound <= result.drawing.height());
        BOOST_TEST(result.drawing.height() <= 2 * result.lower_bound);
    }
}

BOOST_AUTO_TEST_SUITE_END()
