// Pages in a real browser, and commands in a real shell.
#pragma once

#include <unistd.h>

#include <cstdlib>
#include <sstream>
#include <string>
#include <vector>

#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"

namespace support {

/// The document once Chromium has run the page and then `script`.
inline std::string document_after(const std::string& page, const std::string& script) {
  const scratch_directory directory;
  directory.write("page.html", page + "<script>" + script + "</script>");
  const std::string folder = directory.path().string();
  // The sandbox cannot start as root.
  const std::string command =
      "cd '" + folder + "' && timeout 120 chromium --headless --disable-gpu " +
      (geteuid() == 0 ? "--no-sandbox " : "") +
      "--disable-background-networking "
      "--host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile --dump-dom 'file://" +
      folder + "/page.html' >dom 2>log";
  const int status = std::system(command.c_str());  // NOLINT(bugprone-command-processor)
  INFO(directory.read("log"));
  REQUIRE(status == 0);
  return directory.read("dom");
}

using texts = std::vector<std::string>;

/// Runs `steps` on a page to explore, and returns the texts of each of their calls to see().
inline std::vector<texts> seen_on(const std::string& page, const std::string& steps) {
  const std::string document = document_after(page, R"js(
    const seen = [];
    const see = (...texts) => seen.push(texts);
    const all = query => [...document.querySelectorAll(query)];
    const command = () => byId('command').textContent;
    const listed = list => all(`${list} .name`).map(name => name.textContent).join();
    const shapes = query => all(`figure:not([hidden]) ${query}`);
    const drawn = query => shapes(query).map(v => v.dataset.name).join();
    const click = name => shapes('.v').find(v => v.dataset.name === name).dispatchEvent(new MouseEvent('click'));
    const press = (list, name, mark) =>
      all(`${list} .name`).find(each => each.title === name).parentNode.querySelector(`.${mark}`).click();
    const enter = (id, value) => {
      byId(id).value = value;
      for (const kind of ['input', 'change']) byId(id).dispatchEvent(new Event(kind));
    };
    try {)js" + steps + R"js(} catch (problem) { see(`${problem}`); }
    document.body.textContent = 'SEEN' + JSON.stringify(seen).replace(/[<>&]/g, c => `\\u00${c.charCodeAt(0).toString(16)}`);
  )js");
  const std::size_t start = document.find("SEEN[");
  REQUIRE(start != std::string::npos);
  return nlohmann::json::parse(document.substr(start + 4, document.rfind("</body>") - start - 4));
}

/// Names that a page or a shell could take for code. Those that a shell runs leave a file.
inline std::vector<std::string> hostile_names() {
  return {"</script><img src=x onerror=\"document.title='run'\">&amp;",
          "<!--<script>",
          "$(touch run)",
          "`touch run`",
          "'; touch run; '",
          "\"\\",
          "--help",
          "-",
          "* ~ !! #",
          "two\nlines\n",
          "\r\t\x1B[2J",
          "not UTF-8 \xFF\xC3",
          "no\u00A0break",
          "__proto__"};
}

/// The words of a program that prints its arguments.
inline std::vector<std::string> argument_printer() {
  return {"printf", "%s\\000"};
}

/// What argument_printer is given when a shell runs the command, which must leave no file.
inline std::vector<std::string> arguments_from(const std::string& program,
                                               const std::string& command) {
  const scratch_directory directory;
  directory.write("command", command);
  const std::string line = "cd '" + directory.path().string() + "' && " + program + " command >out";
  REQUIRE(std::system(line.c_str()) == 0);  // NOLINT(bugprone-command-processor)
  CHECK(directory.file_count() == 2);
  std::istringstream printed(directory.read("out"));
  std::vector<std::string> arguments;
  for (std::string each; std::getline(printed, each, '\0');) arguments.push_back(each);
  return arguments;
}

}  // namespace support
