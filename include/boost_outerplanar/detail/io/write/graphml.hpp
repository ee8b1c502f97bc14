// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_GRAPHML_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_GRAPHML_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/write/attributes.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

inline std::string xml_string(std::string_view text) {
    std::string result;
    for_each_character(
        text, [&](char32_t code, std::string_view bytes) { result += spell_for_xml(code, bytes); });
    return result;
}

/// The narrowest of GraphML's types that holds a value of JSON other than a string.
inline std::string_view graphml_type_of(std::string_view value) {
    if (value == "true" || value == "false") return "boolean";
    if (!is_plain_integer(value)) return "double";
    return value.size() <= 18 ? "long" : "string";
}

inline std::string_view graphml_type_of(const attribute& item) {
    switch (item.type) {
        case attribute_type::boolean:
            return "boolean";
        case attribute_type::int32:
            return "int";
        case attribute_type::int64:
            return "long";
        case attribute_type::float32:
            return "float";
        case attribute_type::float64:
            return "double";
        case attribute_type::unstated:
            return item.is_number ? graphml_type_of(item.value) : "string";
        default:
            return "string";
    }
}

/// The keys of the graph, of the vertices or of the edges.
class graphml_keys {
public:
    /// A key that is declared with several types gets one that holds them all.
    void declare(const std::string& name, std::string_view type) {
        const auto [place, is_new] = places_.try_emplace(name, keys_.size());
        if (is_new) keys_.push_back({name, type, {}});
        std::string_view& known = keys_[place->second].type;
        if (known == type) return;
        const auto is_number = [](std::string_view t) {
            return !is_one_of(t, {"string", "boolean"});
        };
        known = is_number(known) && is_number(type) ? "double" : "string";
    }

    /// An id is the key's name, where that is a plain word and not among the `taken`.
    void write(text_buffer& out, std::string_view domain, std::set<std::string>& taken) {
        const auto is_part = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
        for (auto& [name, type, key_id] : keys_) {
            key_id = std::all_of(name.begin(), name.end(), is_part) ? name : "";
            if (key_id.empty() || !taken.insert(key_id).second)
                key_id = std::string(domain) + '.' + digits_of(places_[name]);
            out << "<key id=\"" << key_id << "\" for=\"" << domain << "\" attr.name=\""
                << xml_text{name} << "\" attr.type=\"" << type << "\"/>\n";
        }
    }

    const std::string& id_of(std::string_view name) const {
        return keys_[places_.find(name)->second].key_id;
    }

private:
    struct key {
        std::string name;
        std::string_view type;
        std::string key_id;
    };

    std::vector<key> keys_;
    std::map<std::string, std::size_t, std::less<>> places_;
};

/// Writes GraphML. `x` and `y` are the middle of a vertex on the page, with y growing upwards as in
/// DOT. An edge's `route` lists its points, from within its source to within its target.
class graphml_writer {
public:
    graphml_writer(std::ostream& out, const drawn_graph& drawing, const scene& marks)
        : out_(out),
          drawing_(drawing),
          marks_(marks),
          ids_(distinct_ids(drawing, xml_string)),
          vertex_extras_(vertex_attributes(drawing)),
          edge_extras_(edge_attributes(drawing)) {}

    void run() {
        out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
             << "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
        write_keys();
        out_ << "<graph";
        if (!drawing_.title.empty()) out_ << " id=\"" << xml_text{drawing_.title} << '"';
        out_ << " edgedefault=\"" << (drawing_.is_directed ? "directed" : "undirected") << "\">\n";
        write_data(graph_keys_, "drawing_style", xml_text{drawing_.style});
        for (const fact& item : drawing_.facts)
            write_data(graph_keys_, "drawing_" + item.key, item.value);
        for_each_of_graph(writer_for(graph_keys_));
        out_ << '\n';
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) write_vertex(v);
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) write_edge(e);
        out_ << "</graph>\n</graphml>\n";
        out_.finish();
    }

private:
    using visitor = std::function<void(const std::string&, const attribute&)>;

    /// Calls `visit(name, attribute)` for the user's attributes. One that has a name of the `taken`
    /// gets another.
    static void for_each_given(const description& item,
                               std::initializer_list<std::string_view> taken,
                               const visitor& visit) {
        for (const attribute& given : item.attributes) {
            const bool is_taken =
                is_one_of(given.name, taken) || begins_with(given.name, "drawing_");
            visit(is_taken ? displaced_name(item, given.name) : given.name, given);
        }
    }

    void for_each_of_graph(const visitor& visit) const {
        for_each_given(drawing_.of_graph, {}, visit);
    }

    /// Every vertex has a label.
    void for_each_of_vertex(id v, const visitor& visit) const {
        const description& item = drawing_.of_vertex[v];
        if (item.attributes.find("label") != nullptr && item.value("label") == drawing_.label(v))
            return for_each_given(item, {"x", "y", "width", "height"}, visit);
        visit("label", {"label", drawing_.label(v)});
        for_each_given(item, {"label", "x", "y", "width", "height"}, visit);
    }

    void for_each_of_edge(id e, const visitor& visit) const {
        for_each_given(drawing_.of_edge[e], {"route"}, visit);
    }

    visitor writer_for(const graphml_keys& keys) {
        return [this, &keys](const std::string& name, const attribute& given) {
            write_data(keys, name, xml_text{given.value});
        };
    }

    void write_keys() {
        const auto declarer_for = [](graphml_keys& keys) -> visitor {
            return [&keys](const std::string& name, const attribute& given) {
                keys.declare(name, graphml_type_of(given));
            };
        };
        graph_keys_.declare("drawing_style", "string");
        for (const fact& item : drawing_.facts)
            graph_keys_.declare("drawing_" + item.key, graphml_type_of(item.value));
        for_each_of_graph(declarer_for(graph_keys_));
        for (id v = 0; v < drawing_.graph.vertex_count; ++v)
            for_each_of_vertex(v, declarer_for(vertex_keys_));
        for (const char* name : {"x", "y", "width", "height"}) vertex_keys_.declare(name, "double");
        for (const item_attribute& extra : vertex_extras_)
            vertex_keys_.declare(extra.name, extra.type);
        for (id e = 0; e < drawing_.graph.edge_count(); ++e)
            for_each_of_edge(e, declarer_for(edge_keys_));
        if (drawing_.kind != grid_kind::rectangles) edge_keys_.declare("route", "string");
        for (const item_attribute& extra : edge_extras_) edge_keys_.declare(extra.name, extra.type);
        std::set<std::string> taken;
        vertex_keys_.write(out_, "node", taken);
        edge_keys_.write(out_, "edge", taken);
        graph_keys_.write(out_, "graph", taken);
    }

    template <typename Value>
    void write_data(const graphml_keys& keys, std::string_view name, const Value& value) {
        out_ << "<data key=\"" << keys.id_of(name) << "\">" << value << "</data>";
    }

    void write_extras(const graphml_keys& keys, const std::vector<item_attribute>& extras, id item,
                      const description& own) {
        for (const item_attribute& extra : extras) {
            const bool gives_way =
                !begins_with(extra.name, "drawing_") && own.attributes.find(extra.name) != nullptr;
            const std::string value = extra.value(item);
            if (!value.empty() && !gives_way) write_data(keys, extra.name, value);
        }
    }

    void write_vertex(id v) {
        const box& item = marks_.boxes[v];
        out_ << "<node id=\"" << ids_[v] << "\">";
        for_each_of_vertex(v, writer_for(vertex_keys_));
        write_data(vertex_keys_, "x", item.x);
        write_data(vertex_keys_, "y", marks_.height - item.y);
        write_data(vertex_keys_, "width", item.width);
        write_data(vertex_keys_, "height", item.height);
        write_extras(vertex_keys_, vertex_extras_, v, drawing_.of_vertex[v]);
        out_ << "</node>\n";
    }

    void write_edge(id e) {
        const description& own = drawing_.of_edge[e];
        out_ << "<edge ";
        if (const attribute* const given = own.as_written.find("id"))
            out_ << "id=\"" << xml_text{given->value} << "\" ";
        out_ << "source=\"" << ids_[drawing_.graph.edges[e].source] << "\" target=\""
             << ids_[drawing_.graph.edges[e].target] << '"';
        if (own.directed) out_ << " directed=\"" << (*own.directed ? "true" : "false") << '"';
        out_ << '>';
        for_each_of_edge(e, writer_for(edge_keys_));
        if (drawing_.kind != grid_kind::rectangles) {
            std::string route;
            for (const spot p : marks_.points_of(marks_.lines[e]))
                route += (route.empty() ? "" : " ") + length_text(p.x) + ',' +
                         length_text(marks_.height - p.y);
            write_data(edge_keys_, "route", route);
        }
        write_extras(edge_keys_, edge_extras_, e, own);
        out_ << "</edge>\n";
    }

    text_buffer out_;
    const drawn_graph& drawing_;
    const scene& marks_;
    std::vector<std::string> ids_;
    std::vector<item_attribute> vertex_extras_;
    std::vector<item_attribute> edge_extras_;
    graphml_keys graph_keys_;
    graphml_keys vertex_keys_;
    graphml_keys edge_keys_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_GRAPHML_HPP
