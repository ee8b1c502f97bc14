// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/embedding_of_drawing.hpp>
#include <boost_outerplanar/keep_embedding.hpp>
#include <boost_outerplanar/straight_line_drawing.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main() {
    namespace bo = boost_outerplanar;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

    // Caffeine: a ring of six, a ring of five, and five atoms that hang from them.
    const std::vector<std::pair<int, int>> bonds{{0, 1}, {1, 2},  {2, 3},  {3, 4},  {4, 5},
                                                 {5, 0}, {4, 6},  {6, 7},  {7, 8},  {8, 3},
                                                 {1, 9}, {5, 10}, {0, 11}, {2, 12}, {6, 13}};
    const graph g(bonds.begin(), bonds.end(), 14);
    const std::vector<bo::point<double>> formula{
        {-1.7, -0.5}, {-1.7, 0.5}, {-0.9, 1}, {0, 0.5},   {0, -0.5},  {-0.9, -1}, {1, -0.8},
        {1.5, 0},     {1, 0.8},    {-2.6, 1}, {-0.9, -2}, {-2.6, -1}, {-0.9, 2},  {1.3, -1.8}};

    std::vector<std::vector<graph::edge_descriptor>> clockwise(14);
    const auto outside = bo::embedding_of_drawing(g, formula.data(), clockwise.data());

    std::vector<bo::point<>> at(14);
    const auto kept = bo::keep_embedding(clockwise.data(), outside);
    std::cout << "kept: " << bo::straight_line_drawing(g, kept, at.data()).height << " layers\n";
    std::cout << "free: " << bo::straight_line_drawing(g, at.data()).height << " layers\n";
}
