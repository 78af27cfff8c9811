// The definitions for <kith/io/detect_format.hpp>.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/io/detail/text/packing.hpp>
#include <kith/io/detail/text/words.hpp>
#include <kith/io/detect_format.hpp>
#include <kith/io/graph_to_write.hpp>
#include <kith/io/network.hpp>

namespace kith {

KITH_INLINE graph_format format_for(std::filesystem::path path) {
  using enum graph_format;
  constexpr std::array<std::pair<std::string_view, graph_format>, 15> endings = {
      {{".tsv .txt .edges .edgelist .el .ncol", edge_list},
       {".csv", csv},
       {".adj .adjlist", adjacency_list},
       {".mtx .mm", matrix_market},
       {".graph .metis", metis},
       {".net .paj .pajek", pajek},
       {".gml", gml},
       {".graphml", graphml},
       {".gexf", gexf},
       {".dot .gv", dot},
       {".kith .snapshot", snapshot},
       {".sif", sif},
       {".dl", dl},
       {".json", node_link},
       {".cyjs", cytoscape}}};
  const std::string ending = detail::plain_ending(std::move(path));
  const auto* const found = std::ranges::find_if(
      endings, [&](const auto& each) { return detail::is_among(ending, each.first); });
  return found == endings.end() ? automatic : found->second;
}

}  // namespace kith
