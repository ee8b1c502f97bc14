// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_VERTEX_NUMBERING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_VERTEX_NUMBERING_HPP

#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/check_size.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <iterator>
#include <string>
#include <unordered_map>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Numbers the vertices of a BGL graph from 0, without gaps. The caller's indices are the numbers
/// unless they have gaps, as those of a `filtered_graph` do.
template <typename Graph, typename VertexIndexMap>
class vertex_numbering {
public:
    vertex_numbering(const Graph& g, VertexIndexMap index) : index_(std::move(index)) {
        const auto [first, last] = vertices(g);
        const auto count = static_cast<std::size_t>(std::distance(first, last));
        check_size(count, "vertices");
        count_ = static_cast<id>(count);

        vector<bool> taken(count);
        auto v = first;
        for (; v != last && index_of(*v) < count && !taken[index_of(*v)]; ++v)
            taken[index_of(*v)] = true;
        if (v == last) return;

        numbers_.reserve(count);
        v = first;
        for (id number = 0; v != last; ++v, ++number) {
            if (numbers_.emplace(index_of(*v), number).second) continue;
            BOOST_THROW_EXCEPTION(
                invalid_vertex_index("two vertices have the index " + std::to_string(index_of(*v)) +
                                     "; fill the vertex index map before the call"));
        }
    }

    id count() const { return count_; }

    std::size_t index_of(vertex_t<Graph> v) const {
        using boost::get;
        return static_cast<std::size_t>(get(index_, map_key<VertexIndexMap>(v)));
    }

    id operator()(vertex_t<Graph> v) const { return at_index(index_of(v)); }

    /// `none` if no vertex of the graph has that index.
    id at_index(std::size_t index) const {
        if (numbers_.empty()) return index < count_ ? static_cast<id>(index) : none;
        const auto found = numbers_.find(index);
        return found == numbers_.end() ? none : found->second;
    }

private:
    VertexIndexMap index_;
    id count_ = 0;
    std::unordered_map<std::size_t, id> numbers_;  // only with gaps
};

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_VERTEX_NUMBERING_HPP
