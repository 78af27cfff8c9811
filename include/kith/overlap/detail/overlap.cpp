// This folder's part of kith::compiled.
#include <kith/overlap/detail/clique_percolation.ipp>
#include <kith/overlap/detail/cover_method.ipp>
#include <kith/overlap/detail/link_communities.ipp>
#include <kith/overlap/detail/node_perception.ipp>
#include <kith/overlap/detail/stages.ipp>
