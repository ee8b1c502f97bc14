// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// A picture shows, and its files give back, all that the user said of a graph.

#include "support/graphs.hpp"
#include "support/written_text.hpp"

#include <boost_outerplanar/detail/io/write/compose.hpp>
#include <boost_outerplanar/io/dress_picture.hpp>
#include <boost_outerplanar/io/escape.hpp>
#include <boost_outerplanar/io/graph_reader.hpp>
#include <boost_outerplanar/io/write_dot.hpp>
#include <boost_outerplanar/io/write_graphml.hpp>
#include <boost_outerplanar/io/write_json.hpp>
#include <boost_outerplanar/io/write_svg.hpp>
#include <boost_outerplanar/io/write_tikz.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/polyline_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(whole_graphs)

namespace bo = boost_outerplanar;
namespace output = bo::detail::io::write;
using bo::graph_document;
using support::has;
using support::text_of;
using support::writer;

graph_document read(const std::string& text) {
    std::istringstream in(text);
    return bo::graph_reader(in).next();
}

template <typename Graph, typename Value>
auto edge_map(const Graph& g, std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.data(), get(boost::edge_index, g));
}

bo::picture bare_picture(const graph_document& g, bool as_bars) {
    if (as_bars) {
        std::vector<int> layers(num_vertices(g));
        std::vector<std::pair<int, int>> spans(num_vertices(g));
        std::vector<int> columns(num_edges(g));
        bo::layered_drawing(g, layers.data(), spans.data(), edge_map(g, columns));
        return bo::visibility_picture(g, layers.data(), spans.data(), edge_map(g, columns));
    }
    std::vector<bo::point<>> points(num_vertices(g));
    std::vector<std::vector<bo::point<>>> bends(num_edges(g));
    bo::polyline_drawing(g, points.data(), edge_map(g, bends));
    return bo::polyline_picture(g, points.data(), edge_map(g, bends));
}

bo::picture picture_of(const graph_document& g, bool as_bars = false) {
    bo::picture picture = bare_picture(g, as_bars);
    bo::dress_picture(picture, g);
    return picture;
}

/// A line for each thing that the document says, with or without what only DOT or GraphML can say.
std::set<std::string> statements_of(const graph_document& g, bool with_spellings, bool with_types) {
    const bo::document_info& info = g[boost::graph_bundle];
    std::set<std::string> all{"name " + info.name, info.directed ? "directed" : "undirected",
                              std::to_string(num_edges(g))};
    const auto add = [&](const std::string& owner, const auto& item) {
        all.insert(owner);
        for (const bo::attribute& each : item.attributes) {
            const int type = with_types || (with_spellings && each.type == bo::attribute_type::html)
                                 ? static_cast<int>(each.type)
                                 : 0;
            all.insert(owner + ' ' + each.name + '=' + each.value + ' ' + std::to_string(type));
        }
        for (const bo::attribute& each : item.as_written) {
            if (each.name == "label" ? with_spellings : with_types)
                all.insert(owner + " spells " + each.value);
        }
    };
    add("graph", info);
    for (std::size_t v = 0; v < num_vertices(g); ++v) add("vertex " + g[v].name, g[v]);
    for (const auto& e : boost::make_iterator_range(edges(g))) {
        const std::string edge = std::to_string(get(boost::edge_index, g, e)) + ' ' +
                                 g[source(e, g)].name + '>' + g[target(e, g)].name;
        add(edge, g[e]);
        if (with_types && g[e].directed) all.insert(edge + " has its own direction");
    }
    return all;
}

/// Also, a second trip changes nothing more: what we add is known for ours.
void check_trip(const graph_document& g, writer write, bool with_spellings, bool with_types) {
    for (const bool as_bars : {false, true}) {
        const std::string first = text_of(write, picture_of(g, as_bars));
        const std::set<std::string> after = statements_of(read(first), with_spellings, with_types);
        for (const std::string& each : statements_of(g, with_spellings, with_types))
            BOOST_TEST(after.count(each) == 1, each << " is not in " << first);
        const std::string other_style = text_of(write, picture_of(read(first), !as_bars));
        const std::string again = text_of(write, picture_of(read(other_style), as_bars));
        BOOST_TEST(statements_of(read(again), true, true) == statements_of(read(first), true, true),
                   again << first);
    }
}

BOOST_AUTO_TEST_CASE(what_dot_says_is_given_back) {
    const graph_document g = read(R"(digraph "a graph" { label="one\ltwo"; "odd key"="a \"b\"";
        edge [weight=2]; a [shape=record, label="<p> x\ y|{\N|z}", layer=front];
        b [label=<<b>x</b> &amp; y>, note=<i>]; 7 [label="AT&T", color=red, style=filled, left=1.50];
        a:p -> b [label="\T"]; b -> a [key=k]; b -> a; b -> b [label=3]; 7 -> a [dir=both, column=x] })");
    check_trip(g, bo::write_dot, true, false);
    check_trip(g, bo::write_json, true, false);
    check_trip(g, bo::write_graphml, false, false);
    for (const writer write : {bo::write_dot, bo::write_json})
        BOOST_TEST(
            read(text_of(write, picture_of(read("strict graph { a -- b }"))))[boost::graph_bundle]
                .strict);
}

BOOST_AUTO_TEST_CASE(what_graphml_says_is_given_back) {
    const graph_document g = read(R"(<graphml>
        <key id="0" for="node" attr.name="size of it" attr.type="float"><default>1.5</default></key>
        <key id="1" for="edge" attr.name="label" attr.type="int"/>
        <key id="2" for="all" attr.name="open" attr.type="boolean"/>
        <key id="3" for="node" attr.name="name" attr.type="string"/>
        <graph id="G" edgedefault="undirected"><data key="2">true</data>
        <node id="a"><data key="3">A \N &amp;amp;</data></node><node id="b"><data key="2">false</data></node>
        <edge id="e1" source="a" target="b" directed="true"><data key="1">4</data></edge>
        <edge source="b" target="a"/><edge id="e3" source="a" target="a"/></graph></graphml>)");
    check_trip(g, bo::write_graphml, false, true);
    check_trip(g, bo::write_dot, false, false);
    check_trip(g, bo::write_json, false, false);
    BOOST_TEST(has(text_of(bo::write_svg, picture_of(g)), R"(>A \N &amp;amp;</text>)"));
    BOOST_TEST(output::compose(picture_of(g).content()).arrowheads.size() == 1);
}

BOOST_AUTO_TEST_CASE(json_keeps_the_types_of_its_values_and_stays_on_one_line) {
    const graph_document g = read(
        "{\"nodes\": [{\"id\": 1, \"a\": [1,\n \"</script>\"], \"b\": true, \"c\": \"2\", \"d\": "
        "2, \"e\": [NaN]}], \"edges\": []}");
    const std::string text = text_of(bo::write_json, picture_of(g));
    BOOST_TEST(has(text, R"("\u003c/script>"], "b": true, "c": "2", "d": 2, "e": "[NaN]"})"), text);
    BOOST_TEST(std::count(text.begin(), text.end(), '\n') == 1);
}

BOOST_AUTO_TEST_CASE(only_the_old_layout_is_replaced) {
    const graph_document g = read(
        R"(graph { bb="1,2,3,4"; layout=dot; a [pos="5,6", x=far, width=2, _draw_="c"]; a -- b [lp="7,8"] })");
    const graph_document dot = read(text_of(bo::write_dot, picture_of(g)));
    BOOST_TEST(dot[0].attributes.find("pos")->value != "5,6");
    BOOST_TEST(dot[0].attributes.find("width")->value == "2");
    BOOST_TEST(dot[0].attributes.find("_draw_") == nullptr);
    BOOST_TEST(dot[*edges(dot).first].attributes.find("lp") == nullptr);
    BOOST_TEST(dot[boost::graph_bundle].attributes.find("layout")->value == "neato");
    BOOST_TEST(
        read(text_of(bo::write_graphml, picture_of(g)))[0].attributes.find("original_x")->value ==
        "far");
}

BOOST_AUTO_TEST_CASE(an_arrowhead_ends_on_the_outline_of_its_vertex) {
    const graph_document g = read(
        "digraph { node [shape=circle]; a -> b; b -> c [dir=back]; c -> a [dir=both]; a -> a; a -> "
        "b [dir=none] }");
    const output::scene marks = output::compose(picture_of(g).content());
    const std::vector<std::size_t> at{1, 1, 2, 0, 0};
    BOOST_TEST_REQUIRE(marks.arrowheads.size() == at.size());
    for (std::size_t i = 0; i < at.size(); ++i) {
        const output::spot tip = marks.spots[marks.arrowheads[i].first];
        const output::box& circle = marks.boxes[at[i]];
        BOOST_TEST(std::abs(std::hypot(tip.x - circle.x, tip.y - circle.y) - circle.width / 2) <
                   0.01);
    }
}

BOOST_AUTO_TEST_CASE(records_show_their_fields_and_not_their_ports) {
    const graph_document g = read(R"(graph { a [shape=Mrecord, label="<p> one|{<q> t\|o|\N}"] })");
    const output::scene marks = output::compose(picture_of(g).content());
    BOOST_TEST_REQUIRE(marks.boxes.size() == 4);
    BOOST_TEST(marks.boxes[0].text + marks.boxes[1].text + marks.boxes[2].text +
                   marks.boxes[3].text ==
               "onet|oa");
    BOOST_TEST((marks.boxes[1].x < marks.boxes[2].x && marks.boxes[2].y < marks.boxes[3].y));
    BOOST_TEST(marks.lines.size() == 2);
    for (const std::string& broken : {std::string("}{|<"), std::string(100'000, '{')})
        BOOST_TEST(output::record(broken, "a", false, 10).size().width > 0);
}

BOOST_AUTO_TEST_CASE(colours_are_read_as_graphviz_spells_them) {
    for (const char* red : {"red", " Red", "#f00", "#FF0000", "#ff0000ff", "0,1,1", "1 1 1", "red1",
                            "red;0.2:blue", "/x11/red"})
        BOOST_TEST(output::parse_colour(red).value_or(1) == 0xFF0000, red);
    BOOST_TEST(output::parse_colour("light grey").value_or(1) == 0xD3D3D3);
    BOOST_TEST(output::parse_colour("gray40").value_or(1) == 0x666666);
    BOOST_TEST(output::parse_colour("#00000040").value_or(1) == 0xBF000000);
    for (const char* wrong : {"re", "red5", "gray101", "#12", "#12345g", "2 0 0", "0 0",
                              "red=FF0000 x", "=", "red\"/><script>"})
        BOOST_TEST(!output::parse_colour(wrong), wrong);
}

BOOST_AUTO_TEST_CASE(setters_give_the_look_and_wrong_values_get_a_warning) {
    const support::graph g = support::path(3);
    std::vector<bo::point<int>> points{{0, 0}, {0, 1}, {0, 2}};
    std::vector<std::string> fills{"navy", "\"><script>", ""};
    std::vector<std::string> shapes{"", "blob", "blob"};
    std::vector<std::string> styles{"dashed", "bold"};
    std::vector<double> labels{0.5, 2};
    bo::picture picture = bo::polyline_picture(g, points.data());
    picture.set_vertex_attribute(g, "fillcolor", fills.data())
        .set_vertex_attribute(g, "shape", shapes.data());
    picture.set_edge_attribute(g, "style", edge_map(g, styles))
        .set_edge_labels(g, edge_map(g, labels));
    const std::string svg =
        text_of(bo::write_svg, picture.set_directed(true).set_graph_attribute("label", "<T>"));
    for (const char* part : {R"(fill="#000080")", "stroke-dasharray", R"(stroke-width="3")",
                             ">0.5<", "arrowhead", "&lt;T&gt;"})
        BOOST_TEST(has(svg, part), part);
    BOOST_TEST(!has(svg, "script"));
    BOOST_TEST(!has(text_of(bo::write_tikz, picture), "script"));
    BOOST_TEST_REQUIRE(picture.warnings().size() == 2);
    BOOST_TEST(has(picture.warnings()[0], "shape \"blob\" of vertex 1"));
    BOOST_CHECK_THROW(picture.set_edge_labels(support::path(2), edge_map(g, labels)),
                      bo::invalid_drawing);
    BOOST_CHECK_THROW(picture.set_fact("height", "tall"), bo::invalid_drawing);

    const graph_document clustered = read("graph { subgraph cluster0 { a -- b -- c } }");
    BOOST_TEST(has(bo::dress_picture(picture, clustered).back(), "clusters"));
}

/// Positive if the first three boxes go clockwise on the screen.
double sense_of(const bo::picture& picture) {
    const std::vector<output::box> at = output::compose(picture.content()).boxes;
    return (at[1].x - at[0].x) * (at[2].y - at[0].y) - (at[1].y - at[0].y) * (at[2].x - at[0].x);
}

BOOST_AUTO_TEST_CASE(an_embedding_is_never_mirrored) {
    const support::graph g = support::make_graph(5, {{1, 0}, {2, 0}, {1, 2}, {3, 4}});
    const std::vector<support::edge> e(edges(g).first, edges(g).second);
    support::embedding around{{e[1], e[0]}, {e[2], e[0]}, {e[1], e[2]}, {e[3]}, {e[3]}};
    std::vector<bo::point<int>> points{{1, 0}, {2, 1}, {0, 1}, {5, 0}, {4, 0}};
    bo::picture to_scale = bo::point_picture(g, points.data());
    BOOST_TEST(sense_of(to_scale) < 0);
    BOOST_TEST(sense_of(to_scale.set_embedding(g, around.data())) > 0);
    BOOST_TEST(has(
        text_of(bo::write_json, to_scale),
        R"("embedding": {"clockwise": [[2, 1], [2, 0], [0, 1], [4], [3]], "outer_face": [2, 0], "outer_faces": [[2, 0], [4, 3]]})"));

    bo::picture turned =
        bo::polyline_picture(g, points.data()).set_directed(true).turn_arrows_down();
    BOOST_TEST((turned.position(0).x == "4" && turned.position(0).y == "1"));
    BOOST_TEST(sense_of(turned) > 0);
    BOOST_TEST(turned.turn_arrows_down().position(0).y == "1");

    std::vector<int> layers{0, 1, 1, 0, 0};
    std::vector<std::pair<int, int>> spans{{0, 1}, {1, 1}, {0, 0}, {3, 3}, {2, 2}};
    std::vector<int> columns{1, 0, 0, 0};
    bo::picture bars = bo::visibility_picture(g, layers.data(), spans.data(), edge_map(g, columns));
    BOOST_TEST(has(text_of(bo::write_json, bars.set_embedding(g, around.data())),
                   R"("outer_face": [0, 1])"));
    BOOST_TEST(has(text_of(bo::write_json, bars.set_directed(true).turn_arrows_down()),
                   R"({"id": 0, "layer": 1, "left": 2, "right": 3})"));
    BOOST_TEST(sense_of(bars) > 0);
}

BOOST_AUTO_TEST_CASE(a_picture_counts_the_vertices_that_cannot_be_told_apart) {
    const support::graph g(4);
    std::vector<bo::point<int>> points{{0, 0}, {1, 0}, {5000, 0}, {10000, 1}};
    BOOST_TEST(bo::point_picture(g, points.data()).crowded_vertices() == 2);
    BOOST_TEST(bo::polyline_picture(g, points.data()).crowded_vertices() == 0);
    points[1] = points[0];
    BOOST_TEST(bo::polyline_picture(g, points.data()).crowded_vertices() == 2);
    points[1].x = 2500;
    BOOST_TEST(bo::point_picture(g, points.data()).crowded_vertices() == 0);
    std::vector<bo::rectangle<>> tiles{{0, 1, 0, 1}, {1, 2, 0, 1}, {2, 3, 0, 1}, {3, 3.0001, 0, 1}};
    BOOST_TEST(bo::rectangle_picture(g, tiles.data()).crowded_vertices() == 1);
}

BOOST_AUTO_TEST_CASE(lines_of_a_program_are_escaped) {
    BOOST_TEST(bo::json_string("\"\n") == R"("\"\n")");
    BOOST_TEST(bo::json_number(0.5) + bo::json_number(std::nan("")) == "0.5null");
    BOOST_TEST(bo::printable("a\x1B") == "a\xEF\xBF\xBD");
}

BOOST_AUTO_TEST_SUITE_END()
