// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/small_area_drawing.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <random>
#include <vector>

namespace bo = boost_outerplanar;
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

int main() {
    std::mt19937 engine(1);
    const auto g = bo::uniform_triangulation(1000, engine).as<graph>();
    std::vector<bo::point<int>> at(num_vertices(g));

    const auto result = bo::small_area_drawing(g, at.data());
    std::cout << result.width << " columns and " << result.height << " rows\n"
              << "no crossings: " << std::boolalpha << bo::is_planar_drawing(g, at.data()) << '\n';
}
