// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/document_drawing.hpp>
#include <boost_outerplanar/io/graph_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <initializer_list>
#include <sstream>
#include <string>

BOOST_FIXTURE_TEST_SUITE(read_drawings, support::text_reading<boost_outerplanar::graph_reader>)

/// The points, and the bends of each edge, as in "0,0 2,-1 | 1,1".
std::string drawn(const boost_outerplanar::graph_document& g) {
    std::ostringstream out;
    try {
        const auto drawing = boost_outerplanar::drawing_of(g);
        for (const auto& p : drawing.points) out << p.x << ',' << p.y << ' ';
        for (const auto& bends : drawing.bends) {
            out << '|';
            for (const auto& p : bends) out << ' ' << p.x << ',' << p.y;
        }
    } catch (const boost::bad_graph& error) {
        return error.what();
    }
    return out.str();
}

std::string data(const std::string& key, const std::string& value) {
    return "<data key='" + key + "'>" + value + "</data>";
}

std::string graphml(const std::string& first, const std::string& second,
                    const std::string& edge = "", const std::string& own = "") {
    return "<graphml><graph>" + own + "<node id='a'>" + first + "</node><node id='b'>" + second +
           "</node><edge source='a' target='b'>" + edge + "</edge></graph></graphml>";
}

std::string gml(const std::string& first, const std::string& second) {
    return "graph [ node [ id 0 " + first + " ] node [ id 1 " + second +
           " ] edge [ source 0 target 1 ] ]";
}

BOOST_AUTO_TEST_CASE(y_grows_downwards_whatever_the_format) {
    for (
        const std::string& text : std::initializer_list<std::string>{
            R"({"nodes": [{"id": 0, "x": 0, "y": 0}, {"id": 1, "x": 1.5, "y": -2}], "edges": [{"source": 0, "target": 1}]})",
            R"({"nodes": [{"pos": [0, 0]}, {"pos": [1.5, -2]}], "edges": [{"source": 0, "target": 1}]})",
            R"(graph { a [pos="0,0!"] b [pos="1.5, 2,7"] a -- b })",
            gml("graphics [ x 0 y 0 ]", "graphics [ x 1.5 y -2 ]"),
            gml("Longitude 0 Latitude 0", "Longitude 1.5 Latitude 2"),
            graphml(data("x", "0") + data("y", "0"), data("x", " 1.5") + data("y", "2e0")),
            graphml(data("d", "<y:RectD X='0' Y='0'/>"),
                    data("d", "<y:Geometry x='1' y='-3' width='1' height='2'/>"))}) {
        BOOST_TEST_INFO(text);
        BOOST_TEST(drawn(document(text)) == "0,0 1.5,-2 |");
    }
}

BOOST_AUTO_TEST_CASE(routes_become_bends) {
    const auto spline = [&](const std::string& points) {
        return drawn(document(R"(digraph { a [pos="0,0"] b [pos="8,0"] a -> b [pos=")" + points +
                              "\"] }"))
            .substr(9);
    };
    BOOST_TEST(spline("0,0 0,0 4,4 4,4 4,4 8,0 8,0") == " 4,-4");
    BOOST_TEST(spline("e,7,0 s,1,0 2,0 3,0.01 4,0 6,0") == " 1,0 2,0 6,0 7,0");
    // x = 8 t^2 (3 - 2 t) and y = -24 t (1 - t), at each eighth.
    BOOST_TEST(
        spline("0,0 0,8 8,8 8,0") ==
        " 0.34375,-2.625 1.25,-4.5 2.53125,-5.625 4,-6 5.46875,-5.625 6.75,-4.5 7.65625,-2.625");
    BOOST_TEST(drawn(document(graphml(data("x", "0") + data("y", "0"),
                                      data("x", "2") + data("y", "0"), data("route", "0,0 1,1 2,0"),
                                      data("drawing_style", "polyline")))) == "0,0 2,0 | 1,-1");
    const std::string bar = data("x", "0") + data("y", "0") + data("height", "2");
    BOOST_TEST(
        drawn(document(graphml(bar, data("x", "5") + data("y", "9"), data("route", "5,0 5,9"),
                               data("drawing_style", "visibility")))) == "0,0 5,-9 | 5,-1");
}

BOOST_AUTO_TEST_CASE(what_is_missing_is_named) {
    const auto fault = [&](const std::string& text) { return drawn(document(text)); };
    BOOST_CHECK_EQUAL(fault("a b"), R"(vertex "a" has no position)");
    BOOST_CHECK_EQUAL(fault(R"(graph { a [pos="1,2"] b [pos=3] })"),
                      R"(vertex "b" has no position: it needs two numbers as its "pos")");
    BOOST_CHECK_EQUAL(fault(graphml(data("x", "0") + data("y", "0"), data("x", "1"))),
                      R"(vertex "b" has no position: it needs the numbers "x" and "y")");
    BOOST_CHECK_EQUAL(fault(R"({"nodes": [{"x": 1e999, "y": 0}], "edges": []})"),
                      R"(vertex "0" has no position within the range of a double)");
    BOOST_CHECK_EQUAL(fault(R"(graph { a [pos="1,2"] a -- a [pos=x] })"),
                      R"(the "pos" of the edge from "a" to "a" is no list of points)");
}

BOOST_AUTO_TEST_CASE(without_an_order_of_its_own_a_file_lists_the_edges_of_each_vertex) {
    BOOST_TEST(support::listed_order(document("graph { a -- c; b -- a; a -- a; c -- b }")) ==
               "c,b,a,a a,b a,c |");
    BOOST_TEST(
        support::lists_planar_order(document("digraph { a -> b -> c -> a -> c -> b -> a -> b }")));
}

BOOST_AUTO_TEST_SUITE_END()
