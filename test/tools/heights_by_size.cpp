// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Prints the table of doc/measurements.md that compares the height of layered_drawing with the
// lowest known height and the lower bound, on seeded random graphs.
//
//     c++ -std=c++17 -O2 -Iinclude test/tools/heights_by_size.cpp -o heights_by_size
//     ./heights_by_size 30 300 1000 100      # 300 graphs of 30 vertices, and 100 of 1,000

#include "../support/graphs.hpp"
#include "../support/outer_order.hpp"

#include <boost_outerplanar/detail/layers/pieces/outerplanar_sweep.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/minimum_height_drawing.hpp>

#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <random>
#include <string>

namespace {

namespace bo = boost_outerplanar;
namespace pieces = bo::detail::pieces;

/// The better of the library's own search with five times the work, and of the exact search.
std::size_t lowest_known(const support::graph& g) {
    const bo::detail::compact_graph graph = support::in_outer_order(g);
    const std::uint64_t work = 5 * pieces::search_work_for(graph).in_all;
    const std::size_t height = pieces::bounded_piece_sweep(graph, {work, work}).drawing.height();
    if (num_vertices(g) > 200) return height;
    bo::search_budget budget;
    budget.work = 50'000'000;
    const boost::dummy_property_map unused;
    return std::min(height, bo::minimum_height_drawing(g, budget, unused, unused, unused).height);
}

void print_row(const char* family, std::size_t percent, std::size_t n, std::size_t count) {
    std::mt19937 random(1);
    double heights = 0;
    double lowest = 0;
    double bounds = 0;
    double are_lowest = 0;
    double are_proved = 0;
    double within_one = 0;
    double worst_ratio = 1;
    for (std::size_t i = 0; i < count; ++i) {
        const support::graph g = support::partly_triangulated(n, percent, random);
        const boost::dummy_property_map unused;
        const bo::drawing_result drawn = bo::layered_drawing(g, unused, unused, unused);
        const std::size_t gap = drawn.height - drawn.lower_bound;
        const std::size_t known = gap == 0 ? drawn.height : std::min(drawn.height, lowest_known(g));
        const auto height = static_cast<double>(drawn.height);
        heights += height;
        lowest += static_cast<double>(known);
        bounds += static_cast<double>(drawn.lower_bound);
        are_lowest += known == drawn.height ? 100 : 0;
        are_proved += gap == 0 ? 100 : 0;
        within_one += gap <= 1 ? 100 : 0;
        worst_ratio = std::max(worst_ratio, height / static_cast<double>(drawn.lower_bound));
    }
    const auto graphs = static_cast<double>(count);
    std::cout << "| " << n << " | " << family << " | " << count << std::fixed
              << std::setprecision(2);
    for (const double sum : {heights, lowest, bounds}) std::cout << " | " << sum / graphs;
    for (const double sum : {are_lowest, are_proved, within_one})
        std::cout << " | " << std::setprecision(0) << sum / graphs << '%';
    std::cout << " | " << std::setprecision(2) << worst_ratio << " |" << std::endl;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc < 3 || argc % 2 == 0) {
        std::cerr << "usage: heights_by_size VERTICES GRAPHS [VERTICES GRAPHS]...\n";
        return 2;
    }
    for (int i = 1; i < argc; i += 2) {
        const std::size_t n = std::stoul(argv[i]);
        const std::size_t count = std::stoul(argv[i + 1]);
        if (n < 2 || count == 0) {
            std::cerr << "heights_by_size: needs at least two vertices and one graph\n";
            return 2;
        }
        print_row("trees", 0, n, count);
        print_row("half", 50, n, count);
        print_row("triangulations", 100, n, count);
    }
}
