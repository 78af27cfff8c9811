// How far the default's answers can be trusted, on graphs of a family that it has never seen.
#pragma once

#include <filesystem>
#include <ostream>
#include <vector>

#include "real_sets.hpp"

/// Prints, for each set, the share of answers that are given as a community on a rewired copy and
/// on G(n, m), and the share of the good answers that are better than chance. Then it prints, for
/// each fifth of the range of confidences, the members' mean confidence minus their share of true
/// members. `models` is as in scorecard.hpp.
void print_trust_scores(std::ostream& out, const std::vector<real_set>& sets,
                        const std::filesystem::path& models);
