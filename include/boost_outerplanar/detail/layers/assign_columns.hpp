// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_ASSIGN_COLUMNS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_ASSIGN_COLUMNS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/layers/skyline.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers {

/// Walks a sweep and gives each edge the leftmost free column. The skyline holds the first free
/// column of each layer (cell 2l) and of each gap between layers (cell 2l + 1). While a vertex
/// lives nothing else touches its layer, so that cell is raised only when the vertex ends.
template <typename Skyline>
class column_assigner {
public:
    column_assigner(const compact_graph& simple, const sweep& drawing, Skyline free)
        : graph_(simple), free_(std::move(free)), edges_left_(simple.vertex_count) {
        result_.bars.reserve(simple.vertex_count);
        for (const id layer : drawing.layer) result_.bars.push_back({layer, none, 0});
        result_.columns.resize(simple.edges.size());
        result_.height = drawing.height();
        for (const auto [a, b] : simple.edges) {
            ++edges_left_[a];
            ++edges_left_[b];
        }
    }

    layout run(const vector<id>& order) && {
        begun_.assign(graph_.vertex_count, false);
        for (const id e : order) {
            if (living_ == 0) margin_ = result_.width;  // components stand side by side
            const auto [a, b] = graph_.edges[e];
            const bool horizontal = result_.bars[a].layer == result_.bars[b].layer;
            result_.columns[e] = horizontal ? place_horizontal(a, b) : place_vertical(a, b);
        }
        for (vertex_bar& bar : result_.bars) {
            if (bar.left == none) bar.left = bar.right = result_.width++;  // an isolated vertex
        }
        return std::move(result_);
    }

private:
    id first_free(id first_cell, id last_cell) const {
        return std::max(margin_, free_.highest(first_cell, last_cell));
    }

    id place_vertical(id a, id b) {
        const auto [top, bottom] = std::minmax(result_.bars[a].layer, result_.bars[b].layer);
        const id column = first_free(2 * top, 2 * bottom);
        free_.raise(2 * top + 1, 2 * bottom - 1, column + 1);
        for (const id v : {a, b}) {
            vertex_bar& bar = result_.bars[v];
            bar.left = std::min(bar.left, column);
            bar.right = std::max(bar.right, column);
            use_edge_of(v);
        }
        return column;
    }

    id place_horizontal(id left, id right) {
        if (begun_[right] || edges_left_[left] > 1) std::swap(left, right);
        use_edge_of(left);
        use_edge_of(right);
        return result_.bars[left].right;
    }

    void use_edge_of(id v) {
        if (!begun_[v]) ++living_;
        begun_[v] = true;
        if (--edges_left_[v] > 0) return;
        --living_;
        vertex_bar& bar = result_.bars[v];
        const id cell = 2 * bar.layer;
        if (bar.left == none) bar.left = bar.right = first_free(cell, cell);
        free_.raise(cell, cell, bar.right + 1);
        result_.width = std::max(result_.width, bar.right + 1);
    }

    const compact_graph& graph_;
    Skyline free_;
    vector<id> edges_left_;
    vector<bool> begun_;
    layout result_;
    id living_ = 0;
    id margin_ = 0;
};

/// The layout of a sweep that is a drawing of the simple `graph`, without its empty layers. It is
/// at most m + n columns wide.
inline layout assign_columns(const compact_graph& graph, sweep drawing) {
    drop_empty_layers(drawing);
    const id cells = 2 * drawing.height();
    if (cells <= short_skyline::capacity)
        return column_assigner(graph, drawing, short_skyline()).run(drawing.order);
    return column_assigner(graph, drawing, tall_skyline(cells)).run(drawing.order);
}

}  // namespace boost_outerplanar::detail::layers

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_ASSIGN_COLUMNS_HPP
