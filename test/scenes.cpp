// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Putting a drawing on a page must keep it a drawing, and its labels readable.

#include "support/graphs.hpp"
#include "support/visibility.hpp"

#include <boost_outerplanar/detail/io/write/compose.hpp>
#include <boost_outerplanar/io/picture.hpp>
#include <boost_outerplanar/rectangle.hpp>
#include <boost_outerplanar/umbrella_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <cmath>
#include <limits>
#include <random>
#include <string>
#include <vector>

BOOST_AUTO_TEST_SUITE(scenes)

namespace bo = boost_outerplanar;
namespace output = bo::detail::io::write;
using output::box;
using output::scene;

bo::picture with_random_labels(bo::picture picture, const support::graph& g, std::mt19937& random) {
    std::vector<std::string> labels(num_vertices(g));
    for (std::string& label : labels) {
        for (auto length = random() % 3 == 0 ? random() % 40 : 2; length > 0; --length)
            label += "Wi o\n"[random() % (length == 9 ? 5 : 4)];
    }
    return picture.set_labels(g, labels.data());
}

bo::picture bars_of(const support::graph& g) {
    support::visibility maps(g);
    bo::umbrella_drawing(g, maps.layer_map(), maps.span_map(), maps.column_map(g));
    return bo::visibility_picture(g, maps.layer_map(), maps.span_map(), maps.column_map(g));
}

/// A star, with the hub on one layer and the leaves on the next.
bo::picture star_of_points(const support::graph& star) {
    std::vector<bo::point<std::size_t>> points{{num_vertices(star) / 2, 0}};
    while (points.size() < num_vertices(star)) points.push_back({points.size(), 1});
    return bo::polyline_picture(star, points.data());
}

bool overlap(const box& a, const box& b) {
    return a.left() < b.right() && b.left() < a.right() && a.top() < b.bottom() &&
           b.top() < a.bottom();
}

/// Whether each box is on the page, holds its text, and is clear of the others.
bool boxes_are_sound(const scene& page) {
    for (const box& item : page.boxes) {
        const output::spot text = output::measure(item.text);
        if (item.left() < 0 || item.top() < 0 || item.right() > page.width ||
            item.bottom() > page.height)
            return false;
        if (!item.text.empty() && (text.x * item.look.font_size > item.width ||
                                   text.y * item.look.font_size > item.height))
            return false;
        for (const box* other = page.boxes.data(); other != &item; ++other) {
            if (overlap(item, *other)) return false;
        }
    }
    return true;
}

/// Whether each edge begins and ends in its own vertices, and passes through the middle of no
/// other.
bool edges_are_sound(const scene& page, const bo::detail::compact_graph& graph) {
    for (std::size_t e = 0; e < graph.edges.size(); ++e) {
        const output::spot from = page.spots[page.lines[e].first];
        const output::spot to = page.spots[page.lines[e].last - 1];
        for (std::size_t v = 0; v < graph.vertex_count; ++v) {
            box core = page.boxes[v];
            const bool is_end = v == graph.edges[e].source || v == graph.edges[e].target;
            if (is_end) core.width += 0.01;
            if (!is_end && core.kind == output::box_kind::pill) core.height /= 2;
            bool meets = false;
            for (int step = 0; step <= 32; ++step) {
                box probe;
                probe.move_to(output::between(from, to, step / 32.0));
                meets = meets || overlap(core, probe);
            }
            if (meets != is_end) return false;
        }
    }
    return true;
}

double length_of_edges(const scene& page) {
    double sum = 0;
    for (const output::line& route : page.lines) {
        for (std::size_t i = route.first + 1; i < route.last && route.kind == output::pen::edge;
             ++i)
            sum += std::hypot(page.spots[i].x - page.spots[i - 1].x,
                              page.spots[i].y - page.spots[i - 1].y);
    }
    return sum;
}

BOOST_AUTO_TEST_CASE(bars_hold_their_labels_and_meet_only_their_edges) {
    std::mt19937 random(1);
    std::vector<support::named_graph> graphs = support::awkward_graphs();
    for (std::size_t n = 3; n < 60; ++n)
        graphs.push_back(
            {"random", support::thinned(support::random_ears(n, random), 0.8, random)});
    for (const auto& [name, g] : graphs) {
        const bo::picture picture = with_random_labels(bars_of(g), g, random);
        const scene page = output::place_marks(picture.content());
        BOOST_TEST(boxes_are_sound(page), name << ' ' << support::describe(g));
        BOOST_TEST(edges_are_sound(page, picture.content().graph),
                   name << ' ' << support::describe(g));
    }
}

BOOST_AUTO_TEST_CASE(folding_keeps_every_label_and_all_of_the_edges) {
    std::mt19937 random(2);
    for (const support::graph& g :
         {support::path(300), support::star(300), support::random_ears(300, random)}) {
        bo::picture picture = with_random_labels(bars_of(g), g, random);
        const scene folded = output::compose(picture.set_page_width(2000).content());
        BOOST_TEST(folded.width < 4 * folded.height);
        BOOST_TEST(boxes_are_sound(folded));

        const scene whole =
            output::with_details(picture.content(), output::place_marks(picture.content()));
        BOOST_TEST(length_of_edges(folded) == length_of_edges(whole),
                   boost::test_tools::tolerance(1e-9));
        std::vector<std::string> shown(num_vertices(g));
        for (const box& piece : folded.boxes) {
            if (piece.text != "...")
                shown[piece.vertex] = std::max(shown[piece.vertex], piece.text);
        }
        for (std::size_t v = 0; v < shown.size(); ++v) BOOST_TEST(shown[v] == whole.boxes[v].text);

        BOOST_TEST(output::compose(picture.set_page_width(0).content()).boxes.size() ==
                   shown.size());
    }
}

BOOST_AUTO_TEST_CASE(points_show_their_labels_in_them_or_beside_them) {
    std::mt19937 random(3);
    std::size_t with_dots = 0;
    for (std::size_t n = 2; n < 40; ++n) {
        const support::graph g = support::star(n);
        const bo::picture picture =
            n % 2 == 0 ? star_of_points(g) : with_random_labels(star_of_points(g), g, random);
        const scene page = output::place_marks(picture.content());
        BOOST_TEST(boxes_are_sound(page), n);
        if (page.boxes[0].kind == output::box_kind::pill) {
            BOOST_TEST(edges_are_sound(page, picture.content().graph), n);
        } else {
            ++with_dots;
            if (n % 2 == 0) BOOST_TEST(page.boxes.size() == 2 * n);
        }
    }
    BOOST_TEST((with_dots > 0 && with_dots < 38));
}

BOOST_AUTO_TEST_CASE(a_wide_fan_is_made_taller_and_not_cut, *boost::unit_test::label("slow")) {
    const scene page = output::compose(star_of_points(support::star(3000)).content());
    BOOST_TEST(std::none_of(page.lines.begin(), page.lines.end(),
                            [](const auto& route) { return route.kind == output::pen::fold; }));
    BOOST_TEST(page.width < 20 * page.height);
}

BOOST_AUTO_TEST_CASE(points_to_scale_keep_their_lengths_and_have_y_upwards) {
    const auto check = [](auto origin, decltype(origin) unit) {
        std::vector<bo::point<decltype(origin)>> points{
            {origin, origin}, {origin + 3 * unit, origin}, {origin + 3 * unit, origin + 4 * unit}};
        const scene page =
            output::compose(bo::point_picture(support::cycle(3), points.data()).content());
        const double across = page.boxes[1].x - page.boxes[0].x;
        const double up = page.boxes[1].y - page.boxes[2].y;
        BOOST_TEST(across > 10);
        BOOST_TEST(up / across == 4.0 / 3, boost::test_tools::tolerance(1e-9));
    };
    check(0, 10);
    for (const double unit : {1e101, 1e200, 1e307}) check(0.0, unit);
    if (std::numeric_limits<long double>::digits >= 64) check(-4'000'000'000'000'000'000LL, 1);
}

BOOST_AUTO_TEST_CASE(coinciding_points_give_a_page_of_ordinary_size) {
    const support::graph g = support::path(3);
    std::vector<bo::point<int>> points(3);
    for (const bo::picture& picture :
         {bo::point_picture(g, points.data()), bo::polyline_picture(g, points.data())}) {
        const scene page = output::compose(picture.content());
        BOOST_TEST((page.width > 0 && page.width < 1000 && page.height > 0 && page.height < 1000));
    }
}

BOOST_AUTO_TEST_CASE(neighbouring_tiles_differ_in_colour) {
    std::mt19937 random(4);
    for (const support::graph& g :
         {support::random_ears(500, random), support::wheel(50), support::complete(9)}) {
        std::vector<bo::rectangle<std::size_t>> sides;
        for (std::size_t v = 0; v < num_vertices(g); ++v) sides.push_back({v, v + 1, 0, 1});
        const scene page = output::compose(bo::rectangle_picture(g, sides.data()).content());
        std::size_t clashes = 0;
        for (const auto& [u, v] : support::edges_of(g))
            clashes += page.boxes[u].look.fill == page.boxes[v].look.fill ? 1U : 0U;
        // K9 has no such colouring, and must merely not hang.
        BOOST_TEST((clashes == 0) == (num_vertices(g) != 9));
    }
}

BOOST_AUTO_TEST_CASE(long_labels_are_broken_at_spaces) {
    BOOST_TEST(output::wrapped("one two three", 5) == "one two\nthree");
    BOOST_TEST(output::wrapped("unbreakable\r\nx\ty\n", 2) == "unbreakable\nx y");
}

BOOST_AUTO_TEST_SUITE_END()
