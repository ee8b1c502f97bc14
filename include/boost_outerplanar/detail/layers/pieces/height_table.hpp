// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_TABLE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_TABLE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/postures.hpp>

namespace boost_outerplanar::detail::layers::pieces {

/// The heights measured so far. Each entry looks in one direction, so it holds for every root.
class height_table {
public:
    explicit height_table(const piece_tree& tree)
        : pieces_(tree.dart_count()), corners_(tree.corner_count()) {
        for (id dart = 0; dart < tree.dart_count(); ++dart) {
            if (tree.is_empty(dart)) pieces_[dart] = empty_piece;
        }
    }

    piece_heights& piece(id dart) { return pieces_[dart]; }
    const piece_heights& piece(id dart) const { return pieces_[dart]; }

    branch_heights& branch(id corner) { return corners_[corner].branch; }
    const branch_heights& branch(id corner) const { return corners_[corner].branch; }

    /// The corner's vertex with all its other branches.
    vertex_heights& rest(id corner) { return corners_[corner].rest; }
    const vertex_heights& rest(id corner) const { return corners_[corner].rest; }

private:
    struct corner_heights {
        branch_heights branch;
        vertex_heights rest;
    };

    vector<piece_heights> pieces_;
    vector<corner_heights> corners_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_HEIGHT_TABLE_HPP
