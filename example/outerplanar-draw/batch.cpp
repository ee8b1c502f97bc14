// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "batch.hpp"

#include "contest.hpp"
#include "draw.hpp"
#include "explain.hpp"
#include "input.hpp"
#include "output_file.hpp"
#include "system.hpp"
#include "write.hpp"

#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/io/read_error.hpp>

#include <algorithm>

namespace outerplanar_draw {
namespace {

/// "14 vertices, 15 edges", where `shown` counts the edges that have a route of their own.
std::string size_text(const graph& g, std::size_t shown) {
    std::string text =
        counted(num_vertices(g), "vertex", "vertices") + ", " + counted(shown, "edge", "edges");
    if (shown == num_edges(g)) return text;
    return text + " (" + counted(num_edges(g) - shown, "loop or repeat", "loops or repeats") +
           " left out)";
}

/// What the summary says of several graphs.
struct tally {
    void add(const drawing& result) {
        worst_ratio = std::max(worst_ratio, result.ratio.value_or(0));
        if (!result.layers) return;
        heights += result.layers->height;
        bounds += result.layers->lower_bound;
        if (result.layers->height == result.layers->lower_bound) ++least;
    }

    std::string text(const char* done_word) const {
        std::string line = counted(done + failed, "graph", "graphs") + ", " + std::to_string(done) +
                           ' ' + done_word;
        if (failed > 0) line += ", " + std::to_string(failed) + " failed";
        const auto mean = [&](std::size_t sum) {
            return rounded(static_cast<double>(sum) / static_cast<double>(done), 3);
        };
        if (heights > 0) {
            line += "; mean height " + mean(heights) + ", mean lower bound " + mean(bounds) + "; " +
                    std::to_string(least) + " proved the least possible";
        }
        if (worst_ratio > 0) line += "; worst edge-length ratio " + rounded(worst_ratio);
        return line;
    }

    std::size_t done = 0;
    std::size_t failed = 0;
    std::size_t heights = 0;
    std::size_t bounds = 0;
    std::size_t least = 0;
    double worst_ratio = 0;
};

class batch {
public:
    batch(const options& wanted, console& terminal)
        : wanted_(wanted), terminal_(terminal), input_(wanted) {
        if (!wanted.has_file_per_graph()) output_.emplace(wanted.output);
    }

    bool run() {
        if (wanted_.only_graph) skip_to(*wanted_.only_graph);
        while (!input_.done()) {
            take_graph();
            if (wanted_.only_graph) break;
            if (terminal_.wants_progress()) show_progress();
        }
        if (output_ && is_worth_keeping_) output_->commit();
        if (tally_.done + tally_.failed > 1)
            summary_ = tally_.text(wanted_.job == task::score ? "valid" : "drawn");
        if (!summary_.empty()) terminal_.summary(input_.name() + ": " + summary_);
        return tally_.failed == 0;
    }

private:
    void skip_to(std::uint64_t number) {
        for (; number_ + 1 < number && !input_.done(); ++number_) {
            try {
                input_.next();
            } catch (const bo::read_error&) {
                // A broken graph matters only if it hides the one that is wanted.
                if (input_.done()) throw;
            }
        }
        if (!input_.done()) return;
        throw bo::read_error(input_.name(), 0,
                             "there is no graph " + std::to_string(number) + "; the input holds " +
                                 counted(number_, "graph", "graphs"));
    }

    void take_graph() {
        ++number_;
        try {
            const graph g = input_.next();
            require_room();
            for (const std::string& warning : g[boost::graph_bundle].warnings)
                terminal_.error("warning: " + warning);
            process(g);
        } catch (const bo::read_error& error) {
            fail(error.what(), error.what());
        }
    }

    void require_room() {
        if (wanted_.job == task::score || holds_several(wanted_.format) || !output_ ||
            wanted_.only_graph || (number_ == 1 && input_.done()))
            return;
        if (number_ == 1) input_.next();  // what follows may be no graph, but a fault to report
        const std::string format = name_of(wanted_.format);
        throw usage_error(input_.name() + " holds several graphs, and " + format +
                          " has room for one; pick one with --graph N, write a file for each with "
                          "-o 'name-{}." +
                          format + "', or use --to json");
    }

    void process(const graph& g) {
        std::string cause;
        try {
            return wanted_.job == task::score ? score_graph(g) : draw_graph(g);
        } catch (const boost::bad_graph& error) {
            cause = explain(error, g);
        }
        const std::size_t line = g[boost::graph_bundle].line;
        fail(bo::read_error(input_.name(), line, cause).what(), cause);
        if (wanted_.format == output_format::json) is_worth_keeping_ = true;
    }

    void draw_graph(const graph& g) {
        const drawing result = draw(g, wanted_, terminal_);
        write([&](std::ostream& out) { write_picture(out, result.picture, wanted_.format); });
        tally_.add(result);
        const auto& content = result.picture.content();
        const auto& is_added = content.umbrellas.is_added;
        const auto added =
            static_cast<std::size_t>(std::count(is_added.begin(), is_added.end(), true));
        succeed(size_text(g, content.graph.edges.size() - added) + "; " + result.remarks);
    }

    void score_graph(const graph& g) {
        const double ratio = score(g, wanted_);
        write([&](std::ostream& out) {
            out << bo::detail::io::write::round_trip_digits(ratio) << '\n';
        });
        tally_.worst_ratio = std::max(tally_.worst_ratio, ratio);
        succeed(size_text(g, num_edges(g)) + "; a valid drawing with edge-length ratio " +
                rounded(ratio));
    }

    void succeed(std::string summary) {
        ++tally_.done;
        summary_ = std::move(summary);
        is_worth_keeping_ = true;
    }

    /// Output that has a line for each graph gets one for this graph too.
    void fail(const std::string& message, const std::string& cause) {
        ++tally_.failed;
        terminal_.error(message);
        if (!output_) return;
        if (wanted_.job == task::score) {
            write([](std::ostream& out) { out << "invalid\n"; });
        } else if (wanted_.format == output_format::json ||
                   wanted_.format == output_format::contest) {
            write([&](std::ostream& out) {
                out << R"({"error": )" << bo::detail::io::write::json_string(cause) << "}\n";
            });
        }
    }

    template <typename Write>
    void write(Write write_to) {
        if (output_) {
            if (shares_terminal_) terminal_.clear_progress();
            write_to(output_->stream());
            return output_->pass_on();
        }
        std::string path = wanted_.output;
        output_file file(
            path.replace(path.find(number_mark), number_mark.size(), std::to_string(number_)));
        write_to(file.stream());
        file.commit();
    }

    void show_progress() {
        std::string text = counted(number_, "graph", "graphs");
        if (const auto percent = input_.percent())
            text += ", " + std::to_string(*percent) + "% of the input";
        terminal_.show_progress(text);
    }

    const options& wanted_;
    console& terminal_;
    const bool shares_terminal_ = is_terminal(stdout);
    input_file input_;
    std::optional<output_file> output_;  // empty if each graph gets a file of its own
    bool is_worth_keeping_ = false;
    std::size_t number_ = 0;
    tally tally_;
    std::string summary_;
};

}  // namespace

bool run_batch(const options& wanted, console& terminal) { return batch(wanted, terminal).run(); }

}  // namespace outerplanar_draw
