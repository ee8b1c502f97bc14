// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_STATE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_STATE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_outerplanar::detail::layers::exact {

/// All that matters about a sweep that has got part of the way: who lives on each layer, and which
/// edges are still to come.
///
/// The state may stand for a part of a larger problem. A vertex that has further edges there is
/// *pinned*: it cannot end. When it has none left here it becomes a *wall*, which has no name.
class sweep_state {
public:
    /// Makes all layers free, and leaves no edges to draw.
    void clear(id height, id edge_count) {
        height_ = height;
        words_.assign(height + (edge_count + 31) / 32, 0);
    }

    /// Takes off the layers before `first` and after `last`.
    void keep_layers(id first, id last) {
        words_.erase(words_.begin() + last + 1, words_.begin() + height_);
        words_.erase(words_.begin(), words_.begin() + first);
        height_ = last + 1 - first;
    }

    id height() const { return height_; }
    bool is_free(id layer) const { return words_[layer] == free; }
    bool has_vertex(id layer) const { return words_[layer] > wall; }
    bool is_pinned(id layer) const { return words_[layer] % 2 == 1; }
    id vertex(id layer) const { return words_[layer] / 2 - 1; }

    void put(id layer, id v, bool pinned = false) { words_[layer] = 2 * v + (pinned ? 3 : 2); }

    /// The vertex on `layer` has had its last edge.
    void retire(id layer) { words_[layer] = is_pinned(layer) ? wall : free; }

    /// `none` unless `v` lives.
    id layer_of(id v) const {
        for (id layer = 0; layer < height_; ++layer) {
            if (words_[layer] / 2 == v + 1) return layer;
        }
        return none;
    }

    /// The highest layer that is reached from `layer` over free ones.
    id top_of_gap(id layer) const {
        while (layer > 0 && is_free(layer - 1)) --layer;
        return layer;
    }

    id bottom_of_gap(id layer) const {
        while (layer + 1 < height_ && is_free(layer + 1)) ++layer;
        return layer;
    }

    bool is_due(id edge) const { return (words_[height_ + edge / 32] >> edge % 32 & 1U) != 0; }
    void add(id edge) { words_[height_ + edge / 32] |= 1U << edge % 32; }
    void remove(id edge) { words_[height_ + edge / 32] &= ~(1U << edge % 32); }

    bool has_free_layer() const {
        return std::count(words_.begin(), words_.begin() + height_, free) > 0;
    }

    /// Whether two successive layers are free.
    bool has_free_pair() const {
        for (id layer = 1; layer < height_; ++layer) {
            if (is_free(layer - 1) && is_free(layer)) return true;
        }
        return false;
    }

    bool is_finished() const {
        return std::all_of(words_.begin() + height_, words_.end(),
                           [](id bits) { return bits == 0; });
    }

    /// Numbers that are the same for just this state and, if `or_upside_down`, that image of it.
    void write_key(vector<id>& key, bool or_upside_down) const {
        key = words_;
        if (!or_upside_down) return;
        const auto layers_end = key.begin() + height_;
        if (std::lexicographical_compare(key.rend() - height_, key.rend(), key.begin(), layers_end))
            std::reverse(key.begin(), layers_end);
    }

    std::size_t word_count() const { return words_.size(); }

private:
    static constexpr id free = 0;
    static constexpr id wall = 1;

    id height_ = 0;
    vector<id> words_;  // one for each layer, then a bit for each edge
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_SWEEP_STATE_HPP
