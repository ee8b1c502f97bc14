// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_TRACK_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_TRACK_ORDER_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::pathwidth {

/// *Tracks*, each a stretch of one layer, and which of them must lie above which.
class track_order {
public:
    /// A track that `sinks` lies as low as those under it allow; any other, as high as it can.
    id add_track(bool sinks) {
        sinks_.push_back(sinks);
        return count_of(sinks_) - 1;
    }

    /// Puts `next` under `track`, or over it. Either may be `none`, which binds nothing.
    void stack(id track, id next, bool downwards) {
        if (track == none || next == none) return;
        const edge_ends pair = downwards ? edge_ends{track, next} : edge_ends{next, track};
        if (pairs_.empty() || pairs_.back().source != pair.source ||
            pairs_.back().target != pair.target)
            pairs_.push_back(pair);
    }

    /// A layer for each track, on as few layers as the order allows. O(tracks + pairs).
    vector<id> layers() const {
        const id count = count_of(sinks_);
        const buckets<id> under(count, [&](auto add) {
            for (const auto [upper, lower] : pairs_) add(upper, lower);
        });
        vector<id> waiting_for(count, 0);
        for (const id lower : under.items()) ++waiting_for[lower];
        vector<id> from_top;
        for (id track = 0; track < count; ++track) {
            if (waiting_for[track] == 0) from_top.push_back(track);
        }
        vector<id> layer(count, 0);
        for (id i = 0; i < count_of(from_top); ++i) {
            for (const id lower : under[from_top[i]]) {
                layer[lower] = std::max(layer[lower], layer[from_top[i]] + 1);
                if (--waiting_for[lower] == 0) from_top.push_back(lower);
            }
        }
        for (auto track = from_top.rbegin(); track != from_top.rend(); ++track) {
            if (!sinks_[*track] || under[*track].empty()) continue;
            layer[*track] = none;
            for (const id lower : under[*track])
                layer[*track] = std::min(layer[*track], layer[lower] - 1);
        }
        return layer;
    }

private:
    vector<bool> sinks_;
    vector<edge_ends> pairs_;  // the upper track first
};

}  // namespace boost_outerplanar::detail::layers::pathwidth

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_TRACK_ORDER_HPP
