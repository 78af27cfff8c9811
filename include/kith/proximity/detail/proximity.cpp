// This folder's part of kith::compiled.
#include <kith/proximity/auc_map.hpp>
#include <kith/proximity/carryover.hpp>
#include <kith/proximity/cut.hpp>
#include <kith/proximity/detail/combine.ipp>
#include <kith/proximity/detail/paths/learn.ipp>
#include <kith/proximity/detail/paths/path_score.ipp>
#include <kith/proximity/detail/walks/lexrank.ipp>
#include <kith/proximity/heat_kernel.hpp>
#include <kith/proximity/pagerank.hpp>
#include <kith/proximity/path_counts.hpp>
#include <kith/proximity/push.hpp>
#include <kith/proximity/rank.hpp>
#include <kith/proximity/sweep.hpp>
#include <kith/proximity/walk.hpp>

namespace kith {

KITH_BUILD(detail::lay_out<csr_graph>);
KITH_BUILD(detail::run_sources<detail::carryover_graph>);
KITH_BUILD(map_auc<csr_graph>);
KITH_BUILD(carryover<csr_graph>);
KITH_BUILD(cut_ranking<csr_graph>);
KITH_BUILD(rank_by_heat_kernel<csr_graph>);
KITH_BUILD(rank_by_lexrank<csr_graph>);
KITH_BUILD(rank_by_pagerank<csr_graph>);
KITH_BUILD(count_paths<csr_graph>);
KITH_BUILD(rank_by_push<csr_graph>);
KITH_BUILD(rank_by_proximity<csr_graph>);
KITH_BUILD(sweep<csr_graph, lowest_conductance>);
KITH_BUILD(embed_walks<csr_graph>);

}  // namespace kith
