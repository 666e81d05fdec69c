\name{critical_value}
\alias{critical_value}
\alias{critical_table}
\alias{p_value}
\alias{chart_constants}
\alias{influence_statistics}
\title{Exact Critical Values and P-Values}
\description{
  A critical value flags the share \code{alpha} of clean rows, when the errors are normal and the predictors Gaussian.
  For the cut-offs of your own design, use \code{\link{diagnose}}.
}
\usage{
critical_value(statistic, n = NULL, p = NULL, alpha = 0.05, df = NULL, r2 = NULL,
               tail = NULL, familywise = FALSE, method = "exact", ...)

critical_table(statistic, n = NULL, p = NULL, alpha = 0.05, df = NULL, r2 = NULL,
               tail = NULL, familywise = FALSE, method = "exact", ...)

p_value(statistic, value, n = NULL, p = NULL, df = NULL, r2 = NULL,
        tail = NULL, familywise = FALSE, method = "exact", ...)

chart_constants(n)

influence_statistics()
}
\arguments{
  \item{statistic}{A name from \code{influence_statistics()}, which also says which parameters it needs.
    A table takes several.}
  \item{n}{The number of rows, values or groups. It may be \code{Inf}.}
  \item{p}{The number of predictors, \emph{not} counting the intercept.}
  \item{alpha}{The false-alarm rate.}
  \item{df}{The degrees of freedom: of each group, of an everyday law, or of the numerator of F.}
  \item{...}{Further parameters, by name: \code{df2} for F, and \code{coverage} for a tolerance factor.}
  \item{r2}{The R-squared of the fit.}
  \item{tail}{\code{"upper"}, \code{"lower"} or \code{"both"}. The default is the side where the statistic's unusual values lie.}
  \item{familywise}{Whether the rate is for the most extreme of the \code{n} rows, by Bonferroni's bound.}
  \item{method}{\code{"exact"}; or \code{"paper-density"} or \code{"paper-formula"}, to reproduce the papers of Jayakumar and Sulthan.}
  \item{value}{The observed value. The sign of a residual, DFFITS or DFBETAS is ignored, and that of \code{"normal"} or \code{"student-t"} counts.}
}
\value{
  \code{critical_value} and \code{p_value} recycle their numeric arguments, keep names, and give \code{NA} for \code{NA}.
  With both tails, \code{critical_value} gives a matrix with the columns \code{lower} and \code{upper}.
  A cell that does not exist is an error of class \code{influencetables_error}.

  \code{critical_table} gives a data frame with a row for every combination. There, such a cell has \code{NA} and a \code{note}.

  \code{chart_constants} gives a data frame of d2, d3, c4, A2, A3, B3, B4, D3 and D4, for subgroups of 2 to 10,000 values.
}
\seealso{\code{\link{pinfluence}}}
\examples{
critical_value("cook", n = c(small = 20, large = 200), p = 5)
critical_value("covratio", n = 30, p = 5, alpha = 0.01)
critical_value("cochran", n = 8, df = 2)
critical_value("tolerance", n = 10, coverage = 0.95)
chart_constants(2:5)
p_value("t", -3.2, n = 50, p = 3, familywise = TRUE)
critical_table(c("hadi", "dffits"), n = c(10, 30), p = 1:2)
influence_statistics()[, c("statistic", "tail", "needs")]
}
