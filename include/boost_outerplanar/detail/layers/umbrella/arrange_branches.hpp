// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ARRANGE_BRANCHES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ARRANGE_BRANCHES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/component_range.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/rooted_blocks.hpp>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>

namespace boost_outerplanar::detail::layers::umbrella {

/// Whether the order of the edges around the vertices may change.
enum class embedding_is { kept, free };

/// Chooses an outer order in which the branches at cut vertices add little umbrella depth.
///
/// Each branch gets an interval. Its top vertex lies on the rim of some umbrella, and what hangs
/// from the vertex can stay in that umbrella in two ways: along the rim, where an imagined edge
/// leaves a *gap* beside the vertex, or as the handle. The heaviest children get these places.
///
///                .--------.----------.---------------.
///                |        |  .----.  |               |
///     gap  ... second     v  handle  other ...   heaviest ...  gap
class branch_arranger {
public:
    branch_arranger(const rooted_blocks& tree, id vertex_count, embedding_is embedding)
        : tree_(tree),
          is_free_(embedding == embedding_is::free),
          slots_(tree.block_count()),
          position_(vertex_count) {
        std::iota(position_.begin(), position_.end(), id{0});
    }

    void place_root(id v, id start) { place_vertex(v, {start, false, false, false}); }

    /// The position of each vertex, once all roots are placed.
    vector<id> run() && {
        for (id block = tree_.block_count(); block-- > 0;) place_block(block);
        return std::move(position_);
    }

private:
    /// Where the interval of a branch begins, and what it finds there.
    struct slot {
        id start = 0;
        bool gap_left = false;
        bool gap_right = false;
        bool has_handle = false;
    };

    void place_block(id block) {
        const slot given = slots_[block];
        const slice<id> members = tree_.members(block);
        const id last = members.size() - 1;
        const bool last_is_heavier =
            tree_.vertex_weight(members[0]) < tree_.vertex_weight(members[last]);
        const bool flipped = is_free_ && last_is_heavier != given.gap_right;
        const id exit = given.has_handle ? tree_.heaviest_member(block) : none;
        id start = given.start;
        for (id i = 0; i <= last; ++i) {
            const id v = members[flipped ? last - i : i];
            const bool gap_left = given.gap_left && i == 0;
            const bool gap_right = given.gap_right && i == last;
            // The handle must cross the block before it enters what hangs from the exit.
            const bool must_avoid_gap = v == exit && last > 0;
            place_vertex(v, {start, gap_left && (v != exit || must_avoid_gap),
                             gap_right && (v != exit || must_avoid_gap), v == exit});
            start += tree_.vertex_weight(v).size;
        }
    }

    /// With `has_handle`, the children keep away from the gaps.
    void place_vertex(id v, slot given) {
        tree_.list_children(v, children_);
        if (children_.empty()) {
            position_[v] = given.start;
            return;
        }
        const bool runs_left = given.gap_left && !given.has_handle;
        const bool runs_right = given.gap_right && !given.has_handle;
        const bool all_left = given.gap_left != given.gap_right
                                  ? runs_left || (given.gap_right && given.has_handle)
                                  : !runs_left && prefers_left();
        if (is_free_) sort_children(runs_left || runs_right, all_left);

        const std::size_t count = children_.size();
        const std::size_t on_left =
            all_left ? count : static_cast<std::size_t>(runs_left && count > 1);
        const std::size_t first_inner = runs_left && on_left > 0 ? 1 : 0;
        const std::size_t end_inner = runs_right ? count - 1 : count;
        const std::size_t with_handle = heaviest_child(first_inner, end_inner);
        id start = given.start;
        position_[v] = start;
        for (std::size_t i = 0; i < count; ++i) {
            const bool is_left = i < on_left;
            const bool is_flat = first_inner <= i && i < end_inner && i != with_handle;
            slots_[children_[i]] = {is_left ? start : start + 1, is_flat || is_left,
                                    is_flat || !is_left, i == with_handle};
            start += tree_.block_weight(children_[i]).size;
            if (is_left) position_[v] = start;
        }
    }

    /// Puts the heaviest children at the ends of the list, or next to the vertex for the handle.
    void sort_children(bool has_gap, bool all_left) {
        const auto top = children_.begin() + std::min<std::ptrdiff_t>(3, count_of(children_));
        std::partial_sort(children_.begin(), top, children_.end(), [&](id a, id b) {
            return tree_.block_weight(b) < tree_.block_weight(a);
        });
        if (has_gap) std::rotate(children_.begin(), children_.begin() + 1, children_.end());
        if (all_left) std::reverse(children_.begin(), children_.end());
    }

    /// The children between a vertex and its handle must hang, so they should be the lighter lot.
    bool prefers_left() const {
        const std::size_t count = children_.size();
        const std::size_t middle = heaviest_child(0, count);
        if (is_free_ || middle == 0) return false;
        return middle + 1 == count ||
               weight_at(heaviest_child(middle + 1, count)) < weight_at(heaviest_child(0, middle));
    }

    branch_weight weight_at(std::size_t i) const { return tree_.block_weight(children_[i]); }

    /// The place of the heaviest of the children `first` to `end - 1`, or past all if there is
    /// none.
    std::size_t heaviest_child(std::size_t first, std::size_t end) const {
        if (first >= end) return children_.size();
        std::size_t result = first;
        for (std::size_t i = first + 1; i < end; ++i)
            result = weight_at(result) < weight_at(i) ? i : result;
        return result;
    }

    const rooted_blocks& tree_;
    bool is_free_;
    vector<slot> slots_;  // of the blocks
    vector<id> position_;
    vector<id> children_;  // of the vertex being placed
};

/// A component in outer order has no cut vertex exactly when its vertices form a cycle in that
/// order.
inline bool has_cut_vertex(const compact_graph& graph, const outer::component_range& component) {
    id around = 0;
    for (id e = component.first_edge; e < component.end_edge; ++e) {
        const id length = graph.edges[e].target - graph.edges[e].source;
        if (length == 1 || length == component.vertex_count() - 1) ++around;
    }
    return component.vertex_count() > 2 && around < component.vertex_count();
}

/// New numbers for a graph in outer order, which keep it in outer order and its components in their
/// places. There are none if it has no cut vertex, and so no other order to choose. O(n).
inline std::optional<vector<id>> arrange_branches(const compact_graph& graph,
                                                  embedding_is embedding) {
    vector<id> firsts;
    outer::for_each_component_range(graph, [&](const outer::component_range& component) {
        if (has_cut_vertex(graph, component)) firsts.push_back(component.first_vertex);
    });
    if (firsts.empty()) return std::nullopt;

    // The root is the far end of the heaviest way, so that the first handle can run the whole
    // length.
    const rotation_system rotation = outer::outer_rotation(graph);
    vector<id> starts(firsts.size());
    std::transform(firsts.begin(), firsts.end(), starts.begin(),
                   [&](id v) { return rotation.first(v); });
    {
        const rooted_blocks from_anywhere(graph, rotation, starts);
        for (std::size_t i = 0; i < firsts.size(); ++i)
            starts[i] = from_anywhere.far_end(firsts[i]);
    }
    const rooted_blocks tree(graph, rotation, starts);

    branch_arranger arranger(tree, graph.vertex_count, embedding);
    for (std::size_t i = 0; i < firsts.size(); ++i)
        arranger.place_root(tail_of(graph, starts[i]), firsts[i]);
    return std::move(arranger).run();
}

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_ARRANGE_BRANCHES_HPP
