\name{critical_value}
\alias{critical_value}
\alias{critical_table}
\alias{p_value}
\alias{influence_statistics}
\title{Exact Critical Values and P-Values}
\description{
  A critical value flags the share \code{alpha} of clean rows, when the errors are normal and the predictors Gaussian.
  For the cut-offs of your own design, use \code{\link{diagnose}}.
}
\usage{
critical_value(statistic, n, p = NULL, alpha = 0.05, df = NULL, r2 = NULL,
               tail = NULL, familywise = FALSE, method = "exact")

critical_table(statistic, n, p = NULL, alpha = 0.05, df = NULL, r2 = NULL,
               tail = NULL, familywise = FALSE, method = "exact")

p_value(statistic, value, n, p = NULL, df = NULL, r2 = NULL,
        tail = NULL, familywise = FALSE, method = "exact")

influence_statistics()
}
\arguments{
  \item{statistic}{A name from \code{influence_statistics()}, which also says which of \code{p}, \code{df} and \code{r2} it needs.
    A table takes several.}
  \item{n}{The number of rows, values or groups. It may be \code{Inf}.}
  \item{p}{The number of predictors, \emph{not} counting the intercept.}
  \item{alpha}{The false-alarm rate.}
  \item{df}{The degrees of freedom of each group.}
  \item{r2}{The R-squared of the fit.}
  \item{tail}{\code{"upper"}, \code{"lower"} or \code{"both"}. The default is the side where the statistic's unusual values lie.}
  \item{familywise}{Whether the rate is for the most extreme of the \code{n} rows, by Bonferroni's bound.}
  \item{method}{\code{"exact"}; or \code{"paper-density"} or \code{"paper-formula"}, to reproduce the papers of Jayakumar and Sulthan.}
  \item{value}{The observed value. The sign of a residual, DFFITS or DFBETAS is ignored.}
}
\value{
  \code{critical_value} and \code{p_value} recycle their numeric arguments, keep names, and give \code{NA} for \code{NA}.
  With both tails, \code{critical_value} gives a matrix with the columns \code{lower} and \code{upper}.
  A cell that does not exist is an error of class \code{influencetables_error}.

  \code{critical_table} gives a data frame with a row for every combination. There, such a cell has \code{NA} and a \code{note}.
}
\seealso{\code{\link{pinfluence}}}
\examples{
critical_value("cook", n = c(small = 20, large = 200), p = 5)
critical_value("covratio", n = 30, p = 5, alpha = 0.01)
critical_value("cochran", n = 8, df = 2)
p_value("t", -3.2, n = 50, p = 3, familywise = TRUE)
critical_table(c("hadi", "dffits"), n = c(10, 30), p = 1:2)
influence_statistics()[, c("statistic", "tail", "needs")]
}
