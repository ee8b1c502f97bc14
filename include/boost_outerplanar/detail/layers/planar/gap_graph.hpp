// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_GAP_GRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_GAP_GRAPH_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail::layers::planar {

/// `lower` is at least `layers` below `upper`.
struct gap {
    id upper;
    id lower;
    std::int32_t layers;
};

/// The longest paths in the graph of who must be above whom, which has no cycle. Its last two
/// vertices are the top and the bottom of a drawing.
class gap_graph {
public:
    explicit gap_graph(id top) : top_(top) { gaps_.reserve(2 * std::size_t{top}); }

    id height() const { return static_cast<id>(from_top_[top_ + 1] - 1); }
    std::int32_t from_top(id v) const { return from_top_[v]; }
    std::int32_t from_bottom(id v) const { return from_bottom_[v]; }

    /// The longest path that would pass through `each`.
    std::int32_t length_through(const gap& each) const {
        return from_top_[each.upper] + each.layers + from_bottom_[each.lower];
    }

    void add(const gap& each) { gaps_.push_back(each); }

    /// Updates the paths of its two ends only. The others wait for `measure`.
    void add_measured(const gap& each) {
        add(each);
        lower_end(each, from_top_);
        raise_start(each);
    }

    /// Linear time.
    void measure() {
        sort_gaps();
        from_top_.assign(top_ + 2, 0);
        from_bottom_.assign(top_ + 2, 0);
        push_down(from_top_);
        for (auto each = gaps_.rbegin(); each != gaps_.rend(); ++each) raise_start(*each);
    }

    /// Moves vertices down until they keep all gaps, which must have been measured.
    void push_down(vector<std::int32_t>& layer) const {
        for (const gap& each : gaps_) lower_end(each, layer);
    }

private:
    /// Puts the gaps in an order in which each comes after all those above it.
    void sort_gaps() {
        const buckets<gap> below(top_ + 2, [&](auto add_to) {
            for (const gap& each : gaps_) add_to(each.upper, each);
        });
        vector<id> waiting(top_ + 2, 0);
        for (const gap& each : gaps_) ++waiting[each.lower];
        gaps_.assign(below[top_].begin(), below[top_].end());
        for (id i = 0; i < count_of(gaps_); ++i) {
            const id lower = gaps_[i].lower;
            if (--waiting[lower] == 0) append_all(gaps_, below[lower]);
        }
    }

    static void lower_end(const gap& each, vector<std::int32_t>& layer) {
        layer[each.lower] = std::max(layer[each.lower], layer[each.upper] + each.layers);
    }

    void raise_start(const gap& each) {
        from_bottom_[each.upper] =
            std::max(from_bottom_[each.upper], from_bottom_[each.lower] + each.layers);
    }

    id top_;
    vector<gap> gaps_;
    vector<std::int32_t> from_top_;
    vector<std::int32_t> from_bottom_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_GAP_GRAPH_HPP
