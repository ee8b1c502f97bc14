// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_RECORDS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_RECORDS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/dot_label.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The label of one of Graphviz's records. In "<in> a | { b | c }", bars separate fields, braces
/// turn the direction in which they follow each other, and `in` names a port.
///
///     +---+---+
///     | a | b |
///     |   +---+
///     |   | c |
///     +---+---+
class record {
public:
    /// `label` is as DOT spells it, and `name` is the text of \N.
    record(std::string_view label, std::string_view name, bool runs_down, double font_size) {
        parse(label, runs_down);
        for (id i = count_of(fields_); i-- > 0;) {
            field& item = fields_[i];
            if (!item.is_list) {
                const auto expand = [&](char letter) { return letter == 'N' ? name : ""; };
                item.text = wrapped(trimmed(plain_dot_label(item.text, expand)), 1e9);
                item.size = padded_size(item.text, font_size);
            }
            if (i > 0) fields_[item.parent].hold(item.size);
        }
    }

    page_size size() const { return fields_[0].size; }

    /// All the texts, with bars between them.
    std::string text() const {
        std::string all;
        for (const field& item : fields_) {
            if (!item.text.empty()) all.append(all.empty() ? "" : " | ").append(item.text);
        }
        return all;
    }

    /// Adds the texts, and the lines between them. Spare room is shared in proportion.
    void draw(const box& frame, scene& marks) const {
        std::vector<page_box> places(fields_.size(), frame);
        std::vector<double> used(fields_.size());
        for (id i = 1; i < count_of(fields_); ++i) {
            const field& item = fields_[i];
            const field& list = fields_[item.parent];
            const page_box outer = places[item.parent];
            const double share = list.runs_down ? item.size.height / list.size.height
                                                : item.size.width / list.size.width;
            const double start = std::exchange(used[item.parent], used[item.parent] + share);
            page_box& place = places[i] = outer;
            (list.runs_down ? place.y : place.x) +=
                (start + share / 2 - 0.5) * (list.runs_down ? outer.height : outer.width);
            (list.runs_down ? place.height : place.width) *= share;
            if (start > 0) {
                const spot end = list.runs_down ? spot{place.right(), place.top()}
                                                : spot{place.left(), place.bottom()};
                marks.lines.push_back({marks.add_path({{place.left(), place.top()}, end}),
                                       pen::divider, frame.outline()});
            }
            if (item.text.empty()) continue;
            marks.boxes.push_back({place, box_kind::field, false, none, frame.look, 0, item.text});
        }
    }

private:
    struct field {
        id parent = 0;
        bool is_list = false;
        bool runs_down = false;
        std::string text{};
        page_size size{};

        void hold(page_size inner) {
            size.width = runs_down ? std::max(size.width, inner.width) : size.width + inner.width;
            size.height =
                runs_down ? size.height + inner.height : std::max(size.height, inner.height);
        }
    };

    /// A list comes before its fields. A brace that is out of place is text.
    void parse(std::string_view label, bool runs_down) {
        fields_ = {{0, true, runs_down}, {0}};
        id current = 1;
        const std::size_t ports_end = label.rfind('>') + 1;
        const auto begin_field = [&](id list) {
            current = count_of(fields_);
            fields_.push_back({list});
        };
        for (std::size_t i = 0; i < label.size(); ++i) {
            field& item = fields_[current];
            const char c = label[i];
            if (c == '|') {
                begin_field(item.parent);
            } else if (c == '{' && !item.is_list && trimmed(item.text).empty()) {
                item = {item.parent, true, !fields_[item.parent].runs_down};
                begin_field(current);
            } else if (c == '}' && item.parent != 0) {
                current = item.parent;
            } else if (c == '<' && i < ports_end) {
                i = label.find('>', i);
            } else if (!item.is_list) {
                item.text += c;
                if (c == '\\' && i + 1 < label.size()) item.text += label[++i];
            }
        }
    }

    std::vector<field> fields_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_RECORDS_HPP
