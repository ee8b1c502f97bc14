// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_TYPES_ATTRIBUTE_HPP
#define BOOST_OUTERPLANAR_IO_TYPES_ATTRIBUTE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/io/types/number.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar {

/// What the file said about a value. GraphML declares one of the six from `string` to `float64`.
enum class attribute_type : std::uint8_t {
    unstated,
    string,
    boolean,  ///< also JSON's true and false
    int32,
    int64,
    float32,
    float64,
    json,     ///< a list or an object, kept as JSON text
    drawing,  ///< a part of the layout in JSON that `write_json` wrote, such as `layer`
    html      ///< DOT wrote it between < and >
};

struct attribute {
    std::string name;
    std::string value;

    /// Whether the file gave a number and not a text. Then `value` is a valid JSON number.
    bool is_number = false;

    attribute_type type = attribute_type::unstated;
};

/// The attributes of a vertex, an edge or a graph. It is a range, sorted by name.
class attribute_list {
public:
    using const_iterator = std::vector<attribute>::const_iterator;

    attribute_list() = default;

    /// Of several attributes with one name, the last is kept.
    explicit attribute_list(std::vector<attribute> attributes) : sorted_(std::move(attributes)) {
        const auto is_before = [](const attribute& a, const attribute& b) {
            return a.name < b.name;
        };
        if (std::adjacent_find(begin(), end(), std::not_fn(is_before)) == end()) return;
        std::stable_sort(sorted_.begin(), sorted_.end(), is_before);
        const auto kept =
            std::unique(sorted_.rbegin(), sorted_.rend(),
                        [](const attribute& a, const attribute& b) { return a.name == b.name; });
        sorted_.erase(sorted_.begin(), kept.base());
    }

    const_iterator begin() const noexcept { return sorted_.begin(); }
    const_iterator end() const noexcept { return sorted_.end(); }
    std::size_t size() const noexcept { return sorted_.size(); }
    bool empty() const noexcept { return sorted_.empty(); }

    /// The attribute of that name, or null.
    const attribute* find(std::string_view name) const {
        const auto place = place_of(name);
        return place != end() && place->name == name ? &*place : nullptr;
    }

    /// The value, if there is one and it spells a finite number, in quotes or not.
    std::optional<double> number(std::string_view name) const {
        const attribute* const found = find(name);
        return found != nullptr ? parse_number(found->value) : std::nullopt;
    }

    /// Adds the attribute, or replaces the one of its name.
    void set(attribute item) {
        const auto place = sorted_.begin() + (place_of(item.name) - begin());
        if (place != end() && place->name == item.name)
            *place = std::move(item);
        else
            sorted_.insert(place, std::move(item));
    }

    /// Removes the attribute of that name, if there is one.
    void erase(std::string_view name) {
        const auto place = place_of(name);
        if (place != end() && place->name == name) sorted_.erase(place);
    }

private:
    const_iterator place_of(std::string_view name) const {
        return std::partition_point(begin(), end(),
                                    [&](const attribute& item) { return item.name < name; });
    }

    std::vector<attribute> sorted_;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_TYPES_ATTRIBUTE_HPP
