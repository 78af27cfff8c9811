// This folder's part of kith::compiled.
#include <kith/local/complete.hpp>
#include <kith/local/detail/ego/egomunities.ipp>
#include <kith/local/detail/ego/unfold.ipp>
#include <kith/local/detail/find/evidence/gather.ipp>
#include <kith/local/detail/find/model/examples.ipp>
#include <kith/local/detail/find/model/model.ipp>
#include <kith/local/detail/find/model/model_file.ipp>
#include <kith/local/detail/find/model/training_examples.ipp>
#include <kith/local/detail/find/prepared_query.ipp>
#include <kith/local/detail/find/steering/projection.ipp>
#include <kith/local/detail/find/steering/seed_fit.ipp>
#include <kith/local/detail/find/steering/seeded_cover.ipp>
#include <kith/local/detail/find/steering/steered_answer.ipp>
#include <kith/local/detail/find/survey/survey.ipp>
#include <kith/local/detail/find/survey/survey_file.ipp>
#include <kith/local/detail/find/survey/survey_update.ipp>
#include <kith/local/detail/method_options.ipp>
#include <kith/local/detail/walkscan/walkscan.ipp>
#include <kith/local/greedy.hpp>
#include <kith/local/ioloco.hpp>
#include <kith/local/method.hpp>
#include <kith/local/steer.hpp>
#include <kith/local/threshold.hpp>
#include <kith/local/tightness.hpp>
#include <kith/local/train.hpp>

namespace kith {

KITH_BUILD(detail::fit_chooser<detail::perceptron>);
KITH_BUILD(detail::grow_in<vertex, quality_r>);
KITH_BUILD(detail::grow_in<vertex, quality_m>);
KITH_BUILD(detail::grow_in<vertex, quality_l>);
KITH_BUILD(detail::grow_in<vertex, quality_l_tilde>);
KITH_BUILD(detail::grow_in<vertex, quality_t>);
KITH_BUILD(detail::steer_in_graph<csr_graph>);
KITH_BUILD(detail::train_networks<detail::stage_networks>);
KITH_BUILD(detail::unfold_component<csr_graph>);
KITH_BUILD(complete_community<csr_graph>);
KITH_BUILD(egomunities<csr_graph>);
KITH_BUILD(find_community<csr_graph>);
KITH_BUILD(grow_community<csr_graph, quality_r>);
KITH_BUILD(grow_community<csr_graph, quality_m>);
KITH_BUILD(grow_community<csr_graph, quality_l>);
KITH_BUILD(grow_community<csr_graph, quality_l_tilde>);
KITH_BUILD(grow_community<csr_graph, quality_t>);
KITH_BUILD(ioloco<csr_graph, greedy_round<>>);
KITH_BUILD(pagerank_threshold<csr_graph>);
KITH_BUILD(learn_threshold<csr_graph>);
KITH_BUILD(expand_by_tightness<csr_graph>);
KITH_BUILD(split_community<csr_graph>);
KITH_BUILD(steer_community<csr_graph>);
KITH_BUILD(train_model<csr_graph>);
KITH_BUILD(unfold<csr_graph>);
KITH_BUILD(walkscan<csr_graph>);
KITH_BUILD(rank_by_method<csr_graph>);
KITH_BUILD(find_by_method<csr_graph>);
KITH_BUILD(circles_by_method<csr_graph>);

}  // namespace kith
