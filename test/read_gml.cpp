// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/gml_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <string>

BOOST_FIXTURE_TEST_SUITE(read_gml, support::text_reading<boost_outerplanar::gml_reader>)

BOOST_AUTO_TEST_CASE(reads_ids_labels_and_attributes) {
    const auto g = document(
        "Creator \"igraph\"\nVersion 1\n# a comment\ngraph\n[\n directed 1 multigraph 1 name "
        "\"G\"\n"
        " edge [ source 7 target -1 weight +2. id \"e0\" ]\n"
        " node [ id 7 label \"R&amp;D &#233;\n[x]\" size NaN more [ a [ b 1 ] ] ]\n node[id -1 "
        "name \"n\"]\n]");
    BOOST_TEST(support::described(g) ==
               "7{label=R&D é\n[x],size=NaN} -1{name=n} | 7--1{id=e0,weight=2}");
    const auto& info = g[boost::graph_bundle];
    BOOST_TEST(
        (info.directed && info.name == "G" && info.line == 4 && info.attributes.size() == 1));
    BOOST_TEST((g[0].name_is_number && g[1].label() == "n"));
    reads("graph\u00A0[ node\u00A0 [\u00A0id\u00A00\u00A0] ]", "0 |");
    reads("graph [ node [ id \"a\" ] ]\ngraph [ ]", "a | ; |");
}

BOOST_AUTO_TEST_CASE(reads_the_graphics_of_yed_and_gephi) {
    reads(
        "graph [ node [ id 0 graphics [ x 1.50 y 2.0 w 30.0 fill \"#FFCC00\" ] LabelGraphics [ "
        "text \"A\" ] ]"
        " node [ id 1 label \"B\" graphics [ center [ x 5 y 6 ] ] LabelGraphics [ text \"no\" ] ]"
        " edge [ source 0 target 1 graphics [ Line [ point [ x 1.5 y 2 ] point [ x 3 y 4 ] point [ "
        "x 5.0 y 6.0 ] ] ] ] ]",
        "0{label=A}@1.5,2 1{label=B}@5,6 | 0-1@3,4");
    reads("graph [ Creator \"Gephi\" node [ id 0 graphics [ x 1 y 2 z 0 ] ] ]", "0@1,-2 |");
    BOOST_TEST(document("graph [ node [ id 0 isGroup 1 ] ]")[boost::graph_bundle].has_clusters);
}

BOOST_AUTO_TEST_CASE(errors_name_line_and_cause) {
    refuses("Creator \"x\"", 0, "no graph");
    refuses("graph [\nnode [ id 0 ]", 2, "the text ends");
    refuses("graph [\nnode [ label \"a\" ] ]", 2, R"(a node has no "id")");
    refuses("graph [ node [ id 0 ]\nnode [ id 0 ] ]", 2, "two nodes");
    refuses("graph [ node [ id 0 ]\nedge [ source 0 ] ]", 2, R"(no "target")");
    refuses("graph [ node [ id 0 ]\nedge [ source 0 target 1 ] ]", 2, R"(ends at "1")");
    refuses("graph [\nlabel \"a ]", 2, "not closed");
    refuses("graph [\nnode [ id ] ]", 2, R"(the value of "id")");
    refuses("graph [ " + support::repeated("a [ ", 300), 1, "deeper than the limit");
    reads("graph [ ]\n]\ngraph [ ]", "| ; !2");
}

BOOST_AUTO_TEST_SUITE_END()
