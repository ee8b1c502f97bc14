// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_FOLD_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_FOLD_HPP

// A long, flat scene is cut into pieces, which go below each other as the staves of a score do.
//
//     ==========:==========:======        ==========:
//                                   ->    :==========:
//                                         :======

#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

inline double text_width(const box& item) { return measure(item.text).x * item.look.font_size + 8; }

/// How many marks a cut would go through, for every few pixels of a scene.
class cut_costs {
public:
    static constexpr double step = 4;
    static constexpr std::int64_t bearable = 40;

    explicit cut_costs(const scene& marks) : costs_(index_of(marks.width) + 2) {
        for (const line& route : marks.lines) {
            for (std::size_t i = route.first + 1; i < route.last; ++i) {
                const auto [left, right] = std::minmax(marks.spots[i - 1].x, marks.spots[i].x);
                // The eye finds a level line again in the next row, but hardly a slanting one.
                const bool is_level = marks.spots[i - 1].y == marks.spots[i].y;
                add(left - 3, right + 3, is_level ? 1 : 9);
            }
        }
        // Only a bar can be cut, and one of its two pieces, or better both, must hold the label.
        for (const box& item : marks.boxes) {
            const double room = std::max(text_width(item), 16.0);
            if (item.kind != box_kind::bar || item.look.outline->kind == shape_kind::record) {
                add(item.left() - 6, item.right() + 6, bearable);
                continue;
            }
            add(item.left(), item.right(), 1);
            add(item.left() - 6, item.left() + room, 5);
            add(item.right() - room, item.right() + 6, 5);
            add(item.right() - room, item.left() + room, bearable);
        }
        std::partial_sum(costs_.begin(), costs_.end(), costs_.begin());
    }

    /// The cheapest cut that is up to `slack` before `wish`, if that is bearable.
    std::optional<double> cut_before(double wish, double slack) const {
        std::size_t best = index_of(wish);
        for (std::size_t i = best; i > index_of(wish - slack); --i) {
            if (costs_[i] < costs_[best]) best = i;
        }
        if (costs_[best] >= bearable) return std::nullopt;
        return static_cast<double>(best) * step;
    }

private:
    static std::size_t index_of(double x) { return static_cast<std::size_t>(x / step); }

    void add(double from, double to, std::int64_t cost) {
        if (from > to) return;
        costs_[index_of(from) + 1] += cost;
        costs_[index_of(to) + 1] -= cost;
    }

    std::vector<std::int64_t> costs_;
};

/// Where the rows begin, from 0. Empty if the scene is better left whole.
inline std::vector<double> choose_cuts(const scene& marks, double page_width) {
    // A very long drawing takes a wider page, so as not to become a very tall one.
    const double widest =
        std::max({page_width, std::sqrt(marks.width * marks.height / 1.5), 200.0});
    if (marks.width <= 1.1 * widest || marks.width <= 3 * marks.height) return {};
    const cut_costs costs(marks);
    std::vector<double> cuts{0};
    for (double rest = marks.width; rest > 1.05 * widest; rest = marks.width - cuts.back()) {
        const double even = rest / std::ceil(rest / widest);
        const auto cut = costs.cut_before(cuts.back() + std::min(1.08 * even, widest), even / 5);
        if (!cut) return {};
        cuts.push_back(*cut);
    }
    return cuts;
}

class folder {
public:
    folder(const scene& marks, std::vector<double> cuts) : marks_(marks), cuts_(std::move(cuts)) {}

    scene run() && {
        for (const page_box& stripe : marks_.stripes)
            cut(stripe, [&](const page_box& piece) { result_.stripes.push_back(piece); });
        for (const box& item : marks_.boxes) cut_box(item);
        for (const line& route : marks_.lines) cut(route);
        for (const area& head : marks_.arrowheads) {
            std::vector<spot> corners = marks_.points_of(head);
            const std::size_t row = row_of(corners[0].x);
            for (spot& corner : corners) corner = moved(corner, row);
            result_.arrowheads.push_back({result_.add_path(corners), head.fill});
        }
        for (std::size_t row = 1; row < cuts_.size(); ++row) {
            const spot top{cuts_[row], page_margin / 2};
            const spot bottom{cuts_[row], marks_.height - page_margin / 2};
            for (const std::size_t side : {row - 1, row})
                result_.add_segment(moved(top, side), moved(bottom, side), pen::fold);
        }
        result_.fit_page();
        return std::move(result_);
    }

private:
    std::size_t row_of(double x) const {
        return static_cast<std::size_t>(std::upper_bound(cuts_.begin() + 1, cuts_.end(), x) -
                                        cuts_.begin() - 1);
    }

    spot moved(spot p, std::size_t row) const {
        return {p.x - cuts_[row], p.y + static_cast<double>(row) * (marks_.height + 24)};
    }

    template <typename AddPiece>
    void cut(const page_box& item, AddPiece add_piece) const {
        const std::size_t first = row_of(item.left());
        const std::size_t last = row_of(item.right());
        for (std::size_t row = first; row <= last; ++row) {
            const double left = row == first ? item.left() : cuts_[row];
            const double right = row == last ? item.right() : cuts_[row + 1];
            const spot centre = moved({(left + right) / 2, item.y}, row);
            add_piece(page_box{centre.x, centre.y, first == last ? item.width : right - left,
                               item.height});
        }
    }

    void cut_box(const box& item) {
        cut(item, [&](const page_box& place) {
            box& piece = result_.boxes.emplace_back(item);
            static_cast<page_box&>(piece) = place;
            if (piece.width < std::min(item.width, text_width(item)))
                piece.text = piece.width < 20 ? "" : "...";
        });
    }

    void cut(const line& route) {
        std::vector<spot>& spots = result_.spots;
        std::size_t first = spots.size();
        std::size_t row = row_of(marks_.spots[route.first].x);
        spots.push_back(moved(marks_.spots[route.first], row));
        for (std::size_t i = route.first + 1; i < route.last; ++i) {
            const spot from = marks_.spots[i - 1];
            const spot to = marks_.spots[i];
            for (const std::size_t goal = row_of(to.x); row != goal;) {
                const std::size_t next = row < goal ? row + 1 : row - 1;
                const double x = cuts_[std::max(row, next)];
                const spot crossing = between(from, to, (x - from.x) / (to.x - from.x));
                spots.push_back(moved(crossing, row));
                result_.lines.push_back({result_.path_from(std::exchange(first, spots.size())),
                                         route.kind, route.look});
                row = next;
                spots.push_back(moved(crossing, row));
            }
            spots.push_back(moved(to, row));
        }
        result_.lines.push_back({result_.path_from(first), route.kind, route.look});
    }

    const scene& marks_;
    std::vector<double> cuts_;
    scene result_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_FOLD_HPP
