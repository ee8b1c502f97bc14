// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_BRACKET_RECORD_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_BRACKET_RECORD_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::dot_bracket {

/// The signs that end a strand, and those that stand for an unpaired base.
inline constexpr std::string_view strand_breaks = "&+";
inline constexpr std::string_view unpaired_signs = ".-_:,~";
inline constexpr std::string_view opening_brackets = "([{<";
inline constexpr std::string_view closing_brackets = ")]}>";

/// Letters, perhaps with gaps and the breaks between strands.
inline bool is_sequence(std::string_view word) {
    const auto is_part = [](char c) { return is_letter(c) || contains("&+-_~?", {&c, 1}); };
    return std::all_of(word.begin(), word.end(), is_part) &&
           std::any_of(word.begin(), word.end(), is_letter);
}

/// Dots and brackets, perhaps with the letters of deep pseudoknots.
inline bool is_structure(std::string_view word) {
    const auto is_part = [](char c) {
        return is_letter(c) || contains(".()[]{}<>-_:,~&+", {&c, 1});
    };
    return std::all_of(word.begin(), word.end(), is_part) &&
           word.find_first_of(".()[]{}<>") != not_found;
}

/// Whether the line is mostly dots and brackets, with nothing after them but an energy.
inline bool is_plain_structure(std::string_view line) {
    const std::string_view word = take_word(line);
    const auto letters =
        static_cast<std::size_t>(std::count_if(word.begin(), word.end(), is_letter));
    const bool has_energy = line.find_first_not_of(" \t()+-=.0123456789") == not_found;
    return is_structure(word) && word.size() > 2 && !is_letter(word[0]) &&
           2 * letters < word.size() && has_energy &&
           (contains(word, ".") || consists_of(word, "()[]&")) && !contains(word, ",");
}

/// One RNA, with its lines joined.
struct record {
    std::string title;
    std::string sequence;  ///< may be empty
    std::string structure;
    std::string energy;

    /// Where each line of the structure begins, in it and in the text of the record.
    std::vector<std::pair<std::size_t, std::size_t>> line_starts;
};

/// Finds the lines of one record: a title, a sequence and a structure. Each of the last two may be
/// wrapped, or they may take turns in blocks or strands.
class record_finder {
public:
    explicit record_finder(text_input& input) : input_(input) {}

    /// The size of the record, of at least one line. One that is only a structure gets the title
    /// and the sequence of the one `before`, as in the output of RNAsubopt.
    std::size_t run(record& found, const record& before) {
        std::size_t size = 0;
        for (std::string_view whole; !(whole = input_.peek_line(size)).empty();
             size += whole.size()) {
            const std::string_view line = trimmed(whole);
            if (is_remark(line)) continue;
            if (size == 0 && !is_title(line, found) && is_structure(first_word(line)) &&
                first_word(line).size() == before.sequence.size())
                found = {before.title, before.sequence, {}, {}, {}};
            if (size != 0 && begins_next(line, found)) break;
            add(line, size, found);
        }
        return size;
    }

    /// Comments, and what RNAfold says about the ensemble after a structure.
    static bool is_remark(std::string_view line) {
        if (line.empty() || line[0] == '#' || line[0] == ';') return true;
        const std::string_view word = take_word(line);
        line = trimmed(line);
        if (begins_with(line, "[") || begins_with(line, "{"))
            return consists_of(word, ".,|{}()[]&");
        return (word == "frequency" || word == "free") && !line.empty();
    }

private:
    static bool is_title(std::string_view line, const record& found) {
        const bool awaits_structure =
            found.structure.size() < found.sequence.size() && !found.structure.empty();
        return line[0] == '>' && !(awaits_structure && consists_of(first_word(line), ".()[]{}<>"));
    }

    /// RNApdbee gives each strand of a molecule a title of this form.
    static bool is_strand(std::string_view title) { return begins_with(title, "strand_"); }

    bool begins_next(std::string_view line, const record& found) const {
        if (is_title(line, found)) return !is_strand(found.title) || !is_strand(line.substr(1));
        if (found.structure.empty() || found.structure.size() < found.sequence.size()) return false;
        if (!found.energy.empty()) return true;
        if (is_sequence(first_word(line)))
            return found.sequence.empty() || (found.title.empty() && open_ == 0);
        return open_ <= 0;
    }

    void add(std::string_view line, std::size_t offset, record& found) {
        if (is_title(line, found)) {
            if (offset == 0) found.title = trimmed(line.substr(1));
            if (found.structure.empty()) return;
            found.sequence += strand_breaks[0];
            found.structure += strand_breaks[0];
            return;
        }
        std::string_view word = take_word(line);
        const bool is_wrapped = in_structure_ && found.structure.size() < found.sequence.size();
        in_structure_ = is_wrapped || !is_sequence(word);
        if (!in_structure_) {
            found.sequence += word;
            if (!is_plain_structure(line)) return;
            word = take_word(line);  // both are on one line
        }
        found.line_starts.emplace_back(found.structure.size(), offset);
        found.structure += word;
        for (const char c : word)
            open_ += (contains(opening_brackets, {&c, 1}) ? 1 : 0) -
                     (contains(closing_brackets, {&c, 1}) ? 1 : 0);
        line.remove_prefix(std::min(line.find_first_not_of(" \t("), line.size()));
        const std::string_view energy = line.substr(0, line.find_first_of(" \t)"));
        if (is_numeral(energy)) found.energy = energy;
    }

    text_input& input_;
    bool in_structure_ = false;  // whether the last line was one
    std::ptrdiff_t open_ = 0;    // brackets
};

}  // namespace boost_outerplanar::detail::io::read::dot_bracket

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_BRACKET_RECORD_HPP
