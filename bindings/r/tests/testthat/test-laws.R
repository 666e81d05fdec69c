test_that("every statistic agrees with the tool, and with its own p-value", {
  catalogue <- influence_statistics()
  for (i in seq_len(nrow(catalogue))) {
    statistic <- catalogue$statistic[i]
    given <- list(n = 12, p = 2, df = 3, r2 = 0.6, df2 = 7, coverage = 0.9)[strsplit(catalogue$needs[i], ", ")[[1]]]
    theirs <- read.csv(text = tool("table", statistic, sprintf("--%s=%s", names(given), given), "--format", "csv"))
    cutoffs <- as.vector(do.call(critical_value, c(statistic, given)))
    expect_equal(cutoffs, theirs$value, tolerance = 1e-9)
    filled <- which(!is.na(theirs[1, 1:7]))
    expect_equal(do.call(critical_table, c(statistic, given))[filled], theirs[filled], tolerance = 1e-9)
    expect_equal(do.call(p_value, c(list(statistic, cutoffs), given)), rep(0.05, nrow(theirs)), tolerance = 1e-4)
  }
})

test_that("the everyday laws are R's own, but for its error in qtukey", {
  x <- c(-2, 0.3, 9)
  expect_equal(pinfluence(x, "student-t", df = 2.5), pt(x, 2.5), tolerance = 1e-12)
  expect_equal(dinfluence(x, "chi-squared", df = 4), dchisq(x, 4), tolerance = 1e-12)
  expect_equal(qinfluence(c(0, 0.01, 1), "normal"), qnorm(c(0, 0.01, 1)), tolerance = 1e-12)
  expect_equal(critical_value("f", df = 1:3, df2 = 8), qf(0.95, 1:3, 8), tolerance = 1e-12)
  expect_equal(critical_value("studentized-range", 2, df = 2, alpha = 0.01), sqrt(2) * qt(0.995, 2), tolerance = 1e-9)
  expect_equal(chart_constants(2)[c("d2", "D3")], data.frame(d2 = 2 / sqrt(pi), D3 = 0), tolerance = 1e-9)
  expect_error(critical_value("normal", covrage = 0.9), "no statistic has the argument")
})

test_that("t is the size of Student's, and the leverage a shifted beta", {
  x <- c(0.1, 2, 40)
  expect_equal(pinfluence(x, "t", 20, 3, lower.tail = FALSE, log.p = TRUE), log(2 * pt(-x, 15)), tolerance = 1e-10)
  expect_equal(dinfluence(x, "t", 20, 3, log = TRUE), log(2 * dt(x, 15)), tolerance = 1e-9)
  expect_equal(qinfluence(c(0, 0.9, 1), "t", 20, 3), qt(c(0.5, 0.95, 1), 15), tolerance = 1e-10)
  expect_equal(qinfluence(log(0.05), "t", 20, 3, FALSE, log.p = TRUE), qt(0.975, 15), tolerance = 1e-10)
  expect_equal(qinfluence(0.3, "leverage", 20, 3), 1 / 20 + 19 / 20 * qbeta(0.3, 1.5, 8), tolerance = 1e-10)
  expect_equal(pinfluence(c(-1, Inf), "t", 20, 3), c(0, 1))
})

test_that("arguments are recycled, names kept, and NA passed through", {
  values <- critical_value("t", c(a = 10, b = NA, c = 20, d = 30), p = 1:2)
  expect_equal(values, c(a = qt(0.975, 7), b = NA, c = qt(0.975, 17), d = qt(0.975, 26)))
  expect_identical(pinfluence(NA, "t", 10, 1), NA_real_)
  expect_identical(pinfluence(numeric(), "t", 10, 1:3), numeric())
  expect_identical(dim(pinfluence(matrix(1:6, 2), "t", 10, 1)), 2:3)
  expect_identical(dimnames(critical_value("covratio", c(a = 20, b = 30), 1)), list(c("a", "b"), c("lower", "upper")))
})

test_that("a table has a note where a cell does not exist", {
  table <- critical_table(c("t", "grubbs"), n = c(3, 10), p = 1)
  expect_identical(is.na(table$value), c(TRUE, FALSE, FALSE, FALSE))
  expect_identical(table$note[1], "needs n >= p + 3")
})

test_that("a bad argument is an error with its cause", {
  expect_refusal(critical_value("kook", 30, 5), "unknown statistic 'kook'")
  expect_refusal(critical_value(c("t", "r"), 30, 5), "a single name")
  expect_refusal(critical_value("cook", 30), "needs p")
  expect_refusal(critical_value("cook", 6, 5), "needs n >= p \\+ 3")
  expect_refusal(critical_value("cook", "30", 5), "n must be numeric")
  expect_refusal(critical_value("cook", factor(30), 5), "n must be numeric")
  expect_refusal(critical_value("cook", NULL, 5), "n is required")
  expect_refusal(critical_value("cook", 30, 5, 5), "alpha must be from")
  expect_refusal(pinfluence(1, "cook", 30, 5, lower.tail = NA), "TRUE or FALSE")
})

test_that("a log probability keeps its digits in either tail", {
  far <- 2 * pt(40, 23, lower.tail = FALSE)
  expect_equal(pinfluence(c(a = 40, b = 0.1), "t", 30, 5, log.p = TRUE) / c(-far, log(2 * pt(0.1, 23) - 1)),
               c(a = 1, b = 1), tolerance = 1e-10)
  expect_equal(qinfluence(c(-far, log(0.2), NA, 0, -Inf), "t", 30, 5, log.p = TRUE), c(40, qt(0.6, 23), NA, Inf, 0))
  expect_equal(qinfluence(-1e-20, "t", 30, 1:2, log.p = TRUE), qt(5e-21, 27:26, lower.tail = FALSE))
  expect_refusal(qinfluence(-800, "t", 30, 5, lower.tail = FALSE, log.p = TRUE), "log probability")
})
