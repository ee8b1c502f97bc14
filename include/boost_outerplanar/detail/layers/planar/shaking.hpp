// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHAKING_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHAKING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/layered_triangulation.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <random>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// A drawing that is shaken like a box of sand. Its vertices fall to the bottom and to the top in
/// turn, while the added edges flip at random. A layer that runs empty is given up for good.
class shaken_drawing {
public:
    /// The graph must be simple and connected, and have an edge.
    shaken_drawing(const compact_graph& graph, const sweep& drawing, bool keeps_embedding = false)
        : mesh_(graph, drawing, keeps_embedding),
          bottom_(drawing.height()),
          crowd_(bottom_ + 1, 0) {
        for (id v = 0; v < graph.vertex_count; ++v) ++crowd_[mesh_.layer(v)];
        give_up_empty_layers();
    }

    id height() const { return bottom_ + 1 - top_; }

    /// Lower is better: the height, and the fewest vertices that an outermost layer has had at it.
    std::pair<id, id> promise() const { return {height(), least_crowd_}; }

    /// A *round* offers a move to each vertex and a flip to half of the edges, in O(n log n).
    void shake(id rounds, id enough) {
        for (; rounds > 0 && height() > enough; --rounds) {
            for (id edge = 1; edge < mesh_.last_edge(); ++edge) {
                if (one_in(2)) mesh_.try_to_flip(edge);
            }
            if (++rounds_in_fall_ > rounds_for_a_fall()) {
                rounds_in_fall_ = 0;
                falls_down_ = !falls_down_;
            }
            for (id v = 0; v < mesh_.vertex_count(); ++v) let_fall(v);
            least_crowd_ = std::min({least_crowd_, crowd_[top_], crowd_[bottom_]});
        }
    }

    sweep to_sweep() const { return mesh_.to_sweep(); }

private:
    /// One move in so many goes the other way, which loosens a jam.
    static constexpr id moves_for_a_bounce = 32;

    id rounds_for_a_fall() const { return 10 + 4 * height(); }

    bool one_in(id cases) { return (random_() >> 40) % cases == 0; }

    void let_fall(id v) {
        const id from = mesh_.layer(v);
        const id to = falls_down_ != one_in(moves_for_a_bounce) ? from + 1 : from - 1;
        if (to < top_ || to > bottom_ || !mesh_.try_to_move(v, to)) return;
        ++crowd_[to];
        if (--crowd_[from] == 0) give_up_empty_layers();
    }

    void give_up_empty_layers() {
        const id old_height = height();
        while (crowd_[top_] == 0) ++top_;
        while (crowd_[bottom_] == 0) --bottom_;
        if (height() < old_height) least_crowd_ = none;
    }

    layered_triangulation mesh_;
    id top_ = 1;
    id bottom_;
    vector<id> crowd_;  // the number of vertices on each layer
    id least_crowd_ = none;
    id rounds_in_fall_ = 0;
    bool falls_down_ = false;

    // The standard fixes its sequence. The numbers are those of Knuth's MMIX.
    std::linear_congruential_engine<std::uint64_t, 6364136223846793005U, 1442695040888963407U, 0>
        random_;
};

/// Shaking seldom turns a drawing round or gives it another outer face, so it pays to start from
/// several. In each heat the rivals share `rounds`, and the better half goes on.
inline sweep shake_rivals(vector<shaken_drawing> rivals, id rounds, id enough) {
    vector<id> field(rivals.size());
    std::iota(field.begin(), field.end(), id{0});
    while (field.size() > 1) {
        for (const id rival : field) {
            rivals[rival].shake(rounds / count_of(field), enough);
            if (rivals[rival].height() <= enough) return rivals[rival].to_sweep();
        }
        std::sort(field.begin(), field.end(), [&](id a, id b) {
            return std::pair(rivals[a].promise(), a) < std::pair(rivals[b].promise(), b);
        });
        field.resize(field.size() / 2);
    }
    return rivals[field[0]].to_sweep();
}

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_SHAKING_HPP
