// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_OUTERPLANAR_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_OUTERPLANAR_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/graph/outer/find_obstruction.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Puts `copy` in outer order. Returns false, with `copy` unchanged, if it is not outerplanar.
template <typename Copy>
bool try_outer_order(Copy& copy) {
    auto position = outer::find_outer_order(copy.graph());
    if (position) copy.renumber(std::move(*position));
    return position.has_value();
}

template <typename Copy>
[[noreturn]] void throw_not_outerplanar(Copy& copy) {
    copy.simplify();
    const subdivision found = outer::find_outerplanar_obstruction(copy.graph());
    BOOST_THROW_EXCEPTION(not_outerplanar(found.kind, copy.index_pairs(found.edges)));
}

/// Puts `copy` in outer order, or throws `not_outerplanar`.
template <typename Copy>
void require_outerplanar(Copy& copy) {
    if (!try_outer_order(copy)) throw_not_outerplanar(copy);
}

/// The same, but checks `embedding` too, and follows it if it is outerplanar.
template <typename Copy, typename Embedding>
void require_outerplanar(Copy& copy, Embedding embedding) {
    // The graph is judged first: no embedding could be right for one that is not planar.
    require_outerplanar(copy);
    const rotation_system rotation = read_embedding(copy, embedding);
    if (auto position = outer::outer_order_of(copy.graph(), rotation))
        copy.renumber(std::move(*position));
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_OUTERPLANAR_HPP
