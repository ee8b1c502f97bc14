// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_ADD_EDGE_VISITOR_HPP
#define BOOST_OUTERPLANAR_ADD_EDGE_VISITOR_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <boost/concept/usage.hpp>
#include <boost/concept_check.hpp>
#include <boost/graph/graph_traits.hpp>

namespace boost_outerplanar {

/// The visitor of `make_maximal_outerplanar`, which is that of BGL's `make_maximal_planar`. It must
/// add an edge between the two vertices.
template <typename Visitor, typename Graph>
// NOLINTNEXTLINE(readability-identifier-naming): named as BGL names its concepts
struct AddEdgeVisitorConcept {
    BOOST_CONCEPT_USAGE(AddEdgeVisitorConcept) { visitor_->visit_vertex_pair(*v_, *v_, *g_); }

private:
    Visitor* visitor_;
    Graph* g_;
    const typename boost::graph_traits<Graph>::vertex_descriptor* v_;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_ADD_EDGE_VISITOR_HPP
