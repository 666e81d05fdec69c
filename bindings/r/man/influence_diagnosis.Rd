\name{influence_diagnosis}
\alias{influence_diagnosis}
\alias{print.influence_diagnosis}
\alias{plot.influence_diagnosis}
\alias{as.data.frame.influence_diagnosis}
\alias{tidy.influence_diagnosis}
\alias{glance.influence_diagnosis}
\alias{augment.influence_diagnosis}
\title{Print, Plot and Tidy a Diagnosis}
\description{
  \code{plot} draws the residuals, and some statistics against their cut-offs. \code{as.data.frame} gives the rows.

  With \pkg{broom} or \pkg{generics}, \code{tidy} gives the cut-offs, \code{glance} the verdict in one row,
  and \code{augment} the data with the results appended, under names that start with a dot.
}
\usage{
\method{print}{influence_diagnosis}(x, ...)

\method{plot}{influence_diagnosis}(x, statistics = NULL, ...)

\method{as.data.frame}{influence_diagnosis}(x, ...)

\method{tidy}{influence_diagnosis}(x, ...)

\method{glance}{influence_diagnosis}(x, ...)

\method{augment}{influence_diagnosis}(x, data = NULL, ...)
}
\arguments{
  \item{x}{The result of \code{\link{diagnose}}.}
  \item{statistics}{The statistics to draw. The default is t, the leverage and Cook's distance.}
  \item{data}{The data to append to, matched by row name. The default is the model frame.}
  \item{\dots}{For \code{plot}, further graphical parameters.}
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
