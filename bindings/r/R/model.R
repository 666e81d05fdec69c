# An lm, as the engine's model.

model_arguments <- function(fit) {
  frame <- stats::model.frame(fit)
  design <- stats::model.matrix(fit)
  assigned <- attr(design, "assign")
  offset <- stats::model.offset(frame)
  c(
    list(
      response = response_label(fit),
      y = as.double(stats::model.response(frame)) - if (is.null(offset)) 0 else as.double(offset),
      x = as.double(design[, assigned > 0]),
      weights = as_numbers(stats::model.weights(frame), "weights"),
      intercept = as.double(any(assigned == 0)),
      column_names = as.character(colnames(design)[assigned > 0]),
      column_terms = as.double(match(assigned[assigned > 0], unique(assigned[assigned > 0])))
    ),
    term_arguments(stats::terms(fit), frame, unique(assigned[assigned > 0]))
  )
}

write_code <- function(code) {
  deparse1(code, backtick = TRUE)
}

# The response less its offsets, written so that it can stand in a formula.
response_label <- function(fit) {
  terms <- stats::terms(fit)
  variables <- as.list(attr(terms, "variables"))[-1]
  offsets <- c(lapply(variables[attr(terms, "offset")], `[[`, 2), fit$call$offset)
  response <- Reduce(function(left, right) call("-", left, right), offsets, variables[[attr(terms, "response")]])
  is_arithmetic <- is.call(response) && write_code(response[[1]]) %in% c("`+`", "`-`", "`*`", "`/`", "`^`")
  write_code(if (is_arithmetic) call("I", response) else response)
}

term_arguments <- function(terms, frame, used) {
  variables <- as.list(attr(terms, "variables"))[-1]
  parts <- lapply(used, function(term) which(attr(terms, "factors")[, term] > 0))
  is_factor <- function(place) !is.numeric(unclass(frame[[place]])) || is.factor(frame[[place]])
  is_polynomial <- function(place) inherits(frame[[place]], "poly") && is.call(variables[[place]])
  is_basis <- function(place) NCOL(frame[[place]]) > 1 && !is_polynomial(place)
  inner <- function(place) if (is_polynomial(place)) variables[[place]][[2]] else variables[[place]]
  sources <- function(places) {
    names <- unlist(lapply(places, function(place) all.vars(inner(place))))
    paste(vapply(lapply(names, as.name), write_code, ""), collapse = "\n")
  }
  list(
    term_labels = attr(terms, "term.labels")[used],
    term_variables = vapply(parts, function(places) write_code(inner(places[1])), ""),
    term_sources = vapply(parts, sources, ""),
    term_factors = vapply(parts, function(places) any(vapply(places, is_factor, NA)), 0),
    term_compounds = vapply(parts, function(places) length(places) > 1 || is_basis(places), 0)
  )
}

# The numbers of the fitted rows in the data, counting those that subset or na.action left out.
row_numbers <- function(fit, names) {
  if (!is.null(fit$call$subset)) {
    whole <- fit$call[c(1, match(c("formula", "data"), names(fit$call), 0))]
    whole[[1]] <- quote(stats::model.frame)
    whole$formula <- stats::formula(fit)
    whole$na.action <- quote(stats::na.pass)
    all <- tryCatch(row.names(eval(whole, environment(stats::formula(fit)))), error = function(failure) NULL)
    return(match(names, all))
  }
  setdiff(seq_len(length(names) + length(fit$na.action)), fit$na.action)
}
