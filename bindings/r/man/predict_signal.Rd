\name{predict_signal}
\alias{predict_signal}
\title{Fill In or Denoise a Signal}
\description{
Predicts the missing values of y from its spectrum, and from a second signal if there is one.
}
\usage{
predict_signal(graph, train_y, y, \dots, train_x = NULL, x = NULL, noise = NULL,
  standard_errors = FALSE, missing = NULL, progress = NULL)
}
\arguments{
  \item{graph}{An adjacency matrix, also of package \pkg{Matrix}; a data frame of edges; an \code{nb} or \code{listw} list; an \pkg{igraph} graph; \pkg{sf} polygons; a path; or the paths of a left and a right surface.}
  \item{train_y}{Complete realizations of y, from which its spectrum is learnt.}
  \item{y}{Readings of y, with \code{NA} for each value to fill in.}
  \item{\dots}{Other options of \command{graphspectra predict}, with \code{_} for \code{-}, such as \code{solver = "exact"}.}
  \item{train_x, x}{A second signal, complete, with the realizations of \code{train_y} and of \code{y}.}
  \item{noise}{The standard deviation of the noise in y. Above 0, known values are denoised too.}
  \item{standard_errors}{Also compute each value's standard error, as the attribute of this name.}
  \item{missing}{For gaps in the training data: \code{"error"} (default), \code{"drop-nodes"} or \code{"drop-realizations"}.}
  \item{progress}{Whether to show progress. By default it shows at a console.}
}
\value{
A data frame with the column \code{node} and then those of y. The rows of y come first, and then the nodes that it lacks.
}
\seealso{\link{graphspectra-package} for labels, warnings and errors.}
\examples{
path <- data.frame(source = 1:9, target = 2:10)
past <- apply(matrix(rnorm(400), 10), 2, cumsum)
predict_signal(path, past, c(1, 2, NA, 4:10))
}
