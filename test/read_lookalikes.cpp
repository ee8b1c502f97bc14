// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/graph_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <initializer_list>
#include <string>
#include <utility>

BOOST_FIXTURE_TEST_SUITE(read_lookalikes, support::text_reading<boost_outerplanar::graph_reader>)

BOOST_AUTO_TEST_CASE(other_formats_are_refused_by_name) {
    const std::initializer_list<std::pair<const char*, const char*>> files{
        {"SMILES", "CCO ethanol\nc1ccccc1 benzene"},
        {"SMILES", "CC(=O)[O-].[Na+]\t1\nO\t2"},
        {"SMILES", "CCO\nCO\nC(C)(C).O"},
        {"SMILES", "C1CC1\nCCCl"},
        {"SMILES", "name,smiles\nwater,O\nmethanol,CO"},
        {"bpseq", "1 G 4\n2 A 0\n3 A 0\n4 C 1"},
        {"bpseq", "Filename: x.bpseq\nOrganism: none\n1 g 3\n2 a 0\n3 c 1"},
        {"(CT)", "3 ENERGY = 0 x\n1 G 0 2 3 1\n2 A 1 3 0 2\n3 C 2 0 1 3"},
        {"Stockholm", "# STOCKHOLM 1.0\nx GAC\ny GUC\n#=GC SS_cons <.>\n//"},
        {"TGF", "1 Ann\n2 Bob\n3 Cy\n#\n1 2\n2 3"},
        {"TGF", "1\n2 First node\n#\n1 2 an edge"},
        {"SIF", "10 pp 11\n11 pp 12\n12 pp 10"},
        {"SIF", "a\tlikes\tb\nb\tlikes\tc\td\ne"},
        {"LGL", "# a\nb 1.5\nc 2\n# b\nc 1"},
        {"LGL", "# 0\n1\n2"},
        {"METIS", "4 4\n2 4\n1 3\n2 4\n1 3"},
        {"METIS", "% a path\n4 2 1\n2 7\n1 7 3 8\n2 8\n\n"},
        {"METIS", "2 1 010\n5 2\n6 1"},
        {"adjacency list", "a: b, c\nb: c, d"},
        {"adjacency list", "0:1,2\n1:2,3"},
        {"adjacency list", "a : b c\nb : d"},
        {"adjacency list", "#networkx\n0 1 2\n1 2\n2"},
        {"adjacency list", "0 1 3\n1 0 2\n2 1 3\n3 0 2"},
        {"adjacency list", "1 -> 2, 3\n2 -> 1\n3 -> 1"},
        {"matrix", "0,1,1\n1,0,1\n1,1,0"},
        {"matrix", "0 1 0\n0 0 1\n0 0 0"},
        {"matrix", "0.0 2.5 0.0\n2.5 0.0 3.0\n0.0 3.0 0.0"},
        {"matrix", ",a,b\na,0,1\nb,1,0"},
        {"matrix", "a\tb\tc\n0\t1\t1\n1\t0\t0\n1\t0\t0"},
        {"matrix", "\"a\" \"b\"\n\"a\" 0 1\n\"b\" 1 0"},
        {"matrix", "\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 1\n\"2\" 1 0 0\n\"3\" 1 0 0"},
        {"matrix", "3\n0 1 1\n1 0 1\n1 1 0"},
        {"ASCII code", "3 bc,ca,ab"},
        {"edge_code", ">>edge_code<<\x01\x02"},
        {"NEXUS", "#NEXUS\nbegin trees;\ntree t = (a,b);\nend;"},
        {"Pajek", "*Network x\n*Vertices 2\n*Edges\n1 2"},
        {"molfile", "x\n  y\n\n  0  0  0 V2000\nM  END"},
        {"Mermaid", "graph TD\na --> b"},
        {"TLP", "(tlp \"2.3\"\n(nodes 0 1)\n)"},
    };
    for (const auto& [name, text] : files) refuses(text, 1, name);
}

BOOST_AUTO_TEST_CASE(so_are_their_extensions_unless_the_format_is_stated) {
    options.file_name = "x.SMI";
    refuses("CO\nCN", 0, "SMILES");
    options.file_name = "x.sif";
    refuses("10 pp 11", 0, "Cytoscape can export");
    options.format = boost_outerplanar::input_format::edge_list;
    reads("10 pp 11", "10 pp | 10-pp{weight=11}");
}

BOOST_AUTO_TEST_CASE(a_second_reading_leaves_a_warning) {
    reads("0 1\n1 0", "0 1 | 0-1 1-0 ?1");
    reads("CO Denver\nNC Raleigh", "CO Denver NC Raleigh | CO-Denver NC-Raleigh ?1");
    reads("0 1 2\n1 2", "0 1 2 | 0-1{weight=2} 1-2 ?1");
    reads("0 1 2\n2 3 4", "0 1 2 3 | 0-1{weight=2} 2-3{weight=4} ?1");
    reads("1 is 2\n2 is 3", "1 is 2 | 1-is{weight=2} 2-is{weight=3} ?1");
    reads("# hub\na 1\nb 2", "a 1 b 2 | a-1 b-2 ?1");
}

BOOST_AUTO_TEST_CASE(edge_lists_that_only_resemble_them_are_read_in_silence) {
    for (const char* const text :
         {"C O\nO N", "CO CN\nCN BO", "C1 C2\nC2 C3", "con son\nson nob", "0 1 5\n1 2 3\n2 0 4",
          "1 2 1\n2 3 1\n3 1 1", "0 1\n1 2", "1 2\n2 1\n2 3\n3 2", "# edges\n1 2\n2 3",
          "# 1\n1 2\n1 3\n# 2\n2 3", "#\n1 2\n#\n2 3", "1 2\n2 3\n#\n3 4", "0 1 2\n1 4 1\n2 4 2",
          "1 4 2\n2 4 3", "GO:1,a\nGO:2,a", "1 a 5\n2 b 4\n3 a 4", "p q 1\nq r 2", "c d\nd e",
          "a b\nb c\nc a"}) {
        BOOST_TEST_INFO(text);
        BOOST_TEST(read(text).find_first_of("!?") == std::string::npos);
    }
}

BOOST_AUTO_TEST_SUITE_END()
