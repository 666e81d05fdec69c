# Where the fitted rows stand in the user's data.

row_names <- function(fit) {
  if (is.null(fit$model)) names(fit$residuals) else row.names(fit$model)
}

# Their numbers, counting the rows that subset or na.action left out; or NULL if those cannot be known.
row_numbers <- function(fit) {
  if (is.null(fit$call$subset)) {
    return(setdiff(seq_len(length(fit$residuals) + length(fit$na.action)), fit$na.action))
  }

  # The fit does not hold what subset left out. A variable of the data's name counts only while it has the same rows.
  data <- if (is.name(fit$call$data)) get0(as.character(fit$call$data), environment(fit$terms))
  rows <- if (is.data.frame(data)) match(row_names(fit), row.names(data))
  is_same <- !is.null(rows) && !anyNA(rows) && !is.unsorted(rows) && holds_fitted_rows(data, rows, held_columns(fit))
  if (is_same) rows
}

# The model frame, or the response alone if that is all that the fit holds.
held_columns <- function(fit) {
  if (!is.null(fit$model)) {
    return(fit$model)
  }
  response <- list2DF(list(unname(fit$fitted.values + fit$residuals)))
  structure(response, names = write_code(fit$terms[[2]]), row.names = row_names(fit), terms = fit$terms)
}

# Whether some rows of a data frame have the values that were fitted.
holds_fitted_rows <- function(data, rows, held) {
  terms <- attr(held, "terms")
  is_same <- function(values, fitted) {
    flat <- function(column) if (is.factor(column)) as.character(column) else as.vector(unclass(column))
    at_rows <- if (is.matrix(values)) values[rows, , drop = FALSE] else values[rows]
    isTRUE(all.equal(flat(at_rows), flat(fitted), tolerance = 1e-10, check.attributes = FALSE))
  }
  codes <- utils::head(as.list(attr(terms, "predvars"))[-1], length(held))
  known <- which(vapply(codes, function(code) all(all.vars(code) %in% names(data)), NA))
  if (length(known) == 0) {
    # A fit spelt as d$y ~ d$x names no column of the data, so one of them must hold one of its variables.
    return(any(vapply(data, function(values) any(vapply(held, is_same, NA, values = values)), NA)))
  }
  computed <- function(place) suppressWarnings(eval(codes[[place]], data, environment(terms)))
  all(vapply(known, function(place) is_same(computed(place), held[[place]]), NA))
}

# Under na.exclude, a row that was left out comes back as NA.
with_excluded <- function(frame, omitted) {
  if (!inherits(omitted, "exclude")) {
    return(frame)
  }
  places <- stats::naresid(omitted, stats::setNames(seq_len(nrow(frame)), row.names(frame)))
  `row.names<-`(frame[places, , drop = FALSE], names(places))
}

# A user's order, with one value for each fitted row or for each row of the data, as the times of the fitted rows.
times_of <- function(order, fit) {
  if (is.null(order) || identical(order, "none")) {
    return(NULL)
  }
  if (identical(order, "file")) {
    return(as.double(seq_along(fit$residuals)))
  }
  times <- if (inherits(order, c("Date", "POSIXt", "difftime"))) as.double(order) else as_numbers(order, "order")
  if (length(times) == length(fit$residuals)) times else of_fitted_rows(times, fit)
}

of_fitted_rows <- function(times, fit) {
  numbers <- row_numbers(fit)
  is_whole <- if (is.null(fit$call$subset)) {
    length(times) == length(numbers) + length(fit$na.action)
  } else {
    !is.null(numbers) && length(times) >= max(numbers)
  }
  if (!is_whole) {
    refuse("order has ", length(times), " values, but the fit has ", length(fit$residuals), " rows.")
  }
  times[numbers]
}
