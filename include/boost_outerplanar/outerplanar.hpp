// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_OUTERPLANAR_HPP
#define BOOST_OUTERPLANAR_OUTERPLANAR_HPP

// The whole library, except the readers and writers under io/.

#include <boost_outerplanar/add_edge_visitor.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/dual_tree.hpp>
#include <boost_outerplanar/edge_length_ratio.hpp>
#include <boost_outerplanar/embedded_drawing.hpp>
#include <boost_outerplanar/embedded_pathwidth_drawing.hpp>
#include <boost_outerplanar/embedding_of_drawing.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/generators.hpp>
#include <boost_outerplanar/good_spanning_tree.hpp>
#include <boost_outerplanar/is_monotone_drawing.hpp>
#include <boost_outerplanar/is_outerplanar.hpp>
#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/is_rectangle_representation.hpp>
#include <boost_outerplanar/is_visibility_drawing.hpp>
#include <boost_outerplanar/keep_embedding.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/make_maximal_outerplanar.hpp>
#include <boost_outerplanar/minimum_height_drawing.hpp>
#include <boost_outerplanar/monotone_drawing.hpp>
#include <boost_outerplanar/monotone_visitor.hpp>
#include <boost_outerplanar/outer_face.hpp>
#include <boost_outerplanar/outerplanar_embedding.hpp>
#include <boost_outerplanar/outerplanar_obstruction.hpp>
#include <boost_outerplanar/page_geometry.hpp>
#include <boost_outerplanar/pathwidth_drawing.hpp>
#include <boost_outerplanar/point.hpp>
#include <boost_outerplanar/polyline_drawing.hpp>
#include <boost_outerplanar/polyline_page.hpp>
#include <boost_outerplanar/rectangle.hpp>
#include <boost_outerplanar/rectangle_representation.hpp>
#include <boost_outerplanar/search_budget.hpp>
#include <boost_outerplanar/small_area_drawing.hpp>
#include <boost_outerplanar/straight_line_drawing.hpp>
#include <boost_outerplanar/tree_pathwidth.hpp>
#include <boost_outerplanar/umbrella_depth.hpp>
#include <boost_outerplanar/umbrella_drawing.hpp>
#include <boost_outerplanar/umbrella_system.hpp>
#include <boost_outerplanar/umbrella_visitor.hpp>
#include <boost_outerplanar/uniform_length_drawing.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>
#include <boost_outerplanar/uniform_tree_drawing.hpp>
#include <boost_outerplanar/version.hpp>
#include <boost_outerplanar/visibility_page.hpp>

#endif  // BOOST_OUTERPLANAR_OUTERPLANAR_HPP
