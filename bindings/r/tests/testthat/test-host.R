skip_on_os("windows")

test_that("forked children work after a call in the parent", {
  expect_identical(in_another_r(c(
    "work <- function(i) c(diagnose(lm(dist ~ speed, cars[-i, ]))$p.value, sum(critical_value('hadi', 10:60000, i)))",
    "expected <- lapply(1:3, work)",
    "cat(identical(parallel::mclapply(1:3, work, mc.cores = 2), expected), fill = TRUE)"
  )), "TRUE")
})

test_that("Ctrl-C stops a long call, and the next one works", {
  expect_identical(in_another_r(c(
    "system(sprintf('(sleep 2; kill -INT %d)', Sys.getpid()), wait = FALSE)",
    "found <- tryCatch(critical_value('cdr', 10:3000000, 2, r2 = 0.5), interrupt = function(condition) 'stopped')",
    "cat(found, round(critical_value('t', 10, 1), 3), fill = TRUE)"
  )), "stopped 2.365")
})

test_that("so does a time limit", {
  expect_match(in_another_r(c(
    "setTimeLimit(elapsed = 1)",
    "cat(tryCatch(critical_value('cdr', 10:3000000, 2, r2 = 0.5), error = conditionMessage), fill = TRUE)"
  )), "time limit")
})

test_that("a cap on address space is at worst an error", {
  skip_on_os("mac")
  code <- "cat(tryCatch(diagnose(lm(dist ~ speed, cars))$n, error = conditionMessage), fill = TRUE)"
  expect_identical(in_another_r(code, "ulimit -v 2000000;"), "50")
  expect_match(in_another_r(code, "ulimit -v 700000;"), "cap on address space")
})

test_that("a closed pipe still ends the process", {
  skip_if_not(file.exists("/proc/self/status"))
  ignored <- "writeLines(grep('SigIgn', readLines('/proc/self/status'), value = TRUE))"
  signals <- in_another_r(c(ignored, "invisible(critical_value('t', 30, 2))", ignored))
  expect_length(signals, 2)
  expect_identical(signals[2], signals[1])
})
