// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/small_graphs.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/styles/small_area/small_area.hpp>
#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/small_area_drawing.hpp>
#include <boost_outerplanar/straight_line_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

BOOST_AUTO_TEST_SUITE(small_areas)

namespace bo = boost_outerplanar;
namespace detail = bo::detail;
using detail::id;

/// Draws `g`, and checks all that is promised.
bo::drawing_result drawn(const support::graph& g) {
    const std::size_t n = num_vertices(g);
    std::vector<bo::point<std::int32_t>> at(n);
    const bo::drawing_result result = bo::small_area_drawing(g, at.data());
    BOOST_TEST_REQUIRE(bo::is_planar_drawing(g, at.data()), support::describe(g));
    BOOST_TEST(result.width <= 2 * n);
    BOOST_TEST(result.height <= n);
    BOOST_TEST(result.height >= result.lower_bound);
    if (n == 0) return result;
    const auto [left, right] =
        std::minmax_element(at.begin(), at.end(), [](auto p, auto q) { return p.x < q.x; });
    const auto [top, bottom] =
        std::minmax_element(at.begin(), at.end(), [](auto p, auto q) { return p.y < q.y; });
    BOOST_TEST((left->x == 0 && top->y == 0));
    BOOST_TEST(result.width == static_cast<std::size_t>(right->x) + 1);
    BOOST_TEST(result.height == static_cast<std::size_t>(bottom->y) + 1);
    return result;
}

support::graph plain(const bo::generated_graph& g) { return g.as<support::graph>(); }

/// Whether the ladders from this root are planar, before and after their columns are packed.
bool has_sound_ladders(const detail::compact_graph& polygon, id root) {
    const detail::small_area::ladder_rows rows(detail::small_area::apex_tree(polygon, root));
    detail::grid_drawing drawing{detail::small_area::ladder_builder(rows).build(), {}};
    drawing.bends.resize(polygon.edges.size());
    const auto is_within = [&](detail::grid_point p) { return 0 <= p.y && p.y < rows.total(); };
    if (!std::all_of(drawing.vertices.begin(), drawing.vertices.end(), is_within) ||
        find_fault(polygon, drawing))
        return false;
    detail::small_area::pack_columns(polygon, drawing.vertices);
    return !find_fault(polygon, drawing);
}

/// Every triangulation of the polygon with the vertices `first` to `last`.
std::vector<support::edge_list> all_triangulations(std::size_t first, std::size_t last) {
    if (last == first + 1) return {{{first, last}}};
    std::vector<support::edge_list> all;
    for (std::size_t apex = first + 1; apex < last; ++apex) {
        for (const support::edge_list& left : all_triangulations(first, apex)) {
            for (support::edge_list edges : all_triangulations(apex, last)) {
                edges.insert(edges.end(), left.begin(), left.end());
                edges.emplace_back(first, last);
                all.push_back(edges);
            }
        }
    }
    return all;
}

BOOST_AUTO_TEST_CASE(every_small_polygon_has_sound_ladders, *boost::unit_test::label("slow")) {
    int count = 0;
    for (std::size_t n = 2; n <= 11; ++n) {
        for (const support::edge_list& edges : all_triangulations(0, n - 1)) {
            const support::graph g = support::make_graph(n, edges);
            BOOST_TEST_REQUIRE(has_sound_ladders(support::compact(g), 0), support::describe(g));
            ++count;
        }
    }
    BOOST_TEST(count == 1 + 1 + 2 + 5 + 14 + 42 + 132 + 429 + 1430 + 4862);
}

BOOST_AUTO_TEST_CASE(large_polygons_have_sound_ladders_from_any_root,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (int round = 0; round < 120; ++round) {
        const std::size_t n = 20 + random() % 1'000;
        const support::graph g = round % 3 == 0 ? support::random_ears(n, random)
                                                : plain(bo::uniform_triangulation(n, random));
        detail::compact_graph polygon = support::compact(g);
        renumber(polygon, detail::outer::find_outer_order(polygon).value());
        BOOST_TEST_REQUIRE(has_sound_ladders(polygon, static_cast<id>(random() % n)),
                           support::describe(g));
    }
}

BOOST_AUTO_TEST_CASE(awkward_and_small_graphs_are_drawn, *boost::unit_test::label("slow")) {
    for (const support::named_graph& each : support::awkward_graphs()) drawn(each.g);
    for (const support::graph& g : support::all_planar_graphs(6)) drawn(g);
}

BOOST_AUTO_TEST_CASE(the_fewest_layers_are_used_where_narrow_and_smaller,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    int narrow = 0;
    for (int round = 0; round < 60; ++round) {
        const std::size_t n = 5 + random() % 60;
        const support::graph g =
            support::shuffled(round % 6 == 0 ? support::random_planar_graph(n, random)
                                             : support::thinned(support::random_ears(n, random),
                                                                round % 2 == 0 ? 0.6 : 1.0, random),
                              random);
        std::vector<bo::point<std::int64_t>> at(num_vertices(g));
        const auto lowest = bo::straight_line_drawing(g, at.data());
        const bo::drawing_result own = drawn(g);
        BOOST_TEST(own.lower_bound == lowest.lower_bound);
        BOOST_TEST(own.outerplanar == lowest.outerplanar);
        if (lowest.width > 2 * num_vertices(g)) continue;
        ++narrow;
        BOOST_TEST(own.width * own.height <= lowest.width * lowest.height, support::describe(g));
    }
    BOOST_TEST(narrow >= 20);
    BOOST_TEST(drawn(support::shuffled(support::grid(7, 30), random)).height == 7U);
}

BOOST_AUTO_TEST_CASE(a_graph_too_wide_on_its_layers_is_still_drawn,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    for (const std::size_t n : {150U, 1'200U}) {
        const bo::drawing_result result = drawn(support::random_stacked_triangulation(n, random));
        BOOST_TEST(result.width < n);
        BOOST_TEST(result.height <= result.width);
    }
}

BOOST_AUTO_TEST_CASE(outerplanar_graphs_take_few_rows, *boost::unit_test::label("slow")) {
    std::mt19937 random(4);
    BOOST_TEST(drawn(plain(bo::uniform_triangulation(100, random))).height <= 8U);
    BOOST_TEST(drawn(plain(bo::uniform_triangulation(3'000, random))).height <= 26U);
    BOOST_TEST(drawn(plain(bo::complete_outerplanar_graph(9))).height <= 8U);

    // A fan and then a strip: on the levels of a breadth-first search its area is quadratic.
    constexpr std::size_t n = 6'000;
    support::edge_list edges = support::edges_of(support::path(n));
    for (std::size_t v = 2; v < n; ++v) edges.emplace_back(v < n / 2 ? 0 : v - 2, v);
    const support::graph g = support::shuffled(support::make_graph(n, edges), random);
    std::vector<bo::point<std::int32_t>> at(n);
    bo::drawing_result result;
    support::on_small_stack([&] { result = bo::small_area_drawing(g, at.data()); });
    BOOST_TEST(result.height == 2U);
}

BOOST_AUTO_TEST_CASE(an_error_leaves_the_map_unchanged) {
    std::vector<bo::point<std::int8_t>> at(200, {7, 7});
    BOOST_CHECK_THROW(bo::small_area_drawing(support::complete(5), at.data()), bo::not_planar);
    BOOST_CHECK_THROW(bo::small_area_drawing(support::path(200), at.data()),
                      bo::coordinate_overflow);
    BOOST_TEST(std::all_of(at.begin(), at.end(), [](auto p) { return p.x == 7 && p.y == 7; }));
}

BOOST_AUTO_TEST_SUITE_END()
