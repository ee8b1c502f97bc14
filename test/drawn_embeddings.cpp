// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// embedding_of_drawing against angles and areas, and on positions that show no embedding.

#include "support/graphs.hpp"
#include "support/plane_graph.hpp"
#include "support/polyline.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/embedded_drawing.hpp>
#include <boost_outerplanar/embedding_of_drawing.hpp>

#include <boost/graph/connected_components.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <set>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(drawn_embeddings)

namespace bo = boost_outerplanar;
using support::grid_point;
using support::plane_graph;

struct drawn_graph {
    support::edge_list ends;
    std::vector<grid_point> points;
    std::vector<std::vector<grid_point>> bends;

    support::graph graph() const { return support::make_graph(points.size(), ends); }

    support::polyline drawing() const {
        support::polyline result(graph());
        result.points = points;
        std::copy(bends.begin(), bends.end(), result.bends.begin());
        return result;
    }

    bool is_planar() const { return support::is_planar_pair_by_pair(graph(), drawing()); }
};

/// The message of the error, or nothing.
std::string complaint(const drawn_graph& given) {
    const support::graph g = given.graph();
    support::polyline drawing = given.drawing();
    support::embedding lists(num_vertices(g));
    try {
        bo::embedding_of_drawing(g, drawing.point_map(), drawing.bends_map(g), lists.data());
    } catch (const bo::non_planar_drawing& error) {
        BOOST_TEST(error.vertices().size() + error.edges().size() == 2U);
        BOOST_TEST((lists == support::embedding(num_vertices(g))));
        return error.what();
    }
    return {};
}

/// Adds random edges with up to two bends on a small grid, and keeps those that cross nothing.
drawn_graph random_drawing(std::size_t n, std::size_t tries, std::mt19937& random) {
    const auto any_point = [&] {
        return grid_point{static_cast<int>(random() % 7) - 3, static_cast<int>(random() % 7) - 3};
    };
    std::set<grid_point> distinct;
    drawn_graph given;
    while (given.points.size() < n) {
        if (const grid_point p = any_point(); distinct.insert(p).second) given.points.push_back(p);
    }
    for (; tries > 0; --tries) {
        const std::size_t from = random() % n;
        given.ends.emplace_back(from, (from + 1 + random() % (n - 1)) % n);
        auto& bends = given.bends.emplace_back(random() % 3);
        std::generate(bends.begin(), bends.end(), any_point);
        const bool is_planar = given.is_planar();
        BOOST_TEST(complaint(given).empty() == is_planar);
        if (is_planar) continue;
        given.ends.pop_back();
        given.bends.pop_back();
    }
    return given;
}

BOOST_AUTO_TEST_CASE(random_drawings_are_read_and_flattened, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (std::size_t round = 0; round < 300; ++round) {
        const drawn_graph given = random_drawing(2 + round % 8, 5 + round % 40, random);
        const support::graph g = given.graph();
        BOOST_TEST_INFO_SCOPE("round " << round);
        support::polyline drawing = given.drawing();
        support::embedding lists(num_vertices(g));
        const auto faces =
            bo::embedding_of_drawing(g, drawing.point_map(), drawing.bends_map(g), lists.data());
        if (given.ends.empty()) continue;

        const plane_graph plane(g, lists);
        plane_graph::darts outer{plane.around[faces.root].front()};
        BOOST_TEST(plane.name_of(outer[0]).next == faces.next);
        for (const auto& face : faces.others) outer.push_back(plane.around[face.root].front());
        std::vector<int> component(num_vertices(g));
        const auto isolated = std::count(lists.begin(), lists.end(), support::embedding(1)[0]);
        BOOST_TEST(
            outer.size() ==
            static_cast<std::size_t>(boost::connected_components(g, component.data()) - isolated));
        BOOST_TEST(support::shows(drawing, plane, outer));

        support::visibility bars(g);
        bo::embedded_drawing(g, lists.data(), faces, bars.layer_map(), bars.span_map(),
                             bars.column_map(g));
        BOOST_TEST(support::shows(bars, plane, outer));
    }
}

BOOST_AUTO_TEST_CASE(errors_name_the_two_that_meet) {
    const std::string no = "the drawing is not planar: ";
    const std::vector<grid_point> square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
    BOOST_TEST(complaint({{}, {{1, 1}, {2, 2}, {1, 1}}, {}}) ==
               no + "vertices 0 and 2 are at the same point");
    BOOST_TEST(complaint({{{0, 1}}, {{0, 0}, {2, 2}, {1, 1}}, {}}) ==
               no + "vertex 2 lies on edge 0-1");
    BOOST_TEST(complaint({{{0, 1}}, square, {{{0, 4}}}}) == no + "vertex 3 lies on edge 0-1");
    BOOST_TEST(complaint({{{0, 1}, {0, 2}, {1, 3}}, square, {}}) ==
               no + "edges 0-2 and 1-3 cross or touch");
    BOOST_TEST(complaint({{{0, 1}, {2, 3}}, square, {{{2, 2}}, {{2, 2}}}}) ==
               no + "edges 0-1 and 2-3 cross or touch");
    BOOST_TEST(complaint({{{0, 1}}, square, {{{3, 2}, {1, 2}}}}) ==
               no + "edge 0-1 crosses or touches itself");
}

BOOST_AUTO_TEST_CASE(floating_point_is_exact) {
    // The directions to 1, 2 and 3 differ in the last digit, far from where products are exact.
    const support::graph g = support::star(4);
    support::embedding lists(4);
    for (const double scale : {1.0, 0x1p-1000, 0x1p1000}) {
        const double y = 24.3 * scale;
        std::vector<bo::point<double>> at{{0.1 * scale, 0.1 * scale},
                                          {y, std::nextafter(y, 0.0)},
                                          {y, std::nextafter(y, 2 * y)},
                                          {12.7 * scale, 12.7 * scale}};
        const auto face = bo::embedding_of_drawing(g, at.data(), lists.data());
        BOOST_TEST((plane_graph(g, lists).around[0] == plane_graph::darts{0, 4, 2}));
        BOOST_TEST((face.root == 0 && face.next == 1 && face.others.empty()));
        at[1].y = y;
        BOOST_CHECK_THROW(bo::embedding_of_drawing(g, at.data(), lists.data()),
                          bo::non_planar_drawing);
        at[1].y = std::numeric_limits<double>::quiet_NaN();
        BOOST_CHECK_THROW(bo::embedding_of_drawing(g, at.data(), lists.data()),
                          bo::invalid_drawing);
    }
}

BOOST_AUTO_TEST_CASE(a_graph_without_edges_has_no_face_to_name) {
    for (const support::graph& g : {support::graph(), support::make_graph(2, {{1, 1}})}) {
        std::vector<grid_point> at{{0, 0}, {1, 0}};
        support::embedding lists(2);
        const bo::outer_face<support::vertex>& face =
            bo::embedding_of_drawing(g, at.data(), lists.data(), get(boost::vertex_index, g));
        BOOST_TEST(face.root == support::graph::null_vertex());
        BOOST_TEST(lists[1].size() == 2 * num_edges(g));
        support::visibility bars(g);
        const bo::drawing_result result = bo::embedded_drawing(
            g, lists.data(), face, bars.layer_map(), bars.span_map(), bars.column_map(g));
        BOOST_TEST(result.width == num_vertices(g));
    }
}

BOOST_AUTO_TEST_SUITE_END()
