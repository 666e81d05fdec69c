\name{pinfluence}
\alias{dinfluence}
\alias{pinfluence}
\alias{qinfluence}
\title{The Distribution of a Regression Diagnostic}
\description{
  The density, distribution function and quantile function of a statistic in a clean row.
  For a signed statistic, they are those of its absolute value.
}
\usage{
dinfluence(x, statistic, n = NULL, p = NULL, log = FALSE,
           df = NULL, r2 = NULL, method = "exact", ...)

pinfluence(q, statistic, n = NULL, p = NULL, lower.tail = TRUE, log.p = FALSE,
           df = NULL, r2 = NULL, method = "exact", ...)

qinfluence(prob, statistic, n = NULL, p = NULL, lower.tail = TRUE, log.p = FALSE,
           df = NULL, r2 = NULL, method = "exact", ...)
}
\arguments{
  \item{x, q}{Values of the statistic.}
  \item{prob}{Probabilities: 0, or from 1e-100 to 1.}
  \item{statistic, n, p, df, r2, method, ...}{As for \code{\link{critical_value}}. \code{p} is the number of predictors.}
  \item{lower.tail}{Whether probabilities are of the lower tail, or of the upper.}
  \item{log, log.p}{Whether densities and probabilities are logarithms.}
}
\details{
  Both tails are computed directly, and keep their relative accuracy down to 1e-100.
  So do their logs. The log of a smaller tail is refused by \code{qinfluence}, and may be \code{-Inf} from \code{pinfluence}.

  The classic tests, the studentized range and the tolerance factors are the exception. Each is computed in the tail where it rejects, and has quantiles there from 1e-12 to 0.5; the last two from 1e-6.
  Its other tail is one less that, and is only as accurate as that difference. Of them, only Grubbs' statistics have a density.
}
\value{A numeric vector. The numeric arguments are recycled, names are kept, and \code{NA} gives \code{NA}.}
\examples{
pinfluence(0.4921, "hadi", n = 30, p = 5, lower.tail = FALSE)
qinfluence(0.95, "cook", n = 30, p = 1:5)
curve(dinfluence(x, "dffits", n = 30, p = 5), 0.01, 2)
}
