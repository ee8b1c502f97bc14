// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/uniform_length_drawing.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iomanip>
#include <iostream>
#include <vector>

namespace bo = boost_outerplanar;

struct route {
    std::vector<bo::point<int>> bends;
};

int main() {
    // A wheel: the hub 0, and the rim 1 to 5.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, route>
        g;
    for (std::size_t v = 1; v <= 5; ++v) {
        add_edge(0, v, g);
        add_edge(v, v % 5 + 1, g);
    }

    std::vector<bo::point<int>> at(num_vertices(g));
    const auto bends = get(&route::bends, g);
    const auto result = bo::uniform_length_drawing(g, at.data(), bends);
    std::cout << std::setprecision(2) << "ratio " << result.ratio << ", clearance "
              << result.clearance << '\n';

    bo::uniform_length_limits limits;
    limits.bends = 0;
    limits.height = 2;
    try {
        bo::uniform_length_drawing(g, limits, at.data(), bends);
    } catch (const bo::limit_exceeded& error) {
        std::cout << "in the way: " << to_string(error.limit()) << '\n';
    }
}
