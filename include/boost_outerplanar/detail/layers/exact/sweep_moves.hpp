// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_MOVES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_MOVES_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_state.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::exact {

/// The next edge of a sweep, with the layers of its ends.
struct sweep_move {
    id edge;
    id source_layer;
    id target_layer;
};

/// The rules of the sweep, as moves from one state to the next.
class sweep_moves {
public:
    explicit sweep_moves(const compact_graph& graph)
        : graph_(graph), arcs_(make_adjacency(graph)) {}

    const compact_graph& graph() const { return graph_; }
    const adjacency& arcs() const { return arcs_; }

    void apply(sweep_state& state, const sweep_move& move) const {
        const auto [source, target] = graph_.edges[move.edge];
        state.remove(move.edge);
        const bool source_ends = retire_if_done(state, source, move.source_layer);
        const bool target_ends = retire_if_done(state, target, move.target_layer);
        if (!source_ends && state.is_free(move.source_layer)) state.put(move.source_layer, source);
        if (!target_ends && state.is_free(move.target_layer)) state.put(move.target_layer, target);
    }

    /// Lists the ways to draw an edge of which exactly one end lives, those near `pivot` first. The
    /// other end takes over its layer, or begins in a gap beside it; nearer layers come first.
    void list_attached(const sweep_state& state, id pivot, vector<sweep_move>& moves) const {
        for (id from = 0; from < state.height(); ++from) {
            if (!state.has_vertex(from)) continue;
            const id v = state.vertex(from);
            const id above = from - state.top_of_gap(from);
            const id below = state.bottom_of_gap(from) - from;
            for (const arc out : arcs_[v]) {
                if (!state.is_due(out.edge) || state.layer_of(out.target) != none) continue;
                const auto add = [&](id to) { moves.push_back(move_from(v, out.edge, from, to)); };
                if (!state.is_pinned(from) && !goes_on(state, v, out.edge)) add(from);
                for (id step = 1; step <= std::max(above, below); ++step) {
                    if (step <= above) add(from - step);
                    if (step <= below) add(from + step);
                }
            }
        }
        const auto key = [pivot](const sweep_move& move) {
            const auto [upper, lower] = std::minmax(move.source_layer, move.target_layer);
            const std::uint64_t distance = std::max(move.edge, pivot) - std::min(move.edge, pivot);
            return std::pair(distance << 32 | move.edge,
                             std::uint64_t{lower - upper} << 32 | upper);
        };
        std::sort(moves.begin(), moves.end(),
                  [&](const sweep_move& a, const sweep_move& b) { return key(a) < key(b); });
    }

    /// Appends the ways to draw `edge`, if neither end has begun. A leaf needs no layer of its own.
    void list_floating(const sweep_state& state, id edge, vector<sweep_move>& moves) const {
        const auto [source, target] = graph_.edges[edge];
        const bool has_leaf = arcs_[source].size() == 1 || arcs_[target].size() == 1;
        if (!has_leaf && !state.has_free_pair()) return;
        if (state.layer_of(source) != none || state.layer_of(target) != none) return;
        for (id upper = 0; upper < state.height(); ++upper) {
            if (!state.is_free(upper)) continue;
            if (has_leaf) {
                moves.push_back({edge, upper, upper});
                continue;
            }
            for (id lower = state.bottom_of_gap(upper); lower > upper; --lower) {
                moves.push_back({edge, upper, lower});
                moves.push_back({edge, lower, upper});
            }
        }
    }

    /// Makes every move that starts no life: an edge between two vertices that see each other, and
    /// an edge to a leaf. Such a move only shortens lives, so it cannot be a mistake.
    template <typename Record>
    void make_free_moves(sweep_state& state, Record record) const {
        for (id layer = 0; layer < state.height();) {
            bool has_freed = false;
            if (state.has_vertex(layer)) has_freed = make_free_moves_at(state, layer, record);
            layer = has_freed ? 0 : layer + 1;
        }
    }

    /// Makes `part` the problem of drawing just one bridge, in the gap around its feet. Returns the
    /// layer of `state` on which `part` begins, or `none` if something lives between the feet.
    id isolate(const sweep_state& state, slice<id> feet, slice<id> edges, sweep_state& part) const {
        for (id i = 1; i < feet.size(); ++i) {
            if (state.bottom_of_gap(feet[i - 1]) + 1 != feet[i]) return none;
        }
        const id top = state.top_of_gap(feet[0]);
        part.clear(state.bottom_of_gap(feet[feet.size() - 1]) + 1 - top, graph_.edge_count());
        for (const id edge : edges) part.add(edge);
        for (const id foot : feet) {
            const slice<arc> around = arcs_[state.vertex(foot)];
            const bool is_needed = std::any_of(around.begin(), around.end(), [&](arc out) {
                return state.is_due(out.edge) && !part.is_due(out.edge);
            });
            part.put(foot - top, state.vertex(foot), is_needed || state.is_pinned(foot));
        }
        return top;
    }

    /// Takes a bridge out of `state`, as drawn.
    void remove(sweep_state& state, slice<id> feet, slice<id> edges) const {
        for (const id edge : edges) state.remove(edge);
        for (const id foot : feet) retire_if_done(state, state.vertex(foot), foot);
    }

private:
    sweep_move move_from(id v, id edge, id from, id to) const {
        return graph_.edges[edge].source == v ? sweep_move{edge, from, to}
                                              : sweep_move{edge, to, from};
    }

    /// Whether `v` has an edge to come other than `edge`.
    bool goes_on(const sweep_state& state, id v, id edge) const {
        for (const arc out : arcs_[v]) {
            if (out.edge != edge && state.is_due(out.edge)) return true;
        }
        return false;
    }

    bool retire_if_done(sweep_state& state, id v, id layer) const {
        if (goes_on(state, v, none)) return false;
        if (state.has_vertex(layer) && state.vertex(layer) == v) state.retire(layer);
        return true;
    }

    /// Returns whether a layer has become free.
    template <typename Record>
    bool make_free_moves_at(sweep_state& state, id layer, Record record) const {
        const id v = state.vertex(layer);
        const id top = state.top_of_gap(layer);
        const id next = state.bottom_of_gap(layer) + 1;
        const id seen = next < state.height() && state.has_vertex(next) ? state.vertex(next) : none;
        const id spare = top < layer ? layer - 1 : next > layer + 1 ? layer + 1 : none;
        bool has_moved = false;
        for (const auto [other, edge] : arcs_[v]) {
            if (!state.is_due(edge)) continue;
            id to = next;
            if (other != seen) {
                if (spare == none || arcs_[other].size() > 1) continue;
                to = spare;
            }
            record(move_from(v, edge, layer, to));
            state.remove(edge);
            has_moved = true;
        }
        if (!has_moved) return false;
        const bool seen_ends = seen != none && retire_if_done(state, seen, next);
        return retire_if_done(state, v, layer) || seen_ends;
    }

    const compact_graph& graph_;
    adjacency arcs_;
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_MOVES_HPP
