// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_GRAPHML_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_GRAPHML_HPP

#include <boost_outerplanar/detail/io/write/attributes.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace boost_outerplanar::detail::io::write {

inline std::string xml_string(std::string_view text) {
    std::string result;
    for_each_character(
        text, [&](char32_t code, std::string_view bytes) { result += spell_for_xml(code, bytes); });
    return result;
}

/// Writes GraphML. `x` and `y` are the middle of a vertex on the page, with y growing upwards as in
/// DOT. An edge's `route` lists its points, ends included.
class graphml_writer {
public:
    graphml_writer(std::ostream& out, const drawn_graph& drawing, const scene& page)
        : out_(out),
          drawing_(drawing),
          page_(page),
          ids_(distinct_ids(drawing, xml_string)),
          vertex_extras_(vertex_attributes(drawing)),
          edge_extras_(edge_attributes(drawing)) {}

    void run() {
        out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
             << "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
        write_keys();
        out_ << "<graph";
        if (!drawing_.title.empty()) out_ << " id=\"" << xml_text{drawing_.title} << '"';
        out_ << " edgedefault=\"undirected\">\n";
        write_data("drawing_style", drawing_.style);
        for (const fact& item : drawing_.facts) write_data("drawing_" + item.key, item.value);
        out_ << '\n';
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) write_vertex(v);
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) write_edge(e);
        out_ << "</graph>\n</graphml>\n";
        out_.finish();
    }

private:
    static const char* type_of_fact(const std::string& value) {
        if (value == "true" || value == "false") return "boolean";
        if (value.find_first_of(".e") != std::string::npos) return "double";
        return value.size() <= 18 ? "long" : "string";
    }

    void write_key(std::string_view owner, std::string_view name, std::string_view type) {
        out_ << "<key id=\"" << name << "\" for=\"" << owner << "\" attr.name=\"" << name
             << "\" attr.type=\"" << type << "\"/>\n";
    }

    void write_keys() {
        write_key("graph", "drawing_style", "string");
        for (const fact& item : drawing_.facts)
            write_key("graph", "drawing_" + item.key, type_of_fact(item.value));
        write_key("node", "label", "string");
        for (const char* name : {"x", "y", "width", "height"}) write_key("node", name, "double");
        for (const item_attribute& extra : vertex_extras_)
            write_key("node", extra.name, extra.type);
        if (drawing_.kind != geometry::rectangles) write_key("edge", "route", "string");
        for (const item_attribute& extra : edge_extras_) write_key("edge", extra.name, extra.type);
    }

    template <typename Value>
    void write_data(std::string_view key, const Value& value) {
        out_ << "<data key=\"" << key << "\">" << value << "</data>";
    }

    void write_extras(const std::vector<item_attribute>& extras, id item) {
        for (const item_attribute& extra : extras) {
            const std::string value = extra.value(item);
            if (!value.empty()) write_data(extra.name, value);
        }
    }

    void write_vertex(id v) {
        const box& item = page_.boxes[v];
        out_ << "<node id=\"" << ids_[v] << "\">";
        write_data("label", xml_text{drawing_.label(v)});
        write_data("x", item.centre.x);
        write_data("y", page_.height - item.centre.y);
        write_data("width", item.width);
        write_data("height", item.height);
        write_extras(vertex_extras_, v);
        out_ << "</node>\n";
    }

    void write_edge(id e) {
        out_ << "<edge source=\"" << ids_[drawing_.graph.edges[e].source] << "\" target=\""
             << ids_[drawing_.graph.edges[e].target] << "\">";
        if (drawing_.kind != geometry::rectangles) {
            const line& route = page_.lines[e];
            out_ << "<data key=\"route\">";
            for (std::size_t i = route.first; i < route.last; ++i)
                out_ << (i > route.first ? " " : "") << page_.spots[i].x << ','
                     << page_.height - page_.spots[i].y;
            out_ << "</data>";
        }
        write_extras(edge_extras_, e);
        out_ << "</edge>\n";
    }

    text_buffer out_;
    const drawn_graph& drawing_;
    const scene& page_;
    std::vector<std::string> ids_;
    std::vector<item_attribute> vertex_extras_;
    std::vector<item_attribute> edge_extras_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_GRAPHML_HPP
