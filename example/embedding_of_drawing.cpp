// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/embedding_of_drawing.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main() {
    namespace bo = boost_outerplanar;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

    // A triangle with vertex 3 inside.
    const std::vector<std::pair<int, int>> ends{{0, 1}, {1, 2}, {2, 0}, {0, 3}};
    const graph g(ends.begin(), ends.end(), 4);
    std::vector<bo::point<double>> at{{0, 0}, {1, 0}, {0, 1}, {0.25, 0.25}};

    std::vector<std::vector<graph::edge_descriptor>> clockwise(4);
    const auto face = bo::embedding_of_drawing(g, at.data(), clockwise.data());
    std::cout << "around vertex 0:";
    for (const auto& e : clockwise[0]) std::cout << ' ' << e;
    std::cout << "\nthe outer face goes from " << face.root << " to " << face.next << '\n';

    at[3] = {0.75, 0.75};
    try {
        bo::embedding_of_drawing(g, at.data(), clockwise.data());
    } catch (const bo::non_planar_drawing& error) {
        std::cout << error.what() << '\n';
    }
}
