/// @file
/// Includes the classifiers, cross-validation and feature selection. It leaves out
/// `<kith/learn/svm.hpp>`, which needs LIBSVM. Include that header by name.
#pragma once

#include <kith/learn/dataset.hpp>
#include <kith/learn/feature_selection.hpp>
#include <kith/learn/logistic.hpp>
#include <kith/learn/nearest_neighbors.hpp>
#include <kith/learn/separability.hpp>
#include <kith/learn/validation.hpp>
