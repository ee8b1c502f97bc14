// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/detail/graph/radix_sort.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <random>
#include <tuple>

BOOST_AUTO_TEST_SUITE(radix_sorting)

namespace detail = boost_outerplanar::detail;
using detail::id;
using detail::keyed_item;

BOOST_AUTO_TEST_CASE(it_agrees_with_a_stable_comparison_sort) {
    const auto fields = [](const keyed_item& a) {
        return std::tie(a.first_key, a.second_key, a.item);
    };
    std::mt19937 random(1);
    for (const id count : {0U, 1U, 2U, 9U, 100U, 3000U}) {
        // Keys that vary in no bit, in a few, in those of several digits, and in all.
        for (const id varying : {0U, 1U, 0x3F0U, 0x80000001U, 0xFFFFFFU, 0xFFFFFFFFU}) {
            const auto key = [&] { return ~(static_cast<id>(random()) & varying); };
            detail::vector<keyed_item> items;
            for (id i = 0; i < count; ++i) items.push_back({key(), key(), i});
            detail::vector<keyed_item> expected = items;
            std::sort(expected.begin(), expected.end(),
                      [&](const auto& a, const auto& b) { return fields(a) < fields(b); });
            detail::radix_sort(items);
            BOOST_TEST(
                std::equal(items.begin(), items.end(), expected.begin(), expected.end(),
                           [&](const auto& a, const auto& b) { return fields(a) == fields(b); }));
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
