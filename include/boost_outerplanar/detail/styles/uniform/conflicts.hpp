// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CONFLICTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CONFLICTS_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// A grid drawing with at most two bends an edge, which can be changed, and which counts exactly
/// the *conflicts* of any one of its *strokes*: the pairs of segments that touch where they should
/// not. The strokes are the edges, and after them the isolated vertices.
class stroke_drawing {
public:
    struct stroke {
        std::array<grid_point, 4> points;
        id size;
        edge_ends ends;

        stroke without_bends(id first, id count) const {
            stroke shorter = *this;
            shorter.size -= count;
            for (id i = first; i < shorter.size; ++i) shorter.points[i] = points[i + count];
            return shorter;
        }

        stroke with_bend(id place, const grid_point& bend) const {
            stroke longer = *this;
            for (id i = longer.size++; i > place; --i) longer.points[i] = points[i - 1];
            longer.points[place] = bend;
            return longer;
        }
    };

    stroke_drawing(const compact_graph& graph, const grid_drawing& drawing)
        : at_(drawing.vertices), edge_count_(graph.edge_count()) {
        compact_graph covered = graph;
        const adjacency arcs = make_adjacency(graph);
        for (id v = 0; v < graph.vertex_count; ++v) {
            if (arcs[v].empty()) covered.edges.push_back({v, v});
        }
        at_vertex_ = buckets<id>(graph.vertex_count, [&](auto add) {
            for (id s = 0; s < covered.edge_count(); ++s) {
                add(covered.edges[s].source, s);
                if (s < edge_count_) add(covered.edges[s].target, s);
            }
        });
        strokes_.resize(covered.edges.size());
        boxes_.resize(covered.edges.size());
        for (id s = 0; s < covered.edge_count(); ++s) {
            stroke line{{at_[covered.edges[s].source]}, 1, covered.edges[s]};
            if (s < edge_count_) {
                for (const grid_point& bend : drawing.bends[s]) line.points[line.size++] = bend;
            }
            line.points[line.size++] = at_[line.ends.target];
            set(s, line);
        }
    }

    id stroke_count() const { return count_of(strokes_); }
    const stroke& operator[](id s) const { return strokes_[s]; }
    slice<id> strokes_at(id v) const { return at_vertex_[v]; }
    const grid_point& at(id v) const { return at_[v]; }

    /// The ends of `line` must stay where they are.
    void set(id s, const stroke& line) {
        strokes_[s] = line;
        boxes_[s] = {};
        for (id i = 0; i < line.size; ++i) boxes_[s].cover(line.points[i]);
    }

    void move(id v, const grid_point& to) {
        at_[v] = to;
        for (const id s : at_vertex_[v]) {
            stroke line = strokes_[s];
            if (line.ends.source == v) line.points[0] = to;
            if (line.ends.target == v) line.points[line.size - 1] = to;
            set(s, line);
        }
    }

    /// The conflicts that involve any of `chosen`, which ascend. It stops counting above `enough`.
    id conflicts(slice<id> chosen, work_meter& work, id enough = none) const {
        id count = 0;
        for (const id* s = chosen.begin(); s != chosen.end() && count <= enough; ++s) {
            const bounding_box own = boxes_[*s];
            id compared = 0;
            count += *s < edge_count_ ? own_conflicts(strokes_[*s]) : 0;
            for (id other = 0; other < stroke_count(); ++other) {
                if (!own.meets(boxes_[other]) || std::binary_search(chosen.begin(), s + 1, other))
                    continue;
                count += conflicts_between(strokes_[*s], strokes_[other]);
                compared += (strokes_[*s].size - 1) * (strokes_[other].size - 1);
            }
            work.spend(stroke_count() / 4 + 12 * compared);
        }
        return count;
    }

    grid_drawing to_routes() const {
        grid_drawing drawing{at_, {}};
        for (id e = 0; e < edge_count_; ++e) {
            const grid_point* first = strokes_[e].points.data();
            drawing.bends.emplace_back(first + 1, first + strokes_[e].size - 1);
        }
        return drawing;
    }

private:
    static bool touch(const grid_point& a, const grid_point& b, const grid_point& c,
                      const grid_point& d) {
        return bounding_box().cover(a).cover(b).meets(bounding_box().cover(c).cover(d)) &&
               turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0;
    }

    /// Whether two segments from `common` share more than that point.
    static bool overlap(const grid_point& common, const grid_point& a, const grid_point& b) {
        return (common < a) == (common < b) && turn(common, a, b) == 0;
    }

    static id own_conflicts(const stroke& line) {
        const auto& p = line.points;
        id count = line.size == 4 && touch(p[0], p[1], p[2], p[3]) ? 1 : 0;
        for (id i = 1; i < line.size; ++i) {
            if (p[i - 1] == p[i] || (i > 1 && overlap(p[i - 1], p[i - 2], p[i]))) ++count;
        }
        return count;
    }

    static id conflicts_between(const stroke& first, const stroke& second) {
        // Turn both so that a common vertex comes first.
        const auto ends_at_other = [](const stroke& line, const stroke& other) {
            return line.ends.target == other.ends.source || line.ends.target == other.ends.target;
        };
        const bool is_first_turned = ends_at_other(first, second);
        const bool is_second_turned = ends_at_other(second, first);
        const bool are_adjacent =
            is_first_turned || is_second_turned || first.ends.source == second.ends.source;
        const auto point_of = [](const stroke& line, bool is_turned, id i) -> const grid_point& {
            return line.points[is_turned ? line.size - 1 - i : i];
        };
        id count = 0;
        for (id i = 1; i < first.size; ++i) {
            const grid_point& a = point_of(first, is_first_turned, i - 1);
            const grid_point& b = point_of(first, is_first_turned, i);
            for (id j = 1; j < second.size; ++j) {
                const grid_point& c = point_of(second, is_second_turned, j - 1);
                const grid_point& d = point_of(second, is_second_turned, j);
                if (are_adjacent && i + j == 2 ? overlap(a, b, d) : touch(a, b, c, d)) ++count;
            }
        }
        return count;
    }

    std::vector<grid_point> at_;
    id edge_count_;
    buckets<id> at_vertex_;
    vector<stroke> strokes_;
    vector<bounding_box> boxes_;
};

/// Takes out each bend of a planar drawing that can go without a conflict. No edge gets longer.
inline grid_drawing straightened(const compact_graph& graph, const grid_drawing& given) {
    stroke_drawing drawing(graph, given);
    work_meter unbounded(0);
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        for (id e = 0; e < graph.edge_count(); ++e) {
            for (const auto& [first, count] : {std::pair<id, id>{1, 2}, {2, 1}, {1, 1}}) {
                const stroke_drawing::stroke before = drawing[e];
                if (first + count >= before.size) continue;
                drawing.set(e, before.without_bends(first, count));
                if (drawing.conflicts({&e, &e + 1}, unbounded) == 0) {
                    has_changed = true;
                } else {
                    drawing.set(e, before);
                }
            }
        }
    }
    return drawing.to_routes();
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CONFLICTS_HPP
