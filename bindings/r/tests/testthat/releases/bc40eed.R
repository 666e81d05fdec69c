# A program written against version 1.2.0. bc40eed.txt is what it printed then. Neither may change.
library(influencetables)

show <- function(name, value) {
  shown <- if (is.double(value)) signif(value, 7) else value
  cat(name, ": ", paste(shown, collapse = " "), "\n", sep = "")
}

show("statistics", c("hadi", "cook", "cochran") %in% influence_statistics()$statistic)
show("cut-offs", critical_value("cook", n = c(20, 30), p = 5, alpha = 0.01))
show("by position", critical_value("cochran", 4, NULL, 0.05, 3))
show("both tails", critical_value("covratio", 30, 2))
show("cdr", critical_value("cdr", 20, 5, r2 = 0.8))
show("options", critical_value("t", 30, 2, tail = "upper", familywise = TRUE, method = "exact"))
show("p-value", p_value("hadi", value = 0.4921, n = 30, p = 5))
table <- critical_table(c("t", "wk2"), n = c(3, 10), p = 1)
show("table", unlist(table[c("statistic", "n", "p", "alpha")]))
show("table's values", table$value)
show("density", dinfluence(c(0.1, 1), "cook", 30, 5, log = TRUE))
show("tail", pinfluence(2, "t", 30, 5, lower.tail = FALSE, log.p = TRUE))
show("quantile", qinfluence(0.95, "leverage", 30, 5))
show("refusal", tryCatch(critical_value("t", 3, 1), influencetables_error = function(failure) "refused"))

motors <- transform(mtcars, cyl = factor(cyl), w = rep(1:4, 8), gpm = 100 / mpg)
motors$wt[3] <- NA
motors["Duster 360", "gpm"] <- 14
fit <- lm(gpm ~ wt + cyl, motors, weights = w)
found <- diagnose(fit, alpha = 0.01, familywise = FALSE, method = "design", statistics = c("t", "cook"))
show("outliers", c(found$outliers, names(found$outliers)))
show("verdict", c(found$p.value < 0.01, found$alpha, found$model_fault, found$method, found$n, found$p))
show("rows", unlist(found$rows["Duster 360", c("fitted", "residual", "t", "t_p", "t_flag", "cook", "outlier")]))
show("kind", found$rows["Duster 360", "kind"])
show("cutoffs", unlist(found$cutoffs[c("upper", "flagged", "by_chance")]))
show("frames", c(nrow(as.data.frame(found)), nrow(generics::tidy(found)), generics::glance(found)$outliers))
show("augment", which(generics::augment(found, data = motors)$.outlier))
show("subset", diagnose(lm(gpm ~ wt, motors, subset = hp > 100))$outliers)

found <- diagnose(lm(Volume ~ Girth + Height, trees))
show("fault", c(found$model_fault, found$formula, is.character(found$evidence), is.character(found$notes)))
