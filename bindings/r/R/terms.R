# A fit's terms, as the engine needs them to check the model and to write advice.

model_arguments <- function(fit, design) {
  terms <- terms_of(fit, design$x)
  is_ones <- function(term) length(term$columns) == 1 && !term$is_factor && all(design$x[, term$columns] == 1)

  # A column of ones, as model.matrix makes, is the intercept.
  has_intercept <- any(attr(design$x, "assign") == 0)
  ones <- if (has_intercept) NA else Position(is_ones, terms)
  terms <- if (is.na(ones)) terms else terms[-ones]

  field <- function(name) unlist(lapply(terms, `[[`, name))
  repeated <- function(name) as.double(rep(seq_along(terms), lengths(lapply(terms, `[[`, name))))
  list(
    language = "r",
    response = write_response(fit, c(offsets_in_formula(fit), offset_argument(fit))),
    y = design$y,
    x = as.double(design$x[, field("columns")]),
    weights = design$weights,
    weights_label = write_argument(fit$call$weights, "weights(fit)"),
    intercept = as.double(has_intercept || !is.na(ones)),
    column_names = as.character(colnames(design$x)[field("columns")]),
    column_terms = repeated("columns"),
    term_labels = as.character(field("label")),
    term_variables = as.character(field("variable")),
    term_sources = as.character(field("sources")),
    term_factors = as.double(field("is_factor")),
    term_compounds = as.double(field("is_compound")),
    term_centres = as.double(field("centre")),
    term_units = as.double(field("unit")),
    level_terms = repeated("conditions"),
    level_conditions = as.character(field("conditions")),
    level_rows = as.double(field("level_rows")) - 1
  )
}

variables_of <- function(fit, kind = "variables") {
  as.list(attr(fit$terms, kind))[-1]
}

offsets_in_formula <- function(fit) {
  lapply(variables_of(fit)[attr(fit$terms, "offset")], `[[`, 2)
}

offset_argument <- function(fit) {
  if (!is.null(fit$call$offset)) list(str2lang(write_argument(fit$call$offset, "fit$call$offset")))
}

new_term <- function(label, columns, sources = label, variable = label, is_factor = FALSE, is_compound = FALSE) {
  list(
    label = label, columns = columns, sources = paste(sources, collapse = "\n"), variable = variable,
    is_factor = is_factor, is_compound = is_compound, centre = 0, unit = 1
  )
}

terms_of <- function(fit, x) {
  assigned <- attr(x, "assign")
  of_term <- function(number) {
    places <- which(attr(fit$terms, "factors")[, number] > 0)
    columns <- which(assigned == number)
    if (length(places) == 1) single_terms(fit, places, columns, x) else list(product_term(fit, places, columns))
  }
  unlist(lapply(unique(assigned[assigned > 0]), of_term), recursive = FALSE)
}

class_of <- function(fit, place) {
  attr(fit$terms, "dataClasses")[[place]]
}

is_factor <- function(fit, place) {
  class_of(fit, place) %in% c("factor", "ordered", "character", "logical")
}

product_term <- function(fit, places, columns) {
  variables <- variables_of(fit)[places]
  new_term(
    paste(vapply(variables, write_variable, ""), collapse = ":"),
    columns,
    sources = unlist(lapply(variables, columns_in)),
    is_factor = any(vapply(places, is_factor, NA, fit = fit)),
    is_compound = TRUE
  )
}

# One variable is one term, but for a matrix of predictors.
single_terms <- function(fit, place, columns, x) {
  code <- variables_of(fit)[[place]]
  term <- new_term(write_variable(code), columns, sources = columns_in(code))
  is_basis <- inherits(fit$model[[place]], c("basis", "poly"))
  if (is_factor(fit, place)) {
    list(c(replace(term, "is_factor", TRUE), levels_of(fit, place, x[, columns, drop = FALSE])))
  } else if (function_of(code) == "poly") {
    list(polynomial_term(term, code, variables_of(fit, "predvars")[[place]]))
  } else if (length(columns) > 1 && !is_basis && (is_column(code) || function_of(code) %in% c("cbind", "as.matrix"))) {
    lapply(seq_along(columns), function(j) new_term(write_code(bquote(.(code)[, .(as.double(j))])), columns[j]))
  } else if (class_of(fit, place) == "other") {
    # R has no arithmetic on dates and times but their differences.
    list(new_term(write_code(call("as.numeric", code)), columns))
  } else {
    list(replace(term, "is_compound", length(columns) > 1))
  }
}

polynomial_term <- function(term, code, fitted_code) {
  inner <- match.call(stats::poly, code)$x
  coefs <- fitted_code$coefs
  term$variable <- write_code(inner)
  term$sources <- paste(columns_in(inner), collapse = "\n")
  term$is_compound <- !is.null(coefs) && is.null(coefs$alpha)
  if (!is.null(coefs$alpha)) {
    term$centre <- coefs$alpha[1]
    term$unit <- sqrt(coefs$norm2[3])
  }
  term
}

# For each level, a condition that holds in its rows, and the first of them.
levels_of <- function(fit, place, columns) {
  name <- names(attr(fit$terms, "dataClasses"))[place]
  is_logical <- class_of(fit, place) == "logical"
  levels <- if (is_logical) c(FALSE, TRUE) else fit$xlevels[[name]]
  contrasts <- if (ncol(columns) == length(levels)) diag(length(levels)) else fit$contrasts[[name]]
  contrasts <- if (is.character(contrasts)) match.fun(contrasts)(length(levels)) else contrasts
  key <- function(codes) round(drop(codes %*% sqrt(seq_len(ncol(codes)) + 1)), 7)
  rows <- match(key(contrasts[, seq_len(ncol(columns)), drop = FALSE]), key(columns))
  conditions <- paste(write_variable(variables_of(fit)[[place]]), "==", vapply(levels, deparse1, ""))
  list(conditions = conditions[!is.na(rows)], level_rows = rows[!is.na(rows)])
}

# update() keeps an offset that was an argument, so the advised formula must not take it from the response as well.
formula_for_update <- function(formula, fit) {
  argument <- offset_argument(fit)
  if (is.na(formula) || is.null(argument)) {
    return(formula)
  }
  lead <- function(offsets) paste(write_response(fit, offsets), "~")
  as_fitted <- lead(c(offsets_in_formula(fit), argument))
  if (startsWith(formula, as_fitted)) {
    return(paste0(lead(offsets_in_formula(fit)), substring(formula, nchar(as_fitted) + 1)))
  }
  paste0(formula, " + offset(", write_code(call("-", argument[[1]])), ")")
}
