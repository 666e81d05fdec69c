\name{diagnose}
\alias{diagnose}
\alias{diagnose.lm}
\alias{diagnose.default}
\title{Outliers, or the Wrong Model?}
\description{
  Tests whether a linear model fits, names its outliers, even those that hide each other,
  and judges each row by each statistic at an exact cut-off.
}
\usage{
diagnose(fit, ...)

\method{diagnose}{lm}(fit, alpha = 0.05, familywise = FALSE, method = NULL,
         statistics = NULL, ...)
}
\arguments{
  \item{fit}{The result of \code{lm} or \code{aov}, with any weights, offsets, missing rows or aliased columns.
    Any other model is refused.}
  \item{alpha}{The false-alarm rate of the verdict, and of each statistic.}
  \item{familywise}{Whether each statistic's rate is for the whole sample, by Bonferroni's bound. The verdict's always is.}
  \item{method}{\code{"exact"} for the cut-offs of the tables, or \code{"design"} for those of this design.
    The default is \code{"exact"} where it keeps its rate.}
  \item{statistics}{The names of the statistics to compute. The default is all but \code{"mahalanobis"}.}
  \item{\dots}{Not used.}
}
\value{
  A list of class \code{\link{influence_diagnosis}}:
  \item{outliers}{The numbers of the outlying rows in the data, named by their row names.
    Rows that \code{subset} or \code{na.action} left out are counted.}
  \item{p.value}{The chance that clean data would look as unusual, were the model as given right.}
  \item{model_fault}{\code{NA}, \code{"scale"}, \code{"curve"}, \code{"spread"} or \code{"tails"}.}
  \item{evidence, formula}{A sentence on the fault, and a model that fits better; or \code{NA}.}
  \item{rows}{A data frame with each statistic, its p-value (\code{name_p}) and its flag (\code{name_flag}).
    Under \code{na.exclude}, it has \code{NA} for the rows that were left out.}
  \item{cutoffs}{A data frame with each statistic's cut-offs, its count of flags, and how many chance alone would give.}
  \item{verdict, notes}{The verdict in words, and what was assumed.}
  \item{alpha, method, n, p}{The level, the method, the number of fitted rows, and the rank less one.}
}
\examples{
diagnose(lm(Volume ~ Girth + Height, data = trees))

found <- diagnose(lm(mpg ~ wt, data = mtcars), statistics = c("t", "cook"))
subset(found$rows, cook_flag, c(t, cook, cook_p))
}
