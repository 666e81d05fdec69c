# Checks a table of critical values.

largest_table <- 20 * 2^20

validate_table <- function(table, statistic = NULL, alpha = NULL, ...) {
  given <- list(statistic = statistic, alpha = alpha, ...)
  require_names(given)
  given <- given[!vapply(given, function(each) is.null(each) || isFALSE(each), NA)]
  bytes <- table_bytes(table)
  if (length(bytes) > largest_table) {
    refuse("the table is larger than the limit of 20 MB. The tool takes more.")
  }
  options <- if (length(given) > 0) list(names = names(given), values = vapply(given, paste, "", collapse = ","))
  frames <- engine("validate", c(list(bytes = as.double(bytes)), options))
  found <- c(frames$verdict, list(cells = list2DF(frames$cells), lines = frames$lines$text))
  structure(found, class = "influence_validation")
}

print.influence_validation <- function(x, ...) {
  writeLines(strwrap(x$lines, exdent = 2))
  wrong <- x$cells[x$cells$verdict == "mismatch", c("place", "given", "should_read", "false_alarm_rate", "cause")]
  if (nrow(wrong) > 0) {
    cat("\n")
    print(wrong, row.names = FALSE, max = 10 * ncol(wrong))
  }
  invisible(x)
}

as.data.frame.influence_validation <- function(x, ...) {
  x$cells
}

table_bytes <- function(table) {
  if (is.data.frame(table) || is.matrix(table)) {
    table <- csv_lines(table)
  }
  if (!is.character(table) || length(table) == 0 || anyNA(table)) {
    refuse("table must be a path, text or a data frame.")
  }
  if (is_text(table)) charToRaw(paste(enc2utf8(table), collapse = "\n")) else file_bytes(table)
}

is_text <- function(table) {
  length(table) > 1 || grepl("\n", table) || (grepl("[([{]", table) && !file.exists(table))
}

file_bytes <- function(path) {
  if (!file.exists(path) || dir.exists(path)) {
    refuse("there is no file ", path, ".")
  }
  readBin(path, "raw", min(file.size(path), largest_table + 1))
}

# read.csv() makes X0.05 of the heading 0.05. Row names count only if someone gave them.
csv_lines <- function(table) {
  has_names <- if (is.matrix(table)) !is.null(rownames(table)) else is.character(attr(table, "row.names"))
  columns <- c(if (has_names) list(rownames(table)), as.list(as.data.frame(table)))
  headings <- c(if (has_names) "", sub("^X([0-9.]*[0-9])$", "\\1", colnames(table)))
  quoted <- function(values) ifelse(is.na(values), "", paste0('"', gsub('"', '""', as.character(values)), '"'))
  c(paste(quoted(headings), collapse = ","), do.call(paste, c(unname(lapply(columns, quoted)), sep = ",")))
}
