// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_REDUCTION_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_REDUCTION_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/kernel_cutter.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_table.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>
#include <boost_outerplanar/detail/layers/embedded/shrinking_graph.hpp>
#include <boost_outerplanar/detail/layers/embedded/web_plans.hpp>

#include <array>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// Takes a connected plane graph apart into parts, face by face and leaf by leaf.
///
/// An inner face with two busy corners lies between two chains, and they become one edge. One with
/// a single busy corner becomes a branch, and so does a leaf. Branches wait in their corner until a
/// chain picks them up.
///
/// A graph with no minor K4 ends as the branches at one vertex. In any other, webs can become edges
/// too. What is left then is the kernel.
class reduction {
public:
    /// If `keeps_root`, the tail of `outer_dart` is never taken into a part.
    reduction(const compact_graph& graph, const rotation_system& rotation, id outer_dart,
              bool keeps_root, part_table& made)
        : made_(made),
          rest_(graph, rotation, keeps_root ? tail_of(graph, outer_dart) : none, made),
          leaving_(graph.vertex_count) {
        face_numbers faces(rotation);
        face_of_ = std::move(faces.of);
        on_face_ = std::move(faces.start);
        outer_face_ = face_of_[outer_dart];
        busy_corners_.assign(on_face_.size(), 0);
        for (id dart = 0; dart < rotation.dart_count(); ++dart) {
            leaving_[rest_.tail(dart)] = dart;
            if (rest_.is_busy(dart)) ++busy_corners_[face_of_[dart]];
            if (rest_.next(dart) == dart) leaves_.push_back(dart);
        }
        for (id face = 0; face < count_of(on_face_); ++face) offer(face);
        reduce();
    }

    /// The whole graph as one branch, or `none` while there is a kernel.
    id whole() const { return whole_; }

    /// Reduces those webs that have at most `most_edges`, and hold no larger one. Each must come
    /// after those within it.
    void reduce_webs(const vector<web_site>& sites, id most_edges) {
        kernel_cutter cutter(rest_, made_, count_of(leaving_));
        for (const web_site& site : sites) {
            if (!cutter.find_web(site, leaving_[site.inner_vertex], most_edges)) continue;
            replace_web(cutter);
            reduce();
        }
    }

    kernel take_kernel() {
        return kernel_cutter(rest_, made_, count_of(leaving_)).cut_all(on_face_[outer_face_]);
    }

private:
    void offer(id face) {
        if (face != outer_face_ && busy_corners_[face] <= 2) faces_.push_back(face);
    }

    /// Works in rounds, so the shallow sides of a vertex are done before the deep one.
    void reduce() {
        vector<id> round;
        while (whole_ == none && !(leaves_.empty() && faces_.empty())) {
            round.clear();
            std::swap(round, leaves_);
            for (const id dart : round) reduce_leaf(dart);
            round.clear();
            std::swap(round, faces_);
            for (const id face : round) reduce_face(face);
        }
    }

    void reduce_leaf(id dart) {
        if (whole_ != none || !rest_.is_left(dart) || rest_.tail(dart) == rest_.root()) return;
        links_.assign(1, rest_.part_of(reversed(dart)));
        rest_.append_branches(links_, rest_.branches(dart));
        links_.push_back(part_table::way_back);
        rest_.remove(dart);
        --busy_corners_[face_of_[dart]];
        hang(made_.add(joint::slide, links_), reversed(dart), reversed(dart));
    }

    void reduce_face(id face) {
        id first = on_face_[face];
        if (first == none) return;
        if (busy_corners_[face] == 0) rest_.set_root(rest_.tail(first));
        while (!rest_.is_busy(first)) first = rest_.next_on_face(first);
        const id first_back = rest_.end_of_chain(first);
        const id second = rest_.next(first_back);
        if (second == first) {
            links_.clear();
            rest_.append_chain(links_, first_back, rest_.branches(first), none);
            rest_.remove_inside(first);
            on_face_[face] = none;
            const bool is_all =
                rest_.next(first) == first_back && rest_.branches(first_back) == none;
            return hang(made_.add(is_all ? joint::spread : joint::closed, links_), first_back,
                        first);
        }
        // A cycle that is a whole block waits to become a branch, and so does one that encloses
        // another at the same vertex.
        const id second_back = rest_.end_of_chain(second);
        if (face_of_[first_back] == face_of_[second_back] ||
            rest_.tail(first) == rest_.tail(second))
            return;
        on_face_[face] = none;
        if (is_bare(second))
            merge(second, second_back, first, first_back);
        else
            merge(first, first_back, second, second_back);
    }

    /// Whether a chain is a single edge of the graph.
    bool is_bare(id dart) const { return rest_.is_busy(reversed(dart)) && rest_.is_plain(dart); }

    /// Replaces the two chains of a face by one edge: the first of the chain `kept`.
    void merge(id kept, id kept_back, id other, id other_back) {
        links_.clear();
        rest_.append_chain(links_, other_back, rest_.branches(kept), rest_.branches(other));
        id own = none;
        id opposite = none;
        if (is_bare(kept)) {
            own = links_.size() > 1 ? made_.add(joint::based, links_, kept)
                                    : made_.add(joint::parallel, reversed(kept), links_[0]);
        } else {
            own = made_.add(joint::series, links_);
            links_.clear();
            rest_.append_chain(links_, kept_back, none, none);
            opposite = made_.add(joint::series, links_);
        }
        rest_.remove_inside(kept);
        rest_.remove_inside(other);
        rest_.reuse(kept, kept_back, own, opposite, false);
        rest_.branches(kept) = rest_.branches(other_back);
        take_faces(kept, face_of_[other_back], face_of_[kept_back]);
        remove(other_back);
        remove(other);
    }

    /// Replaces the web that `cutter` has found by one edge: the first at its tail.
    void replace_web(kernel_cutter& cutter) {
        const vector<id>& darts = cutter.darts();
        const auto [kept, back] = cutter.first_darts();
        const id own = add_web(cutter.cut_web(), made_);
        const id opposite = add_web(reversed_web(made_.web_of(made_[own])), made_);
        const std::array<id, 2> sides{face_of_[kept], face_of_[back]};
        cutter.remove_chains();
        vector<id> at_poles;
        for (const id dart : darts) {
            const id face = face_of_[dart];
            if (dart == kept || dart == back) continue;
            if (face != sides[0] && face != sides[1]) on_face_[face] = none;
            if (rest_.tail(dart) == rest_.tail(kept) || rest_.tail(dart) == rest_.tail(back)) {
                at_poles.push_back(dart);
            } else {
                --busy_corners_[face];
                rest_.remove(dart);
            }
        }
        rest_.reuse(kept, back, own, opposite, true);
        take_faces(kept, sides[0], sides[1]);
        for (const id dart : at_poles) remove(dart);
        for (const id face : sides) offer(face);
    }

    void take_faces(id dart, id own, id opposite) {
        on_face_[face_of_[dart] = own] = dart;
        on_face_[face_of_[reversed(dart)] = opposite] = reversed(dart);
    }

    /// Puts a branch in the place of the darts from `first` to `last`, which are one or two.
    void hang(id branch, id first, id last) {
        const id ring = rest_.join_rings(rest_.branches(first), rest_.ring_of(branch));
        const id after = rest_.next(last);
        if (after == first) {
            links_.clear();
            rest_.append_branches(links_, ring);
            whole_ = made_.add(joint::spread, links_);
            return;
        }
        rest_.branches(after) = rest_.join_rings(ring, rest_.branches(after));
        const id face = face_of_[after];
        on_face_[face] = after;
        if (rest_.is_busy(after))
            --busy_corners_[face];
        else
            ++busy_corners_[face];  // its vertex becomes a leaf
        if (first != last) rest_.remove(first);
        remove(last);
        offer(face);
    }

    /// Takes a dart from its vertex, which has others.
    void remove(id dart) {
        const id after = rest_.next(dart);
        rest_.remove(dart);
        leaving_[rest_.tail(after)] = after;
        if (rest_.next(after) == after) leaves_.push_back(after);
        if (rest_.is_busy(after)) return;
        for (const id corner : {after, rest_.next(after)}) {
            --busy_corners_[face_of_[corner]];
            offer(face_of_[corner]);
        }
    }

    part_table& made_;
    shrinking_graph rest_;
    vector<id> leaving_;  // a dart from each vertex
    vector<id> face_of_;  // of each dart
    id outer_face_ = none;
    vector<id> busy_corners_;  // of each face
    vector<id> on_face_;       // a dart of each face, or `none` once it is gone
    vector<id> leaves_;        // their darts
    vector<id> faces_;
    vector<id> links_;
    id whole_ = none;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_REDUCTION_HPP
