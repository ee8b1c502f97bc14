// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_PLANE_GRAPH_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_PLANE_GRAPH_HPP

// Graphs with a fixed embedding, and judges of whether a drawing shows it.

#include "graphs.hpp"
#include "polyline.hpp"
#include "visibility.hpp"

#include <boost_outerplanar/outer_face.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace support {

/// A graph without loops, and the clockwise order of the darts around each vertex. Dart 2e leaves
/// the source of the edge with index e, and dart 2e + 1 its target.
struct plane_graph {
    using darts = std::vector<std::size_t>;

    graph g;
    edge_list ends;
    std::vector<darts> around;

    /// The darts are in ascending order at first.
    explicit plane_graph(const graph& given)
        : g(given), ends(edges_of(given)), around(num_vertices(given)) {
        for (std::size_t dart = 0; dart < 2 * ends.size(); ++dart)
            around[tail(dart)].push_back(dart);
    }

    plane_graph(const graph& given, const embedding& lists) : plane_graph(given) {
        for (vertex v = 0; v < around.size(); ++v) {
            around[v].clear();
            for (const edge& e : lists[v]) {
                const std::size_t dart = 2 * get(boost::edge_index, given, e);
                around[v].push_back(tail(dart) == v ? dart : dart + 1);
            }
        }
    }

    vertex tail(std::size_t dart) const {
        return dart % 2 == 0 ? ends[dart / 2].first : ends[dart / 2].second;
    }

    std::size_t next(std::size_t dart) const {
        const darts& ring = around[tail(dart)];
        return dart == ring.back() ? ring.front() : *++std::find(ring.begin(), ring.end(), dart);
    }

    darts face_of(std::size_t start) const {
        darts face{start};
        while (next(face.back() ^ 1U) != start) face.push_back(next(face.back() ^ 1U));
        return face;
    }

    std::vector<darts> faces() const {
        std::vector<darts> all;
        std::vector<bool> is_seen(2 * ends.size());
        for (std::size_t start = 0; start < is_seen.size(); ++start) {
            if (is_seen[start]) continue;
            for (const std::size_t dart : all.emplace_back(face_of(start))) is_seen[dart] = true;
        }
        return all;
    }

    /// Whether `g`, which is connected and has an edge, is planar in this order.
    bool is_planar() const { return around.size() + faces().size() == ends.size() + 2; }

    /// Steps to the next of all orders. Returns false after the last.
    bool next_order() {
        return std::any_of(around.begin(), around.end(), [](darts& ring) {
            return std::next_permutation(ring.begin() + 1, ring.end());
        });
    }

    /// The lists of edges, in which each of `first_darts` comes first at its tail.
    embedding lists(const darts& first_darts = {}) const {
        const std::vector<edge> all(edges(g).first, edges(g).second);
        std::vector<darts> turned = around;
        for (const std::size_t dart : first_darts) {
            darts& ring = turned[tail(dart)];
            std::rotate(ring.begin(), std::find(ring.begin(), ring.end(), dart), ring.end());
        }
        embedding result(around.size());
        for (vertex v = 0; v < around.size(); ++v) {
            for (const std::size_t dart : turned[v]) result[v].push_back(all[dart / 2]);
        }
        return result;
    }

    boost_outerplanar::outer_face<vertex> name_of(std::size_t dart) const {
        return {tail(dart), tail(dart ^ 1U)};
    }
};

/// A drawing, reduced to what tells its embedding.
class shown_embedding {
public:
    shown_embedding(const plane_graph& plane, const polyline& drawing) : plane_(plane) {
        for (std::size_t e = 0; e < plane.ends.size(); ++e) {
            std::vector<grid_point> route = drawing.bends[e];
            route.insert(route.begin(), drawing.points[plane.ends[e].first]);
            route.push_back(drawing.points[plane.ends[e].second]);
            for (int side = 0; side < 2; ++side) {
                direction_.emplace_back(
                    std::atan2(route[1].y - route[0].y, route[1].x - route[0].x), 0);
                add_area(route);
                std::reverse(route.begin(), route.end());
            }
        }
    }

    shown_embedding(const plane_graph& plane, const visibility& drawing) : plane_(plane) {
        for (std::size_t dart = 0; dart < 2 * plane.ends.size(); ++dart) {
            const vertex v = plane.tail(dart);
            const vertex w = plane.tail(dart ^ 1U);
            const grid_point from{drawing.span[v].first, drawing.layer[v]};
            const grid_point to{drawing.span[w].first, drawing.layer[w]};
            const int column = drawing.column[dart / 2];
            if (from.y == to.y)
                direction_.emplace_back(from.x < to.x ? 1 : 3, 0);
            else
                direction_.emplace_back(to.y < from.y ? 0 : 2, to.y < from.y ? column : -column);
            add_area({from, {column, from.y}, {column, to.y}, to});
        }
    }

    /// Whether the directions at each vertex go round once. Two edges may share one only if there
    /// is nothing between them.
    bool has_order() const {
        for (const plane_graph::darts& ring : plane_.around) {
            std::size_t laps = 0;
            std::size_t squeezed_faces = 0;
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const std::size_t next = ring[(i + 1) % ring.size()];
                if (direction_[next] < direction_[ring[i]]) ++laps;
                if (direction_[next] == direction_[ring[i]] && plane_.face_of(next).size() > 2)
                    ++squeezed_faces;
            }
            if (laps + squeezed_faces > 1) return false;
        }
        return true;
    }

    /// The outer face of a component is its only one that runs clockwise. If there is no area at
    /// all, any face can count as outside.
    bool has_outside(std::size_t dart) const {
        if (area_of_face(dart) != 0) return area_of_face(dart) > 0;
        const plane_graph::darts face = plane_.face_of(dart);
        return std::all_of(face.begin(), face.end(), [&](std::size_t corner) {
            const plane_graph::darts& ring = plane_.around[plane_.tail(corner)];
            return std::all_of(ring.begin(), ring.end(),
                               [&](std::size_t each) { return area_of_face(each) == 0; });
        });
    }

private:
    void add_area(const std::vector<grid_point>& route) {
        std::int64_t& area = area_.emplace_back(0);
        for (std::size_t i = 1; i < route.size(); ++i)
            area += route[i - 1].x * route[i].y - route[i].x * route[i - 1].y;
    }

    std::int64_t area_of_face(std::size_t start) const {
        std::int64_t area = 0;
        for (const std::size_t dart : plane_.face_of(start)) area += area_[dart];
        return area;
    }

    const plane_graph& plane_;
    std::vector<std::pair<double, int>> direction_;  // of each dart; ascends clockwise
    std::vector<std::int64_t> area_;  // what each dart adds to twice that of its face
};

/// Whether `drawing` has the order of `plane`, and the face of each of `outer_darts` outside.
template <typename Drawing>
bool shows(const Drawing& drawing, const plane_graph& plane,
           const plane_graph::darts& outer_darts) {
    const shown_embedding shown(plane, drawing);
    return shown.has_order() &&
           std::all_of(outer_darts.begin(), outer_darts.end(),
                       [&](std::size_t dart) { return shown.has_outside(dart); });
}

}  // namespace support

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_PLANE_GRAPH_HPP
