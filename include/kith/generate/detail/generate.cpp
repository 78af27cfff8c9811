// This folder's part of kith::compiled.
#include <kith/generate/detail/gnm.ipp>
#include <kith/generate/detail/lfr.ipp>
