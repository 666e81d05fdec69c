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

diagnose.numeric <- function(fit, ...) {
  if (NCOL(fit) > 1) {
    refuse("a sample is one vector, and this has ", NCOL(fit), " columns. Fit a model with lm.")
  }
  if (all(is.na(fit)) || any(is.infinite(fit))) {
    refuse("a sample needs some values, and none that is infinite.")
  }

  # The advice is written in the caller's name for the sample.
  name <- if (is_column(substitute(fit))) write_code(substitute(fit)) else "x"
  sample <- list2DF(list(x = as.double(fit)))
  if (!is.null(names(fit)) && !anyNA(names(fit))) {
    row.names(sample) <- make.unique(names(fit))
  }
  mean_alone <- stats::lm(x ~ 1, sample, na.action = stats::na.exclude)
  mean_alone$terms[[2]] <- str2lang(name)
  diagnose(mean_alone, ...)
}

diagnose.lm <- function(fit, alpha = 0.05, familywise = FALSE, method = NULL, statistics = NULL, order = NULL, ...) {
  if (!is_least_squares(fit)) {
    diagnose.default(fit)
  }
  refuse_more("diagnose", ...)
  options <- list(
    alpha = as_numbers(alpha, "alpha"),
    familywise = as_flag(familywise, "familywise"),
    method = as_names(method, "method"),
    statistics = as_names(statistics, "statistics"),
    times = times_of(order, fit)
  )
  model <- model_arguments(fit, design_of(fit))
  found <- engine("diagnose", c(model, options))

  # lm takes a column for aliased sooner than the engine does, and it is lm's fit that is to be judged.
  if (found$verdict$p + 1 > fit$rank) {
    is_aliased <- is.na(fit$coefficients[model$column_names])
    model$x[rep(is_aliased, each = length(model$y))] <- 0
    found <- engine("diagnose", c(model, options))
  }
  if (isTRUE(startsWith(found$notes$text[1], "Warning: "))) {
    warning(sub("Warning: ", "", found$notes$text[1], fixed = TRUE), call. = FALSE)
  }
  new_diagnosis(found, fit)
}

# rlm, glm and others inherit from lm, and only a Gaussian glm with the identity link is least squares.
is_least_squares <- function(fit) {
  is_gaussian <- identical(c(fit$family$family, fit$family$link), c("gaussian", "identity"))
  all(class(fit) %in% c("lm", "aov", if (is_gaussian) "glm"))
}
