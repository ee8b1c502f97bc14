// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/io/dot_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <string>

BOOST_FIXTURE_TEST_SUITE(read_dot, support::text_reading<boost_outerplanar::dot_reader>)

using support::repeated;

BOOST_AUTO_TEST_CASE(keeps_the_order_loops_and_parallel_edges) {
    reads("graph { z; b -- a -- b; a -- a }", "z b a | b-a a-b a-a");
    reads("graph {}", "|");
    reads("DiGraph { a, b -> c:port:ne }", "a b c | a-c{headport=port:ne} b-c{headport=port:ne}");
    reads("graph { a }\ngraph { b };\n", "a | ; b |");
}

BOOST_AUTO_TEST_CASE(reports_the_graph_itself) {
    const auto g =
        document("\n\ndigraph \"G 1\" { size=2; graph [label=\"\\G\"] {rank=same 1 \"2\" 03} }");
    const auto& info = g[boost::graph_bundle];
    BOOST_TEST(info.name == "G 1");
    BOOST_TEST(info.directed);
    BOOST_TEST(info.line == 3U);
    BOOST_TEST(support::described(info.attributes) == "{label=G 1,size=2}");
    BOOST_TEST((g[0].name_is_number && !g[1].name_is_number && !g[2].name_is_number));
}

BOOST_AUTO_TEST_CASE(knows_every_kind_of_id_and_comment) {
    reads("# 1 \"file\"\ngraph { // x\n a /* -- c */ -- Zürich -- -1.5 }",
          "a Zürich -1.5 | a-Zürich Zürich--1.5");
    reads("graph { \"a\\\"b\" \"c\" + \"d\" \"e\\\nf\" \"node\" <g> \"h\\\\\" }",
          R"(a"b cd ef node g h\\{label=h\} |)");
    reads("graph { a [x=1; y=2 z=3,][w=0] }", "a{w=0,x=1,y=2,z=3} |");
    const std::string name(200'000, 'x');
    reads("graph { /*" + name + "*/ \"" + name + "\" }", name + " |");
}

BOOST_AUTO_TEST_CASE(defaults_hold_from_their_statement_to_the_end_of_their_subgraph) {
    reads("graph { a; node [w=1]; b; a -- c; c [w=2] }", "a b{w=1} c{w=2} | a-c");
    reads("graph { { node [w=1] a { node [w=2] b } c } d }", "a{w=1} b{w=2} c{w=1} d |");
    reads("graph { subgraph s { edge [w=1] } a -- b subgraph s { b -- a } }", "a b | a-b b-a{w=1}");
    reads("graph { a -- { node [w=1] edge [w=2] b } }", "a b{w=1} | a-b");
}

BOOST_AUTO_TEST_CASE(an_edge_to_a_subgraph_reaches_all_its_members) {
    reads("graph { a -- { b -- c } }", "a b c | b-c a-b a-c");
    reads("graph { { a { b a } } -- c }", "a b c | a-c b-c");
    reads("graph { subgraph s { a } subgraph s { b } -- c }", "a b c | a-c b-c");
    reads("graph { { subgraph s { a } } subgraph s { b } -- c }", "a b c | b-c");
}

BOOST_AUTO_TEST_CASE(a_strict_graph_merges_parallel_edges) {
    reads("strict graph { a -- b [x=1]; edge [z=3]; b -- a [y=2]; a -- a }",
          "a b | a-b{x=1,y=2} a-a{z=3}");
    reads("strict digraph { a -> b -> a -> b }", "a b | a-b b-a");
}

BOOST_AUTO_TEST_CASE(labels_become_plain_text) {
    const auto label = [&](const std::string& value) {
        return std::string(document("graph G { a [label=" + value + "] }")[0].label());
    };
    BOOST_TEST(label(R"("\N")") == "a");
    BOOST_TEST(label(R"("")") == "");
    BOOST_TEST(label(R"("\N of \G\lC:\\n\l")") == "a of G\nC:\\n");
    BOOST_TEST(label(R"("&lt;&#65;&eacute;&yuml;&Omega;&alpha; R&D &no;")") == "<AéÿΩα R&D &no;");
    BOOST_TEST(label("<it's <b>x</b><BR/> &amp;y>") == "it's x\n&y");
    BOOST_TEST(label("<<table><tr><td>1</td><td>2</td></tr><tr><td>3</td></tr></table>>") ==
               "1 2\n3");
    reads(R"(digraph { a -> b [label="\E \T \H"] })", "a b | a-b{label=a->b a b}");
}

BOOST_AUTO_TEST_CASE(labels_are_those_that_graphviz_shows) {
    const auto shown = [&](const std::string& node) {
        return std::string(document("graph G { " + node + " }")[0].label());
    };
    BOOST_TEST(shown(R"("New\nYork")") == "New\nYork");
    BOOST_TEST(shown(R"(node [label="\N"] "AT&amp;T")") == "AT&T");
    BOOST_TEST(shown(R"("a&lt;b" [label="\N!"])") == "a<b!");
    BOOST_TEST(shown(R"(node [label=x] a [label="\N"])") == "a");
    BOOST_TEST(
        shown(R"(a [label="&rarr;&ndash;&le;&euro;&OElig;&thetasym;&diams;&Rho;&Sigma;&#X41;"])") ==
        "→–≤€Œϑ♦ΡΣA");
    BOOST_TEST(shown(R"(a [label="&Sigmaf; &ALPHA; &#A0;"])") == "&Sigmaf; &ALPHA; &#A0;");
    BOOST_TEST(shown(R"(a [label=<<b>\N</b> in \G\n>])") == "a in G\\n");
    BOOST_TEST(shown("a [label=<x<!-- <i>old</i> -->y>]") == "xy");
    BOOST_TEST(shown("a [label=<<b>x</b>> + <y>]") == "xy");
    BOOST_TEST(shown("0 [name=Ann]") == "Ann");
}

BOOST_AUTO_TEST_CASE(keeps_what_a_writer_needs) {
    using boost_outerplanar::attribute_type;
    const auto g =
        document(R"(strict graph { a [label="x\l", xlabel=<y>] b [label=<z>] c [label=w] })");
    BOOST_TEST((g[boost::graph_bundle].strict && !g[boost::graph_bundle].has_clusters));
    BOOST_TEST(support::described(g[0].as_written) == R"({label=x\l})");
    BOOST_TEST((g[0].attributes.find("xlabel")->type == attribute_type::html));
    BOOST_TEST((g[1].attributes.find("label")->type == attribute_type::html));
    BOOST_TEST((g[1].as_written.size() == 1 && g[2].as_written.empty()));
    for (const std::string part : {"subgraph cluster_0 { a }", "{ cluster=true a }"})
        BOOST_TEST(document("graph { " + part + " }")[boost::graph_bundle].has_clusters);
    reads("strict graph { a -- b; b:p -- a:q:n }", "a b | a-b{headport=p,tailport=q:n}");
    reads("graph { a:p -- b [tailport=q] }", "a b | a-b{tailport=q}");
}

BOOST_AUTO_TEST_CASE(edges_with_one_key_are_one_edge) {
    reads("graph { a -- b [key=1, x=1]; b -- a [key=1, y=2]; a -- b [key=2]; a -- b }",
          "a b | a-b{key=1,x=1,y=2} a-b{key=2} a-b");
    reads("digraph { a -> b [key=1]; b -> a [key=1] }", "a b | a-b{key=1} b-a{key=1}");
    reads("graph { edge [key=1]; a -- b; a -- b }", "a b | a-b a-b");
}

BOOST_AUTO_TEST_CASE(errors_name_line_and_cause) {
    refuses("My graph\ngraph {}", 1, R"(expected "graph" or "digraph", but found "My graph")");
    refuses("graph {\na -- b\n", 2, "the text ends");
    refuses("graph {\na --\n}", 3, "a node or subgraph");
    refuses("graph {\n\na -> b }", 3, "written --");
    refuses("digraph {\na -- b }", 2, "written ->");
    refuses("graph {\na [label=\"x]\n}\n", 2, "quoted string is not closed");
    refuses("graph {\n/* a\n}\n", 2, "comment is not closed");
    refuses("graph {\na [label=<x]}", 2, "HTML string is not closed");
    refuses("graph {\n2nd -- a }", 2, "put the id in quotes");
    refuses("graph {\na [x=] }", 2, "value of the attribute");
    refuses("graph {\na [weight 5] }", 2, R"(expected "=")");
    refuses("graph {\nnode -- a }", 2, R"("[")");
    refuses("graph { “a” }", 1, "typographic");
    reads("graph { a }\n}\ngraph { b }", "a | ; !2");
}

BOOST_AUTO_TEST_CASE(nesting_is_limited_and_takes_no_stack) {
    const std::string deep = "graph" + repeated("{", 100'000) + 'a' + repeated("}", 100'000);
    refuses(deep, 1, "deeper than the limit of 200");
    options.limits.nesting = 100'000;
    std::string result;
    support::on_small_stack([&] { result = read(deep); });
    BOOST_TEST(result == "a |");
}

BOOST_AUTO_TEST_CASE(a_short_file_cannot_ask_for_a_huge_graph) {
    std::string group;
    for (int v = 0; v < 6000; ++v) group += std::to_string(v) + ' ';
    refuses("graph {\n{" + group + "} -- {" + group + "} }", 2, "more edges than the limit");
    options.limits.bytes = 1'000'000;
    refuses("graph { node [a=" + repeated("x", 1000) + "]\n" + group + '}', 2,
            "attributes take more");
    refuses("graph { " + repeated("x", 2000) + " [label=\"" + repeated("\\N", 2000) + "\"] }", 1,
            "attributes take more");
}

BOOST_AUTO_TEST_CASE(a_refusal_names_what_grew_too_large) {
    options.limits.bytes = 10'000;
    const std::string group = "{a b c d e f g h i j k l}";
    refuses("graph {" + group + "--" + group + '}', 1, "the subgraphs and their edges take more");
}

BOOST_AUTO_TEST_CASE(attributes_that_are_spelt_out_are_never_too_many) {
    std::string text = "graph { node [shape=box, style=filled]";
    for (int v = 0; v < 100; ++v)
        text += ' ' + std::to_string(v) + R"( [pos="1,2", width=1, height=1])";
    options.limits.bytes = text.size() + 1;
    BOOST_TEST(num_vertices(document(text + '}')) == 100U);
}

BOOST_AUTO_TEST_SUITE_END()
