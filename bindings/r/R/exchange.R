# The files that Java reads. Its class ExchangeFormat defines them.

# Where the labels of the rows come from, as Java's class Labelling has it.
labellings <- c("none", "automatic", "default", "unnamed", "stated", "network")
layouts <- c(by_columns = 1, sparse = 2, frame = 3)
exact_integers <- 2^53

# Numbers with a row for each node. A sparse matrix has the rows and columns of its values, from 0.
new_matrix <- function(name, shape, values, nodes, names, labelling = labelling_of(nodes),
                       rows = NULL, columns = NULL) {
  list(kind = "object", name = name, shape = shape, values = values, nodes = nodes,
       names = if (is.null(names)) seq_len(shape[2]) else names, labelling = labelling,
       layout = if (is.null(rows)) "by_columns" else "sparse", rows = rows, columns = columns)
}

# A list of columns, which Java reads as it would read their CSV file.
new_frame <- function(name, columns, size = NROW(columns[[1]]), nodes = NULL, labelling = "none") {
  list(kind = "object", name = name, shape = c(size, length(columns)), values = columns,
       nodes = nodes, names = names(columns), labelling = labelling, layout = "frame")
}

labelling_of <- function(nodes, title = NULL) {
  if (is.null(nodes)) {
    return("none")
  }
  if (isTRUE(nzchar(title))) {
    return("stated")
  }
  if (identical(label_text(nodes), label_text(seq_along(nodes)))) "default" else "unnamed"
}

column_of <- function(input, place) {
  if (input$layout == "frame") input$values[[place]] else input$values[, place]
}

write_input <- function(input, folder, may_be_counts) {
  connection <- file(file.path(folder, input$name), "wb")
  on.exit(close(connection))
  put <- function(what) writeBin(what, connection, endian = "little", useBytes = TRUE)
  blocks <- if (input$layout == "frame") input$values else list(input$values)
  is_text <- input$layout == "frame" & !vapply(blocks, fits_doubles, TRUE)
  put("GraphSpectra exchange")
  put(as.integer(c(input$shape, layouts[[input$layout]], length(input$rows),
                   match(input$labelling, labellings) - 1, may_be_counts, sum(is_text))))
  put(c(label_text(input$nodes), label_text(input$names)))
  for (place in which(is_text)) {
    put(place - 1L)
    put(label_text(blocks[[place]]))
  }
  put(as.integer(c(input$rows, input$columns)))
  for (block in blocks[!is_text]) put(as_doubles(block))
}

is_numbers <- function(values) {
  is.numeric(values) || is.logical(values)
}

# Long ids would be rounded.
fits_doubles <- function(column) {
  is_numbers(column) &&
    !(is_integer64(column) && any(abs(as_doubles(column)) >= exact_integers, na.rm = TRUE))
}

as_doubles <- function(values) {
  if (is_integer64(values)) suppressWarnings(as.double(values)) else as.double(values)
}

# Without its methods, which readRDS does not load, such a vector passes for other doubles.
is_integer64 <- function(values) {
  inherits(values, "integer64") && is.environment(loadNamespace("bit64"))
}
