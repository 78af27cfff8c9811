// This folder's part of kith::compiled.
#include <kith/predict/detail/churn.ipp>
#include <kith/predict/detail/churn_attributes.ipp>
#include <kith/predict/detail/forecast.ipp>
#include <kith/predict/detail/forecast_evaluation.ipp>
#include <kith/predict/detail/link_choice.ipp>
#include <kith/predict/detail/link_evaluation.ipp>
#include <kith/predict/detail/links.ipp>
#include <kith/predict/detail/recommend.ipp>
#include <kith/predict/detail/timeline.ipp>
#include <kith/predict/detail/tracking.ipp>
#include <kith/predict/recommend_evaluation.hpp>

namespace kith {

KITH_BUILD(evaluate_recommendations<csr_graph>);
KITH_BUILD(by_ioloco<csr_graph>);
KITH_BUILD(by_greedy_growth<csr_graph>);
KITH_BUILD(by_find_community<csr_graph>);

}  // namespace kith
