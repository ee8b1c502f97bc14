// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_INDEX_TABLE_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_INDEX_TABLE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>

#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail {

/// Where a hash table of `slot_count` slots, at most 2^32, first looks for `key`.
inline std::size_t home_slot(std::uint64_t key, std::size_t slot_count) {
    constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
    key *= golden_ratio;
    key = (key ^ key >> 32) * golden_ratio;
    return static_cast<std::size_t>((key >> 32) * slot_count >> 32);
}

/// A hash map from indices of any size to numbers. Its capacity is fixed.
class index_table {
public:
    index_table() = default;
    explicit index_table(std::size_t capacity) : slots_(2 * capacity + 1) {}

    bool has_capacity() const { return !slots_.empty(); }

    /// Returns false, and changes nothing, if `index` has a number already.
    bool insert(std::size_t index, id number) {
        slot& found = slots_[place_of(index)];
        if (found.number != none) return false;
        found = {index, number};
        return true;
    }

    /// `none` if `index` has no number. The table must have been given a capacity.
    id operator[](std::size_t index) const { return slots_[place_of(index)].number; }

private:
    struct slot {
        std::size_t index = 0;
        id number = none;
    };

    std::size_t place_of(std::size_t index) const {
        std::size_t at = home_slot(index, slots_.size());
        while (slots_[at].number != none && slots_[at].index != index) {
            if (++at == slots_.size()) at = 0;
        }
        return at;
    }

    flat_array<slot> slots_;
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_INDEX_TABLE_HPP
