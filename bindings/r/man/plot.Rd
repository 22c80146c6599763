\name{plot}
\alias{plot.graphspectra_comparison}
\alias{plot.graphspectra_survey}
\alias{plot.graphspectra_explanation}
\alias{plot.graphspectra_table}
\title{Draw the Main Figures of a Result}
\description{
Shows the first pairs or maps, overall and by scale; the powers and coherence of \code{\link{analyze}}; or the coherence and phase of \code{\link{lags}}.
}
\usage{
\method{plot}{graphspectra_comparison}(x, \dots)
\method{plot}{graphspectra_survey}(x, \dots)
\method{plot}{graphspectra_explanation}(x, \dots)
\method{plot}{graphspectra_table}(x, \dots)
}
\arguments{
  \item{x}{A result.}
  \item{\dots}{With any of these, a table is plotted as a data frame is. The other results ignore them.}
}
\value{\code{x}, invisibly.}
