// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_SHRINKING_GRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_SHRINKING_GRAPH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_table.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// A plane graph whose edges stand for parts, and whose corners hold branches. A dart keeps its
/// number and, unless it is moved, its tail.
///
/// A vertex is *busy* unless it has just two edges. A *chain* leads from one busy vertex to the
/// next, and is named by its first dart.
class shrinking_graph {
public:
    /// The `root` is always busy; it may be `none`.
    shrinking_graph(const compact_graph& graph, const rotation_system& rotation, id root,
                    part_table& made)
        : made_(made),
          root_(root),
          darts_(rotation.dart_count()),
          degree_(graph.vertex_count, 0),
          is_web_(graph.edges.size()) {
        for (id dart = 0; dart < rotation.dart_count(); ++dart) {
            darts_[dart].tail = tail_of(graph, dart);
            link(dart, rotation.next(dart));
            ++degree_[darts_[dart].tail];
        }
    }

    id dart_count() const { return count_of(darts_); }
    id root() const { return root_; }
    void set_root(id v) { root_ = v; }

    bool is_left(id dart) const { return darts_[dart].tail != none; }
    id tail(id dart) const { return darts_[dart].tail; }
    id degree(id v) const { return degree_[v]; }
    id next(id dart) const { return darts_[dart].next; }
    id previous(id dart) const { return darts_[dart].previous; }
    id next_on_face(id dart) const { return next(reversed(dart)); }
    bool is_busy(id dart) const { return degree_[tail(dart)] != 2 || tail(dart) == root_; }

    /// Whether the edge is one of the graph that it began as.
    bool is_plain(id dart) const {
        return darts_[dart].part == none && darts_[reversed(dart)].part == none;
    }

    /// The dart by which a chain is entered from its other end.
    id end_of_chain(id dart) const {
        while (!is_busy(reversed(dart))) dart = next_on_face(dart);
        return reversed(dart);
    }

    /// Makes the second vertex of a chain busy.
    void interrupt(id dart) { ++degree_[tail(reversed(dart))]; }

    /// The branches in the corner before a dart are a *ring*, named by the last, or `none`.
    id& branches(id dart) { return darts_[dart].branches; }

    id ring_of(id branch) {
        next_branch_.resize(made_.chain_count());
        return next_branch(branch) = branch;
    }

    id join_rings(id earlier, id later) {
        if (earlier == none || later == none) return std::min(earlier, later);
        std::swap(next_branch(earlier), next_branch(later));
        return later;
    }

    void append_branches(vector<id>& links, id ring) {
        if (ring == none) return;
        id branch = ring;
        do {
            branch = next_branch(branch);
            links.push_back(branch);
        } while (branch != ring);
    }

    /// The edge of `dart`, with the face of that dart on its outer side.
    id part_of(id dart) {
        const id own = darts_[dart].part;
        const id opposite = darts_[reversed(dart)].part;
        if (opposite == none || is_web_[edge_of(dart)]) return own == none ? dart : own;
        return made_.add(own == none ? joint::inward : joint::parallel, opposite, own);
    }

    /// Lists the links of a chain. The two rings are on the inner side at its ends.
    void append_chain(vector<id>& links, id dart, id at_tail, id at_head) {
        for (;;) {
            const id link = lined(joint::tail_lined, at_tail, part_of(dart));
            if (is_busy(reversed(dart)))
                return links.push_back(lined(joint::head_lined, at_head, link));
            links.push_back(link);
            at_tail = branches(reversed(dart));
            dart = next_on_face(dart);
            append_branches(links, branches(dart));
        }
    }

    /// Removes the vertices within a chain.
    void remove_inside(id dart) {
        while (!is_busy(reversed(dart))) {
            const id onward = next_on_face(dart);
            darts_[reversed(dart)].tail = darts_[onward].tail = none;
            dart = onward;
        }
    }

    void remove(id dart) {
        link(previous(dart), next(dart));
        --degree_[std::exchange(darts_[dart].tail, none)];
    }

    /// Makes the edge of `dart` end in the place of the dart `back`, and stand for new parts.
    /// They are the two directions of a web, or else two that lie side by side: `own` on the side
    /// of `dart`, and `opposite` on the other, if there is one.
    void reuse(id dart, id back, id own, id opposite, bool is_web) {
        if (back != reversed(dart)) {
            darts_[reversed(dart)] = darts_[back];
            link(previous(back), reversed(dart));
            link(reversed(dart), next(back));
            darts_[back].tail = none;
        }
        darts_[dart].part = own;
        darts_[reversed(dart)].part = opposite;
        is_web_[edge_of(dart)] = is_web;
    }

private:
    struct dart_state {
        id tail = none;  // `none` once it is gone
        id next = none;
        id previous = none;
        id part = none;
        id branches = none;
    };

    void link(id dart, id next) {
        darts_[dart].next = next;
        darts_[next].previous = dart;
    }

    id& next_branch(id branch) { return next_branch_[made_.chain_number(branch)]; }

    /// Adds a ring of branches to the inner side of `part`.
    id lined(joint kind, id ring, id part) {
        if (ring == none) return part;
        lining_.clear();
        append_branches(lining_, ring);
        return made_.add(kind, made_.add(joint::series, lining_), part);
    }

    part_table& made_;
    id root_;
    vector<dart_state> darts_;
    vector<id> degree_;
    vector<bool> is_web_;     // of each edge
    vector<id> next_branch_;  // in the ring of each chain that is a branch
    vector<id> lining_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_SHRINKING_GRAPH_HPP
