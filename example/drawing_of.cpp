// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/io/document_drawing.hpp>
#include <boost_outerplanar/io/document_embedding.hpp>
#include <boost_outerplanar/io/dot_reader.hpp>
#include <boost_outerplanar/io/newick_reader.hpp>

#include <iostream>
#include <sstream>

int main() {
    namespace bo = boost_outerplanar;

    // In DOT, y grows upwards.
    std::istringstream dot(R"(graph { low [pos="0,0"]; high [pos="1.5,2"]; low -- high })");
    const bo::graph_document g = bo::dot_reader(dot).only();
    const bo::document_drawing drawing = bo::drawing_of(g);
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        std::cout << g[v].name << " at " << drawing.points[v] << '\n';

    std::istringstream newick("((ash,elm)wood,heath)land;");
    const bo::graph_document tree = bo::newick_reader(newick).only();
    const bo::document_embedding listed = bo::embedding_of(tree);
    std::cout << "round " << tree[1].name << ':';
    for (const auto e : listed.order[1])
        std::cout << ' ' << tree[source(e, tree)].name << '-' << tree[target(e, tree)].name;
    std::cout << '\n';
}
