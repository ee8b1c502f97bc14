// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// What uniform-length drawings promise for each family of graphs: planarity, bends, ratio and area.

#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/polyline.hpp"
#include "support/small_graphs.hpp"
#include "support/small_stack.hpp"
#include "support/uniform.hpp"

#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/uniform_length_drawing.hpp>
#include <boost_outerplanar/uniform_tree_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <random>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(uniform_families)

namespace bo = boost_outerplanar;
using support::area_of;
using support::draw_uniform;
using support::graph;
using support::without_search;

double order_of(const graph& g) { return static_cast<double>(num_vertices(g)); }

double n_squared_log_n(const graph& g) {
    return order_of(g) * order_of(g) * std::log2(order_of(g));
}

bo::uniform_length_result draw_tree(const graph& g, double epsilon) {
    support::polyline drawing(g);
    const auto result = bo::uniform_tree_drawing(g, epsilon, drawing.point_map());
    support::check_uniform(g, drawing, result);
    BOOST_TEST(result.ratio <= 1 + epsilon);
    return result;
}

graph complete_tree(std::size_t children, std::size_t height) {
    std::size_t n = 1;
    for (std::size_t level = 0; level < height; ++level) n = n * children + 1;
    support::edge_list edges;
    for (std::size_t v = 1; v < n; ++v) edges.emplace_back((v - 1) / children, v);
    return support::make_graph(n, edges);
}

/// A path with a leaf at each vertex: as deep and as wide as a tree can be at once.
graph comb(std::size_t teeth) {
    support::edge_list edges = support::edges_of(support::path(teeth));
    for (std::size_t v = 0; v < teeth; ++v) edges.emplace_back(v, teeth + v);
    return support::make_graph(2 * teeth, edges);
}

/// Glues faces with the given numbers of sides onto random outer edges, and hangs a few leaves.
graph glued_faces(const std::vector<std::size_t>& sides, std::size_t faces, std::mt19937& random) {
    support::edge_list edges{{0, 1}};
    support::edge_list outer{{0, 1}, {1, 0}};
    std::size_t n = 2;
    for (std::size_t face = 0; face < faces; ++face) {
        std::swap(outer[random() % outer.size()], outer.back());
        auto [from, to] = outer.back();
        outer.pop_back();
        for (std::size_t left = sides[face % sides.size()] - 1; left > 0; --left) {
            edges.emplace_back(from, left == 1 ? to : n++);
            outer.push_back(edges.back());
            from = edges.back().second;
        }
        edges.emplace_back(random() % n, n);
        ++n;
    }
    return support::shuffled(support::make_graph(n, edges), random);
}

double layered_height(const graph& g) {
    std::vector<int> layer(num_vertices(g));
    std::vector<std::pair<int, int>> span(num_vertices(g));
    std::vector<int> column(num_edges(g));
    const auto by_edge =
        boost::make_iterator_property_map(column.begin(), get(boost::edge_index, g));
    return static_cast<double>(bo::layered_drawing(g, layer.data(), span.data(), by_edge).height);
}

BOOST_AUTO_TEST_CASE(forests_reach_any_epsilon_in_cubic_area, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    std::vector<graph> forests{support::path(50), support::star(50), comb(40), comb(1000)};
    for (std::size_t n = 1; n < 120; ++n)
        forests.push_back(
            support::thinned(support::random_tree(n, random), n % 2 == 0 ? 1 : 0.8, random));
    for (const graph& forest : forests) {
        const graph g = support::shuffled(forest, random);
        for (const double epsilon : {3.0, 0.2, 0.01, 1e-6}) {
            const double radius = 2 * order_of(g) + 1 / epsilon + 1;
            const auto result = draw_tree(g, epsilon);
            BOOST_TEST(static_cast<double>(result.height) <= order_of(g) * radius / 2 + 1);
            BOOST_TEST(static_cast<double>(result.width) <= order_of(g) * (2 + 1 / epsilon));
        }
        const auto chosen = draw_uniform(g, without_search());
        BOOST_TEST(chosen.ratio <= 1.01);
        BOOST_TEST(chosen.bends == 0U);
    }
}

BOOST_AUTO_TEST_CASE(complete_trees_take_n_squared_log_n_area, *boost::unit_test::label("slow")) {
    for (const auto& [children, height] :
         support::edge_list{{2, 8}, {2, 12}, {2, 16}, {3, 6}, {3, 9}, {10, 4}, {100, 2}}) {
        const graph g = complete_tree(children, height);
        BOOST_TEST(area_of(draw_tree(g, 0.01)) <= 2 * n_squared_log_n(g));
    }
}

BOOST_AUTO_TEST_CASE(complete_outerplanar_graphs_take_one_bend_and_n_squared_log_n_area,
                     *boost::unit_test::label("slow")) {
    for (const std::size_t levels :
         {2U, 4U, 6U, 8U, 10U, 12U, 14U, 16U}) {  // up to 98,304 vertices
        const auto g = bo::complete_outerplanar_graph(levels).as<graph>();
        const auto result = draw_uniform(g, without_search());
        BOOST_TEST_MESSAGE(num_vertices(g)
                           << " vertices: ratio " << result.ratio << ", " << result.width << " x "
                           << result.height << ", area / (n^2 log n) "
                           << area_of(result) / n_squared_log_n(g));
        BOOST_TEST(result.bends <= 1U);
        BOOST_TEST(result.ratio <= 2.01);
        BOOST_TEST(area_of(result) <= 5 * n_squared_log_n(g));
    }
}

void check_outerplanar(const graph& g) {
    const auto bent = draw_uniform(g, without_search());
    BOOST_TEST(bent.outerplanar);
    BOOST_TEST(bent.bends <= 1U);
    BOOST_TEST(bent.ratio <= 2.01);
    const auto straight = draw_uniform(g, without_search(0));
    BOOST_TEST(straight.ratio <= 2.01);
    BOOST_TEST(area_of(straight) <= 1e3 * std::pow(order_of(g), 4));
}

BOOST_AUTO_TEST_CASE(outerplanar_graphs_have_ratio_two_with_or_without_bends,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (const auto& each : support::awkward_graphs()) check_outerplanar(each.g);
    for (std::size_t n = 1; n <= 8; ++n) {
        for (const graph& g : support::all_outerplanar_graphs(n))
            check_outerplanar(support::shuffled(g, random));
    }
    for (std::size_t n = 10; n < 400; n += 7) {
        check_outerplanar(bo::uniform_triangulation(n, random).as<graph>());
        check_outerplanar(support::thinned(support::random_ears(n, random), 0.8, random));
    }
    check_outerplanar(bo::fan_graph(2000).as<graph>());
    check_outerplanar(bo::strip_graph(2000).as<graph>());
}

BOOST_AUTO_TEST_CASE(the_shortest_odd_cycle_sets_the_ratio_of_an_outerplanar_graph) {
    std::mt19937 random(3);
    const std::vector<std::pair<std::vector<std::size_t>, double>> cases{
        {{4}, 1},      {{4, 6, 10}, 1}, {{5}, 1.5}, {{5, 4, 7, 6}, 1.5}, {{7, 11, 4}, 4.0 / 3},
        {{21, 8}, 1.1}};
    for (const auto& [sides, ratio] : cases) {
        for (std::size_t faces = 1; faces < 60; faces += 3) {
            const auto result = draw_uniform(glued_faces(sides, faces, random), without_search());
            BOOST_TEST(result.ratio <= ratio + 0.01);
            BOOST_TEST(result.bends == 0U);
        }
    }
}

void check_planar(const graph& g) {
    const double height = layered_height(g);
    const auto bent = draw_uniform(g, without_search());
    BOOST_TEST(bent.ratio <= 2 * height + 1);
    BOOST_TEST(area_of(bent) <= 1e3 * std::pow(order_of(g), 3));
    bo::uniform_length_limits lax = without_search();
    lax.epsilon = 10;  // the bound does not depend on it
    BOOST_TEST(draw_uniform(g, lax).ratio <= 2 * height + 1);

    bo::uniform_length_limits tight = without_search(0);
    tight.width = tight.height = std::max<std::size_t>(num_vertices(g) - 1, 2);
    BOOST_TEST(draw_uniform(g, tight).outerplanar == support::is_outerplanar_by_apex(g));
}

BOOST_AUTO_TEST_CASE(planar_graphs_have_ratio_2h_plus_1_or_a_straight_drawing_on_a_small_grid,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(4);
    for (std::size_t n = 1; n <= 7; ++n) {
        for (const graph& g : support::all_planar_graphs(n))
            check_planar(support::shuffled(g, random));
    }
    for (std::size_t n = 8; n < 200; n += 3) check_planar(support::random_planar_graph(n, random));
    check_planar(support::nested_triangles(100));
    check_planar(support::complete_bipartite(2, 500));
    check_planar(support::wheel(500));
}

BOOST_AUTO_TEST_CASE(meshes_stay_far_below_that_bound, *boost::unit_test::label("slow")) {
    std::mt19937 random(5);
    BOOST_TEST(
        draw_uniform(support::shuffled(support::grid(40, 60), random), without_search()).ratio <=
        1.01);
    BOOST_TEST(draw_uniform(support::random_mesh(50, 50, random), without_search()).ratio <= 10);
}

BOOST_AUTO_TEST_CASE(deep_graphs_need_no_deep_stack, *boost::unit_test::label("slow")) {
    constexpr std::size_t n = 30000;
    for (const graph& g :
         {comb(n / 2), support::cycle(n + 1), bo::strip_graph(n).as<graph>(), support::wheel(n)}) {
        support::polyline drawing(g);
        support::on_small_stack([&] {
            bo::uniform_length_drawing(g, without_search(0), drawing.point_map(),
                                       drawing.bends_map(g));
        });
        BOOST_TEST(bo::is_planar_drawing(g, drawing.point_map(), drawing.bends_map(g)));
    }
}

BOOST_AUTO_TEST_SUITE_END()
