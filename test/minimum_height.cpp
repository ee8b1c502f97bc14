// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// minimum_height_drawing against brute force, and under budgets and visitors.

#include "support/brute_force.hpp"
#include "support/check_sweep.hpp"
#include "support/graph_kinds.hpp"
#include "support/graphs.hpp"
#include "support/planar_graphs.hpp"
#include "support/small_graphs.hpp"
#include "support/small_stack.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/detail/layers/exact/least_sweep.hpp>
#include <boost_outerplanar/is_visibility_drawing.hpp>
#include <boost_outerplanar/minimum_height_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <random>
#include <stdexcept>
#include <utility>
#include <vector>

BOOST_AUTO_TEST_SUITE(minimum_height)

namespace bo = boost_outerplanar;
namespace detail = bo::detail;
using detail::id;
using support::brute_force;

struct listener : bo::default_search_visitor {
    std::function<bool(const bo::search_progress&)> hear = [](const bo::search_progress&) {
        return true;
    };

    bool keep_searching(const bo::search_progress& progress, const support::graph& /*g*/) const {
        return hear(progress);
    }
};

/// Checks the drawing, and that the result tells the truth about it.
bo::minimum_height_result draw(const support::graph& g, bo::search_budget budget = {},
                               const listener& visitor = {}) {
    support::visibility drawing(g);
    const bo::minimum_height_result result =
        bo::minimum_height_drawing(g, budget, drawing.layer_map(), drawing.span_map(),
                                   drawing.column_map(g), get(boost::vertex_index, g), visitor);
    BOOST_TEST_REQUIRE(support::paints_cleanly(g, drawing), support::describe(g));
    int height = 0;
    for (const int layer : drawing.layer) height = std::max(height, layer + 1);
    BOOST_TEST(result.height == static_cast<std::size_t>(height));
    BOOST_TEST(result.lower_bound <= result.height);
    BOOST_TEST(result.work <= budget.work);
    return result;
}

/// The call must agree with brute force, and so must the search alone, without a drawing or a bound
/// to start from.
void check_against_brute_force(const support::graph& g) {
    BOOST_TEST_INFO_SCOPE(support::describe(g));
    const detail::compact_graph graph = support::compact(g);
    const bo::minimum_height_result result = draw(g);
    const auto least = static_cast<id>(result.height);
    BOOST_TEST(result.lower_bound == least);
    BOOST_TEST((least <= 1 || !brute_force(graph, least - 1).can_finish()));

    detail::exact::search_meter meter(UINT64_MAX, SIZE_MAX);
    detail::exact::sweep_search search(graph, meter);
    BOOST_TEST((least <= 1 || search.decide(least - 1) == detail::exact::verdict::no));
    BOOST_TEST_REQUIRE((search.decide(least) == detail::exact::verdict::yes));
    const detail::sweep found = search.witness(least).value();
    BOOST_TEST(is_drawing(graph, found));
    BOOST_TEST(found.height() <= least);
}

/// A graph that the search needs more than a million steps for.
support::graph hard_graph() {
    std::mt19937 random(5);
    return support::random_stacked_triangulation(100, random);
}

BOOST_AUTO_TEST_CASE(every_small_graph_gets_its_least_height, *boost::unit_test::label("slow")) {
    for (std::size_t n = 1; n <= 6; ++n) {
        for (const support::graph& g : support::all_planar_graphs(n)) check_against_brute_force(g);
    }
}

BOOST_AUTO_TEST_CASE(seeded_graphs_get_their_least_height, *boost::unit_test::label("slow")) {
    std::mt19937 random(1);
    for (int tested = 0; tested < 400;) {
        const support::graph g = tested % 5 == 0
                                     ? support::random_tree(13, random)
                                     : support::random_planar_graph(7 + random() % 5, random);
        if (num_edges(g) > 18) continue;
        check_against_brute_force(g);
        ++tested;
    }
}

BOOST_AUTO_TEST_CASE(the_search_lowers_a_poor_drawing_component_by_component) {
    // Two paths, a triangle and an isolated vertex, with a layer for each vertex.
    const detail::compact_graph graph{10, {{0, 1}, {1, 2}, {3, 4}, {3, 5}, {4, 5}, {7, 8}, {8, 9}}};
    detail::bounded_sweep best{{{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, {0, 1, 2, 4, 3, 5, 6}}, 1};
    BOOST_TEST_REQUIRE(is_drawing(graph, best.drawing));
    detail::exact::height_minimizer(graph, best, {}, {}).run();
    BOOST_TEST(is_drawing(graph, best.drawing));
    BOOST_TEST(best.drawing.height() == 2U);
    BOOST_TEST(best.lower_bound == 2U);
}

BOOST_AUTO_TEST_CASE(any_budget_gives_a_drawing_and_a_true_bound,
                     *boost::unit_test::label("slow")) {
    std::mt19937 random(2);
    int searched = 0;
    for (int round = 0; round < 6; ++round) {
        const support::graph g = support::random_stacked_triangulation(18, random);
        const bo::minimum_height_result best = draw(g, {1'000'000});
        searched += best.work > 0 ? 1 : 0;
        for (const bo::search_budget budget :
             {bo::search_budget{0, 0}, {20'000}, {100'000, 0}, {300'000, 30'000}}) {
            listener gauge;
            gauge.hear = [&](const bo::search_progress& now) {
                BOOST_TEST(now.memory <= budget.memory);
                return true;
            };
            const bo::minimum_height_result result = draw(g, budget, gauge);
            BOOST_TEST(result.lower_bound <= best.height);
            BOOST_TEST(result.height >= best.lower_bound);
        }
    }
    BOOST_TEST(searched >= 3);
}

BOOST_AUTO_TEST_CASE(a_table_that_has_to_forget_stays_right) {
    const detail::compact_graph graph = support::compact(support::grid(5, 5));
    const auto work_within = [&](std::size_t memory) {
        detail::exact::search_meter meter(UINT64_MAX, memory);
        detail::exact::sweep_search search(graph, meter);
        BOOST_TEST((search.decide(4) == detail::exact::verdict::no));
        BOOST_TEST_REQUIRE((search.decide(5) == detail::exact::verdict::yes));
        BOOST_TEST(is_drawing(graph, search.witness(5).value()));
        BOOST_TEST(meter.memory() <= memory);
        return meter.work();
    };
    BOOST_TEST(work_within(60'000) > work_within(SIZE_MAX));
}

BOOST_AUTO_TEST_CASE(the_visitor_sees_progress_and_can_stop_it) {
    std::vector<bo::search_progress> heard;
    listener impatient;
    impatient.hear = [&](const bo::search_progress& now) {
        heard.push_back(now);
        return now.work < 1'500'000;
    };
    const bo::minimum_height_result result = draw(hard_graph(), {}, impatient);
    BOOST_TEST_REQUIRE(heard.size() >= 3U);
    BOOST_TEST(heard.front().work == 0U);
    for (std::size_t i = 1; i < heard.size(); ++i) {
        BOOST_TEST(heard[i].height <= heard[i - 1].height);
        BOOST_TEST(heard[i].lower_bound >= heard[i - 1].lower_bound);
        BOOST_TEST(heard[i].work - heard[i - 1].work < 1'100'000U);
    }
    BOOST_TEST(result.work == heard.back().work);
    BOOST_TEST(result.height == heard.back().height);
    BOOST_TEST(result.lower_bound == heard.back().lower_bound);
    BOOST_TEST(result.lower_bound < result.height);

    impatient.hear = [](const bo::search_progress&) { return false; };
    BOOST_TEST(draw(hard_graph(), {}, impatient).work == 0U);
}

BOOST_AUTO_TEST_CASE(errors_and_throwing_visitors_leave_the_maps_alone) {
    const support::graph g = support::complete(5);
    support::visibility drawing(g);
    BOOST_CHECK_THROW(bo::minimum_height_drawing(g, drawing.layer_map(), drawing.span_map(),
                                                 drawing.column_map(g)),
                      bo::not_planar);

    const support::graph planar = support::wheel(5);
    listener thrower;
    thrower.hear = [](const bo::search_progress&) -> bool { throw std::runtime_error("stop"); };
    BOOST_CHECK_THROW(bo::minimum_height_drawing(planar, {}, drawing.layer_map(),
                                                 drawing.span_map(), drawing.column_map(planar),
                                                 get(boost::vertex_index, planar), thrower),
                      std::runtime_error);
    BOOST_TEST((drawing == support::visibility(g)));
}

BOOST_AUTO_TEST_CASE(each_form_of_the_call_draws_a_grid_on_its_shorter_side) {
    const support::graph g = support::grid(5, 4);
    support::embedding storage = support::boyer_myrvold_embedding(g);
    const auto index = get(boost::vertex_index, g);
    const bo::search_budget budget;
    const auto check = [&](auto... before) {
        support::visibility d(g);
        BOOST_TEST(
            bo::minimum_height_drawing(g, before..., d.layer_map(), d.span_map(), d.column_map(g))
                .height == 4U);
        BOOST_TEST(bo::minimum_height_drawing(g, before..., d.layer_map(), d.span_map(),
                                              d.column_map(g), index)
                       .height == 4U);
        BOOST_TEST(support::paints_cleanly(g, d));
    };
    check();
    check(budget);
    check(storage.data());
    check(storage.data(), budget);
}

BOOST_AUTO_TEST_CASE(awkward_graphs_and_every_kind_of_graph_are_drawn) {
    for (const auto& [name, g] : support::awkward_graphs()) {
        const bo::minimum_height_result result = draw(g);
        BOOST_TEST(result.height == result.lower_bound, name);
    }
    support::for_each_graph_kind(support::wheel(6), [](auto& kind) {
        auto layer = support::vertex_map<int>(kind);
        auto span = support::vertex_map<std::pair<int, int>>(kind);
        auto column = support::edge_map<int>(kind);
        BOOST_TEST(bo::minimum_height_drawing(kind.g, layer, span, column, kind.index).height == 3U,
                   kind.name);
        BOOST_TEST(bo::is_visibility_drawing(kind.g, layer, span, column, kind.index), kind.name);
    });
}

BOOST_AUTO_TEST_CASE(a_long_search_needs_little_stack, *boost::unit_test::label("slow")) {
    const detail::compact_graph ladder = support::compact(support::grid(1'500, 2));
    bool is_drawn = false;
    support::on_small_stack([&] {
        detail::exact::search_meter meter(UINT64_MAX, SIZE_MAX);
        detail::exact::sweep_search search(ladder, meter);
        is_drawn = search.decide(2) == detail::exact::verdict::yes &&
                   is_drawing(ladder, search.witness(2).value());
    });
    BOOST_TEST(is_drawn);
}

BOOST_AUTO_TEST_CASE(no_work_is_wasted_on_a_graph_far_too_large) {
    std::mt19937 random(3);
    const bo::minimum_height_result result =
        draw(support::random_stacked_triangulation(1'500, random), {1'000'000});
    BOOST_TEST(result.lower_bound < result.height);
    BOOST_TEST(result.work == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
