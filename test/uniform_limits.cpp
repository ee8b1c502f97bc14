// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// How uniform-length drawings search, keep the caller's limits, and fail.

#include "support/graph_kinds.hpp"
#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/polyline.hpp"
#include "support/small_graphs.hpp"
#include "support/uniform.hpp"

#include <boost_outerplanar/edge_length_ratio.hpp>
#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/uniform_length_drawing.hpp>
#include <boost_outerplanar/uniform_tree_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(uniform_limits)

namespace bo = boost_outerplanar;
using limits = bo::uniform_length_limits;
using support::draw_uniform;
using support::graph;

constexpr std::size_t unlimited = limits::unlimited;

/// The limit that the call blames. It must fail, name that limit, and leave the maps alone.
std::string blamed(const graph& g, const limits& given) {
    support::polyline drawing(g);
    try {
        bo::uniform_length_drawing(g, given, drawing.point_map(), drawing.bends_map(g));
    } catch (const bo::limit_exceeded& error) {
        BOOST_TEST((drawing == support::polyline(g)));
        BOOST_TEST(std::string(error.what()).find(to_string(error.limit())) != std::string::npos);
        return to_string(error.limit());
    }
    return "nothing";
}

/// The least ratio of all straight-line drawings on a tiny grid, or infinity.
double least_ratio_on_grid(const graph& g, std::int64_t width, std::int64_t height) {
    double least = std::numeric_limits<double>::infinity();
    support::polyline drawing(g);
    const auto count = static_cast<std::int64_t>(std::pow(width * height, num_vertices(g)));
    for (std::int64_t code = 0; code < count; ++code) {
        std::int64_t digits = code;
        for (support::grid_point& p : drawing.points) {
            p = {digits % width, digits / width % height};
            digits /= width * height;
        }
        if (support::is_planar_pair_by_pair(g, drawing))
            least = std::min(least, support::ratio_by_definition(g, drawing));
    }
    return least;
}

BOOST_AUTO_TEST_CASE(graphs_with_a_unit_drawing_get_one, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (const graph& g :
         {support::cycle(3), support::cycle(7), support::grid(7, 9), support::wheel(7),
          bo::strip_graph(60).as<graph>(), bo::complete_outerplanar_graph(2).as<graph>()}) {
        for (const double epsilon : {0.01, 1e-4}) {
            const auto result =
                draw_uniform(support::shuffled(g, random), {2, unlimited, unlimited, epsilon});
            BOOST_TEST(result.ratio <= 1 + epsilon);
            BOOST_TEST(result.bends == 0U);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_search_comes_near_ratios_that_geometry_gives) {
    const double half_turn = std::acos(-1.0);
    // K4 is best as an equilateral triangle with its centre; a wheel can be a regular polygon.
    BOOST_TEST(draw_uniform(support::complete(4), {0}).ratio <= std::sqrt(3) + 0.02);
    BOOST_TEST(draw_uniform(support::wheel(6), {0}).ratio <= 2 * std::sin(half_turn / 5) + 0.02);
    // Isosceles triangles with the sides 1, 1 and r, each with an angle of acos(r / 2) at the hub.
    BOOST_TEST(
        draw_uniform(bo::fan_graph(14).as<graph>(), {0, unlimited, unlimited, 0.01, 1, 0}).ratio <=
        2 * std::cos(half_turn / 6) + 0.02);
}

BOOST_AUTO_TEST_CASE(bends_help_nested_triangles, *boost::unit_test::label("slow")) {
    graph g = support::nested_triangles(6);
    for (std::size_t v = 3; v < 18; ++v) add_edge(v, v - 3 - v % 3 + (v + 1) % 3, num_edges(g), g);
    const auto bent = draw_uniform(g, {1});
    BOOST_TEST(bent.bends == 1U);
    BOOST_TEST(bent.ratio < 0.9 * draw_uniform(g, {0}).ratio);
}

BOOST_AUTO_TEST_CASE(the_search_for_the_ratio_alone_is_repeatable_and_never_does_harm,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (std::size_t round = 0; round < 30; ++round) {
        const graph g = support::random_planar_graph(5 + round / 2, random);
        const std::size_t side = round % 2 == 0 ? unlimited : num_vertices(g) + round;
        limits given{round % 3, side, side, 0.01, 0.1, 0};
        const auto searched = draw_uniform(g, given);
        BOOST_TEST(draw_uniform(g, given).ratio == searched.ratio);
        given.effort = 0;
        BOOST_TEST(searched.ratio <= std::max(draw_uniform(g, given).ratio, 1.01));
    }
}

BOOST_AUTO_TEST_CASE(the_greatest_effort_ends_once_the_ratio_is_good_enough) {
    limits given;
    given.epsilon = 0.2;
    given.effort = std::numeric_limits<double>::max();
    BOOST_TEST(draw_uniform(support::grid(3, 3), given).ratio <= 1.2);
}

BOOST_AUTO_TEST_CASE(awkward_graphs_are_drawn_on_any_grid_that_has_room) {
    for (const auto& each : support::awkward_graphs()) {
        BOOST_TEST(draw_uniform(each.g).ratio <= 1.01);
        BOOST_TEST(draw_uniform(each.g, {1, 4, 4}).ratio <= 2);
    }
}

BOOST_AUTO_TEST_CASE(tiny_grids_get_the_least_ratio, *boost::unit_test::label("slow")) {
    for (const graph& g : support::all_planar_graphs(4)) {
        for (const std::size_t height : {2U, 3U}) {
            const double least = least_ratio_on_grid(g, 3, static_cast<std::int64_t>(height));
            if (std::isinf(least)) {
                BOOST_TEST(blamed(g, {0, 3, height}) != "nothing");
            } else {
                BOOST_TEST(draw_uniform(g, {0, 3, height}).ratio <= least + 1e-9,
                           support::describe(g));
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(grids_too_small_for_any_construction_are_searched,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    for (const graph& g :
         {support::path(50), support::random_tree(50, random), support::cycle(49)}) {
        BOOST_TEST(blamed(g, {0, 11, 11, 0.01, 0}) != "nothing");
        BOOST_TEST(draw_uniform(g, {0, 11, 11}).ratio <= 3);
    }
    BOOST_TEST(draw_uniform(support::random_mesh(7, 7, random), {1, 30, 30}).ratio <= 2);
}

BOOST_AUTO_TEST_CASE(a_drawing_is_turned_or_shelved_to_fit) {
    BOOST_TEST(draw_uniform(support::path(500), {0, 1, unlimited}).ratio <= 2);
    BOOST_TEST(draw_uniform(support::path(500), {0, unlimited, 1}).ratio <= 2);
    BOOST_TEST(draw_uniform(support::make_graph(10000, {}), {0, 100, 100}).width == 100U);
    support::edge_list triangles;
    for (std::size_t v = 0; v < 9000; ++v) triangles.emplace_back(v, v - v % 3 + (v + 1) % 3);
    BOOST_TEST(draw_uniform(support::make_graph(9000, triangles), {0, 200, 200}).ratio <= 3);
}

BOOST_AUTO_TEST_CASE(the_limit_in_the_way_is_named) {
    const graph k4 = support::complete(4);
    BOOST_TEST(blamed(k4, {2, 2, unlimited}) == "width");
    BOOST_TEST(blamed(k4, {2, unlimited, 2}) == "height");
    BOOST_TEST(blamed(k4, {2, 2, 2}) == "grid");
    BOOST_TEST(blamed(support::path(1), {2, 0, 5}) == "width");
    BOOST_TEST(blamed(support::make_graph(0, {}), {0, 0, 0}) == "nothing");

    // On as few rows as these triangles need, only the construction with bends finds room.
    const graph nested = support::nested_triangles(20);
    limits low{2, unlimited, 50, 0.01, 0};
    BOOST_TEST(draw_uniform(nested, low).bends > 0U);
    low.bends = 0;
    BOOST_TEST(blamed(nested, low) == "bends");
}

BOOST_AUTO_TEST_CASE(bad_input_leaves_the_maps_alone) {
    const auto refuses = [](auto error, const graph& g, auto call) {
        support::polyline drawing(g);
        BOOST_CHECK_THROW(call(g, drawing.point_map(), drawing.bends_map(g)), decltype(error));
        BOOST_TEST((drawing == support::polyline(g)));
    };
    const auto within = [](const limits& given) {
        return [given](const graph& g, auto points, auto bends) {
            bo::uniform_length_drawing(g, given, points, bends);
        };
    };
    const auto as_tree = [](double epsilon) {
        return [epsilon](const graph& g, auto points, auto) {
            bo::uniform_tree_drawing(g, epsilon, points);
        };
    };
    const graph star = support::star(5);
    refuses(bo::not_planar(bo::obstruction::k5, {}), support::complete(5), within({}));
    refuses(bo::not_a_forest(""), support::cycle(3), as_tree(0.1));
    for (const double bad : {-1.0, std::numeric_limits<double>::quiet_NaN()}) {
        refuses(bo::invalid_limits(""), star, within({2, 9, 9, bad}));
        refuses(bo::invalid_limits(""), star, within({2, 9, 9, 0.1, bad}));
        refuses(bo::invalid_limits(""), star, within({2, 9, 9, 0.1, 1, bad}));
    }
    refuses(bo::invalid_limits(""), star, as_tree(0));
    refuses(bo::foreign_embedding(""), star, [](const graph& g, auto points, auto bends) {
        support::embedding empty(num_vertices(g));
        bo::uniform_length_drawing(g, empty.data(), points, bends);
    });
}

BOOST_AUTO_TEST_CASE(a_small_coordinate_type_is_refused_unless_the_limits_suit_it) {
    const graph g = support::star(200);
    std::vector<bo::point<std::uint8_t>> points(200);
    support::polyline drawing(g);
    BOOST_CHECK_THROW(bo::uniform_length_drawing(g, points.data(), drawing.bends_map(g)),
                      bo::coordinate_overflow);
    BOOST_CHECK_THROW(bo::uniform_tree_drawing(g, points.data()), bo::coordinate_overflow);
    BOOST_TEST(std::count(points.begin(), points.end(), bo::point<std::uint8_t>{}) == 200);
    bo::uniform_length_drawing(g, {0, 256, 256, 0.01, 0}, points.data(), drawing.bends_map(g));
    BOOST_TEST(bo::is_planar_drawing(g, points.data()));
}

BOOST_AUTO_TEST_CASE(any_planar_embedding_is_accepted) {
    for (const graph& g : {support::grid(4, 4), bo::fan_graph(6).as<graph>()}) {
        support::embedding around = support::boyer_myrvold_embedding(g);
        support::polyline drawing(g);
        const auto result =
            bo::uniform_length_drawing(g, around.data(), drawing.point_map(), drawing.bends_map(g));
        support::check_uniform(g, drawing, result);
        BOOST_TEST(result.ratio <= 1.01);
    }
}

BOOST_AUTO_TEST_CASE(every_kind_of_graph_is_drawn) {
    support::for_each_graph_kind(support::grid(3, 3), [](auto& kind) {
        auto points = support::vertex_map<bo::point<int>>(kind);
        auto bends = support::edge_map<std::vector<bo::point<int>>>(kind);
        BOOST_TEST(bo::uniform_length_drawing(kind.g, points, bends, kind.index).ratio <= 1.01,
                   kind.name);
        BOOST_TEST(bo::edge_length_ratio(kind.g, points, bends, kind.index) <= 1.01, kind.name);
        BOOST_CHECK_THROW(bo::uniform_tree_drawing(kind.g, points, kind.index), bo::not_a_forest);
    });
}

BOOST_AUTO_TEST_SUITE_END()
