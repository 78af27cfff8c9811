// This folder's part of kith::compiled.
#include <kith/partition/detail/cnm.ipp>
#include <kith/partition/detail/infomap.ipp>
#include <kith/partition/detail/label_propagation.ipp>
#include <kith/partition/detail/leiden.ipp>
#include <kith/partition/detail/louvain.ipp>
#include <kith/partition/detail/mcl.ipp>
