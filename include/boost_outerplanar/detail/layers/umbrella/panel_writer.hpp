// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_PANEL_WRITER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_PANEL_WRITER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/panels.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::umbrella {

/// Lists the items of panels from left to right, in terms of the sides of a dissection. Imagined
/// edges are left out. `forwards` is always the way in which the caller goes around the faces.
class panel_writer {
public:
    panel_writer(const outer::dissection& faces, const compact_graph& graph) : faces_(faces) {
        result_.items.reserve(std::size_t{graph.vertex_count} + graph.edges.size() +
                              faces.face_count());
        result_.all.reserve(faces.face_count());
        bases_.reserve(faces.face_count());
        result_.lone_edges = faces.lone_edges();
    }

    /// Writes a panel for each polygon, from its outer side `root_of(polygon)`, and for each piece
    /// that comes to hang in one. `fill(base)` lists the items, apart from the ends of the base,
    /// and returns the way in which it went.
    template <typename RootOf, typename Fill>
    panels write(RootOf root_of, Fill fill) && {
        for (const outer::dissection::polygon& polygon : faces_.polygons())
            bases_.push_back(root_of(polygon));
        result_.outermost_count = count_of(bases_);
        for (id i = 0; i < count_of(bases_); ++i) {
            const id first_item = mark();
            const bool forwards = fill(id{bases_[i]});
            result_.all.push_back({first_item, mark(), 0, forwards});
        }
        result_.measure();
        return std::move(result_);
    }

    void edge(id side) {
        if (faces_.edge(side) != none)
            add({faces_.edge(side), panel_item::type::edge, rail::roof, true});
    }

    /// Puts the vertex at which `side` arrives on a lane.
    void arrive(id side, bool forwards, rail on) {
        add({faces_.head(side, forwards), panel_item::type::vertex, on, true});
    }

    /// Lays `side` on a lane, with the piece beyond it. An end that lies on the roof instead
    /// reaches the piece through the lane.
    void hang(id side, bool forwards, rail on) {
        if (faces_.is_outer(side)) return edge(side);
        add({count_of(bases_), panel_item::type::panel, on, forwards});
        bases_.push_back(faces_.twin(side));
    }

    /// Lays the sides from `first` up to `end` along a lane, with the pieces beyond them.
    void chain(id first, id end, bool forwards, rail on) {
        for (id side = first; side != end; side = faces_.next(side, forwards)) {
            hang(side, forwards, on);
            arrive(side, forwards, on);
        }
    }

    /// Draws the outerplanar path beyond the vertical `rung`, which leads from the lane `first` to
    /// the lane `second`. `exit_of(base)` chooses the next rung.
    ///
    ///     near    o--o--oooo--o
    ///             |     |  |  |
    ///     far     ooooooo--o--o
    template <typename ExitOf>
    void strip(id rung, bool forwards, rail first, rail second, ExitOf exit_of) {
        for (edge(rung); !faces_.is_outer(rung); edge(rung)) {
            const id base = faces_.twin(rung);
            rung = exit_of(base);
            chain(faces_.next(base, forwards), rung, forwards, first);
            chain(faces_.next(base, !forwards), rung, !forwards, second);
        }
    }

    id mark() const { return count_of(result_.items); }

    /// Turns what was written since `mark()` from left to right.
    void mirror_since(id first_item) {
        const auto first = result_.items.begin() + first_item;
        std::reverse(first, result_.items.end());
        std::for_each(first, result_.items.end(),
                      [](panel_item& item) { item.forwards = !item.forwards; });
    }

private:
    void add(const panel_item& item) { result_.items.push_back(item); }

    const outer::dissection& faces_;
    panels result_;
    vector<id> bases_;  // of the panels, written or still to write
};

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_PANEL_WRITER_HPP
