// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers {

/// A flat visibility representation without its columns. A vertex *lives* from its first edge to
/// its last, and the sweep is a drawing exactly when
///
///  1. no edge meets the layer of a living vertex other than its own ends, and
///  2. a horizontal edge is the last edge of one of its ends and the first edge of the other.
///
/// Leaving edges out of a drawing's sweep gives a drawing again.
struct sweep {
    vector<id> layer;  ///< of each vertex
    vector<id> order;  ///< the edges, from left to right

    /// The lowest layer in use plus one.
    id height() const {
        return layer.empty() ? 0 : *std::max_element(layer.begin(), layer.end()) + 1;
    }
};

/// A drawing, with a proved bound on the height of every drawing of its graph.
struct bounded_sweep {
    sweep drawing;
    id lower_bound = 0;
};

/// Renumbers the layers so that none is empty.
inline void drop_empty_layers(sweep& drawing) {
    vector<id> new_layer(drawing.height(), 0);
    for (const id layer : drawing.layer) new_layer[layer] = 1;
    id used = 0;
    for (id& layer : new_layer) used += std::exchange(layer, used);
    if (used == count_of(new_layer)) return;
    for (id& layer : drawing.layer) layer = new_layer[layer];
}

}  // namespace boost_outerplanar::detail::layers

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_SWEEP_HPP
