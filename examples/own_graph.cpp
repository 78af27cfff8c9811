// Shows how to use a type of your own as a graph. The vertices of this graph are strings, and it
// never tells kith how many there are, as in a crawl of the web.
#include <cstddef>
#include <iostream>
#include <map>
#include <string>
#include <vector>

#include <kith/local/find.hpp>

struct address_book {
  std::map<std::string, std::vector<std::string>> friends;

  /// Makes each of these people a friend of all the others.
  void introduce(const std::vector<std::string>& people) {
    for (const auto& a : people) {
      for (const auto& b : people) {
        if (a != b) friends[a].push_back(b);
      }
    }
  }
};

// A local method needs only the type of a vertex, and the neighbours and the degree of each vertex.
// Both ends of an edge must list it, and each must list it only once.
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
