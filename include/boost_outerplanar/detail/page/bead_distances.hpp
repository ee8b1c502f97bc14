// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_BEAD_DISTANCES_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_BEAD_DISTANCES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/page_geometry.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <numeric>
#include <vector>

namespace boost_outerplanar::detail::page {

enum class bead_kind : std::uint8_t {
    vertex,
    label,
    loops,    ///< the rectangle of side routes without a strand
    strands,  ///< that of any others
    port,     ///< where an edge leaves the band of its vertex
    passage   ///< where an edge meets a scanline elsewhere
};

/// Something that can slide along one or more consecutive horizontal *scanlines*.
struct bead {
    bead_kind kind;
    double half_width = 0;
    double grid_x = 0;
    id group = none;  ///< the beads of a group belong together, and may come close
};

/// The least distances between beads that are neighbours on a scanline, and positions that keep
/// them. Beads are added from left to right, so their numbers are a topological order.
class bead_distances {
public:
    explicit bead_distances(const page_gaps& gaps) : gaps_(gaps), last_{{0, {}}} {}

    const std::vector<bead>& beads() const { return beads_; }

    /// No two beads come closer than this.
    double least_gap() const { return std::min(gaps_.edges / 3, gaps_.vertices / 2); }

    /// Between the middles of `a` and `b`. An edge needs no width against its own label.
    double distance(id a, id b) const {
        const bool belong_together = beads_[a].group != none && beads_[a].group == beads_[b].group;
        const auto half = [&](const bead& item) {
            return belong_together && item.kind == bead_kind::passage ? 0 : item.half_width;
        };
        return half(beads_[a]) + (belong_together ? gaps_.edges / 3 : gap(beads_[a], beads_[b])) +
               half(beads_[b]);
    }

    /// Adds a bead on the scanlines from `first` to `last`, and returns its number.
    id add(const bead& item, id first, id last) {
        const id number = start(item);
        const auto end = split(last + 1);
        const auto begin = split(first);
        for (auto stretch = begin; stretch != end; ++stretch) follow(stretch->second, number);
        last_.erase(std::next(begin), end);
        begin->second = {number, none};
        return number;
    }

    /// Adds a vertex on the scanline `middle` and the two beside it. `add_ports()` adds its ports
    /// to those two. They may lie within its width or not: only what is beyond both must keep off.
    template <typename AddPorts>
    id add_vertex(const bead& item, id middle, AddPorts add_ports) {
        split(middle + 2);
        const std::array<frontier*, 3> lines{&split(middle + 1)->second, &split(middle)->second,
                                             &split(middle - 1)->second};
        const std::array<frontier, 3> before{*lines[0], *lines[1], *lines[2]};
        const id first_port = count_of(beads_);
        add_ports();
        const id number = start(item);
        for (std::size_t i = 0; i < 3; ++i) {
            follow(before[i], number);
            const id last = lines[i]->bead;
            *lines[i] = {number, last != none && last >= first_port ? last : none};
        }
        return number;
    }

    /// Moves `x` as little as is easily found, so that all distances hold with `slack` to spare. It
    /// is the mean of pushing everything to the right and pushing everything to the left.
    void separate(std::vector<double>& x, double slack) {
        pushed_left_ = x;
        push_right(x, slack);
        push_left(pushed_left_, slack);
        for (std::size_t i = 0; i < x.size(); ++i) x[i] = (x[i] + pushed_left_[i]) / 2;
    }

    void push_right(std::vector<double>& x, double slack = 0) const {
        for (const auto& [left, right, length] : rules_)
            x[right] = std::max(x[right], x[left] + length + slack);
    }

    void push_left(std::vector<double>& x, double slack = 0) const {
        for (auto each = rules_.rbegin(); each != rules_.rend(); ++each)
            x[each->left] = std::min(x[each->left], x[each->right] - each->length - slack);
    }

    /// The least width of a column at which no two vertices need the grid to be stretched.
    double even_unit() const {
        double unit = 0;
        for (const auto& [left, right, length] : rules_) {
            const double columns = beads_[right].grid_x - beads_[left].grid_x;
            if (beads_[left].kind == bead_kind::vertex && beads_[right].kind == bead_kind::vertex &&
                columns > 0)
                unit = std::max(unit, (length + least_gap() / 2) / columns);
        }
        return unit;
    }

    /// Positions that are one increasing function of `grid_x` on all scanlines: the grid with a
    /// column every `unit`, stretched where two beads need more.
    std::vector<double> stretched_grid(double unit) const {
        std::vector<id> order(beads_.size());
        std::iota(order.begin(), order.end(), id{0});
        std::sort(order.begin(), order.end(),
                  [&](id a, id b) { return beads_[a].grid_x < beads_[b].grid_x; });
        std::vector<double> x(beads_.size());
        double position = 0;
        for (auto first = order.begin(), last = first; first != order.end(); first = last) {
            const double column = beads_[*first].grid_x;
            if (first != order.begin()) position += unit * (column - beads_[first[-1]].grid_x);
            for (; last != order.end() && beads_[*last].grid_x == column; ++last) {
                for (std::size_t i = first_rule_[*last];
                     i < rules_.size() && rules_[i].right == *last; ++i) {
                    if (beads_[rules_[i].left].grid_x < column)
                        position = std::max(position, x[rules_[i].left] + rules_[i].length);
                }
            }
            std::for_each(first, last, [&](id b) { x[b] = position; });
        }
        return x;
    }

private:
    struct rule {
        id left;
        id right;
        double length;
    };

    /// What is last on a scanline so far: a bead, and if that is a vertex, its last port.
    struct frontier {
        id bead = none;
        id port = none;
    };

    /// Whatever is between two vertices, these add up to `gaps_.vertices` at least.
    double gap(const bead& a, const bead& b) const {
        const auto [first, second] = std::minmax(a.kind, b.kind);
        if (first == bead_kind::port) return gaps_.edges / (second == first ? 3 : 2);
        if (first == bead_kind::loops && second != bead_kind::port)
            return std::max(gaps_.edges, gaps_.vertices / (second == first ? 1 : 2));
        if (first != bead_kind::vertex) return gaps_.edges;
        if (second == bead_kind::vertex || second == bead_kind::loops) return gaps_.vertices;
        if (second == bead_kind::strands) return 0.6 * gaps_.vertices;
        return gaps_.vertices / 2;
    }

    id start(const bead& item) {
        beads_.push_back(item);
        first_rule_.push_back(rules_.size());
        return count_of(beads_) - 1;
    }

    void follow(frontier before, id number) {
        for (const id left : {before.bead, before.port}) {
            if (left == none) continue;
            if (rules_.empty() || rules_.back().left != left || rules_.back().right != number)
                rules_.push_back({left, number, distance(left, number)});
        }
    }

    /// The stretch of scanlines that now begins at `line`.
    std::map<id, frontier>::iterator split(id line) {
        const auto next = last_.upper_bound(line);
        return last_.try_emplace(next, line, std::prev(next)->second);
    }

    page_gaps gaps_;
    std::vector<bead> beads_;
    std::vector<rule> rules_;  // ascending by `right`
    std::vector<std::size_t> first_rule_;
    std::map<id, frontier> last_;  // by the first scanline of a stretch that has the same
    std::vector<double> pushed_left_;
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_BEAD_DISTANCES_HPP
