// The kith tool. Exit status: 0 done, 1 bad input, 2 bad usage.
#include <algorithm>
#include <exception>
#include <iostream>
#include <new>
#include <span>
#include <string>

#include <kith/core/error.hpp>

#include "commands.hpp"

namespace {

int report_bad_usage(const std::exception& problem) {
  std::cerr << "kith: " << problem.what() << "\nRun with --help for the flags and an example.\n";
  return 2;
}

std::string in_terms_of_flags(const kith::limit_error& problem) {
  std::string message = problem.what();
  const std::size_t option = message.rfind(problem.option());
  std::ranges::replace(std::span(message).subspan(option), '_', '-');
  return message.insert(option, "--");
}

}  // namespace

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  try {
    cli::program tool;
    cli::add_info(tool);
    cli::add_rank(tool);
    cli::add_find(tool);
    cli::add_ego(tool);
    cli::add_cover(tool);
    cli::add_evaluate(tool);
    cli::add_compare(tool);
    cli::add_train(tool);
    cli::add_features(tool);
    cli::add_csaf(tool);
    cli::add_roundness(tool);
    cli::add_links(tool);
    cli::add_churn(tool);
    cli::add_recommend(tool);
    cli::add_forecast(tool);
    cli::add_generate(tool);
    cli::add_convert(tool);
    cli::add_draw(tool);
    tool.run(argc, argv);
    return 0;
  } catch (const cli::usage_error& problem) {
    return report_bad_usage(problem);
  } catch (const kith::argument_error& problem) {
    return report_bad_usage(problem);
  } catch (const kith::limit_error& problem) {
    std::cerr << "kith: " << in_terms_of_flags(problem) << '\n';
  } catch (const std::bad_alloc&) {
    std::cerr << "kith: out of memory\n";
  } catch (const std::exception& problem) {
    std::cerr << "kith: " << problem.what() << '\n';
  }
  return 1;
}
