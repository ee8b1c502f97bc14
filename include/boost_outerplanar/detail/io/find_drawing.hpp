// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_FIND_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_FIND_DRAWING_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/points.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>
#include <boost_outerplanar/io/types/document.hpp>

#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_outerplanar::detail::io {

/// The attributes that hold the position of a vertex: one for both coordinates, or one for each.
struct position_keys {
    std::string_view x;
    std::string_view y;
};

/// Finds the positions and bends of a document wherever its format has them.
class drawing_finder {
public:
    explicit drawing_finder(const graph_document& g) : g_(g) {
        if (is_on_a_vertex([](const document_vertex& v) { return v.position.has_value(); })) return;
        for (const position_keys& keys : known_keys) {
            if (!is_on_a_vertex([&](const document_vertex& v) { return point_in(v, keys); }))
                continue;
            keys_ = keys;
            const bool is_map = keys.y.size() > 1;
            y_sign_ = is_map || g[boost::graph_bundle].format != input_format::json ? -1 : 1;
            break;
        }
    }

    point<double> position(std::size_t v) const {
        std::optional<point<double>> found;
        if (keys_)
            found = point_in(g_[v], *keys_);
        else if (g_[v].position)
            found = nearest(*g_[v].position);
        if (found) return upright(*found);
        std::string cause = "vertex " + excerpt(g_[v].name) + " has no position";
        if (keys_)
            cause += keys_->y.empty() ? R"(: it needs two numbers as its "pos")"
                                      : ": it needs the numbers " + excerpt(keys_->x) + " and " +
                                            excerpt(keys_->y);
        else if (g_[v].position)
            cause += " within the range of a double";
        BOOST_THROW_EXCEPTION(boost::bad_graph(cause));
    }

    /// The points that the file gives for an edge, which may include its ends.
    std::vector<point<double>> route(graph_document::edge_descriptor e) const {
        const attribute_list& attributes = g_[e].attributes;
        std::vector<point<double>> points;
        if (!keys_) {
            if (const attribute* const bends = attributes.find("bends");
                bends != nullptr && begins_with(bends->value, "["))
                fail(e, "bends");
            for (const document_point& bend : g_[e].bends) {
                const auto found = nearest(bend);
                if (!found) fail(e, "bends");
                points.push_back(*found);
            }
        } else if (const attribute* const spline = attributes.find("pos");
                   spline != nullptr && keys_->y.empty()) {
            points = flattened(e, spline->value);
        } else if (const attribute* const route = attributes.find("route");
                   route != nullptr &&
                   g_[boost::graph_bundle].attributes.find("drawing_style") != nullptr) {
            std::string_view text = route->value;
            for (std::string_view word; !(word = take_word(text)).empty();)
                points.push_back(point_of(e, word, "route"));
            if (points.size() > 1) {
                leave_bar(source(e, g_), points.front(), points[1]);
                leave_bar(target(e, g_), points.back(), points[points.size() - 2]);
            }
        }
        for (point<double>& p : points) p = upright(p);
        return points;
    }

private:
    using edge_descriptor = graph_document::edge_descriptor;

    static constexpr std::array<position_keys, 6> known_keys{{{"pos", ""},
                                                              {"x", "y"},
                                                              {"X", "Y"},
                                                              {"Longitude", "Latitude"},
                                                              {"longitude", "latitude"},
                                                              {"lon", "lat"}}};

    template <typename Predicate>
    bool is_on_a_vertex(Predicate holds) const {
        for (std::size_t v = 0; v < num_vertices(g_); ++v) {
            if (holds(g_[v])) return true;
        }
        return false;
    }

    static std::optional<point<double>> nearest(const document_point& p) {
        return parse_point(p.x + ',' + p.y);
    }

    static std::optional<point<double>> point_in(const document_vertex& vertex,
                                                 position_keys keys) {
        const attribute* const x = vertex.attributes.find(keys.x);
        if (x == nullptr) return std::nullopt;
        if (keys.y.empty()) return parse_point(x->value);
        const auto first = parse_number(trimmed(x->value));
        const attribute* const y = vertex.attributes.find(keys.y);
        const auto second = y != nullptr ? parse_number(trimmed(y->value)) : std::nullopt;
        if (!first || !second) return std::nullopt;
        return point<double>{*first, *second};
    }

    /// Adding 0 turns -0 into 0.
    point<double> upright(point<double> p) const { return {p.x, y_sign_ * p.y + 0.0}; }

    [[noreturn]] void fail(edge_descriptor e, std::string_view key) const {
        BOOST_THROW_EXCEPTION(boost::bad_graph(
            "the " + excerpt(key) + " of the edge from " + excerpt(g_[source(e, g_)].name) +
            " to " + excerpt(g_[target(e, g_)].name) + " is no list of points"));
    }

    point<double> point_of(edge_descriptor e, std::string_view word, std::string_view key) const {
        if (const auto p = parse_point(word)) return *p;
        fail(e, key);
    }

    /// In our own GraphML, an edge ends on the middle line of a bar. From its outline, the ways of
    /// the edges to its centre do not overlap.
    void leave_bar(std::size_t v, point<double>& end, point<double> next) const {
        const attribute_list& bar = g_[v].attributes;
        if (end.x == bar.number("x") || end.y != bar.number("y") || next.y == end.y) return;
        end.y += (next.y > end.y ? 0.5 : -0.5) * bar.number("height").value_or(0);
    }

    /// DOT gives cubic Bézier curves, after the tips of any arrows as "s,x,y" and "e,x,y". Of the
    /// several splines of a bundled edge, the first is taken.
    std::vector<point<double>> flattened(edge_descriptor e, std::string_view spline) const {
        std::vector<point<double>> points;
        std::vector<point<double>> controls;
        std::optional<point<double>> tip;
        spline = spline.substr(0, spline.find(';'));
        for (std::string_view word; !(word = take_word(spline)).empty();) {
            if (begins_with(word, "s,"))
                points.assign(1, point_of(e, word.substr(2), "pos"));
            else if (begins_with(word, "e,"))
                tip = point_of(e, word.substr(2), "pos");
            else
                controls.push_back(point_of(e, word, "pos"));
        }
        if (controls.size() % 3 != 1) {  // no spline, so they are bends
            points.insert(points.end(), controls.begin(), controls.end());
        } else {
            points.push_back(controls[0]);
            for (std::size_t i = 0; i + 3 < controls.size(); i += 3)
                append_curve(points,
                             {controls[i], controls[i + 1], controls[i + 2], controls[i + 3]});
        }
        if (tip) points.push_back(*tip);
        return points;
    }

    /// A curve that keeps within Graphviz's rounding of a straight line gets no bends.
    static void append_curve(std::vector<point<double>>& points,
                             const std::array<point<double>, 4>& c) {
        constexpr int pieces = 8;
        constexpr double rounding = 0.02;
        const double dx = c[3].x - c[0].x;
        const double dy = c[3].y - c[0].y;
        const auto is_off = [&](point<double> p) {
            return std::abs((p.x - c[0].x) * dy - (p.y - c[0].y) * dx) >
                   rounding * std::hypot(dx, dy);
        };
        for (int i = 1; i < pieces && (is_off(c[1]) || is_off(c[2])); ++i) {
            const double t = static_cast<double>(i) / pieces;
            const double s = 1 - t;
            const auto at = [&](double point<double>::*axis) {
                return s * s * (s * c[0].*axis + 3 * t * c[1].*axis) +
                       t * t * (3 * s * c[2].*axis + t * c[3].*axis);
            };
            points.push_back({at(&point<double>::x), at(&point<double>::y)});
        }
        points.push_back(c[3]);
    }

    const graph_document& g_;
    std::optional<position_keys> keys_;  // empty for the members `position` and `bends`
    double y_sign_ = 1;
};

}  // namespace boost_outerplanar::detail::io

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_FIND_DRAWING_HPP
