\name{write_report}
\alias{write_report}
\title{Write a Result's Report}
\description{
Writes the charts and findings as one HTML file. Unless the call had \code{report} or was made in Jupyter, this runs the analysis again.
}
\usage{
write_report(result, file)
}
\arguments{
  \item{result}{The result of \code{\link{survey}}, \code{\link{compare}}, \code{\link{explain}}, \code{\link{analyze}} or \code{\link{lags}}.}
  \item{file}{Where to write.}
}
\value{
\code{file}, invisibly.
}
