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
A data frame may have them in the column that \code{label_column} names, or in its first if that is text or is called node, id or label.
An input without labels follows the order of those that have them, and is refused where that order is in doubt.
}
\section{Conditions}{
Warnings have the class \code{graphspectra_warning}. Those that put the p-values in doubt also have \code{graphspectra_doubt}.
Bad input is an error of class \code{graphspectra_error}.
}
