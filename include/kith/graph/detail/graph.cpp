// This folder's part of kith::compiled.
#include <kith/graph/detail/builder.ipp>
#include <kith/graph/detail/cover.ipp>
#include <kith/graph/detail/names.ipp>
