// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_STATE_TABLE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_STATE_TABLE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/search_meter.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_state.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::exact {

/// Whether a sweep can be finished.
enum class verdict { no, yes, unknown };

/// The verdicts reached so far. It holds whole states, so a clash of hashes cannot falsify a proof.
/// When memory runs out it forgets everything, which costs time but no correctness.
class state_table {
public:
    /// A state shares its verdict with its upside-down image if `may_mirror`.
    state_table(search_meter& meter, bool may_mirror) : account_(meter), may_mirror_(may_mirror) {}

    verdict find(const sweep_state& state) {
        if (cells_.empty()) return verdict::unknown;
        const cell& found = cell_for(state);
        if (found.start == none) return verdict::unknown;
        return records_[found.start] % 2 == 1 ? verdict::yes : verdict::no;
    }

    void insert(const sweep_state& state, verdict result) {
        if (!make_room(state.word_count() + 1)) return;
        cell& place = cell_for(state);
        if (place.start != none) return;
        place = {count_of(records_), hash_};
        records_.push_back(2 * count_of(key_) + (result == verdict::yes ? 1 : 0));
        append_all(records_, key_);
        ++count_;
    }

    bool has_forgotten() const { return has_forgotten_; }

    /// Forgets everything and frees its memory. Returns whether it had any.
    bool give_back_memory() {
        const std::size_t held = account_.held();
        cells_ = vector<cell>();
        records_ = vector<id>();
        count_ = 0;
        has_forgotten_ = true;
        account_.release(held);
        return held > 0;
    }

private:
    struct cell {
        id start = none;  // in `records_`
        id hash = 0;
    };

    cell& cell_for(const sweep_state& state) {
        state.write_key(key_, may_mirror_);
        std::uint64_t mixed = 0;
        for (const id word : key_) mixed = (mixed ^ mixed >> 29 ^ word) * 0x9E3779B97F4A7C15U + 1;
        hash_ = static_cast<id>(mixed >> 32);
        for (std::size_t at = hash_;; ++at) {
            cell& here = cells_[at & (cells_.size() - 1)];
            if (here.start == none) return here;
            if (here.hash == hash_ && records_[here.start] / 2 == key_.size() &&
                std::equal(key_.begin(), key_.end(), records_.begin() + here.start + 1))
                return here;
        }
    }

    bool make_room(std::size_t words) {
        if (grow_records(words) && grow_cells()) return true;
        records_.clear();
        std::fill(cells_.begin(), cells_.end(), cell{});
        count_ = 0;
        has_forgotten_ = true;
        return false;
    }

    bool grow_records(std::size_t words) {
        const std::size_t old_size = records_.capacity();
        if (records_.size() + words <= old_size) return true;
        const std::size_t size = 2 * old_size + 16 * words;
        if (size >= none || !account_.claim(size * sizeof(id))) return false;
        records_.reserve(size);
        account_.release(old_size * sizeof(id));
        return true;
    }

    bool grow_cells() {
        if (2 * count_ < cells_.size()) return true;
        const std::size_t size = std::max<std::size_t>(64, 2 * cells_.size());
        if (!account_.claim(size * sizeof(cell))) return false;
        const vector<cell> old = std::exchange(cells_, vector<cell>(size));
        for (const cell& each : old) {
            if (each.start == none) continue;
            std::size_t at = each.hash;
            while (cells_[at & (size - 1)].start != none) ++at;
            cells_[at & (size - 1)] = each;
        }
        account_.release(old.size() * sizeof(cell));
        return true;
    }

    memory_account account_;
    bool may_mirror_;
    vector<cell> cells_;  // open addressing; the size is a power of two
    vector<id> records_;  // for each state: its length and verdict, then its key
    std::size_t count_ = 0;
    bool has_forgotten_ = false;
    vector<id> key_;  // of the state last looked for
    id hash_ = 0;
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_STATE_TABLE_HPP
