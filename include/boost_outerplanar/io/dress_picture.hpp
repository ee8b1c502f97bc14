// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_DRESS_PICTURE_HPP
#define BOOST_OUTERPLANAR_IO_DRESS_PICTURE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/write/copy_values.hpp>
#include <boost_outerplanar/detail/io/write/old_layout.hpp>
#include <boost_outerplanar/io/graph_document.hpp>
#include <boost_outerplanar/io/picture.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar {

/// Gives a picture of `g` all that the file said: names, title, direction, and every attribute but
/// those of an earlier layout. Then it turns the arrows down. Returns warnings for the user.
///
/// The picture may have more edges than `g`, after those of `g`. With another `label_attribute`, a
/// vertex shows that, or else its id. Throws `invalid_drawing` if the picture is of another graph.
inline std::vector<std::string> dress_picture(picture& drawing, const graph_document& g,
                                              std::string_view label_attribute = "label") {
    namespace write = detail::io::write;
    write::drawn_graph& content = drawing.content();
    const document_info& info = g[boost::graph_bundle];
    write::require_count(vertices(g), content.graph.vertex_count, "vertices");
    if (num_edges(g) > content.graph.edge_count())
        write::require_count(edges(g), content.graph.edge_count(), "edges");

    const write::old_layout stale(info.format, info.attributes);
    content.title = info.name;
    content.is_directed = info.directed;
    content.is_strict = info.strict;
    content.of_graph = {stale.of_graph(info.attributes), info.as_written, {}};
    content.labels.clear();
    for (detail::id v = 0; v < content.graph.vertex_count; ++v) {
        content.names[v] = g[v].name;
        content.name_is_number[v] = g[v].name_is_number;
        if (!g[v].attributes.empty())
            content.of_vertex.edit(v) = {stale.of_vertex(g[v].attributes), g[v].as_written, {}};
        if (label_attribute == "label") continue;
        const attribute* const shown = g[v].attributes.find(label_attribute);
        content.labels.push_back(shown != nullptr ? shown->value : g[v].name);
    }
    detail::id place = 0;
    for (auto [e, last] = edges(g); e != last; ++e, ++place) {
        const document_edge& edge = g[*e];
        if (!edge.attributes.empty() || !edge.as_written.empty() || edge.directed)
            content.of_edge.edit(place) = {stale.of_edge(edge.attributes), edge.as_written,
                                           edge.directed};
    }

    std::vector<std::string> warnings = drawing.turn_arrows_down().warnings();
    if (info.has_clusters)
        warnings.emplace_back(
            "clusters are not laid out: their vertices are drawn like any others, without a frame");
    return warnings;
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_DRESS_PICTURE_HPP
