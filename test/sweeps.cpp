// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The two conditions on a sweep, and the columns that a sweep is given.

#include "support/check_sweep.hpp"
#include "support/graphs.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/detail/layers/assign_columns.hpp>
#include <boost_outerplanar/detail/layers/skyline.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <numeric>
#include <random>

BOOST_AUTO_TEST_SUITE(sweeps)

namespace detail = boost_outerplanar::detail;

bool has_sound_columns(const detail::compact_graph& graph, const detail::sweep& drawing) {
    const detail::layout placed = detail::assign_columns(graph, drawing);
    support::edge_list edges;
    for (const auto [a, b] : graph.edges) edges.emplace_back(a, b);
    const support::graph g = support::make_graph(graph.vertex_count, edges);
    support::visibility maps(g);
    for (support::vertex v = 0; v < num_vertices(g); ++v) {
        maps.layer[v] = static_cast<int>(placed.bars[v].layer);
        maps.span[v] = {placed.bars[v].left, placed.bars[v].right};
    }
    maps.column.assign(placed.columns.begin(), placed.columns.end());
    return support::paints_cleanly(g, maps) && placed.width <= num_vertices(g) + num_edges(g);
}

BOOST_AUTO_TEST_CASE(each_condition_is_enforced) {
    const detail::compact_graph triangle{3, {{0, 1}, {0, 2}, {1, 2}}};
    BOOST_TEST(detail::is_drawing(triangle, {{0, 1, 2}, {0, 2, 1}}));
    BOOST_TEST(!detail::is_drawing(triangle, {{0, 1, 2}, {0, 1, 2}}));  // 0-2 meets the living 1
    BOOST_TEST(detail::is_drawing(triangle, {{0, 1, 1}, {0, 2, 1}}));
    BOOST_TEST(!detail::is_drawing(triangle, {{0, 1, 1}, {2, 0, 1}}));  // 1-2 ends neither end
    BOOST_TEST(!detail::is_drawing(triangle, {{0, 1, 2}, {0, 2}}));
    BOOST_TEST(!detail::is_drawing(triangle, {{0, 1, 2}, {0, 2, 2}}));
}

BOOST_AUTO_TEST_CASE(every_sweep_that_is_a_drawing_gets_sound_columns) {
    std::mt19937 random(1);
    int drawings = 0;
    for (int round = 0; round < 300; ++round) {
        const detail::compact_graph graph =
            support::compact(support::thinned(support::complete(7), 0.3, random));
        detail::sweep drawing{detail::vector<detail::id>(7),
                              detail::vector<detail::id>(graph.edges.size())};
        std::iota(drawing.order.begin(), drawing.order.end(), 0U);
        for (int attempt = 0; attempt < 100; ++attempt) {
            for (detail::id& layer : drawing.layer) layer = static_cast<detail::id>(random() % 5);
            std::shuffle(drawing.order.begin(), drawing.order.end(), random);
            if (!detail::is_drawing(graph, drawing)) continue;
            ++drawings;
            BOOST_TEST_REQUIRE(has_sound_columns(graph, drawing));
        }
    }
    BOOST_TEST(drawings > 1000);
}

BOOST_AUTO_TEST_CASE(a_tall_sweep_gets_sound_columns) {
    const detail::compact_graph graph = support::compact(support::star(200));
    detail::sweep drawing{detail::vector<detail::id>(200), detail::vector<detail::id>(199)};
    std::iota(drawing.layer.begin(), drawing.layer.end(), 0U);
    std::iota(drawing.order.begin(), drawing.order.end(), 0U);
    BOOST_TEST_REQUIRE(detail::is_drawing(graph, drawing));
    BOOST_TEST(has_sound_columns(graph, drawing));
}

BOOST_AUTO_TEST_CASE(the_two_skylines_agree) {
    std::mt19937 random(2);
    constexpr detail::id cells = 100;
    detail::short_skyline plain;
    detail::tall_skyline tree(cells);
    const auto any_cell = [&] { return static_cast<detail::id>(random() % cells); };
    for (int round = 0; round < 5000; ++round) {
        const detail::id first = any_cell();
        const detail::id last = std::min(cells - 1, first + any_cell() / 8);
        const detail::id highest = plain.highest(first, last);
        BOOST_TEST_REQUIRE(tree.highest(first, last) == highest);
        plain.raise(first, last, highest + 1);
        tree.raise(first, last, highest + 1);
    }
}

BOOST_AUTO_TEST_SUITE_END()
