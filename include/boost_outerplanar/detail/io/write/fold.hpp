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

inline double text_width(const box& item) { return measure(item.text).x * item.font_size + 8; }

/// How many marks a cut would go through, for every few pixels of a scene.
class cut_costs {
public:
    static constexpr double step = 4;
    static constexpr std::int64_t bearable = 40;

    explicit cut_costs(const scene& page) : costs_(index_of(page.width) + 2) {
        for (const line& route : page.lines) {
            for (std::size_t i = route.first + 1; i < route.last; ++i) {
                const auto [left, right] = std::minmax(page.spots[i - 1].x, page.spots[i].x);
                // The eye finds a level line again in the next row, but hardly a slanting one.
                const bool is_level = page.spots[i - 1].y == page.spots[i].y;
                add(left - 3, right + 3, is_level ? 1 : 9);
            }
        }
        // Only a bar can be cut, and one of its two pieces, or better both, must hold the label.
        for (const box& item : page.boxes) {
            const double room = std::max(text_width(item), 16.0);
            if (item.kind != box_kind::bar) {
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
inline std::vector<double> choose_cuts(const scene& page, double page_width) {
    // A very long drawing takes a wider page, so as not to become a very tall one.
    const double widest = std::max({page_width, std::sqrt(page.width * page.height / 1.5), 200.0});
    if (page.width <= 1.1 * widest || page.width <= 3 * page.height) return {};
    const cut_costs costs(page);
    std::vector<double> cuts{0};
    for (double rest = page.width; rest > 1.05 * widest; rest = page.width - cuts.back()) {
        const double even = rest / std::ceil(rest / widest);
        const auto cut = costs.cut_before(cuts.back() + std::min(1.08 * even, widest), even / 5);
        if (!cut) return {};
        cuts.push_back(*cut);
    }
    return cuts;
}

class folder {
public:
    folder(const scene& page, std::vector<double> cuts) : page_(page), cuts_(std::move(cuts)) {}

    scene run() && {
        for (const box& stripe : page_.stripes) cut(stripe, result_.stripes);
        for (const box& item : page_.boxes) cut(item, result_.boxes);
        for (const line& route : page_.lines) cut(route);
        for (std::size_t row = 1; row < cuts_.size(); ++row) {
            const spot top{cuts_[row], page_margin / 2};
            const spot bottom{cuts_[row], page_.height - page_margin / 2};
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
        return {p.x - cuts_[row], p.y + static_cast<double>(row) * (page_.height + 24)};
    }

    void cut(const box& item, std::vector<box>& pieces) const {
        const std::size_t first = row_of(item.left());
        const std::size_t last = row_of(item.right());
        for (std::size_t row = first; row <= last; ++row) {
            box& piece = pieces.emplace_back(item);
            piece.span(row == first ? item.left() : cuts_[row],
                       row == last ? item.right() : cuts_[row + 1]);
            piece.centre = moved(piece.centre, row);
            if (first != last && piece.width < text_width(item))
                piece.text = piece.width < 20 ? "" : "...";
        }
    }

    void cut(const line& route) {
        std::vector<spot>& spots = result_.spots;
        std::size_t first = spots.size();
        std::size_t row = row_of(page_.spots[route.first].x);
        spots.push_back(moved(page_.spots[route.first], row));
        for (std::size_t i = route.first + 1; i < route.last; ++i) {
            const spot from = page_.spots[i - 1];
            const spot to = page_.spots[i];
            for (const std::size_t goal = row_of(to.x); row != goal;) {
                const std::size_t next = row < goal ? row + 1 : row - 1;
                const double x = cuts_[std::max(row, next)];
                const spot crossing = between(from, to, (x - from.x) / (to.x - from.x));
                spots.push_back(moved(crossing, row));
                result_.lines.push_back(
                    {result_.path_from(std::exchange(first, spots.size())), route.kind});
                row = next;
                spots.push_back(moved(crossing, row));
            }
            spots.push_back(moved(to, row));
        }
        result_.lines.push_back({result_.path_from(first), route.kind});
    }

    const scene& page_;
    std::vector<double> cuts_;
    scene result_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_FOLD_HPP
