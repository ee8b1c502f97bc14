// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_BRACKET_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_BRACKET_SOURCE_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/dot_bracket/record.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::dot_bracket {

/// Makes a graph of a record: a vertex for each base, the backbone, and then the base pairs.
class molecule_builder {
public:
    molecule_builder(graph_text& text, const record& given) : text_(text), given_(given) {
        if (given.structure.empty())
            text.fail(0,
                      "a sequence without a structure in dots and brackets; fold it first, as with "
                      "RNAfold");
        if (!given.sequence.empty() && given.sequence.size() != given.structure.size()) {
            if (!is_structure(given.structure)) read_signs();
            fail(0, "the sequence has " + std::to_string(given.sequence.size()) +
                        " signs, but the structure has " + std::to_string(given.structure.size()));
        }
        read_signs();
        text.require_vertices(0, bases_.size());
    }

    std::size_t vertex_count() const { return bases_.size(); }

    /// The backbone runs clockwise, with the pairs on its right, inside. The 5' end is outside.
    void fill(graph_document& graph) {
        document_builder builder(graph, text_, 0);
        document_info& info = builder.info();
        builder.number_vertices(1);
        info.name = given_.title;
        if (!given_.energy.empty())
            info.attributes.set({"energy", given_.energy, is_json_number(given_.energy)});
        std::vector<std::array<std::optional<std::size_t>, 4>> around(bases_.size());
        const auto join = [&](std::size_t u, slot at_u, std::size_t v,
                              slot at_v) -> document_edge& {
            around[u][at_u] = around[v][at_v] = num_edges(graph);
            return builder.edge(0, u, v);
        };
        for (std::size_t v = 0; v < bases_.size(); ++v) {
            if (!given_.sequence.empty())
                graph[v].attributes.set({"label", {given_.sequence[bases_[v].place]}});
            if (v > 0 && bases_[v - 1].place + 1 == bases_[v].place) join(v - 1, ahead, v, behind);
        }
        const attribute_list pair_style({{"color", "#c0392b"}, {"style", "dashed"}});
        const std::array<bool, kind_count> is_left = kinds_on_the_left();
        for (std::size_t v = 0; v < bases_.size(); ++v) {
            const slot side = is_left[bases_[v].kind] ? on_left : on_right;
            if (bases_[v].partner > v)
                join(v, side, bases_[v].partner, side).attributes = pair_style;
        }
        const std::vector<graph_document::edge_descriptor> all(edges(graph).first,
                                                               edges(graph).second);
        info.clockwise_edges.resize(bases_.size());
        for (std::size_t v = 0; v < bases_.size(); ++v) {
            for (const auto& index : around[v]) {
                if (!index) continue;
                info.clockwise_edges[v].push_back(*index);
                if (!info.outer_face) info.outer_face.emplace(v, target(all[*index], graph));
            }
        }
        builder.finish();
    }

private:
    /// The places of the edges round a base, clockwise.
    enum slot : std::size_t { behind, on_left, ahead, on_right };

    /// Four kinds of bracket, and the letters: A opens a pair, and a closes it.
    static constexpr std::size_t kind_count = 4 + 26;

    struct base {
        std::size_t place = 0;    // in the structure
        std::size_t partner = 0;  // itself if there is none
        std::size_t kind = 0;
    };

    [[noreturn]] void fail(std::size_t place, const std::string& cause) const {
        auto line = given_.line_starts.rbegin();
        while (line->first > place) ++line;
        text_.fail(line->second, cause);
    }

    [[noreturn]] void fail_at(std::size_t place, const char* fault) const {
        fail(place, "the " + excerpt(given_.structure.substr(place, 1)) + " at place " +
                        std::to_string(place + 1) + fault);
    }

    void read_signs() {
        std::array<std::vector<std::size_t>, kind_count> open;
        for (std::size_t place = 0; place < given_.structure.size(); ++place) {
            const char sign = given_.structure[place];
            if (contains(strand_breaks, {&sign, 1})) continue;
            const std::size_t v = bases_.size();
            bases_.push_back({place, v, 0});
            if (contains(unpaired_signs, {&sign, 1})) continue;
            std::size_t kind = std::min(opening_brackets.find(sign), closing_brackets.find(sign));
            if (is_letter(sign)) kind = 4 + static_cast<std::size_t>((sign | ('a' - 'A')) - 'a');
            if (kind == not_found) fail_at(place, " is neither a dot nor a bracket");
            bases_[v].kind = kind;
            if (contains(opening_brackets, {&sign, 1}) || (sign >= 'A' && sign <= 'Z')) {
                open[kind].push_back(v);
                continue;
            }
            if (open[kind].empty()) fail_at(place, " closes no pair");
            bases_[v].partner = open[kind].back();
            bases_[open[kind].back()].partner = v;
            open[kind].pop_back();
        }
        for (const std::vector<std::size_t>& left : open) {
            if (!left.empty()) fail_at(bases_[left.back()].place, " is not closed");
        }
    }

    /// Each kind of bracket in turn goes to the right of the backbone, unless it would cross a pair
    /// there. So a pseudoknot lies on the left.
    std::array<bool, kind_count> kinds_on_the_left() const {
        std::array<bool, kind_count> is_used{};
        for (const base& each : bases_) is_used[each.kind] = true;
        std::array<bool, kind_count> is_left{};
        for (std::size_t kind = 1; kind < kind_count; ++kind) {
            std::vector<std::size_t> open;
            for (std::size_t v = 0; v < bases_.size() && is_used[kind] && !is_left[kind]; ++v) {
                const base& own = bases_[v];
                if (own.partner == v || own.kind > kind || is_left[own.kind]) continue;
                if (own.partner > v) {
                    open.push_back(v);
                } else {
                    is_left[kind] = open.back() != own.partner;
                    open.pop_back();
                }
            }
        }
        return is_left;
    }

    graph_text& text_;
    const record& given_;
    std::vector<base> bases_;
};

/// Any number of records. An error spoils only its own.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::dot_bracket; }

    bool find_graph() override { return input_.skip_to_content(record_finder::is_remark); }

    graph_document read_graph() override {
        record found;
        graph_text text(input_, record_finder(input_).run(found, last_));
        // Only now is the title sure to be UTF-8.
        if (const std::string_view line = trimmed(first_line(text.view())); begins_with(line, ">"))
            found.title = trimmed(line.substr(1));
        last_ = std::move(found);
        molecule_builder molecule(text, last_);
        graph_document graph(molecule.vertex_count());
        molecule.fill(graph);
        return graph;
    }

private:
    text_input& input_;
    record last_;
};

}  // namespace boost_outerplanar::detail::io::read::dot_bracket

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_BRACKET_SOURCE_HPP
