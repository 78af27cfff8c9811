#include "support/extras.hpp"

#ifdef KITH_WITH_ZLIB
#include <kith/io/gzip.hpp>
#endif
#ifdef KITH_WITH_XML
#include <kith/io/xml.hpp>
#endif
#ifdef KITH_WITH_ARCHIVE
#include <kith/io/archive.hpp>
#endif
#ifdef KITH_WITH_JSON
#include <kith/io/json.hpp>
#endif
#ifdef KITH_WITH_SVM
#include <kith/learn/svm.hpp>
#endif
#ifdef KITH_WITH_METIS
#include <kith/analysis/metis_source.hpp>
#endif

#include "support/unicode_hint.hpp"

namespace cli {

void enable_readers() {
  kith::hint_for_unknown_name = unicode_hint;
#ifdef KITH_WITH_ZLIB
  kith::enable_gzip();
#endif
#ifdef KITH_WITH_XML
  kith::enable_xml();
#endif
#ifdef KITH_WITH_ARCHIVE
  kith::enable_archives();
#endif
#ifdef KITH_WITH_JSON
  kith::enable_json();
#endif
}

void svm_settings::declare(command& flags) {
  flags.numbers("--costs", costs, "The values of the SVM's cost C to try [1,8,64]");
  flags.numbers("--gammas", gammas,
                "The values of the SVM's kernel parameter gamma to try [2,8,32]");
  flags.number("--max-search-rows", max_search_rows,
               "Choose the cost and gamma on at most this many rows [3000]");
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): without LIBSVM it could be.
std::optional<kith::learner> svm_settings::chosen(const command& flags,
                                                  std::optional<bool> is_wanted) const {
#ifdef KITH_WITH_SVM
  if (is_wanted.value_or(true)) {
    kith::svm_options options;
    if (!costs.empty()) options.costs = costs;
    if (!gammas.empty()) options.gammas = gammas;
    options.max_search_rows = max_search_rows.value_or(options.max_search_rows);
    return kith::by_svm(options);
  }
#endif
  if (is_wanted == true)
    throw kith::error("this kith was built without LIBSVM; choose --classifier logistic");
  flags.refuse({"--costs", "--gammas", "--max-search-rows"}, "without the SVM");
  return std::nullopt;
}

std::optional<kith::community_source> metis_if_built() {
#ifdef KITH_WITH_METIS
  return kith::metis_source();
#else
  return std::nullopt;
#endif
}

}  // namespace cli
