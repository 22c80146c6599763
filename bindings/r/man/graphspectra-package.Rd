\name{graphspectra-package}
\alias{graphspectra}
\alias{graphspectra-package}
\docType{package}
\title{Cross-Spectral Analysis of Graph Signals}
\description{
Finds which signals on a graph move together, at what scale, and whether that is more than chance.
Start with \code{\link{compare}} or \code{\link{analyze}}.
Each call runs the command line that this package carries, which needs Java 17 or newer.
}
\section{Labels}{
Values have a row for each node, and are matched by label. Labels are row names, the names of a vector, or the \code{region.id} of an \code{nb} list.
A data frame is read as its CSV file would be, so it may have them in a column of ids, such as FIPS or a first column of text, or in the one that \code{label_column} names.
An input without labels follows the order of those that have them.

A sort or a filter keeps a frame's row numbers, while whatever is made afterwards counts from 1 again.
Where those numbers and the positions disagree, the call is refused.
To match by position, set \code{rownames(frame) <- NULL}. To match by number, put the numbers in a column and name it as \code{label_column}.
}
\section{Conditions}{
Warnings have the class \code{graphspectra_warning}. Those that put the p-values in doubt also have \code{graphspectra_doubt}.
Bad input is an error of class \code{graphspectra_error}.
}
