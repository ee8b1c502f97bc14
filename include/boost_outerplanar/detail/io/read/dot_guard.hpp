// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_GUARD_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_GUARD_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/dot_script.hpp>
#include <boost_outerplanar/detail/io/read/dot_tokens.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// Checks one graph of DOT, declares its vertices, and rewrites it as a script that Boost's reader
/// gets right. That reader names no lines, and it must not see subgraphs: it recurses on them,
/// loses the members that only edges mention, and copies all the members of the parent for each
/// one.
class dot_guard {
public:
    dot_guard(graph_text& text, dot_tokens& tokens, document_builder& builder, dot_script& script)
        : text_(text), tokens_(tokens), builder_(builder), script_(script) {}

    /// Returns whether the graph is strict.
    bool run() {
        const bool strict = tokens_.accept("strict");
        builder_.info().directed = tokens_.accept("digraph");
        if (!builder_.info().directed && !tokens_.accept("graph"))
            tokens_.fail_expecting(R"("graph" or "digraph")");
        if (tokens_.peek().is_id()) builder_.info().name = tokens_.take().text;
        open(0);
        while (!open_.empty()) step();
        return strict;
    }

private:
    using vertex_list = std::vector<std::size_t>;

    /// What a named subgraph still has when it is opened again.
    struct subgraph {
        vertex_list members;  // with repeats
        std::array<dot_settings, 2> defaults;
    };

    /// An end of an edge statement: a list of nodes, or a subgraph other than 0, the root.
    struct operand {
        vertex_list nodes;
        std::size_t subgraph = 0;
    };

    /// A pair of braces that is still open.
    struct scope {
        std::size_t subgraph = 0;
        std::size_t old_members = 0;
        std::array<dot_settings, 2> outer_defaults;
        std::vector<operand> chain;  // of the statement under way
    };

    std::size_t here() const { return tokens_.peek().offset; }

    /// Reads up to the end of a statement, or just past a brace.
    void step() {
        const bool begins_statement = open_.back().chain.empty();
        if (begins_statement) {
            if (tokens_.accept(";")) return;
            if (tokens_.accept("}")) return close();
            if (tokens_.accept("node")) return attribute_statement(dot_nodes);
            if (tokens_.accept("edge")) return attribute_statement(dot_edges);
            if (tokens_.accept("graph")) return attribute_statement(dot_graph);
        }
        if (tokens_.accept("subgraph") || tokens_.peek().is("{")) return open(subgraph_number());
        const dot_token name = tokens_.take_id(
            begins_statement ? R"(a statement or "}")" : "a node or subgraph to end the edge");
        if (begins_statement && tokens_.accept("="))
            return apply(dot_graph, {{script_.add_name(name.text), value()}});
        operand list{{node(name)}};
        while (tokens_.accept(",")) list.nodes.push_back(node(tokens_.take_id("a node")));
        add_operand(std::move(list));
    }

    /// A name means the same subgraph only under the same parent.
    std::size_t subgraph_number() {
        std::size_t number = subgraphs_.size();
        if (tokens_.peek().is_id())
            number = named_.try_emplace({open_.back().subgraph, tokens_.take().text}, number)
                         .first->second;
        if (number < subgraphs_.size()) return number;
        builder_.charge(here(), sizeof(subgraph));
        subgraphs_.emplace_back();
        return number;
    }

    void open(std::size_t number) {
        text_.require_depth(here(), open_.size() + 1);
        if (!tokens_.accept("{")) tokens_.fail_expecting(R"("{")");
        scope opened{number, subgraphs_[number].members.size(), {}, {}};
        for (const dot_subject subject : {dot_nodes, dot_edges}) {
            const dot_settings& own = subgraphs_[number].defaults[subject];
            builder_.charge(here(), script_.cost_of(own));
            opened.outer_defaults[subject] = script_.write_defaults(subject, own);
        }
        open_.push_back(std::move(opened));
    }

    void close() {
        const scope closed = std::move(open_.back());
        open_.pop_back();
        if (open_.empty()) return;
        for (const dot_subject subject : {dot_nodes, dot_edges})
            script_.write_defaults(subject, closed.outer_defaults[subject]);
        const vertex_list& members = subgraphs_[closed.subgraph].members;
        for (std::size_t i = closed.old_members; i < members.size(); ++i) enrol(members[i]);
        add_operand({{}, closed.subgraph});
    }

    void enrol(std::size_t vertex) {
        if (open_.size() == 1) return;  // the root is never an operand
        builder_.charge(here(), sizeof(std::uint64_t));
        subgraphs_[open_.back().subgraph].members.push_back(vertex);
    }

    std::size_t node(const dot_token& name) {
        const bool is_number = name.kind == dot_kind::word && is_plain_integer(name.text);
        const auto [vertex, is_new] = builder_.vertex(name.offset, name.text, is_number);
        if (is_new) {
            // It takes the defaults of this moment, which may be gone when its edge is written.
            builder_.charge(name.offset, script_.cost_of_defaults(dot_nodes));
            script_.write_node(vertex, {});
        }
        for (int part = 0; part < 2 && tokens_.accept(":"); ++part) tokens_.take_id("a port");
        enrol(vertex);
        return vertex;
    }

    /// Ends the statement, unless an edge sign follows.
    void add_operand(operand last) {
        std::vector<operand>& chain = open_.back().chain;
        chain.push_back(std::move(last));
        const bool directed = builder_.info().directed;
        if (tokens_.accept(directed ? "->" : "--")) return;
        if (tokens_.peek().is(directed ? "--" : "->"))
            text_.fail(here(), directed ? "the edges of a digraph are written ->, not --"
                                        : "the edges of a graph are written --, not ->");
        const std::size_t offset = tokens_.last_offset();
        const dot_settings settings = attribute_lists();
        if (chain.size() == 1 && !settings.empty()) {
            builder_.charge(offset, script_.cost_of(settings), chain[0].nodes.size());
            for (const std::size_t vertex : chain[0].nodes) script_.write_node(vertex, settings);
        }
        for (std::size_t i = 1; i < chain.size(); ++i)
            join(offset, vertices_of(chain[i - 1]), vertices_of(chain[i]), settings);
        chain.clear();
    }

    vertex_list vertices_of(const operand& end) {
        if (end.subgraph == 0) return end.nodes;
        vertex_list members = subgraphs_[end.subgraph].members;
        builder_.charge(here(), sizeof(std::uint64_t), members.size());
        std::sort(members.begin(), members.end());
        members.erase(std::unique(members.begin(), members.end()), members.end());
        return members;
    }

    void join(std::size_t offset, const vertex_list& sources, const vertex_list& targets,
              const dot_settings& settings) {
        const std::uint64_t count = std::uint64_t{sources.size()} * targets.size();
        edge_count_ += count;
        document_builder::require_within(text_, offset, edge_count_, text_.options().limits.edges,
                                         "edges");
        // Boost keeps a record of this size for each edge, and a few bytes can ask for millions.
        constexpr std::uint64_t record_size = 256;
        if (count > 1) builder_.charge(offset, record_size, count);
        builder_.charge(offset, script_.cost_of_defaults(dot_edges) + script_.cost_of(settings),
                        count);
        for (const std::size_t source : sources) {
            for (const std::size_t target : targets) script_.write_edge(source, target, settings);
        }
    }

    void attribute_statement(dot_subject subject) {
        if (!tokens_.peek().is("[")) tokens_.fail_expecting(R"("[" after this keyword)");
        apply(subject, attribute_lists());
    }

    void apply(dot_subject subject, const dot_settings& settings) {
        builder_.charge(here(), script_.cost_of(settings));
        if (subject == dot_graph) {
            if (open_.size() == 1) script_.write_graph_attributes(settings);
            return;
        }
        scope& current = open_.back();
        current.outer_defaults[subject].merge(script_.write_defaults(subject, settings));
        for (const auto& [key, setting] : settings)
            subgraphs_[current.subgraph].defaults[subject][key] = setting;
    }

    dot_settings attribute_lists() {
        dot_settings settings;
        while (tokens_.accept("[")) {
            while (!tokens_.accept("]")) {
                const std::size_t key =
                    script_.add_name(tokens_.take_id(R"(an attribute or "]")").text);
                if (!tokens_.accept("=")) tokens_.fail_expecting(R"("=" after the attribute)");
                settings[key] = value();
                if (!tokens_.accept(",")) tokens_.accept(";");
            }
        }
        return settings;
    }

    std::size_t value() { return script_.add_value(tokens_.take_id("the value of the attribute")); }

    graph_text& text_;
    dot_tokens& tokens_;
    document_builder& builder_;
    dot_script& script_;
    std::vector<subgraph> subgraphs_{1};
    std::map<std::pair<std::size_t, std::string>, std::size_t> named_;
    std::vector<scope> open_;
    std::uint64_t edge_count_ = 0;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_GUARD_HPP
