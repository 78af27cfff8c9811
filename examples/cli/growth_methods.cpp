// The methods that grow a set a vertex at a time.
#include "growth.hpp"

namespace cli {
namespace {

template <kith::growth_quality Quality>
greedy_choice choice_of(quality measure, const kith::greedy_options<Quality>& preset) {
  return {measure, preset.ties, preset.confirm};
}

words_for<greedy_choice> presets() {
  return {{"clauset", choice_of(quality::r, kith::clauset)},
          {"luo", choice_of(quality::m, kith::luo)},
          {"chen", choice_of(quality::l, kith::chen)},
          {"bme0a", choice_of(quality::l, kith::bme0a)},
          {"bme0b", choice_of(quality::l_tilde, kith::bme0b)},
          {"bme1", choice_of(quality::t, kith::bme1)}};
}

}  // namespace

std::vector<std::string> preset_names() {
  std::vector<std::string> names;
  for (const auto& preset : presets()) names.push_back(preset.first);
  return names;
}

greedy_choice greedy_for(const std::string& preset, const growth_settings& settings) {
  static const words_for<greedy_choice> all = presets();
  greedy_choice choice =
      std::ranges::find(all, preset, [](const auto& entry) { return entry.first; })->second;
  take(choice.measure, settings.measure);
  take(choice.ties, settings.ties);
  take(choice.confirm, settings.confirm);
  take(choice.max_size, settings.max_size);
  return choice;
}

kith::tightness_options tightness_for(const growth_settings& settings) {
  kith::tightness_options options{.from_clique = settings.from_clique};
  take(options.resolution, settings.resolution);
  take(options.max_size, settings.max_size);
  return options;
}

flag_list greedy_flags() {
  return {"--quality", "--ties", "--confirm", "--max-size"};
}
flag_list tightness_flags() {
  return {"--resolution", "--from-clique", "--max-size"};
}

void check_growth(const method_settings& settings, const command& /*flags*/, task /*wanted*/) {
  if (settings.growth.max_size == 0U) throw usage_error("--max-size must be at least 1, not 0");
  kith::validate(tightness_for(settings.growth));
}

std::vector<method> growth_methods() {
  std::vector<method> methods;
  for (const std::string& name : preset_names()) {
    const auto find = [name](const query& asked) -> kith::community<kith::vertex> {
      auto found = greedy_for(name, asked.settings.growth).apply([&](const auto& options) {
        return asked.net.visit(
            [&](const auto& graph) { return kith::grow_community(graph, asked.seeds, options); });
      });
      if (asked.details != nullptr)
        asked.report({{"grown", names_of(found.grown, asked.net.names)}});
      return {std::move(found.members), found.stop};
    };
    methods.push_back({.name = name,
                       .flags = greedy_flags(),
                       .uses_weights = true,
                       .check = check_growth,
                       .find = find});
  }
  const auto tighten = [](const query& asked) {
    return asked.net.visit([&](const auto& graph) {
      return kith::expand_by_tightness(graph, asked.seeds, tightness_for(asked.settings.growth));
    });
  };
  methods.push_back({.name = "tightness",
                     .flags = tightness_flags(),
                     .uses_weights = true,
                     .check = check_growth,
                     .find = tighten});
  return methods;
}

void declare_growth_flags(command& flags, method_settings& settings) {
  growth_settings& growth = settings.growth;
  flags.section(
      "Growth (clauset, luo, chen, bme0a, bme0b, bme1, tightness, and the rounds of ioloco)");
  flags.number("--max-size", growth.max_size, "Stop at this many members, seeds included");
  flags.choice<quality>("--quality", growth.measure,
                        {{"r", quality::r},
                         {"m", quality::m},
                         {"l", quality::l},
                         {"l-tilde", quality::l_tilde},
                         {"t", quality::t}},
                        "Overrule the preset's quality");
  flags.choice<kith::tie_rule>("--ties", growth.ties,
                               {{"lowest", kith::tie_rule::lowest},
                                {"all", kith::tie_rule::all},
                                {"connected", kith::tie_rule::connected}},
                               "Overrule which tied vertices join");
  flags.choice("--confirm", growth.confirm, yes_or_no(), "Overrule whether members are reviewed");
  flags.number("--resolution", growth.resolution,
               "Higher gives smaller communities (tightness) [1]");
  flags.toggle("--from-clique", growth.from_clique,
               "Start from the seeds' largest clique (tightness)");
}

}  // namespace cli
