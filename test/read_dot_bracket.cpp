// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/dot_bracket_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <sstream>
#include <string>

BOOST_FIXTURE_TEST_SUITE(read_dot_bracket,
                         support::text_reading<boost_outerplanar::dot_bracket_reader>)

/// Each graph as its title, its bases, its base pairs, and the breaks in its backbone.
std::string molecules(const std::string& text) {
    std::istringstream in(text);
    std::string all;
    for (boost_outerplanar::dot_bracket_reader reader(in); !reader.done();) {
        const auto g = reader.next();
        all += (all.empty() ? "" : " ; ") + g[boost::graph_bundle].name + ':';
        for (std::size_t v = 0; v < num_vertices(g); ++v)
            all += (v > 0 && !edge(v - 1, v, g).second ? "&" : "") + g[v].label();
        for (const auto e : boost::make_iterator_range(edges(g))) {
            if (!g[e].attributes.empty())
                all += ' ' + g[source(e, g)].name + '-' + g[target(e, g)].name;
        }
    }
    return all;
}

BOOST_AUTO_TEST_CASE(base_pairs_are_told_from_the_backbone) {
    const auto g = document(">a loop\nGAC\n(.) ( -1.20)\n");
    BOOST_TEST(support::described(g) ==
               "1{label=G} 2{label=A} 3{label=C} | 1-2 2-3 1-3{color=#c0392b,style=dashed}");
    BOOST_TEST(support::described(g[boost::graph_bundle].attributes) == "{energy=-1.20}");
    BOOST_TEST(g[boost::graph_bundle].name == "a loop");
}

BOOST_AUTO_TEST_CASE(reads_the_layouts_of_folding_programs) {
    const std::string hairpin = "h:GGAACC 1-6 2-5";
    for (const char* const text :
         {">h\nGGAACC\n((..))", "#Name: x\n> h \nGGA\nACC\n((.\n.)) (-1)",
          ">h\nGGA\n((.\n\nACC\n.))", ">h\nGGAA\nCC\n<<..\n>>", ">h\nGGAACC ((..))"})
        BOOST_TEST(molecules(text) == hairpin);
    BOOST_TEST(molecules(">h\nGGAACC\n((..)) ( -1.20)\n({..,) [ -1.50]\n(....) { -1.00 d=0.52}\n"
                         " frequency of mfe structure in ensemble 0.6\n") == hairpin);
    BOOST_TEST(molecules(">h\nGGAACC -120 100\n((..))  -1.20\n(....)  -1.00") ==
               hairpin + " ; h:GGAACC 1-6");
    BOOST_TEST(molecules("GAC\n(.)\nAA\n..\n>t\nA\n.") == ":GAC 1-3 ; :AA ; t:A");
    BOOST_TEST(molecules("(.)\n....") == ":123 1-3 ; :1234");
    BOOST_TEST(molecules("GA&AC\n(.&.)") == ":GA&AC 1-4");
    BOOST_TEST(molecules(">strand_A\nGA\n(.\n>strand_B\nAC\n.)") == "strand_A:GA&AC 1-4");
    BOOST_TEST(molecules("([{<A.)]}>a") == ":1234567891011 1-7 2-8 3-9 4-10 5-11");
}

BOOST_AUTO_TEST_CASE(the_backbone_runs_clockwise_with_pseudoknots_on_its_other_side) {
    BOOST_TEST(support::listed_order(document("(..)")) == "2,4 1,3 2,4 3,1 | 1>2");
    BOOST_TEST(support::listed_order(document("[(.])")) == "4,2 1,3,5 2,4 3,1,5 4,2 | 1>4");
    for (const char* const text :
         {".((..))..((.(..).(..)))", "((.[[.)).]]", "((.[[.)).{{.]].}}", "[.].((.AA.)).aa.<.>"})
        BOOST_TEST(support::lists_planar_order(document(text)));
}

BOOST_AUTO_TEST_CASE(errors_name_line_and_cause_and_spoil_one_record) {
    refuses(">t\nGAC\n(..", 3, R"("(" at place 1 is not closed)");
    refuses(">t\nGAC\n(.]", 3, R"("]" at place 3 closes no pair)");
    refuses(">t\nGAC\n(?)", 3, "neither a dot nor a bracket");
    refuses(">t\nGAAC\n(.)", 3, "has 4 signs, but the structure has 3");
    refuses(">t\nGAC", 1, "without a structure");
    reads(">a\nG\n(\n>b\n>c\nA\n.", "!3 ; !4 ; 1{label=A} |");
}

BOOST_AUTO_TEST_SUITE_END()
