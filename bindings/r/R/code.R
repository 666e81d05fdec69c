# Reads and writes the R code in a formula.

write_code <- function(code) {
  deparse1(code, backtick = TRUE)
}

function_of <- function(code) {
  if (is.call(code)) sub(".*::", "", deparse1(code[[1]])) else ""
}

# x, d$x, d[["x"]] and d[, "x"] all name one column.
is_column <- function(code) {
  is.name(code) || function_of(code) %in% c("$", "[[", "[", "@")
}

columns_in <- function(code) {
  if (is_column(code)) {
    return(write_code(code))
  }
  if (is.call(code)) unique(unlist(lapply(as.list(code)[-1], columns_in))) else character()
}

is_operation <- function(code) {
  grepl("^[-+*/^<>=!&|%:]", function_of(code))
}

# terms() and update() drop plain brackets from a term such as (k > 1).
write_variable <- function(code) {
  write_code(if (is_operation(code)) call("I", code) else code)
}

# The response less its offsets, written so that it can stand in a formula.
write_response <- function(fit, offsets) {
  write_variable(Reduce(function(left, right) call("-", left, right), offsets, fit$terms[[2]]))
}

# do.call leaves a whole vector in the call, in place of its name.
write_argument <- function(code, otherwise) {
  if (is.language(code)) write_code(code) else otherwise
}
