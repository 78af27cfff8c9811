// This folder's part of kith::compiled.
#include <kith/io/detail/attribute_table.ipp>
#include <kith/io/detail/community_list.ipp>
#include <kith/io/detail/detect_format.ipp>
#include <kith/io/detail/graph_file.ipp>
#include <kith/io/detail/logs.ipp>
#include <kith/io/detail/named_covers.ipp>
#include <kith/io/detail/output_file.ipp>
#include <kith/io/detail/ranking_list.ipp>
#include <kith/io/detail/table_field.ipp>
#include <kith/io/detail/times.ipp>
#include <kith/io/detail/trial_list.ipp>
