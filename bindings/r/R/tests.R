# The classic tests on your own data, each as an htest.

outlier_test <- function(x, test = "grubbs", alpha = 0.05, steps = NULL) {
  arguments <- list(
    x = as_numbers(x, "x"), test = as_names(test, "test"),
    alpha = as_numbers(alpha, "alpha"), steps = as_numbers(steps, "steps")
  )
  if (NCOL(x) > 1) {
    refuse("x must be one sample, and has ", NCOL(x), " columns.")
  }
  found <- engine("sample_test", arguments)
  suspects <- found$suspects$row + 1
  values <- paste(format(x[suspects]), collapse = " and ")
  is_one_end <- found$test$end != "both"
  new_htest(
    found$test,
    statistic_name = found$test$name,
    method = paste0("Outlier test ", found$test$name, if (is_one_end) paste(", of the", found$test$end, "end alone")),
    data_name = deparse1(substitute(x)),
    parameter = c(n = found$test$n),
    alternative = paste(values, if (length(suspects) > 1) "are outliers" else "is an outlier"),
    cutoff = found$test$cutoff,
    outliers = stats::setNames(found$outliers$row + 1L, names(x)[found$outliers$row + 1]),
    steps = list2DF(found$steps)
  )
}

cochran_test <- function(y, group, alpha = 0.05) {
  groups <- factor(group)
  arguments <- list(
    y = as_numbers(y, "y"), groups = as.double(groups) - 1, group_names = levels(groups),
    alpha = as_numbers(alpha, "alpha")
  )
  found <- engine("group_test", arguments)$test
  new_htest(
    found,
    statistic_name = "C",
    method = paste(c("Cochran's test of the largest variance", stats::na.omit(found$note)), collapse = ". "),
    data_name = paste(deparse1(substitute(y)), "by", deparse1(substitute(group))),
    parameter = c(groups = found$groups, df = found$df),
    alternative = paste("the group", found$group, "has an outlying variance"),
    cutoff = found$cutoff,
    group = found$group
  )
}

durbin_watson_test <- function(fit, order = NULL, alternative = "greater") {
  if (!inherits(fit, "lm") || !is_least_squares(fit)) {
    diagnose.default(fit)
  }
  alternative <- match.arg(alternative, c("greater", "less", "two.sided"))
  span <- weighted_span(fit)
  arguments <- list(
    response = "the response", y = span$y, x = span$x,
    column_names = character(fit$rank), column_terms = as.double(seq_len(fit$rank)),
    times = times_of(order, fit)[span$used], alternative = sub(".", "-", alternative, fixed = TRUE)
  )
  found <- engine("series_test", arguments)$test
  found$missing <- sum(!span$used) + length(fit$na.action)
  new_htest(
    found,
    statistic_name = "DW",
    method = paste("Durbin-Watson test.", found$note),
    data_name = deparse1(call("~", fit$terms[[2]], fit$terms[[3]])),
    alternative = alternative,
    estimate = c(autocorrelation = found$correlation),
    null.value = c(autocorrelation = 0)
  )
}

new_htest <- function(found, statistic_name, method, data_name, ...) {
  left_out <- if (found$missing > 0) sprintf(" (%d left out as missing)", found$missing)
  fields <- list(
    statistic = stats::setNames(found$statistic, statistic_name),
    p.value = found$p_value,
    method = method,
    data.name = paste0(data_name, left_out),
    missing = found$missing,
    note = found$note
  )
  structure(c(fields, list(...)), class = "htest")
}
