/// @file
/// Includes every header that predicts something: missing links, churn, the items that a user will
/// like, and future communities.
#pragma once

#include <kith/predict/churn.hpp>
#include <kith/predict/churn_attributes.hpp>
#include <kith/predict/circles.hpp>
#include <kith/predict/forecast.hpp>
#include <kith/predict/forecast_evaluation.hpp>
#include <kith/predict/forecast_past.hpp>
#include <kith/predict/link_choice.hpp>
#include <kith/predict/link_evaluation.hpp>
#include <kith/predict/link_metrics.hpp>
#include <kith/predict/links.hpp>
#include <kith/predict/recommend.hpp>
#include <kith/predict/recommend_evaluation.hpp>
#include <kith/predict/timeline.hpp>
#include <kith/predict/tracking.hpp>
#include <kith/predict/two_sided.hpp>
