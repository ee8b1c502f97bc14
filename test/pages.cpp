// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The step from the grid to the page, judged pair by pair in exact arithmetic.

#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/polyline.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/embedded_pathwidth_drawing.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/polyline_drawing.hpp>
#include <boost_outerplanar/polyline_page.hpp>
#include <boost_outerplanar/visibility_page.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <random>
#include <string>
#include <tuple>
#include <vector>

BOOST_AUTO_TEST_SUITE(pages)

namespace bo = boost_outerplanar;
using bo::page_box;
using support::graph;
using spot = bo::point<double>;
using route = std::vector<spot>;

constexpr std::size_t rounds = 200;

template <typename Value>
auto edge_map(const graph& g, std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.data(), get(boost::edge_index, g));
}

/// The sizes that are asked for, and what a call gives.
struct sheet {
    explicit sheet(const graph& g)
        : sizes(num_vertices(g), {30, 20}),
          label_sizes(num_edges(g)),
          boxes(num_vertices(g), {-1, -1, -1, -1}),
          routes(num_edges(g)),
          labels(num_edges(g)) {}

    template <typename... Embedding>
    void place(const graph& g, support::visibility& maps, Embedding... embedding) {
        whole = bo::visibility_page(g, embedding..., maps.layer_map(), maps.span_map(),
                                    maps.column_map(g), sizes.data(), edge_map(g, label_sizes),
                                    gaps, boxes.data(), edge_map(g, routes), edge_map(g, labels));
    }

    template <typename... Embedding>
    void place(const graph& g, support::polyline& maps, Embedding... embedding) {
        whole = bo::polyline_page(g, embedding..., maps.point_map(), maps.bends_map(g),
                                  sizes.data(), edge_map(g, label_sizes), gaps, boxes.data(),
                                  edge_map(g, routes), edge_map(g, labels));
    }

    std::vector<bo::page_size> sizes;
    std::vector<bo::page_size> label_sizes;
    bo::page_gaps gaps;

    std::vector<page_box> boxes;
    std::vector<route> routes;
    std::vector<page_box> labels;
    bo::page_size whole;
};

/// The sign of the turn from `a` over `b` to `c`.
int turn(spot a, spot b, spot c) {
    const double first = (b.x - a.x) * (c.y - a.y);
    const double second = (b.y - a.y) * (c.x - a.x);
    if (std::abs(first - second) > 1e-9 * (std::abs(first) + std::abs(second)))
        return first > second ? 1 : -1;
    if (first == 0 && second == 0) return 0;
    const auto whole = [](double value) {
        return boost::multiprecision::cpp_int(std::ldexp(value, 200));
    };
    return boost::multiprecision::cpp_int((whole(b.x) - whole(a.x)) * (whole(c.y) - whole(a.y)) -
                                          (whole(b.y) - whole(a.y)) * (whole(c.x) - whole(a.x)))
        .sign();
}

bool ranges_meet(double a, double b, double c, double d) {
    return std::max(a, b) >= std::min(c, d) && std::max(c, d) >= std::min(a, b);
}

bool segments_meet(spot a, spot b, spot c, spot d) {
    return ranges_meet(a.x, b.x, c.x, d.x) && ranges_meet(a.y, b.y, c.y, d.y) &&
           turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0;
}

bool meets_box(const page_box& box, spot a, spot b) {
    if (!ranges_meet(a.x, b.x, box.left(), box.right()) ||
        !ranges_meet(a.y, b.y, box.top(), box.bottom()))
        return false;
    int sum = 0;
    for (const double x : {box.left(), box.right()})
        sum += turn(a, b, {x, box.top()}) + turn(a, b, {x, box.bottom()});
    return std::abs(sum) < 4;
}

bool holds(const page_box& box, spot p) { return meets_box(box, p, p); }

/// The route with a little taken off both ends. Routes may share an end on a box without extent.
route without_ends(route points) {
    for (int end = 0; end < 2; ++end) {
        const double share =
            std::min(1e-3 / std::hypot(points[1].x - points[0].x, points[1].y - points[0].y), 0.4);
        points[0] = {points[0].x + (points[1].x - points[0].x) * share,
                     points[0].y + (points[1].y - points[0].y) * share};
        std::reverse(points.begin(), points.end());
    }
    return points;
}

/// What is wrong with the page, or nothing.
std::string fault_of(const graph& g, const sheet& page) {
    std::vector<page_box> boxes = page.boxes;
    std::vector<std::tuple<std::size_t, spot, spot>> segments;
    const page_box frame{page.whole.width / 2, page.whole.height / 2, page.whole.width + 1e-6,
                         page.whole.height + 1e-6};
    const support::edge_list ends = support::edges_of(g);
    for (std::size_t e = 0; e < ends.size(); ++e) {
        const auto [width, height] = page.label_sizes[e];
        if (page.labels[e].width != width || page.labels[e].height != height)
            return "a label has another size";
        if (width > 0 || height > 0) boxes.push_back(page.labels[e]);
        if (page.routes[e].size() < 2) return "an edge has no route";
        if (!holds(page.boxes[ends[e].first], page.routes[e].front()) ||
            !holds(page.boxes[ends[e].second], page.routes[e].back()))
            return "a route misses its box";
        const route points = without_ends(page.routes[e]);
        for (std::size_t i = 1; i < points.size(); ++i)
            segments.emplace_back(e, points[i - 1], points[i]);
    }
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        const spot low{boxes[i].left(), boxes[i].top()};
        const spot high{boxes[i].right(), boxes[i].bottom()};
        if (!holds(frame, low) || !holds(frame, high)) return "a box is off the page";
        for (std::size_t j = 0; j < i; ++j) {
            if (ranges_meet(low.x, high.x, boxes[j].left(), boxes[j].right()) &&
                ranges_meet(low.y, high.y, boxes[j].top(), boxes[j].bottom()))
                return "two boxes meet";
        }
    }
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const auto [e, a, b] = segments[i];
        if (!holds(frame, a) || !holds(frame, b)) return "a route is off the page";
        for (const page_box& box : boxes) {
            const auto v = static_cast<std::size_t>(&box - boxes.data());
            const bool runs_along = box.width == 0 && (v == ends[e].first || v == ends[e].second);
            if (!runs_along && meets_box(box, a, b)) return "a route meets a box";
        }
        for (std::size_t j = 0; j < i; ++j) {
            const auto [f, c, d] = segments[j];
            if ((e != f || j + 1 < i) && segments_meet(a, b, c, d)) return "two routes meet";
        }
    }
    return {};
}

/// Whether the vertices keep their layers, their order on each, their sizes and their gaps.
bool keeps_the_grid(const std::vector<support::grid_point>& places, const sheet& page,
                    bool are_bars) {
    constexpr double almost = 1 - 1e-9;
    for (std::size_t v = 0; v < places.size(); ++v) {
        const page_box& box = page.boxes[v];
        if (box.height != page.sizes[v].height || box.width < page.sizes[v].width) return false;
        if (!are_bars && box.width != page.sizes[v].width) return false;
        for (std::size_t w = 0; w < places.size(); ++w) {
            const page_box& other = page.boxes[w];
            if (places[v].y < places[w].y && other.top() - box.bottom() < almost * page.gaps.layers)
                return false;
            if (places[v].y != places[w].y || places[v].x >= places[w].x) continue;
            if (box.y != other.y || other.left() - box.right() < almost * page.gaps.vertices)
                return false;
        }
    }
    return true;
}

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
        const page_box& box = page.boxes[at_source ? source(e, g) : target(e, g)];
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

BOOST_AUTO_TEST_CASE(edges_get_no_bends_where_there_is_room) {
    const graph g = support::grid(4, 5);
    std::vector<bo::point<int>> points;
    for (int v = 0; v < 20; ++v) points.push_back({v % 5, v / 5});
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
    const auto first = add_vertex({"first"}, g);
    const auto second = add_vertex({"second"}, g);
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
