// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// The ways to put a graph on layers.

#include "draw.hpp"

#include <boost_outerplanar/embedded_drawing.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/minimum_height_drawing.hpp>
#include <boost_outerplanar/pathwidth_drawing.hpp>
#include <boost_outerplanar/umbrella_drawing.hpp>

#include <chrono>

namespace outerplanar_draw {
namespace {

/// Shows how far the exact search has got, and ends it when its time is up.
class search_watcher : public bo::default_search_visitor {
public:
    search_watcher(const options& wanted, console& terminal)
        : wanted_(&wanted), terminal_(&terminal) {}

    bool keep_searching(const bo::search_progress& progress, const graph& g) const {
        const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start_;
        const double time_share = wanted_->seconds ? taken.count() / *wanted_->seconds : 0;
        if (terminal_->wants_progress()) {
            const double work_share = static_cast<double>(progress.work) /
                                      (static_cast<double>(wanted_->budget.work) + 1);
            const auto percent =
                static_cast<int>(100 * std::min(std::max(time_share, work_share), 1.0));
            terminal_->show_progress("searching " + counted(num_vertices(g), "vertex", "vertices") +
                                     ": height " + std::to_string(progress.height) +
                                     ", lower bound " + std::to_string(progress.lower_bound) +
                                     ", " + std::to_string(percent) + "% of the budget");
        }
        return time_share < 1;
    }

private:
    const options* wanted_;
    console* terminal_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

const bo::drawing_result& common_part(const bo::drawing_result& result) { return result; }

}  // namespace

layer_maps run_method(const graph& g, const options& wanted, console& terminal,
                      const std::optional<wanted_embedding>& embedding) {
    layer_maps maps(g);
    maps.shows_kept_embedding = embedding.has_value();
    auto* const layers = maps.layers.data();
    auto* const spans = maps.spans.data();
    const auto columns = edge_map(g, maps.columns);

    if (wanted.method == drawing_method::umbrella) {
        const auto result = bo::umbrella_drawing(g, layers, spans, columns);
        maps.result = common_part(result);
        maps.facts = {{"umbrella_depth", result.umbrella_depth}};
    } else if (wanted.method == drawing_method::pathwidth) {
        const auto result = bo::pathwidth_drawing(g, layers, spans, columns);
        maps.result = common_part(result);
        maps.facts = {{"pathwidth", result.pathwidth}};
    } else if (wanted.method == drawing_method::exact) {
        const auto search = [&](auto... kept) {
            return bo::minimum_height_drawing(g, kept..., wanted.budget, layers, spans, columns,
                                              get(boost::vertex_index, g),
                                              search_watcher(wanted, terminal));
        };
        const auto result = embedding ? search(embedding->kept()) : search();
        maps.result = common_part(result);
        maps.facts = {{"work", result.work}};
    } else if (embedding) {
        maps.result = bo::embedded_drawing(g, embedding->order.data(), embedding->outside, layers,
                                           spans, columns);
    } else {
        maps.result = bo::layered_drawing(g, layers, spans, columns);
    }
    return maps;
}

}  // namespace outerplanar_draw
