# Draws a diagnosis.

plot.influence_diagnosis <- function(x, statistics = NULL, ...) {
  known <- x$cutoffs$statistic
  if (is.null(statistics)) {
    statistics <- intersect(c("t", "leverage", "cook"), known)
    statistics <- if (length(statistics) > 0) statistics else known[seq_len(min(3, length(known)))]
  }
  if (!all(statistics %in% known)) {
    refuse("there is no statistic ", setdiff(statistics, known)[1], " here. Choose from ", toString(known), ".")
  }

  panels <- grDevices::n2mfrow(length(statistics) + 1)
  before <- graphics::par(mfrow = panels, mar = c(4, 4, 1, 1), oma = c(0, 0, 2, 0))
  on.exit(graphics::par(before))
  draw_panel(x$rows$fitted, x$rows$residual, x$rows, NULL, xlab = "fitted", ylab = "residual", ...)
  graphics::abline(h = 0, col = "grey50")
  for (name in statistics) {
    values <- x$rows[[name]]
    cutoffs <- unlist(x$cutoffs[known == name, c("lower", "upper")])
    label <- if (any(values < 0, na.rm = TRUE)) paste0("|", name, "|") else name
    draw_panel(seq_along(values), abs(values), x$rows, cutoffs, xlab = "row", ylab = label, ...)
  }
  graphics::mtext("Outliers are red, and cut-offs dashed", outer = TRUE)
  invisible(x)
}

draw_panel <- function(x, y, rows, cutoffs, ...) {
  most_labels <- 10
  named <- which(rows$outlier)
  limits <- range(y, cutoffs, 0, finite = TRUE)
  graphics::plot(x, y, ylim = limits, type = "n", las = 1, ...)
  graphics::abline(h = cutoffs, lty = 2, col = "grey50")
  graphics::points(x[rows$outlier %in% FALSE], y[rows$outlier %in% FALSE], pch = 20, col = "#4477aa")
  graphics::points(x[named], y[named], pch = 17, col = "#cc3311")
  for (row in named[seq_len(min(most_labels, length(named)))]) {
    side <- if (x[row] > mean(range(x, finite = TRUE))) 2 else 4
    graphics::text(x[row], y[row], row.names(rows)[row], pos = side, cex = 0.8)
  }
}
