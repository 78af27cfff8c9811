// kith store. This is the only file that includes hiredis; a build without hiredis refuses a store.
#include <set>

#include "commands/commands.hpp"
#include "support/extras.hpp"

#ifdef KITH_WITH_REDIS
#include <kith/distributed/store.hpp>
#include <kith/distributed/store_export.hpp>
#include <kith/io/graph_file.hpp>
#endif

namespace cli {

#ifdef KITH_WITH_REDIS
namespace {

constexpr const char* address_help =
    "The address redis://HOST:PORT/NAME; put any password in KITH_REDIS_PASSWORD";
constexpr const char* eviction_help =
    "Write even if the server's maxmemory-policy may evict keys, or is not told";

kith::graph_store connect_to(const std::string& address, const kith::store_options& options) {
  naming_flags("--store-", [&] { kith::validate(options); });
  return kith::graph_store(address, options);
}

/// A command whose only input is a stored graph.
struct stored_command : command {
  std::string address;
  kith::store_options store;

  void declare() override {
    text("STORE", "", address, address_help);
    declare_store_options(*this, store);
  }
};

void print_store_info(const kith::store_info& info, output& out) {
  using enum kith::store_state;
  const words_for<kith::store_state> states = {
      {"absent", absent}, {"incomplete", incomplete}, {"ready", ready}};
  out.print_properties({{"state", states[info.state]},
                        {"vertices", info.vertices},
                        {"edges", info.pairs},
                        {"typed_edges", info.edges},
                        {"weighted", info.has_weights},
                        {"edits", info.edits},
                        {"unfinished_load", info.has_unfinished_load}});
  out.finish();
}

/// Other Redis clients read redis://HOST/2 as database 2, so the user may have meant that.
void note_numeric_name(const std::string& address) {
  const std::string name = address.substr(address.rfind('/') + 1);
  if (std::ranges::count(address, '/') == 3 &&
      name.find_first_not_of("0123456789") == std::string::npos)
    note(name + " is taken as the graph's name; a database is written redis://HOST:PORT/" + name +
         "/NAME");
}

struct load_command : command {
  graph_input graph{*this};
  std::string address;
  bool replace = false;
  survey_keeping keeping;

  void declare() override {
    main_flags = {"--replace", "--weighted", "--format", "--columns", "--store-prefix"};
    graph.is_beside_store = true;
    graph.declare();
    text("STORE", "", address, address_help);
    add_flag("--replace", replace,
             "Replace a graph of that name; it stays usable until the load ends");
    add_flag("--allow-eviction", graph.store.allow_eviction, eviction_help);
    keeping.declare(*this);
  }

  void run() override {
    refuse({"--directed"}, "on a store, which holds undirected graphs");
    output out(common);
    kith::graph_store store = connect_to(address, graph.store);
    note_numeric_name(address);
    // The library would refuse this too, but only after the file has been read.
    if (!replace && store.info().state == kith::store_state::ready)
      throw kith::store_error(
          "a graph of that name is already in the store; --replace replaces it");
    const source net = graph.load();
    store.load(net.graph, net.names,
               {replace, common.with_bar("loading").progress, !keeping.is_off,
                common.with_bar("surveying")});
    print_store_info(store.info(), out);
  }
};

struct store_survey_command : stored_command {
  void declare() override {
    main_flags = {"--store-prefix", "--max-gigabytes", "--threads"};
    stored_command::declare();
    common.declare_max_gigabytes(*this);
    add_flag("--allow-eviction", store.allow_eviction, eviction_help);
  }

  void run() override {
    refuse({"--output", "--json"}, "here, because nothing is printed");
    connect_to(address, store).keep_survey(common.with_bar("surveying"));
  }
};

struct store_info_command : stored_command {
  store_info_command() { main_flags = {"--store-prefix", "--store-timeout", "--output", "--json"}; }

  void run() override {
    output out(common);
    const kith::store_info info = connect_to(address, store).info();
    if (info.state == kith::store_state::absent) note_numeric_name(address);
    print_store_info(info, out);
  }
};

struct remove_command : stored_command {
  remove_command() { has_common_flags = false; }

  void run() override {
    if (!connect_to(address, store).remove()) note("there is no graph of that name in the store");
  }
};

struct export_command : stored_command {
  seed_flags seeds;
  std::size_t radius = 1;
  kith::graph_format format = kith::graph_format::automatic;

  void declare() override {
    main_flags = {"--seed", "--radius", "--to", "--store-prefix", "--output"};
    stored_command::declare();
    section("What to export");
    seeds.declare(*this, "Export only the part around this vertex [the whole graph]");
    number("--radius", radius, "Keep the vertices within this many edges of a seed");
    choice("--to", format, kith::graph_format_names,
           "The format, if the ending of -o does not name it [gexf]");
  }

  void run() override {
    using enum kith::graph_format;
    refuse({"--json"}, "on a graph; --to chooses its format");
    if (seeds.empty()) refuse({"--radius"}, "without --seed");
    kith::write_options options{output_format(common.output, format)};
    if (options.format == automatic) options.format = gexf;
    output out(common);
    const kith::graph_store connected = connect_to(address, store);
    const kith::stored_graph graph = connected.open();
    const kith::network part =
        seeds.empty() ? graph.copy() : kith::copy_around(graph, seeds.load(graph.names()), radius);
    if (connected.info().edits > 0) {
      auto columns = kith::attribute_columns(connected, part.names);
      if (kith::holds_columns(options.format)) options.columns = std::exchange(columns, {});
      if (!columns.empty()) note("this format leaves out the types and attributes of the vertices");
      note_edge_details(connected, part.names);
    }
    print_notes(no_flags, kith::write_graph(out.stream(), part.graph, part.names, options));
    out.finish();
  }

  void note_edge_details(const kith::graph_store& from, const kith::vertex_names& names) const {
    std::set<std::string> found;
    const auto look_at = [&](const kith::stored_edge& edge) {
      if (!edge.type.empty()) found.insert("types, and keeps only the heaviest edge of a pair");
      if (!edge.label.empty()) found.insert("labels");
      if (edge.time) found.insert("times");
    };
    if (seeds.empty()) from.for_each_edge(look_at);
    for (kith::vertex v = 0; v < names.size() && !seeds.empty(); ++v) {
      for (const kith::stored_edge& edge : from.neighbors(names[v])) {
        if (names.find(edge.to)) look_at(edge);
      }
    }
    for (const std::string& what : found) note("the export leaves out the edges' " + what);
  }
};

}  // namespace

kith::stored_graph open_store(const std::string& address, const kith::store_options& options) {
  const kith::graph_store store = connect_to(address, options);
  if (!options.weighted && store.info().has_weights)
    note("ignored the weights; --weighted reads them");
  return store.open();
}

void add_store(CLI::App& tool) {
  const std::string load = "kith store load links.tsv redis://localhost:6379/links";
  CLI::App& store = *tool.add_subcommand("store", "Keep a graph in Redis or Redis Cluster");
  store.require_subcommand(1)->footer(example_footer(load));
  add_command<load_command>(
      store, "load", "Put a graph into the store; if the load is interrupted, run it again", load);
  add_command<store_info_command>(store, "info", "Print the state and size of a stored graph",
                                  "kith store info redis://localhost:6379/links");
  add_command<store_survey_command>(store, "survey", "Bring a stored graph's survey up to date",
                                    "kith store survey redis://localhost:6379/links");
  add_command<export_command>(
      store, "export", "Write a stored graph, or a part of it, in any format",
      "kith store export redis://localhost:6379/links --seed Helium --radius 2 -o helium.gexf");
  add_command<remove_command>(store, "remove", "Delete a stored graph, and no other keys",
                              "kith store remove redis://localhost:6379/links");
}
#else
kith::stored_graph open_store(const std::string& /*address*/,
                              const kith::store_options& /*options*/) {
  throw kith::error("this kith was built without hiredis, which a store needs");
}

void add_store(CLI::App& tool) {
  struct missing_command : command {
    word_list words;

    void declare() override { texts("ARGUMENTS", "", words, "")->required(false); }
    void run() override { open_store({}, {}); }
  };
  add_command<missing_command>(tool, "store",
                               "Not available, because this kith was built without hiredis",
                               "kith store info redis://localhost:6379/links");
}
#endif

}  // namespace cli
