simulated <- function(truth, seed = 2, n = 600) {
  set.seed(seed)
  data <- data.frame(
    z = runif(n, 1, 5), x = runif(n, 1, 10), k = sample(3, n, TRUE), off = runif(n, 0, 3), e = rnorm(n),
    g = sample(c("a", "b's", "c\"d"), n, TRUE), day = as.Date("2020-01-01") + sample(300, n, TRUE)
  )
  data$y <- eval(truth, data)
  data
}

# The advice is pasted into update(), and must give the fit that the engine meant.
expect_refits <- function(fit, pattern) {
  found <- diagnose(fit)
  expect_match(paste(found$formula, found$weights), pattern, fixed = TRUE)
  printed <- grep("^- (Try|With it)", capture.output(print(found)), value = TRUE)
  pasted <- sub("^.*? the weights ", "weights = ", sub("^- Try the formula ", "", printed), perl = TRUE)
  refit <- eval(str2lang(paste0("update(fit, ", toString(pasted), ")")), list(fit = fit), parent.frame())

  options <- list(alpha = 0.05, statistics = "t")
  meant <- engine("diagnose", c(model_arguments(fit, design_of(fit)), options))$verdict$better_s
  typical <- sigma(refit) / exp(mean(log(if (is.null(weights(refit))) 1 else weights(refit))) / 2)

  # The constants of the weights are written to two digits.
  expect_equal(typical, meant, tolerance = if (is.na(found$weights)) 1e-8 else 2e-3)
  expect_identical(diagnose(refit)$model_fault, NA_character_)
}

test_that("an advised formula fits the model that was meant", {
  d <- simulated(quote(exp(0.3 * x + 0.2 * e)))
  expect_refits(lm(y ~ x + (k > 1), d), "log(y) ~ x + I(k > 1)")
  expect_refits(lm(sqrt(y) ~ x * g, d), "log(y) ~ x + g + x:g")
  d <- simulated(quote(100 + (x - 5)^3 + e))
  expect_refits(lm(y ~ poly(x + 1, 2), d), "I((x + 1)^3)")
  d <- simulated(quote(x * z + e))
  expect_refits(lm(y ~ poly(x + 1, 2) + z, d), "I(x + 1):z")
  d <- simulated(quote(((as.numeric(day) - 18400) / 50)^3 + e))
  expect_refits(lm(y ~ day, d), "as.numeric(day) - 184")
  d <- simulated(quote(-20 / x + e / 3))
  expect_refits(lm(d$y ~ d$x), "I(1/d$x)")
})

test_that("an offset is taken once", {
  d <- simulated(quote(x^2 / 2 - 9 + off + e))
  expect_refits(lm(y ~ x, d, offset = off), "y ~ x + I(x^2)")
  expect_refits(lm(y ~ x + offset(off), d), "I(y - off) ~ x + I(x^2)")
  d <- simulated(quote(exp(0.3 * x + 0.2 * e) + off))
  expect_refits(lm(y ~ x, d, offset = off), "log(I(y - off))")
})

test_that("advised weights fit the model that was meant", {
  d <- simulated(quote(z + x * e))
  expect_refits(lm(y ~ x + z, d), "1/x^2")
  expect_refits(lm(y ~ poly(x, 2) + z, d), "1/x^2")
  expect_refits(lm(y ~ x + z, d, weights = 1 / x), "(1/x) / x")
  d <- simulated(quote(z + e * match(g, c("a", "b's", "c\"d"))^2))
  expect_refits(lm(y ~ z + g, d), "(g == \"b's\")")
  expect_refits(lm(y ~ z + ordered(g), d, model = FALSE), "(ordered(g) == \"a\")")
  d <- simulated(quote(x^2 + e * (1 + 3 * (k > 1))))
  expect_refits(lm(y ~ x + (k > 1), d), "I(k > 1) == TRUE")
})

test_that("one fit has one verdict, however it is spelt", {
  truths <- expression(10 + x + x^2 / 2 + z + e, exp(log(x) + log(z) + e / 5), z + x * e, x * z + e, x + z + e)
  for (seed in seq_along(truths)) {
    d <- simulated(truths[[seed]], seed, n = 80)[c("y", "z", "x")]
    d$x[7] <- 10 * d$x[7]
    columns <- cbind(d$z, d$x)
    with_ones <- cbind(1, columns)
    odd <- setNames(d, c("the y", "z (cm)", "x"))
    fits <- list(
      lm(y ~ ., d), lm(d$y ~ d$z + d$x), lm(d[, "y"] ~ d[, "z"] + d[, "x"]), lm(d[[1]] ~ d[[2]] + d[[3]]),
      lm(d$y ~ columns), lm(d$y ~ with_ones - 1), lm(y ~ cbind(z, x), d), lm(y ~ I(z) + I(x), d),
      lm(`the y` ~ ., odd), with(d, aov(y ~ z + x)), glm(y ~ z + x, data = d), lm(y ~ z + x, d, model = FALSE)
    )
    json <- paste(tool("diagnose", "--response", "y", "--format", "json", data = d), collapse = "")
    field <- function(name) sub(paste0('.*"', name, '": ?"?([^,"}]*).*'), "\\1", json)
    first <- diagnose(fits[[1]])
    for (fit in fits) {
      found <- diagnose(fit)
      expect_identical(sub("^NA$", "null", paste(found$model_fault)), field("model_fault"))
      expect_equal(found$p.value, as.numeric(field("p_value")), tolerance = 1e-6)
      expect_identical(length(found$outliers), as.integer(field("outliers")))
      expect_identical(found[c("outliers", "n", "p")], first[c("outliers", "n", "p")])
      expect_identical(found$notable[c("row", "reason")], first$notable[c("row", "reason")])
      if (!is.na(first$formula)) {
        expect_equal(sigma(update(fit, found$formula)), sigma(update(fits[[1]], first$formula)))
      }
    }
  }
})

test_that("the contrasts of a factor do not change the verdict", {
  fields <- c("outliers", "p.value", "model_fault")
  plain <- diagnose(lm(gpm ~ wt + factor(carb > 2) + cyl, motors))[fields]
  expect_equal(diagnose(lm(gpm ~ wt + factor(carb > 2) + ordered(cyl), motors))[fields], plain)
  expect_equal(diagnose(lm(gpm ~ wt + (carb > 2) + cyl, motors, contrasts = list(cyl = "contr.sum")))[fields], plain)
})

test_that("the manual's code runs", {
  root <- Sys.getenv("INFLUENCE_TABLES_ROOT")
  skip_if(root == "", "INFLUENCE_TABLES_ROOT does not name the checkout.")
  page <- paste(readLines(file.path(root, "docs", "packages.md"), encoding = "UTF-8"), collapse = "\n")
  standards <- read.csv(file.path(root, "examples", "standards.csv"))
  for (block in regmatches(page, gregexpr("(?s)(?<=```r\n).*?(?=```)", page, perl = TRUE))[[1]]) {
    eval(str2expression(block))
  }
  expect_equal(weights(fit), 1 / standards$concentration^2)
})
