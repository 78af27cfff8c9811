// This folder's part of kith::compiled.
#include <kith/measure/detail/cover_agreement.ipp>
#include <kith/measure/detail/cover_quality.ipp>
#include <kith/measure/detail/features.ipp>
#include <kith/measure/detail/partition_agreement.ipp>
#include <kith/measure/quality.hpp>

namespace kith {

KITH_BUILD(detail::built_in_features<double>);
KITH_BUILD(features_of<csr_graph>);
KITH_BUILD(features_of_each<csr_graph>);
KITH_BUILD(totals_of<csr_graph>);

}  // namespace kith
