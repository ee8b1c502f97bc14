// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_UMBRELLA_PANELS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_UMBRELLA_PANELS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/detail/layers/umbrella/panel_writer.hpp>
#include <boost_outerplanar/detail/layers/umbrella/panels.hpp>

#include <utility>

namespace boost_outerplanar::detail::layers::umbrella {

/// Draws each umbrella as a panel (lemmas 4.1 and 4.3). The cap is (u, v), and the handle parts
/// from the fan of v, or from both fans at once:
///
///     uuuuuuu-vvvvvvvvvvvvvv
///     |  |  | |  |   |  |  |
///     |  |  | |  |   o--o--ooo--ooooo       the rest of v's fan, backwards; then the handle
///     |  |  | |  |           |  |   |
///     o--o--ooo--ooooooooooooooooo--o       u's fan, and v's as far as the handle goes with it
class umbrella_panel_builder {
public:
    umbrella_panel_builder(const umbrella_depths& depths, const compact_graph& graph)
        : depths_(depths), faces_(depths.faces()), writer_(faces_, graph) {}

    panels run() && {
        return std::move(writer_).write(
            [&](const outer::dissection::polygon& polygon) { return depths_.best_root(polygon); },
            [&](id cap) { return draw_umbrella(cap); });
    }

private:
    bool draw_umbrella(id cap) {
        umbrella_face face = depths_.enter(cap, whole_umbrella);
        const bool forwards = face.exit != faces_.next(cap);
        id first = faces_.next(cap, forwards);
        draw_fan(first, forwards, rail::floor_under_roof);
        writer_.edge(cap);
        for (first = faces_.next(first, forwards);; first = faces_.next(face.base, forwards)) {
            writer_.chain(first, face.exit, forwards, rail::floor_under_roof);
            if (face.exit != faces_.next(face.base, !forwards)) break;
            writer_.edge(face.exit);
            if (faces_.is_outer(face.exit)) return forwards;  // two rows were enough
            face = depths_.enter(faces_.twin(face.exit), depths_.parts_into(face, face.exit));
        }
        const id last = faces_.next(face.base, !forwards);
        draw_fan(last, !forwards, rail::middle);
        writer_.chain(faces_.next(last, !forwards), face.exit, !forwards, rail::middle);
        writer_.strip(face.exit, forwards, rail::floor_under_middle, rail::middle,
                      [&](id base) { return depths_.enter(base, handle_part).exit; });
        return forwards;
    }

    /// Draws the fan beyond `spoke` at the end that it leaves, from the outer face up to `spoke`.
    void draw_fan(id spoke, bool forwards, rail on) {
        id side = spoke;
        while (!faces_.is_outer(side)) side = faces_.next(faces_.twin(side), forwards);
        writer_.arrive(side, forwards, on);
        for (writer_.edge(side); side != spoke; writer_.edge(side)) {
            const id base = faces_.next(side, !forwards);
            writer_.chain(faces_.next(side, forwards), base, forwards, on);
            side = faces_.twin(base);
        }
    }

    const umbrella_depths& depths_;
    const outer::dissection& faces_;
    panel_writer writer_;
};

}  // namespace boost_outerplanar::detail::layers::umbrella

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_UMBRELLA_UMBRELLA_PANELS_HPP
