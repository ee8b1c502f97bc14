// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SPARSE_SYSTEM_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SPARSE_SYSTEM_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/styles/straight/elimination_order.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// A sparse, symmetric, positive definite system of equations whose unknowns are points. It is
/// solved by a factorisation L D L^T in 2 by 2 blocks, one row at a time.
///
/// The pattern of the matrix may change from one use to the next. The order of elimination is kept
/// until that has made L a good deal fuller.
class sparse_system {
public:
    void reset(id size) {
        if (size != count_of(rank_)) rank_.clear();
        diagonal_.assign(size, {});
        right_side_.assign(size, {});
        pattern_ = {size, {}};
        blocks_.clear();
    }

    void add_to_right_side(id row, const vector2& value) { right_side_[row] += value; }
    void add_to_diagonal(id row, const matrix2& block) { diagonal_[row] += block; }

    /// Adds `block` off the diagonal, and its transpose on the other side.
    void add(id row, id column, const matrix2& block) {
        pattern_.edges.push_back({row, column});
        blocks_.push_back(block);
    }

    vector<vector2> solve(work_meter& work) {
        const id size = pattern_.vertex_count;
        const bool is_reordered = rank_.empty();
        if (is_reordered) rank_ = straight::minimum_degree(pattern_).run().rank;
        const std::size_t steps = factorise();
        if (is_reordered) steps_when_ordered_ = steps;
        work.spend((is_reordered ? 8 : 1) * (steps + 4 * blocks_.size()));

        vector<vector2> x(size);
        for (id v = 0; v < size; ++v) x[rank_[v]] = right_side_[v];
        for (id k = 0; k < size; ++k) {
            for (const entry& below : columns_[k]) x[below.row] -= below.block * x[k];
        }
        for (id k = size; k-- > 0;) {
            x[k] = inverse_pivot_[k] * x[k];
            for (const entry& below : columns_[k]) x[k] -= below.block.transposed() * x[below.row];
        }
        vector<vector2> solution(size);
        for (id v = 0; v < size; ++v) solution[v] = x[rank_[v]];
        if (steps > 2 * steps_when_ordered_) rank_.clear();
        return solution;
    }

private:
    struct entry {
        id row;
        matrix2 block;
    };

    /// Returns the number of products of blocks.
    std::size_t factorise() {
        const id size = pattern_.vertex_count;
        const buckets<id> by_row(size, [&](auto add) {
            for (id i = 0; i < pattern_.edge_count(); ++i)
                add(std::max(rank_[pattern_.edges[i].source], rank_[pattern_.edges[i].target]), i);
        });
        inverse_pivot_.resize(size);
        for (id v = 0; v < size; ++v) inverse_pivot_[rank_[v]] = diagonal_[v];
        columns_.resize(size);
        row_.assign(size, {});
        last_row_.assign(size, none);
        reach_.resize(size);
        std::size_t steps = 0;
        for (id k = 0; k < size; ++k) {
            columns_[k].clear();
            matrix2 pivot = inverse_pivot_[k];
            for (id i = scatter_row(k, by_row[k]); i < size; ++i) {
                const id j = reach_[i];
                const matrix2 scaled = row_[j];
                row_[j] = {};
                for (const entry& below : columns_[j]) row_[below.row] -= below.block * scaled;
                const matrix2 block = scaled.transposed() * inverse_pivot_[j];
                pivot -= block * scaled;
                columns_[j].push_back({k, block});
                steps += columns_[j].size() + 3;
            }
            inverse_pivot_[k] = pivot.inverse();
        }
        return steps;
    }

    /// Spreads row `k` out, transposed, and lists at the end of `reach_` the columns in which L has
    /// an entry there, each after those that change it. Returns where that list begins. The first
    /// entry of a column names its parent in the elimination tree.
    id scatter_row(id k, slice<id> terms) {
        id first = count_of(reach_);
        for (const id i : terms) {
            const id row = rank_[pattern_.edges[i].source];
            const id column = rank_[pattern_.edges[i].target];
            id j = std::min(row, column);
            row_[j] += row < column ? blocks_[i] : blocks_[i].transposed();
            id length = 0;
            for (; j != k && last_row_[j] != k; j = columns_[j].empty() ? k : columns_[j][0].row) {
                last_row_[j] = k;
                reach_[length++] = j;
            }
            while (length > 0) reach_[--first] = reach_[--length];
        }
        return first;
    }

    vector<matrix2> diagonal_;
    compact_graph pattern_;  // a row and a column for each of `blocks_`
    vector<matrix2> blocks_;
    vector<vector2> right_side_;

    vector<id> rank_;  // everything below is indexed by it
    std::size_t steps_when_ordered_ = 0;
    std::vector<vector<entry>> columns_;  // of L
    vector<matrix2> inverse_pivot_;
    vector<matrix2> row_;
    vector<id> last_row_;  // that reached each column
    vector<id> reach_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SPARSE_SYSTEM_HPP
