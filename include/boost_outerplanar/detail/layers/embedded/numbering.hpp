// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_NUMBERING_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_NUMBERING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost_outerplanar::detail::layers::embedded {

inline std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t value) {
    return (hash ^ hash >> 29 ^ value) * 0x9E3779B97F4A7C15U;
}

/// Gives equal items the same number. An item is an array of integers, or of such arrays. A
/// `std::unordered_map` in its place takes four times the memory, which decides the peak.
template <typename Item>
class numbering {
public:
    id count() const { return count_of(items_); }
    const Item& operator[](id number) const { return items_[number]; }

    /// A new item gets the number `count()`.
    id number(const Item& item) {
        id& slot = slot_of(item);
        if (slot != none) return slot;
        slot = count();
        items_.push_back(item);
        if (2 * items_.size() > slots_.size()) {
            slots_.assign(2 * slots_.size(), none);
            for (id old = 0; old < count(); ++old) slot_of(items_[old]) = old;
        }
        return count() - 1;
    }

private:
    template <typename Value>
    static std::uint64_t hashed(std::uint64_t hash, const Value& value) {
        if constexpr (std::is_integral_v<Value>) {
            return mix_hash(hash, static_cast<std::uint32_t>(value));
        } else {
            for (const auto& each : value) hash = hashed(hash, each);
            return hash;
        }
    }

    id& slot_of(const Item& item) {
        for (auto i = static_cast<std::size_t>(hashed(0, item) >> 32);; ++i) {
            id& slot = slots_[i & (slots_.size() - 1)];
            if (slot == none || items_[slot] == item) return slot;
        }
    }

    vector<Item> items_;
    vector<id> slots_ = vector<id>(64, none);  // a power of two
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_NUMBERING_HPP
