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

BOOST_AUTO_TEST_CASE(attributes_find_their_owners_in_a_long_file) {
    std::string body;
    std::string vertices;
    std::string edges;
    for (int v = 0; v < 300; ++v) {
        const std::string name = std::to_string(v);
        const std::string other = std::to_string(v * 7 % 300);
        const std::string data = v % 3 == 0 ? "" : "<data key='w'>" + name + "</data>";
        const std::string shown = v % 3 == 0 ? "" : "{w=" + name + '}';
        body.append("<node id='").append(name).append("'>").append(data).append("</node>");
        body.append("<edge source='")
            .append(other)
            .append("' target='")
            .append(name)
            .append("'>")
            .append(data)
            .append("</edge>");
        vertices.append(name).append(shown).append(" ");
        edges.append(" ").append(other).append("-").append(name).append(shown);
    }
    reads(file(body), vertices + '|' + edges);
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
    refuses("<gexf/>", 1, "<graphml>");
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
