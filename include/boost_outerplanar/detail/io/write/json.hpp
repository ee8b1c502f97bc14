// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_JSON_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_JSON_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>
#include <boost_outerplanar/detail/page/outer_edges.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The JSON text of a list or an object on one line, and safe in HTML. Empty if it has a word that
/// only Python takes for a number.
inline std::string one_line_json(std::string_view text) {
    std::string result;
    bool is_in_string = false;
    bool is_escaped = false;
    bool is_standard = true;
    for_each_character(text, [&](char32_t code, std::string_view bytes) {
        if (!is_in_string && (code == 'N' || code == 'I')) is_standard = false;
        if (code == '"' && !is_escaped) is_in_string = !is_in_string;
        is_escaped = code == '\\' && !is_escaped;
        if (code == '<' || is_control(code))
            result += is_in_string ? json_string(bytes).substr(1, code == '\n' ? 2 : 6) : " ";
        else
            result += bytes;
    });
    return is_standard ? result : "";
}

inline std::string json_value_of(const attribute& item) {
    if (item.is_number && is_json_number(item.value)) return item.value;
    std::string text;
    if (item.type == attribute_type::json) text = one_line_json(item.value);
    if (item.type == attribute_type::boolean) {
        if (is_one_of(lower_case(item.value), {"true", "false"})) text = lower_case(item.value);
    }
    return text.empty() ? json_string(item.value) : text;
}

/// Writes a drawing as one line of node-link JSON.
class json_writer {
public:
    json_writer(std::ostream& out, const drawn_graph& drawing)
        : out_(out), drawing_(drawing), is_simple_(simple_edges(drawing.graph)) {}

    void write_drawing() {
        out_ << R"({"format_version": 1, "style": )" << json_string(drawing_.style) << ", ";
        if (!drawing_.title.empty()) out_ << R"("name": )" << json_string(drawing_.title) << ", ";
        if (drawing_.is_directed) out_ << R"("directed": true, )";
        if (drawing_.is_strict) out_ << R"("strict": true, )";
        write_members(drawing_.facts);
        write_other_edges();
        write_description("graph", drawing_.of_graph);
        if (drawing_.clockwise) write_embedding();
        if (drawing_.umbrellas && drawing_.graph.edge_count() > 0) write_umbrellas();
        out_ << "}\n";
        out_.finish();
    }

    /// Only the limits, the nodes and the simple graph, as the Graph Drawing Contest wants them.
    void write_bare(const std::vector<fact>& limits) {
        is_bare_ = true;
        out_ << '{';
        write_members(limits);
        out_ << "}\n";
        out_.finish();
    }

private:
    void write_members(const std::vector<fact>& facts) {
        for (const fact& item : facts) out_ << json_string(item.key) << ": " << item.value << ", ";
        const std::vector<vertex_field> fields = vertex_fields(drawing_.kind);
        out_ << R"("nodes": )";
        write_list(0, drawing_.graph.vertex_count, [&](id v) { write_node(v, fields); });
        out_ << R"(, "edges": )";
        write_edges([&](id e) { return is_simple_[e] && !drawing_.is_added(e); });
    }

    template <typename Index, typename WriteItem>
    void write_list(std::size_t first, Index last, WriteItem write_item) {
        out_ << '[';
        for (auto i = static_cast<Index>(first); i < last; ++i) {
            if (i > first) out_ << ", ";
            write_item(i);
        }
        out_ << ']';
    }

    void write_name(std::size_t v) {
        if (drawing_.name_is_number[v])
            out_ << drawing_.names[v];
        else
            out_ << json_string(drawing_.names[v]);
    }

    void write_node(id v, const std::vector<vertex_field>& fields) {
        out_ << R"({"id": )";
        write_name(v);
        if (drawing_.label(v) != drawing_.names[v])
            out_ << R"(, "label": )" << json_string(drawing_.label(v));
        if (drawing_.weights.size() > 0) out_ << R"(, "weight": )" << drawing_.weights.text(v);
        for (const vertex_field& field : fields)
            out_ << ", \"" << field.key << "\": " << field.text(drawing_, v);
        const description& item = drawing_.of_vertex[v];
        const bool has_only_its_label = item.attributes.size() == 1 && item.as_written.empty() &&
                                        drawing_.label(v) != drawing_.names[v] &&
                                        item.attributes.begin()->name == "label" &&
                                        item.attributes.begin()->value == drawing_.label(v) &&
                                        !item.attributes.begin()->is_number;
        if (!is_bare_ && !has_only_its_label) write_description("attributes", item);
        out_ << '}';
    }

    template <typename IsChosen>
    void write_edges(IsChosen is_chosen) {
        std::vector<id> chosen;
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            if (is_chosen(e)) chosen.push_back(e);
        }
        write_list(0, chosen.size(), [&](std::size_t i) { write_edge(chosen[i]); });
    }

    void write_edge(id e) {
        out_ << R"({"source": )";
        write_name(drawing_.graph.edges[e].source);
        out_ << R"(, "target": )";
        write_name(drawing_.graph.edges[e].target);
        if (drawing_.route_size(e) > 0 && drawing_.kind == grid_kind::bars) {
            out_ << R"(, "column": )" << drawing_.x.text(drawing_.route_start[e]);
        } else if (drawing_.route_size(e) > 0) {
            out_ << R"(, "bends": )";
            write_list(drawing_.route_start[e], drawing_.route_start[e + 1], [&](std::size_t i) {
                out_ << R"({"x": )" << drawing_.x.text(i) << R"(, "y": )" << drawing_.y.text(i)
                     << '}';
            });
        }
        if (!is_bare_) write_more_of_edge(e);
        out_ << '}';
    }

    void write_more_of_edge(id e) {
        const description& item = drawing_.of_edge[e];
        if (!drawing_.is_tree_edge.empty())
            out_ << R"(, "tree": )" << (drawing_.is_in_tree(e) ? "true" : "false");
        if (!is_simple_[e]) out_ << R"(, "index": )" << e;
        if (item.directed) out_ << R"(, "directed": )" << (*item.directed ? "true" : "false");
        if (const attribute* const given = item.as_written.find("id"))
            out_ << R"(, "edge_id": )" << json_string(given->value);
        write_description("attributes", item);
    }

    void write_other_edges() {
        if (std::find(is_simple_.begin(), is_simple_.end(), false) == is_simple_.end()) return;
        out_ << R"(, "other_edges": )";
        write_edges([&](id e) { return !is_simple_[e]; });
    }

    /// An object under `key`, of the attributes for which `value_of` is not empty; or nothing.
    template <typename ValueOf>
    void write_object(std::string_view key, const attribute_list& attributes, ValueOf value_of) {
        bool is_open = false;
        for (const attribute& item : attributes) {
            const std::string value = value_of(item);
            if (value.empty()) continue;
            out_ << ", ";
            if (!std::exchange(is_open, true)) out_ << '"' << key << "\": {";
            out_ << json_string(item.name) << ": " << value;
        }
        if (is_open) out_ << '}';
    }

    void write_description(std::string_view key, const description& owner) {
        write_object(key, owner.attributes, json_value_of);
        const auto spelling = [&](const attribute& item) {
            return item.name == "label" ? owner.as_written.find("label") : nullptr;
        };
        write_object("dot_text", owner.attributes, [&](const attribute& item) {
            const bool is_wanted = item.type != attribute_type::html && spelling(item) != nullptr;
            return is_wanted ? json_string(spelling(item)->value) : "";
        });
        write_object("dot_html", owner.attributes, [&](const attribute& item) {
            if (item.type != attribute_type::html) return std::string();
            return json_string(spelling(item) != nullptr ? spelling(item)->value : item.value);
        });
    }

    /// The list of the root of an outer face begins with the edge that names the face.
    void write_embedding() {
        const std::vector<page::outer_edge> outer = page::outer_edges(drawing_);
        std::vector<id> start(drawing_.graph.vertex_count);
        for (const auto [root, e] : outer) {
            const slice<id> around = (*drawing_.clockwise)[root];
            start[root] =
                static_cast<id>(std::find(around.begin(), around.end(), e) - around.begin());
        }
        const auto write_orders = [&](auto write_entry) {
            write_list(0, drawing_.graph.vertex_count, [&](id v) {
                const slice<id> around = (*drawing_.clockwise)[v];
                write_list(0, around.size(),
                           [&](id i) { write_entry(v, around[(start[v] + i) % around.size()]); });
            });
        };
        out_ << R"(, "embedding": {"clockwise": )";
        write_orders([&](id v, id e) { write_name(drawing_.graph.edges[e].opposite(v)); });
        const auto& listed = drawing_.clockwise->items();
        if (!std::all_of(listed.begin(), listed.end(), [&](id e) { return is_simple_[e]; })) {
            out_ << R"(, "clockwise_edges": )";
            write_orders([&](id /*v*/, id e) { out_ << e; });
        }
        const auto write_face = [&](std::size_t i) {
            const std::array<id, 2> ends{
                outer[i].root, drawing_.graph.edges[outer[i].edge].opposite(outer[i].root)};
            write_list(0, ends.size(), [&](std::size_t k) { write_name(ends[k]); });
        };
        if (!outer.empty()) {
            out_ << R"(, "outer_face": )";
            write_face(0);
        }
        if (outer.size() > 1) {
            out_ << R"(, "outer_faces": )";
            write_list(0, outer.size(), write_face);
        }
        out_ << '}';
    }

    void write_umbrellas() {
        const umbrella_steps& view = *drawing_.umbrellas;
        out_ << R"(, "added_edges": )";
        write_edges([&](id e) { return drawing_.is_added(e); });
        out_ << R"(, "triangles": )";
        write_list(0, view.triangles.size(), [&](std::size_t t) {
            const umbrella_steps::triangle& triangle = view.triangles[t];
            out_ << R"({"corners": )";
            write_list(0, triangle.corners.size(),
                       [&](std::size_t i) { write_name(triangle.corners[i]); });
            out_ << R"(, "umbrella": )" << triangle.umbrella << R"(, "depth": )" << triangle.depth
                 << '}';
        });
        out_ << R"(, "dual_tree": )";
        write_list(0, view.dual_edges.size(), [&](std::size_t i) {
            out_ << '[' << view.dual_edges[i].first << ", " << view.dual_edges[i].second << ']';
        });
    }

    text_buffer out_;
    const drawn_graph& drawing_;
    std::vector<bool> is_simple_;
    bool is_bare_ = false;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_JSON_HPP
