// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_HUGE_PAGE_ALLOCATOR_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_HUGE_PAGE_ALLOCATOR_HPP

#include <cstddef>
#include <cstdint>
#include <memory>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace boost_outerplanar::detail::graph {

/// `std::allocator`, but on Linux it asks for huge pages under a large block. That saves most page
/// faults and address translations. It is included only if `BOOST_OUTERPLANAR_HUGE_PAGES` is
/// defined, since it makes a system call.
template <typename Item>
struct huge_page_allocator {
    using value_type = Item;

    huge_page_allocator() = default;

    template <typename Other>
    huge_page_allocator(huge_page_allocator<Other> /*other*/) noexcept {}

    Item* allocate(std::size_t count) {
        Item* const block = std::allocator<Item>().allocate(count);
        advise(reinterpret_cast<char*>(block), reinterpret_cast<char*>(block + count));
        return block;
    }

    void deallocate(Item* block, std::size_t count) noexcept {
        std::allocator<Item>().deallocate(block, count);
    }

    friend bool operator==(huge_page_allocator, huge_page_allocator) noexcept { return true; }
    friend bool operator!=(huge_page_allocator, huge_page_allocator) noexcept { return false; }

private:
    static void advise([[maybe_unused]] char* first, [[maybe_unused]] const char* last) {
#if defined(MADV_HUGEPAGE)
        constexpr std::size_t huge_page = std::size_t{1} << 21;
        constexpr std::size_t page = std::size_t{1} << 16;  // a multiple of every usual page size
        const auto bytes = static_cast<std::size_t>(last - first);
        if (bytes < huge_page) return;
        const std::size_t skipped = page - reinterpret_cast<std::uintptr_t>(first) % page;
        ::madvise(first + skipped, (bytes - skipped) / page * page, MADV_HUGEPAGE);
#endif
    }
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_HUGE_PAGE_ALLOCATOR_HPP
