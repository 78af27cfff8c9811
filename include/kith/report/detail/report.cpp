// This folder's part of kith::compiled.
#include <kith/report/detail/community_figure.ipp>
#include <kith/report/detail/csaf_report.ipp>
#include <kith/report/detail/excerpt.ipp>
#include <kith/report/detail/explorer.ipp>
#include <kith/report/detail/figures.ipp>
#include <kith/report/detail/method_figures.ipp>
#include <kith/report/detail/picture.ipp>

namespace kith {

KITH_BUILD(excerpt_of<csr_graph>);

}  // namespace kith
