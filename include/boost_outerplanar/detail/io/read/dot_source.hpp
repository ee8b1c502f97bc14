// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SOURCE_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/dot_guard.hpp>
#include <boost_outerplanar/detail/io/read/dot_label.hpp>
#include <boost_outerplanar/detail/io/read/dot_script.hpp>
#include <boost_outerplanar/detail/io/read/dot_tokens.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <boost/graph/graphviz.hpp>

#include <cstddef>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// Receives a script from Boost's reader, and puts it into the document. The reader reports each
/// vertex and then each edge, with its attributes straight after it; those of the graph come last.
class dot_receiver : public boost::detail::graph::mutate_graph {
public:
    /// In a `strict` graph an edge is merged into an earlier one with the same ends. Boost would
    /// drop its attributes, drop loops, and tell a -- b from b -- a.
    dot_receiver(document_builder& builder, const dot_script& script, std::size_t offset,
                 bool strict)
        : builder_(builder), script_(script), offset_(offset), strict_(strict) {}

    bool is_directed() const override { return false; }

    void do_add_vertex(const std::string& node) override {
        const std::size_t vertex = dot_script::number_of(node);
        turn_to(builder_.graph()[vertex].attributes);
        ends_ = {vertex, vertex};
        subject_ = dot_nodes;
    }

    void do_add_edge(const boost::detail::graph::edge_t&, const std::string& source,
                     const std::string& target) override {
        ends_ = {dot_script::number_of(source), dot_script::number_of(target)};
        subject_ = dot_edges;
        if (!strict_) return turn_to(builder_.edge(offset_, ends_.first, ends_.second).attributes);
        index_pair key = ends_;
        if (!builder_.info().directed && key.first > key.second) std::swap(key.first, key.second);
        attribute_list*& known = strict_edges_[key];
        const bool is_repeat = known != nullptr;
        if (!is_repeat) known = &builder_.edge(offset_, ends_.first, ends_.second).attributes;
        turn_to(*known);
        is_repeat_ = is_repeat;
    }

    void set_node_property(const std::string& key, const std::string&,
                           const std::string& value) override {
        add(key, value);
    }

    void set_edge_property(const std::string& key, const boost::detail::graph::edge_t&,
                           const std::string& value) override {
        if (!is_repeat_ || !script_.is_default(dot_script::number_of(value))) add(key, value);
    }

    void set_graph_property(const std::string& key, const std::string& value) override {
        if (std::exchange(subject_, dot_graph) != dot_graph) turn_to(builder_.info().attributes);
        add(key, value);
    }

    void finish_building_graph() override { turn_to(builder_.info().attributes); }

private:
    using index_pair = std::pair<std::size_t, std::size_t>;

    void turn_to(attribute_list& next) {
        if (!pending_.empty()) {
            for (const attribute& old : *owner_)
                builder_.charge(offset_,
                                document_builder::cost_of(old.name.size(), old.value.size()));
            pending_.insert(pending_.begin(), owner_->begin(), owner_->end());
            *owner_ = attribute_list(std::exchange(pending_, {}));
        }
        owner_ = &next;
    }

    void add(const std::string& key, const std::string& symbol) {
        const std::size_t number = dot_script::number_of(symbol);
        if (number == dot_script::unset) return;
        const std::string& name = script_.name(dot_script::number_of(key));
        const dot_token& value = script_.value(number);
        if (name != "label") {
            pending_.push_back({name, value.text, is_json_number(value.text)});
        } else if (value.kind == dot_kind::html) {
            pending_.push_back({name, plain_html_label(value.text)});
        } else if (value.text != "\\N") {
            pending_.push_back({name, plain_dot_label(value.text, [&](char letter) {
                                    std::string text = expansion(letter);
                                    builder_.charge(value.offset, text.size());
                                    return text;
                                })});
        }
    }

    std::string expansion(char letter) {
        const graph_document& graph = builder_.graph();
        if (letter == 'G') return builder_.info().name;
        if (subject_ != (letter == 'N' ? dot_nodes : dot_edges)) return {letter};
        if (letter != 'E') return graph[letter == 'H' ? ends_.second : ends_.first].name;
        return expansion('T') + (builder_.info().directed ? "->" : "--") + expansion('H');
    }

    document_builder& builder_;
    const dot_script& script_;
    std::size_t offset_;  // of the graph, which an error names
    bool strict_;
    std::map<index_pair, attribute_list*> strict_edges_;

    // The vertex, edge or graph that is being reported.
    dot_subject subject_ = dot_nodes;
    index_pair ends_;
    bool is_repeat_ = false;
    attribute_list* owner_ = nullptr;
    std::vector<attribute> pending_;
};

/// Any number of graphs, one after the other. An error ends the file.
class dot_source : public graph_source {
public:
    explicit dot_source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::dot; }

    bool find_graph() override {
        if (!text_ && input_.skip_blank_lines()) {
            const std::string_view rest = input_.peek_rest();
            text_.emplace(input_, rest.size(), dot_charset(rest));
            tokens_.emplace(*text_);
        }
        return tokens_ && !failed_ && tokens_->peek().kind != dot_kind::end;
    }

    graph_document read_graph() override {
        failed_ = true;
        graph_document graph;
        const std::size_t offset = tokens_->peek().offset;
        document_builder builder(graph, *text_, offset);
        dot_script script;
        const bool strict = dot_guard(*text_, *tokens_, builder, script).run();
        tokens_->accept(";");

        dot_receiver receiver(builder, script, offset, strict);
        run_boost_reader(script.take_text(), receiver);
        receiver.finish_building_graph();
        builder.finish();
        failed_ = false;
        return graph;
    }

private:
    /// This is what `boost::read_graphviz` calls. It numbers edges with a static counter.
    static void run_boost_reader(const std::string& script, dot_receiver& receiver) {
        static std::mutex counter_mutex;
        const std::lock_guard lock(counter_mutex);
        boost::detail::graph::read_graphviz_new(script, &receiver);
    }

    text_input& input_;
    std::optional<graph_text> text_;
    std::optional<dot_tokens> tokens_;
    bool failed_ = false;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_SOURCE_HPP
