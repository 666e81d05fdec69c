# The outlier is the row whose x is 40.
line <- data.frame(x = 1:60, y = replace(1:60 + sin((1:60)^2), 40, 60))

test_that("a row is found in the data that were fitted, whatever became of the variable", {
  orders <- list(line, line[60:1, ], line[11:60, ])
  fits <- list()
  for (data in orders) {
    fits <- c(fits, list(lm(y ~ x, data, subset = x > 5)))
  }
  formula <- y ~ x
  fit_elsewhere <- function(hidden) lm(formula, hidden, subset = x > 5)
  for (place in seq_along(orders)) {
    for (found in list(diagnose(fits[[place]]), diagnose(fit_elsewhere(orders[[place]])))) {
      expect_identical(orders[[place]][found$outliers, "x"], 40L)
      expect_identical(found$rows[names(found$outliers), "outlier"], TRUE)
      expect_identical(orders[[place]][found$notable$row[1], "x"], 40L)
      expect_identical(any(grepl("given by name", found$notes)), is.character(found$outliers))
    }
  }
})

test_that("the data are not evaluated again", {
  reads <- 0
  read <- function() {
    reads <<- reads + 1
    line
  }
  diagnose(lm(y ~ x, read(), subset = x > 5))
  diagnose(lm(y ~ x, read(), model = FALSE))
  expect_identical(reads, 2)
})

test_that("a fit with no model frame is judged as it was made", {
  data <- transform(motors, w = replace(w, 2, 0), twice = 2 * hp)
  formula <- gpm ~ wt + hp + twice + cyl + offset(qsec / 10)
  whole <- diagnose(lm(formula, data, weights = w))
  lean <- lm(formula, data, weights = w, model = FALSE)
  data <- data[32:1, ]
  fields <- c("outliers", "p.value", "model_fault", "notable", "rows", "coefficients")
  expect_equal(diagnose(lean)[fields], whole[fields], tolerance = 1e-7)
  expect_refusal(diagnose(lm(y ~ x, line, model = FALSE, qr = FALSE)), "model = TRUE")
})

test_that("augment takes only the data that were fitted", {
  skip_if_not_installed("generics")
  renumbered <- data.frame(line[60:1, ], row.names = NULL)
  for (fit in list(lm(y ~ x, line), lm(y ~ poly(x, 2), line, model = FALSE), lm(line$y ~ line$x))) {
    found <- diagnose(fit)
    expect_identical(subset(generics::augment(found, line[60:1, ]), .outlier)$x, 40L)
    expect_refusal(generics::augment(found, renumbered), "sorted or changed")
    expect_refusal(generics::augment(found, newdata = line), "no newdata")
  }
})

test_that("the plot's axis counts as the outliers do", {
  found <- diagnose(lm(y ~ x, line, subset = x > 30))
  expect_identical(found$rows$row[found$rows$outlier], unname(found$outliers))
  drawn <- NULL
  record <- function(across) drawn <<- across
  space <- asNamespace("influencetables")
  suppressMessages(trace("draw_panel", bquote(.(record)(across)), print = FALSE, where = space))
  pdf(NULL)
  plot(found)
  dev.off()
  suppressMessages(untrace("draw_panel", where = space))
  expect_identical(drawn, 31:60)
})
