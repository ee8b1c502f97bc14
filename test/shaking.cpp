// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// What lowers a finished drawing of a planar graph: shaking, and short chains.

#include "support/check_sweep.hpp"
#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/small_graphs.hpp"

#include <boost_outerplanar/detail/graph/blocks.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/planarity/left_right.hpp>
#include <boost_outerplanar/detail/layers/planar/planar_sweep.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <vector>

BOOST_AUTO_TEST_SUITE(shaking)

namespace detail = boost_outerplanar::detail;
namespace planar = detail::planar;
using detail::id;

detail::sweep constructed(const detail::compact_graph& graph) {
    return planar::rival_drawings(graph, 1, 0).front().to_sweep();
}

/// Puts up to `most` new vertices on each edge.
support::graph subdivided(const support::graph& g, std::size_t most, std::mt19937& random) {
    std::size_t n = num_vertices(g);
    support::edge_list edges;
    for (auto [a, b] : support::edges_of(g)) {
        for (std::size_t left = random() % (most + 1); left > 0; --left, a = n++)
            edges.emplace_back(a, n);
        edges.emplace_back(a, b);
    }
    return support::shuffled(support::make_graph(n, edges), random);
}

BOOST_AUTO_TEST_CASE(every_small_graph_stays_drawn_after_each_round,
                     *boost::unit_test::label("slow")) {
    int shaken_graphs = 0;
    for (const support::graph& g : support::all_planar_graphs(7)) {
        const detail::compact_graph graph = support::compact(g);
        if (detail::components(graph).count > 1) continue;
        ++shaken_graphs;
        planar::shaken_drawing shaken(graph, constructed(graph));
        for (int round = 0; round < 40; ++round) {
            shaken.shake(1, 0);
            const detail::sweep drawing = shaken.to_sweep();
            BOOST_TEST_REQUIRE((is_drawing(graph, drawing) && drawing.height() <= shaken.height()),
                               support::describe(g));
        }
    }
    BOOST_TEST(shaken_graphs == 646);
}

/// The edges around each vertex, and around the outer face, each list from its least edge on.
std::vector<std::vector<id>> embedding_shown(const detail::compact_graph& graph,
                                             const detail::sweep& drawing) {
    std::vector<std::vector<id>> up(graph.vertex_count);
    std::vector<std::vector<id>> down(graph.vertex_count);
    for (const id e : drawing.order) {
        for (const id v : {graph.edges[e].source, graph.edges[e].target})
            (drawing.layer[graph.edges[e].opposite(v)] > drawing.layer[v] ? down : up)[v].push_back(
                e);
    }
    detail::rotation_system rotation(graph);
    for (id v = 0; v < graph.vertex_count; ++v) {
        up[v].insert(up[v].end(), down[v].rbegin(), down[v].rend());
        for (const id e : up[v]) rotation.append(v, detail::dart_from(graph, v, e));
    }
    const id first = drawing.order[0];
    const auto [a, b] = graph.edges[first];
    const id lower = drawing.layer[a] > drawing.layer[b] ? a : b;
    up.emplace_back();
    rotation.for_each_on_face(detail::dart_from(graph, lower, first),
                              [&](id dart) { up.back().push_back(dart); });
    for (std::vector<id>& ring : up)
        std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end()), ring.end());
    return up;
}

BOOST_AUTO_TEST_CASE(an_embedding_and_its_outer_face_change_only_if_they_may) {
    std::mt19937 random(3);
    int changed = 0;
    for (int round = 0; round < 20; ++round) {
        const detail::compact_graph graph = support::compact(
            round % 2 == 0 ? support::random_ears(20, random) : support::random_tree(20, random));
        const detail::sweep start = constructed(graph);
        for (const bool keeps_embedding : {true, false}) {
            planar::shaken_drawing shaken(graph, start, keeps_embedding);
            shaken.shake(200, 0);
            const detail::sweep end = shaken.to_sweep();
            BOOST_TEST_REQUIRE(is_drawing(graph, end));
            const bool is_same = embedding_shown(graph, end) == embedding_shown(graph, start);
            BOOST_TEST((is_same || !keeps_embedding));
            changed += is_same ? 0 : 1;
        }
    }
    BOOST_TEST(changed >= 10);
}

BOOST_AUTO_TEST_CASE(a_path_with_a_layer_for_each_vertex_falls_flat) {
    const detail::compact_graph path = support::compact(support::path(12));
    detail::sweep stairs;
    for (id v = 0; v < 12; ++v) stairs.layer.push_back(v);
    for (id e = 0; e < 11; ++e) stairs.order.push_back(e);
    BOOST_TEST_REQUIRE(is_drawing(path, stairs));
    planar::shaken_drawing shaken(path, stairs);
    shaken.shake(1'000, 1);
    BOOST_TEST(shaken.height() == 1U);
    BOOST_TEST(is_drawing(path, shaken.to_sweep()));
}

BOOST_AUTO_TEST_CASE(chains_are_lengthened_on_the_same_layers, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (const support::graph& small : support::all_planar_graphs(6)) {
        const detail::compact_graph core = support::compact(small);
        const bool may_be_cycle = core.edge_count() == 6 && detail::blocks(core).count == 1;
        if (detail::components(core).count > 1 || may_be_cycle) continue;
        const support::graph g = subdivided(small, 4, random);
        const detail::compact_graph graph = support::compact(g);
        const planar::short_chains shortened(graph);
        BOOST_TEST(shortened.graph().vertex_count <= 6 + core.edge_count());
        const detail::sweep drawing = constructed(shortened.graph());
        const detail::sweep whole = shortened.lengthened(drawing);
        BOOST_TEST_REQUIRE(is_drawing(graph, whole), support::describe(g));
        BOOST_TEST(whole.height() == drawing.height());
    }
}

BOOST_AUTO_TEST_CASE(each_of_several_thin_meshes_is_lowered, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    id before = 0;
    id after = 0;
    for (int round = 0; round < 4; ++round) {
        // Two meshes side by side, and a vertex alone.
        support::edge_list edges;
        for (const std::size_t first : {0U, 100U}) {
            for (const auto& [a, b] : support::edges_of(
                     support::thinned(support::random_mesh(10, 10, random), 0.6, random)))
                edges.emplace_back(first + a, first + b);
        }
        const detail::compact_graph graph =
            support::compact(support::shuffled(support::make_graph(201, edges), random));
        const auto rotation = detail::planarity::find_planar_embedding(graph).value();
        before += planar::component_sweeps(graph, rotation).drawing.height();
        const detail::sweep drawing = planar::planar_sweep(graph, rotation).drawing;
        BOOST_TEST(is_drawing(graph, drawing));
        after += drawing.height();
    }
    BOOST_TEST(after + 4 <= before);
}

BOOST_AUTO_TEST_SUITE_END()
