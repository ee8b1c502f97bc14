// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_CUTTER_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_CUTTER_HPP

#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_table.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>
#include <boost_outerplanar/detail/layers/embedded/shrinking_graph.hpp>
#include <boost_outerplanar/detail/layers/planar/part_tree.hpp>

#include <array>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// A triconnected component of a graph, by its two poles and one of its other vertices.
struct web_site {
    std::array<id, 2> poles;
    id inner_vertex;
};

/// The triconnected components of a connected plane graph, each after those within it, as seen from
/// the corner `root`. None has the face of that corner inside it.
inline vector<web_site> web_sites(const compact_graph& graph, const rotation_system& rotation,
                                  id root) {
    // Each block is entered by its first dart, so that must come from the side of the root.
    breadth_first_forest search(graph.vertex_count);
    search.run(graph, rotation, {tail_of(graph, root)});
    rotation_system outwards(graph);
    for (id v = 0; v < graph.vertex_count; ++v) {
        const id first = search.is_root(v) ? root : dart_from(graph, v, search.parent[v].edge);
        for_each_from(rotation, first, [&](id dart) { outwards.append(v, dart); });
    }
    const split_blocks split(graph, outwards);
    const face_numbers faces(split.rotation);
    const planar::part_tree tree(split, faces, tail_of(graph, root), planar::weighing::by_rank);
    vector<web_site> sites;
    for (id i = 0; i < tree.count(); ++i) {
        if (tree[i].kind == planar::part_kind::rigid)
            sites.push_back({{tree[i].tail, tree[i].head}, tree[tree[i].first_child].head});
    }
    return sites;
}

/// The same web, from its head to its tail.
inline kernel reversed_web(const kernel& web) {
    const auto swapped = [](id v_or_dart) { return v_or_dart < 2 ? 1 - v_or_dart : v_or_dart; };
    kernel result{web.graph, rotation_system(web.graph), web.part, web.outer_dart};
    for (id e = 1; e < web.graph.edge_count(); ++e)
        result.graph.edges[e] = {swapped(web.graph.edges[e].source),
                                 swapped(web.graph.edges[e].target)};
    for (id v = 0; v < web.graph.vertex_count; ++v) {
        const id first = v == 0 ? 0 : v == 1 ? web.rotation.next(1) : web.rotation.first(v);
        for_each_from(web.rotation, first,
                      [&](id dart) { result.rotation.append(swapped(v), swapped(dart)); });
    }
    return result;
}

/// Makes kernels of the busy vertices of a shrinking graph and the chains between them.
class kernel_cutter {
public:
    kernel_cutter(shrinking_graph& rest, part_table& made, id vertex_count)
        : rest_(rest),
          made_(made),
          number_(vertex_count, none),
          new_dart_(rest.dart_count(), none) {}

    /// All that is left. `outer_dart` may lie within a chain.
    kernel cut_all(id outer_dart) {
        // A cycle gets a second vertex, since an edge of a kernel cannot be a loop.
        for (id dart = 0; dart < rest_.dart_count(); ++dart) {
            if (rest_.is_left(dart) && rest_.is_busy(dart) &&
                rest_.tail(rest_.end_of_chain(dart)) == rest_.tail(dart))
                rest_.interrupt(dart);
        }
        for (id dart = 0; dart < rest_.dart_count(); ++dart) {
            if (rest_.is_left(dart) && rest_.is_busy(dart) && number_[rest_.tail(dart)] == none)
                enter(dart);
        }
        kernel all;
        add_edges(all);
        all.rotation = rotation_system(all.graph);
        for (const id dart : darts_)
            all.rotation.append(number_[rest_.tail(dart)], new_dart_[dart]);
        all.outer_dart = new_dart_[rest_.next(rest_.end_of_chain(outer_dart))];
        return all;
    }

    /// Finds the web of `site` from a dart at its inner vertex. It fails if the web is too large,
    /// or holds one that has failed, or if something that is not reduced hangs into it at a pole.
    /// The vertices then keep their numbers, so no later search passes them again.
    bool find_web(const web_site& site, id start, id most_edges) {
        darts_.clear();
        vertex_count_ = 2;
        vector<id> at_poles;
        bool is_fit = number_[rest_.tail(start)] == none;
        if (is_fit) enter(start);
        for (id i = 0; is_fit && i < count_of(darts_); ++i) {
            const id back = rest_.end_of_chain(darts_[i]);
            const id v = rest_.tail(back);
            if (v == site.poles[0] || v == site.poles[1])
                at_poles.push_back(back);
            else if (number_[v] == none)
                enter(back);
            else
                is_fit = number_[v] != failed;
            is_fit = is_fit && darts_.size() + at_poles.size() <= 2 * std::size_t{most_edges};
        }
        is_fit = is_fit && add_poles(site, at_poles);
        if (!is_fit) {
            for (const id dart : darts_) number_[rest_.tail(dart)] = failed;
        }
        return is_fit;
    }

    /// The first darts of the chains of the web that was found: clockwise around each vertex, and
    /// those at the poles last.
    const vector<id>& darts() const { return darts_; }

    /// The first of them at its tail and at its head.
    std::array<id, 2> first_darts() const { return first_darts_; }

    kernel cut_web() {
        // The branches beside the web stay outside it.
        std::array<id, 2> beside{};
        std::array<id, 2> old_number{};
        for (const id pole : {0U, 1U}) {
            beside[pole] = std::exchange(rest_.branches(first_darts_[pole]), none);
            old_number[pole] = std::exchange(number_[rest_.tail(first_darts_[pole])], pole);
        }
        kernel web{{0, {{0, 1}}}, {}, {part_table::nothing, part_table::nothing}, 1};
        add_edges(web);
        web.rotation = rotation_system(web.graph);
        web.rotation.append(1, 1);
        for (const id dart : darts_)
            web.rotation.append(number_[rest_.tail(dart)], new_dart_[dart]);
        web.rotation.append(0, 0);
        for (const id pole : {0U, 1U}) {
            rest_.branches(first_darts_[pole]) = beside[pole];
            number_[rest_.tail(first_darts_[pole])] = old_number[pole];
        }
        return web;
    }

    /// Removes the vertices within the chains of the web that was cut.
    void remove_chains() {
        for (const id dart : darts_) {
            if (std::exchange(new_dart_[dart], none) % 2 == 0) rest_.remove_inside(dart);
        }
    }

private:
    static constexpr id failed = none - 1;

    void enter(id first) {
        number_[rest_.tail(first)] = vertex_count_++;
        id dart = first;
        do {
            darts_.push_back(dart);
            dart = rest_.next(dart);
        } while (dart != first);
    }

    /// Adds the darts at the poles, if they are in one run at each.
    bool add_poles(const web_site& site, const vector<id>& at_poles) {
        for (const id dart : at_poles) new_dart_[dart] = 0;
        const auto is_own = [&](id dart) { return new_dart_[dart] == 0; };
        id runs = 0;
        for (const id dart : at_poles) {
            if (is_own(rest_.previous(dart))) continue;
            first_darts_[rest_.tail(dart) == site.poles[0] ? 0 : 1] = dart;
            ++runs;
        }
        for (id pole = 0; pole < 2 && runs == 2; ++pole) {
            for (id dart = first_darts_[pole]; is_own(dart); dart = rest_.next(dart))
                darts_.push_back(dart);
        }
        for (const id dart : at_poles) new_dart_[dart] = none;
        return runs == 2;
    }

    /// The branches in a corner go to the chain that follows it.
    void add_edges(kernel& result) {
        result.graph.vertex_count = vertex_count_;
        for (const id dart : darts_) {
            if (new_dart_[dart] != none) continue;
            const id back = rest_.end_of_chain(dart);
            result.graph.edges.push_back({number_[rest_.tail(dart)], number_[rest_.tail(back)]});
            for (const auto& [first, last] : {std::pair(dart, back), std::pair(back, dart)}) {
                new_dart_[first] = count_of(result.part);
                links_.clear();
                rest_.append_branches(links_, rest_.branches(first));
                rest_.append_chain(links_, first, none, rest_.branches(last));
                result.part.push_back(made_.add(joint::series, links_));
            }
        }
    }

    shrinking_graph& rest_;
    part_table& made_;
    vector<id> number_;    // of each vertex in the kernel
    vector<id> new_dart_;  // of the first dart of each chain
    vector<id> darts_;
    id vertex_count_ = 0;
    std::array<id, 2> first_darts_{};
    vector<id> links_;
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_KERNEL_CUTTER_HPP
