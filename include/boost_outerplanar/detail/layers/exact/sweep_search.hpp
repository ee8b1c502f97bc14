// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_SEARCH_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_SEARCH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/bridges.hpp>
#include <boost_outerplanar/detail/layers/exact/embedding_rules.hpp>
#include <boost_outerplanar/detail/layers/exact/search_meter.hpp>
#include <boost_outerplanar/detail/layers/exact/state_table.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_moves.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_state.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <limits>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::layers::exact {

/// Decides whether a connected simple graph has a sweep on a given number of layers, by a
/// depth-first search over sweep states.
///
/// A bridge that can be drawn at once, while all else stands still, is drawn at once: that only
/// frees layers. Whether it can is a smaller search of the same kind. The largest bridge is never
/// put to that test, so these searches nest at most log2(m) deep.
class sweep_search {
public:
    sweep_search(const compact_graph& graph, search_meter& meter)
        : rules_(graph), meter_(meter), account_(meter), table_(meter, true) {}

    /// For sweeps that show `rotation`, with the face of `outer_dart` outside, or any if that is
    /// `none`. The graph may then have parallel edges.
    sweep_search(const compact_graph& graph, const rotation_system& rotation, id outer_dart,
                 search_meter& meter)
        : rules_(graph, embedding_rules(rotation, outer_dart)),
          meter_(meter),
          account_(meter),
          table_(meter, false) {}

    /// From now on, edges with numbers near that of `edge` are tried first.
    void begin_near(id edge) { pivot_ = edge; }

    /// Gives up after `most_work` more steps. What it has learnt stays for later calls.
    verdict decide(id height, std::uint64_t most_work = std::numeric_limits<std::uint64_t>::max()) {
        deadline_ = meter_.work() + std::min(most_work, meter_.work_left());
        return solve(start(height), 0);
    }

    /// The drawing, after `decide(height)` has said yes. It is read off the table. Only if that had
    /// to forget does it cost work, which may run out.
    std::optional<sweep> witness(id height) {
        drawing_ = {vector<id>(rules_.graph().vertex_count, 0), {}};
        deadline_ = meter_.work() + meter_.work_left();
        is_retracing_ = true;
        retrace(start(height), 0, 0);
        is_retracing_ = false;
        if (drawing_.order.size() < rules_.graph().edges.size()) return std::nullopt;
        return drawing_;
    }

private:
    static constexpr id steps_for_a_move = 8;

    /// A state on the search path, with the moves from it that are still to be tried.
    struct frame {
        sweep_state state;
        vector<sweep_move> moves;  // the attached ones at first, then those of one floating edge
        id moves_tried = 0;
        id next_floating = 0;
        std::size_t claimed = 0;  // bytes
    };

    /// The storage of the searches at one depth of nesting.
    struct level {
        std::deque<frame> path;
        bridges split;
        sweep_state next;
        sweep_state alone;
    };

    sweep_state start(id height) const {
        sweep_state state;
        state.clear(height, rules_.graph().edge_count());
        for (id e = 0; e < rules_.graph().edge_count(); ++e) state.add(e);
        return state;
    }

    level& level_at(id depth) {
        if (depth == levels_.size()) levels_.emplace_back();
        return levels_[depth];
    }

    bool spend(std::uint64_t steps) {
        if (is_retracing_ && !table_.has_forgotten()) return true;
        return meter_.work() < deadline_ && meter_.spend(steps);
    }

    verdict solve(const sweep_state& state, id depth) {
        if (!spend(state.word_count())) return verdict::unknown;
        if (const verdict known = table_.find(state); known != verdict::unknown) return known;
        level& here = level_at(depth);
        here.next = state;
        const verdict result = explore(here, depth);
        if (result != verdict::unknown) table_.insert(state, result);
        return result;
    }

    verdict explore(level& here, id depth) {
        for (std::size_t length = 0;;) {
            rules_.make_free_moves(here.next, [](const sweep_move&) {});
            if (!spend(steps_for_a_move + here.next.word_count())) return verdict::unknown;
            verdict known = table_.find(here.next);
            if (known == verdict::unknown) {
                if (!spend(rules_.graph().edge_count())) return verdict::unknown;
                known = settle(here.next, depth, none);
                if (known == verdict::unknown) known = table_.find(here.next);
            }
            if (known == verdict::yes) {
                for (std::size_t i = 0; i < length; ++i) table_.insert(here.path[i].state, known);
                return known;
            }
            if (known == verdict::unknown && !push(here, length++)) return verdict::unknown;
            while (length > 0 && !advance(here.path[length - 1], here.next))
                table_.insert(here.path[--length].state, verdict::no);
            if (length == 0) return verdict::no;
        }
    }

    bool push(level& here, std::size_t length) {
        if (length == here.path.size()) here.path.emplace_back();
        frame& top = here.path[length];
        open(top, here.next);
        const std::size_t height = top.state.height();
        const std::size_t bytes =
            2 * sizeof(frame) + top.state.word_count() * sizeof(id) +
            std::max(top.moves.capacity(), height * height) * sizeof(sweep_move);
        if (bytes <= top.claimed) return true;
        const std::size_t more = bytes - std::exchange(top.claimed, bytes);
        if (account_.claim(more) || (table_.give_back_memory() && account_.claim(more)))
            return true;
        meter_.stop();
        return false;
    }

    void open(frame& top, const sweep_state& state) const {
        top.state = state;
        top.moves.clear();
        top.moves_tried = 0;
        top.next_floating = state.has_free_layer() ? 0 : rules_.graph().edge_count();
        rules_.list_attached(state, pivot_, top.moves);
    }

    /// Puts the state after the next move into `next`, if there is another move.
    bool advance(frame& from, sweep_state& next) const {
        while (from.moves_tried == from.moves.size()) {
            if (from.next_floating == rules_.graph().edge_count()) return false;
            const id edge = (pivot_ + from.next_floating++) % rules_.graph().edge_count();
            if (!from.state.is_due(edge)) continue;
            from.moves.clear();
            from.moves_tried = 0;
            rules_.list_floating(from.state, edge, from.moves);
        }
        next = from.state;
        rules_.apply(next, from.moves[from.moves_tried++]);
        return true;
    }

    /// Makes all moves that cannot be mistakes, and gives the verdict if that makes it plain. They
    /// are recorded, `offset` layers lower, unless that is `none`.
    verdict settle(sweep_state& state, id depth, id offset) {
        bridges& split = level_at(depth).split;
        do {
            rules_.make_free_moves(state, [&](const sweep_move& move) { record(move, offset); });
            if (state.is_finished()) return verdict::yes;
            split.find(rules_, state);
            if (split.must_cross() || split.meets_wall(state)) return verdict::no;
        } while (draw_bridges(state, depth, offset));
        return verdict::unknown;
    }

    /// Draws the bridges that fit beside the others. Returns whether there were any.
    bool draw_bridges(sweep_state& state, id depth, id offset) {
        level& here = level_at(depth);
        const vector<bridges::bridge>& all = here.split.all();
        const auto largest = std::max_element(
            all.begin(), all.end(), [](auto& a, auto& b) { return a.edge_count < b.edge_count; });
        bool any = false;
        for (auto bridge = all.begin(); bridge != all.end(); ++bridge) {
            if (bridge == largest) continue;
            const slice<id> feet = here.split.feet(*bridge);
            const slice<id> edges = here.split.edges(*bridge);
            const id top = rules_.isolate(state, feet, edges, here.alone);
            if (top == none || solve(here.alone, depth + 1) != verdict::yes) continue;
            if (offset != none) retrace(here.alone, depth + 1, offset + top);
            rules_.remove(state, feet, edges);
            any = true;
        }
        return any;
    }

    /// Records a way to finish a state that can be finished, or part of it if the work runs out.
    void retrace(const sweep_state& state, id depth, id offset) {
        sweep_state now = state;
        while (settle(now, depth, offset) == verdict::unknown) {
            frame from;
            open(from, now);
            verdict known = verdict::no;
            while (known == verdict::no && advance(from, now)) known = solve(now, depth);
            if (known != verdict::yes) return;
            record(from.moves[from.moves_tried - 1], offset);
        }
    }

    void record(const sweep_move& move, id offset) {
        if (offset == none) return;
        const auto [source, target] = rules_.graph().edges[move.edge];
        drawing_.layer[source] = offset + move.source_layer;
        drawing_.layer[target] = offset + move.target_layer;
        drawing_.order.push_back(move.edge);
    }

    sweep_moves rules_;
    search_meter& meter_;
    memory_account account_;
    state_table table_;

    std::deque<level> levels_;
    id pivot_ = 0;
    std::uint64_t deadline_ = 0;
    bool is_retracing_ = false;
    sweep drawing_;
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_SEARCH_HPP
