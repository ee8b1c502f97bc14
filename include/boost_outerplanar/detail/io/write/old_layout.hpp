// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_OLD_LAYOUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_OLD_LAYOUT_HPP

// The attributes of a file that belong to an earlier layout, and not to the user's graph.

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/write/colours.hpp>
#include <boost_outerplanar/io/types/attribute.hpp>
#include <boost_outerplanar/io/types/options.hpp>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

class old_layout {
public:
    old_layout(input_format format, const attribute_list& of_graph) : format_(format) {
        if (const attribute* const style = of_graph.find("drawing_style")) style_ = style->value;
    }

    attribute_list of_graph(const attribute_list& all) const {
        return without(all, [&](const attribute& item) {
            return is_our_dot() &&
                   (item.name == "outputorder" || is_our_font(item) ||
                    (item.name == "_background" && begins_with(item.value, "c 7 -#")));
        });
    }

    /// Graphviz's own `width` and `height` stay, since it takes them for the least size.
    attribute_list of_vertex(const attribute_list& all) const {
        const bool has_position =
            format_ != input_format::dot && all.number("x") && all.number("y");
        return without(all, [&](const attribute& item) {
            if (is_one_of(item.name, {"x", "y"})) return has_position;
            if (is_one_of(item.name, {"width", "height"})) return !style_.empty();
            return is_our_dot() && is_our_vertex_look(item, all);
        });
    }

    attribute_list of_edge(const attribute_list& all) const {
        return without(all, [&](const attribute& item) {
            if (style_.empty()) return false;
            if (item.name == "route") return !is_our_dot();
            if (item.name == "tree") return style_ == "monotone";
            return is_our_dot() && is_our_edge_look(item, all);
        });
    }

private:
    bool is_our_dot() const { return format_ == input_format::dot && !style_.empty(); }

    template <typename IsOld>
    attribute_list without(const attribute_list& all, IsOld is_old) const {
        std::vector<attribute> kept;
        for (const attribute& item : all) {
            const bool is_graphviz_layout =
                format_ == input_format::dot &&
                is_one_of(item.name, {"pos", "bb", "lp", "xlp", "head_lp", "tail_lp", "rects",
                                      "vertices", "lwidth", "lheight", "xdotversion", "_draw_",
                                      "_ldraw_", "_hdraw_", "_tdraw_", "_hldraw_", "_tldraw_"});
            const bool is_ours = item.type == attribute_type::drawing ||
                                 (!style_.empty() && begins_with(item.name, "drawing_"));
            if (!is_graphviz_layout && !is_ours && !is_old(item)) kept.push_back(item);
        }
        return attribute_list(std::move(kept));
    }

    // What our DOT adds to give Graphviz our look is known by its values. To take one of the user's
    // for ours does little harm, since it is added again.

    static bool is_our_colour(const attribute* item) {
        const auto is_it = [&](colour ink) { return item->value == '#' + hex_digits(ink); };
        const auto ours = {text_colour,   light_text_colour, edge_colour,
                           vertex_colour, vertex_fill,       tile_colour};
        return item != nullptr && is_one_of(item->name, {"color", "fillcolor", "fontcolor"}) &&
               (std::any_of(ours.begin(), ours.end(), is_it) ||
                std::any_of(palette.begin(), palette.end(), is_it));
    }

    static bool is_our_font(const attribute& item) {
        return item.name == "fontname" && item.value == "Helvetica";
    }

    static bool has(const attribute_list& all, std::string_view name, std::string_view value) {
        return all.find(name) != nullptr && all.find(name)->value == value;
    }

    bool is_our_vertex_look(const attribute& item, const attribute_list& all) const {
        const bool is_dot = has(all, "shape", "point") && all.find("xlabel") != nullptr;
        const bool is_tile = style_ == "rectangles";
        const bool is_rounded = has(all, "style", "rounded,filled");
        if (item.name == "shape") return is_dot || (item.value == "box" && (is_rounded || is_tile));
        if (item.name == "xlabel") return is_dot;
        if (item.name == "style") {
            if (is_rounded) return is_dot || has(all, "shape", "box");
            return item.value == "filled" && is_our_colour(all.find("fillcolor"));
        }
        if (item.name == "fontsize") return is_tile || item.value == "13";
        return item.name == "fixedsize" || is_our_font(item) || is_our_colour(&item);
    }

    bool is_our_edge_look(const attribute& item, const attribute_list& all) const {
        if (item.name == "style") return style_ == "rectangles" && item.value == "invis";
        if (item.name == "penwidth")
            return item.value == "1.6" || (item.value == "3" && has(all, "tree", "true"));
        if (item.name == "fontsize") return item.value == "11";
        return is_our_font(item) || is_our_colour(&item);
    }

    input_format format_;
    std::string style_;  // empty unless we wrote the file, as DOT or GraphML
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_OLD_LAYOUT_HPP
