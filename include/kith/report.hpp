/// @file
/// Pictures of communities, charts of what a method computed, and reports as HTML pages.
///
/// Start with excerpt_of and write_picture. docs/pictures.md is the guide.
#pragma once

#include <kith/report/community_figure.hpp>
#include <kith/report/csaf_report.hpp>
#include <kith/report/excerpt.hpp>
#include <kith/report/explorer.hpp>
#include <kith/report/figures.hpp>
#include <kith/report/method_figures.hpp>
#include <kith/report/picture.hpp>
#include <kith/report/shell_command.hpp>
#include <kith/report/svg.hpp>
