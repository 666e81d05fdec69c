# A program written against version 1.3.0. f3fab60.txt is what it printed then. Neither may change.
library(influencetables)

show <- function(name, value) {
  shown <- if (is.double(value)) signif(value, 7) else value
  cat(name, ": ", paste(shown, collapse = " "), "\n", sep = "")
}

show("t", critical_value("student-t", df = c(5, 30), alpha = 0.025))
show("f", critical_value("f", df = 3, df2 = 10))
show("tolerance", critical_value("tolerance", n = 10, coverage = 0.9))
show("constants", chart_constants(c(2, 5))$d2)

found <- outlier_test(c(9.9, 10.1, 10.0, 9.8, 10.2, 10.05, 11.0, 9.95), "grubbs", alpha = 0.05)
show("grubbs", c(found$statistic, found$p.value))
found <- cochran_test(c(1, 2, 3, 1, 2, 3, 0, 10, 20), rep(c("a", "b", "c"), each = 3))
show("cochran", c(found$statistic, found$p.value))
found <- durbin_watson_test(lm(Volume ~ Girth, trees), order = "file", alternative = "greater")
show("durbin-watson", c(found$statistic, found$p.value))

checked <- validate_table("df 0.05\n5 2.015\n6 1.934\n7 1.895\n8 1.860\n9 1.833", "student-t")
show("table", c(checked$passes, checked$cause, startsWith(checked$lines[1], "FAIL")))
show("numbers", unlist(as.data.frame(checked)[c("df", "given", "expected")]))
show("words", unlist(checked$cells[2, c("verdict", "place", "should_read")]))

found <- diagnose(lm(stack.loss ~ ., stackloss))
has_summary <- inherits(summary(found), "summary.influence_diagnosis")
show("parts", c(NROW(found$notable) > 0, nrow(found$coefficients), has_summary))
show("sample", diagnose(c(9.8, 10.1, 10.0, 9.9, 10.2, 10.0, 9.7, 10.3, 14.0))$outliers)
