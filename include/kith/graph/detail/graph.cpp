// This folder's part of kith::compiled.
#include <kith/graph/detail/builder.ipp>
#include <kith/graph/detail/components.ipp>
#include <kith/graph/detail/cover.ipp>
#include <kith/graph/detail/csr_graph.ipp>
#include <kith/graph/detail/name_list.ipp>
#include <kith/graph/detail/names.ipp>
#include <kith/graph/detail/simple_graph.ipp>
#include <kith/graph/detail/symmetry.ipp>
