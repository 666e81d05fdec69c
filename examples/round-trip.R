# Answers the test vectors for |t| with R's own quantile function, and writes them as CSV.
cells <- subset(read.csv("output/test-vectors.csv"), statistic == "t" & tail == "upper")
cells$value <- qt(cells$alpha / 2, cells$n - cells$p - 2, lower.tail = FALSE)
write.csv(cells, stdout(), row.names = FALSE)
