// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_HPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_HPP

// The seam between the generic shell and the core. The shell, which is the public headers and bgl/,
// reaches every algorithm that is no template through these functions. Each heading names the file
// in core/ that defines them. Without BOOST_OUTERPLANAR_SEPARATE_COMPILATION, a header that calls
// one includes that file; with it, only src.hpp does.
//
// A function that takes a `numbered_graph&` may renumber it, and throws errors in the caller's
// terms.

#include <boost_outerplanar/detail/config.hpp>
#include <boost_outerplanar/detail/core/numbered_graph.hpp>
#include <boost_outerplanar/detail/core/records.hpp>
#include <boost_outerplanar/detail/graph/subdivision.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/rectangle.hpp>
#include <boost_outerplanar/search_budget.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::monotone {
struct dart_angles;
}

namespace boost_outerplanar::detail::styles::rectangles {
struct shelved_plans;
}

namespace boost_outerplanar::detail::page {
struct grid;
struct page_sizes;
struct placed_page;
}  // namespace boost_outerplanar::detail::page

namespace boost_outerplanar::detail {
namespace core {

// outerplanarity.ipp

BOOST_OUTERPLANAR_DECL bool has_outer_order(const compact_graph& graph);

/// Puts `copy` in outer order. Returns false, with `copy` unchanged, if it is not outerplanar.
BOOST_OUTERPLANAR_DECL bool try_outer_order(numbered_graph& copy);

/// Puts `copy` in outer order, or throws `not_outerplanar`.
BOOST_OUTERPLANAR_DECL void require_outerplanar(numbered_graph& copy);

/// A subdivision of K4 or K2,3 in a simple graph, if it has one; and the check of a claimed one.
BOOST_OUTERPLANAR_DECL subdivision find_obstruction(const compact_graph& graph);
BOOST_OUTERPLANAR_DECL bool is_obstruction(const compact_graph& graph,
                                           const vector<edge_ends>& claimed);

// planarity.ipp

/// Renumbers a large graph in depth-first order, which gives most neighbours close numbers. With
/// scattered ones, each step around a vertex or a face would miss the caches.
BOOST_OUTERPLANAR_DECL void gather_neighbours(numbered_graph& copy);

/// Puts `copy` in outer order, or else gathers its neighbours. Returns whether it is outerplanar.
BOOST_OUTERPLANAR_DECL bool number_for_drawing(numbered_graph& copy);

/// Simplifies `copy` and returns a planar embedding of it, or throws `not_planar`.
BOOST_OUTERPLANAR_DECL rotation_system require_planar(numbered_graph& copy);

/// Throws `disconnected_graph`.
BOOST_OUTERPLANAR_DECL void require_connected(const numbered_graph& copy);

/// Throws `invalid_embedding` if `copy` has kept parallel edges apart, which `style` cannot show.
BOOST_OUTERPLANAR_DECL void require_no_lens(const numbered_graph& copy, const char* style);

// trees.ipp. Each throws `not_a_forest`.

BOOST_OUTERPLANAR_DECL id forest_pathwidth(numbered_graph& copy);
BOOST_OUTERPLANAR_DECL with_pathwidth<id> main_paths(numbered_graph& copy);
BOOST_OUTERPLANAR_DECL with_pathwidth<std::pair<id, id>> bag_intervals(numbered_graph& copy);

/// Makes `root` vertex 0. Throws `invalid_root_vertex` if it is `none`.
BOOST_OUTERPLANAR_DECL vector<std::uint8_t> subtree_pathwidths(numbered_graph& copy, id root);

// maximal.ipp. The graph is in outer order.

/// Renumbers `copy` along the outer face of a maximal outerplanar graph of low umbrella depth, and
/// returns the edges that it lacks.
BOOST_OUTERPLANAR_DECL vector<edge_ends> maximal_completion(numbered_graph& copy,
                                                            bool keeps_embedding);

/// These throw `not_maximal_outerplanar` or `invalid_root_edge`. Without a `root`, they take the
/// caller's first outer edge of least depth.
BOOST_OUTERPLANAR_DECL vector<dual_triangle> dual_triangles(const compact_graph& graph);
BOOST_OUTERPLANAR_DECL edge_depth_table depth_table(const numbered_graph& copy,
                                                    std::optional<edge_ends> root);
BOOST_OUTERPLANAR_DECL vector<umbrella_event> umbrella_events(const numbered_graph& copy,
                                                              std::optional<edge_ends> root);

// textbook.ipp: the methods of Demontigny and of Biedl. The graph is in outer order.

BOOST_OUTERPLANAR_DECL measured_layout<umbrella_drawing_result> draw_umbrellas(
    const compact_graph& graph);
BOOST_OUTERPLANAR_DECL measured_layout<pathwidth_drawing_result> draw_main_paths(
    const compact_graph& graph);
BOOST_OUTERPLANAR_DECL measured_routes<pathwidth_drawing_result> draw_wings(numbered_graph& copy,
                                                                            bool keeps_embedding);

// layers.ipp

/// The lowest drawing that we find without a search. Simplifies `copy`. Throws `not_planar`.
BOOST_OUTERPLANAR_DECL classified_sweep lowest_sweep(numbered_graph& copy, planar_start start);

/// Gives a sweep its columns.
BOOST_OUTERPLANAR_DECL layered_source own_layers(const compact_graph& graph, classified_sweep best);

/// What can be said of the height of a simple graph without drawing it.
BOOST_OUTERPLANAR_DECL drawing_result bound_height(compact_graph graph);

// kept.ipp

/// The lowest drawing with the caller's embedding that we find without a long search.
BOOST_OUTERPLANAR_DECL classified_sweep lowest_kept_sweep(const compact_graph& graph,
                                                          kept_start start);

// exact.ipp

/// Lowers `best` and raises its bound, until they meet, the budget ends or the listener says no.
BOOST_OUTERPLANAR_DECL measured_layout<minimum_height_result> search_layers(
    const compact_graph& graph, classified_sweep best, const search_budget& budget,
    std::function<bool(const search_progress&)> keep_searching);

// polylines.ipp

BOOST_OUTERPLANAR_DECL measured_routes<drawing_result> draw_polylines(const compact_graph& graph,
                                                                      const layered_source& source);

// straight.ipp

/// Throws `coordinate_overflow` if an x coordinate has more than `most_bits` binary digits.
BOOST_OUTERPLANAR_DECL long_columns draw_straight_lines(const compact_graph& graph,
                                                        const layered_source& source,
                                                        std::size_t most_bits);

// small_area.ipp

/// Straight lines on at most 2n columns. Throws `not_planar`.
BOOST_OUTERPLANAR_DECL measured_routes<drawing_result> draw_small_area(numbered_graph& copy);

// monotone.ipp. The graph is connected. Each throws `not_planar`.

BOOST_OUTERPLANAR_DECL embedded_tree span_with_good_tree(numbered_graph& copy, planar_start start);
BOOST_OUTERPLANAR_DECL monotone_points draw_monotone(numbered_graph& copy, planar_start start);

// uniform.ipp

/// Throws `invalid_limits`.
BOOST_OUTERPLANAR_DECL void require_valid_limits(const uniform_length_limits& limits);
BOOST_OUTERPLANAR_DECL measured_routes<uniform_length_result> draw_uniform(
    numbered_graph& copy, planar_start start, const uniform_length_limits& limits);
BOOST_OUTERPLANAR_DECL measured_routes<uniform_length_result> draw_uniform(
    const numbered_graph& copy, const kept_start& start, const uniform_length_limits& limits);
BOOST_OUTERPLANAR_DECL measured_routes<uniform_length_result> draw_uniform_forest(
    numbered_graph& copy, double epsilon);

// rectangles.ipp

/// All of a rectangle representation that does not depend on the caller's number type.
BOOST_OUTERPLANAR_DECL rectangles::shelved_plans plan_and_shelve(const compact_graph& graph,
                                                                 const vector<double>& weight);

// page.ipp

/// For bars that have been checked, or points on layers. Each route runs from outline to outline.
/// Throws `invalid_drawing`.
BOOST_OUTERPLANAR_DECL page::placed_page place_on_page(const page::grid& drawing,
                                                       const page::page_sizes& sizes);

// checks.ipp

BOOST_OUTERPLANAR_DECL std::optional<layout_fault> find_layout_fault(const compact_graph& graph,
                                                                     const layout& drawing);
BOOST_OUTERPLANAR_DECL bool has_monotone_paths(const compact_graph& graph,
                                               const monotone::dart_angles& angles);
BOOST_OUTERPLANAR_DECL bool is_monotone_spanning_tree(const compact_graph& graph,
                                                      const monotone::dart_angles& angles);

// fractions.ipp

BOOST_OUTERPLANAR_DECL bool has_exact_area(const rectangle<signed_fraction>& box,
                                           const signed_fraction& area);

}  // namespace core

using namespace core;  // for its records; a call across the seam is written with `core::`

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_HPP
