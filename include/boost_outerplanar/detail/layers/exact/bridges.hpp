// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_BRIDGES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_BRIDGES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_moves.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_state.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::exact {

/// The edges still to come, split at the living vertices: Tutte's *bridges*. Two edges belong to
/// the same bridge if a path of vertices that have not begun joins them.
class bridges {
public:
    struct bridge {
        id first_edge;  // its edges and its feet, as ranges of `edges_` and `feet_`
        id edge_count;
        id first_foot;
        id foot_count;
    };

    void find(const sweep_moves& rules, const sweep_state& state) {
        all_.clear();
        edges_.clear();
        feet_.clear();
        unclaimed_ = state;
        mark_.assign(rules.graph().vertex_count, none);
        for (id layer = 0; layer < state.height(); ++layer) {
            if (state.has_vertex(layer)) mark_[state.vertex(layer)] = layer;
        }
        for (id layer = 0; layer < state.height(); ++layer) {
            if (!state.has_vertex(layer)) continue;
            for (const arc out : rules.arcs()[state.vertex(layer)]) {
                if (unclaimed_.is_due(out.edge)) flood(rules.arcs(), layer, out);
            }
        }
    }

    const vector<bridge>& all() const { return all_; }
    id edge_count() const { return count_of(edges_); }

    slice<id> edges(const bridge& each) const {
        const id* first = edges_.data() + each.first_edge;
        return {first, first + each.edge_count};
    }

    /// The layers of the living vertices that a bridge touches, ascending.
    slice<id> feet(const bridge& each) const {
        const id* first = feet_.data() + each.first_foot;
        return {first, first + each.foot_count};
    }

    /// All bridges lie to the right of the living vertices. So the feet of one must all be between
    /// two successive feet of another, or around all of them.
    bool must_cross() const {
        for (auto a = all_.begin(); a != all_.end(); ++a) {
            if (a->foot_count < 2) continue;
            for (auto b = a + 1; b != all_.end(); ++b) {
                if (b->foot_count >= 2 && !avoids(*a, *b) && !avoids(*b, *a)) return true;
            }
        }
        return false;
    }

    /// Whether a wall lies between the feet of a bridge: it could never be passed.
    bool meets_wall(const sweep_state& state) const {
        for (id layer = 1; layer + 1 < state.height(); ++layer) {
            if (state.is_free(layer) || state.has_vertex(layer)) continue;
            for (const bridge& each : all_) {
                if (feet(each)[0] < layer && layer < feet(each)[each.foot_count - 1]) return true;
            }
        }
        return false;
    }

private:
    static constexpr id flooded = none - 1;

    void flood(const adjacency& arcs, id foot, arc start) {
        bridge found{count_of(edges_), 0, count_of(feet_), 0};
        feet_.push_back(foot);
        const auto follow = [&](arc out) {
            unclaimed_.remove(out.edge);
            edges_.push_back(out.edge);
            id& mark = mark_[out.target];
            if (mark == none) {
                mark = flooded;
                waiting_.push_back(out.target);
            } else if (mark != flooded) {
                feet_.push_back(mark);
            }
        };
        for (follow(start); !waiting_.empty();) {
            const id v = waiting_.back();
            waiting_.pop_back();
            for (const arc out : arcs[v]) {
                if (unclaimed_.is_due(out.edge)) follow(out);
            }
        }
        std::sort(feet_.begin() + found.first_foot, feet_.end());
        feet_.erase(std::unique(feet_.begin() + found.first_foot, feet_.end()), feet_.end());
        found.edge_count = count_of(edges_) - found.first_edge;
        found.foot_count = count_of(feet_) - found.first_foot;
        all_.push_back(found);
    }

    /// Whether no foot of `outer` lies strictly between the first and the last foot of `inner`.
    bool avoids(const bridge& outer, const bridge& inner) const {
        const id top = feet(inner)[0];
        const id bottom = feet(inner)[inner.foot_count - 1];
        return std::none_of(feet(outer).begin(), feet(outer).end(),
                            [&](id foot) { return top < foot && foot < bottom; });
    }

    vector<bridge> all_;
    vector<id> edges_;
    vector<id> feet_;
    sweep_state unclaimed_;
    vector<id> mark_;  // of each vertex: its layer, `flooded` or `none`
    vector<id> waiting_;
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_BRIDGES_HPP
