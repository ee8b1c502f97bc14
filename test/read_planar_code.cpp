// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "support/read_text.hpp"

#include <boost_outerplanar/io/planar_code_reader.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cstddef>
#include <random>
#include <string>
#include <vector>

BOOST_FIXTURE_TEST_SUITE(read_planar_code,
                         support::text_reading<boost_outerplanar::planar_code_reader>)

using lists = std::vector<std::vector<std::size_t>>;

/// The neighbours are numbered from 1. `order` is ' ' for single bytes, and else 'l' or 'b'.
std::string code(const lists& neighbours, char order = ' ') {
    std::string bytes(order == ' ' ? 0 : 1, '\0');
    const auto put = [&](std::size_t number) {
        if (order == 'b') bytes += static_cast<char>(number >> 8);
        bytes += static_cast<char>(number & 0xFF);
        if (order == 'l') bytes += static_cast<char>(number >> 8);
    };
    put(neighbours.size());
    for (const auto& list : neighbours) {
        for (const std::size_t neighbour : list) put(neighbour);
        put(0);
    }
    return bytes;
}

lists cycle(std::size_t size) {
    lists neighbours;
    for (std::size_t v = 0; v < size; ++v)
        neighbours.push_back({(v + 1) % size + 1, (v + size - 1) % size + 1});
    return neighbours;
}

const std::string header = ">>planar_code<<";

BOOST_AUTO_TEST_CASE(keeps_the_clockwise_order) {
    const auto g = document(header + code({{2, 3, 4}, {1, 4, 3}, {1, 2, 4}, {1, 3, 2}}));
    BOOST_TEST(support::described(g) == "1 2 3 4 | 1-2 1-3 1-4 2-3 2-4 3-4");
    BOOST_TEST(support::listed_order(g) == "2,3,4 1,4,3 1,2,4 1,3,2 |");
    BOOST_TEST(support::lists_planar_order(g));
    BOOST_TEST(support::listed_order(document(code({{1, 1, 2}, {1}}))) == "2,1,1 1 |");
}

BOOST_AUTO_TEST_CASE(no_byte_is_taken_for_text) {
    for (const std::size_t size : {10U, 13U, 32U, 62U, 239U, 255U}) {
        for (const std::string& start : {header, std::string()})
            BOOST_TEST(num_edges(document(start + code(cycle(size)))) == size);
    }
    const std::string edge = code({{2}, {1}});
    reads(header + edge + edge + header + code(lists(1)), "1 2 | 1-2 ; 1 2 | 1-2 ; 1 |");
}

BOOST_AUTO_TEST_CASE(large_graphs_have_two_bytes_in_either_order) {
    for (const std::size_t size : {3U, 256U, 257U, 300U, 513U}) {
        for (const char order : {'l', 'b'}) {
            for (const std::string& start : {header, std::string(">>planar_code ") + order + "e<<"})
                BOOST_TEST(num_edges(document(start + code(cycle(size), order))) == size);
        }
    }
}

/// A plane multigraph, grown by new leaves and by edges across faces. It is then numbered breadth
/// first, with each list beginning at the edge by which its vertex was found, as plantri does.
lists random_multigraph(std::minstd_rand& random) {
    lists darts{{0}, {1}};  // round each vertex; d ^ 1 is the other end of d
    std::vector<std::size_t> owner{0, 1};
    const auto place_of = [&](std::size_t d) {
        return std::find(darts[owner[d]].begin(), darts[owner[d]].end(), d);
    };
    const auto following = [&](std::size_t d) {
        return d == darts[owner[d]].back() ? darts[owner[d]][0] : *(place_of(d) + 1);
    };
    const auto add_before = [&](std::size_t d) {
        darts[owner[d]].insert(place_of(d), owner.size());
        owner.push_back(owner[d]);
    };
    for (int step = 0; step < 20; ++step) {
        const std::size_t from = random() % owner.size();
        std::size_t to = from;
        for (auto walk = random() % 4; walk > 0; --walk) to = following(to ^ 1);
        add_before(from);
        if (owner[to] != owner[from]) {
            add_before(to);
        } else {
            darts.push_back({owner.size()});
            owner.push_back(darts.size() - 1);
        }
    }
    std::vector<std::size_t> entries{random() % owner.size()};
    std::vector<std::size_t> number(darts.size());
    number[owner[entries[0]]] = 1;
    lists neighbours(darts.size());
    for (std::size_t v = 0; v < darts.size(); ++v) {
        for (std::size_t d = entries[v]; neighbours[v].size() < darts[owner[d]].size();
             d = following(d)) {
            std::size_t& other = number[owner[d ^ 1]];
            if (other == 0) {
                entries.push_back(d ^ 1);
                other = entries.size();
            }
            neighbours[v].push_back(other);
        }
    }
    return neighbours;
}

BOOST_AUTO_TEST_CASE(parallel_edges_are_matched_in_a_planar_way) {
    std::minstd_rand random(1);
    for (int round = 0; round < 200; ++round)
        BOOST_TEST(support::lists_planar_order(document(code(random_multigraph(random)))));
}

BOOST_AUTO_TEST_CASE(errors_name_the_graph_by_its_number) {
    const std::string edge = code({{2}, {1}});
    refuses(header, 0, "no graph");
    refuses(">>planar_code xx<<", 1, "expected the header");
    refuses(edge + edge.substr(0, 3), 2, "ends within a graph");
    refuses(code({{3}, {1}}), 1, "lists the neighbour 3");
    reads(code({{2}, {}}) + edge, "!1 ; 1 2 | 1-2");
}

BOOST_AUTO_TEST_SUITE_END()
