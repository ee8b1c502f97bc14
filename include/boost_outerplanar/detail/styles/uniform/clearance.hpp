// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CLEARANCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CLEARANCE_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// The median of some numbers, at least one.
inline double median_of(vector<double> values) {
    const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
    std::nth_element(values.begin(), middle, values.end());
    if (values.size() % 2 == 1) return *middle;
    return (*middle + *std::max_element(values.begin(), middle)) / 2;
}

/// The vertices of a drawing in a k-d tree, which finds the least distance from any of them to a
/// segment. Node i has the children 2i and 2i + 1, and all leaves are equally deep.
template <typename Coordinate>
class vertex_tree {
public:
    using point_type = point<Coordinate>;

    /// There is at least one vertex.
    explicit vertex_tree(const std::vector<point_type>& vertices) {
        for (id v = 0; v < count_of(vertices); ++v) sites_.push_back({vertices[v], v});
        while (sites_.size() > std::size_t{8} * leaf_count_) leaf_count_ *= 2;
        nodes_.resize(2 * std::size_t{leaf_count_});
        nodes_[1].end = count_of(sites_);
        for (id i = 1; i < count_of(nodes_); ++i) build(i);
    }

    /// The least distance from the segment pq to a vertex other than the two `ends`, or `bound` if
    /// that is less.
    double distance(const point_type& p, const point_type& q, edge_ends ends, double bound) const {
        const vector2 way = from(p, q);
        const double length = way.length();
        std::array<id, 32> waiting{1};
        for (std::size_t count = 1; count > 0 && bound > 0;) {
            const id i = waiting[--count];
            const node& box = nodes_[i];
            if (is_beyond(from(p, box.low), from(p, box.high), way, length, bound)) continue;
            if (i < leaf_count_) {
                waiting[count++] = 2 * i;
                waiting[count++] = 2 * i + 1;
                continue;
            }
            for (id k = box.begin; k < box.end; ++k) {
                const auto& [at, v] = sites_[k];
                if (v == ends.source || v == ends.target) continue;
                const vector2 from_p = from(p, at);
                const double aside = std::abs(way.normal().dot(from_p));
                if (aside > bound * length) continue;
                const vector2 from_q = from(q, at);
                const bool is_beside = way.dot(from_p) > 0 && way.dot(from_q) < 0;
                bound = std::min(
                    bound, is_beside ? aside / length : std::min(from_p.length(), from_q.length()));
            }
        }
        return bound;
    }

private:
    struct site {
        point_type at;
        id vertex;
    };

    struct node {
        point_type low;
        point_type high;
        id begin = 0;
        id end = 0;
    };

    /// It is rounded after the subtraction, so far-away points lose nothing.
    static vector2 from(const point_type& p, const point_type& q) {
        return {static_cast<double>(q.x - p.x), static_cast<double>(q.y - p.y)};
    }

    /// Whether an axis, or the line itself, parts a box from the segment that leads from the origin
    /// to `way` by more than `bound`.
    static bool is_beyond(const vector2& low, const vector2& high, const vector2& way,
                          double length, double bound) {
        if (low.x > std::max(way.x, 0.0) + bound || high.x < std::min(way.x, 0.0) - bound ||
            low.y > std::max(way.y, 0.0) + bound || high.y < std::min(way.y, 0.0) - bound)
            return true;
        const vector2 across = way.normal();
        const vector2 least{across.x > 0 ? low.x : high.x, across.y > 0 ? low.y : high.y};
        const vector2 most{across.x > 0 ? high.x : low.x, across.y > 0 ? high.y : low.y};
        return across.dot(least) > bound * length || across.dot(most) < -bound * length;
    }

    /// Bounds the sites of node `i`, and halves them across the longer side of their box.
    void build(id i) {
        node& box = nodes_[i];
        box.low = box.high = sites_[box.begin].at;
        for (id k = box.begin; k < box.end; ++k) {
            const point_type& p = sites_[k].at;
            box.low = {std::min(box.low.x, p.x), std::min(box.low.y, p.y)};
            box.high = {std::max(box.high.x, p.x), std::max(box.high.y, p.y)};
        }
        if (i >= leaf_count_) return;
        const bool is_wide = box.high.x - box.low.x > box.high.y - box.low.y;
        const id middle = box.begin + (box.end - box.begin) / 2;
        std::nth_element(sites_.begin() + box.begin, sites_.begin() + middle,
                         sites_.begin() + box.end, [&](const site& a, const site& b) {
                             return is_wide ? a.at.x < b.at.x : a.at.y < b.at.y;
                         });
        nodes_[2 * i] = {{}, {}, box.begin, middle};
        nodes_[2 * i + 1] = {{}, {}, middle, box.end};
    }

    vector<site> sites_;
    vector<node> nodes_;
    id leaf_count_ = 1;
};

/// The least distance from a vertex to an edge that does not end in it, over the median distance
/// between the ends of an edge. It is 1 if there is no such pair. Differences of coordinates must
/// not overflow. O(n log n), and for each segment the boxes that it passes.
template <typename Coordinate>
double clearance_of(const compact_graph& graph, const routed_drawing<Coordinate>& drawing) {
    if (graph.edges.empty() || graph.vertex_count < 3) return 1;
    const vertex_tree<Coordinate> tree(drawing.vertices);
    double least = std::numeric_limits<double>::max();
    vector<double> spans;
    for (id e = 0; e < graph.edge_count(); ++e) {
        const edge_ends ends = graph.edges[e];
        spans.push_back(
            distance_between(drawing.vertices[ends.source], drawing.vertices[ends.target]));
        drawing.for_each_segment(graph, e, [&](const auto& p, const auto& q) {
            least = tree.distance(p, q, ends, least);
        });
    }
    return least / median_of(std::move(spans));
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CLEARANCE_HPP
