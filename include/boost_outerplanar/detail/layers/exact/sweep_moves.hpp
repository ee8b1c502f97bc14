// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_MOVES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_MOVES_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/embedding_rules.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_state.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::layers::exact {

/// The next edge of a sweep, with the layers of its ends.
struct sweep_move {
    id edge;
    id source_layer;
    id target_layer;
};

/// The rules of the sweep, and of an embedding if one is kept, as moves from one state to the next.
class sweep_moves {
public:
    explicit sweep_moves(const compact_graph& graph, std::optional<embedding_rules> kept = {})
        : graph_(graph), arcs_(make_adjacency(graph)), kept_(std::move(kept)) {}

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
                const id dart = dart_from(graph_, v, out.edge);
                const id up = !kept_ || kept_->can_go_up(state, dart) ? above : 0;
                const id down = !kept_ || kept_->can_go_down(state, dart) ? below : 0;
                for (id step = 1; step <= std::max(up, down); ++step) {
                    if (step <= up) add(from - step);
                    if (step <= down) add(from + step);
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
        for (id top = 0; top < state.height(); ++top) {
            if (!state.is_free(top)) continue;
            const id bottom = state.bottom_of_gap(top);
            const id face = kept_ ? kept_->face_of_gap(state, top, bottom) : none;
            const bool source_above = !kept_ || kept_->can_float(2 * edge + 1, face);
            const bool source_below = !kept_ || kept_->can_float(2 * edge, face);
            for (id upper = top; upper <= bottom && (source_above || source_below); ++upper) {
                if (has_leaf) moves.push_back({edge, upper, upper});
                for (id lower = bottom; lower > upper && !has_leaf; --lower) {
                    if (source_above) moves.push_back({edge, upper, lower});
                    if (source_below) moves.push_back({edge, lower, upper});
                }
            }
            top = bottom;
        }
    }

    /// Makes every move that starts no life: an edge between two vertices that see each other, and
    /// an edge to a leaf. Such a move only shortens lives, so it cannot be a mistake.
    template <typename Record>
    void make_free_moves(sweep_state& state, Record record) const {
        for (id layer = 0; layer < state.height();) {
            const bool has_made_way =
                state.has_vertex(layer) && (kept_ ? make_kept_moves_at(state, layer, record)
                                                  : make_free_moves_at(state, layer, record));
            layer = has_made_way ? 0 : layer + 1;
        }
    }

    /// Makes `alone` the problem of drawing just one bridge, in the gap around its feet. Returns
    /// the layer of `state` on which `alone` begins, or `none` if something is in the way.
    id isolate(const sweep_state& state, slice<id> feet, slice<id> edges,
               sweep_state& alone) const {
        for (id i = 1; i < feet.size(); ++i) {
            if (state.bottom_of_gap(feet[i - 1]) + 1 != feet[i]) return none;
        }
        const id top = state.top_of_gap(feet[0]);
        alone.clear(state.bottom_of_gap(feet[feet.size() - 1]) + 1 - top, graph_.edge_count());
        for (const id edge : edges) alone.add(edge);
        for (const id foot : feet) {
            const slice<arc> around = arcs_[state.vertex(foot)];
            const bool is_needed = std::any_of(around.begin(), around.end(), [&](arc out) {
                return state.is_due(out.edge) && !alone.is_due(out.edge);
            });
            alone.put(foot - top, state.vertex(foot), is_needed || state.is_pinned(foot));
        }
        return kept_ ? confine(state, feet, top, alone) : top;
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

    /// The same in a kept embedding, from both ends of the run of due darts. Returns whether there
    /// was a move, for each can make way for another.
    template <typename Record>
    bool make_kept_moves_at(sweep_state& state, id layer, Record record) const {
        const id v = state.vertex(layer);
        const id next = state.bottom_of_gap(layer) + 1;
        const id seen = next < state.height() && state.has_vertex(next) ? state.vertex(next) : none;
        const auto is_to_leaf = [&](id dart) { return arcs_[head_of(graph_, dart)].size() == 1; };
        bool has_moved = false;
        const auto draw = [&](id dart, id to) {
            record(move_from(v, edge_of(dart), layer, to));
            state.remove(edge_of(dart));
            has_moved = true;
        };
        const embedding_rules::dart_run due = kept_->due_at(state, v);
        if (layer > 0 && state.is_free(layer - 1)) {
            for (id dart = due.first; state.is_due(edge_of(dart)) && is_to_leaf(dart);
                 dart = kept_->next(dart))
                draw(dart, layer - 1);
        }
        for (id dart = due.last; state.is_due(edge_of(dart)); dart = kept_->previous(dart)) {
            if (head_of(graph_, dart) == seen && kept_->can_go_up(state, reversed(dart)))
                draw(dart, next);
            else if (next > layer + 1 && is_to_leaf(dart))
                draw(dart, layer + 1);
            else
                break;
        }
        if (!has_moved) return false;
        if (seen != none) retire_if_done(state, seen, next);
        retire_if_done(state, v, layer);
        return true;
    }

    /// A bridge cannot pass a foot that other edges still need. In a kept embedding it lies above
    /// such a foot if it has the first darts that are due there, and below if it has the last.
    /// Takes the layers on the other side off `alone`, and returns its new `top`, or `none`.
    id confine(const sweep_state& state, slice<id> feet, id top, sweep_state& alone) const {
        id first = 0;
        id last = alone.height() - 1;
        for (const id foot : feet) {
            const embedding_rules::dart_run all = kept_->due_at(state, state.vertex(foot));
            const embedding_rules::dart_run own = kept_->due_at(alone, state.vertex(foot));
            if (own.count > 1 || (own.first != all.first && own.last != all.last)) return none;
            if (own.first != all.first) first = std::max(first, foot - top);
            if (own.last != all.last) last = std::min(last, foot - top);
        }
        if (top + first > feet[0] || top + last < feet[feet.size() - 1]) return none;
        alone.keep_layers(first, last);
        return top + first;
    }

    const compact_graph& graph_;
    adjacency arcs_;
    std::optional<embedding_rules> kept_;
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_MOVES_HPP
