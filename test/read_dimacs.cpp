// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/dimacs_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <string>

BOOST_FIXTURE_TEST_SUITE(read_dimacs, support::text_reading<boost_outerplanar::dimacs_reader>)

BOOST_AUTO_TEST_CASE(vertices_are_numbered_from_one_unless_one_is_zero) {
    reads("c a path\nc\np edge 4 2\ne 1 2\n\ne 2 3\n", "1 2 3 4 | 1-2 2-3");
    reads("p edge 3 2\ne 0 1\ne 1 2", "0 1 2 | 0-1 1-2");
    reads("p col 0 0", "|");
    refuses("p edge 2 2\ne 0 1\ne 1 2", 3, "from 0 to 2");
}

BOOST_AUTO_TEST_CASE(each_problem_names_its_numbers) {
    reads("p max 2 1\nn 1 s\nn 2 t\na 1 2 5", "1{value=s} 2{value=t} | 1-2{capacity=5}");
    reads("p min 2 1\na 1 2 0 5 -1", "1 2 | 1-2{capacity=5,cost=-1,lower=0}");
    reads("p sp 2 1\na 2 1 1.5", "1 2 | 2-1{weight=1.5}");
    reads("p tw 2 1\n1 2", "1 2 | 1-2");
    BOOST_TEST(document("p sp 2 1\na 1 2 1")[boost::graph_bundle].directed);
    BOOST_TEST(!document("p edge 2 1\ne 1 2")[boost::graph_bundle].directed);
}

BOOST_AUTO_TEST_CASE(a_wrong_count_of_edges_leaves_a_warning) {
    reads("p edge 2 3\ne 1 2", "1 2 | 1-2 ?1");
    reads("p edge 2 1\ne 1 2\ne 2 1", "1 2 | 1-2 2-1");
}

BOOST_AUTO_TEST_CASE(errors_name_line_and_cause) {
    refuses("c nothing", 1, "no line such as");
    refuses("e 1 2", 1, "p edge");
    refuses("p edge two 1", 1, "p edge");
    refuses("p cnf 2 1\n1 -2 0", 1, "CNF");
    refuses("p edge 2 1\ne 1 3", 2, R"(no vertex "3")");
    refuses("p edge 2 1\ne 1", 2, "lacks a vertex");
    refuses("p edge 2 1\ne 1 b", 2, "not the number of a vertex");
    refuses("p edge 2 1\ne 1 2 3 4", 2, "the end of the line");
    refuses("p edge 2 1\np edge 2 1", 2, "begins with");
    refuses("p edge 99999999999 0", 1, "more vertices than the limit");
}

BOOST_AUTO_TEST_SUITE_END()
