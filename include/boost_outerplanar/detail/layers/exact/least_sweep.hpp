// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_LEAST_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_LEAST_SWEEP_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/search_meter.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_search.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/search_budget.hpp>

#include <algorithm>
#include <cstdint>
#include <deque>
#include <functional>
#include <numeric>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::layers::exact {

/// Puts the drawing of a component to the right of those that `whole` has so far.
inline void append_component(sweep& whole, const subgraph& part, const sweep& drawing) {
    for (id v = 0; v < part.graph.vertex_count; ++v) whole.layer[part.vertex[v]] = drawing.layer[v];
    for (const id e : drawing.order) whole.order.push_back(part.edge[e]);
}

/// Lowers a drawing of a simple graph and raises its bound, until they meet or the budget ends.
class height_minimizer {
public:
    using listener = std::function<bool(const search_progress&)>;

    height_minimizer(const compact_graph& graph, bounded_sweep& best, const search_budget& budget,
                     listener keep_searching)
        : graph_(graph),
          best_(best),
          keep_searching_(std::move(keep_searching)),
          meter_(budget.work, budget.memory, [this] { return report(); }) {}

    /// Confines the search to drawings that show `rotation`, as `best` must. The faces of
    /// `outer_darts` stay outside, and a component that has none of them may get any face. The
    /// bound of `best` must hold for all those drawings. The graph may have parallel edges.
    height_minimizer& keeping(const rotation_system& rotation, const vector<id>& outer_darts) {
        kept_ = &rotation;
        outer_darts_ = outer_darts;
        return *this;
    }

    /// Returns the work done.
    std::uint64_t run() {
        drop_empty_layers(best_.drawing);
        height_ = best_.drawing.height();
        meter_.ask();
        if (!is_open()) return 0;
        split();
        for (update_height(); is_open(); update_height()) {
            const id highest = of_height_[height_].back();
            lower(components_[highest]);
            const id new_height = components_[highest].drawing.height();
            if (new_height == height_) break;
            of_height_[height_].pop_back();
            of_height_[new_height].push_back(highest);
        }
        join();
        return meter_.work();
    }

private:
    struct component {
        subgraph part;
        sweep drawing;
        id outer_dart = none;  // in the whole graph
    };

    bool is_open() const { return height_ > best_.lower_bound && !meter_.stopped(); }

    void update_height() {
        const id old_height = height_;
        while (height_ > 1 && of_height_[height_].empty()) --height_;
        if (height_ < old_height) meter_.ask();
    }

    bool report() const {
        return !keep_searching_ ||
               keep_searching_({height_, best_.lower_bound, meter_.work(), meter_.memory()});
    }

    /// Numbers the edges of each component as they are drawn, so the search tries that order first.
    void split() {
        const components all(graph_);
        const buckets<id> edges(all.count, [&](auto add) {
            for (const id e : best_.drawing.order) add(all.of[graph_.edges[e].source], e);
        });
        vector<id> outer_dart(all.count, none);
        for (const id dart : outer_darts_) outer_dart[all.of[tail_of(graph_, dart)]] = dart;
        if (kept_ != nullptr) new_edge_.resize(graph_.edges.size());
        subgraph_cutter cut(graph_);
        while (of_height_.size() <= height_) of_height_.emplace_back();
        for (id c = 0; c < all.count; ++c) {
            if (edges[c].empty()) continue;
            component& each = components_.emplace_back();
            each.part = cut(edges[c]);
            each.outer_dart = outer_dart[c];
            for (const id v : each.part.vertex)
                each.drawing.layer.push_back(best_.drawing.layer[v]);
            each.drawing.order.resize(edges[c].size());
            std::iota(each.drawing.order.begin(), each.drawing.order.end(), id{0});
            drop_empty_layers(each.drawing);
            of_height_[each.drawing.height()].push_back(count_of(components_) - 1);
        }
    }

    /// Each state costs a step for each edge. A proof looks at a state for each first edge, and a
    /// drawing at one for each vertex, leaves aside.
    bool is_hopeless(const compact_graph& graph) const {
        const adjacency arcs = make_adjacency(graph);
        std::uint64_t least_work = 0;
        for (id v = 0; v < graph.vertex_count; ++v) {
            if (arcs[v].size() > 1) least_work += graph.edge_count() / 2;
        }
        return least_work > meter_.work_left();
    }

    sweep_search search_for(const component& each) {
        const subgraph& part = each.part;
        if (kept_ == nullptr) return {part.graph, meter_};
        for (id e = 0; e < part.graph.edge_count(); ++e) new_edge_[part.edge[e]] = e;
        const id outer = each.outer_dart == none ? none : renumbered(each.outer_dart, new_edge_);
        return {part.graph, restricted(*kept_, part, new_edge_), outer, meter_};
    }

    /// Searches until the component is lower or is proved not to be. A search that has begun badly
    /// takes long to recover, so it is restarted often, each time from another edge; it keeps what
    /// it has learnt. Every fourth turn is against the present bound.
    void lower(component& highest) {
        const compact_graph& graph = highest.part.graph;
        if (is_hopeless(graph)) return;
        sweep_search search = search_for(highest);
        const std::uint64_t edge_count = graph.edge_count();
        const std::uint64_t work_before = meter_.work();
        for (id turn = 0; is_open() && meter_.work_left() > 0; ++turn) {
            const id height = turn % 4 == 3 ? best_.lower_bound : height_ - 1;
            const std::uint64_t golden_fraction = id{0U - turn * 0x9E3779B9U};  // of 2^32
            search.begin_near(
                static_cast<id>(turn == 1 ? edge_count - 1 : edge_count * golden_fraction >> 32));
            const std::uint64_t effort =
                edge_count * (edge_count + 300) + (meter_.work() - work_before) / 8;
            const verdict found = search.decide(height, effort);
            if (found == verdict::no) {
                best_.lower_bound = height + 1;
                meter_.ask();
            } else if (found == verdict::yes) {
                if (std::optional<sweep> lower = search.witness(height))
                    highest.drawing = std::move(*lower);
                return drop_empty_layers(highest.drawing);
            }
        }
    }

    void join() {
        best_.drawing = {vector<id>(graph_.vertex_count, 0), {}};
        for (id c = 0; c < count_of(components_); ++c)
            append_component(best_.drawing, components_[c].part, components_[c].drawing);
    }

    const compact_graph& graph_;
    bounded_sweep& best_;
    listener keep_searching_;
    search_meter meter_;
    std::deque<component> components_;
    std::deque<vector<id>> of_height_;  // the components that have each height
    id height_ = 0;
    const rotation_system* kept_ = nullptr;
    vector<id> outer_darts_;
    vector<id> new_edge_;  // the number of each edge in its component
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_LEAST_SWEEP_HPP
