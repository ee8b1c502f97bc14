// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/io/json_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <string>

BOOST_FIXTURE_TEST_SUITE(read_json, support::text_reading<boost_outerplanar::json_reader>)

using support::repeated;

/// With ' for ", to spare the escapes.
std::string json(std::string text) {
    for (char& c : text) c = c == '\'' ? '"' : c;
    return text;
}

/// The nodes are on line 2 and the edges on line 3.
std::string file(const std::string& nodes, const std::string& edges = "",
                 const std::string& more = "") {
    return json("{" + more + "\n 'nodes': [" + nodes + "],\n 'edges': [" + edges + "]}");
}

BOOST_AUTO_TEST_CASE(reads_what_networkx_and_d3_write) {
    const auto g = document(
        json("{'links': [{'source': 'a', 'target': 2, 'weight': 0.5}], 'directed': true, "
             "'multigraph': false,"
             " 'graph': {'name': 'G'}, 'nodes': [{'w': [1, {'a b': null}], 'id': 'a', 'no': null},"
             " {'id': 2, 'ok': true, 'x': NaN}, {'id': [0, 1]}, {'id': '3'}]}"));
    BOOST_TEST(support::described(g) ==
               json("a{w=[1,{'a b':null}]} 2{ok=true,x=NaN} [0,1] 3 | a-2{weight=0.5}"));
    BOOST_TEST((!g[0].name_is_number && g[1].name_is_number && !g[2].name_is_number &&
                !g[3].name_is_number));
    BOOST_TEST((g[boost::graph_bundle].name == "G" && g[boost::graph_bundle].directed));
    reads(file("{'name': 'a'}, {'name': 'b'}", "{'source': 1, 'target': 0}"),
          "0{name=a} 1{name=b} | 1-0");
    reads(file("'a', 1.0", "{'source': 'a', 'target': '1'}"), "a 1 | a-1");
}

BOOST_AUTO_TEST_CASE(reads_the_positions_bends_and_limits_of_the_contest) {
    const auto g =
        document(file("{'id': 0, 'x': 1, 'y': 2}, {'id': 1}",
                      "{'source': 1, 'target': 0, 'bends': [{'x': 3, 'y': 4}, {'y': 6, 'x': 5}]}",
                      "'width': 1e3, 'bends': 0,"));
    BOOST_TEST(support::described(g) == "0@1,2 1 | 1-0@3,4@5,6");
    const auto& limits = g[boost::graph_bundle].limits;
    BOOST_TEST((limits.width == 1000U && !limits.height && limits.bends == 0U));
}

BOOST_AUTO_TEST_CASE(a_key_of_another_meaning_is_an_attribute) {
    const auto g = document(
        file("0", "{'source': 0, 'target': 0, 'bends': [{'x': 1}, 2]}",
             "'width': 600.5, 'height': '100%', 'bends': -1, 'links': 1, 'a': 1, 'a': 2,"));
    const auto& info = g[boost::graph_bundle];
    BOOST_TEST((!info.limits.width && !info.limits.height && !info.limits.bends));
    BOOST_TEST(support::described(info.attributes) ==
               "{a=2,bends=-1,height=100%,links=1,width=600.5}");
    BOOST_TEST(support::described(g) == json("0 | 0-0{bends=[{'x':1},2]}"));
    reads(file("0", "{'source': 0, 'target': 0, 'bends': [[1, 2.5]]}"), "0 | 0-0@1,2.5");
}

BOOST_AUTO_TEST_CASE(nodes_may_have_keys) {
    reads(file("{'key': '1'}, {'key': '0', 'attributes': {'w': 1}}, {'key': '2'}",
               "{'source': '0', 'target': '2'}"),
          "1 0{w=1} 2 | 0-2");
    reads(file("{'key': 'k'}, {'key': 'k'}", "{'source': 0, 'target': 1}"),
          "0{key=k} 1{key=k} | 0-1");
    BOOST_TEST(
        document(file("", "", "'options': {'type': 'directed'},"))[boost::graph_bundle].directed);
}

BOOST_AUTO_TEST_CASE(ends_may_be_places_names_or_whole_nodes) {
    const auto link = [](const std::string& source, const std::string& target) {
        return "{'source': " + source + ", 'target': " + target + '}';
    };
    reads(file("'a', 'b'", link("1", "0")), "a b | b-a");
    reads(file("1, 2, 3", link("1", "2") + ',' + link("0", "1")), "1 2 3 | 2-3 1-2 ?3");
    reads(file("0, 7", link("0", "1")), "0 7 | 0-7 ?3");
    reads(file("1, 0, 2", link("0", "2")), "1 0 2 | 0-2");
    reads(file("'1', '0', '2'", link("0", "2")), "1 0 2 | 0-2 ?3");
    reads(file("'a', 'b'", link("{'index': 0, 'id': 'b'}", "{'id': 'a', 'x': 1}")), "a b | b-a");
    const std::string named = "{'name': '1'}, {'name': '0'}, {'name': 'c'}";
    const std::string nodes = "0{name=1} 1{name=0} 2{name=c} | ";
    reads(file(named, link("'0'", "'c'")), nodes + "1-2");
    reads(file(named, link("0", "2")), nodes + "0-2");
    reads(file(named, link("{'name': '1', 'index': 0}", "{'index': 2}")), nodes + "0-2");
    refuses(file("'a', 'b'", link("'a'", "1")), 3, R"(ends at "1")");
}

BOOST_AUTO_TEST_CASE(our_own_keys_give_the_whole_graph_back) {
    using boost_outerplanar::attribute_type;
    const std::string nodes =
        "{'id': 'a', 'label': 'shown', 'layer': 0, 'attributes': {'ok': true}}, {'id': 'b', "
        "'label': 'x', 'dot_html': {'label': '<b>x</b>'}}, 'c'";
    const std::string simple =
        "{'source': 'a', 'target': 'b', 'edge_id': 'e', 'directed': false}, {'source': 'a', "
        "'target': 'c'}";
    const std::string head =
        "'format_version': 1, 'directed': true, 'strict': true, 'graph': {'w': 1}, ";
    const std::string others =
        "'other_edges': [{'source': 'c', 'target': 'c', 'index': 0}, {'source': 'b', 'target': "
        "'a', 'index': 2}], ";
    const auto g = document(file(nodes, simple,
                                 head + others +
                                     "'embedding': {'clockwise_edges': [[3, 2, 1], [1, 2], [3]], "
                                     "'outer_face': ['c', 'a']},"));
    BOOST_TEST(support::described(g) == "a{layer=0,ok=true} b{label=x} c | c-c a-b b-a a-c");
    BOOST_TEST(support::listed_order(g) == "c,b,b a,a a,c,c | c>a");
    BOOST_TEST((g[0].attributes.find("layer")->type == attribute_type::drawing));
    BOOST_TEST((g[0].attributes.find("ok")->type == attribute_type::boolean));
    BOOST_TEST((g[1].attributes.find("label")->type == attribute_type::html));
    BOOST_TEST(support::described(g[1].as_written) == "{label=<b>x</b>}");
    BOOST_TEST(support::described(g[boost::graph_bundle].attributes) == "{w=1}");
    BOOST_TEST((g[boost::graph_bundle].strict && g[edge(0, 1, g).first].directed == false));

    const auto embedded = [&](const std::string& lists) {
        return file("'a', 'b', 'c'", simple, head + "'embedding': {'clockwise': [" + lists + "]},");
    };
    BOOST_TEST(support::listed_order(document(embedded("['c', 'b'], ['a'], ['a']"))) ==
               "c,b a a |");
    for (const char* const lists :
         {"", "['c'], ['a'], ['a']", "['c', 'b'], ['c'], ['a']", "1, 2, ['z']"})
        reads(embedded(lists), "a b c | a-b a-c ?1");
}

BOOST_AUTO_TEST_CASE(numbers_stay_exact) {
    const std::string huge = '1' + repeated("234567890", 1000);
    reads(file("{'id': " + huge + ", 'x': -" + huge + ", 'y': 0.5}"),
          huge + "@-" + huge + ",0.5 |");
    reads(file("{'id': 0, 'x': 12.50e1, 'y': -0.0}, {'id': 1, 'x': 1500e-2, 'y': 15e-1}"),
          "0@125,0 1@15,15e-1 |");
    reads(file("{'id': 0, 'x': 1e999999999999, 'y': '7'}"), "0@1e999999999999,7 |");
}

BOOST_AUTO_TEST_CASE(escapes_are_resolved) {
    reads(file(R"('\u00e9\ud83d\ude00\n\\\'\/')"), "é😀\n\\\"/ |");
    for (const char* const broken :
         {R"('\ud83d')", R"('\ude00')", R"('\u0000')", R"('\u12')", R"('\x')"})
        refuses(file(broken), 2, "is no character");
}

BOOST_AUTO_TEST_CASE(the_format_version_is_absent_or_one) {
    const auto g = document(file("0", "", "'format_version': 1, 'width': 3,"));
    BOOST_TEST(!g[boost::graph_bundle].limits.width);
    BOOST_TEST(g[boost::graph_bundle].attributes.number("width").value_or(0) == 3);
    refuses(json("{'vertices': [],\n'format_version': 2}"), 2, "format_version 2 is newer");
    refuses(file("", "", "'format_version': 10,"), 1, "format_version 10 is newer");
    for (const std::string version : {"0", "-1", "1.5", "'1'"})
        refuses(file("", "", "'format_version': " + version + ','), 1, "a positive integer");
}

// The program wrote this file, one line for each style. Never update it: it must stay readable.
BOOST_AUTO_TEST_CASE(drawings_of_version_one_stay_readable) {
    boost_outerplanar::json_reader reader("test/fixtures/drawings_version_1.jsonl");
    for (const std::string style :
         {"visibility", "polyline", "straight", "monotone", "uniform", "rectangles"}) {
        const auto g = reader.next();
        const auto* const stated = g[boost::graph_bundle].attributes.find("style");
        BOOST_TEST((stated != nullptr && stated->value == style));
        BOOST_TEST((num_vertices(g) == 4 && num_edges(g) == 5 && !edge(0, 3, g).second));
        BOOST_TEST((g[0].name == "a" && g[0].label() == "A" && g[1].name_is_number));
        BOOST_TEST(g[0].position.has_value() == (style != "visibility" && style != "rectangles"));
        BOOST_TEST(!g[boost::graph_bundle].limits.height);
    }
    BOOST_TEST(reader.done());
}

BOOST_AUTO_TEST_CASE(a_line_cut_short_anywhere_spoils_only_itself) {
    const std::string line =
        json("{'nodes': [{'id': 'a'}, 1], 'edges': [{'source': 1, 'target': 'a'}]}\n");
    for (std::size_t size = 1; size + 1 < line.size(); ++size)
        reads(std::string(line).append(line, 0, size).append("\n").append(line),
              "a 1 | 1-a ; !2 ; a 1 | 1-a");
    reads(json("junk\n{'error': 'not planar'}\n\n") + line, "!1 ; !2 ; a 1 | 1-a");
}

BOOST_AUTO_TEST_CASE(an_object_may_have_many_lines) {
    reads(file("0") + '\n' + file("1"), "0 | ; 1 |");
    reads(json("{\n'nodes': [\n{\n'id': 0\n},\n{'id': 1, 'nodes': []}\n],\n'edges': []\n}"),
          "0 1{nodes=[]} |");
    reads(file("0]}") + '\n' + file("1"), "!2 ; 1 |");
}

BOOST_AUTO_TEST_CASE(errors_name_line_and_cause) {
    refuses("[]", 1, "an object with");
    refuses("{}", 1, R"(no "nodes")");
    refuses(json("{'error': 'not planar'}"), 1, "not planar");
    refuses(json("{'nodes': [], 'adjacency': []}"), 1, R"(no "edges" or "links")");
    refuses(json("{'nodes': {}, 'edges': []}"), 1, "a list of nodes");
    refuses(file("", "", "'links': [],"), 1, "both");
    refuses(file("", "", "'edges': [],"), 3, "occurs twice");
    refuses(file("") + " x", 3, "the end of the line");
    refuses(file("0,"), 2, "a value");
    refuses(file("01"), 2, "a value");
    refuses(file("0 1"), 2, R"("," or "]")");
    refuses(file("{id: 0}"), 2, "double quotes");
    refuses(file("'a"), 2, "not closed");
    refuses(file("1, '1'"), 2, R"(two nodes have the id "1")");
    refuses(file("{'id': 0, 'id': 1}"), 2, "occurs twice");
    refuses(file("{'id': 0}, {}"), 2, "only some nodes");
    refuses(file("null"), 2, "null is no id");
    refuses(file("0", "{'source': 0}"), 3, R"(no "target")");
    refuses(file("0", "[0, 0]"), 3, "an edge with");
    refuses(file("0", "{'source': 0, 'target': 1}"), 3, R"(ends at "1")");
}

BOOST_AUTO_TEST_CASE(nesting_is_limited_and_takes_no_stack) {
    const std::string deep =
        file("0", "", "'a': " + repeated("[", 100'000) + repeated("]", 100'000) + ',');
    refuses(deep, 1, "deeper than the limit of 200");
    refuses(repeated("[", 100'000), 1, "an object with");
    options.limits.nesting = 100'001;
    std::string result;
    support::on_small_stack([&] { result = read(deep); });
    BOOST_TEST(result == "0 |");
}

BOOST_AUTO_TEST_SUITE_END()
