// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_UMBRELLA_REPORTER_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_UMBRELLA_REPORTER_HPP

#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/maximal_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/detail/layers/umbrella/walk_system.hpp>
#include <boost_outerplanar/umbrella_visitor.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Passes the events of a `system_walker` on to the caller's map and visitor.
template <typename Graph, typename UmbrellaMap, typename Visitor>
class umbrella_reporter {
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<UmbrellaMap, std::size_t>));
    BOOST_CONCEPT_ASSERT((UmbrellaVisitorConcept<Visitor, Graph>));

public:
    template <typename VertexIndexMap>
    umbrella_reporter(const maximal_copy<Graph, VertexIndexMap>& copy,
                      const umbrella::umbrella_depths& depths, UmbrellaMap umbrella_map,
                      Visitor& visitor)
        : g_(copy.original()),
          depths_(depths),
          vertex_(copy.vertex_descriptors()),
          edge_(copy.edge_descriptors()),
          umbrella_map_(umbrella_map),
          visitor_(visitor) {}

    /// Reports the system rooted at the side `root`, if there is one, and returns its depth.
    std::size_t run(id root) {
        if (root == none) return 0;
        umbrella_counter counter;
        umbrella::system_walker(depths_, counter).walk(root);
        require_fit<value_t<UmbrellaMap>>(counter.count - 1, "umbrella number");
        umbrella::system_walker(depths_, *this).walk(root);
        return depths_.behind(root).depth();
    }

    void start(id cap) {
        const std::size_t parent = open_.empty() ? 0 : open_.back().number;
        open_.push_back(
            {started_++, parent, open_.size(), depths_.behind(cap).depth(), edge_at(cap)});
        visitor_.start_umbrella(current(), g_);
    }

    void face(const umbrella::umbrella_face& at) {
        using boost::put;
        const outer::dissection& faces = depths_.faces();
        const std::size_t triangle = faces.face(at.base);
        put(umbrella_map_, map_key<UmbrellaMap>(triangle),
            static_cast<value_t<UmbrellaMap>>(current().number));
        if ((at.parts & umbrella::handle_part) != 0) {
            visitor_.handle_triangle(triangle, g_);
        } else {
            visitor_.fan_triangle(
                triangle, vertex_[faces.head(at.base, at.parts == umbrella::first_fan_part)], g_);
        }
    }

    void anchor(id side) { visitor_.anchor_edge(edge_at(side), g_); }

    void finish() {
        visitor_.finish_umbrella(current(), g_);
        open_.pop_back();
    }

private:
    struct umbrella_counter : umbrella::no_system_events {
        std::size_t count = 0;
        void start(id /*cap*/) { ++count; }
    };

    const boost_outerplanar::umbrella<Graph>& current() const { return open_.back(); }
    const edge_t<Graph>& edge_at(id side) const { return edge_[depths_.faces().edge(side)]; }

    const Graph& g_;
    const umbrella::umbrella_depths& depths_;
    const std::vector<vertex_t<Graph>> vertex_;
    const std::vector<edge_t<Graph>> edge_;
    UmbrellaMap umbrella_map_;
    Visitor& visitor_;
    std::vector<boost_outerplanar::umbrella<Graph>> open_;  // started and not finished
    std::size_t started_ = 0;
};

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_UMBRELLA_REPORTER_HPP
