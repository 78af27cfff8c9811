#include "failure.hpp"

#include <algorithm>
#include <exception>
#include <new>
#include <span>

#include <kith/core/error.hpp>

#include "files.hpp"
#include "flags.hpp"

namespace cli {
namespace {

failure bad_usage(const std::string& message) {
  return {2, message + "\nRun with --help for the flags and an example."};
}

std::string in_terms_of_flags(const kith::limit_error& problem) {
  std::string message = problem.what();
  const std::size_t option = message.rfind(problem.option());
  std::ranges::replace(std::span(message).subspan(option), '_', '-');
  return message.insert(option, "--");
}

}  // namespace

failure current_failure() {
  try {
    throw;
  } catch (const usage_error& problem) {
    return bad_usage(problem.what());
  } catch (const kith::argument_error& problem) {
    return bad_usage(with_flags("--", problem.what()));
  } catch (const kith::limit_error& problem) {
    return {1, in_terms_of_flags(problem)};
  } catch (const kith::error& problem) {
    return {1, with_flags("--", problem.what())};
  } catch (const std::bad_alloc&) {
    return {1, "out of memory"};
  } catch (const std::exception& problem) {
    return {1, problem.what()};
  }
}

}  // namespace cli
