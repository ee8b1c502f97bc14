// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/embedded_drawing.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iostream>
#include <utility>
#include <vector>

int main() {
    namespace bo = boost_outerplanar;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                        boost::no_property, int>;

    // A triangle with a pendant edge at each corner, all three on the same side of it.
    graph g;
    std::vector<graph::edge_descriptor> side;
    for (std::size_t v = 0; v < 3; ++v) side.push_back(add_edge(v, (v + 1) % 3, g).first);
    std::vector<std::vector<graph::edge_descriptor>> clockwise(6);
    for (std::size_t v = 0; v < 3; ++v) {
        const auto pendant = add_edge(v, v + 3, g).first;
        clockwise[v] = {side[(v + 2) % 3], pendant, side[v]};
        clockwise[v + 3] = {pendant};
    }

    std::vector<int> layer(6);
    std::vector<std::pair<int, int>> span(6);
    for (const auto& face : {bo::outer_face(0, 1), bo::outer_face(1, 0)}) {
        const auto result = bo::embedded_drawing(g, clockwise.data(), face, layer.data(),
                                                 span.data(), get(boost::edge_bundle, g));
        std::cout << "the face from " << face.root << " to " << face.next
                  << " outside: " << result.height << " layers\n";
    }
}
