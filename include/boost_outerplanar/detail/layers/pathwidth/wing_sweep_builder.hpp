// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_SWEEP_BUILDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_SWEEP_BUILDER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/outer/piece_table.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/track_order.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/wing_rows.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>

namespace boost_outerplanar::detail::layers::pathwidth {

/// A sweep that keeps an outerplanar embedding. An edge that goes around a pocket is subdivided by
/// a further vertex, the pocket's *bottom*, into two *walls*. No other vertex has two walls.
struct pocketed_sweep {
    compact_graph graph;  ///< the i-th further vertex has the edge `pocket_edges[i]` and the i-th
                          ///< further edge
    sweep drawing;
    vector<id> pocket_edges;
};

/// Draws a graph as nested wings (see `wing_rows`), so that the edges around each vertex are in the
/// order of `outer_rotation`, clockwise. Each wing is written from its base outwards, and mirrored
/// if it is to point left. The recursion descends by levels of the rooted pathwidth.
class wing_sweep_builder {
public:
    /// `triangles` is a triangulation of `graph`; `own_edge` has the number in `graph` for each of
    /// its edges, or `none`.
    wing_sweep_builder(const compact_graph& graph, const outer::dissection& triangles,
                       vector<id> own_edge)
        : faces_(triangles),
          rows_(triangles),
          own_edge_(std::move(own_edge)),
          result_{graph, {}, {}} {
        result_.drawing.layer.assign(graph.vertex_count, tracks_.add_track(false));
    }

    pocketed_sweep run() && {
        for (const outer::dissection::polygon& polygon : faces_.polygons()) draw_polygon(polygon);
        for (const id e : faces_.lone_edges()) order().push_back(own_edge_[e]);
        const vector<id> layer_of_track = tracks_.layers();
        for (id& layer : result_.drawing.layer) layer = layer_of_track[layer];
        return std::move(result_);
    }

private:
    /// One of the two chains of a wing, at its current vertex.
    struct chain {
        id track;
        id outer_track;      // the nearest on the side away from the other chain, or none
        bool forwards;       // the way in which it runs around the faces
        bool downwards;      // the way to the other chain
        bool passes;         // whether the vertex goes on past the wing, so that it needs its track
        bool sinks;          // for the tracks that are added
        id overhang = none;  // an element whose piece is still to come
        id overhang_track = none;
    };

    vector<id>& order() { return result_.drawing.order; }

    /// Two wings, from the edge that makes the higher one lowest.
    void draw_polygon(const outer::dissection::polygon& polygon) {
        const auto cost = [&](id side) {
            const auto [low, high] =
                std::minmax({rows_.behind(side).as_wing, rows_.beyond(side).as_wing});
            return std::pair(high, low);
        };
        id root = faces_.first_side(polygon.first_face);
        for (id side = root; side <= faces_.last_side(polygon.end_face - 1); ++side)
            root = cost(side) < cost(root) ? side : root;
        const bool pockets =
            rows_.behind(root).needs_pockets() || rows_.beyond(root).needs_pockets();
        const chain upper{tracks_.add_track(false), none, true, true, false, false};
        const chain lower{tracks_.add_track(false), none, false, false, false, false};
        put_head(root, true, upper.track);
        put_head(root, false, lower.track);
        if (!faces_.is_outer(root))
            mirrored([&] { draw_path(faces_.twin(root), turned(upper), turned(lower), pockets); });
        edge(root);
        draw_path(root, upper, lower, pockets);
    }

    /// The piece beyond `rung`, which leads from `first` to `second`.
    void draw_wing(id rung, const chain& first, const chain& second) {
        tracks_.stack(first.track, second.track, first.downwards);
        edge(rung);
        if (!faces_.is_outer(rung))
            draw_path(faces_.twin(rung), first, second, rows_.beyond(rung).needs_pockets());
    }

    void draw_path(id base, chain first, chain second, bool pockets) {
        while (base != none) {
            id passed = faces_.next(base, first.forwards);
            id exit = faces_.next(base, second.forwards);
            const bool first_moves = exit_cost(exit, passed) <= exit_cost(passed, exit);
            if (!first_moves) std::swap(passed, exit);
            chain& moving = first_moves ? first : second;
            if (pockets) {
                advance_by_pockets(moving, passed, first_moves ? second.track : first.track);
            } else {
                advance_outwards(moving, passed);
            }
            tracks_.stack(first.track, second.track, first.downwards);
            edge(exit);
            base = faces_.twin(exit);
        }
        draw_overhang(first, second.track);
        draw_overhang(second, first.track);
    }

    /// Of two exits that cost the same, the higher piece is the better one.
    std::tuple<int, int> exit_cost(id exit, id other) const {
        return {wing_rows::cost_of_exit(rows_.beyond(exit), rows_.beyond(other)),
                -rows_.beyond(exit).hanging};
    }

    /// From x to y, with a piece that points outwards. If x passes, y takes a new track.
    ///
    ///     ### d ###                xxxxxxxxxxxx
    ///     ### | | ###                | ######
    ///     xxxxx-yyyyy                yyyyyyyyyy
    void advance_outwards(chain& at, id element) {
        if (at.passes) {
            const chain before = at;
            step_inwards(at, element);
            draw_wing(element, before, passing(at.track, !at.forwards, !at.downwards, at.sinks));
            return;
        }
        put_head(element, at.forwards, at.track);
        if (faces_.is_outer(element)) return edge(element);
        const chain apex = place_apex(element, at.forwards, !at.downwards, at.outer_track, false);
        mirrored([&] { draw_half(element, at.forwards, at.track, apex); });
        edge(element);
        draw_half(element, !at.forwards, at.track, apex);
    }

    /// From x to y, with x passing over y if there is a piece. It waits for the next pocket.
    void advance_by_pockets(chain& at, id element, id other_track) {
        if (at.overhang != none) return draw_pocket(at, element, other_track);
        if (faces_.is_outer(element)) return advance_outwards(at, element);
        at.overhang = element;
        at.overhang_track = at.track;
        step_inwards(at, element);
        tracks_.stack(at.overhang_track, at.track, at.downwards);
        edge(element);
    }

    /// From y to z, by an edge that goes around the piece (y, z) and the waiting piece (x, y). The
    /// outer face reaches both from the gap between x and z.
    ///
    ///     xxxxxxxxxxxxxxxxxxxxxxxxxxxx    zzzzzzzz
    ///       yyyyyyyyyyyyyyyyyyyy | ###    ### |  |
    ///        |  | ###      ### | | ###    ### |  |
    ///        |  | ###         eeeeee      ### |  |     e is the apex of (x, y)
    ///        |  ddddddddddddddddddddddddddddddd  |     d is the apex of (y, z)
    ///        '-----------------------------------'
    void draw_pocket(chain& at, id element, id other_track) {
        const id left_track = at.track;
        const id right_track = tracks_.add_track(at.sinks);
        tracks_.stack(at.outer_track, right_track, at.downwards);
        put_head(element, at.forwards, right_track);

        const id rim = own_edge_[faces_.edge(element)];
        const id bottom = rim == none ? other_track : tracks_.add_track(!at.downwards);
        id right_wall = none;
        if (rim != none) {
            for (const id track : {left_track, right_track})
                tracks_.stack(track, bottom, at.downwards);
            tracks_.stack(bottom, other_track, at.downwards);
            right_wall = subdivide(rim, faces_.head(element, at.forwards), bottom);
            order().push_back(rim);
        }
        if (faces_.is_outer(element)) {
            draw_overhang(at, bottom);
        } else {
            const chain apex = place_apex(element, at.forwards, at.downwards, bottom, true);
            draw_half(element, at.forwards, left_track, apex);
            draw_overhang(at, apex.track);
            mirrored([&] { draw_half(element, !at.forwards, right_track, apex); });
        }
        if (rim != none) order().push_back(right_wall);
        at.track = right_track;
    }

    void draw_overhang(chain& at, id beyond_track) {
        if (at.overhang == none) return;
        const id element = std::exchange(at.overhang, none);
        const chain apex = place_apex(element, at.forwards, at.downwards, beyond_track, true);
        mirrored([&] { draw_half(element, !at.forwards, at.track, apex); });
        draw_half(element, at.forwards, at.overhang_track, apex);
    }

    /// Gives the next vertex of a chain a track of its own, on the inner side.
    void step_inwards(chain& at, id element) {
        if (at.passes) at.outer_track = at.track;
        at.passes = false;
        at.track = tracks_.add_track(at.sinks);
        put_head(element, at.forwards, at.track);
    }

    /// The apex of the piece beyond `element`, which hangs `downwards` or not, short of
    /// `beyond_track`.
    chain place_apex(id element, bool forwards, bool downwards, id beyond_track, bool passes) {
        const id track = tracks_.add_track(!downwards);
        tracks_.stack(track, beyond_track, downwards);
        put_head(faces_.next(faces_.twin(element), forwards), forwards, track);
        return {track, beyond_track, forwards, !downwards, passes, !downwards};
    }

    /// The wing between `apex` and the end at which `element` begins, going `forwards` or not.
    void draw_half(id element, bool forwards, id end_track, chain apex) {
        apex.forwards = !forwards;
        draw_wing(faces_.next(faces_.twin(element), forwards),
                  passing(end_track, forwards, !apex.downwards, apex.sinks), apex);
    }

    static chain passing(id track, bool forwards, bool downwards, bool sinks) {
        return {track, none, forwards, downwards, true, sinks};
    }

    static chain turned(chain original) {
        original.forwards = !original.forwards;
        return original;
    }

    /// Cuts the edge `rim` off its end `z` with a new vertex on `track`. Returns the new edge to
    /// `z`.
    id subdivide(id rim, id z, id track) {
        compact_graph& graph = result_.graph;
        const id bottom = graph.vertex_count++;
        graph.edges[rim] = {graph.edges[rim].opposite(z), bottom};
        graph.edges.push_back({z, bottom});
        result_.drawing.layer.push_back(track);
        result_.pocket_edges.push_back(rim);
        return graph.edge_count() - 1;
    }

    /// Until the end, the layer of a vertex is the number of its track.
    void put_head(id side, bool forwards, id track) {
        result_.drawing.layer[faces_.head(side, forwards)] = track;
    }

    void edge(id side) {
        if (const id e = own_edge_[faces_.edge(side)]; e != none) order().push_back(e);
    }

    template <typename Draw>
    void mirrored(Draw draw) {
        const auto start = static_cast<std::ptrdiff_t>(order().size());
        draw();
        std::reverse(order().begin() + start, order().end());
    }

    const outer::dissection& faces_;
    outer::piece_table<wing_rows> rows_;
    vector<id> own_edge_;
    track_order tracks_;
    pocketed_sweep result_;
};

}  // namespace boost_outerplanar::detail::layers::pathwidth

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_WING_SWEEP_BUILDER_HPP
