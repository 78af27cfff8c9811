// One table of awkward graphs, through every method of every command.

#include "support/covers.hpp"
#include "support/reading.hpp"
#include "support/tool.hpp"

using namespace support;

namespace {

kith::csr_graph awkward_graph(const std::string& name) {
  const std::map<std::string, kith::csr_graph> table = {
      {"empty", {}},
      {"one vertex", graph_of({}, 1)},
      {"one edge", path(1)},
      {"star", star(12)},
      {"clique", cliques({{0, 1, 2, 3, 4, 5, 6}})},
      {"path", path(12)},
      {"bipartite", graph_of({{0, 3},
                              {0, 4},
                              {0, 5},
                              {0, 6},
                              {1, 3},
                              {1, 4},
                              {1, 5},
                              {1, 6},
                              {2, 3},
                              {2, 4},
                              {2, 5},
                              {2, 6}})},
      {"disconnected", cliques({{0, 1, 2, 3}, {4, 5, 6, 7}, {8, 9}}, 11)}};
  return table.at(name);
}

/// From the tool's own complaint, so that a new method cannot be forgotten.
std::vector<std::string> words_known(const shell& user, const std::string& command) {
  const std::string complaint = user.run(command + " unheard-of").err;
  const std::size_t start = complaint.find("one of ") + 7;
  std::istringstream list(complaint.substr(start, complaint.find(';') - start));
  std::vector<std::string> words;
  for (std::string word; std::getline(list >> std::ws, word, ',');) words.push_back(word);
  REQUIRE(words.size() >= 2);
  return words;
}

/// It must succeed, or refuse for the one reason that is allowed; and print no NaN.
std::string check_sound(const shell& user, const std::string& arguments,
                        const std::string& allowed = "") {
  const outcome result = user.run(arguments);
  CAPTURE(arguments, result.out, result.err);
  if (result.status != 0) {
    CHECK((result.status == 1 && !allowed.empty()));
    CHECK(result.err.find(allowed) != std::string::npos);
  }
  for (const char* bad : {"nan\t", "nan\n", "inf\t", "inf\n"}) CHECK_THAT(result.out, !says(bad));
  return result.out;
}

void write_awkward_files(const shell& user, const kith::csr_graph& graph) {
  user.write("g", written(graph, kith::vertex_names::numbered(graph.vertex_count())));
  std::string all;
  std::string ratings;
  std::string events;
  for (vertex v = 0; v < graph.vertex_count(); ++v) {
    all += std::to_string(v) + " ";
    ratings += std::to_string(v) + " item" + std::to_string(v % 3) + " 1\n";
    for (const vertex u : graph.neighbors(v)) {
      for (const char* time : {" 1\n", " 2\n", " 3\n", " 4\n"})
        events += std::to_string(v) + " " + std::to_string(u) + time;
    }
  }
  user.write("all", all);
  user.write("ratings", ratings);
  user.write("events", events);
}

/// A test with this fixture runs once for each graph, whose files it finds in the user's directory.
struct each_awkward_graph {
  std::string name = GENERATE("empty", "one vertex", "one edge", "star", "clique", "path",
                              "bipartite", "disconnected");
  shell user;
  kith::csr_graph graph = awkward_graph(name);

  each_awkward_graph() { write_awkward_files(user, graph); }
};

}  // namespace

TEST_CASE_METHOD(each_awkward_graph, "every local method has a sound answer on awkward graphs") {
  CAPTURE(name);
  const std::string no_seed = name == "empty" ? "the graph is empty" : "";
  for (std::string method : words_known(user, "find g --all --method")) {
    if (method == "pagerank-threshold") method += " --threshold 0.01";
    std::istringstream lines(check_sound(user, "find g --all --method " + method));
    vertex seed = 0;
    for (std::string line; std::getline(lines, line); ++seed) {
      std::istringstream names(line);
      const vertices members(std::istream_iterator<vertex>(names), {});
      CAPTURE(method, line);
      CHECK((members.empty() || members[0] == seed));
      CHECK(std::set(members.begin(), members.end()).size() == members.size());
      if (name == "disconnected")
        CHECK(std::ranges::all_of(
            members, [&](vertex v) { return v == seed || weight_between(graph, v, seed) > 0; }));
    }
    CHECK(seed == graph.vertex_count());
  }
  for (const std::string& method : words_known(user, "rank g --seed 0 --method"))
    check_sound(user, "rank g --seed 0 --plot p.svg --method " + method, no_seed);
  for (const std::string& method : words_known(user, "ego g --all --method"))
    check_sound(user, "ego g --all --method " + method);
  const std::string too_few = name == "empty" ? "holds no community" : "communit";
  for (const std::string& method : words_known(user, "evaluate g all --method")) {
    const bool learns = method == "trained" || method == "pagerank-threshold";
    check_sound(user, "evaluate g all --method " + method,
                learns || graph.edge_count() == 0 ? too_few : "");
  }
}

TEST_CASE_METHOD(each_awkward_graph, "every other command has a sound answer on awkward graphs") {
  CAPTURE(name);
  const bool has_edges = graph.edge_count() > 0;
  CHECK(user.json("info g")["edges"] == graph.edge_count());
  for (const std::string& method : words_known(user, "cover g --method")) {
    if (method == "seeded") continue;
    check_sound(user, "cover g -o found --method " + method);
    check_sound(user, "compare found all --graph g", has_edges ? "" : "no community");
  }
  check_sound(user, "cover g -o found --method seeded --seeds all", has_edges ? "" : "no seeds");
  check_sound(user, "compare found all --graph g", has_edges ? "" : "no community");
  for (const std::string& format : words_known(user, "convert g --to")) {
    check_sound(user, "convert g -o copy --to " + format);
    if (format != "dot")
      CHECK(edges_in(user.output("convert copy --format " + format)) == edges_in(user.read("g")));
  }
  for (const std::string& metric : words_known(user, "links g --metric")) {
    check_sound(user, "links g --metric " + metric);
    check_sound(user, "links g --evaluate --metric " + metric,
                graph.edge_count() < 10 ? "folds need at least as many edges" : "");
  }
  check_sound(user, "links g --choose slope");
  for (const std::string& method : words_known(user, "recommend g ratings --method"))
    check_sound(user, "recommend g ratings --method " + method,
                name == "empty" ? "holds no rating" : "");
  for (const std::string& method : words_known(user, "forecast events --method"))
    check_sound(user, "forecast events --period 1 --method " + method,
                has_edges ? "two of each class" : "no interaction");
  check_sound(user, "forecast events --period 1 --track", has_edges ? "" : "no interaction");
  check_sound(user, "churn events --period 1 --attributes", has_edges ? "" : "no activity");
  check_sound(user, "churn events --period 1", has_edges ? "two of each class" : "no activity");
  for (const std::string command : {"features g all", "roundness g all", "draw g -o picture.svg"})
    check_sound(user, command);
  CHECK_THAT(user.read("picture.svg"), !says("nan"));
  check_sound(user, "train g all -o model", has_edges ? "" : "cannot learn");
  check_sound(user, "csaf g --examples all --min-size 2 --class-size 6 --classifier knn",
              "cannot study");
}
