// kith cover --method seeded: groups of seeds that compete for the vertices.
#pragma once

#include <string>

#include <kith/io/community_list.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/seeded_cover.hpp>
#include <kith/local/survey_file.hpp>

#include "support/common.hpp"

namespace cli {

struct seeded_flags {
  std::string seeds_file;
  kith::claim_rule rule = kith::claim_rule::likeliest;
  std::string model_file;
  std::string survey_file;

  void declare(command& flags) {
    using enum kith::claim_rule;
    flags.section("seeded");
    flags.text("--seeds", "FILE", seeds_file,
               "Read the groups of seeds from here, one group per line");
    flags.choice<kith::claim_rule>(
        "--rule", rule, {{"likeliest", likeliest}, {"pagerank", pagerank}, {"nearest", nearest}},
        "The rule that decides which group gets a vertex");
    flags.text("--model", "FILE", model_file,
               "Use this model, which kith train wrote [the built-in model]");
    flags.text("--survey", "FILE", survey_file,
               "Use this survey, which kith survey wrote [make a new survey]");
  }

  void check(const std::string& method, const command& flags) const {
    if (method != "seeded") {
      flags.refuse({"--seeds", "--rule", "--model", "--survey"}, "without --method seeded");
      return;
    }
    if (seeds_file.empty())
      throw usage_error("--method seeded needs --seeds FILE, with one group of seeds on each line");
    flags.refuse({"--min-size"}, "on method seeded, which prints one line for each group");
    if (rule != kith::claim_rule::likeliest)
      flags.refuse({"--model", "--survey"}, "without --rule likeliest");
  }

  [[nodiscard]] kith::cover find(const kith::network& net, kith::community_list_options lists,
                                 const kith::run_options& run) const {
    lists.format = kith::community_format::lines;
    const kith::community_list list = kith::read_communities(claimed(seeds_file), net.names, lists);
    print_notes("--community-", list.notes);
    if (list.communities.empty()) throw kith::error("'" + seeds_file + "' holds no seeds");
    kith::seeded_cover_options options{.rule = rule, .run = run};
    if (!model_file.empty()) options.model = kith::read_model(claimed(model_file));
    if (!survey_file.empty()) options.survey = kith::read_survey(claimed(survey_file));
    return kith::seeded_cover(net.graph, list.communities, options);
  }
};

}  // namespace cli
