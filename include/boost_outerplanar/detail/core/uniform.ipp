// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_UNIFORM_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_UNIFORM_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/planarity.ipp>
#include <boost_outerplanar/detail/core/require_forest.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/styles/uniform/best_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>
#include <boost_outerplanar/detail/styles/uniform/forest.hpp>
#include <boost_outerplanar/detail/styles/uniform/selection.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <utility>

namespace boost_outerplanar::detail::core {

void require_valid_limits(const uniform_length_limits& limits) { uniform::require_valid(limits); }

measured_routes<uniform_length_result> draw_uniform(numbered_graph& copy, planar_start start,
                                                    const uniform_length_limits& limits) {
    if (!start.outerplanar && !start.rotation) start.rotation = require_planar(copy);
    uniform::measured_drawing best =
        start.outerplanar ? uniform::draw_outerplanar(copy.graph(), limits)
                          : uniform::draw_planar(copy.graph(), *start.rotation, limits);
    return {std::move(best.drawing), best.result};
}

measured_routes<uniform_length_result> draw_uniform(const numbered_graph& copy,
                                                    const kept_start& start,
                                                    const uniform_length_limits& limits) {
    require_no_lens(copy, "a drawing with uniform lengths");
    vector<id> outer_darts;
    for (const component_face& face : widest_outer_faces(copy.graph(), start.plane))
        outer_darts.push_back(face.dart);
    uniform::measured_drawing best =
        uniform::draw_embedded(copy.graph(), start.plane.rotation, outer_darts, limits);
    return {std::move(best.drawing), best.result};
}

measured_routes<uniform_length_result> draw_uniform_forest(numbered_graph& copy, double epsilon) {
    uniform::require_epsilon(epsilon);
    const rooted_forest forest = require_forest(copy);
    auto drawing = uniform::draw_forest(copy.graph(), forest.arcs, epsilon);
    if (!drawing) {
        BOOST_THROW_EXCEPTION(coordinate_overflow(
            "the coordinates outgrow 64-bit integers: choose a larger epsilon"));
    }
    const uniform_length_result result = uniform::measure(copy.graph(), *drawing);
    return {std::move(*drawing), result};
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_UNIFORM_IPP
