// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The method behind embedded_drawing, step by step: no search may hide a fault of the recurrences.

#include "support/check_sweep.hpp"
#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/plane_graph.hpp"
#include "support/small_graphs.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/planarity/left_right.hpp>
#include <boost_outerplanar/detail/layers/embedded/lowest_sweep.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(embedded_heights)

namespace detail = boost_outerplanar::detail;
namespace embedded = detail::layers::embedded;
using detail::id;
using detail::none;

struct plane {
    detail::compact_graph graph;
    detail::rotation_system rotation;
};

plane in_some_embedding(const support::graph& g) {
    const detail::compact_graph graph = support::compact(g);
    return {graph, detail::planarity::find_planar_embedding(graph).value()};
}

/// The vertices stand on a circle in the order of their numbers. Dart 0 has the outer face.
plane on_a_circle(detail::compact_graph graph) {
    detail::simplify(graph);
    detail::rotation_system rotation(graph);
    for (const id side : {0U, 1U}) {
        for (id dart = side; dart < rotation.dart_count(); dart += 2)
            rotation.append(detail::tail_of(graph, dart), dart);
    }
    return {graph, rotation};
}

plane all_outside(const support::graph& g) {
    detail::compact_graph graph = support::compact(g);
    detail::renumber(graph, detail::outer::find_outer_order(graph).value());
    return on_a_circle(graph);
}

/// Clockwise round a bar come its upward edges from the left, one to the right, its downward edges
/// from the right, and one to the left. The first vertical edge of a component has the outer face
/// on its left.
bool shows(const detail::sweep& drawing, const plane& given, const detail::vector<id>& outside) {
    if (!detail::is_drawing(given.graph, drawing)) return false;
    const detail::components all(given.graph);
    std::vector<id> first_up(all.count, none);
    std::vector<std::vector<std::tuple<int, id, id>>> around(given.graph.vertex_count);
    id column = 0;
    for (const id e : drawing.order) {
        for (const id dart : {2 * e, 2 * e + 1}) {
            const id v = detail::tail_of(given.graph, dart);
            const id to = drawing.layer[detail::head_of(given.graph, dart)];
            const int level_side = around[v].empty() ? 3 : 1;
            const int side = to < drawing.layer[v] ? 0 : to > drawing.layer[v] ? 2 : level_side;
            around[v].emplace_back(side, side == 2 ? none - column : column, dart);
            if (side == 0 && first_up[all.of[v]] == none) first_up[all.of[v]] = dart;
        }
        ++column;
    }
    for (auto& ring : around) {
        std::sort(ring.begin(), ring.end());
        for (std::size_t i = 1; i < ring.size(); ++i) {
            if (given.rotation.next(std::get<2>(ring[i - 1])) != std::get<2>(ring[i])) return false;
        }
    }
    const detail::face_numbers faces(given.rotation);
    return std::all_of(outside.begin(), outside.end(), [&](id dart) {
        const id up = first_up[all.of[detail::tail_of(given.graph, dart)]];
        return up == none || faces.of[up] == faces.of[dart];
    });
}

/// Checks each drawing that the recurrences and the kernel's sweeps offer. Returns the lowest.
id check_offers(const plane& given, id outer_dart, embedded::profiles& known) {
    embedded::shortlist found(none, 0);
    embedded::draw_plane(given.graph, given.rotation, outer_dart, known, found);
    const id height = found.height();
    for (const detail::sweep& drawing : std::move(found).take())
        BOOST_TEST_REQUIRE(shows(drawing, given, {outer_dart}));
    return height;
}

/// By the exact search, which has its own tests against brute force.
id least_height(const plane& given, id outer_dart) {
    const detail::vector<id> outside(outer_dart == none ? 0 : 1, outer_dart);
    detail::bounded_sweep best{embedded::lowest_sweep(given.graph, given.rotation, outside).drawing,
                               1};
    detail::exact::height_minimizer(given.graph, best, {}, {})
        .keeping(given.rotation, outside)
        .run();
    BOOST_TEST_REQUIRE(best.lower_bound == best.drawing.height());
    return best.lower_bound;
}

template <typename Visit>
void for_each_embedding(const support::graph& g, Visit visit) {
    plane given{support::compact(g), {}};
    if (detail::components(given.graph).count > 1) return;
    support::edge_list edges;
    for (const auto [a, b] : given.graph.edges) edges.emplace_back(a, b);
    support::plane_graph orders(support::make_graph(num_vertices(g), edges));
    do {
        if (!orders.is_planar()) continue;
        given.rotation = detail::rotation_system(given.graph);
        for (id v = 0; v < given.graph.vertex_count; ++v) {
            for (const std::size_t dart : orders.around[v])
                given.rotation.append(v, static_cast<id>(dart));
        }
        visit(given);
    } while (orders.next_order());
}

BOOST_AUTO_TEST_CASE(every_embedding_and_outer_face_of_small_graphs,
                     *boost::unit_test::label("slow")) {
    embedded::profiles known;
    id count = 0;
    id least_count = 0;
    for (std::size_t n = 2; n <= 6; ++n) {
        for (const support::graph& g : support::all_planar_graphs(n)) {
            for_each_embedding(g, [&](const plane& given) {
                id least_of_all = none;
                for (const id dart : given.rotation.faces()) {
                    const id least = least_height(given, dart);
                    const id height = check_offers(given, dart, known);
                    BOOST_TEST_REQUIRE(embedded::lowest_sweep(given.graph, given.rotation, {dart})
                                           .drawing.height() == least);
                    BOOST_TEST_REQUIRE(height <= least + 2);
                    BOOST_TEST_REQUIRE(embedded::depth_bound(given.graph, given.rotation, dart) <=
                                       least);
                    least_of_all = std::min(least_of_all, least);
                    least_count += height == least ? 1 : 0;
                    ++count;
                }
                BOOST_TEST(embedded::free_bound(given.graph, given.rotation) <= least_of_all);
                if (given.graph.edge_count() < n) return;
                BOOST_TEST(embedded::promising_faces(given.graph, given.rotation).lower_bound <=
                           least_of_all);
            });
        }
    }
    BOOST_TEST_MESSAGE(least_count << " of " << count << " have the least height");
    BOOST_TEST(least_count >= count * 0.85);
}

BOOST_AUTO_TEST_CASE(the_recurrences_are_close_on_outerplane_graphs,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    embedded::profiles known;
    id count = 0;
    id least_count = 0;
    while (count < 300) {
        const support::graph polygon = support::random_ears(8 + random() % 20, random);
        const plane given = all_outside(support::thinned(polygon, 0.7 + count % 4 * 0.1, random));
        if (detail::components(given.graph).count > 1) continue;
        const id least = least_height(given, 0);
        const id height = check_offers(given, 0, known);
        BOOST_TEST(height <= least + 1);
        least_count += height == least ? 1 : 0;
        ++count;
    }
    BOOST_TEST_MESSAGE(least_count << " of " << count << " have the least height");
    BOOST_TEST(least_count >= count * 0.85);
}

/// Grows from an edge. Each step puts a leaf into a corner near the last one, or else an edge from
/// there across its face, so blocks and webs nest in every way.
plane random_plane_graph(id steps, std::mt19937& random) {
    detail::compact_graph graph{2, {{0, 1}}};
    std::vector<id> next{0, 1};
    std::set<std::pair<id, id>> joined{{0, 1}};
    const auto leaf_share = 2 + random() % 5;
    const auto reach = 4 + random() % (2 * steps);
    const auto add_after = [&](id dart) {
        const id added = detail::count_of(next);
        next.push_back(next[dart]);
        next[dart] = added;
    };
    for (; steps > 0; --steps) {
        const auto from = static_cast<id>(next.size() - 1 - random() % reach % next.size());
        id to = from;
        for (auto hops = 2 + random() % 4; hops > 0; --hops) to = detail::reversed(next[to]);
        const id a = detail::tail_of(graph, from);
        const id b = random() % 10 < leaf_share ? graph.vertex_count : detail::tail_of(graph, to);
        if (a == b || !joined.insert(std::minmax(a, b)).second) continue;
        graph.edges.push_back({a, b});
        add_after(from);
        if (b == graph.vertex_count) {
            ++graph.vertex_count;
            to = detail::count_of(next);
            next.push_back(to);
        } else {
            add_after(to);
        }
    }
    detail::rotation_system rotation(graph);
    for (id start = 0; start < next.size(); ++start) {
        for (id dart = start; !rotation.contains(dart); dart = next[dart])
            rotation.append(detail::tail_of(graph, dart), dart);
    }
    return {graph, rotation};
}

BOOST_AUTO_TEST_CASE(random_plane_graphs, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    embedded::profiles known;
    for (id round = 0; round < 300; ++round) {
        const plane given = random_plane_graph(5 + round % 300, random);
        const auto dart = static_cast<id>(random() % given.rotation.dart_count());
        BOOST_TEST(embedded::depth_bound(given.graph, given.rotation, dart) <=
                   check_offers(given, dart, known));
    }
}

BOOST_AUTO_TEST_CASE(components_with_and_without_an_outer_face, *boost::unit_test::label("slow")) {
    std::mt19937 random(5);
    for (id round = 0; round < 40; ++round) {
        const plane given = in_some_embedding(
            support::thinned(support::random_planar_graph(10 + 3 * round, random), 0.7, random));
        if (given.graph.edges.empty()) continue;
        const detail::vector<id> outside(round % 2,
                                         static_cast<id>(random() % given.rotation.dart_count()));
        const auto [drawing, bound] = embedded::lowest_sweep(given.graph, given.rotation, outside);
        BOOST_TEST(shows(drawing, given, outside));
        BOOST_TEST(bound <= drawing.height());
    }
}

BOOST_AUTO_TEST_CASE(an_outer_face_decides_the_height_of_nested_triangles) {
    const plane given = in_some_embedding(support::nested_triangles(12));
    BOOST_TEST(embedded::lowest_sweep(given.graph, given.rotation, {}).drawing.height() <= 13);
    for (const id dart : given.rotation.faces()) {
        if (detail::measure_face(given.graph, given.rotation, dart).vertex_count > 3) continue;
        const auto [drawing, bound] = embedded::lowest_sweep(given.graph, given.rotation, {dart});
        BOOST_TEST(bound == 24);
        BOOST_TEST(drawing.height() == 24);
    }
}

/// The same graph with a new vertex in `count` of its triangles, joined to their corners.
plane with_filled_triangles(const plane& given, id count, std::mt19937& random) {
    plane filled{given.graph, {}};
    std::vector<id> spoke(given.rotation.dart_count(), none);
    while (count > 0) {
        const auto start = static_cast<id>(random() % spoke.size());
        id length = 0;
        given.rotation.for_each_on_face(start, [&](id) { ++length; });
        if (length != 3 || spoke[start] != none) continue;
        given.rotation.for_each_on_face(start, [&](id dart) {
            spoke[dart] = 2 * filled.graph.edge_count();
            filled.graph.edges.push_back(
                {detail::tail_of(given.graph, dart), filled.graph.vertex_count});
        });
        ++filled.graph.vertex_count;
        --count;
    }
    filled.rotation = detail::rotation_system(filled.graph);
    for (id v = 0; v < given.graph.vertex_count; ++v) {
        given.rotation.for_each_around(v, [&](id dart) {
            if (spoke[dart] != none) filled.rotation.append(v, spoke[dart]);
            filled.rotation.append(v, dart);
        });
    }
    for (id e = filled.graph.edge_count(); e-- > given.graph.edge_count();)
        filled.rotation.append(filled.graph.edges[e].target, 2 * e + 1);
    return filled;
}

BOOST_AUTO_TEST_CASE(webs_all_over_a_polygon_add_few_layers, *boost::unit_test::label("slow")) {
    std::mt19937 random(4);
    embedded::profiles known;
    const plane polygon = all_outside(support::random_ears(2500, random));
    const id height = check_offers(polygon, 0, known);
    for (const id count : {1U, 10U, 100U})
        BOOST_TEST(check_offers(with_filled_triangles(polygon, count, random), 0, known) <=
                   height + 3);
}

/// Adds a tree whose root is `stem` edges from the middle of a path. Each vertex of both has two
/// smaller such trees on either side. Returns the root.
id add_bushy_tree(detail::compact_graph& tree, id depth, id stem, id arm = 0) {
    const id root = tree.vertex_count++;
    const auto add = [&](id child) { tree.edges.push_back({root, child}); };
    for (id side = 0; side < 2 && depth > 0; ++side) {
        for (id i = 0; i < 2; ++i) add(add_bushy_tree(tree, depth - 1, 1));
        if (stem == 0 && arm == 0) add(add_bushy_tree(tree, depth, 0, 2));
        if (side == 0 && stem > 0) add(add_bushy_tree(tree, depth, stem - 1));
        if (side == 0 && arm > 1) add(add_bushy_tree(tree, depth, 0, arm - 1));
    }
    return root;
}

void check_tree(const plane& tree) {
    const detail::depth_first_forest forest(tree.graph.vertex_count,
                                            detail::make_adjacency(tree.graph));
    const id most = 2 * detail::tree::highest_level(detail::tree::main_path_levels(forest)) + 1;
    const detail::sweep zigzags = embedded::tree_sweep_builder(tree.graph, tree.rotation).build();
    BOOST_TEST(shows(zigzags, tree, {}));
    BOOST_TEST(zigzags.height() <= most);
    if (tree.graph.vertex_count > 1000)
        BOOST_TEST(embedded::lowest_sweep(tree.graph, tree.rotation, {}).drawing.height() <= most);
}

BOOST_AUTO_TEST_CASE(a_tree_takes_at_most_twice_its_pathwidth_plus_one,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    for (std::size_t n = 2; n < 1000; ++n)
        check_tree(in_some_embedding(support::shuffled(support::random_tree(n, random), random)));
    for (id depth = 1; depth <= 3; ++depth) {
        detail::compact_graph tree;
        add_bushy_tree(tree, depth, 3);
        check_tree(on_a_circle(tree));
    }
}

/// Adds a zigzag strip of eight triangles on an edge from the last vertex, with a smaller such
/// piece on each of its nine other outer edges.
void add_nested_strips(detail::compact_graph& graph, id depth) {
    std::vector<id> rim{graph.vertex_count - 1};
    if (depth == 0) return graph.edges.push_back({rim[0], graph.vertex_count++});
    while (rim.size() < 10) {
        add_nested_strips(graph, depth - 1);
        rim.push_back(graph.vertex_count - 1);
    }
    for (id i = 0; i < 8; ++i) graph.edges.push_back({rim[(i + 1) / 2], rim[9 - i / 2]});
}

BOOST_AUTO_TEST_CASE(nested_strips_grow_by_four_layers_a_level, *boost::unit_test::label("slow")) {
    for (id depth = 1; depth <= 4; ++depth) {
        detail::compact_graph graph{1, {}};
        add_nested_strips(graph, depth);
        embedded::profiles known;
        BOOST_TEST(check_offers(on_a_circle(graph), 0, known) <= 4 * depth - 2);
    }
}

BOOST_AUTO_TEST_CASE(long_graphs_need_little_stack, *boost::unit_test::label("slow")) {
    const std::size_t n = 50'000;
    for (const auto& [g, height] : {std::pair(support::path(n), 1U),
                                    {support::cycle(n), 2U},
                                    {support::star(n), 2U},
                                    {support::wheel(n), 3U},
                                    {support::grid(2, n / 2), 2U}}) {
        const plane given = in_some_embedding(g);
        detail::bounded_sweep result;
        support::on_small_stack(
            [&] { result = embedded::lowest_sweep(given.graph, given.rotation, {}); });
        BOOST_TEST(shows(result.drawing, given, {}));
        BOOST_TEST(result.lower_bound == height);
        BOOST_TEST(result.drawing.height() == height);
    }
}

BOOST_AUTO_TEST_SUITE_END()
