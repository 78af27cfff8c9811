"""What pin_names.py cannot learn from the headers: the types to try, and a few uses by hand."""

MPI_HEADERS = [  # The first must come before any other use of Boost.Graph.
    "kith/distributed/parallel_graph.hpp",
    "kith/distributed/graph_shard.hpp",
    "kith/distributed/mpi_batch.hpp",
]

# Every program includes these, for their effect or because they declare no name of their own.
EFFECT_HEADERS = [
    "kith/graph/boost.hpp",
    "kith/io/gzip.hpp",
    "kith/io/xml.hpp",
    "kith/kith.hpp",
]

# The types that the program declares for the tables below.
PRELUDE = """
using vertices = std::vector<kith::vertex>;
using boost_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
    boost::no_property, boost::property<boost::edge_weight_t, double>>;
using boost_rows = boost::compressed_sparse_row_graph<boost::directedS>;
using boost_indices = boost::property_map<boost_graph, boost::vertex_index_t>::const_type;
using boost_weights = boost::property_map<boost_graph, boost::edge_weight_t>::const_type;
using sparse_rows = Eigen::SparseMatrix<double, Eigen::RowMajor, int>;
using seeded_method = std::function<kith::community<kith::vertex>(const vertices&)>;
using own_objective = std::function<double(const kith::set_totals&)>;
using own_quality = std::function<kith::quality_ratio(const kith::growth_terms&)>;
template <class G>
using own_round = std::function<kith::community<kith::vertex_t<G>>(const kith::masked_view<G>&,
    const kith::seeds_of<G>&)>;
"""

# The argument for each template parameter: by its name, or by "template.name" for one template.
ARGUMENTS = {
    "G": "kith::csr_graph",
    "V": "kith::vertex",
    "Consume": "std::function<void(std::size_t, kith::community<kith::vertex>)>",
    "Data": "kith::dataset",
    "Enum": "kith::local_method",
    "Found": "vertices",
    "IndexMap": "boost_indices",
    "Learn": "std::function<seeded_method(const std::vector<kith::trial<kith::vertex>>&)>",
    "List": "kith::community_list",
    "Method": "seeded_method",
    "NameOf": "std::function<std::string(V)>",
    "Objective": "kith::lowest_conductance",
    "Offset": "std::size_t",
    "Other": "int",
    "Quality": "kith::quality_l_tilde",
    "Queries": "std::vector<vertices>",
    "Range": "std::vector<std::string>",
    "Source": "std::vector<std::pair<int, int>>",
    "T": "double",
    "Truth": "std::set<kith::vertex>",
    "Vertex": "int",
    "Weight": "double",
    "WeightMap": "boost_weights",
    "boost_view.G": "boost_graph",
    "carryover_from_each.Visit": "std::function<void(std::size_t, kith::carryover_result<V>)>",
    "count_paths_from_each.Visit": "std::function<void(std::size_t, kith::path_counts<V>)>",
    "growth_quality.F": "own_quality",
    "ioloco.Method": "kith::greedy_round<>",
    "round_method.F": "own_round<G>",
    "seed_set.Range": "vertices",
    "sweep_objective.F": "own_objective",
}

# The function templates whose arguments a call must name.
EXPLICIT = {"parse_number": "parse_number<double>"}

# A function template must also take a user's types. These are by the parameter's declaration.
OWN_ARGUMENTS = {
    "local_graph G": {"G": "own_graph", "V": "std::string"},
    "indexed_graph G": {"G": "own_indexed_graph"},
    "detail::counts_vertices G": {"G": "own_indexed_graph"},
    "growth_quality Quality": {"Quality": "own_quality"},
    "round_method<G> Method": {"Method": "own_round<G>"},
    "sweep_objective Objective": {"Objective": "own_objective"},
}

# For each specialisation of graph_traits, a graph that it fits, and its template's arguments.
GRAPHS: dict[str, tuple[str, dict[str, str]]] = {
    "boost::adjacency_list": ("boost_graph", {}),
    "boost::compressed_sparse_row_graph": ("boost_rows", {}),
    "boost::filtered_graph": ("boost::filtered_graph<boost_graph, boost::keep_all>", {}),
    "boost_view": ("kith::boost_view<boost_graph, boost_indices>", {}),
    "csr_graph": ("kith::csr_graph", {}),
    "csr_view": ("kith::csr_view<std::size_t, int>", {}),
    "Eigen::Map": (
        "Eigen::Map<sparse_rows>",
        {"Matrix": "sparse_rows", "Options": "0", "Stride": "Eigen::Stride<0, 0>"},
    ),
    "Eigen::Ref": (
        "Eigen::Ref<sparse_rows>",
        {"Matrix": "sparse_rows", "Options": "0", "Stride": "Eigen::OuterStride<>"},
    ),
    "Eigen::SparseMatrix": (
        "Eigen::SparseMatrix<double, Eigen::RowMajor, int>",
        {"Scalar": "double", "Options": "Eigen::RowMajor", "Index": "int"},
    ),
    "induced_view": ("kith::induced_view<kith::csr_graph>", {}),
    "masked_view": ("kith::masked_view<kith::stored_graph>", {"G": "kith::stored_graph"}),
    "std::vector": ("std::vector<std::vector<int>>", {"V": "int"}),
    "stored_graph": ("kith::stored_graph", {}),
}

# What takes the result of a function that returns auto, or a type in detail.
RESULTS = {
    "neighbors": "gives_vertices<vertex_type>",
    "weighted_neighbors": "gives_weighted_vertices<vertex_type>",
    "run_batch": "gives<std::vector<kith::community<kith::vertex>>>",
}

OMITTED = {
    f"kith::graph_traits<{graph}>::{member}": "its constraint does not hold for this graph"
    for graph, member in [
        ("boost::compressed_sparse_row_graph", "weighted_neighbors"),
        ("boost_view", "strength"),
        ("csr_view", "strength"),
        ("induced_view", "strength"),
        ("masked_view", "strength"),
    ]
}

ROW = "value<kith::stored_graph>().neighbors(0)"

# Further uses, by the kind and the name of what they use.
BY_HAND = {
    ("alias", "kith::vertex_of"): [
        "gives<kith::vertex_of<kith::csr_graph>>(value<kith::vertex>());",
        "gives<kith::vertex_of<kith::csr_graph>>(value<std::size_t>());",
    ],
    ("function template", "kith::simple_graph_of"): [
        f"gives<kith::simple_graph>(kith::simple_graph_of(value<{source}>()));"
        for source in ("boost_graph", "sparse_rows", "std::vector<std::vector<int>>")
    ],
    ("class template", "kith::graph_traits"): [
        "gives<std::size_t>(kith::graph_traits<own_graph>::degree(value<own_graph>(), {}));",
    ],
    ("deduction guide", "kith::csr_view"): [
        "gives<kith::csr_view<std::size_t, int>>(kith::csr_view("
        "value<std::vector<std::size_t>>(), value<std::vector<int>>()));",
        "gives<kith::csr_view<int, int, float>>(kith::csr_view("
        "value<std::vector<int>>(), value<std::vector<int>>(), value<std::vector<float>>()));",
    ],
    ("deduction guide", "kith::greedy_round"): [
        "gives<kith::greedy_round<kith::quality_m>>(kith::greedy_round{kith::luo});",
    ],
    ("class template", "kith::boost_view"): [
        "gives<kith::boost_view<boost_graph, boost_indices>>("
        "kith::boost_view(value<boost_graph>(), value<boost_indices>()));",
        "gives<kith::boost_view<boost_graph, boost_indices, boost_weights>>("
        "kith::boost_view(value<boost_graph>(), value<boost_indices>(), value<boost_weights>()));",
    ],
    ("class template", "kith::induced_view"): [
        "gives<kith::induced_view<kith::csr_graph>>("
        "kith::induced_view(value<kith::csr_graph>(), value<vertices>()));",
    ],
    ("class template", "kith::masked_view"): [
        "gives<kith::masked_view<kith::csr_graph>>(kith::masked_view(value<kith::csr_graph>()));",
    ],
    ("method", "kith::greedy_options::up_to"): [
        "gives<kith::greedy_options<kith::quality_m>>(constant(kith::luo.up_to(4)));",
    ],
    ("method", "kith::stored_graph::neighbors"): [
        f"gives<std::size_t>({ROW}.size());",
        f"gives<bool>({ROW}.empty());",
        f"gives<kith::vertex>({ROW}[0]);",
        f"gives<kith::vertex>({ROW}.front());",
        f"gives<kith::vertex>({ROW}.back());",
        f"gives<const kith::vertex*>({ROW}.data());",
    ],
    ("method template", "kith::vertex_names::ids"): [
        'gives<vertices>(value<kith::vertex_names>().ids({"a", "b"}));',
    ],
}

# The end of the main program, and the only part that runs.
EFFECTS = r"""
  // Including io/xml.hpp and io/gzip.hpp is enough for read_graph to know those formats.
  std::istringstream xml(R"(<graphml><graph><node id="a"/><node id="b"/>)"
                         R"(<edge source="a" target="b"/></graph></graphml>)");
  std::istringstream gzip(std::string(
      "\x1f\x8b\x08\0\0\0\0\0\x02\x03\x4b\x54\x48\xe2\x02\0\xa1\xe9\x8d\x2d\x04\0\0\0", 24));
  for (std::istream* in : {&xml, &gzip}) {
    const kith::network net = kith::read_graph(*in);
    if (net.graph.edge_count() != 1 || net.names[0] != "a" || net.names[1] != "b") return 1;
  }
"""
