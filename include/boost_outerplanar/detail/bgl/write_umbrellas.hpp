// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_UMBRELLAS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_UMBRELLAS_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/umbrella_visitor.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/maximal.ipp>
#endif

#include <boost/concept/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Returns the depth at the root.
template <typename Graph, typename VertexIndexMap, typename DepthMap>
std::size_t write_depths(const graph_copy<Graph, VertexIndexMap>& copy,
                         const edge_depth_table& depths, DepthMap depth_map) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(depth_map, edge_t<Graph>, number_value, "edge to a number");
    const auto& depth = depths.of_edge;
    if (!depth.empty())
        require_fit<value_t<DepthMap>>(*std::max_element(depth.begin(), depth.end()), "depth");
    for (const auto& edge : copy.listed_edges())
        bgl::put_value(depth_map, edge.descriptor,
                       edge.number == none ? 0U : unsigned{depth[edge.number]});
    return depths.at_root;
}

/// Passes the events on to the caller's map and visitor, and returns the depth of the system.
template <typename Graph, typename VertexIndexMap, typename UmbrellaMap, typename Visitor>
std::size_t report_umbrellas(const graph_copy<Graph, VertexIndexMap>& copy,
                             const vector<umbrella_event>& events, UmbrellaMap umbrella_map,
                             Visitor& visitor) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(umbrella_map, std::size_t, number_value,
                                    "vertex of the dual tree to a number");
    BOOST_CONCEPT_ASSERT((UmbrellaVisitorConcept<Visitor, Graph>));
    using kind = umbrella_event::kind;
    if (events.empty()) return 0;
    std::size_t count = 0;
    for (const umbrella_event& event : events) count += event.what == kind::start ? 1U : 0U;
    require_fit<value_t<UmbrellaMap>>(count - 1, "umbrella number");
    const Graph& g = copy.original();
    const auto vertex = copy.vertex_descriptors();
    const auto edge = copy.edge_descriptors();

    std::vector<boost_outerplanar::umbrella<Graph>> open;  // started and not finished
    const auto current = [&]() -> const boost_outerplanar::umbrella<Graph>& { return open.back(); };
    std::size_t started = 0;
    for (const auto [what, subject, value] : events) {
        const std::size_t triangle = subject;
        switch (what) {
            case kind::start:
                open.push_back({started++, open.empty() ? 0 : current().number, open.size(), value,
                                edge[subject]});
                visitor.start_umbrella(current(), g);
                break;
            case kind::handle:
                bgl::put_value(umbrella_map, triangle, current().number);
                visitor.handle_triangle(triangle, g);
                break;
            case kind::fan:
                bgl::put_value(umbrella_map, triangle, current().number);
                visitor.fan_triangle(triangle, vertex[value], g);
                break;
            case kind::anchor:
                visitor.anchor_edge(edge[subject], g);
                break;
            case kind::finish:
                visitor.finish_umbrella(current(), g);
                open.pop_back();
        }
    }
    return events.front().value;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_UMBRELLAS_HPP
