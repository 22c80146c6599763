# Turns a graph into an adjacency matrix or a frame of edges.

from_graph <- function(graph, options) {
  if (inherits(graph, "listw")) {
    return(from_listw(graph, options))
  }
  if (inherits(graph, "nb")) {
    return(from_neighbours(graph))
  }
  if (inherits(graph, "igraph")) {
    return(from_igraph(graph, options[["weight_column"]]))
  }
  if (is.data.frame(graph)) {
    return(graph_of_frame(graph, options[["label_column"]]))
  }
  from_array("graph", align_sides(graph))
}

# Standardizing the rows makes the two directions differ. Their mean keeps Moran's I as it is.
from_listw <- function(listw, options) {
  own <- from_neighbours(listw$neighbours, unlist(listw$weights))
  is_settled <- any(c("symmetrize", "directed") %in% names(options))
  if (is_settled || !isTRUE(listw$style %in% c("W", "S"))) {
    return(own)
  }
  new_matrix("graph", own$shape, rep(own$values / 2, 2), own$nodes, NULL,
             rows = c(own$rows, own$columns), columns = c(own$columns, own$rows))
}

# An adjacency matrix straight from read.csv still has its labels in a column.
graph_of_frame <- function(frame, label_column) {
  columns <- as.list(frame)
  nodes <- attr(frame, "row.names")
  if (length(columns) == nrow(frame) + 1) {
    place <- c(which(names(columns) %in% label_column), 1)[1]
    nodes <- columns[[place]]
    columns <- columns[-place]
  }
  if (!setequal(label_text(nodes), label_text(names(columns)))) {
    return(new_frame("graph", as.list(frame), nrow(frame)))
  }
  if (!all(vapply(columns, is_numbers, TRUE))) {
    refuse("graph: an adjacency matrix holds only numbers")
  }
  weights <- matrix(unlist(lapply(columns, as_doubles), use.names = FALSE), nrow(frame),
                    dimnames = list(label_text(nodes), label_text(names(columns))))
  from_array("graph", align_sides(weights))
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
  new_matrix("graph", c(size, size), values, attr(neighbours, "region.id"), NULL,
             rows = rows - 1, columns = targets[targets > 0] - 1)
}

# As in igraph, an edge with no weight has 1, and parallel edges add up.
from_igraph <- function(graph, attribute) {
  ends <- igraph::as_edgelist(graph, names = FALSE) - 1
  weights <- igraph::edge_attr(graph, c(attribute, "weight")[1])
  if (is.null(attribute) && is.null(weights) || identical(attribute, "none")) {
    weights <- rep(1, nrow(ends))
  }
  if (!is_numbers(weights)) {
    refuse("graph: its edges have no numbers called '", c(attribute, "weight")[1], "'")
  }
  back <- !igraph::is_directed(graph) & ends[, 1] != ends[, 2]
  nodes <- igraph::vertex_attr(graph, "name")
  new_matrix("graph", rep(igraph::vcount(graph), 2), c(weights, weights[back]), nodes, NULL,
             labelling = if (is.null(nodes)) "none" else "network",
             rows = c(ends[, 1], ends[back, 2]), columns = c(ends[, 2], ends[back, 1]))
}
