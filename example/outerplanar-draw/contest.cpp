// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "contest.hpp"

#include "draw.hpp"
#include "explain.hpp"

#include <boost_outerplanar/edge_length_ratio.hpp>
#include <boost_outerplanar/io/write_json.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <set>
#include <utility>

namespace outerplanar_draw {
namespace {

using boost::multiprecision::cpp_int;

constexpr std::uint64_t contest_grid = 1'000'000;
constexpr std::uint64_t bends_that_suffice = 2;

/// What is wrong with a coordinate, or nothing.
std::string fault_of(const std::string& value, const char* axis,
                     std::optional<std::uint64_t> limit) {
    const auto has = [&] { return std::string(" has ") + axis + " = " + value; };
    if (value.find_first_not_of("-0123456789") != std::string::npos)
        return has() + ", which is off the integer grid";
    if (!limit) return {};
    if (const cpp_int number(value); number >= 0 && number <= *limit) return {};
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
    if (limits.bends && bends.size() > *limits.bends) {
        throw boost::bad_graph(edge_name(g, u, v) + " has " +
                               counted(bends.size(), "bend", "bends") + ", and the limit is " +
                               std::to_string(*limits.bends));
    }
    for (const auto& bend : bends)
        require_on_grid(bend, limits, [&] { return "a bend of " + edge_name(g, u, v); });
}

void require_position(const graph& g, std::size_t v, const bo::document_point& position,
                      const bo::contest_limits& limits) {
    require_on_grid(position, limits, [&] { return "vertex " + vertex_name(g, v); });
}

/// The reader keeps a limit that is no whole number as an attribute, since most styles ignore it.
void require_readable(const bo::document_info& info, const char* key, const char* option) {
    const bo::attribute* const given = info.attributes.find(key);
    if (given == nullptr) return;
    throw boost::bad_graph(std::string("the limit \"") + key + "\" is " + given->value +
                           ", which is no whole number from 0 up; overrule it with " + option);
}

bo::point<cpp_int> exactly(const bo::document_point& p) { return {cpp_int(p.x), cpp_int(p.y)}; }

}  // namespace

bo::contest_limits limits_for(const graph& g, const options& wanted) {
    const bo::document_info& info = g[boost::graph_bundle];
    bo::contest_limits limits = info.limits;
    const bool is_own_output = info.is_own_json || info.attributes.find("style") != nullptr;
    if (info.format == bo::input_format::json && !is_own_output) {
        if (!limits.width && !wanted.max_x) require_readable(info, "width", "--max-x");
        if (!limits.height && !wanted.max_y) require_readable(info, "height", "--max-y");
        if (!limits.bends && !wanted.max_bends) require_readable(info, "bends", "--max-bends");
    }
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

void require_within_limits(const graph& g, const options& wanted, const bo::picture& picture) {
    const bo::contest_limits limits = limits_for(g, wanted);
    for (std::size_t v = 0; v < num_vertices(g); ++v)
        require_position(g, v, picture.position(v), limits);
    for (const auto& e : boost::make_iterator_range(edges(g))) {
        require_route(g, source(e, g), target(e, g), picture.bends(get(boost::edge_index, g, e)),
                      limits);
    }
}

std::size_t loops_and_repeats(const graph& g) {
    std::set<std::pair<std::size_t, std::size_t>> simple;
    for (const auto& e : boost::make_iterator_range(edges(g))) {
        if (source(e, g) != target(e, g)) simple.insert(std::minmax({source(e, g), target(e, g)}));
    }
    return num_edges(g) - simple.size();
}

void write_entry(std::ostream& out, const bo::picture& picture, const bo::contest_limits& limits) {
    bo::write_contest_json(out, picture, *limits.width, *limits.height,
                           limits.bends.value_or(bends_that_suffice));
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
        if (g[e].attributes.find("bends") != nullptr) {
            throw boost::bad_graph("the bends of " + edge_name(g, source(e, g), target(e, g)) +
                                   " are no list of points with x and y");
        }
        require_route(g, source(e, g), target(e, g), g[e].bends, limits);
        for (const auto& bend : g[e].bends) bends[e].push_back(exactly(bend));
    }
    if (!bo::is_planar_drawing(g, routes.points.data(), bends))
        throw boost::bad_graph(
            "the drawing is not planar: edges cross or touch, or points coincide");
    return bo::edge_length_ratio(g, routes.points.data(), bends);
}

}  // namespace outerplanar_draw
