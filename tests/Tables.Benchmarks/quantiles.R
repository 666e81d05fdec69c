# Microseconds for each of 100,000 quantiles, and then for each of a reference file's, as the peer solves them.
library(influencetables)

each <- function(cells, times = 1) {
  groups <- split(cells, cells$statistic)
  solve <- function() for (group in rep(groups, times)) with(group, critical_value(statistic[1], n, p, alpha))
  min(replicate(5, system.time(solve())[["elapsed"]])) / nrow(cells) / times * 1e6
}

many <- expand.grid(p = 1:10, n = 13:5012, alpha = 0.05, statistic = c("hadi", "wk2"), stringsAsFactors = FALSE)
grid <- subset(read.csv(commandArgs(TRUE)[1]), statistic %in% c("hadi", "wk2") & method == "exact" & n - p > 2)
cat(each(many), each(grid, times = 20), fill = TRUE)
