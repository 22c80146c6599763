# Which nodes the rows of a matrix without labels stand for.

# Gives such matrices the labels of the other inputs, if those leave no doubt about the order.
label_matrices <- function(inputs) {
  labelled <- Filter(function(input) !is.null(input$nodes), flatten_inputs(inputs, "matrix"))
  lapply(inputs, lapply, function(input) {
    if (input$kind == "matrix" && is.null(input$nodes) && length(labelled) > 0) {
      input$nodes <- nodes_for(input, labelled)
    }
    input
  })
}

nodes_for <- function(bare, labelled) {
  fitting <- Filter(function(other) other$shape[1] == bare$shape[1], labelled)
  if (length(fitting) == 0) {
    refuse(bare$name, " has ", bare$shape[1], " rows and no labels, and ", labelled[[1]]$name,
           " has ", labelled[[1]]$shape[1], " nodes. Give it a row for each node, or row names")
  }
  first <- fitting[[1]]
  texts <- label_text(first$nodes)
  other <- Find(function(input) !identical(label_text(input$nodes), texts), fitting)
  if (!is.null(other)) {
    refuse(bare$name, " has no labels, and ", first$name, " and ", other$name, " list their ",
           "nodes differently, so its order is unknown. Give it row names")
  }
  # A graph's order is its own, but a frame's may be the work of a sort.
  numbers <- match(texts, seq_along(texts))
  if (first$name != "graph" && !anyNA(numbers) && is.unsorted(numbers)) {
    refuse(bare$name, " has no labels, and those of ", first$name, " are row numbers out of ",
           "order, so rows could match by number or by place. Give both row names, or neither")
  }
  first$nodes
}
