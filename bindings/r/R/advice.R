# Words a message for R, with only those remedies that the call can take.

file_options <- c("encoding", "decimal", "layout")

idioms <- c(
  drop_labels = "`rownames(values) <- NULL`",
  sort = "`values[order(as.numeric(rownames(values))), ]`",
  state_labels = "`data.frame(node = rownames(values), values)` with `label_column = \"node\"`",
  state_column = "`label_column`",
  give_labels = "`data.frame(node = nodes, values)` with `label_column = \"node\"`",
  label_graph = "`dimnames(weights)`, or the `\"region.id\"` of a list of neighbours"
)

# Returns the problem and then its remedies, with options as arguments.
word <- function(heard, inputs) {
  problem <- gsub("(graph|coordinates)#node", "\\1", problem_text(heard))
  objects <- flatten_inputs(inputs, "object")
  subject <- Filter(function(it) any(startsWith(problem, paste0(it$name, c(":", ",")))), objects)
  is_frame <- function(input) input$layout == "frame"
  remedies <- heard$remedies
  if (length(subject) > 0 || length(flatten_inputs(inputs, "path")) == 0) {
    problem <- without_selector(problem)
    has_frame <- any(vapply(if (length(subject) > 0) subject else objects, is_frame, TRUE))
    lacking <- c(file_options, if (!has_frame) "label_column")
    remedies <- Filter(function(it) !argument_name(it) %in% lacking, remedies)
    remedies <- lapply(remedies, function(it) {
      replace(it, "action", sub(", as in FILE#.*", "", it$action))
    })
  }
  if (any(vapply(subject, is_frame, TRUE))) problem <- in_terms_of_frame(problem)
  if (length(heard$remedies) == 0) {
    return(problem)
  }
  advice <- paste(vapply(remedies, remedy_text, ""), collapse = ", or ")
  advice <- paste0(toupper(substr(advice, 1, 1)), substring(advice, 2))
  paste0(c(sub("[.]$", "", problem), advice[nzchar(advice)]), ".", collapse = " ")
}

problem_text <- function(heard) {
  parts <- lapply(heard$problem, function(part) if (is.list(part)) spell(part) else part)
  text <- paste(parts, collapse = "")
  if (any(vapply(Filter(is.list, heard$problem), argument_name, "") %in% terminal_options)) {
    text <- sub(" Did you mean.*", "", text)
  }
  if (heard$kind != "error") {
    return(text)
  }
  replace_each(text, "(?<![^ (])'?--[a-z][a-z-]*(=[^']*)?'?", function(flag) {
    spell(list(option = gsub("^'?--|[='].*", "", flag, perl = TRUE)))
  })
}

without_selector <- function(text) {
  by_name <- grepl("left out as (positions|heights)", text)
  instead <- if (by_name) ". To keep such a column, rename it" else ""
  gsub("(\\. |, or )[^.]*FILE#[^ .]*", instead, text)
}

# Java read the frame with a header, and perhaps with its row names as a column.
in_terms_of_frame <- function(text) {
  text <- replace_each(text, "\\bline \\d+", function(line) {
    sprintf("row %d", as.integer(substring(line, 6)) - 1L)
  })
  gsub("\\bcolumn \\d+ \\((.*?)\\)(?=[,;:. ]|$)", "column '\\1'", text, perl = TRUE)
}

replace_each <- function(text, pattern, replacement) {
  places <- gregexpr(pattern, text, perl = TRUE)
  regmatches(text, places) <- list(vapply(regmatches(text, places)[[1]], replacement, ""))
  text
}

remedy_text <- function(remedy) {
  means <- if (is.null(remedy$option)) {
    idioms[intersect(remedy$idiom, names(idioms))]
  } else if (remedy$option == "spark") {
    "`--spark` on the command line"
  } else {
    paste0(if (remedy$omits) "without ", spell(remedy))
  }
  paste0(remedy$action, if (length(means) > 0) paste0(" (", means, ")"))
}

argument_name <- function(mention) {
  option <- c(mention$option, "")[1]
  if (option == "with") "against" else chartr("-", "_", option)
}

spell <- function(mention) {
  value <- mention$value
  if (!is.null(value) && !grepl("^-?(0|[1-9][0-9]*)([.][0-9]+)?$", value)) {
    value <- deparse(value, control = NULL)
  }
  paste0("`", paste(c(argument_name(mention), value), collapse = " = "), "`")
}
