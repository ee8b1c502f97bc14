// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_OUTER_LIMB_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_OUTER_LIMB_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/subgraph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_sweep_builder.hpp>
#include <boost_outerplanar/detail/layers/pieces/posture_heights.hpp>
#include <boost_outerplanar/detail/layers/planar/part_tree.hpp>

namespace boost_outerplanar::detail::layers::planar {

/// How a limb lies between its poles. A branch has one pole, and is always flat.
///
///     tail====.head====      tail==========
///      ###############        ############
///      ###############       head==========
///           flat                between
enum class posture { flat, between };

/// Draws the outerplanar limbs by the piece recurrences, all as one graph.
class outer_limbs {
public:
    outer_limbs(const part_tree& tree, const vector<id>& limbs)
        : all_(gather(tree, limbs)),
          pieces_(all_.graph),
          table_(pieces_),
          face_(pieces_, table_),
          builder_(pieces_, table_, face_, drawing_) {
        drawing_.layer.resize(all_.graph.vertex_count);
        pieces::posture_heights heights(pieces_, table_, face_);
        for (handle& limb : handles_) {
            if (limb.dart == none) {
                heights.measure_component(limb.tail);
                continue;
            }
            if (pieces_.is_empty(limb.dart)) limb.dart = reversed(limb.dart);
            heights.measure_component(tail_of(all_.graph, limb.dart));
            heights.measure_piece(limb.dart);
        }
    }

    /// The height of the limb with that place in the list, poles included.
    id rows(id place, posture lying) const {
        const handle& limb = handles_[place];
        if (limb.dart == none) return table_.branch(pieces_.first_corner(limb.tail)).flat;
        const pieces::piece_heights& heights = table_.piece(limb.dart);
        if (lying == posture::flat) return heights.flat;
        return heights.roofed[is_backwards(limb) ? 1 : 0][pieces::far_row][pieces::covered];
    }

    /// Calls `add_edge(edge)` from left to right, and `put(vertex, layer)` for each vertex at least
    /// once. The tail is on layer 0, and on the left.
    template <typename AddEdge, typename Put>
    void draw(id place, posture lying, AddEdge add_edge, Put put) {
        const handle& limb = handles_[place];
        pieces::figure wanted{pieces::form::flat_piece, limb.dart};
        if (limb.dart == none)
            wanted = {pieces::form::flat_branch, pieces_.first_corner(limb.tail)};
        else
            wanted.backwards = is_backwards(limb);
        if (lying == posture::between) {
            wanted.kind = pieces::form::roofed_piece;
            wanted.beyond = pieces::covered;
        }
        drawing_.order.clear();
        builder_.draw_figure(wanted, static_cast<int>(rows(place, lying)));
        for (const id e : drawing_.order) {
            add_edge(all_.edge[e]);
            for (const id v : {all_.graph.edges[e].source, all_.graph.edges[e].target})
                put(all_.vertex[v], drawing_.layer[v]);
        }
    }

private:
    struct handle {
        id tail;
        id dart;  // between the poles, and with the limb as its piece; `none` for a branch
    };

    bool is_backwards(const handle& limb) const {
        return tail_of(all_.graph, limb.dart) != limb.tail;
    }

    /// The limbs side by side, in outer order.
    subgraph gather(const part_tree& tree, const vector<id>& limbs) {
        subgraph all;
        vector<id> number(tree.vertex_count(), none);
        for (const id limb : limbs) {
            const id first = all.graph.vertex_count;
            const auto number_of = [&](id v) {
                if (number[v] == none || number[v] < first) {
                    number[v] = all.graph.vertex_count++;
                    all.vertex.push_back(v);
                }
                return number[v];
            };
            handles_.push_back({number_of(tree[limb].tail), none});
            tree.for_each_edge(limb, [&](id e) {
                if (tree[e].tail == tree[limb].tail && tree[e].head == tree[limb].head)
                    handles_.back().dart = 2 * e;
                all.graph.edges.push_back({number_of(tree[e].tail), number_of(tree[e].head)});
                all.edge.push_back(e);
            });
        }
        const vector<id> position = outer::find_outer_order(all.graph).value();
        all.renumber(position);
        vector<id> new_edge(tree.count());
        for (id e = 0; e < all.graph.edge_count(); ++e) new_edge[all.edge[e]] = e;
        for (handle& limb : handles_)
            limb = {position[limb.tail],
                    limb.dart == none ? none : 2 * new_edge[edge_of(limb.dart)]};
        return all;
    }

    vector<handle> handles_;
    subgraph all_;
    pieces::piece_tree pieces_;
    pieces::height_table table_;
    pieces::face face_;
    sweep drawing_;
    pieces::piece_sweep_builder builder_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_OUTER_LIMB_HPP
