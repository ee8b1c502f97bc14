// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_BOUNDS_CATALOGUE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_BOUNDS_CATALOGUE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/element_bounds.hpp>
#include <boost_outerplanar/detail/layers/pieces/split_bounds.hpp>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <unordered_map>

namespace boost_outerplanar::detail::layers::pieces {

/// Numbers the distinct `element_bounds`, and remembers how they combine. Even a graph of a million
/// vertices has only about a thousand of them, so nearly every step is a look-up.
class bounds_catalogue {
public:
    static constexpr id nothing = 0;
    static constexpr id lone_edge = 1;

    bounds_catalogue() {
        number_of({});
        number_of(empty_piece_bounds());
    }

    /// Stays valid until the next number is given out.
    const element_bounds& operator[](id number) const { return all_[number]; }

    id number_of(const element_bounds& bounds) {
        const auto [entry, is_new] = numbers_.try_emplace(bounds, count_of(all_));
        if (is_new) all_.push_back(bounds);
        return entry->second;
    }

    /// See `split_bounds`.
    id joined(id first, id branches, id second, closure ends) {
        const auto [entry, is_new] =
            joined_.try_emplace({first, branches, second, static_cast<id>(ends)});
        if (is_new)
            entry->second =
                number_of(joined_bounds(all_[first], all_[branches], all_[second], ends));
        return entry->second;
    }

    /// The element `number`, with all that is proved for its subgraph `other`.
    id raised(id number, id other) {
        if (number == other) return number;
        const auto [entry, is_new] = joined_.try_emplace({number, other, none, none});
        if (is_new) {
            element_bounds result = all_[number];
            result.raise(all_[other]);
            for (std::size_t i = 0; i < result.passed_twice.size(); ++i)
                result.passed_twice[i] =
                    std::max(result.passed_twice[i], all_[other].passed_twice[i]);
            entry->second = number_of(result);
        }
        return entry->second;
    }

    /// Joins the `count` elements `along(i)`: pieces, and the branches between them. The result is
    /// the same from either end.
    template <typename Along>
    id joined_rim(id count, Along along, closure ends) {
        const id last = count - 1;
        if (last == 2) return joined(along(0), along(1), along(2), ends);
        id from_a = along(0);
        id from_b = along(last);
        for (id i = 2; i <= last; i += 2) {
            const closure so_far = i == last ? ends : closure::apart;
            from_a = joined(from_a, along(i - 1), along(i), so_far);
            from_b = joined(along(last - i), along(last - i + 1), from_b, so_far);
        }
        return raised(from_a, from_b);
    }

private:
    using operands = std::array<id, 4>;

    vector<element_bounds> all_;
    std::map<element_bounds, id> numbers_;
    std::unordered_map<operands, id, boost::hash<operands>> joined_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_BOUNDS_CATALOGUE_HPP
