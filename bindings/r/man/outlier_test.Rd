\name{outlier_test}
\alias{outlier_test}
\alias{cochran_test}
\alias{durbin_watson_test}
\title{The Classic Tests, with Exact P-Values}
\description{
  Tests of a plain sample for outliers, of groups for one outlying variance, and of a fit for correlated errors.
  Missing values are left out and counted.
}
\usage{
outlier_test(x, test = "grubbs", alpha = 0.05, steps = NULL)

cochran_test(y, group, alpha = 0.05)

durbin_watson_test(fit, order = NULL, alternative = "greater")
}
\arguments{
  \item{x, y}{Numeric vectors.}
  \item{test}{\code{"grubbs"} or \code{"dixon"}, for both ends together; \code{"grubbs-pair"}, \code{"grubbs-one-sided"}
    or a ratio such as \code{"dixon-r11"}, for one end; or Rosner's \code{"esd"}.}
  \item{alpha}{The level of the cut-off.}
  \item{steps}{The most outliers that \code{"esd"} looks for. The default is 10, or half of the values.}
  \item{group}{Each value's group. Groups of unequal size take the commonest size, as in ISO 5725-2.}
  \item{fit}{A least-squares fit, as for \code{\link{diagnose}}.}
  \item{order}{Numbers or dates that put the rows in time order. The default takes the rows as they stand.}
  \item{alternative}{Whether the errors' correlation is \code{"greater"} than 0, \code{"less"}, or \code{"two.sided"}.}
}
\details{
  A test of one end reports the end that stands out more, and its p-value is for that end alone.
  If the end was not chosen in advance, the standards halve \code{alpha}.
  \code{"esd"} reports its last significant step, or else its first.

  The law of Durbin and Watson's d is exact for the fit's own design, up to 100,000 rows.
}
\value{
  An \code{htest}, which also has the count of \code{missing} values and any \code{note}.
  \code{outlier_test} adds the \code{cutoff}, the places of the \code{outliers}, and each end or step in \code{steps}.
  \code{cochran_test} adds the \code{cutoff}, and the widest \code{group}.
}
\references{
  B. Rosner (1983). Percentage points for a generalized ESD many-outlier procedure. Technometrics 25, 165--172.
}
\examples{
outlier_test(precip, "dixon")
cochran_test(InsectSprays$count, InsectSprays$spray)
durbin_watson_test(lm(Employed ~ GNP, longley), order = longley$Year)
}
