// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include <boost_outerplanar/detail/geometry/big_integer.hpp>
#include <boost_outerplanar/detail/geometry/wide_real.hpp>

#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_SUITE(long_numbers)

namespace detail = boost_outerplanar::detail;
using boost_outerplanar::detail::big_integer;
using boost_outerplanar::detail::wide_real;

BOOST_AUTO_TEST_CASE(wide_reals_go_far_beyond_double) {
    wide_real power = 1;
    for (int exponent = 1; exponent <= 5000; ++exponent) {
        power += power;
        BOOST_TEST_REQUIRE(power.bit_count() == exponent + 1);
        BOOST_TEST_REQUIRE((1 / power).bit_count() == 1 - exponent);
        BOOST_TEST_REQUIRE(((3 * power - power / 4) / power).to_double() == 2.75);
        const big_integer exact = detail::to_big_integer(-3 * power);
        BOOST_TEST_REQUIRE(exact == -3 * (big_integer(1) << exponent));
        BOOST_TEST_REQUIRE((detail::to_wide_real(exact) / power).to_double() == -3);
    }
}

BOOST_AUTO_TEST_SUITE_END()
