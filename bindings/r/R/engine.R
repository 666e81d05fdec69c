# Calls the engine, through the interface of inst/engine/influence_tables.h.

state <- new.env()

.onLoad <- function(libname, pkgname) { # nolint: object_name_linter.
  state$folder <- system.file("engine", package = pkgname, lib.loc = libname)
}

# Gives a list of frames, each a list of columns. An argument that is NULL is left out.
engine <- function(request, arguments = list()) {
  columns <- .Call(C_call_engine, state$folder, request, arguments[!vapply(arguments, is.null, NA)])
  if (is.character(columns)) {
    refuse(columns)
  }
  frames <- sub("[.].*", "", names(columns))
  names(columns) <- substring(names(columns), nchar(frames) + 2)
  lapply(stats::setNames(nm = unique(frames)), function(frame) columns[frames == frame])
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "influencetables_error"))
}

refuse_more <- function(name, ...) {
  if (...length() > 0) {
    refuse(name, " has no argument ", toString(names(list(...))), ".")
  }
}

as_numbers <- function(values, name) {
  if (is.null(values)) {
    return(NULL)
  }
  if (!is.numeric(values) && !(is.logical(values) && all(is.na(values)))) {
    refuse(name, " must be numeric, not ", class(values)[1], ".")
  }
  as.double(values)
}

as_flag <- function(value, name) {
  if (!isTRUE(value) && !isFALSE(value)) {
    refuse(name, " must be TRUE or FALSE.")
  }
  as.double(value)
}

as_names <- function(values, name) {
  if (!is.null(values) && !is.character(values) && !is.factor(values)) {
    refuse(name, " must be a name, not ", class(values)[1], ".")
  }
  if (is.null(values)) NULL else as.character(values)
}
