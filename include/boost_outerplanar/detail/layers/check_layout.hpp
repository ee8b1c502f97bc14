// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_CHECK_LAYOUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_CHECK_LAYOUT_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>

#include <algorithm>
#include <numeric>
#include <optional>
#include <set>
#include <tuple>
#include <utility>

namespace boost_outerplanar::detail::layers {

/// Looks for two things that share a point in a flat visibility representation. O(n log n).
///
/// Loops are passed over, and so is the column of a horizontal edge. Parallel edges may share a
/// route. The layout's height and width are not read.
class layout_checker {
public:
    layout_checker(const compact_graph& graph, const layout& drawing)
        : graph_(graph), drawing_(drawing), by_place_(graph.vertex_count) {
        std::iota(by_place_.begin(), by_place_.end(), id{0});
    }

    std::optional<layout_fault> run() && {
        if (auto fault = check_bars()) return fault;
        if (auto fault = check_edge_ends()) return fault;
        if (auto fault = check_columns()) return fault;
        return check_crossings();
    }

private:
    struct vertical_edge {
        id column;
        id top_layer;
        id upper;
        id lower;
    };

    const vertex_bar& bar(id v) const { return drawing_.bars[v]; }

    /// Sorts the vertices by layer and from left to right, and compares neighbours.
    std::optional<layout_fault> check_bars() {
        std::sort(by_place_.begin(), by_place_.end(), [&](id v, id w) {
            return std::tie(bar(v).layer, bar(v).left, v) < std::tie(bar(w).layer, bar(w).left, w);
        });
        id before = none;
        for (const id v : by_place_) {
            if (bar(v).left > bar(v).right) return {{v, "ends before it begins"}};
            if (before != none && bar(before).layer == bar(v).layer &&
                bar(before).right >= bar(v).left)
                return {{v, "overlaps another vertex"}};
            before = v;
        }
        return std::nullopt;
    }

    /// Collects the vertical edges, and adds each horizontal one to the reach of its left end.
    std::optional<layout_fault> check_edge_ends() {
        const vector<id> place = inverse(by_place_);
        for (const vertex_bar& each : drawing_.bars) reach_.push_back(each.right);
        for (id e = 0; e < graph_.edge_count(); ++e) {
            auto [first, second] = graph_.edges[e];
            if (first == second) continue;
            if (place[first] > place[second]) std::swap(first, second);
            if (bar(first).layer == bar(second).layer) {
                if (place[first] + 1 != place[second])
                    return {{first, "has a horizontal edge through another vertex"}};
                reach_[first] = bar(second).left - 1;
                continue;
            }
            const id column = drawing_.columns[e];
            for (const id v : {first, second}) {
                if (column < bar(v).left || column > bar(v).right)
                    return {{v, "does not reach the column of one of its edges"}};
            }
            verticals_.push_back({column, bar(first).layer, first, second});
        }
        return std::nullopt;
    }

    /// Sorts the vertical edges by column and from top to bottom, and compares neighbours.
    std::optional<layout_fault> check_columns() {
        std::sort(verticals_.begin(), verticals_.end(),
                  [](const vertical_edge& a, const vertical_edge& b) {
                      return std::tie(a.column, a.top_layer, a.lower) <
                             std::tie(b.column, b.top_layer, b.lower);
                  });
        for (id i = 1; i < count_of(verticals_); ++i) {
            const vertical_edge& above = verticals_[i - 1];
            const vertical_edge& below = verticals_[i];
            const bool parallel = above.upper == below.upper && above.lower == below.lower;
            if (above.column == below.column && !parallel &&
                bar(above.lower).layer > below.top_layer)
                return {{below.upper, "has an edge that overlaps another"}};
        }
        return std::nullopt;
    }

    /// Moves from left to right with the layers and reaches of the vertices that have begun. One
    /// that has ended is dropped when an edge first meets its layer.
    std::optional<layout_fault> check_crossings() {
        std::sort(by_place_.begin(), by_place_.end(),
                  [&](id v, id w) { return bar(v).left < bar(w).left; });
        std::set<std::pair<id, id>> begun;
        auto next = by_place_.begin();
        for (const vertical_edge& edge : verticals_) {
            for (; next != by_place_.end() && bar(*next).left <= edge.column; ++next)
                begun.emplace(bar(*next).layer, reach_[*next]);
            for (auto met = begun.lower_bound({edge.top_layer + 1, 0});
                 met->first < bar(edge.lower).layer; met = begun.erase(met)) {
                if (met->second >= edge.column)
                    return {{edge.upper, "has an edge that crosses a vertex or a horizontal edge"}};
            }
        }
        return std::nullopt;
    }

    const compact_graph& graph_;
    const layout& drawing_;
    vector<id> by_place_;
    vector<id> reach_;  // the last column of each vertex, or of its edge to the right
    vector<vertical_edge> verticals_;
};

inline std::optional<layout_fault> find_fault(const compact_graph& graph, const layout& drawing) {
    return layout_checker(graph, drawing).run();
}

}  // namespace boost_outerplanar::detail::layers

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_CHECK_LAYOUT_HPP
