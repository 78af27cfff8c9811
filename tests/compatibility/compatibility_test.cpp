#include <sstream>

#include <kith/io/graph_file.hpp>
#include <kith/local/find.hpp>
#include <kith/local/model_file.hpp>
#include <kith/local/survey_file.hpp>

#include "support/servers.hpp"
#include "support/tool.hpp"

using namespace support;

TEST_CASE("what was written for each release still works") {
  int releases = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(KITH_SOURCE_DIR "/tests/compatibility")) {
    if (!entry.is_directory()) continue;
    ++releases;
    const std::string folder = "'" + entry.path().string() + "'";
    CAPTURE(folder);
    const redis_server server;
    shell user;
    const auto run = [&](const std::string& command) {
      const int status =
          process("cd '" + user.path().string() + "' && (" + command + ") >out 2>err").wait();
      CAPTURE(command, user.read("err"));
      CHECK(status == 0);
      return user.read("out");
    };
    const auto has = [&](const char* file) { return std::filesystem::exists(entry.path() / file); };
    if (has("store.resp"))
      run("redis-cli -h 127.0.0.1 -p " + server.port() + " --pipe <" + folder + "/store.resp");
    const std::string arguments = (" " + folder).append(" ").append(server.url("saved"));
    CHECK(run(("bash " + folder).append("/tool.sh '" KITH_TOOL "'").append(arguments)) ==
          contents_of(entry.path() / "tool.out"));
    run(("bash " + folder).append("/answers.sh '" KITH_TOOL "' ").append(folder));
    const std::string program =
        "'" KITH_BINARY_DIR "/compatibility-" + entry.path().filename().string() + "'";
    run(program + "-names");
    if (tests_mpi && has("names_mpi.cpp")) run(program + "-names_mpi");
    if (has("saved.cpp")) run((program + "-saved").append(arguments));
    // This program is the last to read the store, since it also edits it.
    run((program + "-library").append(arguments));

    std::ifstream commands(entry.path() / "flags.txt");
    for (std::string command, flags;
         std::getline(commands, command, '\t') && std::getline(commands, flags);) {
      const bool is_job = command.starts_with("kith-mpi");
      if (is_job && !tests_mpi) continue;
      std::string help = run((is_job ? mpirun(1) + "'" KITH_MPI_TOOL "'" : "'" KITH_TOOL "'") +
                             command.substr(command.find(' ')) + " --help");
      std::ranges::replace_if(
          help, [](char c) { return c == ',' || c == '\n'; }, ' ');
      for (const std::string_view flag : kith::detail::words_of(flags))
        CHECK_THAT(help, says(std::string(" ").append(flag) + " "));
    }
  }
  CHECK(releases >= 2);
}

TEST_CASE("the built-in model does not pass for the one that 0.1 saved") {
  const std::filesystem::path saved = KITH_SOURCE_DIR "/tests/compatibility/0.1";
  shell user;
  for (const char* file : {"answers.sh", "answers.tsv", "planted.tsv"})
    std::filesystem::copy(saved / file, user.path());
  kith::write_model(user.path() / "trained.model", kith::community_model());
  user.program = "bash";
  user.check_fails("answers.sh '" KITH_TOOL "' .", 1, "the members differ");
}

TEST_CASE("a survey of version 1 opens whole, and is known to be of its graph") {
  const std::filesystem::path folder = KITH_SOURCE_DIR "/tests/compatibility";
  const auto survey = kith::read_survey(folder / "0.2/planted.survey");
  std::ostringstream again;
  kith::write_survey(again, survey);
  CHECK(again.str() == contents_of(folder / "0.2/planted.survey"));
  CHECK(survey.scale_count() == 13);
  CHECK(survey.communities(0).count == 244);
  const auto graph = kith::read_graph(folder / "0.1/planted.tsv", {.weighted = true}).graph;
  CHECK(kith::find_community(graph, {0}, {.survey = survey}).members.size() > 1);
}
