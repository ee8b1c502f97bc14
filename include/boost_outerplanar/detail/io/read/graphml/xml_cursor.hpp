// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_XML_CURSOR_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_XML_CURSOR_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/entities.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::graphml {

/// The encoding that the XML declaration names, if any.
inline std::string xml_encoding(std::string_view text) {
    text = trimmed(text);
    if (!begins_with(text, "<?xml")) return {};
    text = text.substr(0, text.find('>'));
    const std::size_t quote = text.find_first_of("\"'", text.find("encoding"));
    if (quote == not_found) return {};
    return std::string(text.substr(quote + 1, text.find(text[quote], quote + 1) - quote - 1));
}

/// Walks through XML from tag to tag, and checks that it is well formed. It does not recurse. It
/// skips the document type and knows only XML's own five entities, so nothing can make it open
/// another file or expand a text. The views that it gives last as long as it does.
class xml_cursor {
public:
    explicit xml_cursor(graph_text& text) : owner_(text), text_(text.view()) {}

    /// Enters the next child of the current element and returns true, or else leaves the element.
    /// `content`, which must be empty, is set to the text on the way.
    bool next_child(std::string_view* content = nullptr) {
        if (std::exchange(is_empty_element_, false)) {
            open_.pop_back();
            return false;
        }
        pass_content(content);
        tag_offset_ = at_;
        if (at_ == text_.size()) {
            if (open_.empty()) return false;
            owner_.fail(at_, "the text ends within the element " + excerpt(open_.back().full));
        }
        const bool is_end = accept("</");
        if (is_end)
            end_tag();
        else
            start_tag();
        return !is_end;
    }

    /// Leaves elements, whatever they hold, until `outer` are open.
    void skip_to_depth(std::size_t outer) {
        while (depth() > outer) next_child();
    }

    /// The number of open elements.
    std::size_t depth() const { return open_.size(); }

    /// Where the last tag begins.
    std::size_t offset() const { return tag_offset_; }

    /// The name of the current element, without the prefix of its namespace.
    std::string_view name() const { return open_.back().local; }

    /// An attribute of the last start tag.
    std::optional<std::string_view> find(std::string_view key) const {
        for (const auto& [own_key, value] : attributes_) {
            if (own_key == key) return value;
        }
        return std::nullopt;
    }

    std::string_view required(std::string_view key) {
        if (const auto value = find(key)) return *value;
        owner_.fail(offset(), "the element " + excerpt(name()) + " has no " + excerpt(key));
    }

private:
    struct element_name {
        std::string_view full;
        std::string_view local;
    };

    char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }

    bool accept(std::string_view part) {
        if (!begins_with(text_.substr(at_), part)) return false;
        at_ += part.size();
        return true;
    }

    void skip_spaces() {
        while (is_space(peek())) ++at_;
    }

    /// Passes `closer`, and returns what came before it.
    std::string_view pass_to(std::string_view closer, const char* thing) {
        const std::size_t end = text_.find(closer, at_);
        if (end == not_found) owner_.fail(at_, std::string(thing) + " is not closed");
        const std::size_t start = std::exchange(at_, end + closer.size());
        return text_.substr(start, end - start);
    }

    /// Stops at a start tag, at an end tag, or at the end.
    void pass_content(std::string_view* content) {
        while (at_ < text_.size()) {
            if (peek() != '<') {
                pass_text(content);
            } else if (accept("<!--")) {
                pass_to("-->", "a comment");
            } else if (accept("<?")) {
                pass_to("?>", "a declaration");
            } else if (accept("<![CDATA[")) {
                const std::string_view data = pass_to("]]>", "a CDATA section");
                if (content != nullptr) extend(*content, data);
            } else if (open_.empty() && accept("<!DOCTYPE")) {
                pass_document_type();
            } else {
                return;
            }
        }
    }

    void pass_text(std::string_view* content) {
        const std::size_t end = std::min(text_.find('<', at_), text_.size());
        if (open_.empty()) {
            skip_spaces();
            if (at_ != end) owner_.fail_expecting(at_, "a tag");
        } else if (!contains(text_.substr(at_, end - at_), "&")) {
            if (content != nullptr) extend(*content, text_.substr(at_, end - at_));
        } else {
            // Even unwanted text is checked: an unknown entity could stand for nodes and edges.
            const std::string text = resolved(end, false);
            if (content != nullptr) extend_copy(*content, text);
        }
        at_ = end;
    }

    /// Content of one piece stays a view of the text.
    void extend(std::string_view& content, std::string_view piece) {
        if (content.empty())
            content = piece;
        else
            extend_copy(content, piece);
    }

    /// Appends to a copy of the content that the cursor keeps.
    void extend_copy(std::string_view& content, std::string_view piece) {
        if (copies_.empty() || content.data() != copies_.back().data())
            copies_.emplace_back(content);
        content = copies_.back() += piece;
    }

    void pass_document_type() {
        const std::size_t start = at_;
        for (bool in_subset = false; in_subset || !accept(">");) {
            if (at_ == text_.size()) owner_.fail(start, "the document type is not closed");
            if (accept("<!--")) {
                pass_to("-->", "a comment");
                continue;
            }
            const std::string_view sign = text_.substr(at_++, 1);
            if (sign == "\"" || sign == "'") pass_to(sign, "a quoted value");
            if (sign == "[" || sign == "]") in_subset = sign == "[";
        }
    }

    /// In an attribute, XML counts a tab or the end of a line as a space.
    std::string resolved(std::size_t end, bool in_attribute) {
        std::string out;
        while (at_ < end) {
            if (peek() != '&') {
                out += in_attribute && is_space(peek()) ? ' ' : peek();
                ++at_;
                continue;
            }
            const std::string_view rest = text_.substr(at_, end - at_);
            const std::size_t length = append_entity(out, rest, xml_entity);
            if (length == 0) {
                owner_.fail(at_, "the entity at " + excerpt(rest, 16) +
                                     " is not one of XML's own; write & as &amp;");
            }
            at_ += length;
        }
        return out;
    }

    std::string_view take_name(const char* role) {
        const std::size_t start = at_;
        for (char c = peek(); is_letter(c) || is_digit(c) || !is_ascii(c) || c == '_' || c == ':' ||
                              c == '-' || c == '.';
             c = peek())
            ++at_;
        if (at_ == start) owner_.fail_expecting(at_, role);
        const std::string_view taken = text_.substr(start, at_ - start);
        skip_spaces();
        return taken;
    }

    void start_tag() {
        owner_.require_depth(at_++, depth() + 1);
        const std::string_view full = take_name("the name of an element");
        open_.push_back({full, full.substr(full.find(':') + 1)});
        attributes_.clear();
        while (!accept(">") && !(is_empty_element_ = accept("/>"))) take_attribute();
        std::sort(attributes_.begin(), attributes_.end(), [](const auto& a, const auto& b) {
            return a.first.size() != b.first.size() ? a.first.size() < b.first.size() : a < b;
        });
        for (std::size_t i = 1; i < attributes_.size(); ++i) {
            if (attributes_[i - 1].first == attributes_[i].first)
                owner_.fail(offset(), "a tag has " + excerpt(attributes_[i].first) + " twice");
        }
    }

    void take_attribute() {
        const std::string_view key = take_name(R"(an attribute or ">")");
        if (!accept("=")) owner_.fail_expecting(at_, R"("=")");
        skip_spaces();
        const char quote = peek();
        if (quote != '"' && quote != '\'') owner_.fail_expecting(at_, "a value in quotes");
        std::size_t end = ++at_;
        bool is_plain = true;
        for (; end < text_.size() && text_[end] != quote && text_[end] != '<'; ++end)
            is_plain =
                is_plain && text_[end] != '&' && (text_[end] == ' ' || !is_space(text_[end]));
        if (end == text_.size() || text_[end] != quote)
            owner_.fail(at_, "a quoted value is not closed, or has a < that should be &lt;");
        if (is_plain)
            attributes_.emplace_back(key, text_.substr(at_, end - at_));
        else
            attributes_.emplace_back(key, copies_.emplace_back(resolved(end, true)));
        at_ = end + 1;
        skip_spaces();
    }

    void end_tag() {
        if (open_.empty()) owner_.fail_expecting(offset(), "a start tag");
        if (take_name("the name of an element") != open_.back().full || !accept(">"))
            owner_.fail_expecting(offset(), "the end of the element " + excerpt(open_.back().full));
        open_.pop_back();
    }

    graph_text& owner_;
    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t tag_offset_ = 0;
    std::vector<element_name> open_;
    std::vector<std::pair<std::string_view, std::string_view>> attributes_;
    std::deque<std::string> copies_;  // of what differs from the text as it is written
    bool is_empty_element_ = false;
};

}  // namespace boost_outerplanar::detail::io::read::graphml

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_XML_CURSOR_HPP
