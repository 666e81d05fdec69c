# A diagnosis as data frames.

as.data.frame.influence_diagnosis <- function(x, ...) {
  as.data.frame(x$rows, ...)
}

tidy.influence_diagnosis <- function(x, ...) { # nolint: object_name_linter.
  x$cutoffs
}

glance.influence_diagnosis <- function(x, ...) { # nolint: object_name_linter.
  list2DF(c(list(outliers = length(x$outliers)), x[c("p.value", "alpha", "model_fault", "method", "n", "p")]))
}

augment.influence_diagnosis <- function(x, data = NULL, newdata = NULL, ...) { # nolint: object_name_linter.
  if (!is.null(newdata)) {
    refuse("augment takes no newdata, since only the rows that were fitted have diagnostics. Give those as data.")
  }
  if (is.null(data)) {
    data <- with_excluded(x$model, x$na.action)
    attr(data, "terms") <- NULL
  } else {
    require_fitted_data(data, x$model)
  }
  results <- x$rows[match(row.names(data), row.names(x$rows)), names(x$rows) != "row", drop = FALSE]
  data[paste0(".", sub("^residual$", "resid", names(results)))] <- results
  data
}

# Rows are matched by name, so the data may have some that the fit left out. A tibble's names are its row numbers.
require_fitted_data <- function(data, held) {
  rows <- match(row.names(held), row.names(data))
  if (anyNA(rows)) {
    refuse("data must have the rows that were fitted, under the same names.")
  }
  if (!holds_fitted_rows(data, rows, held)) {
    refuse("data does not have the values that were fitted. Was it sorted or changed since?")
  }
}
