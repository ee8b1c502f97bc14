// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UMBRELLA_VISITOR_HPP
#define BOOST_OUTERPLANAR_UMBRELLA_VISITOR_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <boost/concept/usage.hpp>
#include <boost/concept_check.hpp>
#include <boost/graph/graph_traits.hpp>

#include <cstddef>

namespace boost_outerplanar {

/// An umbrella of an umbrella system on a `Graph`.
template <typename Graph>
struct umbrella {
    std::size_t number = 0;  ///< counts the umbrellas in the order in which they start, from 0
    std::size_t parent = 0;  ///< the umbrella that this one hangs from; 0 for the root umbrella
    std::size_t level = 0;   ///< 0 for the root umbrella, 1 for those that hang from it, and so on
    std::size_t depth = 0;   ///< of the system rooted at this umbrella; 1 if nothing hangs from it
    typename boost::graph_traits<Graph>::edge_descriptor cap{};
};

/// A visitor of `umbrella_system` that does nothing. Derive from it, and hide the events you need.
/// A triangle is a vertex of the dual tree.
struct default_umbrella_visitor {
    template <typename Graph>
    void start_umbrella(const umbrella<Graph>& /*started*/, const Graph& /*g*/) {}

    template <typename Graph>
    void handle_triangle(std::size_t /*triangle*/, const Graph& /*g*/) {}

    template <typename Vertex, typename Graph>
    void fan_triangle(std::size_t /*triangle*/, Vertex /*centre*/, const Graph& /*g*/) {}

    template <typename Edge, typename Graph>
    void anchor_edge(Edge /*anchor*/, const Graph& /*g*/) {}

    template <typename Graph>
    void finish_umbrella(const umbrella<Graph>& /*finished*/, const Graph& /*g*/) {}
};

template <typename Visitor, typename Graph>
// NOLINTNEXTLINE(readability-identifier-naming): named as BGL names its concepts
struct UmbrellaVisitorConcept : boost::CopyConstructible<Visitor> {
    BOOST_CONCEPT_USAGE(UmbrellaVisitorConcept) {
        visitor_->start_umbrella(*current_, *g_);
        visitor_->handle_triangle(std::size_t{0}, *g_);
        visitor_->fan_triangle(std::size_t{0}, source(current_->cap, *g_), *g_);
        visitor_->anchor_edge(current_->cap, *g_);
        visitor_->finish_umbrella(*current_, *g_);
    }

private:
    Visitor* visitor_;
    const Graph* g_;
    const umbrella<Graph>* current_;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_UMBRELLA_VISITOR_HPP
