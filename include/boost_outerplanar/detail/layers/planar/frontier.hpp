// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_FRONTIER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_FRONTIER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk.hpp>

#include <cstdint>
#include <functional>
#include <queue>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// One edge of a sweep whose layers are not yet known, with the living vertices next to it.
struct step {
    id edge;  ///< `none` for a moment at which the branches of `upper` could be drawn
    id upper;
    id lower;
    id above;  ///< the vertex count stands for the top of the drawing
    id below;  ///< and one more for its bottom

    /// `upper` ends and `lower` takes its place, so either may in fact be the higher one, or
    /// neither.
    bool is_handover = false;

    /// The end that begins or ends here while the other does not, if any.
    id tip = none;
    bool tip_begins = false;
};

/// What the poles of a trunk do in its drawing.
struct pole_roles {
    id roof =
        none;  ///< starts on the top layer, and keeps it; without one, vertex 0 starts anywhere
    id floor = none;  ///< keeps the bottom layer
    id heir = none;   ///< takes over from the roof, by its last edge

    id start() const { return roof == none ? 0 : roof; }
};

/// Sweeps a trunk, keeping its embedding. The living vertices are in a list from top to
/// bottom, and the darts that each has left are an interval of its rotation:
///
///       | | |  <- top darts, each before the last in the rotation
///     ==========
///        | |   <- bottom darts, each after the last
///
/// Either end of that interval may be drawn next. If it leads to a new vertex, that begins just
/// above or below. Otherwise it waits until its ends are next to each other. By planarity some dart
/// is always ready, so every order of new vertices gives a drawing; only the height differs.
class frontier {
public:
    frontier(const trunk& body, const rotation_system& rotation, pole_roles poles)
        : body_(body),
          graph_(body.graph),
          rotation_(rotation),
          poles_(poles),
          vertices_(graph_.vertex_count + 2),
          previous_(rotation.dart_count()) {
        for (id dart = 0; dart < rotation.dart_count(); ++dart) {
            previous_[rotation.next(dart)] = dart;
            ++vertices_[tail_of(graph_, dart)].darts_left;
        }
        for (const trunk::limb& limb : body.limbs) {
            if (limb.edge == none) vertices_[limb.vertex].has_branches = true;
        }
        steps_.reserve(graph_.edges.size() + 2 * body.limbs.size());
        const id top = graph_.vertex_count;
        link(top, top + 1);
        if (poles.floor != none) begin(poles.floor, top, 1, none);
        const id first = rotation.first(poles.start());
        begin(poles.start(), top, previous_[first], first);
        offer_moment(poles.start());
    }

    /// Of the vertices that could begin, takes one of the earliest stage, by a handover if it can,
    /// and then the one with the lowest `turn`. It begins from its oldest neighbour, which keeps a
    /// chain on its layer.
    vector<step> by_turns(const vector<id>& turn) && {
        for (settle(turn); !offers_.empty(); settle(turn)) {
            const auto dart = static_cast<id>(offers_.top().second);
            offers_.pop();
            if (!vertices_[head_of(graph_, dart)].has_begun) draw_to_new_vertex(dart);
        }
        return std::move(steps_);
    }

    /// Follows a left-first order.
    vector<step> by_darts(const vector<id>& darts) && {
        for (const id dart : darts) {
            if (vertices_[head_of(graph_, dart)].has_begun)
                draw_between(tail_of(graph_, dart), head_of(graph_, dart));
            else
                draw_to_new_vertex(dart);
            changed_.clear();
        }
        return std::move(steps_);
    }

private:
    struct vertex {
        id above = none;
        id below = none;
        id top_dart = none;
        id bottom_dart = none;
        id darts_left = 0;
        id first_step = 0;
        bool has_begun = false;
        bool has_branches = false;
    };

    /// Urgency and turn, then the age of the tail, then the dart.
    using offer = std::pair<std::uint64_t, std::uint64_t>;

    bool is_vertex(id v) const { return v < graph_.vertex_count; }
    bool ends_next(id v) const {
        return vertices_[v].darts_left == 1 && v != poles_.floor && v != keeper_of_top();
    }
    id keeper_of_top() const { return poles_.heir == none ? poles_.roof : poles_.heir; }

    void link(id upper, id lower) {
        vertices_[upper].below = lower;
        vertices_[lower].above = upper;
    }

    void begin(id v, id above, id top_dart, id bottom_dart) {
        link(v, vertices_[above].below);
        link(above, v);
        vertices_[v].top_dart = top_dart;
        vertices_[v].bottom_dart = bottom_dart;
        vertices_[v].first_step = count_of(steps_);
        vertices_[v].has_begun = true;
        changed_.push_back(v);
    }

    /// Notes that `v` has had an edge.
    void count_down(id v) {
        vertex& self = vertices_[v];
        if (ends_next(v)) {
            link(self.above, self.below);
            changed_.push_back(self.above);
        }
        --self.darts_left;
        changed_.push_back(v);
    }

    void offer_moment(id v) {
        if (vertices_[v].has_branches)
            steps_.push_back({none, v, v, vertices_[v].above, vertices_[v].below});
    }

    void draw_to_new_vertex(id dart) {
        const id old = tail_of(graph_, dart);
        const id added = head_of(graph_, dart);
        vertex& from = vertices_[old];
        const bool is_handover = ends_next(old);
        const bool goes_down = dart == from.bottom_dart;
        if (is_handover) offer_moment(old);
        steps_.push_back({edge_of(dart), goes_down ? old : added, goes_down ? added : old,
                          from.above, from.below, is_handover, added, true});
        begin(added, goes_down ? old : from.above, previous_[reversed(dart)],
              rotation_.next_on_face(dart));
        if (goes_down)
            from.bottom_dart = rotation_.next(dart);
        else
            from.top_dart = previous_[dart];
        count_down(old);
        offer_moment(added);
        count_down(added);
    }

    bool draw_between(id upper, id lower) {
        if (!is_vertex(upper) || !is_vertex(lower)) return false;
        vertex& high = vertices_[upper];
        vertex& low = vertices_[lower];
        if (high.darts_left == 0 || low.darts_left == 0 ||
            high.bottom_dart != reversed(low.top_dart))
            return false;
        id tip = none;
        for (const id v : {upper, lower}) {
            if (!ends_next(v)) continue;
            offer_moment(v);
            tip = v;
        }
        steps_.push_back(
            {edge_of(high.bottom_dart), upper, lower, high.above, low.below, false, tip});
        high.bottom_dart = rotation_.next(high.bottom_dart);
        low.top_dart = previous_[low.top_dart];
        count_down(upper);
        count_down(lower);
        return true;
    }

    /// Draws all the edges that need no new vertex, and offers the others.
    void settle(const vector<id>& turn) {
        while (!changed_.empty()) {
            const id v = changed_.back();
            changed_.pop_back();
            const vertex& self = vertices_[v];
            if (self.darts_left == 0 || draw_between(v, self.below) || draw_between(self.above, v))
                continue;
            if (v != poles_.floor) make_offer(self.bottom_dart, turn);
            if (v != poles_.roof && v != poles_.heir && self.top_dart != self.bottom_dart)
                make_offer(self.top_dart, turn);
        }
    }

    void make_offer(id dart, const vector<id>& turn) {
        const id head = head_of(graph_, dart);
        if (vertices_[head].has_begun || (head == poles_.heir && edge_of(dart) != 0)) return;
        const id tail = tail_of(graph_, dart);
        const std::uint64_t urgency = 2 * body_.stage[head] + (ends_next(tail) ? 0 : 1);
        offers_.push(
            {urgency << 32 | turn[head], std::uint64_t{vertices_[tail].first_step} << 32 | dart});
    }

    const trunk& body_;
    const compact_graph& graph_;
    const rotation_system& rotation_;
    pole_roles poles_;
    vector<vertex> vertices_;
    vector<id> previous_;  // of each dart around its tail
    vector<id> changed_;
    std::priority_queue<offer, vector<offer>, std::greater<>> offers_;
    vector<step> steps_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_FRONTIER_HPP
