# Prints what a program may rely on in the installed package, one promise on each line.
#
# A later version must print every line that a release does. Signatures are read and not tried,
# since `...` would accept an argument that has lost its place.

library(graphspectra)

promise <- function(...) writeLines(paste(..., recycle0 = TRUE))

describe_function <- function(name, definition) {
  defaults <- vapply(formals(definition), deparse1, "")
  arguments <- paste0(names(defaults), ifelse(nzchar(defaults), " = ", ""), defaults)
  positional <- cumsum(arguments == "...") == 0
  promise(name, "takes", arguments)
  promise(name, "takes", arguments[positional], "in position", which(positional))
  promise(name, "requires only", toString(setdiff(arguments[!nzchar(defaults)], "...")))
}

describe_result <- function(name, value) {
  promise(name, "gives a", class(value))
  if (is.data.frame(value)) {
    promise(name, "has", names(value), "of", vapply(value, typeof, ""), "as column",
            seq_along(value))
  }
  hidden <- c("names", "row.names", "class", "run")
  parts <- c(if (is.list(value) && !is.data.frame(value)) unclass(value),
             attributes(value)[setdiff(names(attributes(value)), hidden)])
  for (part in names(parts)) describe_result(paste0(name, "$", part), parts[[part]])
}

package <- asNamespace("graphspectra")
for (name in getNamespaceExports(package)) describe_function(name, package[[name]])
methods <- getNamespaceInfo(package, "S3methods")
for (row in seq_len(nrow(methods))) {
  describe_function(paste(methods[[row, 1]], "of", methods[[row, 2]]), package[[methods[[row, 3]]]])
}

set.seed(1)
xy <- matrix(runif(120), 60)
x <- matrix(rnorm(60 * 40), 60, dimnames = list(NULL, paste0("t", 1:40)))
y <- x + rnorm(length(x))
graph <- knn(xy, 4)
results <- suppressWarnings(list(
  knn = graph,
  compare = compare(x[, 1:2], coordinates = xy, local = TRUE),
  analyze = analyze(graph, x, y, coordinates = xy, bands = 2),
  lags = lags(graph, x, y, bands = 2),
  stationarity = stationarity(graph, x, y, surrogates = 19),
  predict_signal = predict_signal(graph, x, c(NA, y[-1, 1]), standard_errors = TRUE)
))
for (name in names(results)) describe_result(paste0(name, "()"), results[[name]])
promise("a refusal is a", class(tryCatch(knn(xy), error = identity)))
