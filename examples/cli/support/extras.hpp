// What depends on a library that may have been missing when the tool was built.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <kith/analysis/community_sources.hpp>
#include <kith/distributed/store_options.hpp>
#include <kith/distributed/stored_graph.hpp>
#include <kith/learn/dataset.hpp>

#include "support/flags.hpp"

namespace cli {

/// The flags of the support vector machine. A flag that is not given keeps the library's default.
struct svm_settings {
  std::vector<double> costs;
  std::vector<double> gammas;
  std::optional<std::size_t> max_search_rows;

  void declare(command& flags);

  /// Returns the SVM as a learner. Returns nothing if another classifier was chosen, or if none was
  /// chosen and the tool lacks LIBSVM; the flags of the SVM are then refused.
  [[nodiscard]] std::optional<kith::learner> chosen(const command& flags,
                                                    std::optional<bool> is_wanted) const;
};

/// Enables the readers of gzip, archives, XML and JSON, as far as the tool was built with them,
/// and the hint for a name in another Unicode form.
void enable_readers();

std::optional<kith::community_source> metis_if_built();
kith::stored_graph open_store(const std::string& address, const kith::store_options& options);

}  // namespace cli
