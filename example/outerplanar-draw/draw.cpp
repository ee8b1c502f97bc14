// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "draw.hpp"

#include "contest.hpp"
#include "write.hpp"

#include <boost_outerplanar/io/dress_picture.hpp>

#include <algorithm>

namespace outerplanar_draw {
namespace {

drawing draw_in_style(const graph& g, const options& wanted, console& terminal,
                      const std::optional<wanted_embedding>& embedding) {
    if (wanted.style == drawing_style::monotone) return draw_monotone(g);
    if (wanted.style == drawing_style::rectangles) return draw_rectangles(g, wanted.weight);
    if (wanted.style == drawing_style::uniform) return draw_uniform(g, wanted, embedding);
    if (wanted.small_area) return draw_small_area(g);
    if (wanted.keep_embedding) return draw_all_outside(g);
    if (wanted.show_method) return draw_showing_umbrellas(g, wanted, terminal);
    if (embedding && wanted.style == drawing_style::polyline &&
        wanted.method == drawing_method::best)
        return draw_kept_polylines(g, *embedding);
    layer_maps maps = run_method(g, wanted, terminal, embedding);
    return draw_on_layers(g, maps, wanted.style);
}

void require_attribute(const graph& g, const std::string& key) {
    const auto [first, last] = vertices(g);
    const auto has_it = [&](std::size_t v) { return g[v].attributes.find(key) != nullptr; };
    if (first != last && std::none_of(first, last, has_it))
        throw boost::bad_graph("no vertex has the attribute " + key + " that --label names");
}

/// The option that helps when vertices run together on the page.
const char* remedy_for_crowding(const options& wanted) {
    const bool is_free = wanted.embedding == embedding_source::free;
    if (wanted.style == drawing_style::straight && !wanted.small_area && is_free)
        return "--small-area or --style polyline";
    if (wanted.style == drawing_style::uniform) return "a larger --clearance, or --style polyline";
    return "--style polyline";
}

void warn_of_page(const options& wanted, drawing& result) {
    if (wanted.format == output_format::json || wanted.format == output_format::contest) return;
    if (const std::size_t crowded = result.picture.crowded_vertices(); crowded > 0) {
        result.warnings.push_back(counted(crowded, "vertex is", "vertices are") +
                                  " too close to others to be told apart on the page; try " +
                                  remedy_for_crowding(wanted));
    }
    for (std::string& warning : format_warnings(result.picture, wanted.format))
        result.warnings.push_back(std::move(warning));
}

}  // namespace

drawing draw(const graph& g, const options& wanted, console& terminal) {
    if (wanted.label) require_attribute(g, *wanted.label);
    const std::optional<wanted_embedding> embedding = find_embedding(g, wanted);
    drawing result = draw_in_style(g, wanted, terminal, embedding);
    bo::picture& picture = result.picture;
    if (embedding) picture.set_embedding(g, embedding->order.data());
    result.warnings = bo::dress_picture(picture, g, wanted.label.value_or("label"));
    picture.set_style(name_of(wanted.style));
    if (wanted.page_width) picture.set_page_width(static_cast<double>(*wanted.page_width));
    if (wanted.format == output_format::contest) {
        require_within_limits(g, wanted, picture);
        if (const std::size_t count = loops_and_repeats(g); count > 0)
            result.measured.remarks.insert(
                0, counted(count, "loop or repeat", "loops or repeats") + " left out; ");
    }
    warn_of_page(wanted, result);
    return result;
}

}  // namespace outerplanar_draw
