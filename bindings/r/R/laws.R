# Critical values, p-values, and the d, p and q functions.

critical_value <- function(statistic, n = NULL, p = NULL, alpha = 0.05, df = NULL, r2 = NULL,
                           tail = NULL, familywise = FALSE, method = "exact", ...) {
  numbers <- list(alpha = alpha, n = n, p = p, df = df, r2 = r2, ...)
  evaluate("critical_value", numbers, law_options(statistic, tail, familywise, method))
}

p_value <- function(statistic, value, n = NULL, p = NULL, df = NULL, r2 = NULL,
                    tail = NULL, familywise = FALSE, method = "exact", ...) {
  numbers <- list(value = value, n = n, p = p, df = df, r2 = r2, ...)
  evaluate("p_value", numbers, law_options(statistic, tail, familywise, method))
}

critical_table <- function(statistic, n = NULL, p = NULL, alpha = 0.05, df = NULL, r2 = NULL,
                           tail = NULL, familywise = FALSE, method = "exact", ...) {
  numbers <- list(alpha = alpha, n = n, p = p, df = df, r2 = r2, ...)
  require_names(numbers)
  arguments <- c(Map(as_numbers, numbers, names(numbers)), law_options(statistic, tail, familywise, method))
  list2DF(engine("table", arguments)$table)
}

chart_constants <- function(n) {
  list2DF(engine("constants", list(n = as_numbers(n, "n")))$table)
}

influence_statistics <- function() {
  list2DF(engine("about")$statistics)
}

dinfluence <- function(x, statistic, n = NULL, p = NULL, log = FALSE, df = NULL, r2 = NULL, method = "exact", ...) {
  numbers <- list(x = x, n = n, p = p, df = df, r2 = r2, ...)
  density <- evaluate("density", numbers, law_options(statistic, NULL, FALSE, method))
  if (as_flag(log, "log")) log(density) else density
}

pinfluence <- function(q, statistic, n = NULL, p = NULL, lower.tail = TRUE, log.p = FALSE,
                       df = NULL, r2 = NULL, method = "exact", ...) {
  tail_of <- function(tail) {
    numbers <- list(q = q, n = n, p = p, df = df, r2 = r2, ...)
    evaluate("probability", numbers, law_options(statistic, tail, FALSE, method))
  }
  probability <- tail_of(side(lower.tail))
  if (!as_flag(log.p, "log.p")) {
    return(probability)
  }

  # The log of a probability near 1 has its digits in the other tail.
  logs <- log(probability)
  is_large <- which(probability > 0.5)
  replace(logs, is_large, log1p(-tail_of(side(!lower.tail))[is_large]))
}

qinfluence <- function(prob, statistic, n = NULL, p = NULL, lower.tail = TRUE, log.p = FALSE,
                       df = NULL, r2 = NULL, method = "exact", ...) {
  quantile_of <- function(prob, tail) {
    numbers <- list(prob = prob, n = n, p = p, df = df, r2 = r2, ...)
    evaluate("quantile", numbers, law_options(statistic, tail, FALSE, method))
  }
  if (!as_flag(log.p, "log.p")) {
    return(quantile_of(prob, side(lower.tail)))
  }
  if (any(is.finite(as_numbers(prob, "prob")) & prob < log(1e-100))) {
    refuse("a log probability must be -Inf, or from log(1e-100) to 0.")
  }
  is_large <- which(prob > log(0.5) & prob <= 0)
  direct <- quantile_of(replace(exp(prob), is_large, NA), side(lower.tail))
  by_other_tail <- quantile_of(replace(prob * NA, is_large, -expm1(prob[is_large])), side(!lower.tail))
  replace(direct, is.na(direct), by_other_tail[is.na(direct)])
}

side <- function(lower.tail) {
  if (as_flag(lower.tail, "lower.tail")) "lower" else "upper"
}

require_names <- function(numbers) {
  if (!all(nzchar(names(numbers)))) {
    refuse("a further parameter must be given by its name.")
  }
}

law_options <- function(statistic, tail, familywise, method) {
  list(
    statistic = as_names(statistic, "statistic"),
    tail = as_names(tail, "tail"),
    familywise = as_flag(familywise, "familywise"),
    method = as_names(method, "method")
  )
}

# Recycles the numbers, of which the first is the function's own argument, and makes one call.
evaluate <- function(request, numbers, options) {
  if (is.null(numbers[[1]])) {
    refuse(names(numbers)[1], " must be numeric, not NULL.")
  }
  require_names(numbers)
  given <- numbers[!vapply(numbers, is.null, NA)]
  size <- if (any(lengths(given) == 0)) 0 else max(lengths(given))
  recycled <- lapply(Map(as_numbers, given, names(given)), function(each) {
    if (length(each) %in% c(1, size)) each else rep_len(each, size)
  })
  names(recycled)[1] <- "x"
  columns <- engine(request, c(recycled, options))$values

  # The result is named and shaped like the first argument of its length that has names or a shape.
  shapes <- lapply(given[lengths(given) == size], function(each) attributes(each)[c("names", "dim", "dimnames")])
  shape <- Find(length, lapply(shapes, function(each) Filter(length, each)))
  if (length(columns) > 1) {
    return(matrix(unlist(columns), ncol = 2, dimnames = list(shape$names, names(columns))))
  }
  `attributes<-`(columns$value, shape)
}
