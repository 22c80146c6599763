\name{explain}
\alias{explain}
\title{How Much of a Map Others Explain}
\description{
Fits each map by some predictors, with tests that allow for their smoothness.
}
\usage{
explain(maps, by, \dots, graph = NULL, coordinates = NULL, given = NULL,
  rank = FALSE, normalize_counts = FALSE, scales = NULL, mirror = NULL,
  by_predictor = TRUE, report = NULL, progress = NULL)
}
\arguments{
  \item{maps, by}{The maps to explain, and the predictors: a row for each node and a column for each map.}
  \item{by_predictor}{Also test each predictor, which takes one comparison for each.}
  \item{\dots}{Other options of \command{graphspectra explain}, with \code{_} for \code{-}, such as \code{k = 8}.}
  \item{graph, coordinates, given, rank, normalize_counts, scales, mirror, report, progress}{As for \code{\link{compare}}.}
}
\value{
A list that prints as its findings.
\item{maps}{A data frame with a row for each map.}
\item{scales}{A data frame with a row for each map and scale.}
\item{predictors}{A data frame with each predictor's coefficient, dominance and test.}
\item{findings, doubts, summary}{Sentences.}
}
\examples{
xy <- matrix(runif(400), ncol = 2)
wave <- sin(9 * xy[, 1])
explain(wave + rnorm(200), cbind(wave, other = rnorm(200)), coordinates = xy)
}
