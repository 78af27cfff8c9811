#include <numeric>
#include <set>
#include <sstream>

#include <kith/local/find.hpp>

#include "distributed/redis_proxy.hpp"
#include "distributed/store_fixtures.hpp"

using namespace support;

namespace {

struct surveyed_store {
  redis_server server;
  kith::graph_store store{server.url()};
  kith::csr_graph graph = ring_of_cliques(600, 5);

  explicit surveyed_store(bool survey = true) {
    store.load(graph, kith::vertex_names::numbered(3000), {.survey = survey});
  }

  /// Returns how many rows were fetched to open the graph and get its survey, which must be right.
  [[nodiscard]] std::size_t rows_for_survey() const {
    server.ask({"CONFIG", "RESETSTAT"});
    const kith::stored_graph opened = store.open();
    const auto survey = kith::automatic_survey(opened);
    const std::size_t rows = calls("hmget");
    const kith::csr_graph now = opened.copy().graph;
    CHECK(kith::is_survey_of(survey, now));
    std::stringstream file;
    kith::write_survey(file, survey);
    CHECK(kith::is_survey_of(kith::read_survey(file), now));
    return rows;
  }

  [[nodiscard]] std::size_t calls(const std::string& command) const {
    const std::string all = server.text({"INFO", "commandstats"});
    const std::size_t at = all.find("cmdstat_" + command + ":calls=");
    return at == std::string::npos ? 0 : std::stoul(all.substr(all.find('=', at) + 1));
  }

  [[nodiscard]] std::size_t blocks() const { return server.ask({"KEYS", "*:v:plain:*"})->elements; }

  [[nodiscard]] bool has_no_spare_block() const {
    const std::size_t size = data_of(kith::automatic_survey(store.open()))->source.size;
    return blocks() == (size - 1) / kith::detail::survey_page + 1;
  }
};

}  // namespace

TEST_CASE("a query on a store reads few rows, and opens its survey from one block") {
  const surveyed_store kept;
  kept.server.ask({"CONFIG", "RESETSTAT"});
  CHECK(kith::find_community(kept.store.open(), {26}) == kith::find_community(kept.graph, {26}));
  CHECK(kept.calls("hmget") < 600);
  CHECK(kept.calls("get") < kept.blocks() + 2);
  const kith::stored_graph opened = kept.store.open();
  kept.server.ask({"CONFIG", "RESETSTAT"});
  kith::automatic_survey(opened);
  CHECK(kept.calls("get") == 2);
  CHECK(kept.calls("hmget") == 0);
}

TEST_CASE("the survey of a store follows its edits, and can be written back") {
  surveyed_store kept;
  kith::graph_store editor = [&] {
    const acl_user user(kept.server, least_rights);
    return kith::graph_store(kept.server.url());
  }();
  const auto before = editor.open();
  const auto old_survey = kith::automatic_survey(before);
  editor.apply(kith::store_edit().insert_edge({"1", "7"}).remove_edge("101", "102"));
  CHECK(kept.rows_for_survey() < 100);
  const bool renumbers = GENERATE(false, true);
  if (renumbers) {
    editor.apply(kith::store_edit().insert_edge({"-1", "7"}).remove_vertex("2001"));
    CHECK(kept.rows_for_survey() < 100);
  }
  const auto found = kith::find_community(editor.open(), {7});
  kept.server.ask({"CONFIG", "RESETSTAT"});
  editor.keep_survey({.max_gigabytes = 1e-9});
  CHECK(kept.calls("hmget") + kept.calls("hget") < 300);
  CHECK(kept.rows_for_survey() <= (renumbers ? 15 : 0));
  CHECK(kith::find_community(editor.open(), {7}) == found);
  CHECK(kept.has_no_spare_block());
  CHECK_FAILS(old_survey.communities(0), kith::store_error, "open the graph again");
  CHECK(editor.remove());
  CHECK(kept.server.key_count() == 0);
}

TEST_CASE("a first query on a store takes few round trips, and fetches no block twice") {
  const redis_server server;
  kith::graph_store store(server.url());
  const auto graph = ring_of_cliques(4000, 5);
  store.load(graph, kith::vertex_names::numbered(20'000));
  const std::size_t before = store.rounds();
  server.ask({"CONFIG", "RESETSTAT"});
  CHECK(kith::find_community(store.open(), {26}) == kith::find_community(graph, {26}));
  CHECK(store.rounds() - before < 70);
  const std::string stats = server.text({"INFO", "stats"});
  const std::size_t sent =
      std::stoul(stats.substr(stats.find(':', stats.find("total_net_output")) + 1));
  CHECK(sent < bytes_of(*data_of(kith::automatic_survey(graph))).size());
}

TEST_CASE("a remote array is read whole only if it is short, and more than a few pages are used") {
  constexpr std::size_t page = kith::detail::survey_page / 8;
  const auto [pages, used, trips, fetched] =
      GENERATE(table<std::size_t, std::size_t, int, std::size_t>(
          {{1000, 4, 4, 4}, {1000, 500, 5, 997}, {10'000, 500, 500, 500}}));
  int reads = 0;
  std::size_t records = 0;
  const auto read = [&](std::size_t first, std::size_t count) {
    ++reads;
    records += count;
    std::vector<std::uint64_t> some(count);
    std::iota(some.begin(), some.end(), first);
    return some;
  };
  const kith::detail::survey_array<std::uint64_t> array(pages * page - 1, read, true);
  const std::uint64_t* const kept = &array[7];
  for (std::size_t i = 0; i < used; ++i) REQUIRE(array[i * 2 * page + i] == i * 2 * page + i);
  CHECK(reads == trips);
  CHECK((records + 1) / page == fetched);
  CHECK(kept == &array[7]);
}

TEST_CASE("a store numbers its vertices by name, and its survey follows, as they come and go") {
  const std::string stem = GENERATE("", "v");
  const redis_server server;
  kith::graph_store store(server.url());
  std::set<std::string> names;
  for (int i = 0; i < 500; ++i) names.insert(stem + std::to_string(2 * i));
  const kith::vertex_names loaded(names);
  store.load(ring_of_cliques(100, 5), loaded);
  kith::detail::random_source random(3);
  for (int step = 0; step < 12; ++step) {
    CAPTURE(stem, step);
    const std::string added =
        step == 6 ? "a word" : stem + std::to_string(1 + 2 * (step * 131 % 550));
    const std::string removed(step == 9 ? "a word"
                                        : loaded[step == 3 ? 499 : 200 + random.below(300)]);
    const std::string host(loaded[5 * step]);
    kith::store_edit edit;
    for (int i = 0; i < 5; ++i) edit.insert_edge({added, std::string(loaded[5 * step + i])});
    store.apply(edit.remove_vertex(removed));
    names.insert(added);
    names.erase(removed);
    if (step % 4 == 3) store.keep_survey({.max_gigabytes = 1e-9});
    const kith::stored_graph opened = store.open();
    REQUIRE(opened.names() == kith::vertex_names(names));
    CHECK(opened.names().are_numeric() == kith::vertex_names(names).are_numeric());
    const auto survey = kith::automatic_survey(opened, {.max_gigabytes = 1e-9});
    const auto& data = *data_of(survey);
    for (vertex v = 0; v < names.size(); ++v)
      REQUIRE(data.vertices[v].strength == static_cast<float>(opened.degree(v)));
    const auto found = kith::find_community(opened, opened.names().ids({host}), {.survey = survey});
    CHECK(std::ranges::count(found.members, opened.names().id(added)) == 1);
  }
}

TEST_CASE("another client's edits and surveys cause no needless work in a store") {
  surveyed_store kept;
  kept.store.insert_edge({"1", "7"});
  const auto early = kept.store.open();
  const auto late = kept.store.open();
  kept.store.insert_edge({"2001", "2007"});
  CHECK(sorted(kith::find_community(early, {1001}).members) ==
        vertices{1000, 1001, 1002, 1003, 1004});

  // The other client gets in just before this one reads the old survey, or writes its new one.
  const std::string moment = GENERATE("GET kith:g:", "SET kith:g:");
  bool has_met = false;
  const redis_proxy proxy(kept.server, [&](const std::string& command, const auto& pass) {
    if (command.starts_with(moment) && command.find(":v:plain:") < command.size() &&
        !std::exchange(has_met, true)) {
      kept.store.insert_edge({"2501", "2507"});
      kept.store.keep_survey();
    }
    return pass();
  });
  kith::graph_store(proxy.url()).keep_survey({.max_gigabytes = 1e-9});
  CHECK(kept.rows_for_survey() == 0);
  CHECK(kept.has_no_spare_block());
  kept.server.ask({"CONFIG", "RESETSTAT"});
  CHECK_FAILS(kith::automatic_survey(late), kith::store_error, "open the graph again");
  CHECK(kept.calls("hmget") == 0);
}

TEST_CASE("a kept survey that has the hashes of its names still serves") {
  surveyed_store kept;
  kith::graph_survey survey;
  kith::refresh_survey(survey, kept.graph, {.names = kith::vertex_names::numbered(3000)});
  const auto keys =
      std::make_shared<kith::detail::store_keys>(kept.server.url(), kith::store_options());
  kith::detail::stored_survey(keys, keys->read_head(), false).write(bytes_of(*data_of(survey)));
  kept.store.insert_edge({"1", "7"});
  CHECK(kept.rows_for_survey() < 100);
  kept.store.remove_vertex("2001");
  CHECK(kept.rows_for_survey() > 0);
  CHECK(kith::automatic_survey(kept.store.open()).communities(0).count < 700);
}

TEST_CASE("an edit that is not in the hash of edited vertices still reaches the survey") {
  surveyed_store kept;
  kept.store.insert_edge({"1", "7"});
  // This leaves what a writer that knows no such hash would leave.
  delete_key(kept.server, "v:edited*");
  kept.server.ask({"HDEL", "kith:g:head", "listed"});
  for (const std::string id : {"1", "7"})
    kept.server.ask({"HDEL", key_ending(kept.server, "v:" + id), "listed"});
  kept.store.insert_edge({"101", "107"});
  CHECK(kept.rows_for_survey() >= 3000);
}

TEST_CASE("a store keeps a survey for each reading of its weights") {
  const redis_server server;
  kith::graph_store store(server.url());
  const bool has_weights = GENERATE(false, true);
  const auto graph = reweighted(ring_of_cliques(40, 5), [](double) { return 3; });
  store.load(has_weights ? graph : ring_of_cliques(40, 5), kith::vertex_names::numbered(200));
  const auto check = [&] {
    for (const bool weighted : {false, true}) {
      const auto opened = kith::graph_store(server.url(), {.weighted = weighted}).open();
      CHECK(kith::is_survey_of(kith::automatic_survey(opened, {.max_gigabytes = 1e-9}), opened));
    }
  };
  check();
  store.insert_edge({.from = "1", .to = "7", .weight = 2});
  if (has_weights) check();
  store.keep_survey();
  check();
}

TEST_CASE("a survey that a store lacks, or has lost in part, is made again") {
  const bool had_one = GENERATE(false, true);
  surveyed_store kept(had_one);
  if (had_one) {
    const std::string key = key_ending(kept.server, "v:plain:*:0");
    const int damage = GENERATE(0, 1, 2);
    if (damage == 0) kept.server.ask({"DEL", key});
    if (damage == 1) kept.server.ask({"SETRANGE", key, "3000", "x"});
    if (damage == 2) {
      kept.server.ask({"COPY", key_ending(kept.server, "v:plain:*:1"), key, "REPLACE"});
    } else {
      CHECK_FAILS(kith::find_community(kept.store.open(), {1}), kith::store_error, "keep_survey");
    }
  } else {
    CHECK(kept.rows_for_survey() >= 3000);
  }
  kept.store.keep_survey();
  CHECK(kept.rows_for_survey() == 0);
  kept.store.load(path(3), kith::vertex_names::numbered(4), {.replace = true, .survey = false});
  CHECK(kept.server.key_count() == 9);
}
