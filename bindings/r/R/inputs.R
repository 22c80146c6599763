# Turns what the user gave into paths, matrices and listings.

convert_argument <- function(name, value, label_column) {
  several <- name %in% c("maps", "against", "given") && is_several(value)
  if (!several) {
    return(list(convert_input(name, value, label_column)))
  }
  lapply(seq_along(value), function(place) {
    input <- convert_input(sprintf("%s[%d]", name, place), value[[place]], label_column)
    title <- c(names(value)[place], "")[1]
    if (identical(input[["names"]], "")) input$names <- title
    input
  })
}

is_several <- function(value) {
  (is.list(value) && !is.data.frame(value)) || (is_paths(value) && length(value) > 1)
}

is_paths <- function(value) {
  is.character(value) && is.null(dim(value))
}

convert_input <- function(name, value, label_column) {
  if (is_paths(value) && length(value) == 1) {
    return(from_path(value))
  }
  switch(name,
    pairs = from_pairs(value),
    communities = from_communities(value),
    graph = from_graph(value, label_column),
    if (is.data.frame(value)) from_frame(name, value, label_column) else from_array(name, value)
  )
}

# The command runs in another folder. normalizePath would not take a path with a selector.
from_path <- function(path) {
  path <- path.expand(path)
  absolute <- grepl("^([A-Za-z]:)?[/\\\\]", path)
  list(kind = "path", name = if (absolute) path else file.path(getwd(), path))
}

from_pairs <- function(pairs) {
  if (NCOL(pairs) != 2) {
    refuse("pairs: give a matrix or a data frame with two names in each row")
  }
  frame <- as.data.frame(pairs)
  new_listing("pairs", data.frame(first_map = frame[[1]], second_map = frame[[2]]))
}

from_communities <- function(communities) {
  if (!is.atomic(communities) || is.null(names(communities))) {
    refuse("communities: give a vector whose names are the nodes")
  }
  new_listing("communities", data.frame(node = names(communities), community = communities))
}

from_graph <- function(graph, label_column) {
  if (inherits(graph, "listw")) {
    return(from_neighbours(graph$neighbours, unlist(graph$weights)))
  }
  if (inherits(graph, "nb")) {
    return(from_neighbours(graph))
  }
  if (is.data.frame(graph)) {
    table <- split_labels(graph, label_column)
    nodes <- label_text(if (is.null(table$nodes)) seq_len(nrow(graph)) else table$nodes)
    if (!setequal(nodes, label_text(names(table$values)))) {
      return(new_listing("graph", graph))
    }
    graph <- as.matrix(table$values)
    rownames(graph) <- nodes
  }
  from_array("graph", align_sides(graph))
}

align_sides <- function(adjacency) {
  if (is.null(rownames(adjacency)) && NROW(adjacency) == length(colnames(adjacency))) {
    rownames(adjacency) <- colnames(adjacency)
  }
  places <- match(rownames(adjacency), colnames(adjacency))
  if (all(is.na(places)) || NROW(adjacency) != NCOL(adjacency)) {
    return(adjacency)
  }
  if (anyNA(places)) {
    refuse("graph: its rows and columns name different nodes. Give both the same names")
  }
  adjacency[, places, drop = FALSE]
}

# spdep writes a single 0 for a region that has no neighbours.
from_neighbours <- function(neighbours, weights = NULL) {
  size <- length(neighbours)
  targets <- unlist(neighbours, use.names = FALSE)
  rows <- rep(seq_len(size), lengths(unclass(neighbours)))[targets > 0]
  values <- if (is.null(weights)) rep(1, length(rows)) else weights
  nodes <- attr(neighbours, "region.id")
  new_matrix("graph", c(size, size), values, nodes, NULL, rows - 1, targets[targets > 0] - 1)
}

from_frame <- function(name, frame, label_column) {
  table <- split_labels(frame, label_column)
  others <- names(Filter(function(column) !is_numbers(column) || NCOL(column) > 1, table$values))
  if (length(others) > 0) {
    refuse(name, ": column '", others[1], "' is not a vector of numbers. ",
           "Drop it, name it as `label_column`, or code it with model.matrix")
  }
  values <- unlist(table$values, use.names = FALSE)
  new_matrix(name, c(nrow(frame), length(table$values)), values, table$nodes, names(table$values))
}

# A tibble, or a frame straight from read.csv, has its labels in a column.
split_labels <- function(frame, label_column) {
  columns <- as.list(frame)
  place <- label_place(frame, label_column)
  if (!is.na(place)) {
    return(list(nodes = columns[[place]], values = columns[-place]))
  }
  list(nodes = if (.row_names_info(frame) > 0) attr(frame, "row.names"), values = columns)
}

label_place <- function(frame, label_column) {
  if (isTRUE(label_column %in% names(frame))) {
    return(match(label_column, names(frame)))
  }
  if (ncol(frame) < 2 || is.character(attr(frame, "row.names"))) {
    return(NA)
  }
  is_text <- is.character(frame[[1]]) || is.factor(frame[[1]])
  if (is_text || tolower(names(frame)[1]) %in% c("node", "id", "label")) 1 else NA
}

from_array <- function(name, array) {
  if (isS4(array) && methods::is(array, "sparseMatrix")) {
    stored <- Reduce(methods::as, c("dMatrix", "generalMatrix", "TsparseMatrix"), array)
    return(new_matrix(name, dim(array), stored@x, rownames(array), colnames(array),
                      stored@i, stored@j))
  }
  from_dense(name, if (isS4(array)) methods::as(array, "matrix") else array)
}

from_dense <- function(name, array) {
  if (!is_numbers(array) || length(dim(array)) > 2) {
    refuse(name, ": expected a vector or a matrix of numbers, a data frame or a path")
  }
  if (length(dim(array)) < 2) {
    return(new_matrix(name, c(length(array), 1), array, names(array), ""))
  }
  new_matrix(name, dim(array), array, rownames(array), colnames(array))
}

is_numbers <- function(values) {
  is.numeric(values) || is.logical(values)
}
