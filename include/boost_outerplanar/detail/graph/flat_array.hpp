// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_FLAT_ARRAY_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_FLAT_ARRAY_HPP

#include <boost_outerplanar/detail/graph/raw_array.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <new>
#include <type_traits>

namespace boost_outerplanar::detail {

/// The part of `std::vector` that the algorithms need, for items that can be copied as bytes.
///
/// They keep many kinds of record in arrays, and a `std::vector` brings dozens of functions for
/// each kind: more to compile than the algorithms themselves. Here all kinds share the code that
/// manages memory, which also asks for huge pages. A `bool` takes a byte. The caller's descriptors
/// and numbers may be of any type, so they go in a `std::vector`.
template <typename Item>
class flat_array : public raw_array {
    // Items are made and dropped, but never assigned, as bytes. So a `std::pair` will do.
    static_assert(std::is_trivially_copy_constructible_v<Item>, "use a stable_list or a vector");
    static_assert(alignof(Item) <= alignof(std::max_align_t));

public:
    using value_type = Item;
    using const_iterator = const Item*;

    flat_array() = default;
    explicit flat_array(std::size_t count, const Item& value = Item()) { resize(count, value); }
    flat_array(const Item* first, const Item* last) { append(first, last); }
    flat_array(std::initializer_list<Item> items) { append(items); }
    flat_array(const flat_array& other) : raw_array() { *this = other; }
    flat_array(flat_array&&) noexcept = default;
    flat_array& operator=(flat_array&&) noexcept = default;
    ~flat_array() = default;

    flat_array& operator=(const flat_array& other) {
        if (this != &other) splice(0, size_, other.block_, other.size_, item_size);
        return *this;
    }

    Item* begin() { return static_cast<Item*>(block_); }
    Item* end() { return static_cast<Item*>(block_) + size_; }
    const Item* begin() const { return static_cast<const Item*>(block_); }
    const Item* end() const { return static_cast<const Item*>(block_) + size_; }
    auto rbegin() { return std::reverse_iterator<Item*>(end()); }
    auto rend() { return std::reverse_iterator<Item*>(begin()); }
    auto rbegin() const { return std::reverse_iterator<const Item*>(end()); }
    auto rend() const { return std::reverse_iterator<const Item*>(begin()); }

    Item& operator[](std::size_t i) { return *locate(i); }
    const Item& operator[](std::size_t i) const { return *locate(i); }
    Item& front() { return *locate(0); }
    const Item& front() const { return *locate(0); }
    Item& back() { return *locate(size_ - 1); }
    const Item& back() const { return *locate(size_ - 1); }

    void reserve(std::size_t count) {
        if (count > capacity_) set_capacity(count, item_size);
    }

    /// Room for `count` more items. A large batch thus takes no more memory than it needs.
    void reserve_more(std::size_t count) {
        if (count > capacity_ - size_) make_room(size_ + count, item_size);
    }

    void resize(std::size_t count, Item value = Item()) { fill_up(count, &value, item_size); }

    void assign(std::size_t count, const Item& value) {
        clear();
        resize(count, value);
    }

    void push_back(Item item) {
        if (BOOST_UNLIKELY(size_ == capacity_)) make_room(size_ + 1, item_size);
        ::new (static_cast<Item*>(block_) + size_++) Item(item);
    }

    void pop_back() { size_ = index_of(locate(size_ - 1)); }

    /// What is appended must lie outside this array.
    void append(const Item* first, const Item* last) {
        splice(size_, size_, first, static_cast<std::size_t>(last - first), item_size);
    }

    void append(const flat_array& other) { append(other.begin(), other.end()); }
    void append(std::initializer_list<Item> items) { append(items.begin(), items.end()); }

    void insert(const Item* place, Item item) {
        splice(index_of(place), index_of(place), &item, 1, item_size);
    }

    /// Removes the item at `first` and all after it.
    void erase_from(const Item* first) { size_ = index_of(first); }

    bool operator==(const flat_array& other) const {
        std::size_t i = 0;
        while (i < size_ && i < other.size_ && *locate(i) == other[i]) ++i;
        return i == size_ && i == other.size_;
    }

    bool operator!=(const flat_array& other) const { return !(*this == other); }

private:
    static constexpr std::size_t item_size = sizeof(Item);  // NOLINT(bugprone-sizeof-expression)

    /// A check of every index is too dear for all builds with assertions, so it follows the switch
    /// of GCC's library.
    Item* locate(std::size_t i) const {
#if defined(_GLIBCXX_ASSERTIONS)
        BOOST_ASSERT(i < size_);
#endif
        return static_cast<Item*>(block_) + i;
    }

    std::size_t index_of(const Item* place) const {
        return static_cast<std::size_t>(place - begin());
    }
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_FLAT_ARRAY_HPP
