// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_PIECE_TABLE_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_PIECE_TABLE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>

namespace boost_outerplanar::detail::graph::outer {

/// A side of a face, with the value of the piece beyond it. A missing one is like an outer side.
template <typename Value>
struct valued_side {
    id side = none;
    Value value;
};

/// Inserts `newcomer` among the first `count` of `heaviest`, which descend by weight, after those
/// of equal weight. The lightest drops out of a full list. Returns the new count.
template <typename Value, std::size_t Size>
std::size_t insert_by_weight(std::array<valued_side<Value>, Size>& heaviest, std::size_t count,
                             const valued_side<Value>& newcomer) {
    std::size_t place = count;
    for (; place > 0 && heaviest[place - 1].value.weight() < newcomer.value.weight(); --place) {
        if (place < Size) heaviest[place] = heaviest[place - 1];
    }
    if (place < Size) heaviest[place] = newcomer;
    return std::min(count + 1, Size);
}

/// What a recurrence needs to know of the elements of a face, however many they are.
template <typename Value>
struct element_summary {
    valued_side<Value> first;                 ///< the element after the base
    valued_side<Value> last;                  ///< the element before the base
    std::array<valued_side<Value>, 3> inner;  ///< the heaviest of the others, descending
    bool is_triangle = true;
};

/// Evaluates a recurrence for the piece behind every side of a dissection, in O(n): both ways
/// across each chord, and for the whole polygon from each outer side.
///
/// `Value()` belongs to the empty piece, `Value(element_summary)` is the recurrence, and
/// `weight()` ranks the elements.
template <typename Value>
class piece_table {
public:
    explicit piece_table(const dissection& faces) : faces_(faces), behind_(faces.side_count()) {
        fill_under_arches();
        fill_other_sides();
    }

    const dissection& faces() const { return faces_; }

    /// The piece whose base is `side`.
    const Value& behind(id side) const { return behind_[side]; }

    /// The piece across `side`, whose base is its twin.
    Value beyond(id side) const {
        return faces_.is_outer(side) ? Value() : behind_[faces_.twin(side)];
    }

    /// Takes time by the size of the face.
    element_summary<Value> summary(id base) const {
        const id face = faces_.face(base);
        if (faces_.face_size(face) == 3)
            return of_triangle(faces_.next(base), faces_.previous(base));
        return of_long_face(base, rank_sides(face, base));
    }

private:
    /// The heaviest sides of a face: enough to leave three once a base and its neighbours are out.
    struct ranking {
        std::array<valued_side<Value>, 6> sides;
        std::size_t count = 0;
    };

    /// Upwards: the faces under an arch come before it.
    BOOST_OUTERPLANAR_FLATTEN void fill_under_arches() {
        for (id face = 0; face < faces_.face_count(); ++face) {
            const id arch = faces_.last_side(face);
            behind_[arch] = faces_.face_size(face) == 3
                                ? Value(of_triangle(arch - 2, arch - 1))
                                : Value(of_long_face(arch, rank_sides(face, arch)));
        }
    }

    /// Downwards: by then, the piece above the arch of a face is known too.
    BOOST_OUTERPLANAR_FLATTEN void fill_other_sides() {
        for (id face = faces_.face_count(); face-- > 0;) {
            const id first = faces_.first_side(face);
            const id arch = faces_.last_side(face);
            if (faces_.face_size(face) == 3) {
                behind_[first] = Value(of_triangle(first + 1, arch));
                behind_[first + 1] = Value(of_triangle(arch, first));
                continue;
            }
            const ranking heaviest = rank_sides(face, none);
            for (id base = first; base < arch; ++base)
                behind_[base] = Value(of_long_face(base, heaviest));
        }
    }

    ranking rank_sides(id face, id left_out) const {
        ranking result;
        for (id side = faces_.first_side(face); side <= faces_.last_side(face); ++side) {
            if (side == left_out || faces_.is_outer(side)) continue;
            result.count = insert_by_weight(result.sides, result.count, {side, beyond(side)});
        }
        return result;
    }

    element_summary<Value> of_triangle(id first, id last) const {
        return {{first, beyond(first)}, {last, beyond(last)}, {}, true};
    }

    element_summary<Value> of_long_face(id base, const ranking& heaviest) const {
        const id first = faces_.next(base);
        const id last = faces_.previous(base);
        element_summary<Value> result{{first, beyond(first)}, {last, beyond(last)}, {}, false};
        for (std::size_t i = 0, found = 0; i < heaviest.count && found < result.inner.size(); ++i) {
            const id side = heaviest.sides[i].side;
            if (side != base && side != first && side != last)
                result.inner[found++] = heaviest.sides[i];
        }
        return result;
    }

    const dissection& faces_;
    vector<Value> behind_;
};

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_PIECE_TABLE_HPP
