# Times Durbin-Watson's exact p-value beside lmtest's, as in docs/speed.md.
# Usage: Rscript series.R     It needs the package influencetables.
library(influencetables)

milliseconds <- function(test, repeats) {
  once <- function() system.time(for (i in seq_len(repeats)) test())[[3]]
  1000 * median(replicate(5, once())) / repeats
}

set.seed(1)
for (n in c(10, 20, 50, 99, 1000, 1e4, 1e5)) {
  x <- matrix(rnorm(3 * n), n)
  fit <- lm(rnorm(n) ~ x)
  repeats <- ceiling(5000 / n)
  ours <- milliseconds(function() durbin_watson_test(fit), repeats)
  exact <- function() lmtest::dwtest(fit)
  theirs <- if (n < 100) milliseconds(exact, repeats) else NA
  cat(sprintf("n = %d: %.2f ms, dwtest %.2f ms, ratio %.1f\n",
              n, ours, theirs, theirs / ours))
}
