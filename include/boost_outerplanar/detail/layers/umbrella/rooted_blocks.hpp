// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ROOTED_BLOCKS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ROOTED_BLOCKS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::umbrella {

/// An estimate of how hard a branch of a graph is to draw.
struct branch_weight {
    id rank = 0;  ///< the Strahler number of its tree of blocks
    id size = 0;  ///< its vertices

    bool operator<(const branch_weight& other) const {
        return rank != other.rank ? rank < other.rank : size < other.size;
    }
};

/// The blocks of an outerplanar graph, as a walk around the outer face of each component meets
/// them. A block hangs from the vertex at which the walk enters it; its other vertices are its
/// *members*. A *branch* is a vertex or a block with all that hangs from it. Blocks come after
/// those in their branches.
class rooted_blocks {
public:
    /// `starts` has a dart on the outer face of each component with edges.
    rooted_blocks(const compact_graph& graph, const rotation_system& rotation,
                  const vector<id>& starts)
        : vertices_(graph.vertex_count) {
        members_.reserve(graph.vertex_count);
        blocks_.reserve(graph.vertex_count);
        vector<id> open;  // the walk so far, without the blocks that it has completed
        open.reserve(graph.vertex_count);
        for (const id start : starts) {
            open.clear();
            const auto reach = [&](id dart) {
                const id v = tail_of(graph, dart);
                if (vertices_[v].dart != none) return close_block(v, open);
                vertices_[v].dart = dart;
                open.push_back(v);
            };
            rotation.for_each_on_face(start, reach);
            reach(start);
        }
    }

    id block_count() const { return count_of(blocks_); }

    /// In the order of the walk.
    slice<id> members(id block) const {
        return {members_.data() + (block == 0 ? 0 : blocks_[block - 1].end_member),
                members_.data() + blocks_[block].end_member};
    }

    /// Replaces `children` by the blocks that hang from `v`, in the order of the walk.
    void list_children(id v, vector<id>& children) const {
        children.clear();
        for (id block = vertices_[v].last_child; block != none;
             block = blocks_[block].previous_sibling)
            children.push_back(block);
        std::reverse(children.begin(), children.end());
    }

    branch_weight block_weight(id block) const { return blocks_[block].weight; }
    branch_weight vertex_weight(id v) const { return vertices_[v].below.with(0, 1); }

    id heaviest_member(id block) const {
        const slice<id> all = members(block);
        id result = all[all.size() / 2];
        for (const id v : all) result = vertex_weight(result) < vertex_weight(v) ? v : result;
        return result;
    }

    /// The dart on the outer face that leaves the far end of the heaviest way down from `v`.
    id far_end(id v) const {
        while (vertices_[v].last_child != none) {
            id heaviest = vertices_[v].last_child;
            for (id block = heaviest; block != none; block = blocks_[block].previous_sibling)
                heaviest = block_weight(heaviest) < block_weight(block) ? block : heaviest;
            v = heaviest_member(heaviest);
        }
        return vertices_[v].dart;
    }

private:
    /// The branches side by side under a vertex or a block.
    struct weight_sum {
        id highest = 0;
        id second = 0;
        id size = 0;

        void add(branch_weight branch) {
            second = std::max(second, std::min(highest, branch.rank));
            highest = std::max(highest, branch.rank);
            size += branch.size;
        }

        branch_weight with(id least_rank, id more_vertices) const {
            return {std::max({least_rank, highest, second == 0 ? 0 : second + 1}),
                    size + more_vertices};
        }
    };

    struct vertex_record {
        id dart = none;
        id last_child = none;
        weight_sum below;
    };

    struct block_record {
        id end_member;
        id previous_sibling;
        branch_weight weight;
    };

    void close_block(id top, vector<id>& open) {
        const auto first = std::find(open.rbegin(), open.rend(), top).base();
        weight_sum below;
        std::for_each(first, open.end(), [&](id v) { below.add(vertex_weight(v)); });
        members_.insert(members_.end(), first, open.end());
        open.erase(first, open.end());
        blocks_.push_back({count_of(members_), vertices_[top].last_child, below.with(1, 0)});
        vertices_[top].last_child = block_count() - 1;
        vertices_[top].below.add(blocks_.back().weight);
    }

    vector<vertex_record> vertices_;
    vector<block_record> blocks_;
    vector<id> members_;
};

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ROOTED_BLOCKS_HPP
