// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "embedding.hpp"

#include "draw.hpp"
#include "explain.hpp"

#include <boost_outerplanar/embedding_of_drawing.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/io/document_drawing.hpp>
#include <boost_outerplanar/io/document_embedding.hpp>
#include <boost_outerplanar/outerplanar_embedding.hpp>
#include <boost_outerplanar/outerplanar_obstruction.hpp>

#include <boost/graph/connected_components.hpp>

#include <iterator>
#include <utility>

namespace outerplanar_draw {
namespace {

using face = bo::outer_face<std::size_t>;

face no_face() { return {graph::null_vertex(), graph::null_vertex()}; }

wanted_embedding from_positions(const graph& g) {
    bo::document_drawing given = bo::drawing_of(g);
    wanted_embedding found{decltype(found.order)(num_vertices(g)), no_face()};
    found.outside = bo::embedding_of_drawing(g, given.points.data(), edge_map(g, given.bends),
                                             found.order.data());
    return found;
}

wanted_embedding from_order(const graph& g) {
    bo::document_embedding listed = bo::embedding_of(g);
    return {std::move(listed.order), listed.outer_face.value_or(no_face())};
}

wanted_embedding with_all_outside(const graph& g) {
    wanted_embedding found{decltype(found.order)(num_vertices(g)), no_face()};
    if (bo::outerplanar_embedding(g, found.order.data())) return found;
    std::vector<graph::edge_descriptor> proof;
    const bo::obstruction kind = bo::outerplanar_obstruction(g, std::back_inserter(proof));
    std::vector<bo::index_pair> ends;
    ends.reserve(proof.size());
    for (const auto& e : proof) ends.emplace_back(source(e, g), target(e, g));
    throw bo::not_outerplanar(kind, std::move(ends));
}

std::optional<std::size_t> vertex_named(const graph& g, const std::string& name) {
    for (std::size_t v = 0; v < num_vertices(g); ++v) {
        if (g[v].name == name) return v;
    }
    return std::nullopt;
}

/// Names may hold commas themselves, so each comma is tried as the one between the two.
face face_named(const graph& g, const std::string& names) {
    std::string fault;
    for (auto comma = names.find(','); comma != std::string::npos;
         comma = names.find(',', comma + 1)) {
        const std::string first = names.substr(0, comma);
        const std::string second = names.substr(comma + 1);
        const auto u = vertex_named(g, first);
        const auto v = vertex_named(g, second);
        if (u && v && u != v && edge(*u, *v, g).second) return {*u, *v};
        if (u && v)
            fault = vertex_name(g, *u) + " and " + vertex_name(g, *v) + " are not neighbours";
        else if (fault.empty())
            fault = "there is no vertex \"" + (u ? second : first) + '"';
    }
    throw boost::bad_graph("--outer-face " + names + " names no face: " + fault);
}

/// Makes `chosen` the outer face of its component, and leaves those of the others.
bo::outer_faces<std::size_t> with_face(const graph& g, const bo::outer_faces<std::size_t>& old,
                                       face chosen) {
    std::vector<std::size_t> component(num_vertices(g));
    boost::connected_components(g, component.data());
    std::vector<face> others;
    const auto keep_if_apart = [&](const face& each) {
        if (each.root != graph::null_vertex() && component[each.root] != component[chosen.root])
            others.push_back(each);
    };
    keep_if_apart(old);
    for (const face& each : old.others) keep_if_apart(each);
    return {chosen, std::move(others)};
}

}  // namespace

std::optional<wanted_embedding> find_embedding(const graph& g, const options& wanted) {
    if (wanted.embedding == embedding_source::free) return std::nullopt;
    wanted_embedding found = wanted.embedding == embedding_source::positions ? from_positions(g)
                             : wanted.embedding == embedding_source::order   ? from_order(g)
                                                                             : with_all_outside(g);
    if (wanted.outer_face)
        found.outside = with_face(g, found.outside, face_named(g, *wanted.outer_face));
    return found;
}

}  // namespace outerplanar_draw
