// No command writes over a file that it reads, and a write that fails loses nothing.
#include <sys/stat.h>
#include <unistd.h>

#include <vector>

#include "support/tool.hpp"

using namespace support;

namespace {

struct command_files {
  std::string line;  ///< Each word that starts with "in" is an input.
  std::vector<std::string> outputs = {"-o"};
};

std::vector<command_files> commands_with_files() {
  const std::string steered = " --model in.model --survey in2.gml --among in3.gml";
  const std::string weighed = " --method pagerank-threshold --examples in2.gml";
  return {{"info in1.gml"},
          {"rank in1.gml --seed a --seed-weights in2.gml", {"-o", "--plot"}},
          {"find in1.gml --seed a" + steered, {"-o", "--plot"}},
          {"find in1.gml --seed a" + weighed, {"-o", "--plot"}},
          {"find in1.gml --queries in4.gml" + steered, {"-o", "--checkpoint"}},
          {"find in1.gml --seed-file in2.gml", {"-o", "--plot"}},
          {"draw in1.gml --seed-file in2.gml"},
          {"ego in1.gml --seed a", {"-o", "--plot"}},
          {"ego in1.gml --queries in2.gml", {"-o", "--checkpoint"}},
          {"cover in1.gml --extra in2.gml --known in3.gml"},
          {"cover in1.gml --method seeded --seeds in2.gml --model in.model --survey in3.gml"},
          {"evaluate in1.gml in4.gml --trials in5.gml" + steered},
          {"evaluate in1.gml in2.gml --answers in3.gml --trials in4.gml", {"-o", "--write-trials"}},
          {"compare in1.gml in2.gml --graph in3.gml"},
          {"survey in1.gml"},
          {"train in1.gml in2.gml --survey in3.gml"},
          {"features in1.gml in2.gml"},
          {"roundness in1.gml in2.gml"},
          {"csaf in1.gml --examples in2.gml --class in3.gml in4.gml", {"-o", "--report"}},
          {"links in1.gml --communities in2.gml"},
          {"churn in1.gml --activity in2.gml"},
          {"recommend in1.gml in2.gml"},
          {"forecast in1.gml"},
          {"convert in1.gml --communities in2.gml --scores in3.gml", {"-o", "--"}},
          {"draw in1.gml --communities in2.gml"}};
}

std::vector<std::string> inputs_of(const command_files& command) {
  std::vector<std::string> inputs;
  std::istringstream words(command.line.substr(command.line.find(' ')));
  for (std::string word; words >> word;) {
    if (word.starts_with("in")) inputs.push_back(word);
  }
  return inputs;
}

std::string stored_model() {
  return contents_of(KITH_SOURCE_DIR "/tests/stored/0.2/trained.model");
}

}  // namespace

TEST_CASE("no output of any command may be one of its inputs, under any name") {
  const std::string model = stored_model();
  for (const command_files& command : commands_with_files()) {
    const shell user;
    // These cannot be read, so the refusal must come first. Only a model is read earlier.
    const auto text_of = [&](const std::string& input) {
      return input == "in.model" ? model : "\"";
    };
    for (const std::string& input : inputs_of(command)) user.write(input, text_of(input));
    for (const std::string& input : inputs_of(command)) {
      const std::string soft = "soft-" + input + ".gml";
      const std::string hard = "hard-" + input + ".gml";
      std::filesystem::create_symlink(input, user.path() / soft);
      std::filesystem::create_hard_link(user.path() / input, user.path() / hard);
      const auto files = user.file_count();
      for (const std::string& flag : command.outputs) {
        for (const std::string& name : {input == "in.model" ? "./" + soft : input, soft, hard})
          user.check_fails((command.line + ' ').append(flag + ' ') += name, 2, "the same file");
      }
      user.check_fails(command.line + " >>" + input, 2, "the same file");
      CHECK(user.read(input) == text_of(input));
      CHECK(user.file_count() == files);
    }
  }
}

TEST_CASE("an input is also safe on standard input, and from outputs that no flag names") {
  const shell user;
  const std::string graph = user.read("two.tsv");
  user.write("csaf.html", graph);
  user.check_fails("info two.tsv -o two.tsv", 2, "GRAPH and -o are the same file");
  for (const char* line :
       {"info - -o two.tsv <two.tsv", "info /dev/stdin -o two.tsv <two.tsv",
        "info - <two.tsv >>two.tsv", "info two.tsv -o /dev/stdout >>two.tsv",
        "info two.tsv -o /dev/fd/3 3>>two.tsv", "survey two.tsv -o s --json >>two.tsv",
        "find absent --seed a --ask -o two.tsv <two.tsv", "csaf csaf.html --examples two.tsv"})
    user.check_fails(line, 2, "the same file");
  CHECK(user.read("two.tsv") == graph);
  CHECK(user.read("csaf.html") == graph);
  CHECK(user.file_count() == 2);
}

TEST_CASE("the checkpoint of a job may not be one of its inputs") {
  if (!has_mpi()) return;
  shell user;
  user.program = "env";
  // Open MPI never frees what it allocates at its start.
  const std::string tool = "ASAN_OPTIONS=detect_leaks=0 '" KITH_MPI_TOOL "' ";
  user.write("x.checkpoint", "");
  user.check_fails(tool + "find two.tsv --queries x.checkpoint -o x", 2,
                   "--queries and the checkpoint are the same file");
  CHECK(user.file_count() == 2);
}

TEST_CASE("two outputs may not be one file, even if it does not exist yet") {
  const shell user;
  std::filesystem::create_symlink("x.html", user.path() / "link");
  for (const std::string line :
       {"rank two.tsv --seed a --plot x.html", "find two.tsv --all --checkpoint x.html",
        "csaf two.tsv --examples two.tsv --report x.html"})
    user.check_fails(line + " -o link", 2, "the same file");
  user.check_fails("generate lfr --communities x >x", 2, "the same file");
  user.check_fails("find two.tsv --all --checkpoint x >>x", 2, "the same file");
}

TEST_CASE("devices, repeated inputs and words that are no files cause no false alarm") {
  const shell user;
  user.write("a", "");
  user.write("lfr", "");
  user.write("groups", "a b c d e\n");
  for (const char* line : {"generate lfr --vertices 200 -o /dev/null --communities /dev/null",
                           "generate lfr --vertices 200 --communities /dev/stdout",
                           "generate lfr --vertices 200 -o lfr", "compare groups groups",
                           "info - -o /dev/null </dev/null", "rank two.tsv --seed a -o a >a"})
    CHECK(user.run(line).status == 0);
  CHECK(user.read("a") == user.output("rank two.tsv --seed a"));
}

TEST_CASE("kith train may replace the model that it starts from, but not append to it") {
  const shell user;
  user.write("m", stored_model());
  user.check_fails("train two.tsv absent --start m -o m", 1, "cannot read 'absent'");
  user.check_fails("train two.tsv absent --start m >>m", 2, "the same file");
}

TEST_CASE("a write that fails is an error, and leaves the old files") {
  shell user;
  user.write("old", "precious");
  user.check_fails("generate lfr --vertices 200 -o old --communities /dev/full", 1, "No space");
  user.program = "sh";
  // The limit on a file's size stands in for a full disk.
  user.check_fails("-c 'ulimit -f 1; exec \"$0\" generate gnm -o old' '" KITH_TOOL "'", 1,
                   "cannot write 'old'");
  const outcome piped = user.run(
      "-c '{ \"$0\" generate lfr --vertices 3000 --communities old; echo $? >&2; } | true' "
      "'" KITH_TOOL "'");
  CHECK(piped.err == "141\n");  // A closed pipe ends kith quietly, as it ends any filter.
  CHECK(user.read("old") == "precious");
  CHECK(user.file_count() == 2);
}

TEST_CASE("a file that is replaced keeps its permissions and its owner") {
  const shell user;
  user.write("old", "");
  const std::string path = user.path() / "old";
  // Only root can give a file away.
  const uid_t owner = geteuid() == 0 ? 4321 : geteuid();
  const gid_t group = geteuid() == 0 ? 4322 : getegid();
  REQUIRE(chown(path.c_str(), owner, group) == 0);
  REQUIRE(chmod(path.c_str(), 0640) == 0);
  CHECK(user.output("info two.tsv -o old").empty());
  struct stat now {};
  REQUIRE(stat(path.c_str(), &now) == 0);
  CHECK(now.st_uid == owner);
  CHECK(now.st_gid == group);
  CHECK((now.st_mode & 0777U) == 0640);
}
