// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_REDUCTION_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_REDUCTION_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>
#include <boost_outerplanar/detail/layers/embedded/strands.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// What is left of a plane graph when its strands have become edges, of which some may be
/// parallel. Every vertex has at least two.
struct kernel {
    compact_graph graph;
    rotation_system rotation;
    vector<id> strand;  ///< of each dart, with the face of that dart on its outer side
    id outer_dart = none;
};

/// Takes a connected plane graph apart into strands, face by face and leaf by leaf.
///
/// A vertex is *busy* unless it has just two edges left. An inner face with two busy corners lies
/// between two chains, and they become one edge. One with a single busy corner becomes a branch,
/// and so does a leaf. Branches wait in their corner until a chain picks them up.
///
/// A graph with no minor K4 ends as the branches at one vertex. Any other leaves a kernel.
class reduction {
public:
    /// If `keeps_root`, the tail of `outer_dart` is never taken into a strand.
    reduction(const compact_graph& graph, const rotation_system& rotation, id outer_dart,
              bool keeps_root, strands& made)
        : made_(made),
          root_(keeps_root ? tail_of(graph, outer_dart) : none),
          darts_(rotation.dart_count()),
          degree_(graph.vertex_count, 0) {
        face_numbers faces(rotation);
        face_of_ = std::move(faces.of);
        on_face_ = std::move(faces.start);
        outer_face_ = face_of_[outer_dart];
        busy_corners_.assign(on_face_.size(), 0);
        for (id dart = 0; dart < rotation.dart_count(); ++dart) {
            darts_[dart].tail = tail_of(graph, dart);
            link(dart, rotation.next(dart));
            ++degree_[darts_[dart].tail];
        }
        for (id dart = 0; dart < rotation.dart_count(); ++dart) {
            if (is_busy(dart)) ++busy_corners_[face_of_[dart]];
            if (degree_[darts_[dart].tail] == 1) leaves_.push_back(dart);
        }
        for (id face = 0; face < count_of(on_face_); ++face) offer(face);
        reduce();
    }

    /// The whole graph as one branch, or else `none` and the kernel.
    std::pair<id, kernel> result() && {
        return {whole_, whole_ == none ? take_kernel() : kernel()};
    }

    kernel take_kernel() {
        kernel result;
        vector<id> number(degree_.size(), none);
        vector<id> new_dart(darts_.size(), none);
        for (id dart = 0; dart < count_of(darts_); ++dart) {
            // A cycle gets a second vertex, since an edge of the kernel cannot be a loop.
            if (!is_left(dart) || !is_busy(dart)) continue;
            if (darts_[end_of_chain(dart)].tail == darts_[dart].tail)
                ++degree_[darts_[reversed(dart)].tail];
        }
        vector<id> some_dart;
        for (id dart = 0; dart < count_of(darts_); ++dart) {
            if (!is_left(dart) || !is_busy(dart) || number[darts_[dart].tail] != none) continue;
            number[darts_[dart].tail] = result.graph.vertex_count++;
            some_dart.push_back(dart);
        }
        for (id dart = 0; dart < count_of(darts_); ++dart) {
            if (!is_left(dart) || !is_busy(dart) || new_dart[dart] != none) continue;
            const id back = end_of_chain(dart);
            result.graph.edges.push_back({number[darts_[dart].tail], number[darts_[back].tail]});
            for (const auto& [first, last] : {std::pair(dart, back), std::pair(back, dart)}) {
                new_dart[first] = count_of(result.strand);
                if (face_of_[first] == outer_face_) result.outer_dart = new_dart[first];
                links_.clear();
                append_branches(darts_[first].branches);
                append_chain(first, none, darts_[last].branches);
                result.strand.push_back(made_.add(joint::series, links_));
            }
        }
        result.rotation = rotation_system(result.graph);
        for (id v = 0; v < result.graph.vertex_count; ++v) {
            id dart = some_dart[v];
            do {
                result.rotation.append(v, new_dart[dart]);
                dart = darts_[dart].next;
            } while (dart != some_dart[v]);
        }
        return result;
    }

private:
    struct dart_state {
        id tail = none;  // `none` once it is gone
        id next = none;
        id previous = none;
        id chain = none;     // the one on its side of the edge, if the edge has any
        id branches = none;  // the last of a ring of those in the corner before it
    };

    bool is_left(id dart) const { return darts_[dart].tail != none; }
    bool is_busy(id dart) const {
        return degree_[darts_[dart].tail] != 2 || darts_[dart].tail == root_;
    }
    bool is_plain(id dart) const {
        return darts_[dart].chain == none && darts_[reversed(dart)].chain == none;
    }
    id next_on_face(id dart) const { return darts_[reversed(dart)].next; }

    void link(id dart, id next) {
        darts_[dart].next = next;
        darts_[next].previous = dart;
    }

    /// The dart by which the chain that begins with `dart` is entered from its other end.
    id end_of_chain(id dart) const {
        while (!is_busy(reversed(dart))) dart = next_on_face(dart);
        return reversed(dart);
    }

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
        if (whole_ != none || !is_left(dart) || darts_[dart].tail == root_) return;
        links_.assign(1, strand_of(reversed(dart)));
        append_branches(darts_[dart].branches);
        links_.push_back(strands::way_back);
        darts_[dart].tail = none;
        busy_corners_[face_of_[dart]] -= 1;
        hang(made_.add(joint::slide, links_), reversed(dart), reversed(dart));
    }

    void reduce_face(id face) {
        id first = on_face_[face];
        if (first == none) return;
        if (busy_corners_[face] == 0) {
            root_ = darts_[first].tail;
            ++busy_corners_[face_of_[reversed(first)]];
        }
        while (!is_busy(first)) first = next_on_face(first);
        const id first_back = end_of_chain(first);
        const id second = darts_[first_back].next;
        if (second == first) {
            links_.clear();
            append_chain(first_back, darts_[first].branches, none);
            remove_inside(first);
            on_face_[face] = none;
            return hang(made_.add(joint::closed, links_), first_back, first);
        }
        // A cycle that is a whole block waits to become a branch, and so does what a cycle at the
        // same vertex encloses.
        const id second_back = end_of_chain(second);
        if (face_of_[first_back] == face_of_[second_back] ||
            darts_[first].tail == darts_[second].tail)
            return;
        on_face_[face] = none;
        if (is_bare(second, first))
            merge(second, second_back, first, first_back);
        else
            merge(first, first_back, second, second_back);
    }

    /// Whether the chain from `dart` is a single edge. `other` begins the next.
    bool is_bare(id dart, id other) const { return next_on_face(dart) == other && is_plain(dart); }

    /// Replaces the two chains of a face by one edge: the first of the chain `kept`.
    void merge(id kept, id kept_back, id other, id other_back) {
        links_.clear();
        append_chain(other_back, darts_[kept].branches, darts_[other].branches);
        id own = none;
        id opposite = none;
        if (is_bare(kept, other)) {
            own = links_.size() > 1 ? made_.add(joint::based, links_, kept)
                                    : made_.add(joint::parallel, reversed(kept), links_[0]);
        } else {
            own = made_.add(joint::series, links_);
            links_.clear();
            append_chain(kept_back, none, none);
            opposite = made_.add(joint::series, links_);
        }
        const dart_state far_end = darts_[kept_back];
        const id far_face = face_of_[kept_back];
        const id near_face = face_of_[other_back];
        const id near_branches = darts_[other_back].branches;
        remove_inside(kept);
        remove_inside(other);
        if (kept_back != reversed(kept)) {
            darts_[kept_back].tail = none;
            darts_[reversed(kept)] = far_end;
            link(far_end.previous, reversed(kept));
            link(reversed(kept), far_end.next);
        }
        darts_[kept].chain = own;
        darts_[kept].branches = near_branches;
        darts_[reversed(kept)].chain = opposite;
        face_of_[kept] = near_face;
        on_face_[near_face] = kept;
        on_face_[far_face] = reversed(kept);
        remove(other_back, other_back);
        remove(other, other);
    }

    /// Puts a branch in the place of the darts from `first` to `last`, which are one or two.
    void hang(id branch, id first, id last) {
        next_branch_.resize(made_.chain_count());
        next_branch(branch) = branch;
        const id ring = join_rings(darts_[first].branches, branch);
        const id after = darts_[last].next;
        if (after == first) {
            links_.clear();
            append_branches(ring);
            whole_ = made_.add(joint::series, links_);
            return;
        }
        darts_[after].branches = join_rings(ring, darts_[after].branches);
        on_face_[face_of_[after]] = after;
        --busy_corners_[face_of_[after]];
        remove(first, last);
        offer(face_of_[after]);
    }

    /// Takes the darts from `first` to `last` from their vertex, which has others.
    void remove(id first, id last) {
        const id v = darts_[first].tail;
        const id after = darts_[last].next;
        link(darts_[first].previous, after);
        darts_[first].tail = darts_[last].tail = none;
        const id old_degree = degree_[v];
        degree_[v] -= first == last ? 1 : 2;
        if (degree_[v] == 1) leaves_.push_back(after);
        if (v == root_) return;
        if (old_degree == 2) busy_corners_[face_of_[after]] += 2;
        if (degree_[v] != 2) return;
        for (const id dart : {after, darts_[after].next}) {
            --busy_corners_[face_of_[dart]];
            offer(face_of_[dart]);
        }
    }

    /// Removes the vertices within the chain that begins with `dart`.
    void remove_inside(id dart) {
        while (!is_busy(reversed(dart))) {
            const id onward = next_on_face(dart);
            darts_[reversed(dart)].tail = darts_[onward].tail = none;
            dart = onward;
        }
    }

    id& next_branch(id branch) { return next_branch_[made_.chain_number(branch)]; }

    id join_rings(id earlier, id later) {
        if (earlier == none || later == none) return std::min(earlier, later);
        std::swap(next_branch(earlier), next_branch(later));
        return later;
    }

    void append_branches(id ring) {
        if (ring == none) return;
        id branch = ring;
        do {
            branch = next_branch(branch);
            links_.push_back(branch);
        } while (branch != ring);
    }

    id strand_of(id dart) {
        const id own = darts_[dart].chain;
        const id opposite = darts_[reversed(dart)].chain;
        if (opposite == none) return own == none ? dart : own;
        return made_.add(own == none ? joint::inward : joint::parallel, opposite, own);
    }

    /// Adds the ring of branches to the inner side of `strand`.
    id lined(joint kind, id ring, id strand) {
        if (ring == none) return strand;
        const id start = count_of(links_);
        append_branches(ring);
        const id branches =
            made_.add(joint::series, {links_.data() + start, links_.data() + links_.size()});
        links_.resize(start);
        return made_.add(kind, branches, strand);
    }

    /// Lists the links from the tail of `dart` to the next busy vertex. The two rings of branches
    /// are on the inner side at its ends.
    void append_chain(id dart, id at_tail, id at_head) {
        for (;;) {
            const id link = lined(joint::tail_lined, at_tail, strand_of(dart));
            if (is_busy(reversed(dart))) {
                const id last_link = lined(joint::head_lined, at_head, link);
                return links_.push_back(last_link);
            }
            links_.push_back(link);
            at_tail = darts_[reversed(dart)].branches;
            dart = next_on_face(dart);
            append_branches(darts_[dart].branches);
        }
    }

    strands& made_;
    vector<id> face_of_;
    id outer_face_ = none;
    id root_;
    vector<dart_state> darts_;
    vector<id> degree_;
    vector<id> busy_corners_;  // of each face
    vector<id> on_face_;       // a dart of each face, or `none` once it is gone
    vector<id> next_branch_;   // in the ring of each chain that is a branch
    vector<id> leaves_;        // their darts
    vector<id> faces_;
    vector<id> links_;
    id whole_ = none;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_REDUCTION_HPP
