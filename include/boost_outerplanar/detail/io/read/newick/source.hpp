// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_NEWICK_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_NEWICK_SOURCE_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/foreign_formats.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>

namespace boost_outerplanar::detail::io::read::newick {

/// The offset after the white space and the comments in square brackets, which may nest. It is
/// that of a comment that is not closed.
inline std::size_t skip_comments(std::string_view text, std::size_t at) {
    std::size_t opened = at;
    std::size_t depth = 0;
    while (at < text.size()) {
        const std::size_t blank = blank_size(text.substr(at));
        if (blank == 0 && depth == 0 && text[at] != '[') break;
        if (text[at] == '[' && depth++ == 0) opened = at;
        if (text[at] == ']') --depth;
        at += std::max<std::size_t>(blank, 1);
    }
    return depth == 0 ? at : opened;
}

/// Whether `text` begins with a parenthesis, perhaps after comments, and is no list of pairs: it
/// has a line that ends in a semicolon, or it is a single line with a comma.
inline bool begins_as_newick(std::string_view text) {
    text = trimmed(text.substr(skip_comments(text, 0)));
    if (!begins_with(text, "(")) return false;
    if (!contains(text, "\n") && contains(text, ",") &&
        contains(text.substr(0, text.find(')')).substr(1), "("))
        return true;
    while (!text.empty()) {
        if (ends_with(take_line(text), ";")) return true;
    }
    return false;
}

/// Reads one tree. Vertices and edges come in preorder, so the edges of a vertex are that to its
/// parent and then those to its children. It climbs by parents, and does not recurse.
class parser {
public:
    /// It moves `at` on as it reads.
    parser(graph_text& text, std::size_t& at, graph_document& graph)
        : owner_(text), text_(text.view()), at_(at), builder_(graph, text, at) {}

    void parse() {
        if (const foreign_format* const format =
                at_ == 0 ? foreign_format_of_start(text_) : nullptr)
            owner_.fail(std::exchange(at_, text_.size()), format->refusal());
        std::size_t current = add_node(0);
        for (bool is_new = true;;) {
            while (is_new && accept('(')) current = add_node(current);
            read_label(nodes_[current]);
            if (current == 0) break;
            is_new = accept(',');
            if (!is_new && !accept(')')) owner_.fail_expecting(at_, R"x("," or ")")x");
            current = is_new ? add_node(nodes_[current].parent) : nodes_[current].parent;
        }
        if (peek() != '\0' && !accept(';')) owner_.fail_expecting(at_, R"(";")");
    }

    /// A vertex is named by its label, if no earlier one has that, and else n0, n1 and so on by its
    /// place.
    void build() {
        refuse_networks();
        const bool has_numbered_leaves = std::all_of(
            nodes_.begin(), nodes_.end(),
            [](const node& own) { return !own.is_leaf || is_plain_integer(own.label); });
        std::unordered_set<std::string_view> labels;
        for (const node& own : nodes_) labels.insert(own.label);
        for (std::size_t v = 0; v < nodes_.size(); ++v) {
            const node& own = nodes_[v];
            const bool has_support = is_support(own, has_numbered_leaves);
            std::string shown = has_support ? "" : own.label;
            std::string name = shown;
            if (name.empty() || builder_.find_vertex(name)) {
                for (name = 'n' + std::to_string(v); labels.count(name) != 0;) name += '_';
            }
            builder_.declare_vertex(own.offset, name, !own.is_quoted && is_plain_integer(name));
            if (!own.is_quoted) std::replace(shown.begin(), shown.end(), '_', ' ');
            attribute_list& attributes = builder_.graph()[v].attributes;
            if (shown != name) attributes.set({"label", std::move(shown)});
            if (has_support) attributes.set({"support", own.label, is_json_number(own.label)});
            attribute_list& branch =
                v == 0 ? attributes : builder_.edge(own.offset, own.parent, v).attributes;
            if (!own.length.empty())
                branch.set({"length", std::string(own.length), is_json_number(own.length)});
        }
        builder_.finish();
    }

private:
    struct node {
        std::size_t offset = 0;
        std::size_t parent = 0;
        bool is_leaf = true;
        bool is_quoted = false;
        std::string label;
        std::string_view length;
    };

    char peek() {
        at_ = skip_comments(text_, at_);
        if (at_ == text_.size()) return '\0';
        if (text_[at_] == '[')
            owner_.fail(std::exchange(at_, text_.size()), "a comment is not closed");
        return text_[at_];
    }

    bool accept(char sign) {
        if (peek() != sign) return false;
        ++at_;
        return true;
    }

    std::size_t add_node(std::size_t parent) {
        owner_.require_vertices(at_, nodes_.size() + 1);
        if (!nodes_.empty()) nodes_[parent].is_leaf = false;
        nodes_.push_back({at_, parent, true, false, {}, {}});
        return nodes_.size() - 1;
    }

    /// Some writers leave spaces in a label without quotes.
    std::string_view take_plain() {
        peek();
        const std::size_t start = at_;
        at_ = std::min(text_.find_first_of("()[]:;,\n", at_), text_.size());
        return trimmed(text_.substr(start, at_ - start));
    }

    void read_label(node& own) {
        const char quote = peek();
        own.is_quoted = quote == '\'' || quote == '"';
        if (!own.is_quoted) own.label = take_plain();
        for (bool goes_on = own.is_quoted; goes_on;) {
            const std::size_t end = text_.find(quote, at_ + 1);
            if (end == not_found) owner_.fail(at_, "a quoted label is not closed");
            goes_on = end + 1 < text_.size() && text_[end + 1] == quote;  // it is doubled
            own.label += text_.substr(at_ + 1, end - at_ - (goes_on ? 0 : 1));
            at_ = end + 1;
        }
        if (!accept(':')) return;
        const std::size_t start = at_;
        own.length = take_plain();
        if (!own.length.empty() && !is_numeral(own.length) &&
            !is_one_of(lower_case(own.length), {"nan", "na", "inf"}))
            owner_.fail_expecting(start, "the length of a branch");
    }

    /// An inner label such as 0.95 or 87.5/100 is the support of its clade, unless all the leaves
    /// are numbered too and it is a whole number.
    static bool is_support(const node& own, bool has_numbered_leaves) {
        return !own.is_leaf && (is_numeral(own.label) || consists_of(own.label, "0123456789./")) &&
               !(has_numbered_leaves && is_plain_integer(own.label));
    }

    /// In extended Newick, the labels that end in one tag such as #H1 are one vertex.
    void refuse_networks() const {
        std::set<std::string_view> tags;
        for (const node& own : nodes_) {
            const std::string_view label = own.label;
            const std::size_t mark = label.rfind('#');
            if (mark == not_found || own.is_quoted) continue;
            const std::string_view tag = label.substr(mark);
            const std::string_view kind = tag.substr(0, tag.find_first_of("0123456789"));
            if (is_one_of(kind, {"#H", "#R", "#LGT"}) && !tags.insert(tag).second)
                owner_.fail(own.offset,
                            "this is a network in extended Newick, which is not read; save it as "
                            "an edge list");
        }
    }

    graph_text& owner_;
    std::string_view text_;
    std::size_t& at_;
    document_builder builder_;
    std::deque<node> nodes_;
};

/// Trees that each end in a semicolon. After an error, reading goes on at the next one.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::newick; }

    bool find_graph() override {
        if (!text_ && input_.find_text()) text_.emplace(input_, input_.peek_rest().size());
        if (!text_) return false;
        const std::string_view text = text_->view();
        if (std::exchange(is_within_tree_, false))
            at_ = std::min(text.find(';', at_), text.size() - 1) + 1;
        at_ = skip_comments(text, at_);
        return at_ < text.size();
    }

    graph_document read_graph() override {
        graph_document graph;
        is_within_tree_ = true;
        parser tree(*text_, at_, graph);
        tree.parse();
        is_within_tree_ = false;
        tree.build();
        return graph;
    }

private:
    text_input& input_;
    std::optional<graph_text> text_;
    std::size_t at_ = 0;
    bool is_within_tree_ = false;
};

}  // namespace boost_outerplanar::detail::io::read::newick

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_NEWICK_SOURCE_HPP
