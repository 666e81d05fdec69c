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
  rows <- x$rows
  rows$is_notable <- row.names(rows) %in% x$notable$name
  draw_panel(rows$fitted, rows$residual, rows, NULL, list(xlab = "fitted", ylab = "residual"), ...)
  graphics::abline(h = 0, col = "grey50")

  # The axis counts as $outliers does.
  has_numbers <- is.numeric(rows$row)
  across <- if (has_numbers) rows$row else seq_len(nrow(rows))
  for (name in statistics) {
    values <- rows[[name]]
    cutoffs <- unlist(x$cutoffs[known == name, c("lower", "upper")])
    titles <- list(
      xlab = if (has_numbers) "row" else "order in the fit",
      ylab = if (any(values < 0, na.rm = TRUE)) paste0("|", name, "|") else name
    )
    draw_panel(across, abs(values), rows, cutoffs, titles, ...)
  }
  graphics::mtext("Outliers are red, notable rows ringed, and cut-offs dashed", outer = TRUE)
  invisible(x)
}

draw_panel <- function(across, up, rows, cutoffs, titles, ...) {
  most_labels <- 10
  usual <- c(titles, list(ylim = range(up, cutoffs, 0, finite = TRUE), las = 1))
  settings <- utils::modifyList(usual, list(...))
  look <- utils::modifyList(list(pch = 20, col = "#4477aa"), settings[names(settings) %in% c("pch", "col", "cex")])
  do.call(graphics::plot, c(list(quote(across), quote(up)), replace(settings, "type", "n")))
  graphics::abline(h = cutoffs, lty = 2, col = "grey50")
  do.call(graphics::points, c(list(across, replace(up, rows$outlier %in% TRUE, NA)), look))
  named <- which(rows$outlier)
  graphics::points(across[named], up[named], pch = 17, col = "#cc3311")
  graphics::points(across[rows$is_notable], up[rows$is_notable], cex = 2)
  for (row in utils::head(union(named, which(rows$is_notable)), most_labels)) {
    side <- if (across[row] > mean(range(across, finite = TRUE))) 2 else 4
    graphics::text(across[row], up[row], row.names(rows)[row], pos = side, cex = 0.8)
  }
}
