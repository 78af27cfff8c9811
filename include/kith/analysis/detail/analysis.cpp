// This folder's part of kith::compiled.
#include <kith/analysis/csaf.hpp>
#include <kith/analysis/detail/community_sources.ipp>
#include <kith/analysis/detail/csaf_experiments.ipp>
#include <kith/analysis/detail/random_communities.ipp>
#include <kith/analysis/detail/roundness.ipp>
#include <kith/analysis/detail/steering_protocols.ipp>
#include <kith/analysis/evaluate_method.hpp>
#include <kith/analysis/protocols.hpp>
#include <kith/analysis/walkscan_oracles.hpp>

namespace kith {

KITH_BUILD(sample_classes<csr_graph>);
KITH_BUILD(run_csaf<csr_graph>);
KITH_BUILD(draw_trials<csr_graph>);
KITH_BUILD(evaluate_method<csr_graph>);
KITH_BUILD(evaluate_walkscan_oracle<csr_graph>);

}  // namespace kith
