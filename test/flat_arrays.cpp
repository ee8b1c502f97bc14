// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/detail/graph/flat_array.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <new>
#include <random>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(flat_arrays)

using boost_outerplanar::detail::flat_array;
using item = std::array<std::uint8_t, 3>;

/// A `flat_array` and the `std::vector` that it should behave like.
struct twins {
    flat_array<item> ours;
    std::vector<item> model;

    bool agree() const { return std::equal(ours.begin(), ours.end(), model.begin(), model.end()); }

    void change_at_random(const twins& other, std::mt19937& random) {
        const item value{static_cast<std::uint8_t>(random()), 1, 2};
        const std::size_t count = random() % 40;
        const auto place = static_cast<std::ptrdiff_t>(random() % (model.size() + 1));
        switch (random() % 9) {
            case 0:
                return ours.push_back(value), model.push_back(value);
            case 1:
                return ours.resize(count, value), model.resize(count, value);
            case 2:
                return ours.assign(count, value), model.assign(count, value);
            case 3:
                return ours.reserve(count);
            case 4:
                *this = other;
                return;
            case 5:
                *this = twins(other);
                return;
            case 6:
                ours.insert(ours.begin() + place, value);
                model.insert(model.begin() + place, value);
                return;
            case 7:
                ours.erase_from(ours.begin() + place);
                model.erase(model.begin() + place, model.end());
                return;
            default:
                ours.append(other.ours);
                model.insert(model.end(), other.model.begin(), other.model.end());
        }
    }
};

BOOST_AUTO_TEST_CASE(it_behaves_like_a_vector) {
    std::mt19937 random(1);
    for (int round = 0; round < 100; ++round) {
        twins one;
        twins other;
        for (int step = 0; step < 50; ++step) {
            one.change_at_random(other, random);
            BOOST_TEST_REQUIRE(one.agree());
            BOOST_TEST_REQUIRE((one.ours == other.ours) == (one.model == other.model));
            if (random() % 4 == 0) std::swap(one, other);
        }
    }
}

BOOST_AUTO_TEST_CASE(an_item_of_its_own_survives_growth) {
    flat_array<int> items{7};
    for (int i = 0; i < 100; ++i) items.push_back(items.front());
    items.resize(1000, items.back());
    items.pop_back();
    BOOST_TEST(std::count(items.begin(), items.end(), 7) == 999);
}

BOOST_AUTO_TEST_CASE(a_size_that_overflows_is_refused_and_changes_nothing) {
    flat_array<int> items{1, 2};
    BOOST_CHECK_THROW(items.reserve(SIZE_MAX / 2), std::bad_alloc);
    BOOST_TEST((items == flat_array<int>{1, 2}));
}

BOOST_AUTO_TEST_SUITE_END()
