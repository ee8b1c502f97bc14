// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Every public call on a graph whose bundles hold the index, a name and all the outputs together.
// Each call must leave the rest of the bundle alone, and give what it gives with separate maps.

#include "support/graphs.hpp"

#include <boost_outerplanar/io/picture.hpp>
#include <boost_outerplanar/io/write_json.hpp>
#include <boost_outerplanar/outerplanar.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <iterator>
#include <random>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(bundles)

namespace bo = boost_outerplanar;

using traits = boost::adjacency_list_traits<boost::listS, boost::listS, boost::undirectedS>;
using vertex = traits::vertex_descriptor;
using edge = traits::edge_descriptor;

/// A point, a span and a rectangle at once.
struct city {
    std::size_t index = 0;
    std::string name;
    long long x = 0;
    long long y = 0;
    int first = 0;
    int second = 0;
    double left = 0;
    double right = 0;
    double bottom = 0;
    double top = 0;
    double weight = 1;
    int layer = 0;
    vertex parent = nullptr;
    std::vector<edge> around;
};

/// Its own list of bends.
struct road : std::vector<bo::point<long long>> {
    std::string name;
    int column = 0;
};

using graph = boost::adjacency_list<boost::listS, boost::listS, boost::undirectedS, city, road>;

/// A map of whole bundles that can be read and written, but gives out no reference.
struct copying_map {
    using key_type = vertex;
    using value_type = city;
    using reference = city;
    using category = boost::read_write_property_map_tag;

    graph* g;

    friend city get(copying_map map, vertex v) { return (*map.g)[v]; }
    friend void put(copying_map map, vertex v, const city& value) { (*map.g)[v] = value; }
};

/// The same graph twice: with bundles, and with a separate array for each output.
struct twins {
    explicit twins(const support::graph& original) : plain(original) {
        for (std::size_t v = 0; v < num_vertices(plain); ++v) {
            at.push_back(add_vertex(g));
            g[at[v]].index = v;
            g[at[v]].name = "city " + std::to_string(v);
        }
        for (const auto& [a, b] : support::edges_of(plain))
            g[add_edge(at[a], at[b], g).first].name = "road";
    }

    auto index() { return get(&city::index, g); }
    auto cities() { return get(boost::vertex_bundle, g); }
    auto roads() { return get(boost::edge_bundle, g); }
    auto layer() { return get(&city::layer, g); }
    auto column() { return get(&road::column, g); }
    auto parent() { return get(&city::parent, g); }
    auto around() { return get(&city::around, g); }

    template <typename Value>
    auto by_edge(std::vector<Value>& values) {
        return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, plain));
    }

    /// Both hold the same in every member, also in those that no call has written.
    void require_same() {
        for (std::size_t v = 0; v < at.size(); ++v) {
            const city& c = g[at[v]];
            const bo::rectangle<>& box = boxes[v];
            BOOST_TEST_REQUIRE(
                (c.index == v && c.name == "city " + std::to_string(v) && c.weight == 1));
            BOOST_TEST_REQUIRE((c.x == points[v].x && c.y == points[v].y && c.layer == layers[v]));
            BOOST_TEST_REQUIRE((std::pair(c.first, c.second) == spans[v]));
            BOOST_TEST_REQUIRE((std::tie(c.left, c.right, c.bottom, c.top) ==
                                std::tie(box.left, box.right, box.bottom, box.top)));
        }
        auto e = edges(g).first;
        for (std::size_t i = 0; i < num_edges(plain); ++i, ++e)
            BOOST_TEST_REQUIRE(
                (g[*e].name == "road" && g[*e].column == columns[i] && g[*e] == bends[i]));
    }

    support::graph plain;
    std::vector<int> layers = std::vector<int>(num_vertices(plain));
    std::vector<std::pair<int, int>> spans{num_vertices(plain)};
    std::vector<bo::point<long long>> points{num_vertices(plain)};
    std::vector<bo::rectangle<>> boxes{num_vertices(plain)};
    std::vector<int> columns = std::vector<int>(num_edges(plain));
    std::vector<std::vector<bo::point<long long>>> bends{num_edges(plain)};
    graph g;
    std::vector<vertex> at;
};

support::graph triangulation(std::size_t n) {
    std::mt19937 random(1);
    return support::shuffled(support::random_ears(n, random), random);
}

/// Runs `draw(g, layer_map, span_map, column_map, index)` on both twins.
template <typename Draw>
void draw_bars(twins& t, Draw draw) {
    draw(t.g, t.layer(), t.cities(), t.column(), t.index());
    draw(t.plain, t.layers.data(), t.spans.data(), t.by_edge(t.columns),
         get(boost::vertex_index, t.plain));
    t.require_same();
    BOOST_TEST(bo::is_visibility_drawing(t.g, t.layer(), t.cities(), t.column(), t.index()));
}

/// Runs `draw(g, point_map, bends_map, index)` on both twins.
template <typename Draw>
void draw_routes(twins& t, Draw draw) {
    draw(t.g, t.cities(), t.roads(), t.index());
    draw(t.plain, t.points.data(), t.by_edge(t.bends), get(boost::vertex_index, t.plain));
    t.require_same();
    BOOST_TEST(bo::is_planar_drawing(t.g, t.cities(), t.roads(), t.index()));
    BOOST_TEST(bo::edge_length_ratio(t.g, t.cities(), t.roads(), t.index()) ==
               bo::edge_length_ratio(t.plain, t.points.data(), t.by_edge(t.bends)));
}

/// Runs `draw(g, point_map, index)` on both twins.
template <typename Draw>
void draw_points(twins& t, Draw draw) {
    draw(t.g, t.cities(), t.index());
    draw(t.plain, t.points.data(), get(boost::vertex_index, t.plain));
    t.require_same();
    BOOST_TEST(bo::is_planar_drawing(t.g, t.cities(), t.index()));
}

BOOST_AUTO_TEST_CASE(drawings_with_bars) {
    twins t(triangulation(40));
    draw_bars(t, [](const auto& g, auto... maps) { bo::umbrella_drawing(g, maps...); });
    draw_bars(t, [](const auto& g, auto... maps) { bo::pathwidth_drawing(g, maps...); });
    draw_bars(t, [](const auto& g, auto... maps) { bo::layered_drawing(g, maps...); });
    draw_bars(t, [](const auto& g, auto... maps) {
        bo::minimum_height_drawing(g, bo::search_budget{1000}, maps...);
    });

    bo::polyline_drawing(t.g, t.layer(), t.cities(), t.column(), t.cities(), t.roads(), t.index());
    bo::polyline_drawing(t.plain, t.layers.data(), t.spans.data(), t.by_edge(t.columns),
                         t.points.data(), t.by_edge(t.bends));
    t.require_same();
    bo::straight_line_drawing(t.g, t.layer(), t.cities(), t.column(), t.cities(), t.index());
    bo::straight_line_drawing(t.plain, t.layers.data(), t.spans.data(), t.by_edge(t.columns),
                              t.points.data());
    t.require_same();
}

BOOST_AUTO_TEST_CASE(drawings_with_points, *boost::unit_test::label("slow")) {
    twins t(triangulation(200));
    bo::uniform_length_limits quick;
    quick.effort = 0;
    draw_routes(t, [](const auto& g, auto... maps) { bo::polyline_drawing(g, maps...); });
    draw_routes(t, [](const auto& g, auto... maps) { bo::embedded_pathwidth_drawing(g, maps...); });
    draw_routes(
        t, [&](const auto& g, auto... maps) { bo::uniform_length_drawing(g, quick, maps...); });
    draw_points(t, [](const auto& g, auto... maps) { bo::straight_line_drawing(g, maps...); });
    draw_points(t, [](const auto& g, auto... maps) { bo::small_area_drawing(g, maps...); });
    draw_points(t, [](const auto& g, auto... maps) { bo::monotone_drawing(g, maps...); });

    bo::monotone_drawing(t.g, t.cities(), t.index(), bo::record_monotone_tree(t.parent()));
    BOOST_TEST(bo::is_monotone_drawing(t.g, t.cities(), t.index()));
    BOOST_TEST(bo::is_monotone_tree_drawing(t.g, t.cities(), t.parent(), t.index()));
    t.require_same();
}

BOOST_AUTO_TEST_CASE(kept_embeddings) {
    twins t(support::grid(3, 3));
    support::embedding around(9);
    draw_routes(t, [](const auto& g, auto... maps) { bo::polyline_drawing(g, maps...); });
    const auto faces = bo::embedding_of_drawing(t.g, t.cities(), t.roads(), t.around(), t.index());
    const auto plain_faces =
        bo::embedding_of_drawing(t.plain, t.points.data(), t.by_edge(t.bends), around.data());
    bo::embedded_drawing(t.g, t.around(), faces, t.layer(), t.cities(), t.column(), t.index());
    bo::embedded_drawing(t.plain, around.data(), plain_faces, t.layers.data(), t.spans.data(),
                         t.by_edge(t.columns));
    t.require_same();
    bo::polyline_drawing(t.g, bo::keep_embedding(t.around()), t.cities(), t.roads(), t.index());
    bo::polyline_drawing(t.plain, bo::keep_embedding(around.data()), t.points.data(),
                         t.by_edge(t.bends));
    t.require_same();
}

std::string json_of(const bo::picture& picture) {
    std::ostringstream out;
    bo::write_json(out, picture);
    return out.str();
}

BOOST_AUTO_TEST_CASE(pictures) {
    twins t(triangulation(8));
    draw_bars(t, [](const auto& g, auto... maps) { bo::layered_drawing(g, maps...); });
    draw_routes(t, [](const auto& g, auto... maps) { bo::polyline_drawing(g, maps...); });
    BOOST_TEST(json_of(bo::visibility_picture(t.g, t.layer(), t.cities(), t.column(), t.index())) ==
               json_of(bo::visibility_picture(t.plain, t.layers.data(), t.spans.data(),
                                              t.by_edge(t.columns))));
    BOOST_TEST(json_of(bo::polyline_picture(t.g, t.cities(), t.roads(), t.index())) ==
               json_of(bo::polyline_picture(t.plain, t.points.data(), t.by_edge(t.bends))));
    BOOST_TEST(json_of(bo::point_picture(t.g, t.cities(), t.index())) ==
               json_of(bo::point_picture(t.plain, t.points.data())));
}

/// Its own size and box. It is a point too, so a page replaces the point that it has read.
struct plaque : bo::page_box {
    std::size_t index = 0;
    std::string name = "plaque";
    int layer = 0;
    int first = 0;
    int second = 0;
};

struct wire : std::vector<bo::point<double>> {
    std::string name = "wire";
    int column = 0;
};

BOOST_AUTO_TEST_CASE(pages) {
    twins t(triangulation(12));
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, plaque, wire> g(12);
    for (const auto& [a, b] : support::edges_of(t.plain)) add_edge(a, b, g);
    const auto plaques = get(boost::vertex_bundle, g);
    const auto wires = get(boost::edge_bundle, g);
    const auto index = get(&plaque::index, g);
    const auto column = get(&wire::column, g);
    const boost::dummy_property_map unlabelled;
    std::vector<bo::page_box> boxes(12, {0, 0, 30, 20});
    std::vector<std::vector<bo::point<double>>> routes(num_edges(g));
    for (std::size_t v = 0; v < 12; ++v) g[v] = {boxes[v], v};
    const auto require_same = [&] {
        for (std::size_t v = 0; v < 12; ++v) {
            BOOST_TEST_REQUIRE((g[v].index == v && g[v].name == "plaque" && g[v].x == boxes[v].x &&
                                g[v].y == boxes[v].y && g[v].width == boxes[v].width));
        }
        auto e = edges(g).first;
        for (std::size_t i = 0; i < routes.size(); ++i, ++e)
            BOOST_TEST_REQUIRE((g[*e].name == "wire" && g[*e] == routes[i]));
    };

    bo::polyline_drawing(g, plaques, wires, index);
    bo::polyline_page(g, plaques, wires, plaques, unlabelled, {}, plaques, wires, unlabelled,
                      index);
    bo::polyline_drawing(t.plain, t.points.data(), t.by_edge(t.bends));
    bo::polyline_page(t.plain, t.points.data(), t.by_edge(t.bends), boxes.data(), {}, boxes.data(),
                      t.by_edge(routes));
    require_same();

    bo::layered_drawing(g, get(&plaque::layer, g), plaques, column, index);
    bo::visibility_page(g, get(&plaque::layer, g), plaques, column, plaques, unlabelled, {},
                        plaques, wires, unlabelled, index);
    bo::layered_drawing(t.plain, t.layers.data(), t.spans.data(), t.by_edge(t.columns));
    bo::visibility_page(t.plain, t.layers.data(), t.spans.data(), t.by_edge(t.columns),
                        boxes.data(), {}, boxes.data(), t.by_edge(routes));
    require_same();
}

BOOST_AUTO_TEST_CASE(rectangles) {
    twins t(triangulation(20));
    const auto weight = get(&city::weight, t.g);
    bo::rectangle_representation(t.g, weight, t.cities(), t.index());
    bo::rectangle_representation(t.plain, boost::static_property_map<double>(1), t.boxes.data());
    t.require_same();
    BOOST_TEST(bo::is_rectangle_representation(t.g, weight, t.cities(), t.index()));
    BOOST_TEST(json_of(bo::rectangle_picture(t.g, t.cities(), t.index())) ==
               json_of(bo::rectangle_picture(t.plain, t.boxes.data())));
}

BOOST_AUTO_TEST_CASE(trees) {
    std::mt19937 random(2);
    twins t(support::random_tree(40, random));
    draw_points(t, [](const auto& g, auto... maps) { bo::uniform_tree_drawing(g, maps...); });
    const std::size_t width = bo::path_decomposition(t.plain, t.spans.data());
    std::vector<vertex> path;
    BOOST_TEST(bo::path_decomposition(t.g, t.cities(), t.index()) == width);
    BOOST_TEST(bo::tree_pathwidth(t.g, t.index()) == width);
    BOOST_TEST(bo::main_path(t.g, std::back_inserter(path), t.index()) == width);
    BOOST_TEST(bo::rooted_pathwidth(t.g, t.at[7], t.layer(), t.index()) ==
               bo::rooted_pathwidth(t.plain, 7, t.layers.data()));
    t.require_same();
}

BOOST_AUTO_TEST_CASE(embeddings_and_umbrellas) {
    twins t(triangulation(30));
    support::embedding around(30);
    BOOST_TEST(bo::is_outerplanar(t.g, t.index()));
    BOOST_TEST(bo::outerplanar_embedding(t.g, t.around(), t.index()));
    bo::outerplanar_embedding(t.plain, around.data());
    BOOST_TEST(num_vertices(bo::dual_tree(t.g, t.around(), t.index())) == 28U);
    const std::size_t depth = bo::umbrella_depth(t.plain, around.data(), t.by_edge(t.columns));
    BOOST_TEST(bo::umbrella_depth(t.g, t.around(), t.column(), t.index()) == depth);
    std::vector<int> umbrellas(28);
    BOOST_TEST(bo::umbrella_system(t.g, t.around(), umbrellas.data(), t.index()) == depth);

    std::vector<support::vertex> parents(30);
    bo::good_spanning_tree(t.g, t.around(), t.parent(), t.around(), t.index());
    bo::good_spanning_tree(t.plain, around.data(), parents.data(), around.data());
    for (std::size_t v = 0; v < 30; ++v) BOOST_TEST(t.g[t.at[v]].parent == t.at[parents[v]]);
    t.require_same();

    twins ring(support::cycle(8));
    bo::outerplanar_embedding(ring.g, ring.around(), ring.index());
    bo::make_maximal_outerplanar(ring.g, ring.around(), ring.index());
    BOOST_TEST(num_edges(ring.g) == 13U);
    ring.require_same();

    twins wheel(support::wheel(6));
    std::vector<edge> found;
    bo::outerplanar_obstruction(wheel.g, std::back_inserter(found), wheel.index());
    BOOST_TEST(bo::is_outerplanar_obstruction(wheel.g, found.begin(), found.end(), wheel.index()));
    wheel.require_same();
}

BOOST_AUTO_TEST_CASE(a_map_without_references_keeps_the_other_members) {
    twins t(triangulation(20));
    const copying_map cities{&t.g};
    bo::layered_drawing(t.g, t.layer(), cities, t.column(), t.index());
    bo::layered_drawing(t.plain, t.layers.data(), t.spans.data(), t.by_edge(t.columns));
    bo::polyline_drawing(t.g, cities, t.roads(), t.index());
    bo::polyline_drawing(t.plain, t.points.data(), t.by_edge(t.bends));
    bo::rectangle_representation(t.g, get(&city::weight, t.g), cities, t.index());
    bo::rectangle_representation(t.plain, boost::static_property_map<double>(1), t.boxes.data());
    t.require_same();
}

BOOST_AUTO_TEST_CASE(an_output_may_replace_the_index) {
    twins t(
        support::make_graph(6, {{0, 1}, {2, 2}, {2, 1}, {2, 0}, {3, 2}, {4, 3}, {5, 3}, {5, 5}}));
    for (const vertex v : t.at) t.g[v].layer = static_cast<int>(t.g[v].index);
    bo::layered_drawing(t.g, t.layer(), t.cities(), t.column(), t.layer());
    bo::layered_drawing(t.plain, t.layers.data(), t.spans.data(), t.by_edge(t.columns));
    t.require_same();

    twins u(triangulation(30));
    for (const vertex v : u.at) u.g[v].x = static_cast<long long>(u.g[v].index);
    bo::embedded_pathwidth_drawing(u.g, u.cities(), u.roads(), get(&city::x, u.g));
    bo::embedded_pathwidth_drawing(u.plain, u.points.data(), u.by_edge(u.bends));
    u.require_same();
}

struct is_unplaced {
    const graph* g = nullptr;
    bool operator()(vertex v) const { return (*g)[v].layer < 0; }
};

BOOST_AUTO_TEST_CASE(an_output_may_change_what_a_filter_shows) {
    twins t(triangulation(20));
    for (const vertex v : t.at) t.g[v].layer = -1;
    const boost::filtered_graph<graph, boost::keep_all, is_unplaced> unplaced(t.g, {}, {&t.g});
    bo::layered_drawing(unplaced, t.layer(), t.cities(), t.column(), t.index());
    bo::layered_drawing(t.plain, t.layers.data(), t.spans.data(), t.by_edge(t.columns));
    t.require_same();
}

BOOST_AUTO_TEST_SUITE_END()
