// This folder's part of kith::compiled.
#include <kith/learn/detail/dataset.ipp>
#include <kith/learn/detail/feature_selection.ipp>
#include <kith/learn/detail/logistic.ipp>
#include <kith/learn/detail/nearest_neighbors.ipp>
#include <kith/learn/detail/separability.ipp>
#include <kith/learn/detail/validation.ipp>

namespace kith {

KITH_BUILD(j3_separability<dataset>);

}  // namespace kith
