# Scores robustbase on the samples that `Tables.Benchmarks power FOLDER` saved.
# A row is named if its robust residual is beyond the normal point for 5% of samples, by Bonferroni's bound.
library(robustbase)
set.seed(1)
residuals_of <- list(
  lmrob = function(data) { fit <- lmrob(y ~ ., data, setting = "KS2014"); residuals(fit) / fit$scale },
  ltsReg = function(data) { fit <- ltsReg(y ~ ., data, mcd = FALSE); fit$residuals / fit$scale })

for (file in list.files(commandArgs(TRUE)[1], "csv$", full.names = TRUE)) {
  all <- read.csv(file, header = FALSE)
  names(all)[1:3] <- c("sample", "bad", "y")
  scores <- sapply(residuals_of, function(method) {
    rates <- rowMeans(sapply(split(all, all$sample), function(data) {
      named <- abs(suppressWarnings(method(data[-(1:2)]))) > qnorm(1 - 0.025 / nrow(data))
      c(all(named[data$bad == 1]), any(named[data$bad == 0]))
    }))
    sprintf("%.0f, %.1f", 100 * rates[1], 100 * rates[2])
  })
  cat(basename(file), paste(names(scores), scores), "\n", sep = " | ")
}
