# Saves the data of each regression in textbook.csv, for the benchmark "real".
# Usage: Rscript textbook.R FOLDER
# A later package hides the data sets of an earlier one that share a name.
packages <- c("MASS", "carData", "boot", "robustbase", "lattice", "nlme")
for (package in packages) {
  library(package, character.only = TRUE, warn.conflicts = FALSE)
}
folder <- commandArgs(trailingOnly = TRUE)[1]
script <- sub("--file=", "", grep("--file=", commandArgs(), value = TRUE))
regressions <- read.csv(file.path(dirname(script), "textbook.csv"))

# Gives a line of the index: the file, the formula and the factors.
save_data <- function(name, formula, number) {
  data <- na.omit(as.data.frame(get(name))[all.vars(as.formula(formula))])
  file <- sprintf("%s-%d.tsv", name, number)
  path <- file.path(folder, file)
  write.table(data, path, quote = FALSE, sep = "\t", row.names = FALSE)
  factors <- paste(names(Filter(is.factor, data)), collapse = ",")
  paste(file, formula, factors, sep = "\t")
}

dir.create(folder, showWarnings = FALSE)
numbers <- seq_len(nrow(regressions))
index <- Map(save_data, regressions$data, regressions$formula, numbers)
writeLines(unlist(index), file.path(folder, "index"))
