// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_COLUMN_NAMES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_COLUMN_NAMES_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>

#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read::edge_list {

/// 1 for a name such as "Source", "from_id" or "from station", 2 for one such as "Target", and
/// else 0. Any noun may follow if `is_loose`.
inline int end_named(std::string_view field, bool is_loose = false) {
    std::string word = folded(is_loose ? field.substr(0, field.find_first_of("_ .-")) : field);
    for (const std::string_view noun : {"id", "name", "label", "node", "vertex"}) {
        if (word.size() > noun.size() && ends_with(word, noun))
            word.resize(word.size() - noun.size());
        else if (word.size() > noun.size() && begins_with(word, noun))
            word.erase(0, noun.size());
    }
    if (is_one_of(word, {"source", "src", "from", "origin"})) return 1;
    return is_one_of(word, {"target", "tgt", "dst", "dest", "destination", "to"}) ? 2 : 0;
}

/// The name of a column that numbers the rows or the edges.
inline bool names_numbering(std::string_view field) {
    return is_one_of(folded(field), {"", "#", "id", "index", "no", "nr", "row", "edge", "edgeid",
                                     "linkid", "unnamed:0"});
}

/// Pairs that head columns as often as they name vertices.
inline bool is_common_pair(std::string_view first, std::string_view second) {
    const auto stem = [](std::string_view field) {
        const std::string word = folded(field);
        return word.size() > 4 && ends_with(word, "id") ? word.substr(0, word.size() - 2) : word;
    };
    return is_one_of(
        stem(first) + ' ' + stem(second),
        {"node1 node2", "nodea nodeb", "vertex1 vertex2", "id1 id2", "name1 name2", "parent child",
         "child parent", "tail head", "head tail", "start end", "startnode endnode"});
}

/// One word twice, as in "protein1" and "protein2", or "gene_a" and "gene_b"; or "u" and "v".
inline bool is_numbered_pair(std::string_view first, std::string_view second) {
    const std::string a = folded(first);
    const std::string b = folded(second);
    if (a.empty() || a.size() != b.size() || !begins_with(b, a.substr(0, a.size() - 1)))
        return false;
    const std::string last{a.back(), b.back()};
    return a.size() > 1 ? is_one_of(last, {"12", "ab"}) : is_one_of(last, {"uv", "ij", "ab"});
}

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_COLUMN_NAMES_HPP
