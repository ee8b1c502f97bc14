// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/layered_drawing.hpp>

#include <boost/graph/adjacency_matrix.hpp>

#include <algorithm>
#include <iostream>
#include <map>

int main() {
    using graph = boost::adjacency_matrix<boost::undirectedS>;
    using edge = graph::edge_descriptor;
    graph g(5);
    for (graph::vertex_descriptor v = 0; v < 5; ++v) add_edge(v, (v + 1) % 5, g);

    const auto by_ends = [&g](const edge& e, const edge& f) {
        return std::minmax({source(e, g), target(e, g)}) <
               std::minmax({source(f, g), target(f, g)});
    };
    std::map<edge, int> wrong;
    std::map<edge, int, decltype(by_ends)> right(by_ends);

    const boost::dummy_property_map unwanted;
    boost_outerplanar::layered_drawing(g, unwanted, unwanted,
                                       boost::make_assoc_property_map(wrong));
    boost_outerplanar::layered_drawing(g, unwanted, unwanted,
                                       boost::make_assoc_property_map(right));
    std::cout << "columns kept of 5: " << wrong.size() << " by descriptor, " << right.size()
              << " by ends\n";
}
