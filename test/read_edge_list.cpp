// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/edge_list_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <string>

BOOST_FIXTURE_TEST_SUITE(read_edge_list, support::text_reading<boost_outerplanar::edge_list_reader>)

const std::string path = "a b c | a-b b-c";

BOOST_AUTO_TEST_CASE(finds_the_separator) {
    for (const char* const text :
         {"a b\nb c", " a \t b\nb   c ", "a\tb\nb\tc\t", "a,b\nb, c,\n,,\n", "a;b\n\nb ; c",
          "a\tb\nb c", "a b\nb\tc", "a\t\tb\nb\tc", "sep=|\na|b\nb|c", "\"a\",\"b\"\n\"b\",c",
          "a -> b\nb -- c"})
        reads(text, path);
    reads("New York,Rome\nRome,San Remo", "New York Rome San Remo | New York-Rome Rome-San Remo");
    reads("Doe, J.\tb\nb\tc;d", "Doe, J. b c;d | Doe, J.-b b-c;d");
    reads("\"a,1\" b\nb \"c \"\"2\"\"\n\"", "a,1 b c \"2\"\n | a,1-b b-c \"2\"\n");
}

BOOST_AUTO_TEST_CASE(skips_comments) {
    reads("1 2 #a,b\n2 3 #c,d", "1 2 3 | 1-2 2-3");
    reads("big room #5,x", "big room #5 x | big room #5-x");
    reads("# one, two\n% three\na b # x, y\n  // four\nb c #five", path);
    reads("a,b\n#c,a\nb,c", path);
    reads("a,room #5\na,b # note", "a room #5 b | a-room #5 a-b ?2");
    reads("#N/A,b\na,b\nb,c", path + " ?1");
    refuses("a #tag\n#tag b", 2, "a comment or an edge");
    reads("a #tag\n\"#tag\" b", "a #tag b | a-#tag #tag-b");
}

BOOST_AUTO_TEST_CASE(names_are_text_and_may_be_numbers) {
    const auto g = document("1 -2\n01 1.5");
    BOOST_TEST(support::described(g) == "1 -2 01 1.5 | 1--2 01-1.5");
    BOOST_TEST((g[0].name_is_number && g[1].name_is_number && !g[2].name_is_number &&
                !g[3].name_is_number));
    reads("1.0 2.000e+00\n2 3", "1 2 3 | 1-2 2-3");
    reads("1.0 1.1\n1.1 1.10", "1.0 1.1 1.10 | 1.0-1.1 1.1-1.10");
}

BOOST_AUTO_TEST_CASE(the_third_column_is_a_weight) {
    const auto weighs = [&](const std::string& field, const std::string& rest) {
        reads("a;b;" + field, "a b | a-b{weight=" + rest);
    };
    weighs("-1e3", "-1e3}");
    weighs("1,5", "1.5}");
    weighs("0,125", "0.125}");
    weighs("1.234,5", "1234.5}");
    weighs("1,234.5", "1234.5}");
    weighs("1\u00A0234\u00A0567", "1234567}");
    weighs("1,500", "1,500} ?1");
    weighs("NaN", "NaN} ?1");
    reads("a b 1\nb c", "a b c | a-b{weight=1} b-c");
    reads("a -> b {'k': 1, 'weight': 2}", "a b | a-b{k=1,weight=2}");
    reads("a b 1,5\nb c 2,5", "a b c | a-b{weight=1.5} b-c{weight=2.5} ?1");
    reads("a b {}\nb c {'weight': 2, 'k': 'x, \\'y\\'', 'p': (1, 2)}",
          "a b c | a-b b-c{k=x, 'y',p=(1, 2),weight=2}");
}

BOOST_AUTO_TEST_CASE(a_known_header_names_the_columns) {
    for (const char* const text :
         {"source target\na b\nb c", "FromNodeId\tToNodeId\na\tb\nb\tc", "to,from\nb,a\nc,b",
          "node1,node2\na,b\nb,c", ",source,target\n0,a,b\n1,b,c"})
        reads(text, path);
    reads("Id;Source;Target;Weight;Kind\n7;a;b;2;x\n8;b;c",
          "a b c | a-b{Id=7,Kind=x,weight=2} b-c{Id=8}");
    reads("from,to\na,b\nfrom,to\nb,c", path + " ?3");
    reads("source,target", "|");
    reads("node1 node2\nnode3 node4", "node1 node2 node3 node4 | node1-node2 node3-node4");
    reads("source a\na target", "source a target | source-a a-target");
}

BOOST_AUTO_TEST_CASE(other_headers_and_titles_leave_a_warning) {
    reads("u v\n1 2\n2 3", "1 2 3 | 1-2 2-3 ?1");
    reads("one,other,km\na,b,1\nb,c,2", "a b c | a-b{km=1} b-c{km=2} ?1");
    reads("Roads, 2024\n\nsource,target\na,b\nb,c", path + " ?1");
    reads("My roads\nby me\nsource;target\na;b\nb;c", path + " ?1 ?2");
    reads("My roads,\na,b\nb,c", path + " ?1");
    reads("My roads\na\tb\nb\tc", path + " ?1");
    reads("Roads from here to there\na b\nb c", path + " ?1");
    reads("Roads, 2024\n1,2,5\n2,3,6", "1 2 3 | 1-2{weight=5} 2-3{weight=6} ?1");
    reads("My roads\nu v\n1 2\n2 3", "1 2 3 | 1-2 2-3 ?1 ?2");
    reads("My roads\nof last year\nu v\n1 2\n2 3", "1 2 3 | 1-2 2-3 ?1 ?2 ?3");
}

BOOST_AUTO_TEST_CASE(a_doubtful_first_row_is_an_edge_unless_the_caller_says_otherwise) {
    reads("u v\na b\nb c", "u v a b c | u-v a-b b-c ?1");
    reads("3 2\n0 1\n1 2", "3 2 0 1 | 3-2 0-1 1-2 ?1");
    reads("root 1\n1 2", "root 1 2 | root-1 1-2");
    options.header = boost_outerplanar::header_row::present;
    reads("u v\na b\nb c", path);
    reads("3 2\n0 1\n1 2", "0 1 2 | 0-1 1-2");
    options.header = boost_outerplanar::header_row::absent;
    reads("source target\n1 2", "source target 1 2 | source-target 1-2");
}

BOOST_AUTO_TEST_CASE(a_first_row_that_may_be_counts_leaves_a_warning) {
    reads("4 3\n1 2\n1 3\n1 4", "4 3 1 2 | 4-3 1-2 1-3 1-4 ?1");
    reads("3 3\n1 2\n2 3\n3 1", "3 1 2 | 3-3 1-2 2-3 3-1 ?1");
    reads("9 1\n1 2 5", "9 1 2 | 9-1 1-2{weight=5} ?1");
    reads("4 4 2\n1 2\n2 3", "4 1 2 3 | 4-4{weight=2} 1-2 2-3 ?1");
    reads("1 2\n2 3\n3 4", "1 2 3 4 | 1-2 2-3 3-4");
}

BOOST_AUTO_TEST_CASE(the_ends_are_the_columns_that_the_header_names) {
    const std::string numbered = "a b c | a-b{id=1} b-c{id=2}";
    for (const std::string ends :
         {"parent,child", "node_1,node_2", "start,end", "parent_id,child_id", "from_town,to_town"})
        reads("id," + ends + "\n1,a,b\n2,b,c", numbered);
    for (const std::string ends : {"gene1,gene2", "u,v", "boss,worker"})
        reads("id," + ends + "\n1,a,b\n2,b,c", numbered + " ?1");
    reads("id,u,v\n7,1,2\n8,2,3", "1 2 3 | 1-2{id=7} 2-3{id=8} ?1");
    reads("score,gene1,gene2\n7,1,2\n8,2,3", "1 2 3 | 1-2{score=7} 2-3{score=8} ?1");
    reads("id,age,parent\n2,9,1\n3,9,1", "2 1 3 | 2-1{age=9} 3-1{age=9} ?1");
    reads("id,other,weight\n1,2,5\n2,3,6", "1 2 3 | 1-2{weight=5} 2-3{weight=6} ?1");
    reads("p,q,start,end\na,b,1,2", "a b | a-b{end=2,start=1} ?1");
}

BOOST_AUTO_TEST_CASE(what_a_spreadsheet_adds_to_numbers_leaves_a_warning) {
    reads("id,from,to\n1,7,8\nTotal,7,8", "7 8 | 7-8{id=1} ?3");
    reads("from,to\n1,2\n2,NA\n2,3", "1 2 NA 3 | 1-2 2-NA 2-3 ?3");
}

BOOST_AUTO_TEST_CASE(row_names_as_r_writes_them_are_no_ends) {
    reads("\"from\" \"to\"\n\"1\" 10 11\n\"5\" 11 12", "10 11 12 | 10-11 11-12");
    reads("\"x\" \"y\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"", path + " ?1");
    reads("\"\",\"from\",\"to\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"", path);
    reads("from\tto\tweight\n3\ta\tb\t2", "a b | a-b{weight=2} ?1");
    reads("V1 V2\n1 10 11\n2 11 12", "10 11 12 | 10-11 11-12 ?1");
    reads("from to\n1 a b\n2 b c", path + " ?1");
    reads("from to\n0 1 5\n1 2 6", "0 1 2 | 0-1{weight=5} 1-2{weight=6}");
}

BOOST_AUTO_TEST_CASE(any_arrow_separates_two_names) {
    for (const std::string sign : {"->", "-->", "=>", "==>", "<->", "<=>", "->>", "--", "---", "→",
                                   "↔", "⇒", "⟶", "➔", "➡️"}) {
        for (const std::string gap : {"", " ", "\t", ","}) {
            const std::string arrow = std::string(gap).append(sign).append(gap);
            reads(std::string("a").append(arrow).append("b\nb").append(arrow).append("c"), path);
        }
    }
    for (const char* const text :
         {"a - b\nb – c", "b <- a\nc ← b", "a -> b -> c", "a -> b # x -> y\nb c",
          "\"a\"->\"b\"\nb->c", "from -> to\na -> b\nb -> c"})
        reads(text, path);
    reads("-1 -> -2 5\n-2--3", "-1 -2 3 | -1--2{weight=5} -2-3");
    reads("New York → Route 66\nRoute 66 → A - B",
          "New York Route 66 A - B | New York-Route 66 Route 66-A - B");
    reads("a -> b c", "a b c | a-b c");
    reads("a -> b,7\nb -> c,8", "a b c | a-b{weight=7} b-c{weight=8}");
    reads("a - b,c - d", "a - b c - d | a - b-c - d");
    reads("ls --all", "ls --all | ls---all");
    reads("from,to\na->b,c\nb->c,c", "a->b c b->c | a->b-c b->c-c");
    for (const char* const text :
         {"a -> b, c\nb -> d, e", "a -> b, c\nb -> c\nc -> a", "a -> b c\nb -> c d"})
        refuses(text, 1, "adjacency list");
}

BOOST_AUTO_TEST_CASE(what_could_be_something_else_is_refused) {
    refuses("a b\nc\nb d", 2, "lacks a vertex");
    refuses("a\na b", 1, "lacks a vertex");
    refuses("a,b\nb,c\nc d", 3, R"(separated by ",")");
    refuses("a,b,1\nb,c,1\nTotal,,2", 3, "lacks a vertex");
    refuses("a\tb\t1\nb\t\t2", 2, "lacks a vertex");
    refuses("a b 1\nb c d", 2, R"("d" where a weight belongs)");
    refuses("a,b,heavy\nb,c,1", 1, "where a weight belongs");
    refuses("0 1 1 0\n1 0 0 1", 1, "has 4 fields");
    refuses("from,to\na,b,c", 2, "the header row has 2");
    refuses("source,weight\na,1", 1, "only one end");
    refuses("(1, 2)\n(2, 3)", 1, "punctuation");
    refuses("1: 2 3\n2: 3", 1, "adjacency list");
    refuses("a,b\n\"b,c\nc,d", 2, "not closed");
    refuses("a,b\n\"b\"c,d", 2, "follows the closing quote");
    refuses("this is not a graph", 1, "has 5 fields");
    refuses("# nothing", 1, "no graph");
    refuses("%%MatrixMarket matrix\n2 2 1\n1 2", 1, "Matrix Market");
    refuses("*Vertices 2\n1 a\n2 b", 1, "Pajek");
    refuses("graph [\n node [\n ]\n]", 1, "GML");
    refuses("p edge 2 1\ne 1 2", 1, "DIMACS");
}

BOOST_AUTO_TEST_SUITE_END()
