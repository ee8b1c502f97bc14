// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/embedding_of_drawing.hpp>
#include <boost_outerplanar/keep_embedding.hpp>
#include <boost_outerplanar/minimum_height_drawing.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main() {
    namespace bo = boost_outerplanar;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                        boost::no_property, int>;

    // Three triangles, each inside the one before and joined to it.
    graph g;
    std::vector<bo::point<int>> at;
    for (const int size : {3, 2, 1}) at.insert(at.end(), {{0, -size}, {size, size}, {-size, size}});
    for (std::size_t v = 0; v < 9; ++v) {
        add_edge(v, v - v % 3 + (v + 1) % 3, g);
        if (v >= 3) add_edge(v - 3, v, g);
    }
    std::vector<std::vector<graph::edge_descriptor>> clockwise(9);
    const auto outside = bo::embedding_of_drawing(g, at.data(), clockwise.data());

    std::vector<int> layer(9);
    std::vector<std::pair<int, int>> span(9);
    const auto least_height = [&](auto embedding) {
        return bo::minimum_height_drawing(g, embedding, layer.data(), span.data(),
                                          get(boost::edge_bundle, g))
            .height;
    };
    std::cout << "with its outer face: "
              << least_height(bo::keep_embedding(clockwise.data(), outside))
              << " layers\nwith any: " << least_height(bo::keep_embedding(clockwise.data()))
              << " layers\n";
}
