// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_RAW_ARRAY_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_RAW_ARRAY_HPP

#include <boost_outerplanar/detail/graph/hints.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>

namespace boost_outerplanar::detail {

/// The memory of a `flat_array`. It knows an item only by its size, so that it is compiled once.
class raw_array {
public:
    raw_array() = default;
    raw_array(const raw_array&) = delete;
    raw_array& operator=(const raw_array&) = delete;

    raw_array(raw_array&& other) noexcept { take(other); }

    BOOST_NOINLINE raw_array& operator=(raw_array&& other) noexcept {
        if (this == &other) return *this;
        ::operator delete(block_);
        take(other);
        return *this;
    }

    ~raw_array() { ::operator delete(block_); }

    std::size_t size() const { return size_; }
    std::size_t capacity() const { return capacity_; }
    bool empty() const { return size_ == 0; }
    void clear() { size_ = 0; }

protected:
    BOOST_NOINLINE void set_capacity(std::size_t count, std::size_t item_size) {
        if (count > PTRDIFF_MAX / item_size) BOOST_THROW_EXCEPTION(std::bad_array_new_length());
        const std::size_t bytes = count * item_size;
        void* const block = ::operator new(bytes);
        prefer_huge_pages(static_cast<char*>(block), bytes);
        if (size_ > 0) std::memcpy(block, block_, size_ * item_size);
        ::operator delete(block_);
        block_ = block;
        capacity_ = count;
    }

    /// Makes room for `count` items in all, and at least doubles the room if it has to grow.
    BOOST_NOINLINE void make_room(std::size_t count, std::size_t item_size) {
        constexpr std::size_t fewest = 8;
        if (count > capacity_) set_capacity(std::max({count, fewest, 2 * capacity_}), item_size);
    }

    /// Makes the size `count`. New places get copies of `item`, which must not lie in this array.
    BOOST_NOINLINE void fill_up(std::size_t count, const void* item, std::size_t item_size) {
        if (count > size_) {
            make_room(count, item_size);
            char* const first = static_cast<char*>(block_) + size_ * item_size;
            const std::size_t bytes = (count - size_) * item_size;
            const std::size_t longest_run = 512 * item_size;  // stays in the caches
            std::memcpy(first, item, item_size);
            for (std::size_t done = item_size; done < bytes;) {
                const std::size_t run = std::min({done, bytes - done, longest_run});
                std::memcpy(first + done, first, run);
                done += run;
            }
        }
        size_ = count;
    }

    /// Replaces the items from `first` up to `last` by `count` others from another array.
    BOOST_NOINLINE void splice(std::size_t first, std::size_t last, const void* items,
                               std::size_t count, std::size_t item_size) {
        BOOST_ASSERT(count == 0 || items != block_);
        const std::size_t tail = size_ - last;
        make_room(first + count + tail, item_size);
        char* const gap = static_cast<char*>(block_) + first * item_size;
        if (tail > 0)
            std::memmove(gap + count * item_size, gap + (last - first) * item_size,
                         tail * item_size);
        if (count > 0) std::memcpy(gap, items, count * item_size);
        size_ = first + count + tail;
    }

    void* block_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;

private:
    void take(raw_array& other) {
        block_ = other.block_;
        size_ = other.size_;
        capacity_ = other.capacity_;
        other.block_ = nullptr;
        other.size_ = other.capacity_ = 0;
    }
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_RAW_ARRAY_HPP
