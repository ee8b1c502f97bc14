// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/monotone.hpp"

#include "support/good_tree.hpp"
#include "support/graph_kinds.hpp"
#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/polyline.hpp"
#include "support/small_graphs.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/good_spanning_tree.hpp>
#include <boost_outerplanar/is_monotone_drawing.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/monotone_drawing.hpp>
#include <boost_outerplanar/outerplanar_embedding.hpp>

#include <boost/graph/graph_utility.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstdint>
#include <random>
#include <set>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(monotone)

namespace bo = boost_outerplanar;
using support::embedding;
using support::graph;
using support::grid_point;
using support::vertex;
using vertex_set = std::set<vertex>;

bool is_connected(const graph& g) { return bo::detail::components(support::compact(g)).count <= 1; }

/// The results of both calls, for one of their forms: `given` is the embedding and the face, if
/// any.
struct outcome {
    support::polyline drawing;
    std::vector<vertex> predecessor;
    embedding around;
    vertex root = 0;
    bo::monotone_drawing_result result;
    std::size_t leaders = 0;

    struct observer : bo::monotone_tree_recorder<vertex*> {
        std::size_t* leaders;

        void leader_edge(vertex left, vertex right, const graph& g) const {
            BOOST_TEST_REQUIRE(edge(left, right, g).second);
            ++*leaders;
        }
    };

    template <typename... Given>
    explicit outcome(const graph& g, Given... given)
        : drawing(g), predecessor(num_vertices(g)), around(num_vertices(g)) {
        root = bo::good_spanning_tree(g, given..., predecessor.data(), around.data());
        std::vector<vertex> reported(num_vertices(g));
        result =
            bo::monotone_drawing(g, given..., drawing.point_map(), get(boost::vertex_index, g),
                                 observer{bo::record_monotone_tree(reported.data()), &leaders});
        BOOST_TEST_REQUIRE(reported == predecessor);
    }

    vertex_set outer_vertices(const graph& g) const {
        if (around[root].empty()) return {root};
        return support::face_of(g, around, root, boost::opposite(around[root].front(), root, g));
    }
};

void check_grid(const std::vector<grid_point>& at, const bo::monotone_drawing_result& result) {
    grid_point corner{-1, -1};
    for (const grid_point& p : at) corner = {std::max(corner.x, p.x), std::max(corner.y, p.y)};
    BOOST_TEST_REQUIRE(static_cast<std::int64_t>(result.width) == corner.x + 1);
    BOOST_TEST_REQUIRE(static_cast<std::int64_t>(result.height) == corner.y + 1);
    const std::size_t k = result.inner_vertices;
    BOOST_TEST_REQUIRE(std::max(result.width, result.height) <=
                       (k == 0 ? 1 : 2 * (k + 1)) * at.size());
}

void check(const graph& g, const outcome& out) {
    const std::vector<grid_point>& at = out.drawing.points;
    BOOST_TEST_REQUIRE(support::is_good_tree(g, out.around, out.predecessor, out.root));
    BOOST_TEST_REQUIRE(support::is_planar_pair_by_pair(g, out.drawing));
    BOOST_TEST_REQUIRE(support::shows_embedding(g, at, out.around));
    BOOST_TEST_REQUIRE(bo::is_monotone_tree_drawing(g, at.data(), out.predecessor.data()));
    BOOST_TEST_REQUIRE((at[out.root] == grid_point{0, 0}));
    BOOST_TEST_REQUIRE(out.result.inner_vertices == at.size() - out.outer_vertices(g).size());
    BOOST_TEST_REQUIRE(out.leaders <= out.result.inner_vertices);
    check_grid(at, out.result);
}

/// Checks every form of the calls on a simple graph, with every `stride`th dart as the outer face.
void check_forms(const graph& g, std::size_t stride) {
    BOOST_TEST_INFO_SCOPE(support::describe(g));
    const embedding given = support::boyer_myrvold_embedding(g);
    const bool outerplanar = support::is_outerplanar_by_apex(g);
    for (const outcome& out : {outcome(g), outcome(g, given.data())}) {
        check(g, out);
        BOOST_TEST_REQUIRE(support::is_monotone_path_by_path(support::tree_part(g, out.predecessor),
                                                             out.drawing.points));
        BOOST_TEST_REQUIRE(bo::is_monotone_drawing(g, out.drawing.points.data()));
        BOOST_TEST_REQUIRE(out.result.outerplanar == outerplanar);
        BOOST_TEST_REQUIRE((out.result.inner_vertices == 0) == outerplanar);
    }
    BOOST_TEST_REQUIRE(outcome(g, given.data()).outer_vertices(g).size() >=
                       support::largest_face_size(g, given));
    const support::edge_list ends = support::edges_of(g);
    for (std::size_t dart = 0; dart < 2 * ends.size(); dart += stride) {
        auto [root, next] = ends[dart / 2];
        if (dart % 2 == 1) std::swap(root, next);
        const outcome out(g, given.data(), bo::outer_face(root, next));
        check(g, out);
        const vertex_set asked = support::face_of(g, given, root, next);
        const vertex_set outside = out.outer_vertices(g);
        BOOST_TEST_REQUIRE(
            std::includes(outside.begin(), outside.end(), asked.begin(), asked.end()));
        BOOST_TEST_REQUIRE(out.root == root);
        BOOST_TEST_REQUIRE(out.result.outerplanar == outerplanar);
    }
}

BOOST_AUTO_TEST_CASE(every_connected_planar_graph_up_to_seven_vertices,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    std::size_t count = 0;
    for (std::size_t n = 1; n <= 7; ++n) {
        for (const graph& g : support::all_planar_graphs(n)) {
            if (!is_connected(g)) continue;
            check_forms(support::shuffled(g, random), n < 7 ? 1 : 3);
            ++count;
        }
    }
    BOOST_TEST(count == 1U + 1 + 2 + 6 + 20 + 99 + 646);
}

BOOST_AUTO_TEST_CASE(larger_graphs, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (std::size_t size = 3; size <= 9; ++size) {
        for (const graph& g :
             {support::nested_triangles(2 * size), support::grid(size, 5), support::wheel(4 * size),
              support::complete_bipartite(2, 2 * size), support::random_ears(6 * size, random),
              support::random_tree(6 * size, random)})
            check_forms(support::shuffled(g, random), 37);
    }
    for (std::size_t checked = 0; checked < 100;) {
        const graph g = support::random_planar_graph(8 + checked / 4, random);
        if (!is_connected(g)) continue;
        check_forms(g, 23);
        ++checked;
    }
}

BOOST_AUTO_TEST_CASE(an_outerplanar_embedding_is_kept) {
    std::mt19937 random(3);
    for (std::size_t round = 0; round < 100; ++round) {
        const graph g = support::thinned(support::random_ears(14, random), 0.75, random);
        if (!is_connected(g)) continue;
        embedding given(num_vertices(g));
        BOOST_TEST_REQUIRE(bo::outerplanar_embedding(g, given.data()));
        for (auto& around : given) std::reverse(around.begin(), around.end());
        BOOST_TEST(support::shows_embedding(g, outcome(g, given.data()).drawing.points, given));
    }
}

BOOST_AUTO_TEST_CASE(blocks_and_ears_are_turned_outwards) {
    // K4, with an ear on each edge of the triangle 0 1 2 and a branch at each of its corners. All
    // but vertex 3 fit on the outer face.
    support::edge_list edges = support::edges_of(support::complete(4));
    for (vertex corner = 0; corner < 3; ++corner) {
        const vertex ear = 4 + 4 * corner;
        edges.insert(edges.end(), {{corner, ear}, {ear, (corner + 1) % 3}, {corner, ear + 1}});
        edges.insert(edges.end(), {{ear + 1, ear + 2}, {ear + 2, ear + 3}, {ear + 3, ear + 1}});
    }
    std::mt19937 random(4);
    for (std::size_t round = 0; round < 50; ++round) {
        const graph g = support::shuffled(support::make_graph(16, edges), random);
        BOOST_TEST(outcome(g).result.inner_vertices == 1U);
    }
}

BOOST_AUTO_TEST_CASE(awkward_graphs) {
    for (const auto& [name, g] : support::awkward_graphs()) {
        BOOST_TEST_INFO_SCOPE(name);
        const embedding given = support::boyer_myrvold_embedding(g);
        if (!is_connected(g)) {
            BOOST_CHECK_THROW(outcome{g}, bo::disconnected_graph);
            continue;
        }
        for (const outcome& out : {outcome(g), outcome(g, given.data())}) {
            BOOST_TEST(support::is_planar_pair_by_pair(g, out.drawing));
            BOOST_TEST(support::is_monotone_path_by_path(g, out.drawing.points));
            BOOST_TEST(out.result.inner_vertices == 0U);
            check_grid(out.drawing.points, out.result);
            BOOST_CHECK_NO_THROW(outcome(g, out.around.data()));
        }
    }
}

template <typename Error, typename... Given>
void check_refusal(const graph& g, Given... given) {
    support::polyline drawing(g);
    std::vector<vertex> predecessor(num_vertices(g), 99);
    embedding around(num_vertices(g));
    BOOST_CHECK_THROW(bo::monotone_drawing(g, given..., drawing.point_map()), Error);
    BOOST_CHECK_THROW(bo::good_spanning_tree(g, given..., predecessor.data(), around.data()),
                      Error);
    BOOST_TEST((drawing == support::polyline(g)));
    BOOST_TEST(predecessor == std::vector<vertex>(num_vertices(g), 99));
    BOOST_TEST((around == embedding(num_vertices(g))));
}

BOOST_AUTO_TEST_CASE(errors_leave_the_maps_alone) {
    const embedding no_edges(6);
    check_refusal<bo::disconnected_graph>(support::make_graph(4, {{0, 1}, {2, 3}}));
    check_refusal<bo::not_planar>(support::complete(5));
    check_refusal<bo::not_planar>(support::complete_bipartite(3, 3), no_edges.data());
    const graph ring = support::cycle(6);
    check_refusal<bo::foreign_embedding>(ring, no_edges.data());
    const embedding given = support::boyer_myrvold_embedding(ring);
    for (const vertex next : {0U, 3U, 6U})
        check_refusal<bo::invalid_outer_face>(ring, given.data(), bo::outer_face<vertex>(0, next));

    // The two halves of a path run along the axes.
    using small_point = bo::point<std::int8_t>;
    std::vector<small_point> at(256);
    BOOST_CHECK_THROW(bo::monotone_drawing(support::path(256), at.data()), bo::coordinate_overflow);
    BOOST_TEST((at == std::vector<small_point>(256)));
    BOOST_TEST(bo::monotone_drawing(support::path(255), at.data()).width == 128U);
}

BOOST_AUTO_TEST_CASE(every_kind_of_graph) {
    support::for_each_graph_kind(support::nested_triangles(3), [](auto& kind) {
        using vertex_type = typename std::decay_t<decltype(kind)>::vertex_type;
        BOOST_TEST_INFO_SCOPE(kind.name);
        auto at = support::vertex_map<bo::point<int>>(kind);
        auto parent = support::vertex_map<vertex_type>(kind);
        auto around = support::embedding_map(kind);
        bo::good_spanning_tree(kind.g, parent, around, kind.index);
        const bo::outer_face face(kind.vertex[3], kind.vertex[4]);
        const vertex_type root =
            bo::good_spanning_tree(kind.g, around, face, parent, around, kind.index);
        const auto result =
            bo::monotone_drawing(kind.g, around, at, kind.index, bo::record_monotone_tree(parent));
        BOOST_TEST((root == kind.vertex[3]));
        BOOST_TEST(result.inner_vertices == 5U);
        BOOST_TEST(bo::is_monotone_drawing(kind.g, at, kind.index));
        BOOST_TEST(bo::is_monotone_tree_drawing(kind.g, at, parent, kind.index));
    });
}

BOOST_AUTO_TEST_CASE(large_graphs_on_a_small_stack, *boost::unit_test::label("slow")) {
    std::mt19937 random(5);
    const std::size_t n = 30000;
    for (const graph& g : {support::cycle(n), support::star(n), support::random_ears(n, random),
                           support::nested_triangles(n / 3)}) {
        std::vector<grid_point> at(n);
        std::vector<vertex> parent(n);
        bo::monotone_drawing_result result;
        bool is_monotone = false;
        support::on_small_stack([&] {
            result = bo::monotone_drawing(g, at.data(), get(boost::vertex_index, g),
                                          bo::record_monotone_tree(parent.data()));
            is_monotone = bo::is_monotone_tree_drawing(g, at.data(), parent.data());
        });
        BOOST_TEST(is_monotone);
        BOOST_TEST(bo::is_planar_drawing(g, at.data()));
        check_grid(at, result);
    }
}

BOOST_AUTO_TEST_CASE(a_large_graph_is_answered_in_its_own_numbering,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(6);
    const std::size_t side = 150;
    const graph g = support::shuffled(support::grid(side, side), random);
    const outcome first(g);
    const vertex next = boost::opposite(first.around[first.root].front(), first.root, g);
    const outcome with_face(g, first.around.data(), bo::outer_face(first.root, next));
    BOOST_TEST(with_face.root == first.root);
    for (const outcome& out : {first, outcome(g, first.around.data()), with_face}) {
        const std::vector<grid_point>& at = out.drawing.points;
        BOOST_TEST(bo::is_planar_drawing(g, at.data()));
        BOOST_TEST(bo::is_monotone_tree_drawing(g, at.data(), out.predecessor.data()));
        BOOST_TEST(support::shows_embedding(g, at, out.around));
        BOOST_TEST(out.outer_vertices(g).size() == 4 * (side - 1));
        BOOST_TEST(!out.result.outerplanar);
    }
}

BOOST_AUTO_TEST_SUITE_END()
