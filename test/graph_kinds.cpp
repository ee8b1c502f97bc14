// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The outerplanar calls on every kind of BGL graph, with associative maps.

#include "support/graph_kinds.hpp"

#include "support/graphs.hpp"

#include <boost_outerplanar/dual_tree.hpp>
#include <boost_outerplanar/embedded_drawing.hpp>
#include <boost_outerplanar/embedded_pathwidth_drawing.hpp>
#include <boost_outerplanar/embedding_of_drawing.hpp>
#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/is_outerplanar.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/is_visibility_drawing.hpp>
#include <boost_outerplanar/make_maximal_outerplanar.hpp>
#include <boost_outerplanar/outerplanar_embedding.hpp>
#include <boost_outerplanar/outerplanar_obstruction.hpp>
#include <boost_outerplanar/pathwidth_drawing.hpp>
#include <boost_outerplanar/small_area_drawing.hpp>
#include <boost_outerplanar/tree_pathwidth.hpp>
#include <boost_outerplanar/umbrella_depth.hpp>
#include <boost_outerplanar/umbrella_drawing.hpp>
#include <boost_outerplanar/umbrella_system.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <iterator>
#include <map>
#include <set>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(graph_kinds)

namespace bo = boost_outerplanar;

template <typename Kind>
std::size_t edge_count(const Kind& kind) {
    return static_cast<std::size_t>(std::distance(edges(kind.g).first, edges(kind.g).second));
}

BOOST_AUTO_TEST_CASE(a_grid_comes_in_every_kind) {
    for (const support::graph& g : {support::grid(2, 4), support::path(5)}) {
        std::set<std::string> names;
        support::for_each_graph_kind(g, [&](auto& kind) {
            names.insert(kind.name);
            BOOST_TEST(kind.vertex.size() == num_vertices(g), kind.name);
            BOOST_TEST(bo::is_outerplanar(kind.g, kind.index), kind.name);
        });
        BOOST_TEST(names.size() == 10U);
    }
}

BOOST_AUTO_TEST_CASE(an_obstruction_is_found_and_checked) {
    support::for_each_graph_kind(support::grid(3, 3), [](auto& kind) {
        BOOST_TEST_INFO_SCOPE(kind.name);
        BOOST_TEST(!bo::is_outerplanar(kind.g, kind.index));
        auto embedding = support::embedding_map(kind);
        BOOST_TEST(!bo::outerplanar_embedding(kind.g, embedding, kind.index));
        BOOST_TEST(embedding.size() == 0U);

        std::vector<typename std::decay_t<decltype(kind)>::edge_type> found;
        BOOST_TEST((bo::outerplanar_obstruction(kind.g, std::back_inserter(found), kind.index) !=
                    bo::obstruction::none));
        BOOST_TEST(bo::is_outerplanar_obstruction(kind.g, found.begin(), found.end(), kind.index));
    });
}

namespace named {

/// A graph whose descriptors own memory.
struct graph {
    using vertex_descriptor = std::string;
    using edge_descriptor = std::pair<std::string, std::string>;
    using vertex_iterator = std::vector<vertex_descriptor>::const_iterator;
    using edge_iterator = std::vector<edge_descriptor>::const_iterator;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::vertex_list_graph_tag, boost::edge_list_graph_tag {};

    std::vector<vertex_descriptor> names;
    std::vector<edge_descriptor> pairs;
};

auto vertices(const graph& g) { return std::pair(g.names.begin(), g.names.end()); }
auto edges(const graph& g) { return std::pair(g.pairs.begin(), g.pairs.end()); }
std::size_t num_vertices(const graph& g) { return g.names.size(); }
std::size_t num_edges(const graph& g) { return g.pairs.size(); }
std::string source(const graph::edge_descriptor& e, const graph& /*g*/) { return e.first; }
std::string target(const graph::edge_descriptor& e, const graph& /*g*/) { return e.second; }

}  // namespace named

BOOST_AUTO_TEST_CASE(descriptors_may_own_memory) {
    using edge = named::graph::edge_descriptor;
    const named::graph g{{"a", "b", "c"}, {{"a", "b"}, {"b", "c"}, {"c", "a"}}};
    std::map<std::string, std::size_t> indices{{"a", 0}, {"b", 1}, {"c", 2}};
    std::map<std::string, std::vector<edge>> around;
    std::map<edge, int> depths;
    const auto index = boost::make_assoc_property_map(indices);
    const auto embedding = boost::make_assoc_property_map(around);
    BOOST_TEST_REQUIRE(bo::outerplanar_embedding(g, embedding, index));
    BOOST_TEST(around["b"].size() == 2U);
    BOOST_TEST(bo::umbrella_depth(g, embedding, boost::make_assoc_property_map(depths), index) ==
               1U);
    BOOST_TEST(depths.size() == 3U);
}

BOOST_AUTO_TEST_CASE(a_maximal_graph_is_decomposed) {
    support::for_each_graph_kind(bo::lemma_7_12_graph(2).as<support::graph>(), [](auto& kind) {
        BOOST_TEST_INFO_SCOPE(kind.name);
        auto embedding = support::embedding_map(kind);
        BOOST_TEST_REQUIRE(bo::outerplanar_embedding(kind.g, embedding, kind.index));
        const auto tree = bo::dual_tree(kind.g, embedding, kind.index);
        BOOST_TEST(num_vertices(tree) == 45U);

        auto depth = support::edge_map<int>(kind);
        const auto root = kind.edge_between(0, 1);
        BOOST_TEST(bo::umbrella_depth(kind.g, embedding, depth, kind.index) == 3U);
        BOOST_TEST(bo::umbrella_depth(kind.g, embedding, root, depth, kind.index) == 4U);
        BOOST_TEST(depth[root] == 4);

        std::vector<int> umbrella(num_vertices(tree));
        BOOST_TEST(bo::umbrella_system(kind.g, embedding, umbrella.data(), kind.index) == 3U);
        BOOST_TEST(bo::umbrella_system(kind.g, embedding, root, umbrella.data(), kind.index) == 4U);
    });
}

BOOST_AUTO_TEST_CASE(awkward_graphs_are_drawn) {
    std::vector<support::named_graph> graphs = support::awkward_graphs();
    graphs.push_back({"ladder", support::grid(2, 4)});
    for (const support::named_graph& each : graphs) {
        support::for_each_graph_kind(each.g, [&](auto& kind) {
            BOOST_TEST_INFO_SCOPE(each.name << " as " << kind.name);
            auto embedding = support::embedding_map(kind);
            BOOST_TEST_REQUIRE(bo::outerplanar_embedding(kind.g, embedding, kind.index));
            auto layer = support::vertex_map<int>(kind);
            auto span = support::vertex_map<std::pair<int, int>>(kind);
            auto column = support::edge_map<int>(kind);
            bo::umbrella_drawing(kind.g, embedding, layer, span, column, kind.index);
            BOOST_TEST(layer.size() == kind.vertex.size());
            BOOST_TEST(bo::is_visibility_drawing(kind.g, layer, span, column, kind.index));
            bo::pathwidth_drawing(kind.g, embedding, layer, span, column, kind.index);
            BOOST_TEST(bo::is_visibility_drawing(kind.g, layer, span, column, kind.index));

            auto points = support::vertex_map<bo::point<>>(kind);
            auto bends = support::edge_map<std::vector<bo::point<>>>(kind);
            bo::embedded_pathwidth_drawing(kind.g, embedding, points, bends, kind.index);
            BOOST_TEST(bo::is_planar_drawing(kind.g, points, bends, kind.index));
        });
    }
}

BOOST_AUTO_TEST_CASE(a_drawn_embedding_is_read_and_kept) {
    support::for_each_graph_kind(support::grid(3, 3), [](auto& kind) {
        BOOST_TEST_INFO_SCOPE(kind.name);
        auto points = support::vertex_map<bo::point<>>(kind);
        bo::small_area_drawing(kind.g, points, kind.index);
        auto embedding = support::embedding_map(kind);
        const auto faces = bo::embedding_of_drawing(kind.g, points, embedding, kind.index);
        auto layer = support::vertex_map<int>(kind);
        auto span = support::vertex_map<std::pair<int, int>>(kind);
        auto column = support::edge_map<int>(kind);
        bo::embedded_drawing(kind.g, embedding, faces, layer, span, column, kind.index);
        BOOST_TEST(bo::is_visibility_drawing(kind.g, layer, span, column, kind.index));
    });
}

BOOST_AUTO_TEST_CASE(awkward_graphs_are_made_maximal) {
    for (const support::named_graph& each : support::awkward_graphs()) {
        const std::size_t n = num_vertices(each.g);
        const std::size_t lacking = (n < 2 ? 0 : 2 * n - 3) - support::compact(each.g).edges.size();
        support::for_each_mutable_graph_kind(each.g, [&](auto& kind) {
            BOOST_TEST_INFO_SCOPE(each.name << " as " << kind.name);
            const std::size_t before = edge_count(kind);
            auto embedding = support::embedding_map(kind);
            BOOST_TEST_REQUIRE(bo::outerplanar_embedding(kind.g, embedding, kind.index));
            bo::make_maximal_outerplanar(kind.g, embedding, kind.index);
            BOOST_TEST(edge_count(kind) == before + lacking);
            BOOST_TEST(num_vertices(bo::dual_tree(kind.g, embedding, kind.index)) ==
                       (n < 2 ? 0 : n - 2));
        });
    }
}

BOOST_AUTO_TEST_CASE(a_tree_is_decomposed) {
    const support::graph spider =
        support::make_graph(7, {{0, 1}, {1, 2}, {0, 3}, {3, 4}, {0, 5}, {5, 6}});
    support::for_each_graph_kind(spider, [](auto& kind) {
        BOOST_TEST_INFO_SCOPE(kind.name);
        BOOST_TEST(bo::tree_pathwidth(kind.g, kind.index) == 2U);
        decltype(kind.vertex) path;
        BOOST_TEST(bo::main_path(kind.g, std::back_inserter(path), kind.index) == 2U);
        BOOST_TEST_REQUIRE(path.size() == 5U);
        BOOST_TEST((path[2] == kind.vertex[0]));

        auto interval = support::vertex_map<std::pair<int, int>>(kind);
        BOOST_TEST(bo::path_decomposition(kind.g, interval, kind.index) == 2U);
        auto width = support::vertex_map<int>(kind);
        BOOST_TEST(bo::rooted_pathwidth(kind.g, kind.vertex[6], width, kind.index) == 2U);
        BOOST_TEST(width[kind.vertex[5]] == 2);
        BOOST_TEST(width[kind.vertex[1]] == 1);
    });
}

BOOST_AUTO_TEST_SUITE_END()
