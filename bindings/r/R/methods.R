# Prints a diagnosis.

print.influence_diagnosis <- function(x, ...) {
  write_findings(x)
  writeLines(sprintf("n = %d, p = %d, method %s. See summary(), plot(), $notable and $rows.", x$n, x$p, x$method))
  invisible(x)
}

summary.influence_diagnosis <- function(object, ...) {
  structure(object[setdiff(names(object), c("rows", "model"))], class = "summary.influence_diagnosis")
}

print.summary.influence_diagnosis <- function(x, digits = 4, ...) { # nolint: object_length_linter.
  write_findings(x)
  has_outliers <- length(x$outliers) > 0
  is_shown <- !vapply(x$coefficients, function(column) all(is.na(column)), NA)
  is_shown <- is_shown & (has_outliers | !endsWith(names(x$coefficients), "_without"))
  writeLines(c("", if (has_outliers) "Coefficients, with and without the named rows:" else "Coefficients:"))
  print(x$coefficients[is_shown], digits = digits, row.names = FALSE)
  writeLines(c("", sprintf("Cut-offs at alpha = %s, for n = %d and p = %d:", format(x$alpha), x$n, x$p)))
  print(x$cutoffs, digits = digits, row.names = FALSE)
  writeLines(c("", strwrap(x$notes[!is_caution(x$notes)])))
  invisible(x)
}

is_caution <- function(notes) {
  grepl("^(Warning|Left out|Rows are given by name)", notes)
}

write_findings <- function(x) {
  writeLines(strwrap(x$notes[is_caution(x$notes)]))
  for (lines in list(x$verdict, x$facts)) {
    writeLines(strwrap(lines[1]))
    for (line in lines[-1]) {
      # Code that is broken across lines cannot be pasted.
      is_advice <- grepl("^(Try|With it, give) the ", line)
      writeLines(if (is_advice) paste("-", line) else strwrap(line, initial = "- ", prefix = "  "))
    }
  }
}
