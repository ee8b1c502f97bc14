// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATH_PANELS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATH_PANELS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/outer/piece_table.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/path_heights.hpp>
#include <boost_outerplanar/detail/layers/umbrella/panel_writer.hpp>
#include <boost_outerplanar/detail/layers/umbrella/panels.hpp>

#include <utility>

namespace boost_outerplanar::detail::layers::pathwidth {

/// Draws each path of Biedl's lemma 3.1 as a panel. The base (u, v) lies on the upper chain. Except
/// in the outermost panel, it is *released* from there into a row of its own:
///
///                                        uuuuuuuuu-vvvvvvv
///     o---o---uuu-vvv---o                    |   | |   |
///     |   |   |     |   |       =>       o---o   | |   o
///     o---ooooooo---ooooo                |   |   | |   |
///                                        o---ooooo-ooooo
class path_panel_builder {
public:
    path_panel_builder(const outer::dissection& faces, const compact_graph& graph)
        : faces_(faces), heights_(faces), writer_(faces, graph) {}

    umbrella::panels run() && {
        const auto root_of = [&](const outer::dissection::polygon& polygon) {
            return faces_.cheapest_outer_side(
                polygon, [&](id side) { return heights_.behind(side).released; });
        };
        return std::move(writer_).write(root_of, [&](id base) { return draw_piece(base); });
    }

private:
    bool draw_piece(id base) {
        const path_heights::spanning_by way = heights_.behind(base).way;
        if (faces_.is_outer(base)) {
            draw_path(base, true, umbrella::rail::roof, umbrella::rail::floor_under_roof,
                      [&] { writer_.edge(base); });
        } else if (way == path_heights::spanning_by::release) {
            draw_path(base, true, umbrella::rail::middle, umbrella::rail::floor_under_middle,
                      [&] { writer_.edge(base); });
        } else if (way == path_heights::spanning_by::chain) {
            draw_chain(base);
        } else {
            return draw_ear(base);
        }
        return true;
    }

    ///     uuuuu-vvvvvvvvvvvvvv
    ///     ### |        | ###
    ///     ### ooo-###-oo ###
    void draw_chain(id base) {
        const id second = faces_.next(faces_.next(base));
        const id last = faces_.previous(base);
        writer_.chain(faces_.next(base), second, true, umbrella::rail::middle_without_floor);
        writer_.edge(base);
        writer_.chain(second, last, true, umbrella::rail::middle_without_floor);
        writer_.hang(last, true, umbrella::rail::middle_without_floor);
    }

    /// Figure 6 of the report: the triangle (u, v, w) has a piece on (u, w) only. That piece is
    /// released, but v goes up in place of w, which stays on the upper chain.
    bool draw_ear(id base) {
        const bool forwards = !faces_.is_outer(faces_.next(base));
        const id to_apex = faces_.next(base, forwards);
        draw_path(faces_.twin(to_apex), forwards, umbrella::rail::middle,
                  umbrella::rail::floor_under_middle, [&] {
                      writer_.arrive(to_apex, forwards, umbrella::rail::middle);
                      for (const id side : {to_apex, base, faces_.next(to_apex, forwards)})
                          writer_.edge(side);
                  });
        return forwards;
    }

    /// The path through the face of `base`. `draw_base()` comes between its two halves.
    template <typename DrawBase>
    void draw_path(id base, bool forwards, umbrella::rail upper, umbrella::rail lower,
                   DrawBase draw_base) {
        const auto [highest, second, third] = path_heights::highest(heights_.summary(base));
        const bool is_bare = highest.value.is_empty();
        id left_exit = is_bare ? faces_.opposite(base) : highest.side;
        id right_exit = second.side;
        const auto place_after_base = [&](id side) { return std::pair(side < base, side); };
        if ((place_after_base(left_exit) < place_after_base(right_exit)) != forwards)
            std::swap(left_exit, right_exit);

        const id start = writer_.mark();
        draw_half(base, left_exit, forwards, upper, lower);
        writer_.mirror_since(start);
        draw_base();
        writer_.arrive(left_exit, forwards, lower);
        writer_.chain(faces_.next(left_exit, forwards), right_exit, forwards, lower);
        draw_half(base, right_exit, !forwards, upper, lower);
    }

    /// The upper chain from an end of `base` to `exit`, and the path beyond.
    void draw_half(id base, id exit, bool forwards, umbrella::rail upper, umbrella::rail lower) {
        writer_.chain(faces_.next(base, forwards), exit, forwards, upper);
        writer_.strip(exit, forwards, upper, lower, [&](id entry) {
            const auto highest = path_heights::highest(heights_.summary(entry)).front();
            return highest.value.is_empty() ? faces_.opposite(entry) : highest.side;
        });
    }

    const outer::dissection& faces_;
    outer::piece_table<path_heights> heights_;
    umbrella::panel_writer writer_;
};

}  // namespace boost_outerplanar::detail::layers::pathwidth

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PATHWIDTH_PATH_PANELS_HPP
