// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_FIELD_TABLE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_FIELD_TABLE_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/arrows.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/separator.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::edge_list {

/// An edge list split into rows of fields, with quotes as in CSV. Comments, empty rows and the
/// empty fields at the end of a row are left out. The separator ' ' stands for any run of white
/// space.
class field_table {
public:
    /// The most rows that may come before the edges: titles and a header.
    static constexpr std::size_t most_head_rows = 11;

    explicit field_table(graph_text& text)
        : owner_(text),
          text_(text.view()),
          syntax_(find_syntax(text)),
          separator_(syntax_.separator) {
        if (states_separator(first_line(text_))) skip_line();
        while (at_ < text_.size()) read_row();
    }

    char separator() const { return separator_; }
    std::size_t size() const { return offsets_.size(); }
    std::size_t width(std::size_t row) const { return starts_[row + 1] - starts_[row]; }
    std::size_t offset(std::size_t row) const { return offsets_[row]; }

    /// The row as it is written, or its first line.
    std::string_view line(std::size_t row) const {
        return trimmed(first_line(text_.substr(offset(row))));
    }

    /// Empty beyond the end of the row.
    std::string_view field(std::size_t row, std::size_t column) const {
        return column < width(row) ? fields_[starts_[row] + column] : std::string_view();
    }

    /// Whether the row's first field is in quotes.
    bool is_quoted(std::size_t row) const { return text_[offset(row)] == '"'; }

    /// The first two fields of each comment line that has them, since they may be meant as names.
    const auto& comment_starts() const { return comment_starts_; }

private:
    char peek() const { return at_ < text_.size() ? text_[at_] : '\n'; }
    void skip_line() {
        at_ = std::min(at_ + first_line(text_.substr(at_)).size() + 1, text_.size());
    }
    bool is_separator(char c) const {
        return c == separator_ || (separator_ == ' ' && is_space(c));
    }

    /// The length of the padding at `offset`: white space, a no-break space or a byte-order mark.
    std::size_t padding_at(std::size_t offset) const {
        if (offset >= text_.size()) return 0;
        const char c = text_[offset];
        return c == '\n' || (c == '\t' && separator_ == '\t') ? 0
                                                              : blank_size(text_.substr(offset));
    }

    void skip_padding() {
        while (const std::size_t length = padding_at(at_)) at_ += length;
    }

    void read_row() {
        skip_padding();
        const std::size_t offset = at_;
        const std::string_view line = first_line(text_.substr(at_));
        if (is_comment_line(line) && !is_numbering_header(line)) {
            note_comment(line);
            return skip_line();
        }
        bool points_left = syntax_.has_arrows && read_to_last_arrow(offset, line);
        for (bool goes_on = true; goes_on;) {
            goes_on = read_field();
            if (fields_.size() - starts_.back() == 3 && !syntax_.has_arrows)
                points_left = drop_arrow() || points_left;
        }
        skip_line();
        end_row(offset, points_left);
    }

    void end_row(std::size_t offset, bool points_left) {
        while (fields_.size() > starts_.back() && fields_.back().empty()) fields_.pop_back();
        if (fields_.size() == starts_.back()) return;
        if (points_left && fields_.size() > starts_.back() + 1)
            std::swap(fields_[starts_.back()], fields_[starts_.back() + 1]);
        owner_.require_edges(offset, size() - std::min(size(), most_head_rows));
        offsets_.push_back(offset);
        starts_.push_back(fields_.size());
    }

    /// Reads the names before the arrows of the line. A chain "a -> b -> c" makes a row for each
    /// arrow. Returns whether the last one points left.
    bool read_to_last_arrow(std::size_t offset, std::string_view line) {
        const bool dashes = !find_arrow(line, false);
        bool points_left = false;
        while (const auto found = find_arrow(line, dashes)) {
            const std::size_t next = at_ + found->start + found->size;
            std::string_view name = trimmed(line.substr(0, found->start));
            if (name.size() > 1 && name.front() == '"' && name.back() == '"')
                name = unquoted(name.substr(1, name.size() - 2));
            if (fields_.size() > starts_.back()) {
                fields_.push_back(name);
                end_row(offset, points_left);
            }
            fields_.push_back(name);
            points_left = found->points_left;
            line.remove_prefix(next - std::exchange(at_, next));
        }
        while (at_ > offset && peek() == '\t') ++at_;
        return points_left;
    }

    void note_comment(std::string_view line) {
        const std::string separators = separator_ == ' ' ? " \t" : std::string(1, separator_);
        const std::size_t end = line.find_first_of(separators);
        if (end == not_found) return;
        const std::string_view rest = trimmed(line.substr(end + 1));
        comment_starts_.emplace_back(line.substr(0, end),
                                     rest.substr(0, rest.find_first_of(separators)));
    }

    /// "#,source,target" heads a column of row numbers.
    bool is_numbering_header(std::string_view line) const {
        return offsets_.empty() && (separator_ == ',' || separator_ == ';') && line.size() > 1 &&
               line[0] == '#' && line[1] == separator_;
    }

    /// Reads the three fields "a -> b" as "a b". Returns whether an arrow pointed left.
    bool drop_arrow() {
        const std::string_view second = fields_[starts_.back() + 1];
        if (fields_.back().empty() || !(is_arrow(second) || (separator_ == ' ' && second == "-")))
            return false;
        fields_.erase(fields_.end() - 2);
        return arrow_at(second).points_left;
    }

    /// Returns whether another field may follow.
    bool read_field() {
        skip_padding();
        const std::size_t column = fields_.size() - starts_.back();
        if (peek() == '\n' || (column >= 2 && at_comment())) return false;
        if (fields_.size() > owner_.options().limits.bytes / sizeof(std::uint64_t))
            owner_.fail_memory(at_, "the fields");
        if (peek() == '"')
            fields_.push_back(quoted_field());
        else if (peek() == '{' && column == 2)
            fields_.push_back(dictionary());
        else
            fields_.push_back(plain_field(column));
        if (separator_ == ' ') return true;
        if (peek() != separator_) return false;
        ++at_;
        return true;
    }

    /// Where fields may hold spaces, as in "room #5", only a # between spaces begins a comment.
    bool at_comment() const {
        if (peek() != '#' || !is_space(text_[at_ - 1])) return false;
        return separator_ == ' ' || at_ + 1 == text_.size() || is_space(text_[at_ + 1]);
    }

    std::string_view plain_field(std::size_t column) {
        const std::size_t start = at_;
        std::size_t end = at_;
        while (peek() != '\n' && !is_separator(peek())) {
            if (column > 0 && at_ > start && at_comment()) {
                warn_of_comment();
                break;
            }
            const std::size_t padding = padding_at(at_);
            if (padding != 0 && separator_ == ' ') break;
            at_ += std::max<std::size_t>(padding, 1);
            if (padding == 0) end = at_;
        }
        return text_.substr(start, end - start);
    }

    void warn_of_comment() {
        if (std::exchange(warned_, true)) return;
        owner_.warn(at_,
                    excerpt(first_line(text_.substr(at_))) +
                        " was read as a comment; if it belongs to the field, put that in quotes");
    }

    /// networkx writes the attributes of an edge as {'weight': 2, 'colour': 'red'}.
    std::string_view dictionary() {
        const std::string_view rest = first_line(text_.substr(at_));
        const std::size_t last = rest.rfind('}');
        if (last == not_found) return plain_field(2);
        at_ += last + 1;
        skip_padding();
        return rest.substr(0, last + 1);
    }

    std::string_view quoted_field() {
        const std::size_t start = ++at_;
        for (;; at_ += 2) {
            at_ = text_.find('"', at_);
            if (at_ == not_found) owner_.fail(start - 1, "a quoted field is not closed");
            if (!begins_with(text_.substr(at_), "\"\"")) break;
        }
        const std::string_view field = text_.substr(start, at_++ - start);
        const bool is_separated = is_separator(peek());
        skip_padding();
        if (!is_separated && peek() != '\n' && !is_separator(peek()) && !at_comment())
            owner_.fail(start - 1, "text follows the closing quote of " + excerpt(field));
        return unquoted(field);
    }

    /// Makes each doubled quote single.
    std::string_view unquoted(std::string_view field) {
        if (!contains(field, "\"\"")) return field;
        std::string& single = rewritten_.emplace_back();
        for (std::size_t i = 0; i < field.size();
             i += begins_with(field.substr(i), "\"\"") ? 2U : 1U)
            single += field[i];
        return single;
    }

    graph_text& owner_;
    std::string_view text_;
    row_syntax syntax_;
    char separator_;
    std::size_t at_ = 0;
    bool warned_ = false;

    std::vector<std::string_view> fields_;
    std::vector<std::size_t> starts_{0};  // of each row in fields_, and of the next
    std::vector<std::size_t> offsets_;
    std::vector<std::pair<std::string_view, std::string_view>> comment_starts_;
    std::deque<std::string> rewritten_;
};

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_FIELD_TABLE_HPP
