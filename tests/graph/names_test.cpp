#include <kith/graph/names.hpp>

#include "support/catch.hpp"
#include "support/graphs.hpp"

using namespace support;
using texts = std::vector<std::string>;

TEST_CASE("names are numbered by value when all are integers, otherwise by bytes") {
  const texts order =
      GENERATE(texts{"-20", "-3", "-0", "0", "007", "7", "10", "4000000000", "99999999999999999999",
                     "100000000000000000000"},
               texts{"10", "9", "A", "a", "long name one", "long name two", "\xC3\xA9"});
  texts given = order;
  given.push_back(order[1]);
  kith::detail::random_source(1).shuffle(given);
  const kith::vertex_names names(given);
  REQUIRE(names.size() == order.size());
  for (vertex v = 0; v < order.size(); ++v) {
    CHECK(names[v] == order[v]);
    CHECK(names.id(order[v]) == v);
  }
  CHECK_FALSE(names.find("07"));
  CHECK_FALSE(names.find(""));
}

TEST_CASE("an unknown name gets the nearest ones") {
  const kith::vertex_names names(texts{"Argon", "Helium", "Neon", "Noble_gas", "Xenon"});
  CHECK(names.ids({"Neon", "Argon"}) == vertices{2, 0});
  CHECK_FAILS(names.id("Hellium"), kith::unknown_vertex, "'Hellium'; did you mean 'Helium'?");
  CHECK_FAILS(names.id("noble gas"), kith::unknown_vertex, "did you mean 'Noble_gas'?");
  CHECK_FAILS(names.id("Noble"), kith::unknown_vertex, "did you mean 'Noble_gas'?");
  CHECK_FAILS(names.id("Xeon"), kith::unknown_vertex, "'Neon' or 'Xenon'?");
  CHECK(message_of<kith::unknown_vertex>([&] { (void)names.id("Zr\033"); }) ==
        "no vertex is named 'Zr\\x1b'");
  CHECK_FAILS(kith::vertex_names().id("a"), kith::unknown_vertex, "the graph is empty");
}

TEST_CASE("a program's own hint takes the place of the nearest names") {
  const kith::vertex_names names(texts{"Argon", "Neon"});
  kith::hint_for_unknown_name = [](const kith::vertex_names& /*names*/, std::string_view name) {
    return std::string(name == "Xeon" ? "that is no gas" : "");
  };
  CHECK_FAILS(names.id("Xeon"), kith::unknown_vertex, "'Xeon'; that is no gas");
  CHECK_FAILS(names.id("Leon"), kith::unknown_vertex, "did you mean 'Neon'?");
  kith::hint_for_unknown_name = nullptr;
}
