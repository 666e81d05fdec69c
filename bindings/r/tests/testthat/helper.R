tool <- function(..., data = NULL) {
  program <- Sys.getenv("INFLUENCE_TABLES_TOOL")
  skip_if(program == "", "INFLUENCE_TABLES_TOOL does not name the tool.")
  file <- tempfile(fileext = ".csv")
  if (!is.null(data)) {
    write.csv(data, file, row.names = FALSE)
  }
  system2(program, shQuote(c(..., if (!is.null(data)) file)), stdout = TRUE, stderr = FALSE)
}

# Runs some code in another R, where a hang is a time-out.
in_another_r <- function(code, before = "") {
  file <- tempfile(fileext = ".R")
  writeLines(c("library(influencetables)", code), file)
  command <- paste(before, "exec", shQuote(file.path(R.home("bin"), "Rscript")), shQuote(file))
  libraries <- paste0("R_LIBS=", shQuote(paste(.libPaths(), collapse = ":")))
  system2("sh", c("-c", shQuote(command)), stdout = TRUE, timeout = 120, env = c(libraries, "OPENBLAS_NUM_THREADS=1"))
}

expect_refusal <- function(code, phrase) {
  expect_error(code, phrase, class = "influencetables_error")
}

# mtcars, with a factor, weights, a missing value and one outlier.
motors <- transform(mtcars, cyl = factor(cyl), w = rep(1:4, 8), gpm = 100 / mpg)
motors$wt[3] <- NA
motors["Duster 360", "gpm"] <- 14
