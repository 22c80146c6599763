\name{survey}
\alias{survey}
\title{Which Maps Have Spatial Structure}
\description{
Tests each map against shuffled nodes, finds its main wavelength, and groups the structured maps into modules.
}
\usage{
survey(maps, \dots, graph = NULL, coordinates = NULL, given = NULL,
  rank = FALSE, normalize_counts = FALSE, scales = NULL, samples = NULL,
  report = NULL, progress = NULL)
}
\arguments{
  \item{maps}{A row for each node and a column for each map.}
  \item{samples}{Each node's section. The test is then against nodes that are shuffled within each.}
  \item{\dots}{Other options of \command{graphspectra survey}, with \code{_} for \code{-}, such as \code{k = 8}.}
  \item{graph, coordinates, given, rank, normalize_counts, scales, report, progress}{As for \code{\link{compare}}.}
}
\value{
A list that prints as its findings.
\item{maps}{A data frame with a row for each map, the most structured first.}
\item{scales}{A data frame with a row for each map and scale. Noise has a power of 1.}
\item{scores}{A data frame with \code{node} and a column for each module.}
\item{findings, doubts, summary}{Sentences.}
}
\examples{
xy <- matrix(runif(400), ncol = 2)
wave <- sin(9 * xy[, 1])
survey(cbind(a = wave + rnorm(200), b = rnorm(200)), coordinates = xy)
}
