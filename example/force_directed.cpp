// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/straight_line_drawing.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/fruchterman_reingold.hpp>
#include <boost/graph/topology.hpp>

#include <iostream>
#include <vector>

int main() {
    namespace bo = boost_outerplanar;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    const auto g = bo::strip_graph(12).as<graph>();

    const boost::square_topology<> square(100);
    std::vector<boost::square_topology<>::point_type> points(num_vertices(g));
    const auto position =
        boost::make_iterator_property_map(points.begin(), get(boost::vertex_index, g));

    bo::straight_line_drawing(g, position);
    std::cout << std::boolalpha << "planar at the start: " << bo::is_planar_drawing(g, position)
              << '\n';

    // Short steps, so that the layout improves on its start and does not forget it.
    boost::fruchterman_reingold_force_directed_layout(
        g, position, square, boost::cooling(boost::linear_cooling<double>(500, 0.2)));
    std::cout << "planar at the end: " << bo::is_planar_drawing(g, position) << '\n';
}
