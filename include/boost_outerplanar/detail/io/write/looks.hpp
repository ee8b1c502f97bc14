// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LOOKS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LOOKS_HPP

// What the attributes of a vertex or an edge mean for its look. They have Graphviz's names.

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/write/colours.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/shapes.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

inline constexpr double normal_font_size = 13;
inline constexpr double tag_font_size = 11;
inline constexpr double pixels_per_inch = 72;

struct stroke {
    colour ink = edge_colour;
    double width = 1;
    double dash = 0;  ///< 0 for a solid line
    double gap = 0;

    auto key() const { return std::tie(ink, width, dash, gap); }
    bool is_visible() const { return width > 0 && opacity_of(ink) > 0; }
};

/// The kinds of line, in the order in which they are painted. The last two go over the boxes.
enum class pen : std::uint8_t { grid, edge, tree, added, dual, fold, leader, divider, contact };

struct pen_style {
    const char* name;
    stroke line;
};

inline constexpr std::array<pen_style, 9> pen_styles{{{"grid", {0xD6000000 | edge_colour, 1}},
                                                      {"edge", {edge_colour, 1.6}},
                                                      {"tree", {vertex_colour, 3}},
                                                      {"added", {edge_colour, 1.4, 4, 4}},
                                                      {"dual", {accent_colour, 1.6}},
                                                      {"fold", {accent_colour, 1.4, 2, 5}},
                                                      {"leader", {accent_colour, 1}},
                                                      {"divider", {vertex_colour, 1.2}},
                                                      {"contact", {tile_colour, 1.6}}}};

inline const stroke& stroke_of(pen kind) { return pen_styles[static_cast<std::size_t>(kind)].line; }

struct box_look {
    const shape* outline = &own_shape;
    stroke line{vertex_colour, 1.2};
    colour fill = vertex_fill;
    colour text = text_colour;
    double font_size = normal_font_size;
    bool is_rounded = false;
    bool is_hidden = false;
};

struct edge_look {
    pen kind = pen::edge;
    stroke line;
    box_look label;
    bool has_head = false;
    bool has_tail = false;
};

/// Reads the attributes of one item. A value that makes no sense is passed over, and noted.
class look_reader {
public:
    /// The name of the attribute, and what its value is not.
    using complaint = std::pair<std::string_view, const char*>;

    explicit look_reader(const description& item) : item_(item) {}

    const std::vector<complaint>& complaints() const { return complaints_; }

    /// `look` is what the vertex has without attributes.
    box_look vertex(box_look look) {
        if (item_.attributes.empty()) return look;
        if (const std::string name = lower_case(item_.value("shape")); !name.empty()) {
            if (const shape* const found = find_shape(name))
                look.outline = found;
            else
                complaints_.emplace_back("shape", "a shape that can be drawn");
            look.is_rounded = name == "mrecord";
        }
        const std::optional<colour> ink = read_stroke(look.line);
        const bool is_point = look.outline->kind == shape_kind::point;
        if (is_point) look.fill = look.line.ink;
        if (has_style("filled") && ink) look.fill = *ink;
        look.fill = colour_of("fillcolor").value_or(look.fill);
        look.is_rounded = look.is_rounded || has_style("rounded");
        read_text(look);
        return look;
    }

    edge_look edge(pen kind, bool is_directed) {
        edge_look look{kind, stroke_of(kind), tag_look(), item_.directed.value_or(is_directed)};
        if (item_.attributes.empty()) return look;
        read_stroke(look.line);
        read_text(look.label);
        if (look.label.is_hidden) look.line.width = 0;
        const std::string_view direction = item_.value("dir");
        if (is_one_of(direction, {"forward", "back", "both", "none"})) {
            look.has_head = is_one_of(direction, {"forward", "both"});
            look.has_tail = is_one_of(direction, {"back", "both"});
        }
        look.has_head = look.has_head && item_.value("arrowhead") != "none";
        look.has_tail = look.has_tail && item_.value("arrowtail") != "none";
        return look;
    }

    /// Of the label of the whole graph.
    box_look caption() {
        box_look look = tag_look();
        look.font_size = normal_font_size;
        read_text(look);
        return look;
    }

    /// `width` or `height` in pixels. A large number is not meant as inches, and is passed over.
    std::optional<double> length(std::string_view name) const {
        const std::optional<double> inches = item_.attributes.number(name);
        if (!inches || *inches <= 0 || *inches > 10) return std::nullopt;
        return *inches * pixels_per_inch;
    }

    bool has_style(std::string_view word) const {
        for (std::string_view rest = item_.value("style"); !rest.empty();) {
            const std::size_t end = std::min(rest.find_first_of(", "), rest.size());
            if (rest.substr(0, end) == word) return true;
            rest.remove_prefix(std::min(end + 1, rest.size()));
        }
        return false;
    }

    static box_look tag_look() { return {&text_shape, {}, tag_fill, text_colour, tag_font_size}; }

private:
    std::optional<colour> colour_of(std::string_view name) {
        if (item_.value(name).empty()) return std::nullopt;
        const std::optional<colour> found = parse_colour(item_.value(name));
        if (!found) complaints_.emplace_back(name, "a known colour");
        return found;
    }

    std::optional<double> size_of(std::string_view name, double least) {
        if (item_.value(name).empty()) return std::nullopt;
        const std::optional<double> found = item_.attributes.number(name);
        if (found && *found >= 0 && *found <= 1000) return std::max(*found, least);
        complaints_.emplace_back(name, "a number from 0 to 1000");
        return std::nullopt;
    }

    /// Returns the colour, if one is given.
    std::optional<colour> read_stroke(stroke& line) {
        const std::optional<colour> ink = colour_of("color");
        line.ink = ink.value_or(line.ink);
        line.width = size_of("penwidth", 0).value_or(has_style("bold") ? 3 : line.width);
        if (has_style("dashed")) std::tie(line.dash, line.gap) = std::pair(6, 4);
        if (has_style("dotted")) std::tie(line.dash, line.gap) = std::pair(1.5, 3.5);
        return ink;
    }

    void read_text(box_look& look) {
        look.text =
            colour_of("fontcolor").value_or(is_dark(look.fill) ? light_text_colour : look.text);
        look.font_size = size_of("fontsize", 1).value_or(look.font_size);
        look.is_hidden = has_style("invis") || has_style("invisible");
    }

    const description& item_;
    std::vector<complaint> complaints_;
};

inline edge_look look_of_edge(const drawn_graph& drawing, id e) {
    pen kind = drawing.is_in_tree(e) ? pen::tree : pen::edge;
    if (drawing.is_added(e)) kind = pen::added;
    if (drawing.kind == grid_kind::rectangles) kind = pen::contact;
    return look_reader(drawing.of_edge[e]).edge(kind, drawing.is_directed && kind != pen::added);
}

inline void turn_arrows_down(drawn_graph& drawing) {
    if (!drawing.has_layers() || (!drawing.is_directed && drawing.of_edge.empty())) return;
    std::ptrdiff_t surplus = 0;  // of the arrows that point up
    for (id e = 0; e < drawing.graph.edge_count(); ++e) {
        const edge_look look = look_of_edge(drawing, e);
        const int climb =
            drawing.y.compare(drawing.graph.edges[e].source, drawing.graph.edges[e].target);
        surplus += climb * (static_cast<int>(look.has_head) - static_cast<int>(look.has_tail));
    }
    if (surplus > 0 && drawing.x.is_reversible() && drawing.y.is_reversible()) drawing.turn_round();
}

/// One line for each value that was passed over, up to a few.
inline std::vector<std::string> look_warnings(const drawn_graph& drawing) {
    constexpr std::size_t most = 10;
    std::vector<std::string> values;
    std::vector<std::string> warnings;
    if (drawing.of_vertex.empty() && drawing.of_edge.empty()) return warnings;
    const auto report = [&](const look_reader& reader, const description& item, auto owner) {
        for (const auto& [name, kind] : reader.complaints()) {
            std::string value =
                "the " + std::string(name) + " \"" + shortened(item.value(name)) + '"';
            if (warnings.size() > most || std::count(values.begin(), values.end(), value) > 0)
                continue;
            warnings.push_back(warnings.size() == most ? "more values of attributes are ignored"
                                                       : value + " of " + owner() + " is not " +
                                                             kind + ", and is ignored");
            values.push_back(std::move(value));
        }
    };
    const auto name = [&](id v) { return shortened(drawing.names[v]); };
    for (id v = 0; v < drawing.graph.vertex_count; ++v) {
        look_reader reader(drawing.of_vertex[v]);
        reader.vertex({});
        report(reader, drawing.of_vertex[v], [&] { return "vertex " + name(v); });
    }
    for (id e = 0; e < drawing.graph.edge_count(); ++e) {
        look_reader reader(drawing.of_edge[e]);
        reader.edge(pen::edge, false);
        const edge_ends ends = drawing.graph.edges[e];
        report(reader, drawing.of_edge[e],
               [&] { return "the edge " + name(ends.source) + " - " + name(ends.target); });
    }
    return warnings;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LOOKS_HPP
