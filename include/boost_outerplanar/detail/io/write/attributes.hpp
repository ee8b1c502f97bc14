// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ATTRIBUTES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ATTRIBUTES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <cstddef>
#include <functional>
#include <string>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// What DOT and GraphML tell of each vertex or edge beyond its place on the page. Names that mean
/// something else to Graphviz or Gephi begin with "drawing_". The others give way to the user's.
struct item_attribute {
    std::string name;
    const char* type;                      ///< as GraphML calls it
    std::function<std::string(id)> value;  ///< empty where there is none; needs no escaping
};

inline const char* type_of(const axis& values) {
    if (values.has_long_integers()) return "string";
    return values.is_integral() ? "long" : "double";
}

inline std::vector<item_attribute> vertex_attributes(const drawn_graph& drawing) {
    std::vector<item_attribute> result;
    for (const vertex_field& field : vertex_fields(drawing.kind)) {
        result.push_back({std::string("drawing_").append(field.key), type_of(drawing.*field.values),
                          [field, &drawing](id v) { return field.text(drawing, v); }});
    }
    if (drawing.weights.size() > 0)
        result.push_back({"weight", "double", [&](id v) { return drawing.weights.text(v); }});
    return result;
}

inline std::vector<item_attribute> edge_attributes(const drawn_graph& drawing) {
    const auto route = [&](id e) {
        std::string text;
        for (std::size_t i = drawing.route_start[e]; i < drawing.route_start[e + 1]; ++i) {
            text.append(text.empty() ? "" : " ").append(drawing.x.text(i));
            if (drawing.kind != grid_kind::bars) text.append(",").append(drawing.y.text(i));
        }
        return text;
    };
    std::vector<item_attribute> result;
    if (drawing.kind == grid_kind::bars)
        result.push_back({"drawing_column", type_of(drawing.x), route});
    else if (drawing.kind != grid_kind::rectangles)
        result.push_back({"drawing_bends", "string", route});
    if (!drawing.is_tree_edge.empty())
        result.push_back(
            {"tree", "boolean", [&](id e) { return drawing.is_in_tree(e) ? "true" : "false"; }});
    if (drawing.umbrellas)
        result.push_back(
            {"added", "boolean", [&](id e) { return drawing.is_added(e) ? "true" : "false"; }});
    return result;
}

/// A name for the user's attribute `name`, which must make room for one of ours.
inline std::string displaced_name(const description& item, std::string name) {
    do {
        name.insert(0, "original_");
    } while (item.attributes.find(name) != nullptr);
    return name;
}

/// The name of each vertex as `spell` gives it. A format that cannot spell a name exactly may
/// spell two alike, and then the later one gets a number.
template <typename Spell>
std::vector<std::string> distinct_ids(const drawn_graph& drawing, Spell spell) {
    std::vector<std::string> ids;
    ids.reserve(drawing.names.size());
    std::unordered_set<std::string> doubtful;
    for (const std::string& name : drawing.names) {
        std::string spelling = spell(name);
        const auto may_clash = [&] {
            return spelling.find('\\') != std::string::npos ||
                   spelling.find(replacement_character) != std::string::npos;
        };
        for (std::size_t number = ids.size(); may_clash() && !doubtful.insert(spelling).second;
             ++number)
            spelling = spell(name + '_' + digits_of(number));
        ids.push_back(std::move(spelling));
    }
    return ids;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ATTRIBUTES_HPP
