// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_HPP

#include <boost_outerplanar/detail/io/write/arrows.hpp>
#include <boost_outerplanar/detail/io/write/attributes.hpp>
#include <boost_outerplanar/detail/io/write/dot_attributes.hpp>
#include <boost_outerplanar/detail/io/write/dot_text.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// Writes DOT with all positions, for `neato -n2`. A pixel becomes a point, and y grows upwards.
class dot_writer {
public:
    dot_writer(std::ostream& out, const drawn_graph& drawing, const scene& marks)
        : out_(out), drawing_(drawing), marks_(marks), ids_(distinct_ids(drawing, dot_string)) {}

    void run() {
        out_ << "// Render with: neato -n2 -Tsvg\n"
             << (drawing_.is_strict ? "strict " : "")
             << (drawing_.is_directed ? "digraph " : "graph ")
             << (drawing_.title.empty() ? "" : dot_string(drawing_.title) + ' ') << "{\n";
        write_statement("graph", graph_list().entries());

        const auto vertex_list = [&](id v) {
            return dot_list_of_vertex(drawing_, marks_.boxes[v]);
        };
        const auto edge_list = [&](id e) { return dot_list_of_edge(drawing_, marks_.lines[e], e); };
        const entries vertex_defaults = dot_defaults(drawing_.graph.vertex_count, vertex_list);
        const entries edge_defaults = dot_defaults(drawing_.graph.edge_count(), edge_list);
        write_statement("node", vertex_defaults);
        write_statement("edge", edge_defaults);

        const auto vertex_extras = vertex_attributes(drawing_);
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) {
            write_vertex(v);
            write_rest(vertex_list(v), vertex_defaults, vertex_extras, v);
        }
        const auto edge_extras = edge_attributes(drawing_);
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            write_edge(e);
            dot_list list = edge_list(e);
            if (repeats_key(e)) list.displace("key");
            write_rest(std::move(list), edge_defaults, edge_extras, e);
        }
        out_ << "}\n";
        out_.finish();
    }

private:
    using entries = std::vector<dot_list::entry>;

    std::string text_of(spot p, char separator = ',') const {
        return length_text(p.x) + separator + length_text(marks_.height - p.y);
    }

    dot_list graph_list() const {
        const description& own = drawing_.of_graph;
        dot_list list(own, {});
        // These two would make Graphviz misread the file, or lay it out anew.
        if (!is_one_of(lower_case(own.value("charset")), {"", "utf-8", "utf8"}))
            list.overrule("charset", "\"UTF-8\"");
        if (!is_one_of(own.value("layout"), {"", "neato", "nop2"}))
            list.overrule("layout", "neato");
        list.overrule("bb", "\"0,0," + text_of({marks_.width, 0}) + '"');
        if (!trimmed(own.value("label")).empty()) {
            list.overrule("lp", '"' + text_of(centre_of(marks_.boxes.back())) + '"');
            list.suggest("fontname", "Helvetica");
        }
        if (const std::string bars = background(); !bars.empty())
            list.suggest("_background", dot_string(bars));
        list.suggest("outputorder",
                     drawing_.kind == grid_kind::rectangles ? "nodesfirst" : "edgesfirst");
        list.add("drawing_style", dot_word(drawing_.style));
        for (const fact& item : drawing_.facts)
            list.add(dot_word("drawing_" + item.key), dot_string(item.value));
        return list;
    }

    /// The size that Graphviz is to give a vertex. It can stretch only a box. Any other shape stays
    /// as it is, in the middle of its bar or tile.
    page_size node_size(const box& item) const {
        if (item.kind != box_kind::bar && item.kind != box_kind::tile)
            return {item.width, item.height};
        box own = item;
        own.look = look_reader(drawing_.of_vertex[item.vertex]).vertex({});
        if (!own.is_round() && !own.is_polygon() && !own.look.outline->is_regular)
            return {item.width, item.height};
        if (item.kind == box_kind::bar) return {item.core_width, item.height};
        const double side = 0.7 * std::min(item.width, item.height);
        return {side, side};
    }

    /// The bars and tiles round such shapes, in the language of xdot.
    std::string background() const {
        std::string text;
        for (const box& item : marks_.boxes) {
            if (item.width - node_size(item).width < 0.5 || item.look.is_hidden) continue;
            const std::vector<spot> corners = item.corners();
            text += "c 7 -#" + hex_digits(item.look.line.ink) + " C 7 -#" +
                    hex_digits(item.look.fill) + " P " + digits_of(corners.size()) + ' ';
            for (const spot corner : corners) text += text_of(corner, ' ') + ' ';
        }
        return text;
    }

    void write_statement(std::string_view keyword, const entries& list) {
        if (list.empty()) return;
        out_ << "  " << keyword;
        for (const dot_list::entry& item : list)
            out_ << (&item == list.data() ? " [" : ", ") << item.first << '=' << item.second;
        out_ << "];\n";
    }

    /// In inches, and without the second outline, which Graphviz adds.
    void write_size(const box& item, std::string_view name, double length) {
        if (item.look.outline->is_doubled) length -= 2 * double_outline_gap;
        const description& own = drawing_.of_vertex[item.vertex];
        const bool is_as_given =
            std::abs(look_reader(own).length(name).value_or(-1) - length) < 1e-6;
        out_ << ", " << name << '='
             << (is_as_given ? dot_word(own.value(name))
                             : length_text(std::max(length / pixels_per_inch, 0.01), 4));
    }

    void write_vertex(id v) {
        const box& item = marks_.boxes[v];
        out_ << "  " << ids_[v] << " [pos=\"" << text_of(centre_of(item)) << '"';
        const page_size size = node_size(item);
        write_size(item, "width", size.width);
        write_size(item, "height", size.height);
    }

    /// Each segment is a Bézier curve whose control points are its ends.
    void write_edge(id e) {
        out_ << "  " << ids_[drawing_.graph.edges[e].source]
             << (drawing_.is_directed ? " -> " : " -- ") << ids_[drawing_.graph.edges[e].target];
        const auto [shaft, tail, head] = arrow_of(drawing_, marks_, e, look_of_edge(drawing_, e));
        std::string route;
        if (tail) route += "s," + text_of(*tail) + ' ';
        if (head) route += "e," + text_of(*head) + ' ';
        for (std::size_t i = 0; i < shaft.size(); ++i) {
            const std::string corner = text_of(shaft[i]) + ' ';
            route.append(corner).append(corner);
            if (i > 0 && i + 1 < shaft.size()) route += corner;
        }
        route.pop_back();
        out_ << " [pos=" << dot_string(route);
        if (!marks_.label_of_edge.empty() && marks_.label_of_edge[e] != none)
            out_ << ", lp=\"" << text_of(centre_of(marks_.boxes[marks_.label_of_edge[e]])) << '"';
    }

    /// Graphviz takes edges with the same ends and the same key for one.
    bool repeats_key(id e) {
        const attribute* const key = drawing_.of_edge[e].attributes.find("key");
        if (key == nullptr) return false;
        auto [u, v] = drawing_.graph.edges[e];
        if (!drawing_.is_directed && v < u) std::swap(u, v);
        return !keys_.emplace(u, v, key->value).second;
    }

    /// Ends the statement too.
    void write_rest(dot_list list, const entries& defaults,
                    const std::vector<item_attribute>& extras, id item) {
        for (const item_attribute& extra : extras) {
            const std::string value = extra.value(item);
            if (value.empty()) continue;
            if (begins_with(extra.name, "drawing_"))
                list.add(extra.name, dot_word(value));
            else
                list.suggest(extra.name, dot_word(value));
        }
        for (const dot_list::entry& own : list.entries()) {
            if (!std::binary_search(defaults.begin(), defaults.end(), own))
                out_ << ", " << own.first << '=' << own.second;
        }
        out_ << "];\n";
    }

    text_buffer out_;
    const drawn_graph& drawing_;
    const scene& marks_;
    std::vector<std::string> ids_;
    std::set<std::tuple<id, id, std::string_view>> keys_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_HPP
