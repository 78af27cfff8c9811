/// @file
/// Messages that carry the options which they name as data. A program that has its own words for
/// kith's options, as the tool has its flags, can put those words in their place.
#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <kith/core/detail/linkage.hpp>

namespace kith {

/// An option that a message names.
struct option_setting {
  std::string name{};  ///< The name of the field, such as "min_weight".
  /// The value as plain text, such as "0", "true", "edge-list" or "1,2". It is empty if the message
  /// names no value.
  std::string value{};
  /// Whether this is the caller's own setting, which is wrong. Otherwise it is one to try.
  bool is_at_fault = false;
};

/// A text for the user, and the options that it names. Join the parts of a message with `+`.
class message {
 public:
  /// Makes a message that names no option.
  message(std::string text = {}) : text_(std::move(text)) {}
  /// Makes a message that names no option.
  KITH_NEVER_INLINE message(const char* text) : text_(text) {}
  /// Makes a message whose whole text stands for one option.
  KITH_NEVER_INLINE message(std::string text, option_setting option)
      : text_(std::move(text)), options_{std::move(option)}, places_{{0, text_.size()}} {}

  /// Returns the text, which names the options as a C++ program would set them.
  [[nodiscard]] const std::string& text() const noexcept { return text_; }

  /// Returns the options, in the order in which the text names them.
  [[nodiscard]] const std::vector<option_setting>& options() const noexcept { return options_; }

  /// Returns the text with `words_for(option)` in the place of each option.
  template <std::invocable<const option_setting&> Words>
  [[nodiscard]] std::string reworded(const Words& words_for) const {
    std::string text = text_;
    for (std::size_t i = options_.size(); i-- > 0;)
      text.replace(places_[i].start, places_[i].length, words_for(options_[i]));
    return text;
  }

  /// Appends the text and the options of another message.
  KITH_NEVER_INLINE message& operator+=(const message& more) {
    for (std::size_t i = 0; i < more.options_.size(); ++i) {
      options_.push_back(more.options_[i]);
      places_.push_back({text_.size() + more.places_[i].start, more.places_[i].length});
    }
    text_ += more.text_;
    return *this;
  }

  /// Returns one message followed by another.
  KITH_NEVER_INLINE friend message operator+(message first, const message& second) {
    return std::move(first += second);
  }

 private:
  struct place {
    std::size_t start;
    std::size_t length;
  };

  std::string text_;
  std::vector<option_setting> options_;
  std::vector<place> places_;
};

/// The notes of a reader. They are plain texts, and the list remembers the options that they name.
class note_list : public std::vector<std::string> {
 public:
  using vector::vector;

  /// Makes a list of notes that name no options.
  note_list(std::vector<std::string> notes) : vector(std::move(notes)) {}

  /// Appends a note.
  KITH_NEVER_INLINE void add(message note) {
    push_back(note.text());
    if (!note.options().empty()) with_options_.push_back(std::move(note));
  }

  /// Appends the notes of another list.
  void add(const note_list& others) {
    for (const std::string& note : others) add(others.message_of(note));
  }

  /// Returns one of the notes together with its options.
  [[nodiscard]] message message_of(const std::string& note) const {
    for (const message& known : with_options_) {
      if (known.text() == note) return known;
    }
    return note;
  }

 private:
  std::vector<message> with_options_;
};

}  // namespace kith
