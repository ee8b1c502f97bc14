// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOOKALIKES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOOKALIKES_HPP

#include <boost_outerplanar/detail/io/read/edge_list/field_table.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/line_lookalikes.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/table_lookalikes.hpp>
#include <boost_outerplanar/detail/io/read/foreign_formats.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::read::edge_list {

/// Refuses a table that is surely in another format, and warns of one that may be. Only a matrix
/// has row names too.
inline void rule_out_lookalikes(graph_text& text, const field_table& table, bool has_row_names) {
    const std::string_view all = trimmed(text.view());
    const table_lookalikes rows(table);
    const std::array<std::pair<fit, const foreign_format*>, 11> fits{{
        {fits_tgf(all), &foreign::tgf},
        {fits_lgl(all), &foreign::lgl},
        {fits_metis(all), &foreign::metis},
        {fits_plantri_ascii(all), &foreign::plantri_ascii},
        {rows.smiles(), &foreign::smiles},
        {rows.base_pairs(3, 2), &foreign::bpseq},
        {rows.base_pairs(6, 4), &foreign::connect_table},
        {rows.matrix(), &foreign::matrix},
        {rows.list_with_colons(), &foreign::adjacency_list},
        {rows.sif(), &foreign::sif},
        {rows.list_of_neighbours(), &foreign::adjacency_list},
    }};
    const auto [best, format] =
        has_row_names
            ? std::pair(rows.matrix(), &foreign::matrix)
            : *std::max_element(fits.begin(), fits.end(),
                                [](const auto& a, const auto& b) { return a.first < b.first; });
    if (best == fit::certain) text.fail(0, format->refusal_with_way_out());
    if (best == fit::possible)
        text.warn(0, "this was read as an edge list, but it may be " + std::string(format->name) +
                         ", which is not read");
}

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOOKALIKES_HPP
