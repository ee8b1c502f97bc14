// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GML_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GML_SOURCE_HPP

#include <boost_outerplanar/detail/io/entities.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/points.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/gml/lexer.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/merge_attributes.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::gml {

/// Reads one list `graph [...]`. It descends only into the few lists that it knows, and counts its
/// way past the others.
class parser {
public:
    parser(graph_text& text, lexer& tokens, graph_document& graph, std::size_t offset)
        : text_(text), tokens_(tokens), builder_(graph, text, offset) {}

    /// Gephi's y grows upwards, unlike that of yEd and the other writers.
    void run(std::string_view creator) {
        document_info& info = builder_.info();
        std::vector<attribute> own;
        is_upwards_ = contains(creator, "Gephi");
        for_each_pair(1, [&](const token& key, const token& value) {
            if (value.kind == token_kind::open) {
                if (key.text == "node") read_node(key.offset);
                if (key.text == "edge") read_edge(key.offset);
                return key.text == "node" || key.text == "edge";
            }
            if (key.text == "Creator") is_upwards_ = contains(value.text, "Gephi");
            if (key.text == "directed")
                info.directed = value.text == "1";
            else if (key.text != "multigraph")
                add(own, key, value);
            return true;
        });
        info.attributes = merged({}, own);
        if (const attribute* const name = info.attributes.find("name")) info.name = name->value;
        add_edges();
        builder_.finish();
    }

    /// Passes the rest of a list that lies `depth` deep.
    static void skip_list(graph_text& text, lexer& tokens, std::size_t depth) {
        for (const std::size_t own = depth; depth >= own;) {
            const token next = tokens.next();
            text.require_depth(next.offset, depth);
            if (next.kind == token_kind::open) ++depth;
            if (next.kind == token_kind::close) --depth;
            if (next.kind >= token_kind::end) fail_expecting(text, next, R"("]")");
        }
    }

    [[noreturn]] static void fail_expecting(graph_text& text, const token& found,
                                            const std::string& expected) {
        if (found.kind == token_kind::unclosed) text.fail(found.offset, "a string is not closed");
        text.fail_expecting(found.offset, expected);
    }

private:
    /// A node or an edge.
    struct item {
        std::vector<attribute> attributes;
        std::optional<document_point> position;
        std::vector<document_point> line;
    };

    /// An edge may come before its nodes.
    struct listed_edge {
        std::size_t offset = 0;
        std::string source;
        std::string target;
        document_edge content;
    };

    /// Calls `visit(key, value)` up to the end of a list that lies `depth` deep. Where the value
    /// opens a list, `visit` returns whether it has read it.
    template <typename Visit>
    void for_each_pair(std::size_t depth, Visit visit) {
        for (token key; (key = tokens_.next()).kind != token_kind::close;) {
            text_.require_depth(key.offset, depth);
            if (!key.is_key()) fail_expecting(text_, key, R"(a key or "]")");
            const token value = tokens_.next();
            if (!value.is_scalar() && value.kind != token_kind::open)
                fail_expecting(text_, value, "the value of " + excerpt(key.text));
            if (!visit(key, value) && value.kind == token_kind::open)
                skip_list(text_, tokens_, depth + 1);
        }
    }

    static std::string text_of(const token& value) {
        std::string text;
        for (std::string_view rest = value.text; !rest.empty();)
            rest.remove_prefix(append_html_character(text, rest));
        return text;
    }

    /// A number may be spelt +1, 2. or .5, which JSON forbids.
    void add(std::vector<attribute>& list, const token& key, const token& value) {
        attribute made{std::string(key.text), text_of(value)};
        const auto number =
            value.kind == token_kind::word ? parse_number(value.text) : std::nullopt;
        made.is_number = number.has_value();
        if (number && !is_json_number(made.value)) made.value = numeral_of(*number);
        builder_.charge(key.offset, document_builder::cost_of(made));
        list.push_back(std::move(made));
    }

    item read_item() {
        item result;
        std::vector<attribute> shown;
        for_each_pair(2, [&](const token& key, const token& value) {
            if (value.is_scalar()) {
                add(result.attributes, key, value);
            } else if (key.text == "graphics") {
                result.position = read_point(3, &result);
            } else if (key.text == "LabelGraphics") {
                for_each_pair(3, [&](const token& inner, const token& text) {
                    if (inner.text == "text" && text.is_scalar() && shown.empty())
                        add(shown, {token_kind::word, "label", inner.offset}, text);
                    return false;
                });
            } else {
                return false;
            }
            return true;
        });
        result.attributes.insert(result.attributes.begin(), shown.begin(), shown.end());
        return result;
    }

    /// The x and y of a list. That of the graphics of an `owner` may hold them in `center`, and has
    /// the points of an edge in `Line`.
    std::optional<document_point> read_point(std::size_t depth, item* owner = nullptr) {
        std::optional<double> x;
        std::optional<double> y;
        std::optional<document_point> centre;
        for_each_pair(depth, [&](const token& key, const token& value) {
            if (key.text == "x" || key.text == "y")
                (key.text == "x" ? x : y) = parse_number(value.text);
            if (owner == nullptr || value.is_scalar()) return false;
            if (key.text == "center") centre = read_point(depth + 1);
            if (key.text == "Line") read_line(depth + 1, owner->line);
            return key.text == "center" || key.text == "Line";
        });
        return x && y ? spelt({*x, is_upwards_ ? -*y : *y}) : centre;
    }

    void read_line(std::size_t depth, std::vector<document_point>& line) {
        for_each_pair(depth, [&](const token& key, const token& value) {
            if (key.text != "point" || value.is_scalar()) return false;
            auto found = read_point(depth + 1);
            if (!found) text_.fail(key.offset, R"(a point needs the numbers "x" and "y")");
            builder_.charge(key.offset, found->x.size() + found->y.size());
            line.push_back(std::move(*found));
            return true;
        });
    }

    /// Takes an id out of the attributes.
    attribute take_id(attribute_list& attributes, std::size_t offset, const char* thing,
                      const char* key) {
        const attribute* const found = attributes.find(key);
        if (found == nullptr) text_.fail(offset, std::string(thing) + " has no " + excerpt(key));
        attribute taken = *found;
        if (taken.is_number) taken.value = plain_if_whole(taken.value);
        attributes.erase(key);
        return taken;
    }

    void read_node(std::size_t offset) {
        item node = read_item();
        attribute_list attributes = merged({}, node.attributes);
        const attribute node_id = take_id(attributes, offset, "a node", "id");
        if (attributes.number("isGroup") == 1.0) builder_.info().has_clusters = true;
        const std::size_t v = builder_.declare_vertex(offset, node_id.value, node_id.is_number);
        builder_.graph()[v].attributes = std::move(attributes);
        builder_.graph()[v].position = std::move(node.position);
    }

    void read_edge(std::size_t offset) {
        item edge = read_item();
        attribute_list attributes = merged({}, edge.attributes);
        std::string source = take_id(attributes, offset, "an edge", "source").value;
        std::string target = take_id(attributes, offset, "an edge", "target").value;
        text_.require_edges(offset, edges_.size() + 1);
        edges_.push_back({offset,
                          std::move(source),
                          std::move(target),
                          {std::move(attributes), std::move(edge.line)}});
    }

    /// A Line may include the centres of the two nodes.
    void add_edges() {
        const graph_document& g = builder_.graph();
        for (; !edges_.empty(); edges_.pop_front()) {
            listed_edge& edge = edges_.front();
            const std::size_t tail = builder_.declared_vertex(edge.offset, edge.source);
            const std::size_t head = builder_.declared_vertex(edge.offset, edge.target);
            std::vector<document_point>& bends = edge.content.bends;
            if (!bends.empty() && bends.back() == g[head].position) bends.pop_back();
            if (!bends.empty() && bends.front() == g[tail].position) bends.erase(bends.begin());
            builder_.edge(edge.offset, tail, head) = std::move(edge.content);
        }
    }

    graph_text& text_;
    lexer& tokens_;
    document_builder builder_;
    std::deque<listed_edge> edges_;
    bool is_upwards_ = false;
};

/// The lists named `graph` at the top level. An error ends the file.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::gml; }

    bool find_graph() override {
        if (!text_ && input_.find_text()) {
            text_.emplace(input_, input_.peek_rest().size());
            tokens_ = lexer(text_->view());
        }
        if (!text_ || std::exchange(failed_, true)) return false;
        for (token key; (key = tokens_.next()).kind != token_kind::end;) {
            if (!key.is_key()) parser::fail_expecting(*text_, key, R"("graph [")");
            const token value = tokens_.next();
            offset_ = key.offset;
            if (value.kind == token_kind::open && key.text == "graph") return true;
            if (value.kind == token_kind::open)
                parser::skip_list(*text_, tokens_, 1);
            else if (!value.is_scalar())
                parser::fail_expecting(*text_, value, "the value of " + excerpt(key.text));
            else if (key.text == "Creator")
                creator_ = value.text;
        }
        return false;
    }

    graph_document read_graph() override {
        graph_document graph;
        parser(*text_, tokens_, graph, offset_).run(creator_);
        failed_ = false;
        return graph;
    }

private:
    text_input& input_;
    std::optional<graph_text> text_;
    lexer tokens_{{}};
    std::string_view creator_;
    std::size_t offset_ = 0;  // of the graph that was found
    bool failed_ = false;     // also while a graph is under way
};

}  // namespace boost_outerplanar::detail::io::read::gml

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GML_SOURCE_HPP
