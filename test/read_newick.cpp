// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"
#include "support/small_stack.hpp"

#include <boost_outerplanar/io/newick_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <cstddef>
#include <string>

BOOST_FIXTURE_TEST_SUITE(read_newick, support::text_reading<boost_outerplanar::newick_reader>)

BOOST_AUTO_TEST_CASE(reads_names_lengths_and_support) {
    reads("((Ash:0.1,'Elm, ''wych''':2e-1)0.95:0.3,Oak_tree[&note [x]])root:0;",
          "root{length=0} n1{label=,support=0.95} Ash Elm, 'wych' Oak_tree{label=Oak tree} |"
          " root-n1{length=0.3} n1-Ash{length=0.1} n1-Elm, 'wych'{length=2e-1} root-Oak_tree");
    reads("[&R] (\n a b :[&rate=1] 1 ,\n 'c_d'\n) 87.5/100",
          "n0{label=,support=87.5/100} a b c_d | n0-a b{length=1} n0-c_d");
    reads("(1,2)3;", "3 1 2 | 3-1 3-2");
    reads("a;", "a |");
}

BOOST_AUTO_TEST_CASE(each_vertex_gets_a_name_of_its_own) {
    reads("(,a,a,n0);", "n0_{label=} n1{label=} a n3{label=a} n0 | n0_-n1 n0_-a n0_-n3 n0_-n0");
}

BOOST_AUTO_TEST_CASE(the_children_follow_the_parent_clockwise) {
    BOOST_TEST(support::listed_order(document("((a,b,c)p,d)r;")) == "p,d r,a,b,c p p p r |");
}

BOOST_AUTO_TEST_CASE(depth_is_not_limited_and_takes_no_stack) {
    const std::string deep = std::string(20'000, '(') + std::string(20'000, ')') + ';';
    std::size_t count = 0;
    support::on_small_stack([&] { count = num_edges(document(deep)); });
    BOOST_TEST(count == 20'000U);
}

BOOST_AUTO_TEST_CASE(errors_name_line_and_cause_and_spoil_one_tree) {
    refuses("(a,\nb;", 2, R"x("," or ")")x");
    refuses("(a,b)\n(c,d);", 2, R"(expected ";")");
    refuses("(a,b));", 1, R"(expected ";")");
    refuses("(a:x,b);", 1, "length of a branch");
    refuses("(a,\n'b);", 2, "not closed");
    refuses("(a,\n[b);", 2, "not closed");
    refuses("((a)x#H1,(x#H1,b));", 1, "extended Newick");
    refuses("#NEXUS\nbegin trees;", 1, "NEXUS");
    reads("(a)b;\n(a;\n(c)d; [end]", "b a | b-a ; !2 ; d c | d-c");
}

BOOST_AUTO_TEST_SUITE_END()
