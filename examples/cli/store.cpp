// The only file that sees hiredis. Without it, a store's address is an error.
#include "commands.hpp"
#include "common.hpp"
#include "extras.hpp"

#ifdef KITH_WITH_REDIS
#include <kith/distributed/store.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/proximity/detail/frontier.hpp>
#include <kith/report/excerpt.hpp>

#include "output.hpp"
#include "progress_bar.hpp"
#endif

namespace cli {

#ifdef KITH_WITH_REDIS
namespace {

struct store_flags {
  std::string address;
  kith::store_options options;

  void declare(command& flags) {
    flags.text("STORE", "", address,
               "redis://HOST:PORT/NAME; a password goes in KITH_REDIS_PASSWORD");
    declare_store_options(flags, options);
  }

  [[nodiscard]] kith::graph_store connect() const { return kith::graph_store(address, options); }
};

void print_store_info(const kith::store_info& info, const common_flags& common, output& out) {
  using enum kith::store_state;
  out.print_properties(
      {{"state",
        word_for<kith::store_state>(
            {{"absent", absent}, {"incomplete", incomplete}, {"ready", ready}}, info.state)},
       {"vertices", info.vertices},
       {"edges", info.pairs},
       {"typed_edges", info.edges},
       {"weighted", info.has_weights},
       {"edits", info.edits},
       {"unfinished_load", info.has_unfinished_load}},
      common.json);
  out.finish();
}

/// Other clients read redis://HOST/2 as database 2.
void note_numeric_name(const std::string& address) {
  const std::string name = address.substr(address.rfind('/') + 1);
  if (std::ranges::count(address, '/') == 3 &&
      name.find_first_not_of("0123456789") == std::string::npos)
    note(name + " is taken as the graph's name; a database is written redis://HOST:PORT/" + name +
         "/NAME");
}

struct load_command {
  command flags;
  graph_input graph{};
  std::string address{};
  bool replace = false;
  common_flags common{};

  void declare() {
    graph.is_beside_store = true;
    graph.declare(flags);
    flags.text("STORE", "", address,
               "redis://HOST:PORT/NAME; a password goes in KITH_REDIS_PASSWORD");
    flags.toggle("--replace", replace,
                 "If there is a graph of that name; it stays usable until the end");
    flags.toggle("--allow-eviction", graph.store.allow_eviction,
                 "Load even if the server's maxmemory-policy may evict the graph's keys");
    common.declare(flags);
  }

  void run() const {
    output out(common.output);
    kith::graph_store store(address, graph.store);
    note_numeric_name(address);
    if (!replace && store.info().state == kith::store_state::ready)
      throw kith::store_error(
          "a graph of that name is already in the store; --replace replaces it");
    const kith::network net = graph.load(flags);
    progress_bar bar("loading");
    store.load(net.graph, net.names, {replace, bar.callback()});
    print_store_info(store.info(), common, out);
  }
};

struct store_info_command {
  command flags;
  store_flags store{};
  common_flags common{};

  void declare() {
    store.declare(flags);
    common.declare(flags);
  }

  void run() const {
    output out(common.output);
    const kith::store_info info = store.connect().info();
    if (info.state == kith::store_state::absent) note_numeric_name(store.address);
    print_store_info(info, common, out);
  }
};

struct remove_command {
  command flags;
  store_flags store{};

  void declare() { store.declare(flags); }

  void run() const {
    if (!store.connect().remove()) note("there is no graph of that name in the store");
  }
};

/// An attribute is a column of numbers if every vertex has it as one.
std::vector<kith::vertex_column> attribute_columns(const kith::graph_store& store,
                                                   const kith::vertex_names& names) {
  std::map<std::string, std::vector<std::string>> texts;
  std::map<std::string, std::vector<double>> numbers;
  for (std::size_t first = 0; first < names.size(); first += 4096) {
    std::vector<std::string_view> some;
    for (std::size_t v = first; v < std::min(first + 4096, names.size()); ++v)
      some.push_back(names[v]);
    std::size_t v = first;
    for (const auto& found : store.get_vertices(some)) {
      const kith::stored_vertex each = found.value_or(kith::stored_vertex());
      const auto cell = [&](const std::string& key) -> std::string& {
        return texts.try_emplace(key, names.size()).first->second[v];
      };
      if (!each.type.empty()) cell("vertex_type") = each.type;
      for (const auto& [key, value] : each.attributes) {
        const json shown = std::visit([](const auto& held) { return json(held); }, value);
        cell(key) = shown.is_string() ? shown.get<std::string>() : shown.dump();
        if (shown.is_number() && std::abs(shown.get<double>()) < 0x1p53)
          numbers[key].push_back(shown.get<double>());
      }
      ++v;
    }
  }
  std::vector<kith::vertex_column> columns;
  for (auto& [key, values] : texts) {
    columns.push_back({key, std::move(values)});
    if (numbers[key].size() == names.size()) columns.back().values = std::move(numbers[key]);
  }
  return columns;
}

struct export_command {
  command flags;
  store_flags store{};
  std::vector<std::string> seeds{};
  std::size_t radius = 1;
  kith::graph_format format = kith::graph_format::automatic;
  common_flags common{};

  void declare() {
    store.declare(flags);
    flags.section("What to export");
    flags.texts("--seed", "NAME", seeds, "The part around this vertex [the whole graph]");
    flags.number("--radius", radius, "How many steps around the seeds");
    flags.choice("--to", format, format_words(),
                 "Usually known from the ending of -o, and else gexf");
    common.declare(flags);
  }

  [[nodiscard]] kith::network part_of(const kith::stored_graph& graph) const {
    if (seeds.empty()) return graph.copy();
    const kith::vertex_names names = graph.names();
    const kith::seed_set<kith::vertex> start(names.ids(seeds));
    kith::detail::frontier reached(graph, std::span(start.vertices()), kith::thread_workspace());
    std::vector<double> sums;
    for (std::size_t step = 0, known = 0; step < radius && known < reached.size(); ++step) {
      std::vector<double> newest(reached.size(), 1);
      std::fill_n(newest.begin(), std::exchange(known, reached.size()), 0);
      reached.spread(newest, sums, kith::detail::edge_weights::ignore);
    }
    graph.prefetch(reached.vertices());
    kith::excerpt part =
        kith::excerpt_of(graph, names, {{reached.vertices().begin(), reached.vertices().end()}}, {},
                         {reached.size(), 0});
    return {std::move(part.graph), std::move(part.names)};
  }

  void run() const {
    using enum kith::graph_format;
    flags.refuse({"--json"}, "on a graph; --to chooses its format");
    if (seeds.empty()) flags.refuse({"--radius"}, "without --seed");
    kith::write_options options{output_format(common.output, format)};
    if (options.format == automatic) options.format = gexf;
    output out(common.output);
    const kith::graph_store connected = store.connect();
    const kith::network part = part_of(connected.open());
    if (connected.info().edits > 0) {
      note("edges are exported once a pair, without their types, labels and times");
      if (options.format >= gml && options.format <= dot)
        options.columns = attribute_columns(connected, part.names);
    }
    kith::write_graph(out.stream(), part.graph, part.names, options);
    out.finish();
  }
};

}  // namespace

kith::stored_graph open_store(const std::string& address, const kith::store_options& options) {
  const kith::graph_store store(address, options);
  if (!options.weighted && store.info().has_weights)
    note("ignored the weights; --weighted reads them");
  return store.open();
}

void add_store(program& tool) {
  const std::string load = "kith store load links.tsv redis://localhost:6379/links";
  command store = tool.add_command("store", "Keep a graph in Redis or Redis Cluster", load);
  add_command<load_command>(
      store.add_command("load", "Put a graph in; if that is interrupted, run it again", load));
  add_command<store_info_command>(store.add_command(
      "info", "Print its state and size", "kith store info redis://localhost:6379/links"));
  add_command<export_command>(store.add_command(
      "export", "Write it, or a part of it, for Gephi or in any format",
      "kith store export redis://localhost:6379/links --seed Helium --radius 2 -o helium.gexf"));
  add_command<remove_command>(store.add_command("remove", "Delete it, and nothing else",
                                                "kith store remove redis://localhost:6379/links"));
}
#else
kith::stored_graph open_store(const std::string& /*address*/,
                              const kith::store_options& /*options*/) {
  throw kith::error("this kith was built without hiredis, which a store needs");
}

void add_store(program& tool) {
  struct missing_command {
    command flags;
    std::vector<std::string> words{};

    void declare() { flags.texts("[ARGUMENTS]", "", words, ""); }
    static void run() { open_store({}, {}); }
  };
  add_command<missing_command>(tool.add_command("store", "Not built, for want of hiredis",
                                                "kith store info redis://localhost:6379/links"));
}
#endif

}  // namespace cli
