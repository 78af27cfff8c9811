/// @file
/// The exceptions that kith throws. The library never prints a message and never ends the program.
/// An exception names the value that is at fault, with its file and line if it has them, and the
/// options that would help. It does so in words, and also as data.
#pragma once

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>

#include <kith/core/detail/linkage.hpp>
#include <kith/core/message.hpp>

namespace kith {

/// The base class of all of kith's exceptions. Catch it to handle any of them.
class error : public std::runtime_error {
 public:
  /// Makes an exception whose what() is the text of the message.
  KITH_NEVER_INLINE explicit error(message problem)
      : std::runtime_error(problem.text()),
        problem_(std::make_shared<const message>(std::move(problem))) {}

  /// Returns the message, together with the options that it names and their values.
  [[nodiscard]] const message& problem() const noexcept { return *problem_; }

 private:
  std::shared_ptr<const message> problem_;  // Shared, so that copying an exception cannot throw.
};

/// An argument cannot be used. For example, an option is out of range, or there are no seeds.
class argument_error : public error {
 public:
  using error::error;
};

/// A vertex, or the name of a vertex, is not in the graph.
class unknown_vertex : public error {
 public:
  using error::error;
};

/// A graph is too large, or it is not undirected and simple with positive weights.
/// simple_graph_of() makes a copy that is free of such faults.
class graph_error : public error {
 public:
  using error::error;
};

/// The data do not suit the task. For example, all training examples have the same class, a period
/// has no events, or a survey belongs to another graph.
class data_error : public error {
 public:
  using error::error;
};

/// A graph store cannot be reached, refuses a request, or does not hold the whole graph.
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
  /// Makes the message "file:line: problem".
  parse_error(const std::string& file, std::size_t line, const message& problem)
      : error(file + ":" + std::to_string(line) + ": " + problem),
        file_length_(file.size()),
        line_(line) {}

  /// Returns the name of the file.
  [[nodiscard]] std::string file() const { return {what(), file_length_}; }

  /// Returns the number of the line. The first line is number 1.
  [[nodiscard]] std::size_t line() const noexcept { return line_; }

 private:
  std::size_t file_length_;
  std::size_t line_;
};

/// The work would exceed a limit on time or memory. The caller can raise the limit with an option.
class limit_error : public error {
 public:
  /// Makes a message that states the problem and names the option.
  ///
  /// @pre The text of `option` outlives the exception, as a string literal does.
  limit_error(const std::string& problem, const char* option)
      : error(problem + "; " + message(option, {option}) + " raises it"), option_(option) {}

  /// Returns the name of the option that raises the limit, such as "max_gigabytes".
  [[nodiscard]] const char* option() const noexcept { return option_; }

 private:
  const char* option_;
};

/// The work was stopped because a #progress_callback returned false.
class cancelled : public error {
 public:
  /// Makes the exception, which always has the same message.
  cancelled() : error("cancelled by the progress callback") {}
};

}  // namespace kith
