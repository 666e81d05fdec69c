\name{influencetables-package}
\alias{influencetables-package}
\alias{influencetables}
\docType{package}
\title{Exact Critical Values for Regression Diagnostics}
\description{
  Cut-offs that flag the share of clean rows that they say they do, and a verdict that tells a wrong model from outliers.
  Throughout, \code{n} is the number of rows, and \code{p} the number of predictors, not counting the intercept.
}
\details{
  \tabular{ll}{
    \code{\link{diagnose}} \tab The verdict on a fit or a sample, its notable rows, and each row's statistics\cr
    \code{\link{critical_value}}, \code{\link{p_value}} \tab A cut-off, or the p-value of an observed value\cr
    \code{\link{validate_table}} \tab The check of a table of critical values\cr
    \code{\link{outlier_test}} \tab The tests of Grubbs, Dixon, Rosner, Cochran and Durbin-Watson on your data\cr
    \code{\link{critical_table}} \tab Cut-offs for every combination\cr
    \code{\link{pinfluence}} \tab A statistic's density, distribution and quantiles\cr
    \code{\link{influence_statistics}} \tab The statistics, and what each needs
  }
}
\examples{
critical_value("cook", n = 30, p = 5)
summary(diagnose(lm(Volume ~ Girth + Height, data = trees)))
}
\keyword{package}
