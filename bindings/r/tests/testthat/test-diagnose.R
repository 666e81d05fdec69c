expect_agrees <- function(fit, data, ...) {
  found <- diagnose(fit)
  theirs <- read.csv(text = tool("diagnose", ..., "--format", "csv", data = data))
  json <- paste(tool("diagnose", ..., "--format", "json", data = data), collapse = "")
  field <- function(name) sub(paste0('.*"', name, '": ?"?([^,"}]*).*'), "\\1", json)
  expect_equal(found$p.value, as.numeric(field("p_value")), tolerance = 1e-8)
  expect_identical(if (is.na(found$model_fault)) "null" else found$model_fault, field("model_fault"))
  listed <- regmatches(json, gregexpr('"row": ?[0-9]+, ?"label":[^,]*, ?"reason": ?"[a-z ]+', json))[[1]]
  expect_identical(paste(found$notable$row, found$notable$reason), sub('"row": ?([0-9]+).*"', "\\1 ", listed))
  expect_identical(unname(found$outliers), theirs$row[theirs$outlier == 1])
  expect_identical(c(found$method, found$rows$kind), c(theirs$method[1], theirs$kind))
  for (name in grep("^dfbetas|kind", names(found$rows), value = TRUE, invert = TRUE)) {
    expect_equal(as.double(found$rows[[name]]), as.double(theirs[[name]]), tolerance = 1e-6, label = name)
  }
}

test_that("it agrees with the tool by default", {
  expect_agrees(lm(stack.loss ~ ., stackloss), stackloss, "--response", "stack.loss")
  expect_agrees(lm(Volume ~ ., trees), trees, "--response", "Volume")
  expect_agrees(aov(breaks ~ wool * tension, warpbreaks), warpbreaks, "--formula", "breaks ~ wool * tension")
  expect_agrees(lm(gpm ~ wt + hp, motors, weights = w), motors, "--formula", "gpm ~ wt + hp", "--weights", "w")
  formulas <- c("gpm ~ wt + hp - 1", "log(mpg) ~ poly(hp, 2) + factor(cyl)", "mpg ~ wt + I(2 * wt) + hp", "gpm ~ 1")
  for (formula in formulas) {
    expect_agrees(lm(as.formula(formula), motors), motors, "--formula", formula)
  }
})

test_that("the statistics are R's own, with weights, offsets and aliased columns", {
  fits <- list(
    lm(gpm ~ wt + cyl, motors, weights = w, na.action = na.exclude),
    lm(gpm ~ wt + offset(hp / 100), motors, offset = disp / 500),
    lm(gpm ~ wt + I(wt + 1e-9 * hp) + qsec - 1, motors)
  )
  for (fit in fits) {
    rows <- diagnose(fit)$rows
    expect_equal(setNames(rows$t, row.names(rows)), rstudent(fit), tolerance = 1e-9)
    expect_equal(rows$cook, unname(cooks.distance(fit)), tolerance = 1e-9)
    expect_equal(rows$dfbetas_wt[!is.na(rows$t)], unname(dfbetas(fit)[!is.na(rows$t), "wt"]), tolerance = 1e-8)
    expect_equal(rows$fitted, unname(fitted(fit)))
  }
})

test_that("an outlier has its number and its name in the data, whatever was left out", {
  expected <- c("Duster 360" = 7L)
  expect_identical(diagnose(lm(gpm ~ wt + hp, motors))$outliers, expected)
  expect_identical(diagnose(lm(gpm ~ wt + hp, motors, na.action = na.exclude))$outliers, expected)
  expect_identical(diagnose(lm(gpm ~ wt + hp, motors, subset = -(1:2)))$outliers, expected)
  weightless <- diagnose(lm(gpm ~ wt + hp, motors, weights = c(0, rep(1, 31))))
  expect_identical(list(weightless$outliers, weightless$n, weightless$rows$t[1]), list(expected, 30L, NA_real_))
})

test_that("a better formula can be fitted", {
  found <- diagnose(lm(Volume ~ Girth + Height, trees))
  expect_identical(found$model_fault, "scale")
  expect_identical(diagnose(lm(as.formula(found$formula), trees))$model_fault, NA_character_)
})

test_that("it prints, plots and tidies", {
  found <- diagnose(lm(gpm ~ wt + hp, motors, na.action = na.exclude))
  expect_output(print(found), "1 row is an outlier.*Duster 360.*Notable rows.*gpm is 14")
  expect_output(print(summary(found)), "with and without the named rows.*estimate_without.*Cut-offs.*covratio")
  expect_identical(row.names(as.data.frame(found)), row.names(motors))
  file <- tempfile(fileext = ".pdf")
  pdf(file, compress = FALSE, useKerning = FALSE)
  plot(found, c("covratio", "dfbetas_wt"), xlab = "car", ylim = c(-9, 9), pch = 1, main = "Cars")
  dev.off()
  expect_length(grep("(Duster 360)", readLines(file, warn = FALSE), fixed = TRUE, useBytes = TRUE), 3)
  expect_refusal(plot(found, "kook"), "no statistic kook")

  skip_if_not_installed("generics")
  expect_identical(generics::tidy(found)$statistic[1:2], c("leverage", "v"))
  expect_identical(generics::glance(found)$outliers, 1L)
  expect_identical(which(generics::augment(found)$.outlier), 7L)
  whole <- generics::augment(diagnose(lm(gpm ~ wt + hp, motors)), data = motors)
  expect_identical(list(whole$mpg, which(is.na(whole$.resid))), list(motors$mpg, 3L))
})

test_that("the coefficients are given with and without the outliers", {
  ours <- diagnose(lm(gpm ~ wt + hp, motors))$coefficients
  theirs <- function(data) unname(coef(summary(lm(gpm ~ wt + hp, data)))[, 1:2])
  expect_equal(unname(as.matrix(ours[2:5])), cbind(theirs(motors), theirs(motors[-7, ])))
})

test_that("a vector is a sample, and a Gaussian glm is a linear fit", {
  weighings <- c(a = 9.9, b = NA, c = 10, d = 9.8, e = 10.2, f = 10.05, g = 14, h = 9.95)
  expect_identical(diagnose(weighings)$outliers, c(g = 7L))
  expect_identical(diagnose(as.integer(100 * weighings), alpha = 0.01)$outliers, c("7" = 7L))
  expect_match(diagnose(rivers)$formula, "rivers.* ~ 1")
  expect_refusal(diagnose(as.matrix(trees)), "one vector")
  fields <- c("outliers", "p.value", "notable", "rows")
  linear <- diagnose(lm(gpm ~ wt + hp, motors, weights = w))
  expect_equal(diagnose(glm(gpm ~ wt + hp, gaussian, motors, weights = w))[fields], linear[fields])
  expect_refusal(diagnose(glm(gpm ~ wt, gaussian("log"), motors)), "generalised")
})

test_that("another model is refused by name", {
  expect_refusal(diagnose(glm(am ~ wt, binomial, mtcars)), "logistic.*glm")
  expect_refusal(diagnose(glm(carb ~ wt, poisson, mtcars)), "generalised")
  expect_refusal(diagnose(lm(cbind(mpg, hp) ~ wt, mtcars)), "several responses")
  expect_refusal(diagnose(aov(yield ~ N + Error(block), npk)), "mixed")
  expect_refusal(diagnose(mtcars), "data.frame")
  expect_refusal(diagnose(lm(mpg ~ wt, mtcars), alfa = 0.1), "no argument alfa")
  expect_refusal(diagnose(lm(mpg ~ wt, mtcars[1:3, ])), "too few rows")
  expect_warning(diagnose(lm(am ~ wt, mtcars)), "logistic")
  skip_if_not_installed("nlme")
  expect_refusal(diagnose(nlme::lme(yield ~ N, npk, ~ 1 | block)), "mixed")
  skip_if_not_installed("MASS")
  expect_refusal(diagnose(MASS::rlm(mpg ~ wt, mtcars)), "rlm")
})
