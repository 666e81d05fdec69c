# The engine's frames, as the result that a user gets.

new_diagnosis <- function(found, fit) {
  names <- row_names(fit)
  numbers <- row_numbers(fit)

  # A name can index the data too, and is never another row's.
  places <- if (is.null(numbers)) names else numbers
  unknown <- "Rows are given by name: the fit has a subset, and its data are not at hand as they were."
  named <- which(found$rows$outlier)
  notable <- found$notable$row + 1
  formula <- formula_for_update(found$verdict$formula, fit)
  lines <- with_names(found$lines$text, names)
  if (!is.na(formula)) {
    lines <- replace(lines, endsWith(lines, found$verdict$formula), paste("Try the formula", formula))
  }
  structure(
    list(
      outliers = stats::setNames(places[named], names[named]),
      notable = list2DF(c(list(row = places[notable], name = names[notable]), found$notable[-1])),
      p.value = found$verdict$p_value,
      alpha = found$verdict$alpha,
      model_fault = found$verdict$model_fault,
      evidence = found$verdict$evidence,
      formula = formula,
      weights = found$verdict$weights,
      method = found$verdict$method,
      n = found$verdict$n,
      p = found$verdict$p,
      coefficients = list2DF(found$coefficients),
      cutoffs = list2DF(found$statistics),
      rows = with_excluded(rows_frame(found, fit, places), fit$na.action),
      verdict = lines,
      facts = with_names(found$facts$text, names),
      notes = c(found$notes$text, left_out_note(fit), if (is.null(numbers)) unknown),
      model = held_columns(fit),
      na.action = fit$na.action
    ),
    class = "influence_diagnosis"
  )
}

rows_frame <- function(found, fit, places) {
  rows <- list2DF(found$rows)
  attr(rows, "row.names") <- attr(held_columns(fit), "row.names") # nolint: object_name_linter.

  # These two have any offset put back, and are known for a row of weight 0.
  rows$fitted <- unname(fit$fitted.values)
  rows$residual <- unname(fit$residuals)
  rows$row <- places
  rows
}

left_out_note <- function(fit) {
  count <- length(fit$na.action)
  if (count > 0) sprintf("Left out by the fit, for a missing value: %d row%s.", count, if (count > 1) "s" else "")
}

# Every second piece of a line is a row, counted from 0.
with_names <- function(lines, names) {
  of_line <- function(pieces) {
    is_row <- seq_along(pieces) %% 2 == 0
    pieces[is_row] <- names[as.integer(pieces[is_row]) + 1]
    paste(pieces, collapse = "")
  }
  vapply(strsplit(lines, "\001", fixed = TRUE), of_line, "")
}
