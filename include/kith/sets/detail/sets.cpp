// This folder's part of kith::compiled.
#include <kith/sets/detail/clique.ipp>
#include <kith/sets/detail/similar_sets.ipp>

namespace kith {

KITH_BUILD(largest_clique<csr_graph>);

}  // namespace kith
