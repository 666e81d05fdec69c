\name{validate_table}
\alias{validate_table}
\alias{print.influence_validation}
\alias{as.data.frame.influence_validation}
\title{Check a Table of Critical Values}
\description{
  Compares each cell of a table with the exact value, at the digits that it shows, and looks for the cause of any errors.
}
\usage{
validate_table(table, statistic = NULL, alpha = NULL, ...)
}
\arguments{
  \item{table}{A path, a data frame or matrix, or the text of a table or of source code; at most 20 MB.
    One line is a path, unless it has brackets and names no file.}
  \item{statistic, alpha}{What the table holds, if it does not say.}
  \item{...}{The other options of the tool's \code{validate}, with underscores for dashes:
    \code{n}, \code{p}, \code{df}, \code{confidence}, \code{tail}, \code{columns}, \code{tolerance} and so on.
    A list may be a vector.}
}
\details{
  A number in a data frame has lost its trailing zeros, so 2.50 is judged as 2.5. Text keeps them.
}
\value{
  A list with
  \item{passes}{Whether every cell is right.}
  \item{cause}{The likely mistake, or \code{NA}.}
  \item{cells}{A data frame with the columns of the tool's CSV report, which \code{as.data.frame} also gives.}
  \item{lines}{The findings in words.}
}
\examples{
book <- data.frame(df = 5:9, value = c(2.015, 1.934, 1.895, 1.860, 1.833))
validate_table(book, "student-t", alpha = 0.05)
}
