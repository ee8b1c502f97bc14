// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_DUAL_PATHWIDTH_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_DUAL_PATHWIDTH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/tree/pathwidth.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::pathwidth {

/// The greatest pathwidth of the dual tree of a polygon. O(n).
inline id dual_pathwidth(const outer::dissection& faces) {
    id result = 0;
    vector<tree::visible_levels> visible(faces.face_count());
    for (id face = 0; face < faces.face_count(); ++face) {
        tree::seen_levels seen;
        for (id side = faces.first_side(face); side < faces.last_side(face); ++side) {
            if (!faces.is_outer(side)) seen.add(visible[faces.face(faces.twin(side))]);
        }
        visible[face] = seen.resolve();
        result = std::max<id>(result, visible[face].own_level());
    }
    return result;
}

}  // namespace boost_outerplanar::detail::layers::pathwidth

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_DUAL_PATHWIDTH_HPP
