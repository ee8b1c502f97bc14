// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_XML_CURSOR_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_XML_CURSOR_HPP

#include <boost_outerplanar/detail/io/read/ascii.hpp>
#include <boost_outerplanar/detail/io/read/entities.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/numerals.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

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
/// another file or expand a text.
class xml_cursor {
public:
    explicit xml_cursor(graph_text& text) : owner_(text), text_(text.view()) {}

    /// Enters the next child of the current element and returns true, or else leaves the element.
    /// The text on the way is appended to `content`.
    bool next_child(std::string* content = nullptr) {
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

    /// Leaves the current element, whatever it holds.
    void skip_element() {
        for (const std::size_t own = depth(); depth() >= own;) next_child();
    }

    /// The number of open elements.
    std::size_t depth() const { return open_.size(); }

    /// Where the last tag begins.
    std::size_t offset() const { return tag_offset_; }

    /// The name of the current element, without the prefix of its namespace.
    std::string_view name() const { return open_.back().local; }

    /// An attribute of the last start tag, or null.
    const std::string* find(std::string_view key) const {
        for (const auto& [own_key, value] : attributes_) {
            if (own_key == key) return &value;
        }
        return nullptr;
    }

    const std::string& required(std::string_view key) {
        if (const std::string* const value = find(key)) return *value;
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
    void pass_content(std::string* content) {
        while (at_ < text_.size()) {
            if (peek() != '<') {
                pass_text(content);
            } else if (accept("<!--")) {
                pass_to("-->", "a comment");
            } else if (accept("<?")) {
                pass_to("?>", "a declaration");
            } else if (accept("<![CDATA[")) {
                const std::string_view data = pass_to("]]>", "a CDATA section");
                if (content != nullptr) *content += data;
            } else if (open_.empty() && accept("<!DOCTYPE")) {
                pass_document_type();
            } else {
                return;
            }
        }
    }

    void pass_text(std::string* content) {
        const std::size_t end = std::min(text_.find('<', at_), text_.size());
        if (content != nullptr) {
            append_resolved(*content, end);
        } else if (open_.empty()) {
            skip_spaces();
            if (at_ != end) owner_.fail_expecting(at_, "a tag");
        } else if (contains(text_.substr(at_, end - at_), "&")) {
            std::string ignored;  // but an unknown entity could stand for nodes and edges
            append_resolved(ignored, end);
        }
        at_ = end;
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
    void append_resolved(std::string& out, std::size_t end, bool in_attribute = false) {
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
        std::sort(attributes_.begin(), attributes_.end());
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
        const std::size_t end = text_.find_first_of(quote == '"' ? "\"<" : "'<", ++at_);
        if (end == not_found || text_[end] != quote)
            owner_.fail(at_, "a quoted value is not closed, or has a < that should be &lt;");
        append_resolved(attributes_.emplace_back(key, std::string()).second, end, true);
        ++at_;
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
    std::vector<std::pair<std::string_view, std::string>> attributes_;
    bool is_empty_element_ = false;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_XML_CURSOR_HPP
