// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_PARSER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_PARSER_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/dot/elements.hpp>
#include <boost_outerplanar/detail/io/read/dot/tokens.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/merge_attributes.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::dot {

/// Reads one graph of DOT. Open braces are kept on a stack of its own, so it does not recurse.
class parser {
public:
    parser(graph_text& text, dot_tokens& tokens, graph_document& graph)
        : text_(text), tokens_(tokens), builder_(graph, text, here()), elements_(builder_) {}

    void run() {
        const std::size_t offset = here();
        document_info& info = builder_.info();
        info.strict = tokens_.accept("strict");
        info.directed = tokens_.accept("digraph");
        if (!info.directed && !tokens_.accept("graph"))
            tokens_.fail_expecting(R"("graph" or "digraph")");
        if (tokens_.peek().is_id()) info.name = tokens_.take().text;
        open(0);
        while (!open_.empty()) step();
        tokens_.accept(";");
        elements_.finish(offset);
        builder_.finish();
    }

private:
    /// What has defaults.
    enum subject : std::size_t { of_nodes, of_edges };

    /// What a named subgraph still has when it is opened again.
    struct subgraph {
        std::vector<std::size_t> members;  // with repeats
        std::array<settings, 2> own_defaults;
    };

    /// An end of an edge statement: a list of nodes, or a subgraph other than 0, the root.
    struct operand {
        std::vector<endpoint> nodes;
        std::size_t subgraph = 0;
    };

    /// A pair of braces that is still open.
    struct scope {
        std::size_t subgraph = 0;
        std::size_t old_members = 0;
        std::array<shared_defaults, 2> current;
        std::vector<operand> chain;  // of the statement under way
    };

    std::size_t here() const { return tokens_.peek().offset; }

    /// Reads up to the end of a statement, or just past a brace.
    void step() {
        const bool begins_statement = open_.back().chain.empty();
        if (begins_statement) {
            if (tokens_.accept(";")) return;
            if (tokens_.accept("}")) return close();
            if (tokens_.accept("node")) return set_defaults(of_nodes, attribute_statement());
            if (tokens_.accept("edge")) return set_defaults(of_edges, attribute_statement());
            if (tokens_.accept("graph")) return set_graph(attribute_statement());
        }
        if (tokens_.accept("subgraph") || tokens_.peek().is("{")) return open(subgraph_number());
        const dot_token name = tokens_.take_id(
            begins_statement ? R"(a statement or "}")" : "a node or subgraph to end the edge");
        if (begins_statement && tokens_.accept("=")) return set_graph({value_of(name.text)});
        operand list;
        list.nodes.push_back(node(name));
        while (tokens_.accept(",")) list.nodes.push_back(node(tokens_.take_id("a node")));
        add_operand(std::move(list));
    }

    /// A name means the same subgraph only under the same parent.
    std::size_t subgraph_number() {
        std::size_t number = subgraphs_.size();
        if (tokens_.peek().is_id()) {
            const std::string name = tokens_.take().text;
            if (begins_with(lower_case(name), "cluster")) builder_.info().has_clusters = true;
            number = named_.try_emplace({open_.back().subgraph, name}, number).first->second;
        }
        if (number < subgraphs_.size()) return number;
        charge_subgraphs(sizeof(subgraph), 1);
        subgraphs_.emplace_back();
        return number;
    }

    void charge_subgraphs(std::uint64_t bytes, std::uint64_t copies) {
        builder_.charge(here(), bytes, copies, "the subgraphs and their edges");
    }

    void open(std::size_t number) {
        text_.require_depth(here(), open_.size() + 1);
        if (!tokens_.accept("{")) tokens_.fail_expecting(R"("{")");
        scope opened{number, subgraphs_[number].members.size(), {}, {}};
        for (const subject kind : {of_nodes, of_edges}) {
            opened.current[kind] =
                open_.empty() ? std::make_shared<defaults>() : open_.back().current[kind];
            update(opened.current[kind], subgraphs_[number].own_defaults[kind]);
        }
        open_.push_back(std::move(opened));
    }

    void close() {
        const scope closed = std::move(open_.back());
        open_.pop_back();
        if (open_.empty()) return;
        const std::vector<std::size_t>& members = subgraphs_[closed.subgraph].members;
        for (std::size_t i = closed.old_members; i < members.size(); ++i) enrol(members[i]);
        add_operand({{}, closed.subgraph});
    }

    void enrol(std::size_t vertex) {
        if (open_.size() == 1) return;  // the root is never an operand
        charge_subgraphs(sizeof(std::uint64_t), 1);
        subgraphs_[open_.back().subgraph].members.push_back(vertex);
    }

    endpoint node(const dot_token& name) {
        endpoint end{elements_.node(name, open_.back().current[of_nodes]), {}};
        if (tokens_.accept(":")) end.port = tokens_.take_id("a port").text;
        if (tokens_.accept(":")) end.port += ':' + tokens_.take_id("a port").text;
        enrol(end.vertex);
        return end;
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
        settings given = attribute_lists();
        if (chain.size() > 1) {
            join(offset, chain, given);
        } else if (!given.empty()) {
            for (const endpoint& end : chain[0].nodes)
                elements_.set_node(offset, end.vertex,
                                   share(given, &end == &chain[0].nodes.back()));
        }
        chain.clear();
    }

    /// A copy, except for the last user.
    static settings share(settings& given, bool is_last) {
        if (is_last) return std::move(given);
        return given;
    }

    void list_members(operand& end) {
        if (end.subgraph == 0) return;
        std::vector<std::size_t> members = subgraphs_[end.subgraph].members;
        charge_subgraphs(sizeof(std::uint64_t), members.size());
        std::sort(members.begin(), members.end());
        members.erase(std::unique(members.begin(), members.end()), members.end());
        for (const std::size_t vertex : members) end.nodes.push_back({vertex, {}});
    }

    void join(std::size_t offset, std::vector<operand>& chain, settings& given) {
        constexpr std::uint64_t edge_size = 256;  // a few bytes can ask for millions of edges
        std::uint64_t left = 0;
        list_members(chain[0]);
        for (std::size_t i = 1; i < chain.size(); ++i) {
            list_members(chain[i]);
            const auto count = std::uint64_t{chain[i - 1].nodes.size()} * chain[i].nodes.size();
            text_.require_edges(offset, edge_count_ += count);
            if (count > 1) charge_subgraphs(edge_size, count);
            left += count;
        }
        for (std::size_t i = 1; i < chain.size(); ++i) {
            for (const endpoint& tail : chain[i - 1].nodes) {
                for (const endpoint& head : chain[i].nodes)
                    elements_.edge(offset, tail, head, share(given, --left == 0),
                                   open_.back().current[of_edges]);
            }
        }
    }

    /// Of the attributes of a subgraph, only `cluster` counts.
    void set_graph(settings given) {
        if (open_.size() == 1) return elements_.set_graph(here(), std::move(given));
        for (const attribute& item : given) {
            if (item.name == "cluster" && is_one_of(lower_case(item.value), {"true", "yes", "1"}))
                builder_.info().has_clusters = true;
        }
    }

    void set_defaults(subject kind, settings given) {
        const auto is_key = [](const attribute& item) { return item.name == "key"; };
        if (kind == of_edges)  // Graphviz has no default for it
            given.erase(std::remove_if(given.begin(), given.end(), is_key), given.end());
        update(open_.back().current[kind], given);
        if (open_.size() == 1) return;  // the root is never opened again
        settings& own = subgraphs_[open_.back().subgraph].own_defaults[kind];
        own.insert(own.end(), given.begin(), given.end());
    }

    void update(shared_defaults& current, settings given) {
        if (given.empty()) return;
        builder_.charge(here(), current->cost + document_builder::cost_of_all(given));
        attribute_list all = merged(current->attributes, given);
        const std::uint64_t cost = document_builder::cost_of_all(all);
        current = std::make_shared<defaults>(defaults{std::move(all), cost});
    }

    settings attribute_statement() {
        if (!tokens_.peek().is("[")) tokens_.fail_expecting(R"("[" after this keyword)");
        return attribute_lists();
    }

    settings attribute_lists() {
        listed_.clear();
        while (tokens_.accept("[")) {
            while (!tokens_.accept("]")) {
                std::string name = tokens_.take_id(R"(an attribute or "]")").text;
                if (!tokens_.accept("=")) tokens_.fail_expecting(R"("=" after the attribute)");
                listed_.push_back(value_of(std::move(name)));
                if (!tokens_.accept(",")) tokens_.accept(";");
            }
        }
        return {std::make_move_iterator(listed_.begin()), std::make_move_iterator(listed_.end())};
    }

    attribute value_of(std::string name) {
        dot_token value = tokens_.take_id("the value of the attribute");
        const bool is_number = is_json_number(value.text);
        return {std::move(name), std::move(value.text), is_number,
                value.kind == dot_kind::html ? attribute_type::html : attribute_type::unstated};
    }

    graph_text& text_;
    dot_tokens& tokens_;
    document_builder builder_;
    elements elements_;
    std::vector<subgraph> subgraphs_{1};
    std::map<std::pair<std::size_t, std::string>, std::size_t> named_;
    std::vector<scope> open_;
    settings listed_;  // kept for its capacity
    std::uint64_t edge_count_ = 0;
};

}  // namespace boost_outerplanar::detail::io::read::dot

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_PARSER_HPP
