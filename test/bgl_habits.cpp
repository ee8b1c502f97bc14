// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The types and the idioms that a user of the Boost Graph Library brings along.

#include "support/graphs.hpp"

#include <boost_outerplanar/outerplanar.hpp>

#include <boost/graph/graphviz.hpp>
#include <boost/graph/make_maximal_planar.hpp>
#include <boost/graph/property_maps/null_property_map.hpp>
#include <boost/graph/topology.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <random>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

template <>
struct boost_outerplanar::point_traits<std::complex<double>> {
    static double x(const std::complex<double>& p) { return p.real(); }
    static double y(const std::complex<double>& p) { return p.imag(); }
    static void assign(std::complex<double>& p, double x, double y) { p = {x, y}; }
};

BOOST_AUTO_TEST_SUITE(bgl_habits)

namespace bo = boost_outerplanar;
using support::graph;

graph triangulation() {
    std::mt19937 random(1);
    return support::shuffled(support::random_ears(25, random), random);
}

template <typename Value>
auto by_edge(std::vector<Value>& values, const graph& g) {
    return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, g));
}

/// Draws into such points, and compares them with the library's own.
template <typename Point, typename Coordinates>
std::vector<Point> check_points(Coordinates coordinates, const Point& before = {}) {
    const graph g = triangulation();
    std::vector<bo::point<double>> wanted(num_vertices(g));
    std::vector<std::vector<bo::point<double>>> wanted_bends(num_edges(g));
    bo::embedded_pathwidth_drawing(g, wanted.data(), by_edge(wanted_bends, g));
    std::vector<Point> points(num_vertices(g), before);
    std::vector<std::vector<Point>> bends(num_edges(g));
    bo::embedded_pathwidth_drawing(g, points.data(), by_edge(bends, g));
    for (std::size_t v = 0; v < points.size(); ++v) BOOST_TEST(coordinates(points[v]) == wanted[v]);
    BOOST_TEST(bo::is_planar_drawing(g, points.data(), by_edge(bends, g)));
    BOOST_TEST(bo::edge_length_ratio(g, points.data(), by_edge(bends, g)) ==
               bo::edge_length_ratio(g, wanted.data(), by_edge(wanted_bends, g)));

    bo::straight_line_drawing(g, wanted.data());
    bo::straight_line_drawing(g, points.data());
    for (std::size_t v = 0; v < points.size(); ++v) BOOST_TEST(coordinates(points[v]) == wanted[v]);
    return points;
}

BOOST_AUTO_TEST_CASE(the_points_of_topologies_are_points) {
    const auto subscripts = [](const auto& p) { return bo::point<double>{p[0], p[1]}; };
    check_points(subscripts, boost::square_topology<>().origin());
    check_points<boost::heart_topology<>::point_type>(subscripts);
    check_points<std::array<double, 2>>(subscripts);
    auto lifted = boost::cube_topology<>().origin();
    lifted[2] = -7;
    for (const auto& p : check_points(subscripts, lifted)) BOOST_TEST(p[2] == -7);
}

BOOST_AUTO_TEST_CASE(the_trait_can_be_specialised) {
    check_points<std::complex<double>>([](std::complex<double> p) {
        return bo::point<double>{p.real(), p.imag()};
    });
}

BOOST_AUTO_TEST_CASE(a_point_is_a_graphviz_position) {
    const graph g = support::path(2);
    std::vector<bo::point<>> points{{3, -4}, {0, 12}};
    boost::dynamic_properties properties;
    properties.property("node_id", get(boost::vertex_index, g));
    properties.property(
        "pos", boost::make_iterator_property_map(points.begin(), get(boost::vertex_index, g)));
    std::ostringstream out;
    boost::write_graphviz_dp(out, g, properties);
    BOOST_TEST(out.str().find("0 [pos=\"3,-4\"]") != std::string::npos, out.str());

    put("pos", properties, support::vertex{1}, std::string("-5,6"));
    BOOST_TEST((points[1] == bo::point<>{-5, 6}));
}

BOOST_AUTO_TEST_CASE(a_point_is_read_whole_or_not_at_all) {
    using tiny = bo::point<std::int8_t>;
    std::stringstream text;
    text << tiny{65, -1} << ' ' << bo::point<double>{0.5, 2};
    BOOST_TEST(text.str() == "65,-1 0.5,2");
    tiny p;
    BOOST_TEST((text >> p && p == tiny{65, -1}));
    for (const char* wrong : {"1;2", "1,", "1,300", "x,2"}) {
        std::istringstream in(wrong);
        BOOST_TEST((!(in >> p) && p == tiny{65, -1}), wrong);
    }
}

BOOST_AUTO_TEST_CASE(any_output_may_be_a_dummy) {
    const boost::dummy_property_map dummy;
    const graph g = triangulation();
    std::vector<int> layers(num_vertices(g));
    const std::size_t height = bo::layered_drawing(g, dummy, dummy, dummy).height;
    bo::layered_drawing(g, layers.data(), dummy, dummy);
    BOOST_TEST(*std::max_element(layers.begin(), layers.end()) + 1 == static_cast<int>(height));
    BOOST_TEST(bo::umbrella_drawing(g, dummy, dummy, dummy).height >= height);
    BOOST_TEST(bo::pathwidth_drawing(g, dummy, dummy, dummy).height >= height);
    BOOST_TEST(bo::minimum_height_drawing(g, bo::search_budget{0}, dummy, dummy, dummy).height ==
               height);
    BOOST_TEST(bo::embedded_pathwidth_drawing(g, dummy, dummy).height >= height);
    BOOST_TEST(bo::straight_line_drawing(g, dummy).height == height);
    BOOST_TEST(
        bo::monotone_drawing(g, dummy, get(boost::vertex_index, g), bo::record_monotone_tree(dummy))
            .inner_vertices == 0U);
    BOOST_TEST(bo::rectangle_representation(g, boost::static_property_map<int>(1), dummy).width >
               0);
    BOOST_TEST(bo::outerplanar_embedding(g, dummy));
    BOOST_TEST(bo::good_spanning_tree(g, dummy, dummy) < num_vertices(g));
    BOOST_TEST(bo::umbrella_system(g, dummy) == bo::umbrella_depth(g, dummy));

    std::vector<bo::point<>> points(num_vertices(g));
    std::vector<std::vector<bo::point<>>> bends(num_edges(g));
    bo::polyline_drawing(g, points.data(), dummy);
    bo::polyline_drawing(g, dummy, by_edge(bends, g));
    BOOST_TEST(bo::is_planar_drawing(g, points.data(), by_edge(bends, g)));

    support::embedding around(num_vertices(g));
    bo::embedding_of_drawing(g, points.data(), by_edge(bends, g), dummy);
    bo::embedding_of_drawing(g, points.data(), by_edge(bends, g), around.data());
    BOOST_TEST(bo::embedded_drawing(g, around.data(), dummy, dummy, dummy).height >= 3U);
    BOOST_TEST(bo::small_area_drawing(g, dummy).width > 0U);

    const graph tree = support::star(5);
    BOOST_TEST(bo::uniform_length_drawing(tree, dummy, dummy).ratio <= 1.01);
    BOOST_TEST(bo::uniform_tree_drawing(tree, dummy).ratio <= 1.01);
    BOOST_TEST(bo::path_decomposition(tree, dummy) == 1U);
    BOOST_TEST(bo::rooted_pathwidth(tree, 0, dummy) == 2U);
}

BOOST_AUTO_TEST_CASE(an_output_need_not_be_readable) {
    const auto points = boost::make_null_property<support::vertex, std::array<short, 2>>();
    BOOST_TEST(bo::monotone_drawing(support::path(3), points).outerplanar);
    BOOST_CHECK_THROW(bo::uniform_tree_drawing(support::star(30), 1e-9, points),
                      bo::coordinate_overflow);
}

/// Counts the triangles that the visitor is told of, and checks the centres of the fans.
struct fan_checker : bo::default_umbrella_visitor {
    const bo::dual_tree_t<graph>* tree;
    std::size_t* count;

    void handle_triangle(std::size_t /*triangle*/, const graph& /*g*/) const { ++*count; }

    void fan_triangle(std::size_t triangle, support::vertex centre, const graph& /*g*/) const {
        const auto corners = get(bo::vertex_triangle, *tree, triangle);
        BOOST_TEST(std::count(corners.begin(), corners.end(), centre) == 1);
        ++*count;
    }
};

BOOST_AUTO_TEST_CASE(umbrellas_need_no_embedding) {
    const auto g = bo::lemma_7_12_graph(2).as<graph>();
    const auto index = get(boost::vertex_index, g);
    const support::edge root = *edges(g).first;
    support::embedding around(num_vertices(g));
    bo::outerplanar_embedding(g, around.data());
    std::vector<int> wanted(num_edges(g));
    std::vector<int> depths(num_edges(g));
    bo::umbrella_depth(g, around.data(), by_edge(wanted, g));
    BOOST_TEST(bo::umbrella_depth(g, by_edge(depths, g)) == 3U);
    BOOST_TEST(depths == wanted);
    BOOST_TEST(bo::umbrella_depth(g, by_edge(depths, g), index) == 3U);
    BOOST_TEST(bo::umbrella_depth(g, root, by_edge(depths, g)) == 4U);
    BOOST_TEST(bo::umbrella_depth(g, root, by_edge(depths, g), index) == 4U);

    const auto tree = bo::dual_tree(g);
    BOOST_TEST(num_edges(bo::dual_tree(g, index)) == 44U);
    std::vector<int> umbrellas(num_vertices(tree));
    std::size_t count = 0;
    const fan_checker visitor{{}, &tree, &count};
    BOOST_TEST(bo::umbrella_system(g, umbrellas.data()) == 3U);
    BOOST_TEST(bo::umbrella_system(g, root, umbrellas.data()) == 4U);
    BOOST_TEST(bo::umbrella_system(g, umbrellas.data(), index, visitor) == 3U);
    BOOST_TEST(bo::umbrella_system(g, root, umbrellas.data(), index, visitor) == 4U);
    BOOST_TEST(count == 90U);

    BOOST_CHECK_THROW(bo::dual_tree(support::cycle(4)), bo::not_maximal_outerplanar);
    BOOST_CHECK_THROW(bo::umbrella_depth(support::wheel(4), by_edge(depths, g)),
                      bo::not_outerplanar);
}

/// The forms of `make_maximal_planar`, on a hexagon. Returns the number of edges after each.
template <typename Call>
std::vector<std::size_t> edge_counts(Call call) {
    std::vector<std::size_t> counts;
    for (int form = 0; form < 5; ++form) {
        graph g = support::cycle(6);
        support::embedding around(6);
        bo::outerplanar_embedding(g, around.data());
        const auto index = get(boost::vertex_index, g);
        const auto edge_index = get(boost::edge_index, g);
        boost::edge_index_update_visitor visitor(edge_index, 6);
        if (form == 0) call(g, around.data());
        if (form == 1) call(g, around.data(), index);
        if (form == 2) call(g, around.data(), index, edge_index);
        if (form == 3) call(g, around.data(), index, edge_index, visitor);
        if (form == 4) call(g, std::as_const(around).data(), index, edge_index, visitor);
        std::size_t number = 0;
        for (const support::edge& e : boost::make_iterator_range(edges(g))) {
            if (form >= 3) BOOST_TEST(edge_index[e] == number++);
        }
        counts.push_back(num_edges(g));
    }
    return counts;
}

BOOST_AUTO_TEST_CASE(make_maximal_planar_needs_only_a_new_name) {
    BOOST_TEST(edge_counts([](auto&&... all) { boost::make_maximal_planar(all...); }) ==
               std::vector<std::size_t>(5, 12));
    BOOST_TEST(edge_counts([](auto&&... all) { bo::make_maximal_outerplanar(all...); }) ==
               std::vector<std::size_t>(5, 9));
}

BOOST_AUTO_TEST_SUITE_END()
