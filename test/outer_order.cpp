// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/graphs.hpp"
#include "support/small_graphs.hpp"

#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/write_embedding.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/outer/find_obstruction.hpp>
#include <boost_outerplanar/outerplanar_embedding.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <random>

BOOST_AUTO_TEST_SUITE(outer_order)

namespace detail = boost_outerplanar::detail;

bool is_in_outer_order(const detail::compact_graph& graph) {
    for (const auto [a, b] : graph.edges) {
        for (const auto [c, d] : graph.edges) {
            if (a < c && c < b && b < d) return false;
        }
    }
    const detail::components parts(graph);
    return std::is_sorted(parts.of.begin(), parts.of.end());
}

void check_against_apex(const support::graph& g) {
    detail::graph_copy copy(g, get(boost::vertex_index, g));
    const bool accepted = detail::try_outer_order(copy);
    BOOST_TEST_REQUIRE(accepted == support::is_outerplanar_by_apex(g), support::describe(g));
    if (accepted) BOOST_TEST_REQUIRE(is_in_outer_order(copy.graph()), support::describe(g));
    copy.simplify();
    BOOST_TEST_REQUIRE(
        detail::outer::find_outerplanar_obstruction(copy.graph()).edges.empty() == accepted,
        support::describe(g));
}

BOOST_AUTO_TEST_CASE(small_graphs_agree_with_boyer_myrvold, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (const auto& [name, g] : support::awkward_graphs()) check_against_apex(g);
    BOOST_TEST(support::all_graphs(7).size() == 1044U);
    for (const support::graph& g : support::all_graphs(7))
        check_against_apex(support::shuffled(g, random));
}

BOOST_AUTO_TEST_CASE(nearly_outerplanar_graphs_agree_with_boyer_myrvold,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    for (std::size_t round = 0; round < 1500; ++round) {
        const std::size_t n = 3 + round % 40;
        support::graph g = support::thinned(support::random_ears(n, random), 0.7, random);
        for (std::size_t extra = round % 3; extra > 0; --extra)
            add_edge(random() % n, random() % n, g);
        check_against_apex(support::shuffled(g, random));
    }
}

BOOST_AUTO_TEST_CASE(an_outerplanar_embedding_is_kept) {
    std::mt19937 random(3);
    for (std::size_t round = 0; round < 200; ++round) {
        const support::graph g = support::shuffled(
            support::thinned(support::random_ears(20, random), 0.6, random), random);
        support::embedding given(num_vertices(g));
        BOOST_TEST_REQUIRE(boost_outerplanar::outerplanar_embedding(g, given.data()));
        for (auto& around : given) std::reverse(around.begin(), around.end());

        detail::graph_copy copy(g, get(boost::vertex_index, g));
        detail::require_outerplanar(copy, given.data());
        BOOST_TEST_REQUIRE(is_in_outer_order(copy.graph()));
        support::embedding kept(num_vertices(g));
        detail::write_embedding(copy, detail::outer::outer_rotation(copy.graph()), kept.data());
        for (support::vertex v = 0; v < num_vertices(g); ++v) {
            if (given[v].empty()) continue;
            std::rotate(kept[v].begin(), std::find(kept[v].begin(), kept[v].end(), given[v][0]),
                        kept[v].end());
            BOOST_TEST_REQUIRE((kept[v] == given[v]));
        }
    }
}

BOOST_AUTO_TEST_CASE(boyer_myrvold_embeddings_are_accepted) {
    for (const auto& [name, g] : support::awkward_graphs()) {
        support::embedding given = support::boyer_myrvold_embedding(g);
        detail::graph_copy copy(g, get(boost::vertex_index, g));
        detail::require_outerplanar(copy, given.data());
        BOOST_TEST(is_in_outer_order(copy.graph()), name);
    }
}

BOOST_AUTO_TEST_SUITE_END()
