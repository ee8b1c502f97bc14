// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_FIND_OBSTRUCTION_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_FIND_OBSTRUCTION_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/subdivision.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <utility>

namespace boost_outerplanar::detail::graph::outer {

/// Finds a subdivision of K4 or K2,3 in a simple graph, in O(n + m).
///
/// Each block is grown ear by ear, along the back edges of a depth-first search, and a *ring*
/// through all its vertices so far is kept. An ear with inner vertices must join two neighbours on
/// the ring, or else it forms a K2,3 with the ring. When the rings are complete, two chords that
/// cross form a K4 with theirs.
class obstruction_finder {
public:
    explicit obstruction_finder(const compact_graph& graph)
        : graph_(graph),
          arcs_(make_adjacency(graph)),
          forest_(graph.vertex_count, arcs_),
          links_(graph.vertex_count) {}

    subdivision run() {
        for (const id top : forest_.preorder) {
            for (const arc back : arcs_[top]) {
                const bool descends = forest_.rank[back.target] > forest_.rank[top];
                if (!descends || forest_.parent[back.target].edge == back.edge) continue;
                if (subdivision found = add_ear(top, back); !found.edges.empty()) return found;
            }
        }
        return find_crossing();
    }

private:
    /// A place on a ring. Place `v` is vertex `v` in the block of the edge to its parent. The top
    /// vertex of a block gets a further place, since it may be the top of many.
    struct link {
        id next = none;
        id previous = none;
        id edge_to_next = none;
        id ring = none;  // the place of the ring's top vertex
    };

    id vertex_at(id place) const {
        return place < graph_.vertex_count ? place : tops_[place - graph_.vertex_count];
    }

    /// The ear runs from `top` down the edge `back`, and up the tree until it meets a ring.
    subdivision add_ear(id top, arc back) {
        ear_.assign(1, back);
        while (ear_.back().target != top && links_[ear_.back().target].ring == none) {
            ear_.push_back(forest_.parent[ear_.back().target]);
        }
        const id end = ear_.back().target;
        if (ear_.size() == 1) return {};
        if (end == top) {
            const id place = count_of(links_);
            tops_.push_back(top);
            links_.push_back({place, place, none, place});
            splice(place, place, true);
        } else if (vertex_at(links_[end].previous) == top) {
            splice(links_[end].previous, end, true);
        } else if (vertex_at(links_[end].next) == top) {
            splice(links_[end].next, end, false);
        } else {
            subdivision found = ring_through(end, obstruction::k23);
            for (const arc step : ear_) found.edges.push_back(step.edge);
            return found;
        }
        return {};
    }

    /// Reroutes the ring between the places `from` and `to` through the ear.
    void splice(id from, id to, bool forwards) {
        ear_.back().target = to;
        for (const arc step : ear_) {
            const id before = forwards ? from : step.target;
            const id after = forwards ? step.target : from;
            links_[step.target].ring = links_[from].ring;
            links_[before].next = after;
            links_[before].edge_to_next = step.edge;
            links_[after].previous = before;
            from = step.target;
        }
    }

    subdivision ring_through(id start, obstruction kind) const {
        subdivision found{kind, {}};
        for (id place = start; found.edges.empty() || place != start; place = links_[place].next) {
            found.edges.push_back(links_[place].edge_to_next);
        }
        return found;
    }

    /// The places of an edge's ends on the ring of its block, the upper end first. A bridge has no
    /// ring, and gets a loop.
    edge_ends places_of(id edge) const {
        auto [upper, lower] = graph_.edges[edge];
        if (forest_.rank[upper] > forest_.rank[lower]) std::swap(upper, lower);
        const id ring = links_[lower].ring;
        if (ring == none) return {lower, lower};
        return {vertex_at(ring) == upper ? ring : upper, lower};
    }

    /// Lays the rings along a line, one after the other, with their edges as arches.
    compact_graph unroll_rings() const {
        compact_graph line;
        vector<id> position(links_.size(), 0);
        for (id ring = graph_.vertex_count; ring < count_of(links_); ++ring) {
            id place = ring;
            do {
                position[place] = line.vertex_count++;
                place = links_[place].next;
            } while (place != ring);
        }
        for (id e = 0; e < graph_.edge_count(); ++e) {
            const auto [upper, lower] = places_of(e);
            line.edges.push_back({position[upper], position[lower]});
        }
        return line;
    }

    subdivision find_crossing() const {
        compact_graph line = unroll_rings();
        const vector<id> arch_of = simplify(line);
        vector<id> edge_of_arch(line.edges.size());
        for (id e = 0; e < graph_.edge_count(); ++e) {
            if (arch_of[e] != none) edge_of_arch[arch_of[e]] = e;
        }
        // From right to left, with the arches that nothing covers yet on a stack.
        vector<id> uncovered;
        for (id last = line.edge_count(), first = last; last > 0; last = first) {
            while (first > 0 && line.edges[first - 1].source == line.edges[last - 1].source)
                --first;
            for (id arch = first; arch < last; ++arch) {
                const id end = line.edges[arch].target;
                for (; !uncovered.empty() && line.edges[uncovered.back()].source < end;
                     uncovered.pop_back()) {
                    if (line.edges[uncovered.back()].target <= end) continue;
                    const id chord = edge_of_arch[arch];
                    subdivision found = ring_through(places_of(chord).target, obstruction::k4);
                    found.edges.insert(found.edges.end(), {chord, edge_of_arch[uncovered.back()]});
                    return found;
                }
                uncovered.push_back(arch);
            }
        }
        return {};
    }

    const compact_graph& graph_;
    adjacency arcs_;
    depth_first_forest forest_;
    vector<link> links_;
    vector<id> tops_;
    vector<arc> ear_;
};

/// A subdivision of K4 or K2,3 in the simple graph; of kind `none` if the graph is outerplanar.
inline subdivision find_outerplanar_obstruction(const compact_graph& graph) {
    return obstruction_finder(graph).run();
}

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_FIND_OBSTRUCTION_HPP
