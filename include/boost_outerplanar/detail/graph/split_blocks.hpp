// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_SPLIT_BLOCKS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_SPLIT_BLOCKS_HPP

#include <boost_outerplanar/detail/graph/blocks.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::graph {

/// An embedded graph taken apart at its cut vertices: each block gets its own *copy* of each of
/// its vertices. Edges and darts keep their numbers, and no face passes a copy twice.
struct split_blocks {
    compact_graph graph;
    rotation_system rotation;
    vector<id> original;    ///< of each copy
    vector<id> block;       ///< of each copy, numbered as by `blocks`
    vector<id> first_copy;  ///< of each vertex, and the end; its copies are consecutive
    id block_count = 0;

    split_blocks(const compact_graph& whole, const rotation_system& whole_rotation) : graph(whole) {
        const blocks parts(whole);
        block_count = parts.count;
        vector<id> latest_copy(block_count, none);
        for (id v = 0; v < whole.vertex_count; ++v) {
            first_copy.push_back(count_of(original));
            whole_rotation.for_each_around(v, [&](id dart) {
                id& copy = latest_copy[parts.of[edge_of(dart)]];
                if (copy == none || original[copy] != v) {
                    copy = count_of(original);
                    original.push_back(v);
                    block.push_back(parts.of[edge_of(dart)]);
                }
                edge_ends& edge = graph.edges[edge_of(dart)];
                (dart % 2 == 0 ? edge.source : edge.target) = copy;
            });
        }
        graph.vertex_count = count_of(original);
        first_copy.push_back(graph.vertex_count);
        rotation = rotation_system(graph);
        for (id v = 0; v < whole.vertex_count; ++v) {
            whole_rotation.for_each_around(
                v, [&](id dart) { rotation.append(tail_of(graph, dart), dart); });
        }
    }

    /// Makes the face of `start` the outer one of its block, by noting its corner at each copy.
    /// Returns the number of those copies.
    id face_outwards(const rotation_system& embedding, id start, vector<id>& corner) const {
        id length = 0;
        embedding.for_each_on_face(start, [&](id dart) {
            corner[tail_of(graph, dart)] = dart;
            ++length;
        });
        return length;
    }

    /// An embedding of the whole graph in which the blocks at a vertex stand side by side, each in
    /// the given `corner` of the others. Where that is `none`, any corner serves.
    rotation_system join(const compact_graph& whole, const vector<id>& corner) const {
        rotation_system joined(whole);
        for (id copy = 0; copy < graph.vertex_count; ++copy) {
            for_each_from(rotation, corner[copy] != none ? corner[copy] : rotation.first(copy),
                          [&](id dart) { joined.append(original[copy], dart); });
        }
        return joined;
    }
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_SPLIT_BLOCKS_HPP
