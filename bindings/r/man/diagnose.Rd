\name{diagnose}
\alias{diagnose}
\alias{diagnose.lm}
\alias{diagnose.numeric}
\alias{diagnose.default}
\title{Outliers, or the Wrong Model?}
\description{
  Tests whether a linear model fits, names its outliers, even those that hide each other,
  and judges each row by each statistic at an exact cut-off.
}
\usage{
diagnose(fit, ...)

\method{diagnose}{lm}(fit, alpha = 0.05, familywise = FALSE, method = NULL,
         statistics = NULL, order = NULL, ...)

\method{diagnose}{numeric}(fit, ...)
}
\arguments{
  \item{fit}{The result of \code{lm} or \code{aov}, with any weights, offsets, missing rows or aliased columns.
    A Gaussian \code{glm} with the identity link is such a fit, and a numeric vector is a plain sample.
    Any other model is refused.}
  \item{alpha}{The false-alarm rate of the verdict, and of each statistic.}
  \item{familywise}{Whether each statistic's rate is for the whole sample, by Bonferroni's bound. The verdict's always is.}
  \item{method}{\code{"exact"} for the cut-offs of the tables, or \code{"design"} for those of this design.
    The default is \code{"exact"} where it keeps its rate.}
  \item{statistics}{The names of the statistics to compute. The default is all but \code{"mahalanobis"}.}
  \item{order}{Numbers or dates that put the rows in time order, or \code{"file"} for the rows as they stand.
    The errors are checked for dependence only if it is given.}
  \item{\dots}{For a sample, the arguments above.}
}
\value{
  A list of class \code{\link{influence_diagnosis}}:
  \item{outliers}{The outlying rows, for \code{data[found$outliers, ]}. They are numbers in the data, named by their row names,
    and count the rows that \code{subset} or \code{na.action} left out. If a fit has a subset and its data have changed or are gone,
    they are the row names themselves, and a note says so.}
  \item{notable}{A data frame of plain facts, the worst first: each \code{row} that is influential, has a far value or has a large residual,
    with its \code{name}, the \code{reason} and a \code{description}. Being notable does not make a row an outlier.}
  \item{p.value}{The chance that clean data would look as unusual, were the model as given right.}
  \item{model_fault}{\code{NA}, \code{"scale"}, \code{"curve"}, \code{"spread"}, \code{"tails"} or \code{"dependence"}.}
  \item{evidence, formula}{A sentence on the fault, and a model that fits better; or \code{NA}.}
  \item{weights}{Code for weights that allow for an unequal spread, or \code{NA}. Both it and \code{formula} are for \code{update}.}
  \item{coefficients}{A data frame of the estimates and their standard errors, with and without the outliers.
    For the faults \code{"spread"} and \code{"tails"}, \code{se_robust} has the HC3 standard errors.}
  \item{rows}{A data frame with each statistic, its p-value (\code{name_p}) and its flag (\code{name_flag}).
    It has the fitted rows, so index it by name: \code{found$rows[names(found$outliers), ]}. Its column \code{row} counts as \code{outliers} does.
    Under \code{na.exclude}, it has \code{NA} for the rows that were left out.}
  \item{cutoffs}{A data frame with each statistic's cut-offs, its count of flags, and how many chance alone would give.}
  \item{verdict, facts, notes}{The verdict and the notable rows in words, and what was assumed.}
  \item{alpha, method, n, p}{The level, the method, the number of fitted rows, and the rank less one.}
}
\references{
  A. S. Hadi and J. S. Simonoff (1993). Procedures for the identification of multiple outliers in linear models.
  Journal of the American Statistical Association 88, 1264--1272.
}
\examples{
fit <- lm(Volume ~ Girth + Height, data = trees)
found <- diagnose(fit)
found
update(fit, found$formula)

found <- diagnose(lm(Ozone ~ Wind + Temp, data = airquality))
airquality[found$notable$row, ]

found <- diagnose(lm(mpg ~ wt, data = mtcars), statistics = c("t", "cook"))
subset(found$rows, cook_flag, c(t, cook, cook_p))
}
