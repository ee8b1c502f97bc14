// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Umbrella depths, against a brute force from their definition.

#include "support/graphs.hpp"
#include "support/outer_embedding.hpp"
#include "support/small_graphs.hpp"
#include "support/umbrella_by_definition.hpp"
#include "support/umbrella_checks.hpp"

#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/umbrella_depth.hpp>
#include <boost_outerplanar/umbrella_system.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <string>
#include <unordered_map>
#include <vector>

BOOST_AUTO_TEST_SUITE(umbrella_depths)

namespace bo = boost_outerplanar;
using support::graph;
using support::vertex_pair;

/// The degrees around the polygon from `first` on, which tell its triangulations apart.
std::string degrees_from(std::size_t first, std::size_t n, const support::edge_list& edges) {
    std::string degrees(n, 'a');
    for (const auto& [a, b] : edges) {
        ++degrees[(a + n - first) % n];
        ++degrees[(b + n - first) % n];
    }
    return degrees;
}

BOOST_AUTO_TEST_CASE(depths_follow_the_definition_on_all_small_triangulations,
                     *boost::unit_test::label("slow")) {
    namespace detail = bo::detail;
    std::unordered_map<std::string, std::size_t> expected;  // rooted at (n - 1, 0)
    for (std::size_t n = 3; n <= 12; ++n) {
        const std::vector<support::edge_list> all = support::all_triangulations(0, n - 1);
        for (const support::edge_list& edges : all)
            expected[degrees_from(0, n, edges)] =
                support::triangulated_polygon(n, edges).depth(0, n - 1);
        for (const support::edge_list& edges : all) {
            detail::compact_graph polygon{static_cast<detail::id>(n), {}};
            for (const auto& [a, b] : edges)
                polygon.edges.push_back({static_cast<detail::id>(a), static_cast<detail::id>(b)});
            detail::simplify(polygon);
            const detail::outer::dissection faces(polygon);
            const detail::umbrella::umbrella_depths depths(faces);
            for (detail::id side = 0; side < faces.side_count(); ++side) {
                if (faces.is_outer(side) &&
                    depths.behind(side).depth() !=
                        expected.at(degrees_from(faces.head(side), n, edges)))
                    BOOST_FAIL(support::describe(support::make_graph(n, edges)));
            }
        }
    }
    BOOST_TEST(expected.size() == 23713U);  // the sum of the Catalan numbers
}

/// `root` is the side (root, root + 1) of the polygon.
void check_depth_map(const graph& g, const std::vector<std::size_t>& depth, std::size_t root,
                     support::triangulated_polygon& expected) {
    const std::size_t n = num_vertices(g);
    for (const support::edge& e : boost::make_iterator_range(edges(g))) {
        const auto [a, b] = support::ends_of(e, g);
        const bool takes_outside = a + 1 == b || (b - a < n - 1 && a <= root && root < b);
        BOOST_TEST_REQUIRE(depth[get(boost::edge_index, g, e)] ==
                               (takes_outside ? expected.depth(b, a) : expected.depth(a, b)),
                           support::describe(g));
    }
}

BOOST_AUTO_TEST_CASE(depth_maps_follow_the_definition_on_random_triangulations) {
    std::mt19937 random(1);
    for (std::size_t n = 3; n < 60; n += 1 + n / 8) {
        const bo::generated_graph polygon = bo::uniform_triangulation(n, random);
        const auto g = polygon.as<graph>();
        support::embedding embedding =
            n % 2 == 0 ? support::outer_embedding(g) : support::boyer_myrvold_embedding(g);
        support::triangulated_polygon expected(n, polygon.edges);
        std::vector<std::size_t> depth(num_edges(g));

        const std::size_t free_depth =
            bo::umbrella_depth(g, embedding.data(), support::by_edge(depth, g));
        BOOST_TEST_REQUIRE(free_depth == expected.free_depth());
        const auto best =
            std::find_if(polygon.edges.begin(), polygon.edges.end(), [&](const vertex_pair& ends) {
                const auto [a, b] = ends;
                return (a + 1 == b && expected.depth(b, a) == free_depth) ||
                       (b - a == n - 1 && expected.depth(a, b) == free_depth);
            });
        check_depth_map(g, depth, best->first + 1 == best->second ? best->first : n - 1, expected);

        const std::size_t root = random() % n;
        const support::edge root_edge = edge(root, (root + 1) % n, g).first;
        BOOST_TEST_REQUIRE(
            bo::umbrella_depth(g, embedding.data(), root_edge, support::by_edge(depth, g)) ==
            expected.depth((root + 1) % n, root));
        check_depth_map(g, depth, root, expected);
    }
}

void check_family(const bo::generated_graph& family, std::size_t vertices, std::size_t rooted,
                  std::size_t free_depth) {
    const auto g = family.as<graph>();
    support::embedding embedding = support::outer_embedding(g);
    std::vector<int> depth(num_edges(g));
    BOOST_TEST(num_vertices(g) == vertices);
    BOOST_TEST(bo::umbrella_depth(g, embedding.data(), edge(0, 1, g).first,
                                  support::by_edge(depth, g)) == rooted);
    BOOST_TEST(bo::umbrella_depth(g, embedding.data(), support::by_edge(depth, g)) == free_depth);
}

BOOST_AUTO_TEST_CASE(the_families_of_the_thesis_have_their_depths) {
    check_family(bo::lemma_7_11_graph(1), 5, 1, 1);
    check_family(bo::lemma_7_11_graph(2), 11, 2, 1);
    check_family(bo::lemma_7_11_graph(3), 23, 3, 2);
    check_family(bo::lemma_7_12_graph(1), 11, 2, 1);
    check_family(bo::lemma_7_12_graph(2), 47, 4, 3);
    check_family(bo::lemma_7_12_graph(3), 191, 6, 5);
    check_family(bo::lemma_7_13_graph(1), 13, 1, 1);
    check_family(bo::lemma_7_13_graph(2), 112, 2, 2);
    check_family(bo::lemma_7_13_graph(3), 1003, 3, 3);
    check_family(bo::lemma_7_13_graph(0), 2, 0, 0);
}

BOOST_AUTO_TEST_CASE(parallel_edges_share_a_depth_and_loops_have_none) {
    const graph g = support::make_graph(3, {{0, 1}, {1, 1}, {1, 2}, {2, 0}, {1, 0}});
    support::embedding embedding = support::boyer_myrvold_embedding(g);
    std::vector<int> depth(num_edges(g), -1);
    BOOST_TEST(bo::umbrella_depth(g, embedding.data(), support::by_edge(depth, g)) == 1U);
    BOOST_TEST(depth == (std::vector<int>{1, 0, 1, 1, 1}));
}

BOOST_AUTO_TEST_CASE(a_wrong_root_edge_is_refused) {
    const graph g = support::make_graph(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}, {1, 1}});
    const graph other = support::complete(6);
    support::embedding embedding = support::outer_embedding(g);
    std::vector<int> values(num_edges(g), -1);
    const auto depth_from = [&](const support::edge& root) {
        return bo::umbrella_depth(g, embedding.data(), root, support::by_edge(values, g));
    };
    BOOST_CHECK_EXCEPTION(depth_from(edge(0, 2, g).first), bo::invalid_root_edge,
                          support::says("(0, 2) is a chord"));
    BOOST_CHECK_EXCEPTION(depth_from(edge(1, 1, g).first), bo::invalid_root_edge,
                          support::says("is a loop"));
    BOOST_CHECK_EXCEPTION(depth_from(edge(1, 3, other).first), bo::invalid_root_edge,
                          support::says("no edge"));
    BOOST_CHECK_EXCEPTION(depth_from(edge(1, 5, other).first), bo::invalid_root_edge,
                          support::says("no vertex"));
    BOOST_CHECK_THROW(bo::umbrella_system(g, embedding.data(), edge(0, 2, g).first, values.data()),
                      bo::invalid_root_edge);
    BOOST_TEST(values == std::vector<int>(num_edges(g), -1));
}

BOOST_AUTO_TEST_SUITE_END()
