# The files that the command line reads. Its class ExchangeFormat defines the binary one.

# Numbers with a row for each node. A sparse matrix has the rows and columns of its values, from 0.
new_matrix <- function(name, shape, values, nodes, names, rows = NULL, columns = NULL) {
  list(kind = "matrix", name = name, shape = shape, values = values, nodes = nodes,
       names = if (is.null(names)) seq_len(shape[2]) else names, rows = rows, columns = columns)
}

# Rows that hold labels: edges, pairs of maps, or the nodes' communities.
new_listing <- function(name, frame) {
  list(kind = "listing", name = name, frame = frame)
}

write_input <- function(input, folder, may_be_counts) {
  connection <- file(file.path(folder, input$name), "wb")
  on.exit(close(connection))
  if (input$kind == "matrix") {
    write_matrix(input, connection, may_be_counts)
  } else {
    write_listing(input$frame, connection)
  }
}

write_matrix <- function(input, connection, may_be_counts) {
  put <- function(what) writeBin(what, connection, endian = "little", useBytes = TRUE)
  layout <- if (is.null(input$rows)) 1 else 2
  put("GraphSpectra exchange")
  put(as.integer(c(input$shape, layout, length(input$rows), !is.null(input$nodes), may_be_counts)))
  put(c(node_texts(input), label_text(input$names)))
  put(as.integer(c(input$rows, input$columns)))
  put(as.double(input$values))
}

node_texts <- function(input) {
  texts <- label_text(input$nodes)
  if (anyNA(texts) || !all(nzchar(texts))) {
    refuse(input$name, ": a row has no label. Give it one, or drop the row")
  }
  if (anyDuplicated(texts)) {
    refuse(input$name, ": node ", texts[anyDuplicated(texts)], " has several rows. Keep one")
  }
  texts
}

# write.csv would round the weights, and recode the labels to the locale.
write_listing <- function(frame, connection) {
  cells <- function(column) {
    text <- if (is.numeric(column)) {
      sprintf("%.17g", as.double(column))
    } else {
      sprintf("\"%s\"", gsub("\"", "\"\"", label_text(column), fixed = TRUE))
    }
    ifelse(is.na(column), "", text)
  }
  rows <- do.call(paste, c(unname(lapply(frame, cells)), sep = ","))
  writeLines(c(paste(cells(names(frame)), collapse = ","), rows), connection, useBytes = TRUE)
}
