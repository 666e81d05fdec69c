test_that("a program that was written against a release prints what it did then", {
  skip_if_not_installed("generics")
  programs <- list.files(test_path("releases"), "[.]R$", full.names = TRUE)
  expect_gt(length(programs), 0)
  for (program in programs) {
    expect_equal(capture.output(source(program, local = new.env())), readLines(sub("R$", "txt", program)))
  }
})
