// Everything kith throws. A message names the value, file and line at fault.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace kith {

class error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An option is out of range, or there are no seeds.
class argument_error : public error {
 public:
  using error::error;
};

/// A name or a vertex is not in the graph.
class unknown_vertex : public error {
 public:
  using error::error;
};

/// A graph is not undirected and simple with positive weights, or is too large.
class graph_error : public error {
 public:
  using error::error;
};

/// The data are too few or too uniform for what is asked: a single class, an empty period.
class data_error : public error {
 public:
  using error::error;
};

/// A store cannot be reached, refuses a request, or does not hold the graph whole.
class store_error : public error {
 public:
  using error::error;
};

/// A file cannot be opened, read or written.
class file_error : public error {
 public:
  using error::error;
};

/// A line of a file cannot be understood.
class parse_error : public error {
 public:
  parse_error(const std::string& file, std::size_t line, const std::string& problem)
      : error(file + ":" + std::to_string(line) + ": " + problem), line_(line) {}

  /// Counted from 1.
  [[nodiscard]] std::size_t line() const noexcept { return line_; }

 private:
  std::size_t line_;
};

/// The work would outgrow a limit that an option can raise.
class limit_error : public error {
 public:
  limit_error(const std::string& problem, const char* option)
      : error(problem + "; " + option + " raises it"), option_(option) {}

  [[nodiscard]] const char* option() const noexcept { return option_; }

 private:
  const char* option_;
};

/// A progress callback returned false.
class cancelled : public error {
 public:
  cancelled() : error("cancelled by the progress callback") {}
};

}  // namespace kith
