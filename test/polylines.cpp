// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/graph_kinds.hpp"
#include "support/graphs.hpp"
#include "support/polyline.hpp"
#include "support/random_visibility.hpp"
#include "support/small_graphs.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/layered_source.hpp>
#include <boost_outerplanar/detail/styles/polyline/polyline.hpp>
#include <boost_outerplanar/is_outerplanar.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/polyline_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <set>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(polylines)

namespace bo = boost_outerplanar;
using support::graph;

bo::drawing_result convert(const graph& g, support::visibility& bars, support::polyline& drawing) {
    return bo::polyline_drawing(g, bars.layer_map(), bars.span_map(), bars.column_map(g),
                                drawing.point_map(), drawing.bends_map(g));
}

/// Whether the drawing of a simple graph stays planar without one bend, or both of an edge.
bool has_needless_bend(const graph& g, support::polyline drawing) {
    for (std::vector<bo::point<>>& bends : drawing.bends) {
        const std::vector<bo::point<>> all = bends;
        for (std::size_t kept = 0; !all.empty() && kept <= all.size(); ++kept) {
            bends.clear();
            if (kept > 0) bends.push_back(all[kept - 1]);
            if (bends != all && support::is_planar_pair_by_pair(g, drawing)) return true;
        }
        bends = all;
    }
    return false;
}

void check_size(const support::polyline& drawing, const bo::drawing_result& result) {
    std::vector<bo::point<>> points = drawing.points;
    for (const auto& bends : drawing.bends) points.insert(points.end(), bends.begin(), bends.end());
    if (points.empty()) {
        BOOST_TEST(result.width + result.height == 0U);
        return;
    }
    const auto [left, right] = std::minmax_element(points.begin(), points.end());
    const auto [top, bottom] = std::minmax_element(
        points.begin(), points.end(), [](bo::point<> p, bo::point<> q) { return p.y < q.y; });
    BOOST_TEST(left->x == 0);
    BOOST_TEST(static_cast<std::int64_t>(result.width) == right->x + 1);
    BOOST_TEST(static_cast<std::int64_t>(result.height) == bottom->y - top->y + 1);
    BOOST_TEST(result.lower_bound <= result.height);
    BOOST_TEST(drawing.most_bends() <= 2U);
}

support::polyline check_converted(const graph& g, support::visibility bars) {
    BOOST_TEST_INFO_SCOPE(support::describe(g));
    support::polyline drawing(g);
    const bo::drawing_result result = convert(g, bars, drawing);
    BOOST_TEST_REQUIRE(support::is_planar_pair_by_pair(g, drawing));
    BOOST_TEST(support::keeps_layers(bars, drawing.points));
    BOOST_TEST(!has_needless_bend(g, drawing));
    BOOST_TEST(result.outerplanar == bo::is_outerplanar(g));
    check_size(drawing, result);
    std::set<int> columns(bars.column.begin(), bars.column.end());
    for (const auto& [left, right] : bars.span) columns.insert({left, right});
    BOOST_TEST(result.width <= columns.size());
    return drawing;
}

support::visibility layers_of(const graph& g) {
    support::visibility bars(g);
    bo::layered_drawing(g, bars.layer_map(), bars.span_map(), bars.column_map(g));
    return bars;
}

BOOST_AUTO_TEST_CASE(every_small_planar_graph_is_drawn, *boost::unit_test::label("slow")) {
    for (std::size_t n = 0; n <= 7; ++n) {
        for (const graph& g : support::all_planar_graphs(n)) check_converted(g, layers_of(g));
    }
}

BOOST_AUTO_TEST_CASE(any_visibility_representation_is_converted, *boost::unit_test::label("slow")) {
    const support::drawn_graph hard = support::greedy_counterexample();
    check_converted(hard.g, hard.bars);
    std::mt19937 random(1);
    std::size_t with_two_bends = 0;
    for (std::size_t round = 0; round < 1500; ++round) {
        auto [g, bars] = support::random_visibility(1 + round % 40, 1 + round % 11, random);
        if (round % 3 == 0) {
            for (int& layer : bars.layer) layer = layer * layer * layer * layer * 1000 - 77;
        }
        with_two_bends += check_converted(g, bars).most_bends() / 2;
    }
    BOOST_TEST(with_two_bends > 0U);
}

BOOST_AUTO_TEST_CASE(outerplanar_graphs_have_no_needless_bend, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (int round = 0; round < 60; ++round) {
        const graph g =
            support::thinned(support::random_ears(60, random), round % 2 == 0 ? 1 : 0.75, random);
        check_converted(g, layers_of(g));
    }
}

BOOST_AUTO_TEST_CASE(the_graph_alone_gets_the_layers_of_layered_drawing,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    std::vector<support::named_graph> graphs = support::awkward_graphs();
    graphs.insert(graphs.end(), {{"large", support::random_ears(20000, random)},
                                 {"grid", support::grid(12, 15)},
                                 {"nested triangles", support::nested_triangles(30)}});
    for (const auto& [name, g] : graphs) {
        BOOST_TEST_INFO_SCOPE(name);
        support::visibility bars(g);
        const bo::drawing_result layered =
            bo::layered_drawing(g, bars.layer_map(), bars.span_map(), bars.column_map(g));
        support::polyline drawing(g);
        const bo::drawing_result result =
            bo::polyline_drawing(g, drawing.point_map(), drawing.bends_map(g));
        BOOST_TEST(bo::is_planar_drawing(g, drawing.point_map(), drawing.bends_map(g)));
        BOOST_TEST(support::keeps_layers(bars, drawing.points));
        BOOST_TEST(result.width <= layered.width);
        BOOST_TEST(result.lower_bound == layered.lower_bound);
        BOOST_TEST(result.outerplanar == layered.outerplanar);
        check_size(drawing, result);
    }
}

/// `relax`, with every point worked out afresh in every pass.
void relax_without_memory(bo::detail::polyline::level_drawing& drawing,
                          bo::detail::polyline::x_range walls) {
    namespace detail = bo::detail;
    const auto is_cramped = [&](detail::polyline::shortcut cut) {
        return detail::polyline::find_contact(drawing, cut, detail::polyline::roomy_clearance);
    };
    detail::polyline::slider points(drawing);
    detail::polyline::take_shortcuts(drawing, is_cramped);
    for (int pass = 0; pass < 24; ++pass) {
        points.forget();
        points.centre(walls, detail::polyline::roomy_clearance);
        detail::polyline::take_shortcuts(drawing, is_cramped);
    }
}

BOOST_AUTO_TEST_CASE(skipping_points_at_rest_changes_nothing, *boost::unit_test::label("slow")) {
    namespace detail = bo::detail;
    std::mt19937 random(6);
    for (std::size_t round = 0; round < 400; ++round) {
        auto [g, bars] = support::random_visibility(20 + round % 80, 3 + round % 11, random);
        detail::graph_copy copy(g, get(boost::vertex_index, g));
        const detail::layered_source source =
            detail::given_layers(copy, bars.layer_map(), bars.span_map(), bars.column_map(g));
        auto found = detail::polyline::with_all_bends(copy.graph(), source.bars, source.heights);
        auto expected = found;
        detail::polyline::relax(found, {0, source.bars.width - 1});
        relax_without_memory(expected, {0, source.bars.width - 1});
        BOOST_TEST_REQUIRE((found.to_routes().vertices == expected.to_routes().vertices));
        BOOST_TEST_REQUIRE((found.to_routes().bends == expected.to_routes().bends));
    }
}

BOOST_AUTO_TEST_CASE(a_large_graph_gets_its_routes_back_in_its_own_numbering,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(7);
    const graph g = support::shuffled(support::random_ears(25000, random), random);
    support::visibility bars = layers_of(g);
    support::polyline drawing(g);
    check_size(drawing, convert(g, bars, drawing));
    BOOST_TEST(drawing.most_bends() == 2U);
    BOOST_TEST(bo::is_planar_drawing(g, drawing.point_map(), drawing.bends_map(g)));
    BOOST_TEST(support::keeps_layers(bars, drawing.points));
    const auto descends = [](bo::point<> p, bo::point<> q) { return p.y > q.y; };
    for (std::vector<bo::point<>> route : support::routes_of(g, drawing)) {
        if (!descends(route.front(), route.back())) std::reverse(route.begin(), route.end());
        BOOST_TEST_REQUIRE(std::is_sorted(route.begin(), route.end(), descends));
    }
}

BOOST_AUTO_TEST_CASE(an_embedding_is_accepted) {
    const graph g = support::wheel(8);
    support::embedding around = support::boyer_myrvold_embedding(g);
    support::polyline drawing(g);
    check_size(drawing,
               bo::polyline_drawing(g, around.data(), drawing.point_map(), drawing.bends_map(g)));
    BOOST_TEST(support::is_planar_pair_by_pair(g, drawing));
}

BOOST_AUTO_TEST_CASE(a_vertex_is_centred_over_its_neighbours) {
    support::drawn_graph star;
    const support::vertex hub = star.add_bar(0, 0, 40);
    for (int column = 0; column < 5; ++column)
        star.join(hub, star.add_bar(1, column, column), column);
    const std::vector<bo::point<>> expected{{2, 0}, {0, 1}, {1, 1}, {2, 1}, {3, 1}, {4, 1}};
    BOOST_TEST((check_converted(star.g, star.bars).points == expected));
}

BOOST_AUTO_TEST_CASE(parallel_edges_share_a_route_each_in_its_own_direction) {
    std::mt19937 random(4);
    const graph simple = support::random_ears(150, random);
    support::edge_list edges = support::edges_of(simple);
    for (const auto& [a, b] : support::edges_of(simple)) edges.emplace_back(b, a);
    edges.emplace_back(5, 5);
    const graph g = support::make_graph(150, edges);
    support::polyline drawing(g);
    drawing.bends.back().resize(3);
    bo::polyline_drawing(g, drawing.point_map(), drawing.bends_map(g));
    BOOST_TEST(drawing.most_bends() == 2U);
    BOOST_TEST(drawing.bends.back().empty());
    BOOST_TEST(support::routes_of(g, drawing).size() == num_edges(simple));
    BOOST_TEST(support::is_planar_pair_by_pair(g, drawing));
}

BOOST_AUTO_TEST_CASE(every_kind_of_graph_is_drawn) {
    std::mt19937 random(5);
    support::for_each_graph_kind(support::random_ears(40, random), [](auto& kind) {
        const auto points = support::vertex_map<bo::point<int>>(kind);
        const auto bends = support::edge_map<std::vector<bo::point<int>>>(kind);
        bo::polyline_drawing(kind.g, points, bends, kind.index);
        BOOST_TEST(points.size() == 40U, kind.name);
        BOOST_TEST(bo::is_planar_drawing(kind.g, points, bends, kind.index), kind.name);
    });
}

BOOST_AUTO_TEST_CASE(an_error_leaves_the_maps_alone) {
    support::drawn_graph crossed = support::greedy_counterexample();
    crossed.bars.column.back() = 2;
    support::polyline drawing(crossed.g);
    BOOST_CHECK_THROW(convert(crossed.g, crossed.bars, drawing), bo::invalid_drawing);
    BOOST_TEST((drawing == support::polyline(crossed.g)));

    const graph k5 = support::complete(5);
    drawing = support::polyline(k5);
    BOOST_CHECK_THROW(bo::polyline_drawing(k5, drawing.point_map(), drawing.bends_map(k5)),
                      bo::not_planar);
    BOOST_TEST((drawing == support::polyline(k5)));

    const graph path = support::path(300);
    drawing = support::polyline(path);
    const std::vector<bo::point<std::uint8_t>> before(300, {7, 7});
    auto small = before;
    BOOST_CHECK_THROW(bo::polyline_drawing(path, small.data(), drawing.bends_map(path)),
                      bo::coordinate_overflow);
    BOOST_TEST((small == before));
}

BOOST_AUTO_TEST_SUITE_END()
