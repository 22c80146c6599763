\name{surrogates}
\alias{surrogates}
\title{Null Maps for Any Statistic}
\description{
Draws maps that have exactly one map's values, in a random arrangement that is as smooth.
}
\usage{
surrogates(maps, count, \dots, graph = NULL, coordinates = NULL,
  given = NULL, rank = FALSE, normalize_counts = FALSE, scales = NULL,
  mirror = NULL, seed = NULL, progress = NULL)
}
\arguments{
  \item{maps}{One map, with a value for each node. \code{NA} marks a mask.}
  \item{count}{The number of surrogates.}
  \item{seed}{One seed gives one sequence of surrogates. Default: 0.}
  \item{\dots}{Other options of \command{graphspectra surrogates}, with \code{_} for \code{-}, such as \code{k = 8}.}
  \item{graph, coordinates, given, rank, normalize_counts, scales, mirror, progress}{As for \code{\link{compare}}.}
}
\value{
A data frame with \code{node}, in the map's order, and a column for each surrogate.
}
\examples{
xy <- matrix(runif(400), ncol = 2)
wave <- sin(9 * xy[, 1])
head(surrogates(rnorm(200), 3, coordinates = xy))
}
