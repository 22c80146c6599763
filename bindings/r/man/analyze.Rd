\name{analyze}
\alias{analyze}
\alias{lags}
\alias{stationarity}
\title{Spectra, Delays and Stationarity of Signals}
\description{
\code{analyze} estimates power spectra, the cross-spectrum and coherence, with their uncertainty.
\code{lags} finds which of two series leads, by how long, and at which scale.
\code{stationarity} tests whether signals are stationary on the graph, alone and jointly.
}
\usage{
analyze(graph, x, y = NULL, \dots, method = NULL, bands = NULL, band_rule = NULL,
  coordinates = NULL, operator = NULL, center = NULL, missing = NULL,
  confidence = NULL, seed = NULL, report = NULL, progress = NULL)

lags(graph, x, y = NULL, \dots, segment = NULL, interval = NULL, bands = NULL,
  band_rule = NULL, coordinates = NULL, center = NULL, report = NULL,
  progress = NULL)

stationarity(graph, x, y = NULL, \dots, surrogates = NULL, operator = NULL,
  center = NULL, missing = NULL, seed = NULL, progress = NULL)
}
\arguments{
  \item{graph}{An adjacency matrix, also of package \pkg{Matrix}; a data frame of edges; an \code{nb} or \code{listw} list; an \pkg{igraph} graph; \pkg{sf} polygons; a path; or the paths of a left and a right surface.}
  \item{x, y}{A row for each node and a column for each realization, or for \code{lags} each time step. A data frame may also have a column of times, and then a column for each node.}
  \item{\dots}{Other options of the command of that name, with \code{_} for \code{-}, such as \code{robust = TRUE}.}
  \item{method}{\code{"wgft"} (default), which gives bands; \code{"periodogram"}; or \code{"windowed"}.}
  \item{bands}{The number of bands. Default: as many as the data can fill.}
  \item{band_rule}{\code{"relative"} (default), even bands; \code{"octave"}, a band for each scale; or \code{"paper"}.}
  \item{coordinates}{The nodes' places, for wavelengths and the report's map.}
  \item{operator}{\code{"laplacian"} (default), \code{"normalized"}, \code{"adjacency"} or \code{"magnetic"}.}
  \item{center}{Which mean is taken out: over \code{"nodes"} (default), over \code{"realizations"}, or \code{"none"} (the default of \code{lags}).}
  \item{missing}{\code{"error"} (default), \code{"drop-nodes"} or \code{"drop-realizations"}.}
  \item{confidence}{Of the intervals; the tests are at 1 minus it. Default: 0.95.}
  \item{seed}{Fixes everything that is random. Default: 0. \code{set.seed} has no effect.}
  \item{segment}{The longest period, in steps. Default: one that leaves at least eight segments.}
  \item{interval}{The time between steps: a number, a \code{difftime}, or a text such as \code{"1h"}. Default: from the dates, and else 1.}
  \item{surrogates}{The test's random draws. Default: 999.}
  \item{report}{A file to which the HTML report is also written.}
  \item{progress}{Whether to show progress. By default it shows at a console.}
}
\value{
A data frame that prints under its findings, with the attributes \code{findings}, \code{doubts} and \code{summary}.
It has a row for each band or eigenvalue; for \code{lags}, for each band and time frequency, with \code{delay} positive where y follows x;
and for \code{stationarity} the rows xx, yy and xy, where a small p-value rejects stationarity.
}
\seealso{\link{graphspectra-package} for labels, warnings and errors.}
\examples{
ring <- data.frame(source = 1:50, target = c(2:50, 1))
x <- matrix(rnorm(500), 50)
analyze(ring, x, x + rnorm(500), bands = 4)
}
