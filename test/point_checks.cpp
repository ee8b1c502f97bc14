// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/graphs.hpp"
#include "support/polyline.hpp"

#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/edge_length_ratio.hpp>
#include <boost_outerplanar/is_monotone_drawing.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <cstdint>
#include <limits>
#include <random>
#include <vector>

BOOST_AUTO_TEST_SUITE(point_checks)

using boost::multiprecision::cpp_int;
using boost_outerplanar::edge_length_ratio;
using boost_outerplanar::is_planar_drawing;
using boost_outerplanar::point;

bool is_planar_with(const support::edge_list& edges, std::vector<point<int>> points) {
    return is_planar_drawing(support::make_graph(points.size(), edges), points.data());
}

BOOST_AUTO_TEST_CASE(the_crossing_that_bgl_accepts_is_found) {
    BOOST_TEST(!is_planar_with({{0, 1}, {2, 3}, {4, 5}},
                               {{4, 3}, {2, 2}, {4, 1}, {3, 1}, {3, 4}, {2, 0}}));
}

BOOST_AUTO_TEST_CASE(touching_and_overlapping_are_faults) {
    BOOST_TEST(is_planar_with({}, {}));
    BOOST_TEST(is_planar_with({{0, 1}, {1, 2}}, {{0, 0}, {0, 1}, {0, 2}}));
    BOOST_TEST(is_planar_with({{0, 1}, {1, 0}, {1, 1}}, {{0, 0}, {1, 1}}));
    BOOST_TEST(!is_planar_with({}, {{1, 1}, {1, 1}}));
    BOOST_TEST(!is_planar_with({{0, 2}}, {{0, 0}, {0, 1}, {0, 2}}));
    BOOST_TEST(!is_planar_with({{0, 1}, {0, 2}}, {{0, 0}, {1, 1}, {2, 2}}));
    BOOST_TEST(!is_planar_with({{0, 1}, {2, 3}}, {{0, 0}, {2, 0}, {1, 0}, {1, 1}}));
}

// Small grids are full of vertical, touching and overlapping segments.
BOOST_AUTO_TEST_CASE(random_drawings_agree_with_the_definition, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    int accepted = 0;
    for (int round = 0; round < 20000; ++round) {
        const std::size_t n = 2 + random() % 6;
        const std::size_t side = 3 + random() % 6;
        const auto anywhere = [&] {
            return point<>{static_cast<int>(random() % side) - 2,
                           static_cast<int>(random() % side) - 2};
        };
        support::edge_list edges(random() % 7);
        for (auto& ends : edges) ends = {random() % n, random() % n};
        const support::graph g = support::make_graph(n, edges);
        support::polyline drawing(g);
        for (auto& p : drawing.points) p = anywhere();
        for (auto& bends : drawing.bends) {
            while (random() % 5 == 0) bends.push_back(anywhere());
        }
        const bool planar = is_planar_drawing(g, drawing.point_map(), drawing.bends_map(g));
        BOOST_TEST_REQUIRE(planar == support::is_planar_pair_by_pair(g, drawing),
                           "round " << round);
        accepted += planar ? 1 : 0;
    }
    BOOST_TEST(accepted > 4000);
    BOOST_TEST(accepted < 16000);
}

template <typename Number>
void check_near_miss(const Number& low, const Number& high) {
    const support::graph g = support::make_graph(4, {{0, 1}, {2, 3}});
    const auto reaching = [&](const Number& y) {
        std::vector<point<Number>> points{{low, low}, {high, high}, {high, low}, {high - 2, y}};
        return is_planar_drawing(g, points.data());
    };
    BOOST_TEST(reaching(high - 3));
    BOOST_TEST(!reaching(high - 2));
    BOOST_TEST(!reaching(high - 1));
}

BOOST_AUTO_TEST_CASE(a_miss_by_one_is_seen_at_any_size) {
    check_near_miss(std::numeric_limits<int>::min(), std::numeric_limits<int>::max());
    check_near_miss(std::numeric_limits<std::int64_t>::min(),
                    std::numeric_limits<std::int64_t>::max());
    check_near_miss(std::uint64_t{0}, std::numeric_limits<std::uint64_t>::max());
    check_near_miss<cpp_int>(-(cpp_int(1) << 300), cpp_int(1) << 400);
}

BOOST_AUTO_TEST_CASE(turns_of_64_bit_points_agree_with_cpp_int) {
    using boost_outerplanar::detail::turn;
    std::mt19937_64 random(2);
    const auto any = [&] { return static_cast<std::int64_t>(random()); };
    const auto wide = [](point<> p) { return point<cpp_int>{p.x, p.y}; };
    for (int round = 0; round < 5000; ++round) {
        const point<> a{any(), any()};
        const point<> b{any(), any()};
        const point<> between{a.x / 2 + b.x / 2 + any() % 2, a.y / 2 + b.y / 2};
        BOOST_TEST_REQUIRE(turn(a, b, between) == turn(wide(a), wide(b), wide(between)));
    }
}

/// `value` times 2^2000, which is an integer for every `double`.
cpp_int scaled_up(double value) {
    int exponent = 0;
    const auto digits = static_cast<std::int64_t>(std::ldexp(std::frexp(value, &exponent), 53));
    return digits * (cpp_int(1) << (exponent - 53 + 2000));
}

// Points next to a line, at every scale from the least subnormal number to the largest.
BOOST_AUTO_TEST_CASE(turns_of_doubles_agree_with_cpp_int, *boost::unit_test::label("slow")) {
    using boost_outerplanar::detail::turn;
    std::mt19937_64 random(3);
    const auto wide = [](point<double> p) {
        return point<cpp_int>{scaled_up(p.x), scaled_up(p.y)};
    };
    std::vector<int> seen(3);
    for (int round = 0; round < 6000; ++round) {
        const int spread = round % 3 == 0 ? 2098 : 4;
        const int lowest =
            round % 5 == 0 ? 1024 - spread : static_cast<int>(random() % 2098) - 1074;
        const unsigned bits = round % 2 == 0 ? 53 : 3;
        const auto any = [&] {
            const int exponent =
                (lowest + 1074 + static_cast<int>(random() % 2098) % spread) % 2098 - 1074;
            const auto digits = static_cast<double>(random() >> (64 - bits));
            return std::ldexp(random() % 2 == 0 ? digits : -digits,
                              exponent + 1 - static_cast<int>(bits));
        };
        const point<double> a{any(), any()};
        const point<double> b{any(), any()};
        point<double> c{a.x / 2 + b.x / 2, a.y / 2 + b.y / 2};
        if (random() % 3 == 0) c.x = std::nextafter(c.x, any());
        const int side = turn(a, b, c);
        BOOST_TEST_REQUIRE(side == turn(wide(a), wide(b), wide(c)), "round " << round);
        BOOST_TEST_REQUIRE(turn(a, c, c, b) == -side, "round " << round);
        const point<double> d{any(), any()};
        BOOST_TEST_REQUIRE(turn(a, b, c, d) == turn(wide(a), wide(b), wide(c), wide(d)));
        ++seen[side < 0 ? 2 : static_cast<std::size_t>(side)];
    }
    for (const int count : seen) BOOST_TEST(count > 500);
}

template <typename Real>
void check_least_miss() {
    using limits = std::numeric_limits<Real>;
    const support::graph g = support::make_graph(4, {{0, 1}, {2, 3}});
    for (const Real reach : {limits::max(), Real{1}, 4 * limits::denorm_min()}) {
        const auto reaching = [&](Real y) {
            std::vector<point<Real>> points{
                {-reach, -reach}, {reach, reach}, {reach, -reach}, {0, y}};
            return is_planar_drawing(g, points.data());
        };
        BOOST_TEST(reaching(-limits::denorm_min()));
        BOOST_TEST(!reaching(0));
        BOOST_TEST(!reaching(limits::denorm_min()));
    }
}

BOOST_AUTO_TEST_CASE(the_least_miss_is_seen_in_floating_point) {
    check_least_miss<float>();
    check_least_miss<double>();
    check_least_miss<long double>();
}

BOOST_AUTO_TEST_CASE(monotone_paths_are_judged_without_rounding) {
    // The two steps are opposite only if the last point is on the diagonal. Both differences round
    // to the same.
    const support::graph g = support::path(3);
    const std::vector<std::size_t> parent{0, 0, 1};
    std::vector<point<double>> points{{0, 0}, {1e300, 1e300}, {1e-300, 0}};
    BOOST_TEST(boost_outerplanar::is_monotone_drawing(g, points.data()));
    BOOST_TEST(boost_outerplanar::is_monotone_tree_drawing(g, points.data(), parent.data()));
    points[2].y = 1e-300;
    BOOST_TEST(!boost_outerplanar::is_monotone_drawing(g, points.data()));
    BOOST_TEST(!boost_outerplanar::is_monotone_tree_drawing(g, points.data(), parent.data()));
}

BOOST_AUTO_TEST_CASE(points_that_are_not_finite_are_no_drawing) {
    const support::graph g = support::path(2);
    std::vector<std::vector<point<double>>> bends(1);
    const auto bends_map =
        boost::make_iterator_property_map(bends.begin(), get(boost::edge_index, g));
    for (const double bad : {std::nan(""), std::numeric_limits<double>::infinity()}) {
        std::vector<point<double>> points{{0, 0}, {1, bad}};
        BOOST_TEST(!is_planar_drawing(g, points.data()));
        BOOST_TEST(!boost_outerplanar::is_monotone_drawing(g, points.data()));
        points[1].y = 0;
        bends[0] = {{bad, 1}};
        BOOST_TEST(!is_planar_drawing(g, points.data(), bends_map));
    }
}

BOOST_AUTO_TEST_CASE(integers_beside_floats_are_not_rounded) {
    struct mixed {
        int x;
        float y;
    };
    const std::vector<mixed> points{{1 << 30, 0}, {(1 << 30) + 1, 0}};
    BOOST_TEST(is_planar_drawing(support::path(2), points.data()));
}

BOOST_AUTO_TEST_CASE(the_ratio_is_the_longest_route_over_the_nearest_neighbours) {
    const support::graph g = support::make_graph(3, {{0, 1}, {2, 1}, {2, 2}});
    support::polyline drawing(g);
    drawing.points = {{0, 0}, {3, 4}, {3, 14}};
    BOOST_TEST(edge_length_ratio(g, drawing.point_map()) == 2);
    drawing.bends = {{{3, 0}}, {{8, 14}, {8, 4}}, {{99, 99}}};
    BOOST_TEST(edge_length_ratio(g, drawing.point_map(), drawing.bends_map(g)) == 4);
    drawing.points[0] = drawing.points[1];
    BOOST_TEST(std::isinf(edge_length_ratio(g, drawing.point_map())));
    BOOST_TEST(edge_length_ratio(support::make_graph(3, {}), drawing.point_map()) == 1);
}

BOOST_AUTO_TEST_CASE(the_ratio_takes_any_number_type) {
    const support::graph g = support::path(3);
    std::vector<point<double>> real{{0, 0}, {0.5, 0}, {0.5, 1.5}};
    BOOST_TEST(edge_length_ratio(g, real.data()) == 3);
    const cpp_int far = cpp_int(1) << 2000;
    std::vector<point<cpp_int>> distant{{far, 0}, {far + 1, 0}, {far + 1, 3}};
    BOOST_TEST(edge_length_ratio(g, distant.data()) == 3);
    std::vector<point<std::uint64_t>> falling{{9, 9}, {8, 9}, {8, 6}};
    BOOST_TEST(edge_length_ratio(g, falling.data()) == 3);
}

BOOST_AUTO_TEST_SUITE_END()
