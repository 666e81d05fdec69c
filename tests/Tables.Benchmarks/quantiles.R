# Microseconds for each of 100,000 quantiles, and then for each of a reference
# file's, as the peer solves them.
solve <- function(cells) {
  influencetables::critical_value(
    cells$statistic[1], cells$n, cells$p, cells$alpha
  )
}

each <- function(cells, times = 1) {
  groups <- rep(split(cells, cells$statistic), times)
  seconds <- replicate(5, system.time(lapply(groups, solve))[["elapsed"]])
  min(seconds) / nrow(cells) / times * 1e6
}

statistics <- c("hadi", "wk2")
many <- expand.grid(
  p = 1:10, n = 13:5012, alpha = 0.05, statistic = statistics,
  stringsAsFactors = FALSE
)
grid <- read.csv(commandArgs(TRUE)[1])
grid <- subset(grid, statistic %in% statistics & method == "exact" & n - p > 2)
cat(each(many), each(grid, times = 20), fill = TRUE)
