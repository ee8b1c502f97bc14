// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_FOREIGN_FORMATS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_FOREIGN_FORMATS_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read {

/// A format that is not read, and is refused by its name.
struct foreign_format {
    std::string_view name;
    std::string_view extensions;  ///< with a space on each side of each
    std::string_view remedy;

    /// What the file begins with, in lower case. After an LF, it may begin any of the first lines.
    std::string_view mark{};

    std::string refusal() const {
        return "this is " + std::string(name) + ", which is not read; " + std::string(remedy);
    }

    /// Where the evidence may mislead.
    std::string refusal_with_way_out() const {
        return refusal() + R"(. If it is an edge list, state the format "edges")";
    }
};

namespace foreign {

inline constexpr std::string_view by_igraph = "igraph can convert it to GraphML";
inline constexpr std::string_view by_networkx = "networkx can convert it to GraphML";
inline constexpr std::string_view by_gephi = "Gephi can export it as GraphML";
inline constexpr std::string_view by_cytoscape = "Cytoscape can export it as GraphML";
inline constexpr std::string_view by_rdkit = "list its bonds as an edge list, as with RDKit";
inline constexpr std::string_view by_biopython = "Biopython can convert its trees to Newick";
inline constexpr std::string_view by_hand = "write it with the two ends of an edge on each line";

// These have no mark, and are told from an edge list by their rows.
inline constexpr foreign_format smiles{"SMILES", " smi smiles ", by_rdkit};
inline constexpr foreign_format bpseq{"bpseq", " bpseq ", "convert it to dot-bracket notation"};
inline constexpr foreign_format connect_table{
    "a connect table (CT)", " ct ", "RNAstructure's ct2dot converts it to dot-bracket notation"};
inline constexpr foreign_format tgf{"TGF", " tgf ", "yEd can save it as GraphML"};
inline constexpr foreign_format sif{"SIF", " sif ", by_cytoscape};
inline constexpr foreign_format lgl{"LGL", " lgl ", by_igraph};
inline constexpr foreign_format metis{"METIS", " metis chaco ", by_hand};
inline constexpr foreign_format adjacency_list{"an adjacency list", " adjlist ", by_networkx};
inline constexpr foreign_format matrix{"an adjacency matrix", "", by_networkx};
inline constexpr foreign_format plantri_ascii{"plantri's ASCII code", "",
                                              "run plantri without -a, for planar_code"};
inline constexpr foreign_format molfile{"an MDL molfile", " mol sdf ", by_rdkit, "\nm  end"};

inline constexpr std::array<foreign_format, 29> all{{
    smiles,
    bpseq,
    connect_table,
    tgf,
    sif,
    lgl,
    metis,
    adjacency_list,
    molfile,
    {"Stockholm", " sto stk sth stockholm ",
     "save a sequence and its SS_cons line in dot-bracket notation", "# stockholm"},
    {"NEXUS", " nex nexus nxs ", by_biopython, "#nexus"},
    {"phyloXML", " phyloxml ", by_biopython, "<phyloxml"},
    {"NeXML", " nexml ", by_biopython, "<nexml"},
    {"Matrix Market", " mtx ", "SciPy and networkx can convert it to GraphML", "%%matrixmarket"},
    {"Pajek", " paj pajek ", by_igraph, "\n*vertices"},
    {"GEXF", " gexf ", by_gephi, "<gexf"},
    {"GXL", " gxl ", "Graphviz's gxl2gv converts it to DOT", "<gxl"},
    {"XGMML", " xgmml ", by_cytoscape},
    {"GDF", " gdf ", by_gephi, "nodedef>"},
    {"Tulip's TLP", " tlp ", by_gephi, "(tlp"},
    {"UCINET's DL", "", by_igraph, "dl n="},
    {"UCINET's DL", "", by_igraph, "dl\nn="},
    {"LEDA's format", " gw leda ", by_networkx, "\nleda.graph"},
    {"InChI", " inchi ", by_rdkit, "inchi="},
    {"Mermaid", " mmd mermaid ", "keep only its lines of the form a --> b", "flowchart "},
    {"Mermaid", "", "keep only its lines of the form a --> b", "graph td\n"},
    {"Mermaid", "", "keep only its lines of the form a --> b", "graph lr\n"},
    {"plantri's edge_code", "", "run plantri without -E, for planar_code", ">>edge_code"},
    {"multi_code", "", "save it as graph6 or planar_code", ">>multi_code"},
}};

}  // namespace foreign

/// The format with that extension, or null.
inline const foreign_format* foreign_format_of_extension(std::string_view extension) {
    const std::string word = ' ' + lower_case(extension) + ' ';
    for (const foreign_format& format : foreign::all) {
        if (!contains(extension, " ") && contains(format.extensions, word)) return &format;
    }
    return nullptr;
}

/// The format whose mark `text` has, or null.
inline const foreign_format* foreign_format_of_start(std::string_view text) {
    constexpr std::size_t searched = 10'000;
    const std::string start = lower_case(trimmed(text.substr(0, searched)));
    const std::string lines = '\n' + start;
    for (const foreign_format& format : foreign::all) {
        if (format.mark.empty()) continue;
        if (format.mark[0] == '\n' ? contains(lines, format.mark) : begins_with(start, format.mark))
            return &format;
    }
    return nullptr;
}

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_FOREIGN_FORMATS_HPP
