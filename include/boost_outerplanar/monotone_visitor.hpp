// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_MONOTONE_VISITOR_HPP
#define BOOST_OUTERPLANAR_MONOTONE_VISITOR_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>

#include <boost/concept/usage.hpp>
#include <boost/concept_check.hpp>
#include <boost/graph/graph_traits.hpp>

#include <utility>

namespace boost_outerplanar {

/// The events of `monotone_drawing`, in their order. Derive from it and hide those you want.
struct default_monotone_visitor {
    /// The root of the spanning tree whose paths are the monotone ones.
    template <typename Vertex, typename Graph>
    void root_vertex(Vertex /*root*/, const Graph& /*g*/) const {}

    /// Each edge of that tree, in preorder.
    template <typename Vertex, typename Graph>
    void tree_edge(Vertex /*parent*/, Vertex /*child*/, const Graph& /*g*/) const {}

    /// Each edge whose ends had to clear the vertices that it covers, after those it depends on.
    template <typename Vertex, typename Graph>
    void leader_edge(Vertex /*left*/, Vertex /*right*/, const Graph& /*g*/) const {}
};

/// Writes the spanning tree to a predecessor map. The root is its own predecessor.
template <typename PredecessorMap>
class monotone_tree_recorder : public default_monotone_visitor {
public:
    explicit monotone_tree_recorder(PredecessorMap predecessor_map)
        : predecessor_map_(std::move(predecessor_map)) {}

    template <typename Vertex, typename Graph>
    void root_vertex(Vertex root, const Graph& g) const {
        tree_edge(root, root, g);
    }

    template <typename Vertex, typename Graph>
    void tree_edge(Vertex parent, Vertex child, const Graph& /*g*/) const {
        BOOST_OUTERPLANAR_ASSERT_OUTPUT(predecessor_map_, Vertex, detail::any_value,
                                        "vertex to a vertex");
        detail::put_value(predecessor_map_, child, parent);
    }

private:
    mutable PredecessorMap predecessor_map_;
};

template <typename PredecessorMap>
monotone_tree_recorder<PredecessorMap> record_monotone_tree(PredecessorMap predecessor_map) {
    return monotone_tree_recorder<PredecessorMap>(predecessor_map);
}

template <typename Visitor, typename Graph>
// NOLINTNEXTLINE(readability-identifier-naming): named as BGL names its concepts
struct MonotoneVisitorConcept {
    BOOST_CONCEPT_USAGE(MonotoneVisitorConcept) {
        visitor_->root_vertex(*v_, *g_);
        visitor_->tree_edge(*v_, *v_, *g_);
        visitor_->leader_edge(*v_, *v_, *g_);
    }

private:
    Visitor* visitor_;
    const Graph* g_;
    const typename boost::graph_traits<Graph>::vertex_descriptor* v_;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_MONOTONE_VISITOR_HPP
