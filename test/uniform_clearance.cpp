// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Uniform-length drawings that can be read: wide gaps and even angles, within the promised ratios.

#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/plane_graph.hpp"
#include "support/polyline.hpp"
#include "support/small_graphs.hpp"
#include "support/uniform.hpp"

#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/keep_embedding.hpp>
#include <boost_outerplanar/uniform_length_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <complex>
#include <cstddef>
#include <random>
#include <string>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(uniform_clearance)

namespace bo = boost_outerplanar;
using limits = bo::uniform_length_limits;
using support::draw_uniform;
using support::edge_list;
using support::graph;

limits aiming_for(double clearance, double effort = 1) {
    limits given;
    given.clearance = clearance;
    given.effort = effort;
    return given;
}

/// A piece of the lattice whose faces have 3, 4 or 6 sides.
graph lattice(std::size_t sides, std::size_t rows, std::size_t columns) {
    edge_list edges;
    for (std::size_t v = 0; v < rows * columns; ++v) {
        const bool has_right = v % columns + 1 < columns;
        if (has_right) edges.emplace_back(v, v + 1);
        if (v / columns + 1 == rows) continue;
        if (sides != 6 || (v / columns + v % columns) % 2 == 0) edges.emplace_back(v, v + columns);
        if (sides == 3 && has_right) edges.emplace_back(v, v + columns + 1);
    }
    return support::make_graph(rows * columns, edges);
}

/// A prism if `step` is 1. The dodecahedron has 10 and 2.
graph generalised_petersen(std::size_t k, std::size_t step) {
    edge_list edges;
    for (std::size_t v = 0; v < k; ++v)
        edges.insert(edges.end(), {{v, (v + 1) % k}, {v, k + v}, {k + v, k + (v + step) % k}});
    return support::make_graph(2 * k, edges);
}

/// The backbone and the base pairs of a structure in dot-bracket notation.
graph rna(const std::string& structure) {
    edge_list edges = support::edges_of(support::path(structure.size()));
    std::vector<std::size_t> open;
    for (std::size_t v = 0; v < structure.size(); ++v) {
        if (structure[v] == '(') open.push_back(v);
        if (structure[v] != ')') continue;
        edges.emplace_back(open.back(), v);
        open.pop_back();
    }
    return support::make_graph(structure.size(), edges);
}

graph side_by_side(const std::vector<graph>& graphs) {
    edge_list edges;
    std::size_t n = 0;
    for (const graph& g : graphs) {
        for (const auto& [a, b] : support::edges_of(g)) edges.emplace_back(n + a, n + b);
        n += num_vertices(g);
    }
    return support::make_graph(n, edges);
}

BOOST_AUTO_TEST_CASE(lattices_are_drawn_as_they_are_with_no_search,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (const std::size_t sides : {3U, 4U, 6U}) {
        for (const auto& [rows, columns] : edge_list{{2, 7}, {3, 3}, {5, 5}, {6, 9}, {20, 31}}) {
            const graph g = support::shuffled(lattice(sides, rows, columns), random);
            const auto result = draw_uniform(g, aiming_for(0.15, 1e-9));
            BOOST_TEST(result.ratio <= 1.01);
            BOOST_TEST(result.clearance >= (sides == 3 ? 0.85 : 0.98));
            if (sides == 4) BOOST_TEST(result.width * result.height == rows * columns);
        }
    }
}

BOOST_AUTO_TEST_CASE(solids_get_their_clearance_at_a_low_ratio, *boost::unit_test::label("slow")) {
    // Each bound is a little above the ratio of two concentric regular polygons, twisted against
    // each other.
    for (const auto& [k, ratio] : {std::pair{4U, 1.45}, {5U, 1.3}, {6U, 1.25}}) {
        const auto result = draw_uniform(generalised_petersen(k, 1));
        BOOST_TEST(result.clearance >= 0.15);
        BOOST_TEST(result.ratio <= ratio);
        BOOST_TEST(result.bends == 0U);
    }
    const auto dodecahedron = draw_uniform(generalised_petersen(10, 2));
    BOOST_TEST(dodecahedron.clearance >= 0.15);
    BOOST_TEST(dodecahedron.ratio <= 2.4);
}

BOOST_AUTO_TEST_CASE(more_clearance_costs_more_ratio, *boost::unit_test::label("slow")) {
    double ratio = 1;
    for (const double clearance : {0.0, 0.1, 0.3, 0.6}) {
        const auto result = draw_uniform(generalised_petersen(4, 1), aiming_for(clearance, 0.25));
        BOOST_TEST(result.clearance >= clearance);
        BOOST_TEST(result.ratio > ratio);
        ratio = result.ratio;
    }
    BOOST_TEST(ratio <= 1 + std::sqrt(2) + 0.01);  // a square in a square, with a clearance of 0.7
}

BOOST_AUTO_TEST_CASE(stems_stay_straight_and_loops_round_where_limbs_must_give_way,
                     *boost::unit_test::label("slow")) {
    // With regular faces, the hairpins of neighbouring forks would overlap.
    const std::string hairpin = "((((((......))))))";
    const std::string fork = "(((." + hairpin + "." + hairpin + ".)))";
    const std::string structure = "((((." + fork + fork + fork + fork + fork + ".))))";
    const graph g = rna(structure);
    support::polyline drawing(g);
    const auto result = bo::uniform_length_drawing(g, drawing.point_map(), drawing.bends_map(g));
    support::check_uniform(g, drawing, result);
    BOOST_TEST(result.ratio <= 1.01);
    BOOST_TEST(result.clearance >= 0.7);

    const auto at = [&](std::size_t v) {
        return std::complex(static_cast<double>(drawing.points[v].x),
                            static_cast<double>(drawing.points[v].y));
    };
    const double degree = std::acos(-1.0) / 180;
    for (std::size_t v = 1; v + 1 < structure.size(); ++v) {
        const double turn = std::abs(std::arg((at(v + 1) - at(v)) / (at(v) - at(v - 1)))) / degree;
        const std::string around = structure.substr(v - 1, 3);
        if (around == "...") BOOST_TEST(std::abs(turn - 45) <= 10);
        const bool ends_a_fork = structure.compare(v - 1, 6, ")))(((") == 0;
        if (around == ")))" && !ends_a_fork) BOOST_TEST(turn <= 10);
    }
}

BOOST_AUTO_TEST_CASE(trees_spread_out_and_keep_their_ratio, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (std::size_t n = 3; n < 100; n += 8) {
        const auto result = draw_uniform(support::random_tree(n, random));
        BOOST_TEST(result.ratio <= 1.01);
        BOOST_TEST(result.clearance >= 0.3);
    }
    // No clearance is bought with a promised ratio, and even angles are the best that a star
    // allows.
    const double full_turn = 2 * std::acos(-1.0);
    for (const std::size_t leaves : {9U, 100U, 6000U}) {
        const auto result = draw_uniform(support::star(leaves + 1), aiming_for(1, 0.1));
        BOOST_TEST(result.ratio <= 1.01);
        BOOST_TEST(result.clearance >= 0.95 * std::sin(full_turn / static_cast<double>(leaves)));
    }
    // This one is too large for a search.
    const auto large = draw_uniform(support::random_tree(6000, random));
    BOOST_TEST(large.ratio <= 1.01);
    BOOST_TEST(large.clearance >= full_turn / 6000);
    BOOST_TEST(large.width <= 2 * large.height);
}

BOOST_AUTO_TEST_CASE(a_tiny_epsilon_holds_for_a_crowded_tree, *boost::unit_test::label("slow")) {
    edge_list edges;
    for (std::size_t v = 1; v < 63; ++v) edges.emplace_back((v - 1) / 2, v);
    limits given;
    given.epsilon = 1e-6;
    const auto result = draw_uniform(support::make_graph(63, edges), given);
    BOOST_TEST(result.ratio <= 1 + 1e-6);
    BOOST_TEST(result.clearance >= 0.3);
}

BOOST_AUTO_TEST_CASE(triangulated_polygons_open_up_within_a_ratio_of_two,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    for (const std::size_t n : {20U, 50U, 100U}) {
        const auto g = bo::uniform_triangulation(n, random).as<graph>();
        for (const double clearance : {0.15, 1.0}) {
            const auto result = draw_uniform(g, aiming_for(clearance, 0.1));
            BOOST_TEST(result.ratio <= 2.01);
            BOOST_TEST(result.clearance >= 0.15);
        }
    }
}

BOOST_AUTO_TEST_CASE(components_get_one_length_and_stand_clear_of_each_other,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(4);
    std::vector<graph> graphs{support::star(10), support::path(1), support::path(2)};
    for (std::size_t i = 0; i < 600; ++i)
        graphs.push_back(lattice(i % 2 == 0 ? 4 : 6, 2, 2 + i % 7));
    const auto result = draw_uniform(support::shuffled(side_by_side(graphs), random));
    BOOST_TEST(result.ratio <= 1.01);
    BOOST_TEST(result.clearance >= 0.6);
    BOOST_TEST(result.width <= 3 * result.height);
}

BOOST_AUTO_TEST_CASE(a_coarse_grid_still_takes_an_open_drawing) {
    const auto result = draw_uniform(lattice(6, 2, 7), {0, 100, 100});
    BOOST_TEST(result.ratio <= 1.01);
    BOOST_TEST(result.clearance >= 0.9);
    for (std::size_t side = 3; side < 9; ++side)
        BOOST_TEST(draw_uniform(lattice(4, side, side), {0, side, side, 0.01, 1e-9}).ratio == 1);
}

BOOST_AUTO_TEST_CASE(every_small_graph_gets_the_clearance, *boost::unit_test::label("slow")) {
    for (std::size_t n = 1; n <= 6; ++n) {
        for (const graph& g : support::all_planar_graphs(n))
            BOOST_TEST(draw_uniform(g, aiming_for(0.15, 0.1)).clearance >= 0.15,
                       support::describe(g));
    }
}

bo::uniform_length_result draw_keeping(const support::plane_graph& plane, std::size_t outer,
                                       const limits& given) {
    const support::embedding lists = plane.lists();
    support::polyline drawing(plane.g);
    const auto result =
        bo::uniform_length_drawing(plane.g, bo::keep_embedding(lists.data(), plane.name_of(outer)),
                                   given, drawing.point_map(), drawing.bends_map(plane.g));
    support::check_uniform(plane.g, drawing, result);
    BOOST_TEST(support::shows(drawing, plane, {outer}));
    BOOST_TEST(result.width <= given.width);
    BOOST_TEST(result.height <= given.height);
    return result;
}

BOOST_AUTO_TEST_CASE(a_kept_embedding_with_all_vertices_outside_has_the_same_promises) {
    std::mt19937 random(5);
    for (std::size_t n = 2; n < 60; ++n) {
        support::plane_graph tree(support::shuffled(support::random_tree(n, random), random));
        const auto result = draw_keeping(tree, random() % n, support::without_search());
        BOOST_TEST(result.ratio <= 1.01);
        BOOST_TEST(result.bends == 0U);
    }
    const support::plane_graph ring(support::cycle(5));
    for (const std::size_t outer : {0U, 1U})
        BOOST_TEST(draw_keeping(ring, outer, support::without_search(0)).ratio <= 1.51);
}

BOOST_AUTO_TEST_CASE(an_embedding_is_kept_on_tight_grids_too, *boost::unit_test::label("slow")) {
    std::mt19937 random(6);
    for (std::size_t round = 0; round < 24; ++round) {
        const std::size_t n = 5 + round / 3;
        graph g = support::random_stacked_triangulation(n - 1, random);
        add_edge(random() % (n - 1), n - 1, num_edges(g), g);
        const support::plane_graph plane(g, support::boyer_myrvold_embedding(g));
        const limits given{round % 3, n, 2 * n, 0.01, 0.05, round % 2 == 0 ? 0 : 0.15};
        BOOST_TEST(!draw_keeping(plane, random() % (2 * num_edges(g)), given).outerplanar);
    }
}

BOOST_AUTO_TEST_SUITE_END()
