#include <kith/report/explorer.hpp>

#include "report/browser.hpp"
#include "support/graphs.hpp"

using namespace support;

namespace {

/// Every vertex in order, each less likely than the one before. The answer is the second level.
kith::found_community<vertex> found_in_order(vertex count, const std::vector<vertex>& sizes) {
  kith::found_community<vertex> found{{run_of(0, sizes[1])}};
  for (vertex v = 0; v < count; ++v) {
    const double confidence = 1 - static_cast<double>(v) / count;
    if (v < sizes[1]) {
      found.confidence.push_back(confidence);
    } else {
      found.runners_up.push_back({v, confidence});
    }
  }
  for (const vertex size : sizes)
    found.levels.push_back({run_of(0, size), 1 / static_cast<double>(sizes.size())});
  return found;
}

template <std::derived_from<kith::community<vertex>> Found>
std::string explorer_of(const kith::csr_graph& graph, const kith::vertex_names& names,
                        const Found& found, const kith::explorer_options& options) {
  std::ostringstream page;
  kith::write_explorer(page, graph, names, found, options);
  return page.str();
}

}  // namespace

TEST_CASE("in a browser, the slider and the marks move the list, the picture and the command") {
  const std::string page =
      explorer_of(path(9), kith::vertex_names::numbered(10), found_in_order(10, {2, 4, 7}),
                  {.search = {{"kith", "find", "g", "--about", "3"}, {0, 1}, {9}},
                   .questions = {5},
                   .stray_seeds = {1}});
  const auto seen = seen_on(page, R"js(
    see(command(), listed('#list'), listed('#questions'), listed('#strays'), drawn('.v'));
    see(all('#list .chance').map(each => each.textContent).join());
    press('#questions', '5', 'in'); press('#list', '3', 'out'); press('#strays', '1', 'out');
    see(command(), drawn('.v.in'), drawn('.v.out'));
    enter('level', 2);
    see(command(), listed('#list'), drawn('.v.in'));
    click('6'); click('3');
    see(drawn('.v.in'), drawn('.v.out'));
    enter('view', 'outside'); see(listed('#list'));
    enter('search', '8'); see(listed('#list'));
    enter('search', ''); enter('view', 'last'); byId('reset').click();
    see(command(), listed('#list'));
    all('#list button')[1].focus();
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', {key: 'End', bubbles: true}));
    see(document.activeElement.ariaLabel, `${all('#list button[tabindex="0"]').length}`);
    document.activeElement.click(); press('#list', '1', 'in');
    see(command(), byId('changes').textContent);
  )js");
  const std::string first = "kith find g --about 3 --seed=0 --seed=1 --exclude=9";
  const std::string marks = " --seed=0 --exclude=1 --exclude=9 --exclude=3 --yes=5";
  CHECK(seen.at(0) == texts{first, "0,1,2,3", "5", "1", "0,1,2,3,4"});
  CHECK(seen.at(1) == texts{"100%,90%,80%,70%"});
  CHECK(seen.at(2) == texts{"kith find g --about 3" + marks, "0", "1,3"});
  CHECK(seen.at(3) == texts{"kith find g --about=7" + marks, "0,1,2,3,4,5,6", "0,5"});
  CHECK(seen.at(4) == texts{"0,3,5", "1,6"});
  CHECK(seen.at(5) == texts{"7,8,9"});
  CHECK(seen.at(6) == texts{"8"});
  CHECK(seen.at(7) == texts{first, "3,2,1,0"});
  CHECK(seen.at(8) == texts{"Out: 0", "2"});
  CHECK(seen.at(9) == texts{"", "No seed is left. Mark a vertex as in."});
}

TEST_CASE("in a browser, no name is run, and a shell gets each from the page's command") {
  const kith::vertex_names names(hostile_names());
  const auto count = static_cast<vertex>(names.size());
  const kith::explorer_options options{
      .search = {argument_printer(), {0}}, .questions = {0, 3, 4}, .drawing = {hostile_names()[0]}};
  const auto seen =
      seen_on(explorer_of(path(count - 1), names, found_in_order(count, {1, count}), options), R"js(
    all('#list li').forEach((item, i) => i > 0 && item.querySelector(i % 2 ? '.out' : '.in').click());
    see(command(), document.title, `${document.images.length}`);
    enter('search', '<IMG'); see(listed('#list'));
  )js");
  kith::search_command marked{argument_printer()};
  for (vertex v = 0; v < count; ++v) {
    if (v != 3 && v != 4) (v % 2 == 0 ? marked.seeds : marked.excluded).push_back(v);
  }
  marked.yes = {4};
  marked.no = {3};
  CHECK(seen.at(0) == texts{kith::shell_command(marked, names), hostile_names()[0], "0"});
  CHECK(seen.at(1) == texts{hostile_names()[0]});
  texts expected;
  for (const vertex v : marked.seeds) expected.emplace_back("--seed=") += names[v];
  for (const vertex v : marked.excluded) expected.emplace_back("--exclude=") += names[v];
  expected.emplace_back("--yes=") += names[4];
  expected.emplace_back("--no=") += names[3];
  CHECK(arguments_from("sh", seen.at(0).at(0)) == expected);
}

TEST_CASE("in a browser, another method's 100,000 members are paged, and none can be excluded") {
  const auto seen = seen_on(
      explorer_of(path(100'000), kith::vertex_names::numbered(100'001),
                  kith::community<vertex>{run_of(0, 100'000)},
                  {.search = {{"kith"}, {0, 1}, {}, {3, 0.5}}, .drawn = {.max_members = 30}}),
      R"js(
    see(`${byId('levels').hidden} ${all('.chance').length} ${all('li').length}`);
    press('#list', '0', 'out'); press('#list', '2', 'out');
    byId('next').click(); see(byId('status').textContent);
    enter('search', '99999'); press('#list', '99999', 'in'); see(command());
  )js");
  CHECK(seen.at(0) == texts{"true 0 100"});
  CHECK(seen.at(1) == texts{"101 to 200 of 100,000"});
  CHECK(seen.at(2) == texts{"kith --seed=1 --seed=99999 --seed-weight=0.5 --seed-weight=1"});
}

TEST_CASE("in a browser, a page without a command lists the marked names") {
  const auto seen = seen_on(explorer_of(path(9), kith::vertex_names::numbered(10),
                                        found_in_order(10, {2, 4}), {.search = {.seeds = {0, 1}}}),
                            R"js(
    press('#list', '3', 'out'); see(command(), byId('heading').textContent);
  )js");
  CHECK(seen.at(0) == texts{"Seeds: \"0\", \"1\"\nExcluded: \"3\"", "The next query"});
}

TEST_CASE("the page refuses an answer that does not hold together") {
  const auto names = kith::vertex_names::numbered(10);
  auto found = found_in_order(10, {2, 4});
  CHECK_FAILS(explorer_of(path(9), names, found, {.questions = {10}}), kith::unknown_vertex, "10");
  CHECK_FAILS(explorer_of(path(9), names, found, {.size = 11}), kith::argument_error, "not 11");
  found.levels[0].members = {0, 2};
  CHECK_FAILS(explorer_of(path(9), names, found, {}), kith::argument_error, "each level");
  CHECK_FAILS(explorer_of(path(9), names, kith::community<vertex>{{1, 1}}, {}),
              kith::argument_error, "vertex 1 twice");
}

TEST_CASE("in a browser, a click says why, and a level that is only a guess says so") {
  auto found = found_in_order(7, {2, 4, 6});
  found.seed_groups = {{0}};
  found.levels[1].better_than_chance = found.better_than_chance = true;
  const auto seen = seen_on(
      explorer_of(path(9), kith::vertex_names::numbered(10), found,
                  {.search = {.seeds = {0}, .no = {9}}, .questions = {8}, .among = run_of(0, 8)}),
      R"js(
    const why = () => byId('why').hidden ? '' : byId('why').textContent;
    const pick = (list, name) => all(`${list} .name`).find(each => each.title === name).click();
    pick('#list', '1'); see(why(), drawn('.v.out'), `${byId('guess').hidden}`);
    click('4'); see(why());
    pick('#questions', '8'); see(why());
    enter('view', 'marked'); pick('#list', '9'); see(why());
    enter('level', 2); see(`${byId('guess').hidden}`);
  )js");
  CHECK_THAT(seen.at(0).at(0), says("1, in the answer of 4: A member. Confidence 86%.") &&
                                   says("Tied to seeds: '0'."));
  CHECK(seen.at(0).at(1).empty());
  CHECK(seen.at(0).at(2) == "true");
  CHECK_THAT(seen.at(1).at(0), says("a larger level holds it") && says("Joins at level 3"));
  CHECK_THAT(seen.at(2).at(0), says("outside the pool"));
  CHECK_THAT(seen.at(3).at(0), says("you left it out"));
  CHECK(seen.at(4) == texts{"false"});
}
