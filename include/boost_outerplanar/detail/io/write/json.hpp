// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_JSON_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_JSON_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <cstddef>
#include <ostream>
#include <string_view>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// Writes a drawing as one line of node-link JSON.
class json_writer {
public:
    json_writer(std::ostream& out, const drawn_graph& drawing) : out_(out), drawing_(drawing) {}

    void write_drawing() {
        out_ << R"({"format_version": 1, "style": )" << json_string(drawing_.style) << ", ";
        if (!drawing_.title.empty()) out_ << R"("name": )" << json_string(drawing_.title) << ", ";
        write_members();
        if (!drawing_.umbrellas.is_added.empty()) write_umbrellas();
        out_ << "}\n";
        out_.finish();
    }

    /// Only the facts, nodes and edges, as the Graph Drawing Contest wants them.
    void write_bare() {
        out_ << '{';
        write_members();
        out_ << "}\n";
        out_.finish();
    }

private:
    void write_members() {
        for (const fact& item : drawing_.facts)
            out_ << json_string(item.key) << ": " << item.value << ", ";
        const std::vector<vertex_field> fields = vertex_fields(drawing_.kind);
        out_ << R"("nodes": )";
        write_list(0, drawing_.graph.vertex_count, [&](id v) { write_node(v, fields); });
        out_ << R"(, "edges": )";
        write_edges(false);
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

    void write_name(id v) {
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
        if (!drawing_.weights.empty())
            out_ << R"(, "weight": )" << round_trip_digits(drawing_.weights[v]);
        for (const vertex_field& field : fields)
            out_ << ", \"" << field.key << "\": " << field.text(drawing_, v);
        out_ << '}';
    }

    void write_edges(bool added) {
        std::vector<id> chosen;
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            if (drawing_.is_added(e) == added) chosen.push_back(e);
        }
        write_list(0, chosen.size(), [&](std::size_t i) { write_edge(chosen[i]); });
    }

    void write_edge(id e) {
        out_ << R"({"source": )";
        write_name(drawing_.graph.edges[e].source);
        out_ << R"(, "target": )";
        write_name(drawing_.graph.edges[e].target);
        if (drawing_.has_route(e) && drawing_.kind == geometry::bars) {
            out_ << R"(, "column": )" << drawing_.x.text(drawing_.route_start[e]);
        } else if (drawing_.has_route(e)) {
            out_ << R"(, "bends": )";
            write_list(drawing_.route_start[e], drawing_.route_start[e + 1], [&](std::size_t i) {
                out_ << R"({"x": )" << drawing_.x.text(i) << R"(, "y": )" << drawing_.y.text(i)
                     << '}';
            });
        }
        if (!drawing_.is_tree_edge.empty())
            out_ << R"(, "tree": )" << (drawing_.is_in_tree(e) ? "true" : "false");
        out_ << '}';
    }

    void write_umbrellas() {
        const umbrella_view& view = drawing_.umbrellas;
        out_ << R"(, "added_edges": )";
        write_edges(true);
        out_ << R"(, "triangles": )";
        write_list(0, view.triangles.size(), [&](std::size_t t) {
            const umbrella_triangle& triangle = view.triangles[t];
            out_ << R"({"corners": )";
            write_list(0, triangle.corners.size(),
                       [&](std::size_t i) { write_name(triangle.corners[i]); });
            out_ << R"(, "umbrella": )" << triangle.umbrella << R"(, "depth": )" << triangle.depth
                 << '}';
        });
        out_ << R"(, "dual_tree": )";
        write_list(0, view.dual_edges.size(), [&](std::size_t i) {
            out_ << '[' << view.dual_edges[i].source << ", " << view.dual_edges[i].target << ']';
        });
    }

    text_buffer out_;
    const drawn_graph& drawing_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_JSON_HPP
