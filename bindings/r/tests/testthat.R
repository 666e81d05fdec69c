library(testthat)
library(influencetables)

test_check("influencetables")
