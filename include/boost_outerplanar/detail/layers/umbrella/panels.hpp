// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_PANELS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_PANELS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_outerplanar::detail::layers::umbrella {

/// A row of a panel on which a chain of vertices runs. Pieces hang inwards from the chain: down
/// from the roof or the middle row, and up from the floor.
///
///     roof      uuuuuuuuuuuuu-vvvvvvvv
///     middle    |  #######  | |      o-#######-oooooooooooo
///               |  #######  | |        ####### |  ####### |
///     floor     oo-#######-ooooooooooooooooooooooo#######-o
enum class rail : std::uint8_t {
    roof,
    floor_under_roof,
    middle,
    floor_under_middle,
    middle_without_floor
};

/// How many rows of its panel a piece on the lane must leave to others.
inline id rows_passing(rail on) {
    return on == rail::middle || on == rail::floor_under_middle ? 2 : 1;
}

/// One thing that a panel shows.
struct panel_item {
    enum class type : std::uint8_t { vertex, edge, panel };

    id number;
    type is;
    rail on;        ///< of a vertex or a panel
    bool forwards;  ///< the way in which the chain runs along the base of a panel
};

/// A drawing made of nested *panels*. A panel shows a piece under its base, which spans the top
/// row: some faces itself, such as an umbrella, and the rest by other panels that hang inside it.
/// Those may be mirrored, and upside down.
struct panels {
    struct panel {
        id first_item = 0;
        id end_item = 0;
        id height = 0;
        bool forwards = true;  ///< the way in which the items pass along the base
    };

    vector<panel> all;  ///< each before the ones inside it; the outermost ones first
    vector<panel_item> items;
    id outermost_count = 0;
    vector<id> lone_edges;

    /// Gives each panel the least height that holds the ones inside it. No row stays empty.
    void measure() {
        for (auto each = all.rbegin(); each != all.rend(); ++each) {
            for (id i = each->first_item; i < each->end_item; ++i) {
                const panel_item& item = items[i];
                if (item.is == panel_item::type::edge) continue;
                const id own = item.is == panel_item::type::panel ? all[item.number].height : 1;
                each->height = std::max(each->height, own + rows_passing(item.on));
            }
        }
    }

    /// The height of the highest panel, or 0.
    id height() const {
        id result = 0;
        for (id i = 0; i < outermost_count; ++i) result = std::max(result, all[i].height);
        return result;
    }

    /// The outermost panels side by side; all other vertices are on the top layer.
    sweep to_sweep(id vertex_count, id edge_count) const {
        sweep result{vector<id>(vertex_count), {}};
        result.order.reserve(edge_count);
        for (id i = 0; i < outermost_count; ++i) append_to_sweep(all[i], {0, true}, true, result);
        append_all(result.order, lone_edges);
        return result;
    }

private:
    struct facing_layer {
        id layer;
        bool downwards;
    };

    static facing_layer layer_of(rail on, facing_layer roof, id height) {
        const bool on_floor = on == rail::floor_under_roof || on == rail::floor_under_middle;
        const id row = on_floor ? height - 1 : static_cast<id>(on != rail::roof);
        return {roof.downwards ? roof.layer + row : roof.layer - row, roof.downwards != on_floor};
    }

    /// Each panel is lower than the one around it, so the recursion is less deep than the height.
    void append_to_sweep(const panel& shown, facing_layer roof, bool forwards,
                         sweep& result) const {
        const bool mirrored = forwards != shown.forwards;
        for (id i = 0; i < shown.end_item - shown.first_item; ++i) {
            const panel_item& item =
                items[mirrored ? shown.end_item - 1 - i : shown.first_item + i];
            if (item.is == panel_item::type::edge) {
                result.order.push_back(item.number);
            } else if (item.is == panel_item::type::vertex) {
                result.layer[item.number] = layer_of(item.on, roof, shown.height).layer;
            } else {
                append_to_sweep(all[item.number], layer_of(item.on, roof, shown.height),
                                item.forwards != mirrored, result);
            }
        }
    }
};

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_PANELS_HPP
