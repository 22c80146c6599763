\name{knn}
\alias{knn}
\title{A Graph of Nearest Neighbours}
\description{
Joins two nodes if either is among the other's \code{k} nearest, with the weight \eqn{\exp(-d^2 / \bar{d}^2)}{exp(-d^2 / mean(d)^2)}.
}
\usage{
knn(coordinates, k, \dots, scale = NULL, geographic = FALSE, progress = NULL,
  adaptive_weights = FALSE)
}
\arguments{
  \item{coordinates}{A row for each node and a column for each axis.}
  \item{k}{The number of neighbours.}
  \item{\dots}{Other options of \command{graphspectra knn}, with \code{_} for \code{-}, such as \code{label_column = "station"}.}
  \item{scale}{A factor for each axis; 0 leaves one out.}
  \item{geographic}{The coordinates are longitude and latitude; measure along great circles.}
  \item{progress}{Whether to show progress. By default it shows at a console.}
  \item{adaptive_weights}{Weigh each edge by the spacing around its own nodes, so that sparse regions stay joined.}
}
\value{
A data frame of edges, which serves as \code{graph}. Loops of weight 0 only keep the order of the nodes.
}
\seealso{\link{graphspectra-package} for labels, warnings and errors.}
\examples{
knn(cbind(1:5, c(1, 3, 2, 5, 4)), k = 2)
}
