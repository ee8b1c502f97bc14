// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_NAME_INDEX_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_NAME_INDEX_HPP

#include <boost_outerplanar/detail/config.hpp>
#include <boost_outerplanar/io/types/document.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// Finds the vertices of a document by name. Unlike `std::unordered_map`, it keeps no second copy
/// of the names and allocates nothing for each. Open addressing, in a table at most half full.
class name_index {
public:
    explicit name_index(const graph_document& graph) : graph_(graph) {}

    std::optional<std::size_t> find(std::string_view name) const {
        const std::size_t hash = std::hash<std::string_view>()(name);
        for (std::size_t at = wrapped(hash); slots_[at].vertex != vacant; at = wrapped(at + 1)) {
            if (slots_[at].hash == hash && graph_[slots_[at].vertex].name == name)
                return slots_[at].vertex;
        }
        return std::nullopt;
    }

    /// Vertices must be added in order, each with a new name.
    void add(std::size_t vertex) {
        if (2 * vertex >= slots_.size()) {
            for (const slot& old : std::exchange(slots_, std::vector<slot>(2 * slots_.size()))) {
                if (old.vertex != vacant) place(old);
            }
        }
        place({std::hash<std::string_view>()(graph_[vertex].name), vertex});
    }

private:
    static constexpr std::size_t vacant = ~std::size_t{0};

    struct slot {
        std::size_t hash = 0;
        std::size_t vertex = vacant;
    };

    std::size_t wrapped(std::size_t at) const { return at & (slots_.size() - 1); }

    void place(const slot& entry) {
        std::size_t at = wrapped(entry.hash);
        while (slots_[at].vertex != vacant) at = wrapped(at + 1);
        slots_[at] = entry;
    }

    const graph_document& graph_;
    std::vector<slot> slots_ = std::vector<slot>(8);  // a power of two
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_NAME_INDEX_HPP
