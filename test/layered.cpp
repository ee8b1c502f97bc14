// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// layered_drawing as its callers see it. least_height.cpp tests how low its drawings are.

#include "support/graph_kinds.hpp"
#include "support/graphs.hpp"
#include "support/small_graphs.hpp"
#include "support/small_stack.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/is_visibility_drawing.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/umbrella_drawing.hpp>

#include <boost/graph/grid_graph.hpp>
#include <boost/graph/property_maps/null_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <random>
#include <set>

BOOST_AUTO_TEST_SUITE(layered)

namespace bo = boost_outerplanar;

bo::drawing_result draw(const support::graph& g, support::visibility& drawing) {
    return bo::layered_drawing(g, drawing.layer_map(), drawing.span_map(), drawing.column_map(g));
}

/// Draws `g`, and checks the drawing and all that the result says about it.
bo::drawing_result draw_soundly(const support::graph& g) {
    BOOST_TEST_INFO_SCOPE(support::describe(g));
    support::visibility drawing(g);
    const bo::drawing_result result = draw(g, drawing);
    BOOST_TEST_REQUIRE(support::paints_cleanly(g, drawing));
    int height = 0;
    int width = 0;
    for (support::vertex v = 0; v < num_vertices(g); ++v) {
        height = std::max(height, drawing.layer[v] + 1);
        width = std::max(width, drawing.span[v].second + 1);
    }
    BOOST_TEST_REQUIRE(result.height == static_cast<std::size_t>(height));
    BOOST_TEST_REQUIRE(result.width == static_cast<std::size_t>(width));
    BOOST_TEST_REQUIRE(result.width <= num_vertices(g) + num_edges(g));
    BOOST_TEST_REQUIRE(result.lower_bound <= result.height);
    return result;
}

BOOST_AUTO_TEST_CASE(every_small_planar_graph_is_drawn_and_classified,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (const support::graph& g : support::all_planar_graphs(7))
        BOOST_TEST_REQUIRE(draw_soundly(support::shuffled(g, random)).outerplanar ==
                           support::is_outerplanar_by_apex(g));
}

BOOST_AUTO_TEST_CASE(the_umbrellas_are_never_lower, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (std::size_t round = 0; round < 400; ++round) {
        const std::size_t n = 3 + round;
        const std::size_t m = round % 4 == 0 ? 2 * n - 3 : n - 3 + random() % n;
        const support::graph g = support::shuffled(
            bo::random_outerplanar_graph(n, m, random).as<support::graph>(), random);
        support::visibility other(g);
        const auto umbrellas =
            bo::umbrella_drawing(g, other.layer_map(), other.span_map(), other.column_map(g));
        const bo::drawing_result result = draw_soundly(g);
        BOOST_TEST_REQUIRE(result.height <= umbrellas.height);
        if (m == 2 * n - 3) BOOST_TEST_REQUIRE(result.lower_bound >= umbrellas.umbrella_depth + 1);
    }
}

BOOST_AUTO_TEST_CASE(awkward_graphs_of_every_kind_are_drawn) {
    std::vector<support::named_graph> graphs = support::awkward_graphs();
    graphs.push_back({"wheel", support::wheel(6)});
    for (const support::named_graph& each : graphs) {
        const std::size_t height = draw_soundly(each.g).height;
        support::for_each_graph_kind(each.g, [&](auto& kind) {
            BOOST_TEST_INFO_SCOPE(each.name << " as " << kind.name);
            auto layer = support::vertex_map<int>(kind);
            auto span = support::vertex_map<std::pair<int, int>>(kind);
            auto column = support::edge_map<int>(kind);
            BOOST_TEST(bo::layered_drawing(kind.g, layer, span, column, kind.index).height ==
                       height);
            BOOST_TEST(bo::is_visibility_drawing(kind.g, layer, span, column, kind.index));
        });
    }
}

BOOST_AUTO_TEST_CASE(any_planar_embedding_is_accepted) {
    std::mt19937 random(3);
    for (const support::graph& g : {support::random_ears(30, random), support::grid(3, 5)}) {
        support::embedding embedding = support::boyer_myrvold_embedding(g);
        support::visibility drawing(g);
        const bo::drawing_result result = bo::layered_drawing(
            g, embedding.data(), drawing.layer_map(), drawing.span_map(), drawing.column_map(g));
        BOOST_TEST(support::paints_cleanly(g, drawing));
        BOOST_TEST(result.height == draw_soundly(g).height);
    }
}

BOOST_AUTO_TEST_CASE(components_stand_side_by_side) {
    // The paths would fit beneath each other, beside the triangles.
    const support::graph g =
        support::make_graph(11, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {5, 6}, {7, 8}, {8, 9}, {9, 7}});
    const std::vector<int> component{0, 0, 0, 1, 1, 2, 2, 3, 3, 3, 4};
    support::visibility drawing(g);
    BOOST_TEST(draw(g, drawing).height == 2U);
    std::set<std::pair<int, int>> by_column;
    for (support::vertex v = 0; v < num_vertices(g); ++v) {
        for (int x = drawing.span[v].first; x <= drawing.span[v].second; ++x)
            by_column.emplace(x, component[v]);
    }
    int changes = 0;
    for (auto a = by_column.begin(), b = std::next(a); b != by_column.end(); a = b++) {
        BOOST_TEST(a->first != b->first);
        changes += a->second != b->second ? 1 : 0;
    }
    BOOST_TEST(changes == 4);
}

BOOST_AUTO_TEST_CASE(the_same_graph_gets_the_same_drawing) {
    std::mt19937 random(4);
    const support::graph g = support::thinned(support::random_ears(200, random), 0.8, random);
    const support::graph copy = support::make_graph(num_vertices(g), support::edges_of(g));
    support::visibility first(g);
    support::visibility second(copy);
    draw(g, first);
    draw(copy, second);
    BOOST_TEST((first == second));
}

BOOST_AUTO_TEST_CASE(indices_may_be_any_distinct_numbers) {
    std::mt19937 random(4);
    const support::graph g = support::random_ears(200, random);
    support::visibility expected(g);
    draw(g, expected);
    for (const std::size_t step : {std::size_t{2}, std::size_t{1} << 20, SIZE_MAX / 200}) {
        std::vector<std::size_t> index;
        while (index.size() < num_vertices(g)) index.push_back(SIZE_MAX - step * index.size());
        support::visibility drawing(g);
        const auto draw_by_index = [&] {
            bo::layered_drawing(g, drawing.layer_map(), drawing.span_map(), drawing.column_map(g),
                                index.data());
        };
        draw_by_index();
        BOOST_TEST((drawing == expected));
        index.back() = index[100];
        BOOST_CHECK_THROW(draw_by_index(), bo::invalid_vertex_index);
    }
}

BOOST_AUTO_TEST_CASE(a_large_graph_is_answered_in_its_own_numbering,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(5);
    support::graph g = support::shuffled(support::grid(10, 2100), random);
    support::visibility drawing(g);
    BOOST_TEST(draw(g, drawing).height == 10U);
    BOOST_TEST(bo::is_visibility_drawing(g, drawing.layer_map(), drawing.span_map(),
                                         drawing.column_map(g)));

    for (support::vertex v = 1; v < 20; ++v) add_edge(0, v, num_edges(g), g);
    drawing = support::visibility(g);
    BOOST_CHECK_EXCEPTION(draw(g, drawing), bo::not_planar, [&](const bo::not_planar& error) {
        return std::all_of(error.edges().begin(), error.edges().end(), [&](bo::index_pair ends) {
            return edge(ends.first, ends.second, g).second;
        });
    });
}

BOOST_AUTO_TEST_CASE(errors_leave_the_maps_alone) {
    const support::graph k5 = support::complete(5);
    support::visibility drawing(k5);
    BOOST_CHECK_EXCEPTION(draw(k5, drawing), bo::not_planar, [](const bo::not_planar& error) {
        return error.kind() == bo::obstruction::k5 && error.edges().size() == 10;
    });
    BOOST_TEST((drawing == support::visibility(k5)));

    const support::graph g = support::cycle(300);
    drawing = support::visibility(g);
    support::embedding empty(num_vertices(g));
    BOOST_CHECK_THROW(bo::layered_drawing(g, empty.data(), drawing.layer_map(), drawing.span_map(),
                                          drawing.column_map(g)),
                      bo::foreign_embedding);
    std::vector<std::pair<std::int8_t, std::int8_t>> narrow(num_vertices(g));
    BOOST_CHECK_THROW(
        bo::layered_drawing(g, drawing.layer_map(), narrow.data(), drawing.column_map(g)),
        bo::coordinate_overflow);
    const std::vector<int> no_indices(num_vertices(g));
    BOOST_CHECK_THROW(bo::layered_drawing(g, drawing.layer_map(), drawing.span_map(),
                                          drawing.column_map(g), no_indices.data()),
                      bo::invalid_vertex_index);
    BOOST_TEST((drawing == support::visibility(g)));
}

BOOST_AUTO_TEST_CASE(a_graph_beyond_the_index_type_is_refused, *boost::unit_test::label("slow")) {
    using huge_path = boost::grid_graph<1>;
    const huge_path g(boost::array<std::size_t, 1>{{bo::detail::size_limit + 1}});
    using vertex = huge_path::vertex_descriptor;
    BOOST_CHECK_THROW(
        bo::layered_drawing(g, boost::make_null_property<vertex, int>(),
                            boost::make_null_property<vertex, std::pair<int, int>>(),
                            boost::make_null_property<huge_path::edge_descriptor, int>()),
        bo::graph_too_large);
}

BOOST_AUTO_TEST_CASE(long_faces_and_high_degrees_need_little_stack,
                     *boost::unit_test::label("slow")) {
    constexpr std::size_t n = 100'000;
    const auto check = [](const support::graph& g, std::size_t height) {
        support::visibility drawing(g);
        bo::drawing_result result;
        support::on_small_stack([&] { result = draw(g, drawing); });
        BOOST_TEST(result.height == height);
        BOOST_TEST(result.lower_bound == height);
        BOOST_TEST(bo::is_visibility_drawing(g, drawing.layer_map(), drawing.span_map(),
                                             drawing.column_map(g)));
    };
    check(support::path(n), 1);
    check(support::star(n), 2);
    check(support::cycle(n), 2);
    check(bo::fan_graph(n).as<support::graph>(), 2);
    check(bo::strip_graph(n).as<support::graph>(), 2);
}

BOOST_AUTO_TEST_SUITE_END()
