// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/io/graphml_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <iterator>
#include <string>

BOOST_FIXTURE_TEST_SUITE(read_graphml, support::text_reading<boost_outerplanar::graphml_reader>)

using support::repeated;

/// The body begins on line 2.
std::string file(const std::string& body, const std::string& keys = "") {
    return "<graphml>" + keys + "<graph>\n" + body + "</graph></graphml>";
}

BOOST_AUTO_TEST_CASE(keeps_ids_and_order_whatever_the_directions) {
    reads(file("<edge source='b' target='a' directed='true'/><node id='b'/><node id='a'><port "
               "name='p'/>"
               "</node><edge source='a' target='a' directed='false'/><desc>x</desc>"),
          "b a | b-a a-a");
    const auto g = document(
        "<g:graphml xmlns:g='x'>\n<g:graph id='G' edgedefault='directed'>"
        "<g:node id='7'/><g:data key='k'>v</g:data></g:graph></g:graphml>");
    const auto& info = g[boost::graph_bundle];
    BOOST_TEST((info.name == "G" && info.directed && info.line == 2));
    BOOST_TEST(support::described(info.attributes) == "{k=v}");
    BOOST_TEST(!g[0].name_is_number);
}

BOOST_AUTO_TEST_CASE(nested_graphs_are_flattened_and_others_come_in_turn) {
    reads(file("<node id='a'><graph><node id='b'/><edge source='b' target='c'/></graph>"
               "<data key='k'>1</data></node><node id='c'/>"),
          "a{k=1} b c | b-c");
    reads(
        "<graphml><graph/>\n<graph><edge source='a' target='a'/></graph><graph><node "
        "id='a'/></graph></graphml>",
        "| ; !2 ; a |");
}

BOOST_AUTO_TEST_CASE(keys_give_names_types_and_defaults) {
    const std::string keys =
        "<key id='w' attr.name='weight' attr.type='double'><default>1</default></key>"
        "<key id='s' for='node' attr.name='label' attr.type='string'/>"
        "<key id='e' for='edge' attr.name='kind' attr.type='odd'><default>k</default></key>";
    const auto g =
        document(file("<node id='a'><data key='w'> 2.5 </data><data key='s'>7</data></node>"
                      "<node id='b'/><edge source='a' target='b'><data key='w'>n/a</data></edge>",
                      keys));
    BOOST_TEST(support::described(g) ==
               "a{label=7,weight=2.5} b{weight=1} | a-b{kind=k,weight=n/a}");
    BOOST_TEST(g[0].attributes.find("weight")->is_number);
    BOOST_TEST(!g[0].attributes.find("label")->is_number);
    BOOST_TEST(g[0].attributes.number("weight").value_or(0) == 2.5);
}

BOOST_AUTO_TEST_CASE(an_id_may_be_declared_for_nodes_and_again_for_edges) {
    const auto g = document(
        file("<node id='a'><data key='w'>2</data></node><node id='b'/><edge source='a' target='b'/>"
             "<edge id='e' source='b' target='a'><data key='w'>3</data></edge>",
             "<key id='w' for='node' attr.type='double'><default>5</default></key>"
             "<key id='w' for='edge' attr.type='string'><default>x</default></key>"));
    BOOST_TEST(support::described(g) == "a{w=2} b{w=5} | a-b{w=x} b-a{w=3}");
    BOOST_TEST(g[0].attributes.find("w")->is_number);
    BOOST_TEST(!g[*std::next(edges(g).first)].attributes.find("w")->is_number);
}

BOOST_AUTO_TEST_CASE(text_survives) {
    const auto label = [&](const std::string& content) {
        return std::string(
            document(file("<node id='a'><data key='label'>" + content + "</data></node>"))[0]
                .label());
    };
    BOOST_TEST(label(" two  spaces\nand a line ") == " two  spaces\nand a line ");
    BOOST_TEST(label("\n    indented\n  ") == "indented");
    BOOST_TEST(label("&lt;&#233;&#x1F600;<!-- no --><![CDATA[<&amp;>]]>") == "<é😀<&amp;>");
    BOOST_TEST(label("<y:Shape><y:NodeLabel> "
                     "</y:NodeLabel><y:NodeLabel>yEd<y:Model/>\n</y:NodeLabel></y:Shape>") ==
               "yEd");
    reads(file("<node id='a&amp;\n&#10;>'/>"), "a& \n> |");
}

BOOST_AUTO_TEST_CASE(data_find_their_owners_and_keys_in_any_order) {
    reads(
        "<graphml><graph><node id='a'><data key='j'>0</data><graph><node id='b'><data "
        "key='k'>1</data>"
        "</node></graph><data key='k'>2&amp;<!---->3</data></node></graph>"
        "<key id='k' attr.name='late'/></graphml>",
        "a{j=0,late=2&3} b{late=1} |");
}

BOOST_AUTO_TEST_CASE(keeps_what_a_writer_needs) {
    const auto g =
        document(file("<node id='a'><data key='k'>1</data><graph/></node>"
                      "<edge id='e' source='a' target='a' directed='true'/><edge source='a' "
                      "target='a' directed='false'/>",
                      "<key id='k' attr.type='long'/>"));
    BOOST_TEST((g[0].attributes.find("k")->type == boost_outerplanar::attribute_type::int64));
    BOOST_TEST(g[boost::graph_bundle].has_clusters);
    const auto first = edges(g).first;
    BOOST_TEST(support::described(g[*first].as_written) == "{id=e}");
    BOOST_TEST((g[*first].directed == true && !g[*std::next(first)].directed));
}

BOOST_AUTO_TEST_CASE(reads_the_labels_and_geometry_of_yed) {
    const auto node = [](const std::string& name, const std::string& markup) {
        return "<node id='" + name + "'><data key='d'>" + markup + "</data></node>";
    };
    const auto edge = [](const std::string& markup) {
        return "<edge source='a' target='b'><data key='d'>" + markup + "</data></edge>";
    };
    reads(file(node("a",
                    "<y:ShapeNode><y:Geometry height='30.0' width='10.5' x='-5' "
                    "y='0'/><y:NodeLabel x='1' y='1'>A</y:NodeLabel></y:ShapeNode>") +
               node("b", "<y:RectD X='90' Y='90' Width='20' Height='20'/>") +
               edge("<y:PolyLineEdge><y:Path sx='0.0' sy='0.0' tx='-10' ty='0'><y:Point x='0.25' "
                    "y='100'/></y:Path><y:EdgeLabel>E</y:EdgeLabel></y:PolyLineEdge>") +
               edge("<x:List><y:Bend Location='7,8.5'/></x:List>")),
          "a{label=A}@0.25,15 b@100,100 | a-b{label=E}@0.25,100@90,100 a-b@7,8.5");
    reads(file(node("a",
                    "<x:List><y:Label><y:Label.Text><![CDATA[A<]]></y:Label.Text></"
                    "y:Label><y:Label Text='second'/></x:List>") +
               node("b", "<x:List><y:Label Text='{}{B}'><y:Label.Style/></y:Label></x:List>") +
               edge("<x:List><y:Label Text='E'/></x:List>")),
          "a{label=A<} b{label={B}} | a-b{label=E}");
}

BOOST_AUTO_TEST_CASE(nothing_outside_the_text_is_used) {
    const std::string type =
        "<!DOCTYPE graphml SYSTEM 'absent.dtd' [<!ENTITY e SYSTEM 'absent.txt'><!-- ']> -->]>";
    reads(type + file("<node id='a'/>"), "a |");
    refuses(type + file("<node id='&e;'/>"), 2, "not one of XML's own");
    refuses(type + file("&e;"), 2, "not one of XML's own");
    refuses(file("<locator xlink:href='absent.graphml'/>"), 2, "another file");
    refuses(file("<xi:include href='absent.graphml'/>"), 2, "another file");
}

BOOST_AUTO_TEST_CASE(errors_name_line_and_cause) {
    refuses("<svg/>", 1, "<graphml>");
    refuses("<gexf/>", 1, "GEXF");
    refuses("Title\n<graphml/>", 1, "a tag");
    refuses("<graphml/>", 0, "no graph");
    refuses("<graphml><graph>\n<node id='a'/>", 2, R"(ends within the element "graph")");
    refuses(file("<node id='a'>"), 2, R"(the end of the element "node")");
    refuses(file("<node/>"), 2, R"(has no "id")");
    refuses(file("<node id=a/>"), 2, "in quotes");
    refuses(file("<node id='a/>"), 2, "not closed");
    refuses(file("<node id='a' id='b'/>"), 2, "twice");
    refuses(file("<node id='&#0;'/>"), 2, "entity");
    refuses(file("<node id='a'/>\n<node id='a'/>"), 3, R"(two nodes have the id "a")");
    refuses(file("<node id='a'/>\n<edge source='a' target='b'/>"), 3, R"(ends at "b")");
    refuses(file("<edge source='a'/>"), 2, R"(has no "target")");
    refuses(file("<hyperedge/>"), 2, "hyperedges");
    refuses(file("<nodes><node id='a'/></nodes>"), 2, R"(no element "nodes")");
    refuses(file("<group><node id='a'/></group>"), 2, R"(no element "node")");
    refuses(file("") + "\n<graphml/>", 3, "nothing after");
    refuses(file("", "<key id='k' attr.name='a'/><key id='k' attr.name='b'/>"), 1,
            "two different keys");
}

BOOST_AUTO_TEST_CASE(nesting_is_limited_and_takes_no_stack) {
    const std::string deep =
        file(repeated("<graph>", 100'000) + "<node id='a'/>" + repeated("</graph>", 100'000));
    refuses(deep, 2, "deeper than the limit of 200");
    options.limits.nesting = 200'000;
    std::string result;
    support::on_small_stack([&] { result = read(deep); });
    BOOST_TEST(result == "a |");
}

BOOST_AUTO_TEST_CASE(defaults_count_once_for_each_user) {
    options.limits.bytes = 20'000;
    refuses(file("<node id='a'/>" + repeated("<edge source='a' target='a'/>", 100),
                 "<key id='k'><default>" + repeated("x", 1000) + "</default></key>"),
            1, "attributes take more");
}

BOOST_AUTO_TEST_SUITE_END()
