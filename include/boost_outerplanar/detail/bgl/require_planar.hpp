// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/graph/planarity/kuratowski.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Simplifies `copy` and returns a planar embedding of it, or throws `not_planar`.
template <typename Copy>
rotation_system require_planar(Copy& copy) {
    copy.simplify();
    if (auto rotation = planarity::find_planar_embedding(copy.graph())) return std::move(*rotation);
    const subdivision found = planarity::find_kuratowski_subdivision(copy.graph());
    BOOST_THROW_EXCEPTION(not_planar(found.kind, copy.index_pairs(found.edges)));
}

/// Simplifies `copy` and returns the caller's embedding of it. A wrong embedding is blamed only if
/// the graph has a right one; otherwise the error is `not_planar`.
template <typename Copy, typename Embedding>
rotation_system require_planar(Copy& copy, Embedding embedding) {
    try {
        return read_embedding(copy, embedding);
    } catch (const invalid_embedding&) {
        require_planar(copy);
        throw;
    }
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP
