// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The step from the grid to the page, judged pair by pair in exact arithmetic.

#include "support/graphs.hpp"
#include "support/page.hpp"
#include "support/planar_graphs.hpp"
#include "support/polyline.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/embedded_pathwidth_drawing.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/polyline_drawing.hpp>
#include <boost_outerplanar/polyline_page.hpp>
#include <boost_outerplanar/visibility_page.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <random>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(pages)

namespace bo = boost_outerplanar;
using support::graph;
using support::paged::edge_map;
using support::paged::route;
using support::paged::sheet;
using support::paged::spot;
using support::paged::without_ends;

constexpr std::size_t rounds = 300;

/// The edges other than loops round each vertex, ascending by `angle(edge, whether at its source)`.
template <typename Angle>
support::embedding sorted_round(const graph& g, Angle angle) {
    support::embedding lists(num_vertices(g));
    for (const support::edge& e : boost::make_iterator_range(edges(g))) {
        if (source(e, g) == target(e, g)) continue;
        lists[source(e, g)].push_back(e);
        lists[target(e, g)].push_back(e);
    }
    for (std::size_t v = 0; v < lists.size(); ++v) {
        const auto key = [&](const support::edge& e) { return angle(e, source(e, g) == v); };
        std::sort(lists[v].begin(), lists[v].end(),
                  [&](const auto& e, const auto& f) { return key(e) < key(f); });
    }
    return lists;
}

/// Parallel edges get an order that has nothing to do with their numbers.
std::ptrdiff_t tie_break(const graph& g, const support::edge& e, bool at_source) {
    const auto scrambled = static_cast<std::ptrdiff_t>(get(boost::edge_index, g, e) * 7919 % 10007);
    return at_source == (source(e, g) < target(e, g)) ? scrambled : -scrambled;
}

support::embedding embedding_of(const graph& g, const support::polyline& maps) {
    return sorted_round(g, [&](const support::edge& e, bool at_source) {
        std::vector<support::grid_point> points = maps.bends[get(boost::edge_index, g, e)];
        points.insert(points.begin(), maps.points[source(e, g)]);
        points.push_back(maps.points[target(e, g)]);
        if (!at_source) std::reverse(points.begin(), points.end());
        return std::pair(std::atan2(points[1].y - points[0].y, points[1].x - points[0].x),
                         tie_break(g, e, at_source));
    });
}

support::embedding embedding_of(const graph& g, const support::visibility& maps) {
    return sorted_round(g, [&](const support::edge& e, bool at_source) {
        const std::size_t v = at_source ? source(e, g) : target(e, g);
        const std::size_t w = at_source ? target(e, g) : source(e, g);
        const int column = maps.column[get(boost::edge_index, g, e)];
        std::pair<int, int> side{maps.span[v] < maps.span[w] ? 1 : 3, 0};
        if (maps.layer[w] < maps.layer[v]) side = {0, column};
        if (maps.layer[w] > maps.layer[v]) side = {2, -column};
        return std::pair(side, tie_break(g, e, at_source));
    });
}

bool shows(const graph& g, const sheet& page, const support::embedding& wanted) {
    support::embedding shown = sorted_round(g, [&](const support::edge& e, bool at_source) {
        const route points = without_ends(page.routes[get(boost::edge_index, g, e)]);
        const bo::page_box& box = page.boxes[at_source ? source(e, g) : target(e, g)];
        const spot p = at_source ? points.front() : points.back();
        return std::atan2(p.y - box.y, p.x - box.x);
    });
    for (std::size_t v = 0; v < shown.size(); ++v) {
        if (shown[v].empty()) continue;
        std::rotate(shown[v].begin(), std::find(shown[v].begin(), shown[v].end(), wanted[v][0]),
                    shown[v].end());
    }
    return shown == wanted;
}

graph with_loops_and_parallels(const graph& simple, std::mt19937& random) {
    support::edge_list all = support::edges_of(simple);
    for (std::size_t e = 0, count = all.size(); e < count; ++e) {
        while (random() % 4 == 0)
            all.push_back(random() % 2 == 0 ? all[e] : std::pair(all[e].second, all[e].first));
    }
    for (std::size_t v = 0; v < num_vertices(simple); ++v) {
        while (random() % 5 == 0) all.emplace_back(v, v);
    }
    return support::make_graph(num_vertices(simple), all);
}

/// Most lengths are ordinary, and some are zero or far out of proportion.
sheet with_random_sizes(const graph& g, std::mt19937& random) {
    const auto length = [&] {
        const auto kind = random() % 16;
        return kind == 0 ? 0 : static_cast<double>(1 + random() % (kind == 1 ? 5000 : 500)) / 7;
    };
    sheet page(g);
    for (bo::page_size& size : page.sizes) size = {length(), length()};
    const auto rarity = 1 + random() % 4;
    for (bo::page_size& size : page.label_sizes) {
        if (random() % rarity == 0) size = {length(), length()};
    }
    if (random() % 2 == 0) page.gaps = {1 + length(), 1 + length(), 1 + length()};
    return page;
}

void check_bars(const graph& g, std::mt19937& random) {
    support::visibility maps(g);
    bo::layered_drawing(g, maps.layer_map(), maps.span_map(), maps.column_map(g));
    std::vector<support::grid_point> places;
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        places.push_back({maps.span[v].first, maps.layer[v]});
    support::embedding embedding = embedding_of(g, maps);
    sheet page = with_random_sizes(g, random);
    page.place(g, maps, embedding.data());
    const std::string fault = fault_of(g, page);
    BOOST_TEST(fault.empty(), fault << " in " << support::describe(g));
    BOOST_TEST(keeps_the_grid(places, page, true), support::describe(g));
    BOOST_TEST(shows(g, page, embedding), support::describe(g));
}

void check_points(const graph& g, support::polyline& maps, std::mt19937& random) {
    support::embedding embedding = embedding_of(g, maps);
    sheet page = with_random_sizes(g, random);
    page.place(g, maps, embedding.data());
    const std::string fault = fault_of(g, page);
    BOOST_TEST(fault.empty(), fault << " in " << support::describe(g));
    BOOST_TEST(keeps_the_grid(maps.points, page, false), support::describe(g));
    BOOST_TEST(shows(g, page, embedding), support::describe(g));
}

void check_both(const graph& g, std::mt19937& random) {
    check_bars(g, random);
    support::polyline maps(g);
    bo::polyline_drawing(g, maps.point_map(), maps.bends_map(g));
    check_points(g, maps, random);
}

BOOST_AUTO_TEST_CASE(awkward_graphs_get_a_sound_page) {
    std::mt19937 random(1);
    for (const auto& [name, g] : support::awkward_graphs()) check_both(g, random);
}

BOOST_AUTO_TEST_CASE(nothing_meets_in_multigraphs_with_random_sizes,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (std::size_t round = 0; round < rounds; ++round) {
        const graph simple = support::random_planar_graph(4 + round % 27, random);
        check_both(with_loops_and_parallels(support::thinned(simple, 0.85, random), random),
                   random);
    }
}

/// Drawings that no call of ours would give: routes that wander up, down and sideways.
BOOST_AUTO_TEST_CASE(routes_may_turn_back_and_run_level, *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    for (std::size_t round = 0; round < rounds; ++round) {
        const auto anywhere = [&] {
            const auto x = static_cast<std::int64_t>(random() % 9);
            return support::grid_point{x, static_cast<std::int64_t>(random() % 5) * 3 - 4};
        };
        graph g(6);
        support::polyline maps(g);
        do {
            std::generate(maps.points.begin(), maps.points.end(), anywhere);
        } while (!support::is_planar_pair_by_pair(g, maps));
        for (int attempt = 0; attempt < 60; ++attempt) {
            support::edge_list all = support::edges_of(g);
            support::polyline more = maps;
            const std::size_t u = random() % 6;
            const std::size_t v = random() % 6;
            std::vector<support::grid_point> bends(u == v ? 0 : random() % 4);
            std::generate(bends.begin(), bends.end(), anywhere);
            for (auto copies = 1 + random() % 3; copies > 0 && (u != v || attempt < 12); --copies) {
                all.emplace_back(u, v);
                more.bends.push_back(bends);
            }
            const graph larger = support::make_graph(6, all);
            if (!bo::is_planar_drawing(larger, more.point_map(), more.bends_map(larger))) continue;
            if (bends.empty() && std::count(all.begin(), all.end(), std::pair(u, v)) > 6) continue;
            g = larger;
            maps = more;
        }
        check_points(g, maps, random);
    }
}

BOOST_AUTO_TEST_CASE(a_drawing_with_every_vertex_outside_stays_one,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(4);
    for (std::size_t round = 0; round < rounds / 4; ++round) {
        const graph g =
            with_loops_and_parallels(support::random_ears(3 + round % 30, random), random);
        support::polyline maps(g);
        bo::embedded_pathwidth_drawing(g, maps.point_map(), maps.bends_map(g));
        check_points(g, maps, random);
    }
}

/// A path that runs down 100 layers, and edges from a vertex beside its top to all of it.
BOOST_AUTO_TEST_CASE(edges_may_pass_many_layers, *boost::unit_test::label("slow")) {
    std::mt19937 random(5);
    support::edge_list all;
    for (std::size_t v = 1; v < 100; ++v) all.insert(all.end(), {{0, v}, {v, v + 1}});
    const graph g = with_loops_and_parallels(support::make_graph(101, all), random);
    support::polyline maps(g);
    for (std::size_t v = 0; v <= 100; ++v)
        maps.points[v] = {v == 0 ? 50 : 0, static_cast<std::int64_t>(v)};
    check_points(g, maps, random);
}

BOOST_AUTO_TEST_CASE(loops_that_face_each_other_keep_their_vertices_apart) {
    const graph g = support::make_graph(4, {{0, 1}, {2, 3}, {1, 1}, {2, 2}});
    support::polyline maps(g);
    maps.points = {{0, 0}, {1, 0}, {2, 0}, {3, 0}};
    sheet page(g);
    page.gaps = {500, 1, 1};
    page.place(g, maps);
    BOOST_TEST(keeps_the_grid(maps.points, page, false));
}

BOOST_AUTO_TEST_CASE(edges_get_no_bends_where_there_is_room) {
    const graph g = support::grid(4, 5);
    std::vector<bo::point<std::size_t>> points(20);
    for (std::size_t v = 0; v < 20; ++v) points[v] = {v % 5, v / 5};
    sheet page(g);
    bo::polyline_page(g, points.data(), boost::dummy_property_map(), page.sizes.data(), {},
                      page.boxes.data(), edge_map(g, page.routes));
    for (const route& each : page.routes) BOOST_TEST(each.size() == 2);
    for (std::size_t v = 5; v < 20; ++v) BOOST_TEST(page.boxes[v].x == page.boxes[v - 5].x);
}

BOOST_AUTO_TEST_CASE(wrong_sizes_and_drawings_leave_the_maps_alone) {
    const graph g = support::path(3);
    support::visibility bars(g);
    bo::layered_drawing(g, bars.layer_map(), bars.span_map(), bars.column_map(g));
    support::polyline points(g);
    bo::polyline_drawing(g, points.point_map(), points.bends_map(g));
    const auto refusal = [&](sheet page, auto maps) {
        std::string text;
        try {
            page.place(g, maps);
        } catch (const boost::bad_graph& error) {
            text = error.what();
        }
        return page.boxes[0].x == -1 && page.routes[0].empty() ? text : "written";
    };
    for (const double wrong : {-1.0, std::numeric_limits<double>::infinity(), std::nan("")}) {
        const std::string cause = wrong < 0 ? " is negative" : " is not finite";
        std::array<sheet, 3> asked{sheet(g), sheet(g), sheet(g)};
        asked[0].sizes[2].height = asked[1].label_sizes[1].width = asked[2].gaps.layers = wrong;
        BOOST_TEST(refusal(asked[0], bars) == "the size of vertex 2" + cause);
        BOOST_TEST(refusal(asked[1], points) == "the size of the label of the edge 1 - 2" + cause);
        BOOST_CHECK_THROW(asked[2].place(g, points), bo::invalid_size);
    }
    sheet huge(g);
    huge.sizes[1].width = 1e300;
    BOOST_CHECK_THROW(huge.place(g, points), bo::coordinate_overflow);

    support::embedding lacking(3);
    BOOST_CHECK_THROW(sheet(g).place(g, points, lacking.data()), bo::foreign_embedding);
    points.points[0] = points.points[2];
    bars.span[0] = bars.span[2];
    BOOST_TEST(refusal(sheet(g), points).find("no planar drawing") != std::string::npos);
    BOOST_TEST(refusal(sheet(g), bars).find("no flat visibility") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(only_our_members_of_a_bundle_are_written) {
    struct state {
        std::string name;
        float x = 0;
        float y = 0;
        float width = 40;
        float height = 20;
    };
    boost::adjacency_list<boost::listS, boost::listS, boost::directedS, state> g;
    void* const first = add_vertex({"first"}, g);
    void* const second = add_vertex({"second"}, g);
    add_edge(second, first, g);
    std::map<void*, bo::point<int>> points{{first, {0, 0}}, {second, {0, 1}}};
    std::map<void*, int> index{{first, 7}, {second, 3}};
    const boost::dummy_property_map unused;
    const auto states = get(boost::vertex_bundle, g);
    const bo::page_size whole = bo::polyline_page(g, boost::make_assoc_property_map(points), unused,
                                                  states, unused, {20, 30, 10}, states, unused,
                                                  unused, boost::make_assoc_property_map(index));
    BOOST_TEST((whole.width == 40 && whole.height == 70));
    BOOST_TEST((g[second].name == "second" && g[second].x == 20 && g[second].y == 60));
}

BOOST_AUTO_TEST_SUITE_END()
