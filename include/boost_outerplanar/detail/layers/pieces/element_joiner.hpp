// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_JOINER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_JOINER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/bounds_catalogue.hpp>
#include <boost_outerplanar/detail/layers/pieces/element_bounds.hpp>
#include <boost_outerplanar/detail/layers/pieces/split_bounds.hpp>

#include <algorithm>
#include <tuple>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// An element is *critical* if it needs more rows as soon as one of its ends reaches out. To avoid
/// that, it must hold both ends of the drawing, and so pass all else, the *remainder* (lemma 4).
struct critical_element {
    id remainder = 0;        ///< as its `element_joiner` numbers it
    rows by_one_path = 0;    ///< its bound if one end reaches out; 0 if there is no such element
    rows by_two_paths = 0;   ///< and if both do
    bool touches_a = false;  ///< whether it shares that end with the element around it
    bool touches_b = false;

    bool exists() const { return by_one_path > 0; }
    bool touches_end() const { return touches_a || touches_b; }
    std::pair<rows, rows> weight() const { return {by_two_paths, by_one_path}; }
};

/// The bounds of an element, and the heaviest critical element within it.
struct bounded_element {
    id bounds = bounds_catalogue::nothing;
    critical_element critical;
};

/// Applies the recurrences to elements and to their remainders.
class element_joiner {
public:
    enum class into {
        piece,   ///< from the pieces and branches along its rim, in turn
        branch,  ///< from the branches at a neighbour of its vertex, between one or two pieces
        vertex,  ///< from the branches there
    };

    /// A critical element passes its remainder with one track, or with two if nothing has branches.
    element_joiner(bounds_catalogue& catalogue, int tracks)
        : catalogue_(catalogue),
          tracks_(tracks),
          remainders_{{bounds_catalogue::nothing, {}}, {bounds_catalogue::lone_edge, {}}} {}

    void add(const bounded_element& element) { added_.push_back(element); }

    /// Joins what has been added since the last call.
    bounded_element join(into result) {
        const bounded_element joined = join(result, 0);
        added_.clear();
        return joined;
    }

    /// With a and b exchanged.
    bounded_element turned(bounded_element piece) {
        piece.bounds = catalogue_.number_of(catalogue_[piece.bounds].turned());
        if (!piece.critical.exists()) return piece;
        std::swap(piece.critical.touches_a, piece.critical.touches_b);
        piece.critical.remainder = keep(turned(remainders_[piece.critical.remainder]));
        return piece;
    }

    /// An order by value, in which the numbering has no say. Heavier critical elements come later.
    bool less(const bounded_element& one, const bounded_element& two) const {
        const auto key = [&](const bounded_element& element) {
            const critical_element& critical = element.critical;
            return std::tuple(critical.weight(), catalogue_[element.bounds].key(),
                              !critical.touches_a, !critical.touches_b);
        };
        if (key(one) != key(two)) return key(one) < key(two);
        return one.critical.exists() &&
               less(remainders_[one.critical.remainder], remainders_[two.critical.remainder]);
    }

private:
    /// A remainder has a critical element in its turn. A limit to that keeps the time linear.
    static constexpr int deepest_remainder = 3;

    bounded_element join(into kind, int depth) {
        bounded_element result{recurrence(kind), {}};
        if (depth == deepest_remainder) return result;
        if (const id place = heaviest(); place != none) {
            critical_element critical = added_[place].critical;
            bounded_element remainder = remainders_[without_interior(kind)];
            // Two tracks may use the ends of their element, so the remainder must keep clear.
            if (tracks_ == 1 || !critical.touches_end()) {
                added_[place] = remainders_[critical.remainder];
                remainder = join(kind, depth + 1);
            }
            critical.touches_a = kind == into::vertex || (critical.touches_a && place == 0);
            critical.touches_b =
                kind == into::vertex || (critical.touches_b && place + 1 == added_.size());
            if (kind == into::branch)
                critical.touches_a = critical.touches_b = critical.touches_end();
            result.bounds = raised(result.bounds, critical, catalogue_[remainder.bounds], kind);
            if (critical.by_two_paths > catalogue_[result.bounds](nowhere)) {
                critical.remainder = keep(remainder);
                result.critical = critical;
            }
        }
        if (kind != into::vertex) consider_as_critical(result, kind);
        return result;
    }

    id recurrence(into kind) {
        if (kind == into::vertex) {
            if (added_.size() == 1) return added_[0].bounds;
            gathered_branches all;
            for (const bounded_element& branch : added_) all.add(catalogue_[branch.bounds]);
            return catalogue_.number_of(all.bounds());
        }
        return catalogue_.joined_rim(
            count_of(added_), [&](id i) { return added_[i].bounds; },
            kind == into::piece ? closure::adjacent : closure::same);
    }

    /// The place of the heaviest critical element. To break a tie would let the numbering in.
    id heaviest() const {
        id place = none;
        std::pair<rows, rows> most;
        for (id i = 0; i < count_of(added_); ++i) {
            if (added_[i].critical.weight() < most) continue;
            place = added_[i].critical.weight() > most ? i : none;
            most = added_[i].critical.weight();
        }
        return place;
    }

    /// Lemma 4.
    id raised(id bounds, const critical_element& critical, const element_bounds& remainder,
              into kind) {
        if (tracks_ == 2 && critical.touches_end()) return bounds;
        const auto proved = [&](reach a, reach b) {
            if (kind != into::piece) b = nowhere;
            const int passing = (a & b) == both_ways ? 2 : (a | b) == both_ways ? 1 : 0;
            if (passing > 0 && critical.touches_end()) return 0;
            return std::min(passing > 0 ? passing + critical.by_one_path : critical.by_two_paths,
                            tracks_ + remainder(a, b));
        };
        element_bounds result = catalogue_[bounds];
        bool gains = false;
        for (reach i = 0; i < 16; ++i) gains = gains || proved(i % 4, i / 4) > result(i % 4, i / 4);
        if (!gains) return bounds;
        result.raise(proved);
        return catalogue_.number_of(result);
    }

    /// Of equally heavy elements the innermost is best, since it leaves the largest remainder.
    void consider_as_critical(bounded_element& element, into kind) const {
        const element_bounds& own = catalogue_[element.bounds];
        const rows by_one = kind == into::piece
                                ? std::min(own(leftwards, nowhere), own(nowhere, leftwards))
                                : own(leftwards);
        const rows by_two = tracks_ == 2 ? own(leftwards, leftwards) : by_one;
        const critical_element whole{without_interior(kind), by_one, by_two, true, true};
        if (by_two > own(nowhere) && whole.weight() > element.critical.weight())
            element.critical = whole;
    }

    static id without_interior(into kind) {
        return kind == into::piece ? bounds_catalogue::lone_edge : bounds_catalogue::nothing;
    }

    id keep(const bounded_element& remainder) {
        remainders_.push_back(remainder);
        return count_of(remainders_) - 1;
    }

    bounds_catalogue& catalogue_;
    int tracks_;
    vector<bounded_element> added_;
    vector<bounded_element> remainders_;  // the first two have the numbers of their bounds
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_JOINER_HPP
