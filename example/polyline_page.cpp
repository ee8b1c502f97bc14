// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/polyline_drawing.hpp>
#include <boost_outerplanar/polyline_page.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <iomanip>
#include <iostream>
#include <string>
#include <vector>

namespace bo = boost_outerplanar;

// A box of your own. The call reads its size, and writes its middle.
struct widget {
    std::string name;
    double width = 0;
    double height = 0;
    double x = 0;
    double y = 0;
    bo::point<int> on_grid{};
};

struct wire {
    bo::page_box label;
    std::vector<bo::point<int>> bends{};
    std::vector<bo::point<double>> route{};
};

int main() {
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, widget, wire> g;
    const auto sensor = add_vertex({"sensor", 60, 40}, g);
    const auto filter = add_vertex({"filter", 120, 30}, g);
    const auto display = add_vertex({"display", 80, 80}, g);
    add_edge(sensor, filter, {{0, 0, 50, 15}}, g);
    add_edge(filter, display, g);
    add_edge(sensor, display, g);

    const auto points = get(&widget::on_grid, g);
    const auto bends = get(&wire::bends, g);
    bo::polyline_drawing(g, points, bends);

    const auto widgets = get(boost::vertex_bundle, g);
    const auto labels = get(&wire::label, g);
    const bo::page_size page = bo::polyline_page(g, points, bends, widgets, labels, bo::page_gaps{},
                                                 widgets, get(&wire::route, g), labels);

    std::cout << std::fixed << std::setprecision(0);
    std::cout << "a page of " << page.width << " x " << page.height << '\n';
    for (const auto v : boost::make_iterator_range(vertices(g)))
        std::cout << g[v].name << " at " << g[v].x << ',' << g[v].y << '\n';
    for (const auto e : boost::make_iterator_range(edges(g))) {
        std::cout << g[source(e, g)].name << " to " << g[target(e, g)].name << ':';
        for (const bo::point<double>& corner : g[e].route) std::cout << ' ' << corner;
        if (g[e].label.width > 0) std::cout << "; label at " << g[e].label.x << ',' << g[e].label.y;
        std::cout << '\n';
    }
}
