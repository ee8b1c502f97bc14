// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_JOINER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_JOINER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/bounds_catalogue.hpp>
#include <boost_outerplanar/detail/layers/pieces/element_bounds.hpp>
#include <boost_outerplanar/detail/layers/pieces/split_bounds.hpp>

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// An element is *critical* if it needs more rows as soon as one of its ends reaches out. To avoid
/// that, it must hold both ends of the drawing, and so pass all else, the *remainder* (lemma 5).
struct critical_element {
    id remainder = 0;        ///< as its `element_joiner` numbers it
    rows by_one_path = 0;    ///< its bound if one end reaches out; 0 if there is no such element
    rows by_two_paths = 0;   ///< and if both do
    rows tracks = 0;         ///< with which it passes the remainder: one or two
    bool touches_a = false;  ///< whether it shares that end with the element around it
    bool touches_b = false;

    bool exists() const { return by_one_path > 0; }
    bool touches_end() const { return touches_a || touches_b; }
    std::array<rows, 3> weight() const { return {by_two_paths, by_one_path, tracks}; }

    /// Two tracks may use the ends of their element, so the remainder must keep clear of those.
    bool is_too_close() const { return tracks == 2 && touches_end(); }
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

    /// Elements that are `in_block` have no branches, so there are always two paths in them.
    element_joiner(bounds_catalogue& catalogue, bool in_block)
        : catalogue_(catalogue),
          in_block_(in_block),
          remainders_{{bounds_catalogue::nothing, {}}, {bounds_catalogue::lone_edge, {}}} {}

    void add(const bounded_element& element) { added_.push_back(element); }

    bool has_branches() const {
        return std::any_of(added_.begin(), added_.end(), [&](const bounded_element& element) {
            return catalogue_[element.bounds].has_branches;
        });
    }

    void discard() { added_.clear(); }

    /// Joins what has been added since the last call.
    bounded_element join(into result) {
        const bounded_element joined = join(result, 0);
        discard();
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
            if (!critical.is_too_close() || kind == into::vertex) {
                added_[place] = remainders_[critical.remainder];
                remainder = join(kind, depth + 1);
            }
            if (kind != into::vertex) {
                critical.touches_a = critical.touches_a && place == 0;
                critical.touches_b = critical.touches_b && place + 1 == added_.size();
            }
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
        std::array<rows, 3> most{};
        for (id i = 0; i < count_of(added_); ++i) {
            if (added_[i].critical.weight() < most) continue;
            place = added_[i].critical.weight() > most ? i : none;
            most = added_[i].critical.weight();
        }
        return place;
    }

    /// Lemma 5.
    id raised(id bounds, const critical_element& critical, const element_bounds& remainder,
              into kind) {
        if (critical.is_too_close() && kind != into::vertex) return bounds;
        const auto proved = [&](reach a, reach b) {
            if (kind != into::piece) b = nowhere;
            const int passing = (a & b) == both_ways ? 2 : (a | b) == both_ways ? 1 : 0;
            if (passing > 0 && (critical.touches_end() || kind == into::vertex)) return 0;
            const int passed = critical.is_too_close() ? 1 + remainder(both_ways)
                                                       : critical.tracks + remainder(a, b);
            return std::min(passing > 0 ? passing + critical.by_one_path : critical.by_two_paths,
                            passed);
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
        const auto consider = [&](rows by_one_path, rows by_two_paths, rows tracks) {
            const critical_element whole{
                without_interior(kind), by_one_path, by_two_paths, tracks, true, true};
            if (by_two_paths > own(nowhere) && whole.weight() > element.critical.weight())
                element.critical = whole;
        };
        if (in_block_) return consider(by_one, own(leftwards, leftwards), 2);
        consider(by_one, by_one, 1);
        if (kind == into::branch) consider(own.passed_twice[3], own.passed_twice[3], 2);
    }

    static id without_interior(into kind) {
        return kind == into::piece ? bounds_catalogue::lone_edge : bounds_catalogue::nothing;
    }

    id keep(const bounded_element& remainder) {
        remainders_.push_back(remainder);
        return count_of(remainders_) - 1;
    }

    bounds_catalogue& catalogue_;
    bool in_block_;
    vector<bounded_element> added_;
    vector<bounded_element> remainders_;  // the first two have the numbers of their bounds
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_ELEMENT_JOINER_HPP
