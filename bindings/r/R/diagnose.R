# The diagnosis of a fitted model.

diagnose <- function(fit, ...) {
  UseMethod("diagnose")
}

diagnose.default <- function(fit, ...) {
  kind <- if (inherits(fit, c("merMod", "lme", "glmmTMB", "aovlist"))) {
    "a mixed model"
  } else if (inherits(fit, "glm") && grepl("binomial", fit$family$family, fixed = TRUE)) {
    "a logistic or other binomial model"
  } else if (inherits(fit, "glm")) {
    "a generalised linear model"
  } else if (inherits(fit, "mlm")) {
    "a model with several responses"
  } else {
    "something else"
  }
  refuse("diagnose is for least squares by lm or aov, and this is ", kind, " (", class(fit)[1], ").")
}

diagnose.lm <- function(fit, alpha = 0.05, familywise = FALSE, method = NULL, statistics = NULL, ...) {
  # glm, rlm and others inherit from lm, and are not least squares.
  if (!all(class(fit) %in% c("lm", "aov"))) {
    diagnose.default(fit)
  }
  if (...length() > 0) {
    refuse("diagnose has no argument ", toString(names(list(...))), ".")
  }
  options <- list(
    alpha = as_numbers(alpha, "alpha"),
    familywise = as_flag(familywise, "familywise"),
    method = as_names(method, "method"),
    statistics = as_names(statistics, "statistics")
  )
  model <- model_arguments(fit)
  found <- engine("diagnose", c(model, options))

  # lm takes a column for aliased sooner than the engine does, and it is lm's fit that is to be judged.
  if (found$verdict$p + 1 > fit$rank) {
    is_aliased <- is.na(fit$coefficients[model$column_names])
    model$x[rep(is_aliased, each = length(model$y))] <- 0
    found <- engine("diagnose", c(model, options))
  }
  new_diagnosis(found, fit)
}

new_diagnosis <- function(found, fit) {
  frame <- stats::model.frame(fit)
  rows <- list2DF(found$rows)
  attr(rows, "row.names") <- attr(frame, "row.names") # nolint: object_name_linter.

  # These two have any offset put back, and are known for a row of weight 0.
  rows$fitted <- unname(fit$fitted.values)
  rows$residual <- unname(fit$residuals)
  names <- row.names(frame)
  named <- which(rows$outlier)
  if (isTRUE(startsWith(found$notes$text[1], "Warning: "))) {
    warning(sub("Warning: ", "", found$notes$text[1], fixed = TRUE), call. = FALSE)
  }
  structure(
    list(
      outliers = stats::setNames(row_numbers(fit, names)[named], names[named]),
      p.value = found$verdict$p_value,
      alpha = found$verdict$alpha,
      model_fault = found$verdict$model_fault,
      evidence = found$verdict$evidence,
      formula = found$verdict$formula,
      method = found$verdict$method,
      n = found$verdict$n,
      p = found$verdict$p,
      cutoffs = list2DF(found$statistics),
      rows = with_excluded(rows, fit$na.action),
      verdict = vapply(strsplit(found$lines$text, "\001", fixed = TRUE), with_names, "", names),
      notes = found$notes$text,
      model = frame,
      na.action = fit$na.action
    ),
    class = "influence_diagnosis"
  )
}

# Every second piece of a line is a row, counted from 0.
with_names <- function(pieces, names) {
  is_row <- seq_along(pieces) %% 2 == 0
  pieces[is_row] <- names[as.integer(pieces[is_row]) + 1]
  paste(pieces, collapse = "")
}

# Under na.exclude, a row that was left out comes back as NA.
with_excluded <- function(frame, omitted) {
  if (!inherits(omitted, "exclude")) {
    return(frame)
  }
  places <- stats::naresid(omitted, stats::setNames(seq_len(nrow(frame)), row.names(frame)))
  `row.names<-`(frame[places, , drop = FALSE], names(places))
}
