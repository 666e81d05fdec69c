# Ways to look at a diagnosis.

print.influence_diagnosis <- function(x, ...) {
  writeLines(strwrap(c(grep("^(Warning|Left out)", x$notes, value = TRUE), x$verdict[1])))
  for (line in x$verdict[-1]) {
    writeLines(strwrap(line, initial = "- ", prefix = "  "))
  }
  writeLines(sprintf("n = %d, p = %d, method %s. See $rows, $cutoffs, $notes and plot().", x$n, x$p, x$method))
  invisible(x)
}

as.data.frame.influence_diagnosis <- function(x, ...) {
  as.data.frame(x$rows, ...)
}

tidy.influence_diagnosis <- function(x, ...) { # nolint: object_name_linter.
  x$cutoffs
}

glance.influence_diagnosis <- function(x, ...) { # nolint: object_name_linter.
  list2DF(c(list(outliers = length(x$outliers)), x[c("p.value", "alpha", "model_fault", "method", "n", "p")]))
}

augment.influence_diagnosis <- function(x, data = NULL, ...) { # nolint: object_name_linter.
  if (is.null(data)) {
    data <- with_excluded(x$model, x$na.action)
    attr(data, "terms") <- NULL
  }

  # Rows are matched by name, so the data may have some that the fit left out. A tibble's names are its row numbers.
  if (!all(row.names(x$rows) %in% row.names(data))) {
    refuse("data must have the rows that were fitted, under the same names.")
  }
  results <- x$rows[match(row.names(data), row.names(x$rows)), , drop = FALSE]
  data[paste0(".", sub("^residual$", "resid", names(results)))] <- results
  data
}
