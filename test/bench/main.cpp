// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

// Says what is measured on which graphs. A measurement is named PART/CALL/FAMILY/VERTICES, and
// report.py turns the results into tables.

#include "bench.hpp"

#include <algorithm>
#include <benchmark/benchmark.h>
#include <cstddef>
#include <deque>
#include <exception>
#include <iostream>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace bench {
namespace {

/// `count` graphs of one family and size.
struct batch {
    std::string family;
    std::size_t vertices = 0;
    unsigned count = 1;

    auto key() const { return std::tie(family, vertices, count); }
};

/// Builds its graph in place, because an `adjacency_list` is copied even when it is moved.
struct sample {
    sample(const batch& input, unsigned seed) : g(make_graph(input.family, input.vertices, seed)) {}

    graph g;
};

class schedule {
public:
    explicit schedule(std::size_t vertices) : vertices_(vertices), calls_(library_calls()) {
        const std::vector<call> peers = peer_calls();
        calls_.insert(calls_.end(), peers.begin(), peers.end());
        add_peers();
        add_small_graphs();
        add_scaling();
        add_others();
    }

    bool has_failed() const { return has_failed_; }

private:
    void add_peers() {
        const batch input{"triangulation", vertices_};
        for (const char* name :
             {"bgl_breadth_first_search", "libplanarity_test", "is_outerplanar",
              "libplanarity_drawing", "umbrella_drawing", "layered_drawing",
              "umbrella_drawing_with_embedding", "layered_drawing_with_embedding"})
            add("peers", named(name), input, 5);
        add("peers", named("bgl_pipeline"), input, 1);
        // Its time grows faster than the graph, and at full size it would outlast all the rest.
        add("peers", named("bgl_boyer_myrvold_with_apex"), {input.family, vertices_ / 10}, 1);
    }

    void add_small_graphs() {
        const auto count = static_cast<unsigned>(std::clamp<std::size_t>(vertices_ / 20, 1, 1000));
        for (const char* family : {"molecule", "tree", "triangulation"}) {
            for (const char* name : {"layered_drawing", "bgl_pipeline"})
                add("small", named(name), {family, 20, count}, 9);
        }
    }

    void add_scaling() {
        for (const char* family :
             {"triangulation", "strip", "fan", "cycle", "star", "tree", "cactus", "isolated"}) {
            for (const char* name : {"is_outerplanar", "umbrella_drawing", "layered_drawing"}) {
                // The sizes take turns, since the speed of a shared machine drifts.
                for (int turn = 0; turn < 3; ++turn) {
                    add("scaling", named(name), {family, vertices_}, 1);
                    add("scaling", named(name), {family, 10 * vertices_}, 1);
                }
            }
        }
    }

    /// Each call grows tenfold: to its full size on its first family, to a fifth on the others.
    void add_others() {
        std::vector<std::pair<batch, const call*>> plan;
        for (const call& measured : calls_) {
            for (const std::string& family : measured.families) {
                const std::size_t share = family == measured.families.front() ? 10 : 50;
                const std::size_t n =
                    std::max<std::size_t>(vertices_ / measured.divisor / share, 10);
                plan.push_back({{family, n}, &measured});
                plan.push_back({{family, 10 * n}, &measured});
            }
        }
        // Calls that share a graph follow each other, so that it is built once.
        std::stable_sort(plan.begin(), plan.end(), [](const auto& a, const auto& b) {
            return a.first.key() < b.first.key();
        });
        for (const auto& [input, measured] : plan) add("others", *measured, input, 1);
    }

    const call& named(const std::string& name) const {
        return *std::find_if(calls_.begin(), calls_.end(),
                             [&](const call& known) { return known.name == name; });
    }

    void add(const std::string& part, const call& measured, const batch& input, int repetitions) {
        const std::string name =
            part + "/" + measured.name + "/" + input.family + "/" + std::to_string(input.vertices);
        const bool counts_memory = part == "scaling" || part == "others";
        const auto run = [this, &measured, input, counts_memory](benchmark::State& state) {
            try {
                measure(state, measured, graphs_of(input), counts_memory);
            } catch (const std::exception& error) {
                state.SkipWithError(error.what());
                has_failed_ = true;
            }
        };
        benchmark::RegisterBenchmark(name.c_str(), run)
            ->Iterations(1)
            ->Repetitions(repetitions)
            ->DisplayAggregatesOnly()
            ->Unit(benchmark::kMillisecond);
    }

    /// Only two batches of one family are kept: a graph of ten million vertices takes gigabytes.
    const std::deque<sample>& graphs_of(const batch& input) {
        for (const auto& [known, graphs] : kept_) {
            if (known.key() == input.key()) return graphs;
        }
        if (kept_.size() == 2 || (!kept_.empty() && kept_[0].first.family != input.family))
            kept_.clear();
        release_free_memory();
        std::deque<sample> graphs;
        for (unsigned seed = 0; seed < input.count; ++seed) graphs.emplace_back(input, seed);
        return kept_.emplace_back(input, std::move(graphs)).second;
    }

    static void measure(benchmark::State& state, const call& measured,
                        const std::deque<sample>& graphs, bool counts_memory) {
        std::vector<job> jobs;
        jobs.reserve(graphs.size());
        for (const sample& one : graphs) jobs.push_back(measured.prepare(one.g));
        const job all = [&] {
            for (const job& one : jobs) one();
        };
        release_free_memory();
        while (state.KeepRunning()) {
            if (counts_memory) {
                state.counters["bytes"] = static_cast<double>(peak_memory_of(all));
            } else {
                all();
            }
        }
        state.counters["graphs"] = static_cast<double>(graphs.size());
    }

    std::size_t vertices_;
    std::vector<call> calls_;
    std::deque<std::pair<batch, std::deque<sample>>> kept_;
    bool has_failed_ = false;
};

}  // namespace

void expect(bool is_right) {
    if (!is_right) throw std::runtime_error("the answer is wrong");
}

}  // namespace bench

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const std::string size = argc == 2 ? argv[1] : "";
    if (size.size() < 3 || size.size() > 8 || size[0] == '0' ||
        size.find_first_not_of("0123456789") != std::string::npos) {
        std::cerr << "usage: outerplanar-bench VERTICES [--benchmark_...]\n"
                     "VERTICES, from 100 to 99999999, is the size at which peers are compared.\n";
        return 2;
    }
    benchmark::AddCustomContext("vertices", size);
    const bench::schedule all(std::stoul(size));
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
    return all.has_failed() ? 1 : 0;
}
