// The answers of the local methods, as --json prints them.
#pragma once

#include <vector>

#include "queries/query.hpp"
#include "support/output.hpp"

namespace cli {

json json_of(const query& asked, const kith::method_ranking<kith::vertex>& ranked);
json json_of(const query& asked, const kith::method_community<kith::vertex>& found);
json json_of(const query& asked, const kith::method_circles<kith::vertex>& found);

/// The answer of --split. `all` has the members of all the groups.
json json_of(const query& asked, const kith::community<kith::vertex>& all,
             const std::vector<found_community>& groups);

}  // namespace cli
