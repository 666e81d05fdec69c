book <- c("df 0.05 0.01", "5 2.015 3.365", "6 1.934 3.143", "7 1.895 2.998", "8 1.860 2.896", "9 1.833 2.821")

test_that("a path, text, lines, a data frame and a matrix give one answer", {
  path <- tempfile()
  writeLines(book, path)
  frame <- read.table(path, header = TRUE)
  for (table in list(path, book, paste(book, collapse = "\n"), frame, as.matrix(frame))) {
    found <- validate_table(table, "student-t")
    cells <- as.data.frame(found)
    expect_false(found$passes)
    expect_equal(found$cause, "misprint")
    expect_equal(cells$expected, qt(cells$alpha, cells$df, lower.tail = FALSE))
    expect_equal(cells$should_read[cells$verdict != "ok"], "1.943")
  }
  expect_output(print(found), "1.934 +1.943")
})

test_that("R's own quantiles pass, and the other side's are explained", {
  table <- data.frame(df = 1:30, value = round(qt(0.975, 1:30), 3))
  right <- validate_table(table, "student-t", 0.05, tail = "both", familywise = FALSE)
  expect_true(right$passes)
  expect_true(is.na(right$cause))
  expect_match(validate_table(table, "student-t", 0.05, tail = "upper")$cause, "side")
})

test_that("lists say what an array's positions mean", {
  expect_true(validate_table("c(6.314, 2.920, 2.353)", "student-t", 0.05, df = 1:3)$passes)
})

test_that("values alone say what a table is", {
  typed <- replace(sprintf("%.3f", qt(0.975, 1:9)), 4, "2.767")
  found <- validate_table(paste0(paste0("<td>", typed, collapse = ""), "\n"))
  cells <- as.data.frame(found)
  expect_equal(cells$df, 1:9)
  expect_equal(unique(cells$recognised_by), "values")
  expect_equal(cells$should_read[cells$verdict == "mismatch"], "2.776")
  expect_output(print(found), "2.767 +2.776")
})

test_that("a refusal names arguments, and its advice works", {
  expect_error(validate_table(c("df 0.05", "5 2.015", "6 1.943")), "`statistic`")
  expect_error(validate_table(book, sides = 2), "no argument 'sides'")
  expect_error(validate_table("no-such-file"), "no file")
  expect_error(validate_table(1:3), "a path, text or a data frame")
  bare <- c("5 2.015", "6 1.943", "7 1.895")
  advice <- tryCatch(validate_table(bare, "student-t", 0.05), error = conditionMessage)
  roles <- sub('.*columns = "(.*)".*', "\\1", advice)
  expect_true(validate_table(bare, "student-t", 0.05, columns = roles)$passes)
})
