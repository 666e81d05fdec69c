# The first record of the tool's list "tests" with the least p-value.
tools_test <- function(data, ...) {
  records <- grep('^ *[{]"test"', tool("diagnose", ..., "--format", "json", data = data), value = TRUE)
  field <- function(name) as.numeric(sub(paste0('.*"', name, '": ?([^,}]*).*'), "\\1", records))
  best <- which.min(field("p_value"))
  c(field("statistic")[best], field("p_value")[best])
}

answer <- function(found) unname(c(found$statistic, found$p.value))

test_that("each test agrees with the tool, and is an htest", {
  sample <- data.frame(y = c(10.2, NA, 9.9, 10.1, 10, 9.8, 12, 10.3, 9.95, 10.05))
  for (test in c("grubbs", "grubbs-pair", "dixon", "dixon-r11", "esd")) {
    found <- outlier_test(sample$y, test)
    expect_equal(answer(found), tools_test(sample, "--response", "y", "--statistics", test), tolerance = 1e-8)
    expect_true(7 %in% found$outliers)
  }
  expect_output(print(outlier_test(sample$y)), "sample\\$y \\(1 left out as missing\\).*n = 9.*12 is an outlier")

  found <- cochran_test(InsectSprays$count, InsectSprays$spray)
  expect_equal(answer(found), tools_test(InsectSprays, "--formula", "count ~ spray", "--statistics", "cochran"))
  expect_identical(list(found$group, unname(found$parameter)), list("F", c(6L, 11L)))

  found <- durbin_watson_test(lm(gpm ~ wt + hp, motors, weights = w), alternative = "two.sided")
  options <- c("--formula", "gpm ~ wt + hp", "--weights", "w", "--statistics", "durbin-watson")
  expect_equal(answer(found), c(1, 2) * tools_test(motors, options), tolerance = 1e-8)
  expect_s3_class(found, "htest")
  expect_identical(found$missing, 1L)
})

test_that("an order is followed, with or without the rows that the fit left out", {
  lake <- data.frame(level = as.numeric(LakeHuron), day = as.Date("2000-01-01") + 1:98)
  lake$level[5] <- NA
  sorted <- lm(level ~ day, lake)
  mixed <- lake[order(sin(1:98 * 1:98)), ]
  fit <- lm(level ~ day, mixed)
  expect_equal(answer(durbin_watson_test(fit, mixed$day)), answer(durbin_watson_test(sorted)))
  expect_equal(answer(durbin_watson_test(fit, fit$model$day)), answer(durbin_watson_test(sorted)))
  expect_identical(diagnose(fit, order = mixed$day)$model_fault, "dependence")
  expect_identical(diagnose(sorted, order = "file")$model_fault, "dependence")
  expect_false(identical(diagnose(sorted)$model_fault, "dependence"))
  expect_refusal(diagnose(fit, order = 1:3), "order has 3 values")
  expect_refusal(diagnose(fit, order = rep(1:49, 2)), "no two may be the same")

  skip_if_not_installed("lmtest")
  theirs <- lmtest::dwtest(lm(Employed ~ GNP, longley), iterations = 100)
  expect_equal(answer(durbin_watson_test(lm(Employed ~ GNP, longley))), answer(theirs), tolerance = 1e-7)
})

test_that("a constant or short sample is a clear error", {
  expect_refusal(outlier_test(c(1, NA, 2)), "too short")
  expect_refusal(outlier_test(rep(1, 5)), "constant")
  expect_refusal(outlier_test(c(1, 2, Inf)), "finite")
  expect_refusal(outlier_test(1:9, "grubs"), "grubs")
  expect_refusal(cochran_test(c(1, 1, 2, 2), c("a", "a", "b", "b")), "all equal")
  expect_refusal(cochran_test(1:4, c("a", "b")), "group has 2")
  expect_refusal(durbin_watson_test(glm(am ~ wt, binomial, mtcars)), "logistic")
})
