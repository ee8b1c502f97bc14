// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_SHEAVES_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_SHEAVES_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

/// The edges of a grid, grouped by their routes. A *sheaf* is one route, and its *strands* are the
/// parallel edges that share it. They are listed from left to right as seen on the way from the
/// sheaf's source, which is clockwise round that vertex.
class sheaves {
public:
    explicit sheaves(const grid& drawing)
        : loops_(drawing.graph.vertex_count, [&](auto add) {
              for (id e = 0; e < drawing.graph.edge_count(); ++e) {
                  if (drawing.is_loop(e)) add(drawing.graph.edges[e].source, e);
              }
          }) {
        for (id e = 0; e < drawing.graph.edge_count(); ++e) {
            if (!drawing.is_loop(e)) strands_.push_back(e);
        }
        std::sort(strands_.begin(), strands_.end(), [&](id e, id f) {
            const int order = compare_routes(drawing, e, f);
            return order != 0 ? order < 0 : e < f;
        });
        graph_.vertex_count = drawing.graph.vertex_count;
        for (id i = 0; i < count_of(strands_); ++i) {
            if (i > 0 && compare_routes(drawing, strands_[i - 1], strands_[i]) == 0) continue;
            start_.push_back(i);
            const auto [source, target] = ends_of(drawing, strands_[i]);
            graph_.edges.push_back({source, target});
        }
        start_.push_back(count_of(strands_));
        if (drawing.clockwise && count() < strands_.size()) follow_embedding(drawing);
    }

    /// With an edge for each sheaf.
    const compact_graph& graph() const { return graph_; }
    id count() const { return graph_.edge_count(); }

    slice<id> strands(id sheaf) const {
        return {strands_.data() + start_[sheaf], strands_.data() + start_[sheaf + 1]};
    }

    /// The strands with x ascending for a sheaf that runs up, or y for one that runs to the right.
    /// For the other two directions, `is_reversed` gives the same.
    std::vector<id> strands_across(id sheaf, bool is_reversed) const {
        std::vector<id> result(strands(sheaf).begin(), strands(sheaf).end());
        if (is_reversed) std::reverse(result.begin(), result.end());
        return result;
    }

    slice<id> loops(id v) const { return loops_[v]; }

private:
    static std::pair<id, id> ends_of(const grid& drawing, id e) {
        return std::minmax(drawing.graph.edges[e].source, drawing.graph.edges[e].target);
    }

    static int compare_routes(const grid& drawing, id e, id f) {
        const auto first = std::pair(ends_of(drawing, e), drawing.route_size(e));
        const auto second = std::pair(ends_of(drawing, f), drawing.route_size(f));
        if (first != second) return first < second ? -1 : 1;
        const id source = first.first.first;
        int order = 0;
        for (std::size_t i = 0; order == 0 && i < first.second; ++i) {
            const std::size_t p = drawing.bend(e, source, i);
            const std::size_t q = drawing.bend(f, source, i);
            order = drawing.x.compare(p, q);
            if (order == 0 && drawing.kind != grid_kind::bars) order = drawing.y.compare(p, q);
        }
        return order;
    }

    /// The strands follow each other in the lists of both ends. The longer list tells the first.
    void follow_embedding(const grid& drawing) {
        const buckets<id>& clockwise = *drawing.clockwise;
        std::vector<id> place(2 * drawing.graph.edges.size());
        const auto place_at = [&](id v, id e) -> id& {
            return place[2 * e + (drawing.graph.edges[e].source == v ? 0 : 1)];
        };
        for (id v = 0; v < graph_.vertex_count; ++v) {
            for (id i = 0; i < clockwise[v].size(); ++i) place_at(v, clockwise[v][i]) = i;
        }
        for (id sheaf = 0; sheaf < count(); ++sheaf) {
            const auto [source, target] = graph_.edges[sheaf];
            const id v = clockwise[source].size() >= clockwise[target].size() ? source : target;
            id* const first = strands_.data() + start_[sheaf];
            id* const last = strands_.data() + start_[sheaf + 1];
            std::sort(first, last, [&](id e, id f) { return place_at(v, e) < place_at(v, f); });
            id* const before_gap = std::adjacent_find(
                first, last, [&](id e, id f) { return place_at(v, e) + 1 != place_at(v, f); });
            if (before_gap != last) std::rotate(first, before_gap + 1, last);
            if (v == target) std::reverse(first, last);
        }
    }

    compact_graph graph_;
    std::vector<id> strands_;
    std::vector<id> start_;
    buckets<id> loops_;
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_SHEAVES_HPP
