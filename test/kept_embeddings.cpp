// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// embedded_drawing and keep_embedding, in every style and against brute force.

#include "support/brute_force.hpp"
#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/plane_graph.hpp"
#include "support/polyline.hpp"
#include "support/small_graphs.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/layers/assign_columns.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_search.hpp>
#include <boost_outerplanar/detail/styles/polyline/lower_wings.hpp>
#include <boost_outerplanar/embedded_drawing.hpp>
#include <boost_outerplanar/is_visibility_drawing.hpp>
#include <boost_outerplanar/keep_embedding.hpp>
#include <boost_outerplanar/minimum_height_drawing.hpp>
#include <boost_outerplanar/polyline_drawing.hpp>
#include <boost_outerplanar/straight_line_drawing.hpp>
#include <boost_outerplanar/uniform_length_drawing.hpp>

#include <boost/graph/connected_components.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <random>
#include <set>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(kept_embeddings)

namespace bo = boost_outerplanar;
namespace detail = bo::detail;
using detail::id;
using support::plane_graph;
using darts = plane_graph::darts;

std::string describe(const plane_graph& plane, const darts& outer) {
    std::string text = support::describe(plane.g) + "; darts";
    for (const darts& ring : plane.around) {
        for (const std::size_t dart : ring) text += ' ' + std::to_string(dart);
        text += ',';
    }
    for (const std::size_t dart : outer) text += " outside " + std::to_string(dart);
    return text;
}

bo::outer_faces<support::vertex> names_of(const plane_graph& plane, const darts& outer) {
    const support::vertex nothing = support::graph::null_vertex();
    bo::outer_faces<support::vertex> faces({nothing, nothing});
    for (const std::size_t dart : outer) faces.others.push_back(plane.name_of(dart));
    return faces;
}

detail::compact_graph compact(const plane_graph& plane) {
    detail::compact_graph graph{static_cast<id>(plane.around.size()), {}};
    for (const auto& [a, b] : plane.ends)
        graph.edges.push_back({static_cast<id>(a), static_cast<id>(b)});
    return graph;
}

detail::rotation_system rotation_of(const plane_graph& plane) {
    detail::rotation_system rotation(compact(plane));
    for (const darts& ring : plane.around) {
        for (const std::size_t dart : ring)
            rotation.append(static_cast<id>(plane.tail(dart)), static_cast<id>(dart));
    }
    return rotation;
}

/// Whether a connected graph can be drawn that low, with the face of `outer` outside.
bool fits(const plane_graph& plane, std::size_t outer, std::size_t height) {
    const detail::compact_graph graph = compact(plane);
    darts next(2 * plane.ends.size());
    darts previous = next;
    for (std::size_t dart = 0; dart < next.size(); ++dart)
        previous[next[dart] = plane.next(dart)] = dart;
    const darts outside = plane.face_of(outer);
    const auto admits = [&](id up, bool is_level, unsigned drawn) {
        const auto is_drawn = [&](std::size_t dart) { return (drawn >> dart / 2 & 1U) != 0; };
        const auto joins = [&](std::size_t dart, std::size_t beside) {
            const darts& ring = plane.around[plane.tail(dart)];
            return is_drawn(beside) || std::none_of(ring.begin(), ring.end(), is_drawn);
        };
        if (drawn == 0) return std::count(outside.begin(), outside.end(), up) == 1;
        return is_level || (joins(up, previous[up]) && joins(up ^ 1U, next[up ^ 1U]));
    };
    return support::brute_force(graph, static_cast<id>(height), admits).can_finish();
}

/// Runs `draw(embedding, layer_map, span_map, column_map)`, and checks what it leaves in the maps.
template <typename Draw>
auto check_bars(const plane_graph& plane, const darts& outer, Draw draw) {
    const support::graph& g = plane.g;
    support::visibility bars(g);
    const support::embedding lists = plane.lists(outer);
    const auto result = draw(lists.data(), bars.layer_map(), bars.span_map(), bars.column_map(g));
    BOOST_TEST_REQUIRE(
        bo::is_visibility_drawing(g, bars.layer_map(), bars.span_map(), bars.column_map(g)));
    BOOST_TEST_REQUIRE(support::shows(bars, plane, outer));
    BOOST_TEST(result.height == std::set<int>(bars.layer.begin(), bars.layer.end()).size());
    BOOST_TEST(result.lower_bound <= result.height);
    return result;
}

bo::drawing_result draw_bars(const plane_graph& plane, const darts& outer) {
    return check_bars(plane, outer, [&](auto lists, auto... maps) {
        return bo::embedded_drawing(plane.g, lists, names_of(plane, outer), maps...);
    });
}

bo::minimum_height_result search(const plane_graph& plane, const darts& outer) {
    return check_bars(plane, outer, [&](auto lists, auto... maps) {
        return bo::minimum_height_drawing(
            plane.g, bo::keep_embedding(lists, names_of(plane, outer)), maps...);
    });
}

/// Runs `draw(kept_embedding, point_map, bends_map)`, and checks what it leaves in the maps.
template <typename Draw>
auto check_points(const plane_graph& plane, const darts& outer, Draw draw) {
    support::polyline drawing(plane.g);
    const support::embedding lists = plane.lists(outer);
    const auto result = draw(bo::keep_embedding(lists.data(), names_of(plane, outer)),
                             drawing.point_map(), drawing.bends_map(plane.g));
    BOOST_TEST_REQUIRE(support::is_planar_pair_by_pair(plane.g, drawing));
    BOOST_TEST_REQUIRE(support::shows(drawing, plane, outer));
    BOOST_TEST(drawing.most_bends() <= 2U);
    return result;
}

bo::drawing_result draw_polylines(const plane_graph& plane, const darts& outer) {
    return check_points(plane, outer, [&](auto kept, auto points, auto bends) {
        return bo::polyline_drawing(plane.g, kept, points, bends);
    });
}

bo::straight_line_drawing_result draw_straight(const plane_graph& plane, const darts& outer) {
    return check_points(plane, outer, [&](auto kept, auto points, auto /*bends*/) {
        return bo::straight_line_drawing(plane.g, kept, points);
    });
}

void draw_uniform(const plane_graph& plane, const darts& outer) {
    bo::uniform_length_limits limits;
    limits.width = limits.height = 100'000;
    check_points(plane, outer, [&](auto kept, auto points, auto bends) {
        return bo::uniform_length_drawing(plane.g, kept, limits, points, bends);
    });
}

/// The search alone, with no drawing to start from, must find the least height.
void check_search(const plane_graph& plane, std::size_t outer, id least) {
    const detail::compact_graph graph = compact(plane);
    detail::exact::search_meter meter(UINT64_MAX, SIZE_MAX);
    detail::exact::sweep_search search(graph, rotation_of(plane), static_cast<id>(outer), meter);
    BOOST_TEST((least == 1 || search.decide(least - 1) == detail::exact::verdict::no));
    BOOST_TEST_REQUIRE((search.decide(least) == detail::exact::verdict::yes));
    const detail::layout found = detail::assign_columns(graph, search.witness(least).value());
    support::visibility bars(plane.g);
    for (id v = 0; v < graph.vertex_count; ++v) {
        bars.layer[v] = static_cast<int>(found.bars[v].layer);
        bars.span[v] = {found.bars[v].left, found.bars[v].right};
    }
    std::copy(found.columns.begin(), found.columns.end(), bars.column.begin());
    BOOST_TEST(support::paints_cleanly(plane.g, bars));
    BOOST_TEST(support::shows(bars, plane, {outer}));
}

/// The drawing that poly-lines take where it is lower must exist just if `outer` holds all
/// vertices.
void check_wings(const plane_graph& plane, std::size_t outer, bool holds_all) {
    const auto wings = detail::polyline::lower_wings(
        compact(plane), {rotation_of(plane), {static_cast<id>(outer)}}, detail::none);
    BOOST_TEST_REQUIRE(wings.has_value() == holds_all);
    if (!wings) return;
    support::polyline drawing(plane.g);
    drawing.points = wings->vertices;
    drawing.bends = wings->bends;
    BOOST_TEST(support::is_planar_pair_by_pair(plane.g, drawing));
    BOOST_TEST(support::shows(drawing, plane, {outer}));
}

bool is_connected(const support::graph& g) {
    std::vector<int> component(num_vertices(g));
    return boost::connected_components(g, component.data()) == 1;
}

bool holds_all(const plane_graph& plane, const darts& face) {
    std::set<support::vertex> met;
    for (const std::size_t dart : face) met.insert(plane.tail(dart));
    return met.size() == plane.around.size();
}

/// Whether parallel edges bound an empty face other than `outer`, and so may be drawn as one.
bool may_merge(const plane_graph& plane, const darts& outer) {
    const std::vector<darts> faces = plane.faces();
    return std::any_of(faces.begin(), faces.end(),
                       [&](const darts& face) { return face.size() == 2 && face != outer; });
}

/// Tries each outer face of a connected graph, and then none.
void check_every_face(const plane_graph& plane, bool is_simple) {
    std::size_t least_of_all = plane.around.size();
    darts widest;
    for (const darts& face : plane.faces()) {
        const darts outer{face.back()};
        BOOST_TEST_INFO_SCOPE(describe(plane, outer));
        const bo::minimum_height_result exact = search(plane, outer);
        const std::size_t least = exact.height;
        BOOST_TEST(exact.lower_bound == least);
        if (is_simple || !may_merge(plane, face)) {
            BOOST_TEST((least == 1 || !fits(plane, outer[0], least - 1)));
            BOOST_TEST(fits(plane, outer[0], least));
            check_search(plane, outer[0], static_cast<id>(least));
        }
        const bo::drawing_result bars = draw_bars(plane, outer);
        BOOST_TEST(bars.lower_bound <= least);
        BOOST_TEST(bars.height <= least + 1);
        BOOST_TEST(draw_polylines(plane, outer).height <= bars.height);
        if (is_simple) BOOST_TEST(draw_straight(plane, outer).height == bars.height);
        if (is_simple) check_wings(plane, outer[0], holds_all(plane, face));
        least_of_all = std::min(least_of_all, least);
        if (holds_all(plane, face)) widest = outer;
    }
    BOOST_TEST_INFO_SCOPE(describe(plane, {}));
    const std::size_t least = widest.empty() ? least_of_all : search(plane, widest).height;
    BOOST_TEST(search(plane, {}).height == least);
    BOOST_TEST(draw_bars(plane, {}).lower_bound <= least);
}

/// Returns the number of planar embeddings.
std::size_t check_every_embedding(const support::graph& g, bool is_simple) {
    std::size_t count = 0;
    plane_graph plane(g);
    do {
        if (!plane.is_planar()) continue;
        check_every_face(plane, is_simple);
        ++count;
    } while (plane.next_order());
    return count;
}

/// Boyer-Myrvold's embedding of a renumbered copy, which varies with the numbers.
plane_graph any_embedding(const support::graph& g, std::mt19937& random) {
    const support::graph copy = support::shuffled(g, random);
    return {copy, support::boyer_myrvold_embedding(copy)};
}

/// A random dart of each component that has edges.
darts any_outer_darts(const plane_graph& plane, std::mt19937& random) {
    std::vector<std::size_t> component(plane.around.size());
    std::vector<darts> of(boost::connected_components(plane.g, component.data()));
    for (std::size_t dart = 0; dart < 2 * plane.ends.size(); ++dart)
        of[component[plane.tail(dart)]].push_back(dart);
    darts chosen;
    for (const darts& all : of) {
        if (!all.empty()) chosen.push_back(all[random() % all.size()]);
    }
    return chosen;
}

/// Adds an edge across a face, between two vertices that are joined already.
void add_parallel_edge(plane_graph& plane, std::mt19937& random) {
    const std::size_t dart = random() % (2 * plane.ends.size());
    const support::vertex from = plane.tail(dart);
    const support::vertex to = plane.tail(dart ^ 1U);
    const darts face = plane.face_of(dart);
    const auto insert_at = [&](support::vertex v, std::size_t added) {
        std::size_t corner = face[random() % face.size()];
        while (plane.tail(corner) != v) corner = face[random() % face.size()];
        darts& ring = plane.around[v];
        ring.insert(std::find(ring.begin(), ring.end(), corner), added);
    };
    insert_at(from, 2 * plane.ends.size());
    insert_at(to, 2 * plane.ends.size() + 1);
    add_edge(from, to, plane.ends.size(), plane.g);
    plane.ends.emplace_back(from, to);
}

BOOST_AUTO_TEST_CASE(every_embedding_and_outer_face_of_small_graphs,
                     *boost::unit_test::label("slow")) {
    BOOST_TEST(check_every_embedding(support::complete(4), true) == 2U);
    BOOST_TEST(check_every_embedding(support::star(5), true) == 6U);
    for (std::size_t n = 2; n <= 6; ++n) {
        for (const support::graph& g : support::all_planar_graphs(n)) {
            if (is_connected(g)) check_every_embedding(g, true);
        }
    }
}

BOOST_AUTO_TEST_CASE(every_embedding_with_one_or_two_parallel_edges,
                     *boost::unit_test::label("slow")) {
    for (std::size_t n = 2; n <= 4; ++n) {
        for (const support::graph& g : support::all_planar_graphs(n)) {
            if (!is_connected(g)) continue;
            const support::edge_list simple = support::edges_of(g);
            for (std::size_t i = 0; i < simple.size(); ++i) {
                for (std::size_t j = i; j <= simple.size(); ++j) {
                    support::edge_list ends = simple;
                    ends.emplace_back(simple[i].second, simple[i].first);
                    if (j < simple.size()) ends.push_back(simple[j]);
                    BOOST_TEST(check_every_embedding(support::make_graph(n, ends), false) > 0U);
                }
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(larger_graphs_in_every_style, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (std::size_t round = 0; round < 90; ++round) {
        const std::size_t n = 8 + round / 2;
        const support::graph g =
            round % 3 == 0   ? support::random_planar_graph(n, random)
            : round % 3 == 1 ? support::thinned(support::random_ears(n, random), 0.7, random)
                             : support::random_tree(n, random);
        const plane_graph plane = any_embedding(g, random);
        const darts outer = any_outer_darts(plane, random);
        BOOST_TEST_INFO_SCOPE(describe(plane, outer));
        const bo::drawing_result bars = draw_bars(plane, outer);
        BOOST_TEST(bars.outerplanar == support::is_outerplanar_by_apex(g));
        BOOST_TEST(draw_polylines(plane, outer).height <= bars.height);
        BOOST_TEST(draw_straight(plane, outer).height == bars.height);
        if (n > 16) continue;
        const bo::minimum_height_result exact = search(plane, outer);
        BOOST_TEST(exact.lower_bound == exact.height);
        BOOST_TEST(bars.lower_bound <= exact.height);
        if (round % 2 == 0) draw_uniform(plane, outer);
    }
}

BOOST_AUTO_TEST_CASE(larger_graphs_with_parallel_edges, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (std::size_t round = 0; round < 24; ++round) {
        // The search leaves the larger ones as they were constructed.
        const std::size_t n = round < 20 ? 6 + round / 2 : 6'000;
        plane_graph plane = any_embedding(
            round % 2 == 0 ? support::thinned(support::random_ears(n, random), 0.8, random)
                           : support::random_tree(n, random),
            random);
        for (std::size_t i = 0; i < std::min<std::size_t>(n / 2, 100); ++i)
            add_parallel_edge(plane, random);
        const darts outer = any_outer_darts(plane, random);
        BOOST_TEST_INFO_SCOPE("round " << round);
        const bo::drawing_result bars = draw_bars(plane, outer);
        if (n < 100) BOOST_TEST(draw_polylines(plane, outer).height == bars.height);
    }
}

BOOST_AUTO_TEST_CASE(a_large_bundle_gets_a_column_for_each_run) {
    // 40 edges between 0 and 1, with a leaf after every tenth.
    support::edge_list ends;
    for (std::size_t i = 1; i <= 40; ++i) {
        ends.emplace_back(i % 2, 1 - i % 2);
        if (i % 10 == 0) ends.emplace_back(0, 1 + i / 10);
    }
    plane_graph plane(support::make_graph(6, ends));
    std::reverse(plane.around[1].begin(), plane.around[1].end());
    check_bars(plane, {plane.around[0][0]}, [&](auto lists, auto layers, auto spans, auto columns) {
        const bo::drawing_result result =
            bo::embedded_drawing(plane.g, lists, bo::outer_face(0, 1), layers, spans, columns);
        std::set<int> used;
        for (const support::edge& e : lists[1]) used.insert(get(columns, e));
        BOOST_TEST(used.size() == 4U);
        BOOST_TEST(result.height == 3U);
        return result;
    });
}

BOOST_AUTO_TEST_CASE(polylines_from_bars_keep_what_those_show, *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    for (std::size_t round = 0; round < 20; ++round) {
        plane_graph plane = any_embedding(support::random_planar_graph(12, random), random);
        for (std::size_t i = 0; i < round % 5; ++i) add_parallel_edge(plane, random);
        const darts outer = any_outer_darts(plane, random);
        support::polyline drawing(plane.g);
        check_bars(plane, outer, [&](auto lists, auto layers, auto spans, auto columns) {
            bo::embedded_drawing(plane.g, lists, names_of(plane, outer), layers, spans, columns);
            return bo::polyline_drawing(plane.g, bo::keep_embedding(layers), spans, columns,
                                        drawing.point_map(), drawing.bends_map(plane.g));
        });
        BOOST_TEST(support::is_planar_pair_by_pair(plane.g, drawing), describe(plane, outer));
        BOOST_TEST(support::shows(drawing, plane, outer), describe(plane, outer));
    }
}

BOOST_AUTO_TEST_CASE(polylines_leave_bars_that_are_higher_than_the_pathwidth_drawing) {
    // A path that goes down a layer with each edge.
    const plane_graph plane(support::path(12));
    const detail::compact_graph graph = compact(plane);
    detail::classified_sweep stairs;
    for (id v = 0; v < 12; ++v) stairs.drawing.layer.push_back(v);
    for (id e = 0; e < 11; ++e) stairs.drawing.order.push_back(e);
    stairs.kept = {rotation_of(plane), {}};
    const auto routes =
        detail::core::draw_polylines(graph, detail::core::own_layers(graph, stairs));
    std::set<std::int64_t> layers;
    for_each_point(routes.drawing, [&](const support::grid_point& p) { layers.insert(p.y); });
    BOOST_TEST(routes.result.height == layers.size());
    BOOST_TEST(routes.result.height < 12U);
}

BOOST_AUTO_TEST_CASE(awkward_graphs_and_loops) {
    for (const auto& [name, g] : support::awkward_graphs()) {
        const support::embedding lists = support::boyer_myrvold_embedding(g);
        support::visibility bars(g);
        const bo::drawing_result result = bo::embedded_drawing(g, lists.data(), bars.layer_map(),
                                                               bars.span_map(), bars.column_map(g));
        BOOST_TEST(support::paints_cleanly(g, bars), name);
        BOOST_TEST(result.lower_bound <= result.height, name);
        support::visibility same(g);
        bo::layered_drawing(g, bo::keep_embedding(lists.data()), same.layer_map(), same.span_map(),
                            same.column_map(g));
        BOOST_TEST((same == bars), name);
        support::polyline drawing(g);
        bo::polyline_drawing(g, bo::keep_embedding(lists.data()), drawing.point_map(),
                             drawing.bends_map(g));
        BOOST_TEST(support::is_planar_pair_by_pair(g, drawing), name);
    }
}

BOOST_AUTO_TEST_CASE(refusals_leave_the_maps_untouched) {
    // The pendant edges at 0 and 1 lie on different sides of the double edge between them.
    const plane_graph plane(support::make_graph(6, {{0, 1}, {0, 1}, {0, 2}, {1, 3}, {4, 5}}));
    const support::graph& g = plane.g;
    support::embedding lists = plane.lists();
    support::visibility bars(g);
    const auto draw = [&](const bo::outer_faces<support::vertex>& faces) {
        return bo::embedded_drawing(g, lists.data(), faces, bars.layer_map(), bars.span_map(),
                                    bars.column_map(g));
    };
    using face = bo::outer_face<support::vertex>;
    BOOST_CHECK_THROW(draw(face(0, 3)), bo::invalid_outer_face);
    BOOST_CHECK_THROW(draw(face(0, 0)), bo::invalid_outer_face);
    BOOST_CHECK_THROW(draw(face(0, 99)), bo::invalid_outer_face);
    BOOST_CHECK_THROW(draw({face(0, 2), {face(1, 3)}}), bo::invalid_outer_face);

    support::polyline drawing(g);
    const auto kept = bo::keep_embedding(lists.data());
    BOOST_CHECK_THROW(bo::straight_line_drawing(g, kept, drawing.point_map()),
                      bo::invalid_embedding);
    BOOST_CHECK_THROW(
        bo::uniform_length_drawing(g, kept, drawing.point_map(), drawing.bends_map(g)),
        bo::invalid_embedding);
    BOOST_TEST((drawing == support::polyline(g)));

    lists[0][1] = lists[0][0];
    BOOST_CHECK_THROW(draw(face(0, 1)), bo::foreign_embedding);
    BOOST_TEST((bars == support::visibility(g)));
    lists = plane.lists();
    BOOST_TEST(draw({face(0, 2), {face(5, 4)}}).height == 3U);
}

BOOST_AUTO_TEST_CASE(orders_that_are_not_planar) {
    const auto draw = [](const support::graph& g) { return draw_bars(plane_graph(g), {}); };
    BOOST_CHECK_THROW(draw(support::complete(4)), bo::non_planar_embedding);
    BOOST_CHECK_THROW(draw(support::make_graph(2, {{0, 1}, {0, 1}, {0, 1}})),
                      bo::non_planar_embedding);
    BOOST_CHECK_THROW(draw(support::complete(5)), bo::not_planar);
}

BOOST_AUTO_TEST_SUITE_END()
