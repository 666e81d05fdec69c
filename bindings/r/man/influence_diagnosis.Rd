\name{influence_diagnosis}
\alias{influence_diagnosis}
\alias{print.influence_diagnosis}
\alias{summary.influence_diagnosis}
\alias{print.summary.influence_diagnosis}
\alias{plot.influence_diagnosis}
\alias{as.data.frame.influence_diagnosis}
\alias{tidy.influence_diagnosis}
\alias{glance.influence_diagnosis}
\alias{augment.influence_diagnosis}
\title{Print, Plot and Tidy a Diagnosis}
\description{
  \code{summary} adds the coefficients and the cut-offs to the verdict.
  \code{plot} draws the residuals, and some statistics against their cut-offs. \code{as.data.frame} gives the rows.

  With \pkg{broom} or \pkg{generics}, \code{tidy} gives the cut-offs, \code{glance} the verdict in one row,
  and \code{augment} the data with the results appended, under names that start with a dot.
}
\usage{
\method{print}{influence_diagnosis}(x, ...)

\method{summary}{influence_diagnosis}(object, ...)

\method{print}{summary.influence_diagnosis}(x, digits = 4, ...)

\method{plot}{influence_diagnosis}(x, statistics = NULL, ...)

\method{as.data.frame}{influence_diagnosis}(x, ...)

\method{tidy}{influence_diagnosis}(x, ...)

\method{glance}{influence_diagnosis}(x, ...)

\method{augment}{influence_diagnosis}(x, data = NULL, newdata = NULL, ...)
}
\arguments{
  \item{x, object}{The result of \code{\link{diagnose}}.}
  \item{digits}{The significant digits to print.}
  \item{statistics}{The statistics to draw. The default is t, the leverage and Cook's distance.}
  \item{data}{The data to append to, matched by row name. They must have the values that were fitted. The default is the model frame.}
  \item{newdata}{Refused, since only the fitted rows have diagnostics.}
  \item{\dots}{For \code{plot}, further graphical parameters, such as \code{xlab} and \code{ylim}, for every panel.}
}
\value{\code{print} and \code{plot} give \code{x}, invisibly. The others give a data frame.}
\examples{
found <- diagnose(lm(dist ~ speed, data = cars))
plot(found)
head(as.data.frame(found)[, 1:7])

if (requireNamespace("generics", quietly = TRUE)) {
  generics::tidy(found)
}
}
