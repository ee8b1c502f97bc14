// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "explain.hpp"

#include "draw.hpp"

#include <boost_outerplanar/errors.hpp>

#include <boost/graph/connected_components.hpp>

#include <algorithm>
#include <cctype>
#include <map>
#include <vector>

namespace outerplanar_draw {
namespace {

/// The middle of a long path is left out.
std::string path_text(const graph& g, const std::vector<std::size_t>& path) {
    constexpr std::size_t shown_at_each_end = 12;
    std::string text = vertex_name(g, path.front());
    for (std::size_t i = 1; i < path.size(); ++i) {
        if (i == shown_at_each_end && path.size() > 3 * shown_at_each_end) {
            text += " - (" + std::to_string(path.size() - 2 * shown_at_each_end) + " more)";
            i = path.size() - shown_at_each_end;
        }
        text += " - " + vertex_name(g, path[i]);
    }
    return text;
}

/// A subdivision is made of paths that join its corners, the vertices of degree 3 or more.
std::string obstruction_text(const graph& g, const bo::obstructed_graph& error) {
    std::map<std::size_t, std::vector<std::size_t>> neighbours;
    for (const auto& [u, v] : error.edges()) {
        neighbours[u].push_back(v);
        neighbours[v].push_back(u);
    }
    std::string text = error.what();
    const char* separator = ", made of the paths ";
    for (auto& [corner, first_steps] : neighbours) {
        if (first_steps.size() < 3) continue;
        std::sort(first_steps.begin(), first_steps.end());
        for (const std::size_t first_step : first_steps) {
            std::vector<std::size_t> path{corner, first_step};
            while (neighbours.at(path.back()).size() == 2) {
                const std::vector<std::size_t>& both = neighbours.at(path.back());
                path.push_back(both[0] == path[path.size() - 2] ? both[1] : both[0]);
            }
            if (corner < path.back()) text += std::exchange(separator, "; ") + path_text(g, path);
        }
    }
    return text;
}

std::string disconnection_text(const graph& g) {
    std::vector<std::size_t> component(num_vertices(g));
    const std::size_t count = boost::connected_components(g, component.data());
    std::size_t apart = 0;
    while (component[apart] == component[0]) ++apart;
    return "this style needs a connected graph, and this one has " + std::to_string(count) +
           " components: no path joins " + vertex_name(g, 0) + " and " + vertex_name(g, apart);
}

std::string contact_text(const graph& g, const bo::non_planar_drawing& error) {
    std::vector<std::string> names;
    for (const std::size_t v : error.vertices()) names.push_back("vertex " + vertex_name(g, v));
    for (const auto& [u, v] : error.edges()) names.push_back(edge_name(g, u, v));
    const std::string text = "the positions show no planar embedding: " + names.front();
    if (names.front() == names.back())
        return text + " crosses or touches itself or a parallel edge";
    if (error.vertices().empty()) return text + " and " + names.back() + " cross or touch";
    return text + " and " + names.back() + (error.edges().empty() ? " coincide" : " touch");
}

}  // namespace

std::string vertex_name(const graph& g, std::size_t v) {
    const std::string& name = g[v].name;
    const bool is_word =
        !name.empty() && std::all_of(name.begin(), name.end(), [](unsigned char c) {
            return c >= 0x80 || std::isalnum(c) != 0 || c == '_' || c == '.';
        });
    return is_word ? name : '"' + name + '"';
}

std::string edge_name(const graph& g, std::size_t u, std::size_t v) {
    return "the edge " + vertex_name(g, u) + " - " + vertex_name(g, v);
}

std::string explain(const boost::bad_graph& error, const graph& g) {
    if (const auto* obstructed = dynamic_cast<const bo::obstructed_graph*>(&error))
        return obstruction_text(g, *obstructed);
    if (dynamic_cast<const bo::disconnected_graph*>(&error) != nullptr)
        return disconnection_text(g);
    if (const auto* imprecise = dynamic_cast<const bo::precision_exhausted*>(&error)) {
        return "floating-point numbers are too coarse to give vertex " +
               vertex_name(g, imprecise->vertex()) + " its area and its contacts";
    }
    if (const auto* contact = dynamic_cast<const bo::non_planar_drawing*>(&error))
        return contact_text(g, *contact);
    if (dynamic_cast<const bo::non_planar_embedding*>(&error) != nullptr) {
        return "the order in which the file lists the edges round the vertices is not planar: it "
               "forces a crossing; try --embedding free";
    }
    return error.what();
}

}  // namespace outerplanar_draw
