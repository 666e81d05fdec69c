# Writes influence.csv: simulated data with a factor, weights and missing values, beside R's influence.measures for it.
set.seed(1)
n <- 40
d <- data.frame(x = round(rlnorm(n), 3), z = round(rnorm(n), 3), g = sample(c("a", "b", "c"), n, TRUE), w = round(runif(n, 0.2, 5), 2))
d$y <- round(d$x - d$z + (d$g == "b") + rnorm(n) / sqrt(d$w), 3)
d$z[5] <- d$y[21] <- NA
d$g[9] <- NA
fit <- lm(y ~ x + z + g, d, weights = w)
measures <- cbind(influence.measures(fit)$infmat, rstandard(fit), rstudent(fit))
colnames(measures) <- c(paste0("dfbetas_", c("intercept", "x", "z", "g=b", "g=c")), "dffits", "covratio", "cook", "leverage", "r", "t")
write.csv(cbind(d, measures[match(rownames(d), rownames(measures)), ], row.names = NULL), "influence.csv", row.names = FALSE, quote = FALSE)
