// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_ATTRIBUTES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_ATTRIBUTES_HPP

// The attributes of DOT other than places and sizes: all the user's, and of ours those that give
// our look where the user's are silent.

#include <boost_outerplanar/detail/io/write/attributes.hpp>
#include <boost_outerplanar/detail/io/write/dot_text.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/looks.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The attributes of one statement, with names and values spelled for DOT.
class dot_list {
public:
    using entry = std::pair<std::string, std::string>;

    /// Takes the user's attributes. One that has a name of the `taken` gets another.
    dot_list(const description& item, std::initializer_list<std::string_view> taken)
        : item_(&item) {
        for (const attribute& given : item.attributes) {
            const bool is_taken =
                is_one_of(given.name, taken) || begins_with(given.name, "drawing_");
            entries_.emplace_back(
                dot_word(is_taken ? displaced_name(item, given.name) : given.name),
                value_of(given));
        }
    }

    const std::vector<entry>& entries() const { return entries_; }

    void add(std::string_view name, std::string value) {
        entries_.emplace_back(name, std::move(value));
    }

    /// Adds the attribute unless the user has given it.
    void suggest(std::string_view name, std::string value) {
        if (item_->attributes.find(name) == nullptr) add(name, std::move(value));
    }

    void suggest_colour(std::string_view name, colour ink) {
        if (opacity_of(ink) == 1) suggest(name, "\"#" + hex_digits(ink) + '"');
    }

    void suggest_font(const box_look& look) {
        suggest("fontname", "Helvetica");
        suggest("fontsize", length_text(look.font_size));
        suggest_colour("fontcolor", look.text);
    }

    void erase(std::string_view name) {
        const auto has_name = [&](const entry& item) { return item.first == name; };
        entries_.erase(std::remove_if(entries_.begin(), entries_.end(), has_name), entries_.end());
    }

    /// Adds the attribute, and keeps the user's under another name.
    void overrule(std::string_view name, std::string value) {
        displace(name);
        add(name, std::move(value));
    }

    void displace(std::string_view name) {
        for (entry& item : entries_) {
            if (item.first == name) item.first = displaced_name(*item_, item.first);
        }
    }

private:
    std::string value_of(const attribute& given) const {
        const bool is_label = given.name == "label";
        if (given.type != attribute_type::html)
            return dot_word(is_label ? dot_label_of(*item_) : given.value);
        const attribute* const markup = is_label ? item_->as_written.find("label") : nullptr;
        return dot_html(markup != nullptr ? markup->value : given.value);
    }

    const description* item_;
    std::vector<entry> entries_;
};

/// Graphviz neither wraps nor turns a label, so in a tile it may have to be smaller than ours.
inline box_look dot_look(const box& item, const std::string& label) {
    box_look look = item.look;
    if (item.kind != box_kind::tile) return look;
    const spot size = measure(label);
    look.font_size = std::max(
        std::min({item.width / (size.x + 0.3), item.height / size.y, look.font_size}), 1.0);
    return look;
}

inline dot_list dot_list_of_vertex(const drawn_graph& drawing, const box& item) {
    const description& own = drawing.of_vertex[item.vertex];
    const look_reader reader(own);
    dot_list list(own, {"pos"});
    for (const char* const name : {"width", "height"}) {
        if (reader.length(name))
            list.erase(name);
        else
            list.displace(name);
    }
    const std::string& label = drawing.label(item.vertex);
    const std::string& name = drawing.names[item.vertex];
    const bool is_given = own.attributes.find("label") != nullptr;
    // Graphviz takes a name that begins with % for one of its own making, and shows another.
    if (is_given ? own.value("label") != label : dot_label(label) != name || begins_with(name, "%"))
        list.overrule("label", dot_word(dot_label(label)));

    const bool is_dot = item.kind == box_kind::dot;
    const shape_kind outline = item.look.outline->kind;
    if (is_dot && own.value("shape").empty()) list.suggest("xlabel", dot_word(dot_label(label)));
    list.suggest("shape", is_dot ? "point" : "box");
    list.suggest("style", outline == shape_kind::own ? "\"rounded,filled\"" : "filled");
    list.suggest("fixedsize", outline == shape_kind::record ? "true" : "shape");
    list.suggest_font(dot_look(item, label));
    list.suggest_colour("color", item.look.line.ink);
    if (item.look.fill != item.look.line.ink || own.value("color").empty())
        list.suggest_colour("fillcolor", item.look.fill);
    return list;
}

inline dot_list dot_list_of_edge(const drawn_graph& drawing, const line& route, id e) {
    const description& own = drawing.of_edge[e];
    const edge_look look = look_of_edge(drawing, e);
    dot_list list(own, {"pos", "lp"});
    if (!route.look.is_visible()) {
        list.suggest("style", "invis");
        return list;
    }
    if (look.kind == pen::added) list.suggest("style", "dashed");
    list.suggest_colour("color", look.line.ink);
    if (!look_reader(own).has_style("bold")) list.suggest("penwidth", length_text(look.line.width));
    if (look.kind == pen::added && drawing.is_directed) list.suggest("dir", "none");
    if (own.directed) list.suggest("dir", *own.directed ? "forward" : "none");
    if (!own.value("label").empty()) list.suggest_font(look.label);
    return list;
}

/// What can stand once in `node [...]` or `edge [...]`: the attributes that all `count` items have,
/// each with the value that most of them have, if there is such a value. Boyer and Moore's vote.
template <typename ListOf>
std::vector<dot_list::entry> dot_defaults(id count, ListOf list_of) {
    if (count == 0) return {};
    dot_list first = list_of(0);
    for (const char* const name : {"label", "xlabel", "key"}) first.erase(name);
    std::map<std::string, std::tuple<std::string, id, id>> ballots;  // value, lead, holders
    for (const auto& [name, value] : first.entries()) ballots[name];
    for (id i = 0; i < count; ++i) {
        const dot_list list = list_of(i);
        for (const auto& [name, value] : list.entries()) {
            const auto ballot = ballots.find(name);
            if (ballot == ballots.end()) continue;
            auto& [leader, lead, holders] = ballot->second;
            if (lead == 0) leader = value;
            lead = leader == value ? lead + 1 : lead - 1;
            ++holders;
        }
    }
    std::vector<dot_list::entry> defaults;
    for (const auto& [name, ballot] : ballots) {
        if (std::get<2>(ballot) == count) defaults.emplace_back(name, std::get<0>(ballot));
    }
    return defaults;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_ATTRIBUTES_HPP
