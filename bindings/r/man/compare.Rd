\name{compare}
\alias{compare}
\title{Which Maps Are Related, and at What Scale}
\description{
Correlates maps overall and at each scale, with tests that allow for their smoothness.
}
\usage{
compare(maps, \dots, graph = NULL, coordinates = NULL, against = NULL,
  pairs = NULL, given = NULL, k = NULL, geographic = FALSE, rank = FALSE,
  normalize_counts = FALSE, missing = NULL, scales = NULL, top = NULL,
  local = FALSE, report = NULL, progress = NULL, mirror = NULL,
  no_data = NULL, adaptive_weights = FALSE, samples = NULL,
  subjects = NULL, groups = NULL, between_nodes = FALSE, by_sample = FALSE)
}
\arguments{
  \item{maps}{A row for each node and a column for each map: a matrix, a data frame or a path, or a list of these. A factor gives a map for each level.}
  \item{\dots}{Other options of \command{graphspectra compare}, with \code{_} for \code{-}, such as \code{symmetrize = TRUE}.}
  \item{graph}{An adjacency matrix, also of package \pkg{Matrix}; a data frame of edges; an \code{nb} or \code{listw} list; an \pkg{igraph} graph; \pkg{sf} polygons; a path; or the paths of a left and a right surface.}
  \item{coordinates}{The nodes' places, with a column for each axis. Give these, \code{graph} or both.}
  \item{against}{Compare each map with each of these, and not with one another.}
  \item{pairs}{Compare only the pairs of names in these two columns.}
  \item{given}{Covariates to take out of every map.}
  \item{k}{Without \code{graph}, join each node to its \code{k} nearest. Default: 6.}
  \item{geographic}{The coordinates are longitude and latitude, and wavelengths are in kilometres.}
  \item{rank}{Turn each map and covariate into normal scores first.}
  \item{normalize_counts}{Make each node's total over its table's maps equal, then take log(1 + x).}
  \item{missing}{For a gap in only some maps: \code{"error"} (default), \code{"drop-nodes"}, or \code{"drop-realizations"}, which drops the map.}
  \item{scales}{Use this many of the finest scales. Default: all that can be tested, at most 9.}
  \item{top}{Keep this many of the strongest pairs. Their q-values still allow for all.}
  \item{local}{Also compute the correlation around each node.}
  \item{report}{A file to which the HTML report is also written.}
  \item{progress}{Whether to show progress. By default it shows at a console.}
  \item{mirror}{The axis across which maps may be symmetric: \code{"x"}, \code{"y"}, \code{"z"} or \code{"none"}. Default: \code{"auto"}, from 3-D coordinates.}
  \item{no_data}{The value that stands for a missing one in maps and covariates, such as 0 or -9999.}
  \item{adaptive_weights}{Without \code{graph}, weigh each edge by the spacing around its own nodes, as in \code{\link{knn}}.}
  \item{samples, subjects, groups}{Each node's section, donor and condition, as a vector or a path. Each sample is compared alone, and subjects are the units of the tests.}
  \item{between_nodes}{Leave out what two maps share at the same node, as the levels of one factor always do.}
  \item{by_sample}{Also return each sample's own correlations.}
}
\value{
A list that prints as its findings.
\item{pairs}{A data frame with a row for each pair, the strongest evidence first. \code{r_low} and \code{r_high} are the 95\% interval of \code{r}.}
\item{scales}{A data frame with a row for each pair and scale.}
\item{local}{With \code{local = TRUE}, a data frame with a row for each pair, scale and node.}
\item{by_sample}{With \code{by_sample = TRUE}, a data frame with a row for each pair, sample and scale. The scale is \code{NA} for the whole maps.}
\item{findings, doubts, summary}{Sentences.}
}
\seealso{\link{graphspectra-package} for labels, warnings and errors.}
\examples{
xy <- matrix(runif(400), ncol = 2)
wave <- sin(9 * xy[, 1])
maps <- cbind(a = wave + rnorm(200), b = wave + rnorm(200), c = rnorm(200))
result <- compare(maps, coordinates = xy)
result
result$pairs
}
