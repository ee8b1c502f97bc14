// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The corridor bound of doc/lower_bound.md: its lemmas, its symmetry and its guarantee.

#include "support/check_sweep.hpp"
#include "support/graphs.hpp"
#include "support/outer_order.hpp"

#include <boost_outerplanar/detail/layers/exact/sweep_search.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_sweep.hpp>
#include <boost_outerplanar/generators.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <random>
#include <vector>

BOOST_AUTO_TEST_SUITE(lower_bounds)

namespace bo = boost_outerplanar;
namespace detail = bo::detail;
namespace pieces = detail::pieces;
using detail::id;

id bound_of(const support::graph& g) {
    const detail::compact_graph graph = support::in_outer_order(g);
    return pieces::greatest_corridor_bound(pieces::piece_tree(graph));
}

id drawn_height(const support::graph& g) {
    const detail::compact_graph graph = support::in_outer_order(g);
    const detail::sweep drawing = pieces::piece_sweep(graph);
    BOOST_TEST_REQUIRE(detail::is_drawing(graph, drawing));
    return drawing.height();
}

bool fits_on(const support::graph& g, id height) {
    const detail::compact_graph graph = support::in_outer_order(g);
    detail::exact::search_meter meter(UINT64_MAX, SIZE_MAX);
    return detail::exact::sweep_search(graph, meter).decide(height) == detail::exact::verdict::yes;
}

/// A cycle with a copy of `part` hanging by an edge from each of its first `count` vertices.
support::graph ring_of(const support::graph& part, std::size_t count, std::size_t length) {
    support::edge_list edges = support::edges_of(support::cycle(length));
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t first = length + i * num_vertices(part);
        edges.emplace_back(i, first);
        for (const auto& [a, b] : support::edges_of(part)) edges.emplace_back(first + a, first + b);
    }
    return support::make_graph(length + count * num_vertices(part), edges);
}

BOOST_AUTO_TEST_CASE(two_tracks_pass_one_of_five_things_on_a_block) {
    const support::graph triangle = support::cycle(3);
    for (const std::size_t length : {5U, 6U, 9U}) {
        BOOST_TEST(bound_of(ring_of(triangle, 5, length)) == 4U);
        BOOST_TEST(bound_of(ring_of(triangle, 4, length)) == 3U);
    }
    BOOST_TEST(!fits_on(ring_of(triangle, 5, 5), 3));
    BOOST_TEST(fits_on(ring_of(triangle, 4, 5), 3));
}

BOOST_AUTO_TEST_CASE(the_exact_search_confirms_the_bound, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    int above_three = 0;
    for (std::size_t round = 0; round < 150; ++round) {
        const support::graph g =
            support::partly_triangulated(24 + round % 20, 40 + round % 7 * 10, random);
        const id bound = bound_of(g);
        if (bound != 4) continue;
        BOOST_TEST_REQUIRE(!fits_on(g, bound - 1), support::describe(g));
        ++above_three;
    }
    BOOST_TEST(above_three > 30);
}

// Where the exact search is too slow, a drawing does as well: most of them meet the bound.
BOOST_AUTO_TEST_CASE(no_drawing_is_lower_than_the_bound, *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    int met = 0;
    for (std::size_t round = 0; round < 400; ++round) {
        const std::size_t n = 10 + round;
        const support::graph g =
            round % 4 == 0 ? support::thinned(support::random_ears(n, random), 0.8, random)
                           : support::partly_triangulated(n, round % 11 * 10, random);
        const id bound = bound_of(g);
        const id height = drawn_height(g);
        BOOST_TEST_REQUIRE(bound <= height, support::describe(g));
        met += bound == height ? 1 : 0;
    }
    BOOST_TEST(met > 240);
}

BOOST_AUTO_TEST_CASE(the_numbering_has_no_say, *boost::unit_test::label("slow")) {
    std::mt19937 random(3);
    std::vector<support::graph> graphs{bo::complete_outerplanar_graph(6).as<support::graph>(),
                                       bo::lemma_7_12_graph(3).as<support::graph>()};
    for (std::size_t round = 0; round < 150; ++round) {
        graphs.push_back(support::partly_triangulated(8 + round * 2, round % 6 * 20, random));
        // Copies make for ties.
        const support::graph part = support::partly_triangulated(3 + round % 30, 60, random);
        if (round % 3 == 0) graphs.push_back(ring_of(part, 2 + round / 3 % 5, 6));
    }
    for (const support::graph& g : graphs) {
        const id bound = bound_of(g);
        for (int again = 0; again < 3; ++again)
            BOOST_TEST_REQUIRE(bound_of(support::shuffled(g, random)) == bound,
                               support::describe(g));
    }
}

BOOST_AUTO_TEST_CASE(the_least_rotation_is_found) {
    for (unsigned bits = 0; bits < 1024; ++bits) {
        std::vector<unsigned> word;
        for (unsigned rest = bits; rest > 0; rest /= 3) word.push_back(rest % 3);
        const auto from = [&](std::size_t start) {
            std::vector<unsigned> result = word;
            std::rotate(result.begin(), result.begin() + static_cast<std::ptrdiff_t>(start),
                        result.end());
            return result;
        };
        const std::size_t least = pieces::least_rotation(
            word.size(), [&](std::size_t i, std::size_t j) { return word[i] < word[j]; });
        for (std::size_t start = 0; start < word.size(); ++start)
            BOOST_TEST_REQUIRE((from(least) <= from(start)));
    }
}

/// The rank of the guarantee, from its definition.
class ranks {
public:
    explicit ranks(const pieces::piece_tree& tree) : tree_(tree) {}

    id of_vertex(id vertex) const {
        std::vector<id> children;
        add_branches(children, vertex, detail::none);
        return above(children);
    }

private:
    static id above(std::vector<id> children) {
        children.resize(children.size() + 2);
        std::sort(children.begin(), children.end(), std::greater<>());
        return std::max(children[0], children[1] + 1);
    }

    void add_branches(std::vector<id>& children, id vertex, id left_out) const {
        for (id corner = tree_.first_corner(vertex); corner < tree_.first_corner(vertex + 1);
             ++corner) {
            if (corner != left_out) children.push_back(of_element(tree_.first_spoke(corner), true));
        }
    }

    id of_element(id piece, bool is_branch) const {
        std::vector<id> children;
        const auto add_rest = [&](id at) { add_branches(children, tree_.vertex_of(at), at); };
        tree_.for_each_within(
            piece, [&](id dart) { children.push_back(of_element(dart, false)); }, add_rest);
        if (is_branch) add_rest(tree_.corner_of(detail::reversed(piece)));
        return above(children);
    }

    const pieces::piece_tree& tree_;
};

BOOST_AUTO_TEST_CASE(the_rank_ties_the_height_to_the_bound, *boost::unit_test::label("slow")) {
    std::mt19937 random(4);
    for (std::size_t round = 0; round < 300; ++round) {
        const support::graph g = support::partly_triangulated(3 + round % 60 * (1 + round / 100),
                                                              round % 11 * 10, random);
        const detail::compact_graph graph = support::in_outer_order(g);
        const pieces::piece_tree tree(graph);
        const id rank = ranks(tree).of_vertex(tree.tip_near(0));
        BOOST_TEST_REQUIRE(drawn_height(g) <= 2 * rank, support::describe(g));
        BOOST_TEST_REQUIRE(rank <= 4 * bound_of(g) + 1, support::describe(g));
    }
}

BOOST_AUTO_TEST_SUITE_END()
