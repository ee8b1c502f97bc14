// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "contest.hpp"

#include "draw.hpp"
#include "explain.hpp"

#include <boost_outerplanar/detail/io/read/numerals.hpp>
#include <boost_outerplanar/edge_length_ratio.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>

namespace outerplanar_draw {
namespace {

using boost::multiprecision::cpp_int;

constexpr std::uint64_t contest_grid = 1'000'000;
constexpr std::uint64_t bends_that_suffice = 2;

/// What is wrong with a coordinate, or nothing.
std::string fault_of(const std::string& value, const char* axis,
                     std::optional<std::uint64_t> limit) {
    const auto has = [&] { return std::string(" has ") + axis + " = " + value; };
    if (!bo::detail::io::read::is_plain_integer(value))
        return has() + ", which is off the integer grid";
    if (!limit) return {};
    const auto number = bo::detail::io::read::to_unsigned(value);
    if (number && number <= limit) return {};
    return has() + ", outside the limits of 0 and " + std::to_string(*limit);
}

/// `owner()` names the vertex or bend.
template <typename Owner>
void require_on_grid(const bo::document_point& p, const bo::contest_limits& limits, Owner owner) {
    std::string fault = fault_of(p.x, "x", limits.width);
    if (fault.empty()) fault = fault_of(p.y, "y", limits.height);
    if (!fault.empty()) throw boost::bad_graph(owner() + fault);
}

/// Checks the bends of the edge from `u` to `v`.
void require_route(const graph& g, std::size_t u, std::size_t v,
                   const std::vector<bo::document_point>& bends, const bo::contest_limits& limits) {
    const auto edge = [&] { return "the edge " + vertex_name(g, u) + " - " + vertex_name(g, v); };
    if (limits.bends && bends.size() > *limits.bends) {
        throw boost::bad_graph(edge() + " has " + counted(bends.size(), "bend", "bends") +
                               ", and the limit is " + std::to_string(*limits.bends));
    }
    for (const auto& bend : bends)
        require_on_grid(bend, limits, [&] { return "a bend of " + edge(); });
}

void require_position(const graph& g, std::size_t v, const bo::document_point& position,
                      const bo::contest_limits& limits) {
    require_on_grid(position, limits, [&] { return "vertex " + vertex_name(g, v); });
}

bo::point<cpp_int> exactly(const bo::document_point& p) { return {cpp_int(p.x), cpp_int(p.y)}; }

}  // namespace

bo::contest_limits limits_for(const graph& g, const options& wanted) {
    const bo::document_info& info = g[boost::graph_bundle];
    bo::contest_limits limits = info.limits;
    const bool is_own_output = info.attributes.find("style") != nullptr;
    if (limits.width || limits.height || limits.bends || wanted.format == output_format::contest ||
        (wanted.job == task::score && !is_own_output)) {
        limits.width = limits.width.value_or(contest_grid);
        limits.height = limits.height.value_or(contest_grid);
    }
    if (wanted.max_x) limits.width = wanted.max_x;
    if (wanted.max_y) limits.height = wanted.max_y;
    if (wanted.max_bends) limits.bends = wanted.max_bends;
    return limits;
}

void enter_contest(const graph& g, const options& wanted, bo::picture& picture) {
    const bo::contest_limits limits = limits_for(g, wanted);
    auto& content = picture.content();
    const auto point_at = [&](std::size_t i) {
        return bo::document_point{content.x.text(i), content.y.text(i)};
    };
    for (std::size_t v = 0; v < num_vertices(g); ++v) require_position(g, v, point_at(v), limits);
    for (std::size_t e = 0; e < content.graph.edges.size(); ++e) {
        std::vector<bo::document_point> bends;
        for (std::size_t i = content.route_start[e]; i < content.route_start[e + 1]; ++i)
            bends.push_back(point_at(i));
        require_route(g, content.graph.edges[e].source, content.graph.edges[e].target, bends,
                      limits);
    }
    content.is_tree_edge.clear();
    content.facts = {{"width", std::to_string(*limits.width)},
                     {"height", std::to_string(*limits.height)},
                     {"bends", std::to_string(limits.bends.value_or(bends_that_suffice))}};
}

double score(const graph& g, const options& wanted) {
    const bo::contest_limits limits = limits_for(g, wanted);
    route_maps<cpp_int> routes(g);
    const auto bends = edge_map(g, routes.bends);
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        if (!g[v].position)
            throw boost::bad_graph(
                "vertex " + vertex_name(g, v) +
                " has no x and y; --score needs JSON with a point for each vertex");
        require_position(g, v, *g[v].position, limits);
        routes.points[v] = exactly(*g[v].position);
    }
    for (const auto& e : boost::make_iterator_range(edges(g))) {
        require_route(g, source(e, g), target(e, g), g[e].bends, limits);
        for (const auto& bend : g[e].bends) bends[e].push_back(exactly(bend));
    }
    if (!bo::is_planar_drawing(g, routes.points.data(), bends))
        throw boost::bad_graph(
            "the drawing is not planar: edges cross or touch, or points coincide");
    return bo::edge_length_ratio(g, routes.points.data(), bends);
}

}  // namespace outerplanar_draw
