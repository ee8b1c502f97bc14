// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_RIM_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_RIM_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>

namespace boost_outerplanar::detail::layers::pieces {

/// A piece as a walk along a face meets it, from its first end to its second.
struct oriented_piece {
    id dart;
    bool backwards;
    const piece_heights* heights;

    oriented_piece turned() const { return {dart, !backwards, heights}; }
    const roofed_heights& under_first_end() const { return heights->roofed[backwards ? 1 : 0]; }

    /// The edge alone, between any two rows. Only an empty piece can be drawn so.
    flank as_edge(strip where) const {
        return {{form::edge, dart, backwards, where}, heights->is_empty ? 1 : impossible};
    }

    /// With the first end on the left.
    flank flat(strip where) const {
        return {{form::flat_piece, dart, backwards, where}, heights->flat};
    }

    /// With the first end on top, as the second end sees it.
    flank sideways(outlook beyond, strip where) const {
        return {
            {form::sideways_piece, dart, backwards, where, far_row, beyond},
            beyond == blocked ? heights->sideways : heights->sideways_covered[backwards ? 1 : 0],
            beyond};
    }

    /// About the first end, as that sees it. The height is that of the branches, which come later.
    flank tunnel() const {
        return {{form::tunnel, dart, backwards, all_rows.upside_down()},
                heights->tunnel[backwards ? 1 : 0],
                covered};
    }

    /// With the first end as the roof, as the second end sees it.
    flank roofed(level entry, outlook beyond, strip where) const {
        return {{form::roofed_piece, dart, backwards, where, entry, beyond},
                under_first_end()[entry][beyond],
                beyond};
    }
};

/// A path along a face. Its vertices have the positions 0 to `length()`, and piece i leads from
/// position i to position i + 1. The branches at the two ends do not belong to it.
class rim {
public:
    rim(const piece_tree& tree, const height_table& table) : tree_(tree), table_(table) {
        darts_.reserve(16);
    }

    /// Becomes the path around the face of `piece`, from its first end to its second.
    void read(id piece) {
        darts_.clear();
        for (id dart = tree_.first_within(piece); dart != reversed(piece); dart = tree_.next(dart))
            darts_.push_back(dart);
    }

    void append(id dart) { darts_.push_back(dart); }
    void prepend(id dart) { darts_.insert(darts_.begin(), dart); }

    id length() const { return count_of(darts_); }

    /// `backwards` counts the positions from the other end.
    oriented_piece piece(id i, bool backwards) const {
        const id dart = darts_[backwards ? length() - 1 - i : i];
        return {dart, backwards, &table_.piece(dart)};
    }

    /// An inner vertex, or with `i == 0` an empty seat.
    seat vertex(id i, bool backwards, strip where = all_rows) const {
        if (i == 0) return {none, &no_vertex, where};
        const id corner = tree_.corner_of(darts_[backwards ? length() - i : i]);
        return {corner, &table_.rest(corner), where};
    }

    bool has_branches() const {
        for (id i = 0; i < length(); ++i) {
            if (piece(i, false).heights->has_branches || vertex(i, false).heights->has_branches())
                return true;
        }
        return false;
    }

    /// The height of the piece that was read, as a tunnel about its first end.
    rows tunnel_height(bool backwards) const {
        for (id i = 1; i < length(); ++i) {
            if (!piece(i, backwards).heights->is_empty ||
                (i > 1 && vertex(i, backwards).heights->has_branches()))
                return impossible;
        }
        const piece_heights& first = *piece(0, backwards).heights;
        const vertex_heights& next = *vertex(1, backwards).heights;
        if (first.is_empty) return next.with_exits[1];
        return next.has_branches() ? impossible : first.tunnel[backwards ? 1 : 0];
    }

private:
    const piece_tree& tree_;
    const height_table& table_;
    vector<id> darts_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_RIM_HPP
