// Makes a type of your own a graph. This one has strings for vertices and never says how many there
// are, like a crawl.
#include <cstddef>
#include <iostream>
#include <map>
#include <string>
#include <vector>

#include <kith/local/find.hpp>

struct address_book {
  std::map<std::string, std::vector<std::string>> friends;

  void introduce(const std::vector<std::string>& people) {
    for (const auto& a : people) {
      for (const auto& b : people) {
        if (a != b) friends[a].push_back(b);
      }
    }
  }
};

template <>
struct kith::graph_traits<address_book> {
  using vertex_type = std::string;

  static const std::vector<std::string>& neighbors(const address_book& book, const std::string& v) {
    return book.friends.at(v);
  }
  static std::size_t degree(const address_book& book, const std::string& v) {
    return book.friends.at(v).size();
  }
};

int main() {
  address_book book;
  book.introduce({"violin", "viola", "cello", "bass", "harp"});
  book.introduce({"flute", "oboe", "clarinet", "bassoon"});
  book.introduce({"harp", "flute"});

  for (const auto& name : kith::find_community(book, {"violin", "cello"}).members) {
    std::cout << name << '\n';
  }
}
