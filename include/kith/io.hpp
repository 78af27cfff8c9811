/// @file
/// Readers and writers of graphs, communities, rankings and logs. Start with read_graph.
///
/// This header leaves out archive.hpp, gzip.hpp, json.hpp and xml.hpp, because each needs another
/// library. Include those that you need, and call their `enable_` functions.
#pragma once

#include <kith/io/attribute_table.hpp>
#include <kith/io/community_list.hpp>
#include <kith/io/detect_format.hpp>
#include <kith/io/graph_file.hpp>
#include <kith/io/graph_to_write.hpp>
#include <kith/io/list_style.hpp>
#include <kith/io/log_table.hpp>
#include <kith/io/logs.hpp>
#include <kith/io/named_covers.hpp>
#include <kith/io/network.hpp>
#include <kith/io/output_file.hpp>
#include <kith/io/ranking_list.hpp>
#include <kith/io/read_options.hpp>
#include <kith/io/set_reader.hpp>
#include <kith/io/table_field.hpp>
#include <kith/io/time_format.hpp>
#include <kith/io/times.hpp>
#include <kith/io/trial_list.hpp>
