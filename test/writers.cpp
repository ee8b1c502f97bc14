// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// What the writers put in a file. test/scenes.cpp has what they put where on the page.

#include "support/graph_kinds.hpp"
#include "support/graphs.hpp"
#include "support/visibility.hpp"
#include "support/written_text.hpp"

#include <boost_outerplanar/io/write_dot.hpp>
#include <boost_outerplanar/io/write_graphml.hpp>
#include <boost_outerplanar/io/write_json.hpp>
#include <boost_outerplanar/io/write_svg.hpp>
#include <boost_outerplanar/io/write_tikz.hpp>
#include <boost_outerplanar/rectangle.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>
#include <boost/test/unit_test.hpp>

#include <iomanip>
#include <limits>
#include <locale>
#include <sstream>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(writers)

namespace bo = boost_outerplanar;
using support::has;
using support::text_of;
using support::writer;

const std::vector<writer> all_writers{bo::write_svg, bo::write_tikz, bo::write_json, bo::write_dot,
                                      bo::write_graphml};

bo::picture one_vertex_named(std::string name) {
    const support::graph g(1);
    bo::point<int> origin;
    return bo::point_picture(g, &origin).set_names(g, &name);
}

BOOST_AUTO_TEST_CASE(json_has_loops_and_repeats_apart_from_the_simple_graph) {
    const support::graph g = support::make_graph(3, {{1, 0}, {1, 1}, {2, 0}, {0, 1}});
    support::visibility maps(g);
    maps.layer = {0, 0, 1};
    maps.span = {{0, 1}, {2, 2}, {1, 1}};
    maps.column = {9, 9, 1, 9};
    std::vector<std::string> labels{"0", "one", ""};
    auto picture = bo::visibility_picture(g, maps.layer_map(), maps.span_map(), maps.column_map(g));
    picture.set_labels(g, labels.data()).set_title("T");
    BOOST_TEST(text_of(bo::write_json, picture) ==
               R"({"format_version": 1, "style": "visibility", "name": "T", "nodes": [)"
               R"({"id": 0, "layer": 0, "left": 0, "right": 1}, )"
               R"({"id": 1, "label": "one", "layer": 0, "left": 2, "right": 2}, )"
               R"({"id": 2, "label": "", "layer": 1, "left": 1, "right": 1}], "edges": [)"
               R"({"source": 1, "target": 0}, {"source": 2, "target": 0, "column": 1}], )"
               R"("other_edges": [{"source": 1, "target": 1, "index": 1}, )"
               R"({"source": 0, "target": 1, "index": 3}]})"
               "\n");
}

BOOST_AUTO_TEST_CASE(json_has_bends_from_source_to_target) {
    const support::graph g = support::make_graph(2, {{1, 0}});
    std::vector<bo::point<int>> points{{0, 0}, {0, 3}};
    std::vector<std::vector<bo::point<int>>> bends{{{-1, 2}, {1, 1}}};
    const auto bends_map =
        boost::make_iterator_property_map(bends.data(), get(boost::edge_index, g));
    const std::string text =
        text_of(bo::write_json, bo::polyline_picture(g, points.data(), bends_map));
    BOOST_TEST(has(text, R"("style": "polyline")"));
    BOOST_TEST(
        has(text, R"({"source": 1, "target": 0, "bends": [{"x": -1, "y": 2}, {"x": 1, "y": 1}]})"));
}

BOOST_AUTO_TEST_CASE(integers_are_written_in_full) {
    using boost::multiprecision::cpp_int;
    const support::graph g = support::path(3);
    const std::string huge = "7" + std::string(6000, '0') + "1";
    std::vector<bo::point<cpp_int>> points{{-9007199254740993, 0}, {cpp_int(huge), 1}, {0, 2}};
    for (const bo::picture& picture :
         {bo::polyline_picture(g, points.data()), bo::point_picture(g, points.data())}) {
        for (const writer write : {bo::write_json, bo::write_dot, bo::write_graphml}) {
            // DOT has long strings in pieces.
            BOOST_TEST(
                has(text_of(write, picture), write == bo::write_dot ? huge.substr(5000) : huge));
            BOOST_TEST(has(text_of(write, picture), "-9007199254740993"));
        }
        const auto page = bo::detail::io::write::compose(picture.content());
        BOOST_TEST(page.width < 2000);
        BOOST_TEST(page.boxes[1].x > page.boxes[0].x + 40);
    }
}

BOOST_AUTO_TEST_CASE(other_numbers_read_back_as_the_same_double) {
    const support::graph g(1);
    bo::rectangle<boost::rational<int>> sides{{-1, 3}, {2, 3}, 0, 1};
    const std::string text = text_of(bo::write_json, bo::rectangle_picture(g, &sides));
    BOOST_TEST(std::stod(text.substr(text.find("left") + 6)) == -1.0 / 3);
    BOOST_TEST(std::stod(text.substr(text.find("right") + 7)) == 2.0 / 3);
}

BOOST_AUTO_TEST_CASE(text_stays_text) {
    const bo::picture picture = one_vertex_named(R"(<script>"\N&%$_{})");
    BOOST_TEST(has(text_of(bo::write_svg, picture), R"(>&lt;script&gt;&quot;\N&amp;%$_{}</text>)"));
    BOOST_TEST(
        has(text_of(bo::write_graphml, picture), R"(id="&lt;script&gt;&quot;\N&amp;%$_{}")"));
    BOOST_TEST(has(text_of(bo::write_json, picture), R"("id": "\u003cscript>\"\\N&%$_{}")"));
    BOOST_TEST(has(text_of(bo::write_dot, picture), R"("<script>\"\N&%$_{}" [)"));
    BOOST_TEST(has(text_of(bo::write_dot, picture), R"(label="<script>\"\\N&amp;%$_{}")"));
    BOOST_TEST(
        has(text_of(bo::write_tikz, picture),
            R"(\textless{}script\textgreater{}\texttt{\char34}\textbackslash{}N\&\%\$\_\{\}};)"));
}

BOOST_AUTO_TEST_CASE(broken_utf8_and_control_characters_are_replaced) {
    const bo::picture picture = one_vertex_named("\xFF\x1B\xED\xA0\x80\xC3\xA9\xC3");
    for (const writer write : all_writers) {
        const std::string text = text_of(write, picture);
        BOOST_TEST(!has(text, "\xFF"));
        BOOST_TEST(!has(text, "\x1B"));
        BOOST_TEST(!has(text, "\xED"));
        BOOST_TEST(has(text, "\xC3\xA9"));
    }
}

BOOST_AUTO_TEST_CASE(names_that_a_format_spells_alike_stay_apart) {
    const support::graph g = support::path(4);
    std::vector<bo::point<int>> points{{0, 0}, {1, 0}, {2, 0}, {3, 0}};
    std::vector<std::string> names{"a\\", "a\\\\", "\x01", "\x02"};
    const bo::picture picture = bo::point_picture(g, points.data()).set_names(g, names.data());
    BOOST_TEST(has(text_of(bo::write_dot, picture), R"("a\\" -- "a\\_1")"));
    BOOST_TEST(has(text_of(bo::write_graphml, picture),
                   "source=\"\xEF\xBF\xBD\" target=\"\xEF\xBF\xBD_3\""));
}

struct comma_numbers : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\1"; }
};

BOOST_AUTO_TEST_CASE(the_state_of_the_stream_does_not_matter) {
    const support::graph g = support::path(2);
    std::vector<bo::point<double>> points{{0.5, 0}, {12345, 6789.25}};
    const bo::picture picture = bo::point_picture(g, points.data());
    for (const writer write : all_writers) {
        std::ostringstream out;
        out.imbue(std::locale(std::locale::classic(), new comma_numbers));
        out << std::hex << std::showpos << std::setw(5000);
        write(out, picture);
        BOOST_TEST(out.str() == text_of(write, picture));
    }
}

BOOST_AUTO_TEST_CASE(any_kind_of_graph_gives_the_same_picture) {
    const auto edge_count = [](const std::string& text) {
        return std::count(text.begin(), text.end(), '{') - 4;
    };
    support::for_each_graph_kind(support::cycle(3), [&](auto& kind) {
        auto points = support::vertex_map<bo::point<int>>(kind);
        auto names = support::vertex_map<int>(kind);
        for (int v = 0; v < 3; ++v) {
            points[kind.vertex[static_cast<std::size_t>(v)]] = {v, v % 2};
            names[kind.vertex[static_cast<std::size_t>(v)]] = 10 + v;
        }
        const std::string text =
            text_of(bo::write_json,
                    bo::polyline_picture(kind.g, points, kind.index).set_names(kind.g, names));
        BOOST_TEST(has(text, R"({"id": 11, "x": 1, "y": 1})"), kind.name);
        BOOST_TEST(edge_count(text) == 3, kind.name);
    });
}

BOOST_AUTO_TEST_CASE(the_empty_picture_is_a_whole_file) {
    BOOST_TEST(has(text_of(bo::write_svg, {}), "</svg>"));
    BOOST_TEST(has(text_of(bo::write_tikz, {}), "\\end{tikzpicture}"));
    BOOST_TEST(has(text_of(bo::write_json, {}), R"("nodes": [], "edges": []})"));
    BOOST_TEST(has(text_of(bo::write_dot, {}), "\n}\n"));
    BOOST_TEST(has(text_of(bo::write_graphml, {}), "</graphml>"));
}

BOOST_AUTO_TEST_CASE(wrong_maps_are_refused) {
    bo::point<double> nowhere{std::numeric_limits<double>::quiet_NaN(), 0};
    BOOST_CHECK_THROW(bo::point_picture(support::graph(1), &nowhere), bo::invalid_drawing);

    bo::picture picture = one_vertex_named("kept");
    const support::graph other(2);
    BOOST_CHECK_THROW(picture.set_names(other, get(boost::vertex_index, other)),
                      bo::invalid_drawing);
    BOOST_TEST(has(text_of(bo::write_json, picture), "kept"));
}

BOOST_AUTO_TEST_SUITE_END()
