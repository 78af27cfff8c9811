// This folder's part of kith::compiled.
#include <kith/core/detail/linkage.hpp>

namespace kith::detail {

template <int VectorBytes>
bool kith_compiled_needs_the_same_march_flags() {
  return true;
}

KITH_BUILD(kith_compiled_needs_the_same_march_flags<vector_bytes>);

}  // namespace kith::detail
