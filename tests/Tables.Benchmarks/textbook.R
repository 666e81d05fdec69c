# The verdict on each regression of textbook.csv, and how many have over a
# tenth of their rows named, as in docs/outliers.md.
# Usage: Rscript textbook.R TOOL
# A later package hides the data sets of an earlier one that share a name.
packages <- c("MASS", "carData", "boot", "robustbase", "lattice", "nlme")
for (package in packages) {
  library(package, character.only = TRUE, warn.conflicts = FALSE)
}
tool <- commandArgs(trailingOnly = TRUE)[1]
script <- sub("--file=", "", grep("--file=", commandArgs(), value = TRUE))
regressions <- read.csv(file.path(dirname(script), "textbook.csv"))

diagnose <- function(name, formula) {
  data <- na.omit(as.data.frame(get(name))[all.vars(as.formula(formula))])
  factors <- names(Filter(is.factor, data))
  file <- tempfile(fileext = ".csv")
  write.csv(data, file, row.names = FALSE)
  options <- c(
    "--formula", shQuote(formula), "--statistics t --format json",
    if (length(factors) > 0) c("--factors", paste(factors, collapse = ","))
  )
  json <- system2(tool, c("diagnose", file, options), TRUE, stderr = FALSE)
  verdict <- grep("model_fault", json, value = TRUE)
  field <- function(key) {
    sub(sprintf(".*\"%s\":\"?([a-z0-9]+).*", key), "\\1", verdict)
  }
  named <- as.integer(field("outliers"))
  data.frame(name, n = nrow(data), named, fault = field("model_fault"))
}

results <- do.call(rbind, Map(diagnose, regressions$data, regressions$formula))
print(results, row.names = FALSE)
print(table(results$fault))
cat(sum(results$named > 0), "of", nrow(results), "have a row named,",
    sum(results$named > results$n / 10), "over a tenth of their rows\n")
