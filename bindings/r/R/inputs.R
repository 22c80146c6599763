# Turns what the user gave into paths, matrices and frames.

convert_argument <- function(name, value, options) {
  if (name %in% inputs_of_hemispheres && are_files(value)) {
    return(lapply(value, from_path))
  }
  of_maps <- name %in% inputs_of_maps
  if (!of_maps || !is_several(value)) {
    return(list(convert_input(name, if (of_maps) as_maps(value, name) else value, options)))
  }
  lapply(seq_along(value), function(place) {
    own <- sprintf("%s[%d]", name, place)
    title <- c(names(value)[place], "")[1]
    input <- convert_input(own, as_maps(value[[place]], if (nzchar(title)) title else own), options)
    if (identical(input[["names"]], "")) input$names <- title
    input
  })
}

# A factor gives a map of 1 and 0 for each level, named as a file's would be.
as_maps <- function(value, column) {
  if (!is.factor(value)) {
    return(value)
  }
  maps <- outer(as.integer(value), seq_len(nlevels(value)), "==") + 0
  structure(maps, dimnames = list(names(value), paste0(column, "=", levels(value))))
}

# Each node's parcel is text too, but recurs.
are_files <- function(value) {
  is_paths(value) && length(value) > 1 && !anyDuplicated(value) &&
    (length(value) == 2 || all(file.exists(sub("#.*", "", value))))
}

is_several <- function(value) {
  (is.list(value) && !is.data.frame(value)) || (is_paths(value) && length(value) > 1)
}

is_paths <- function(value) {
  is.character(value) && is.null(dim(value))
}

convert_input <- function(name, value, options) {
  if (is_paths(value) && length(value) == 1) {
    return(from_path(value))
  }
  if (name %in% c("graph", "coordinates") && has_shapes(value)) {
    return(from_shapes(name, value, options))
  }
  switch(name,
    pairs = from_pairs(value),
    communities = from_communities(value),
    samples = ,
    subjects = ,
    parcels = ,
    groups = from_names(name, value, options),
    graph = from_graph(value, options),
    if (is.data.frame(value)) from_frame(name, value, options) else from_array(name, value)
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
  new_frame("pairs", list(first_map = frame[[1]], second_map = frame[[2]]))
}

from_communities <- function(communities) {
  if (!is.atomic(communities) || is.null(names(communities))) {
    refuse("communities: give a vector whose names are the nodes")
  }
  new_frame("communities", list(node = names(communities), community = communities))
}

# Each node's sample, subject, group or parcel.
from_names <- function(name, value, options) {
  if (is.data.frame(value)) {
    return(from_frame(name, value, options))
  }
  if (!is.atomic(value) || length(dim(value)) > 1) {
    refuse(name, ": give a vector with one name for each node")
  }
  new_frame(name, structure(list(label_text(value)), names = name), length(value), names(value),
            labelling_of(names(value)))
}

from_frame <- function(name, frame, options) {
  columns <- as.list(frame)
  if (name != "coordinates") columns <- Filter(function(cells) !inherits(cells, "sfc"), columns)
  nested <- names(Filter(is_nested, columns))
  if (length(nested) > 0) {
    refuse(name, ": column '", nested[1], "' is not a vector. Drop it",
           if (name == "coordinates") ", or give an sf object of points or polygons")
  }
  if (startsWith(name, "given")) columns <- with_indicators(columns)
  labelled_frame(name, frame, columns, options)
}

# A factor whose levels recur is a covariate. One whose levels do not holds ids.
with_indicators <- function(columns) {
  parts <- Map(function(name, cells) {
    if (!is.factor(cells) || !anyDuplicated(cells[!is.na(cells)])) {
      return(structure(list(cells), names = name))
    }
    maps <- as_maps(droplevels(cells), name)
    structure(lapply(seq_len(ncol(maps)), function(level) maps[, level]), names = colnames(maps))
  }, names(columns), columns)
  do.call(c, unname(parts))
}

labelled_frame <- function(name, frame, columns, options) {
  place <- match(options[["label_column"]], names(columns))[1]
  if (!is.na(place)) {
    return(new_frame(name, columns[-place], nrow(frame), columns[[place]], "stated"))
  }
  if (.row_names_info(frame) <= 0) {
    return(new_frame(name, columns, nrow(frame), labelling = "automatic"))
  }
  nodes <- attr(frame, "row.names")
  new_frame(name, columns, nrow(frame), nodes, labelling_of(nodes))
}

is_nested <- function(column) {
  NCOL(column) > 1 || (is.list(column) && !inherits(column, "POSIXlt"))
}

from_array <- function(name, array) {
  if (isS4(array) && methods::is(array, "sparseMatrix")) {
    stored <- Reduce(methods::as, c("dMatrix", "generalMatrix", "TsparseMatrix"), array)
    return(new_matrix(name, dim(array), stored@x, rownames(array), colnames(array),
                      labelling_of_rows(array), stored@i, stored@j))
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
  new_matrix(name, dim(array), array, rownames(array), colnames(array), labelling_of_rows(array))
}

labelling_of_rows <- function(matrix) {
  labelling_of(rownames(matrix), names(dimnames(matrix))[1])
}
