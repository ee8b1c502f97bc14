// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EMBEDDED_DRAWING_HPP
#define BOOST_OUTERPLANAR_EMBEDDED_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/kept_embedding.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/keep_embedding.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/outer_face.hpp>

#include <type_traits>

namespace boost_outerplanar {

/// Draws the planar graph `g` as a flat visibility representation on as few layers as it can, with
/// the edges around each vertex in the order of `embedding`: clockwise, with y growing downwards.
/// `face`, an `outer_face` or `outer_faces`, is outside. Components stand side by side, and
/// parallel edges with something between them get a column each.
///
/// Throws `not_planar`, `invalid_embedding` or `invalid_outer_face`. O((V + E) log V).
template <typename Graph, typename Embedding, typename Face, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename VertexIndexMap>
drawing_result embedded_drawing(const Graph& g, Embedding embedding, const Face& face,
                                LayerMap layer_map, SpanMap span_map, ColumnMap column_map,
                                VertexIndexMap index) {
    static_assert(detail::is_outer_face<Face>, "face must be an outer_face or an outer_faces");
    return boost_outerplanar::layered_drawing(g, boost_outerplanar::keep_embedding(embedding, face),
                                              layer_map, span_map, column_map, index);
}

template <typename Graph, typename Embedding, typename Face, typename LayerMap, typename SpanMap,
          typename ColumnMap, std::enable_if_t<detail::is_outer_face<Face>, int> = 0>
drawing_result embedded_drawing(const Graph& g, Embedding embedding, const Face& face,
                                LayerMap layer_map, SpanMap span_map, ColumnMap column_map) {
    return boost_outerplanar::embedded_drawing(g, embedding, face, layer_map, span_map, column_map,
                                               get(boost::vertex_index, g));
}

/// The same, with an outer face that holds every vertex of its component if there is one, and
/// otherwise with one that gives a low drawing.
template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename VertexIndexMap,
          std::enable_if_t<!detail::is_outer_face<LayerMap>, int> = 0>
drawing_result embedded_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                                SpanMap span_map, ColumnMap column_map, VertexIndexMap index) {
    return boost_outerplanar::layered_drawing(g, boost_outerplanar::keep_embedding(embedding),
                                              layer_map, span_map, column_map, index);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap>
drawing_result embedded_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                                SpanMap span_map, ColumnMap column_map) {
    return boost_outerplanar::embedded_drawing(g, embedding, layer_map, span_map, column_map,
                                               get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_EMBEDDED_DRAWING_HPP
