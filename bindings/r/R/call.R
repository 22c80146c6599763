# One call of the command line, which can be made again. Each object becomes a file of its
# argument's name, by which the messages then call it.

input_names <- c("graph", "coordinates", "maps", "against", "by", "given", "samples", "subjects",
                 "groups", "parcels", "pairs", "train_y", "y", "train_x", "x", "window_file",
                 "communities")
inputs_of_hemispheres <- c("graph", "coordinates", "parcels", "x", "y")
inputs_of_maps <- c("maps", "against", "by", "given")
terminal_options <- c("out", "format", "by_scale", "scores", "quiet", "help", "version",
                      "json_messages", "spark")

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "graphspectra_error"))
}

new_call <- function(command, arguments) {
  check_arguments(arguments)
  arguments <- with_own_shapes(Filter(Negate(is.null), arguments))
  given <- intersect(input_names, names(arguments))
  options <- arguments[!names(arguments) %in% c(given, "progress")]
  inputs <- Map(convert_argument, given, arguments[given], list(options))
  if (inherits(arguments[["graph"]], "igraph")) options$weight_column <- NULL
  # The command line refuses this option unless one of its own files can use it.
  used <- any(options[["label_column"]] %in% unlist(lapply(arguments[given], frame_headers)))
  if (used && length(flatten_inputs(inputs[given != "graph"], "path")) == 0) {
    options$label_column <- NULL
  }
  if (isTRUE(options[["normalize_counts"]])) {
    refuse_partial_totals(flatten_inputs(inputs[inputs_of_maps], "object"))
  }
  list(command = command, inputs = inputs, options = options, progress = arguments[["progress"]])
}

check_arguments <- function(arguments) {
  for (name in names(Filter(is.symbol, arguments))) {
    refuse("argument `", name, "` is missing")
  }
  for (name in intersect(names(arguments), terminal_options)) {
    refuse("unused argument `", name, "`")
  }
  if (!all(nzchar(names(arguments)))) {
    refuse("give the further arguments by name, as in `coordinates = xy`")
  }
}

frame_headers <- function(value) {
  if (is.data.frame(value)) names(value) else if (is.list(value)) lapply(value, frame_headers)
}

flatten_inputs <- function(inputs, kind) {
  Filter(function(input) input$kind == kind, unlist(unname(inputs), recursive = FALSE))
}

refuse_partial_totals <- function(matrices) {
  for (part in Filter(function(input) is.character(input$names), matrices)) {
    holds_part <- function(input) input$shape[2] > part$shape[2] && all(part$names %in% input$names)
    whole <- Find(holds_part, matrices)
    if (!is.null(whole)) {
      refuse(part$name, " holds only some maps of ", whole$name, ", so `normalize_counts` would ",
             "scale them by other totals. Give all maps as `maps` and choose with `pairs`, ",
             "or normalize them first")
    }
  }
}

# The labels that Java gave to the rows of an object.
labels_of <- function(input, run) {
  reports <- lapply(run$said[names(run$said) == "labels"], jsonlite::parse_json)
  report <- Find(function(report) report$of == input$name, reports)
  objects <- flatten_inputs(run$call$inputs, "object")
  lender <- Find(function(other) other$name == report$from, objects)
  if (report$column < 0) lender$nodes else column_of(lender, report$column + 1)
}

is_edge_list <- function(graph) {
  graph$layout == "frame" && graph$shape[2] > 1 && is.null(graph$selector)
}

sent_nodes <- function(run) {
  graphs <- flatten_inputs(run$call$inputs["graph"], "object")
  edges <- Filter(is_edge_list, graphs)
  ends <- lapply(edges, function(graph) unique(c(graph$values[[1]], graph$values[[2]])))
  c(lapply(flatten_inputs(run$call$inputs, "object"), labels_of, run), ends)
}

sent_names <- function(call, inputs) {
  lapply(flatten_inputs(call$inputs[inputs], "object"), `[[`, "names")
}

# Returns the messages, and the bytes of each output option's file.
make_call <- function(call, outputs, warn = TRUE) {
  folder <- tempfile("graphspectra-")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  files <- paste0(outputs, ifelse(outputs == "report", ".html", ".csv"))
  words <- c(Map(option_words, names(call$options), call$options),
             Map(option_words, outputs, files))
  for (name in names(call$inputs)) {
    mentions <- lapply(call$inputs[[name]], function(input) paste0(input$name, input$selector))
    words <- c(words, lapply(mentions, option_words, name = name))
  }
  said <- run_command(call, unlist(words, use.names = FALSE), folder, warn)
  paths <- structure(file.path(folder, files), names = outputs)
  list(said = said[!said %in% paste("Wrote", files)],
       files = lapply(paths, function(path) readBin(path, "raw", file.size(path))))
}

option_words <- function(name, value) {
  flag <- if (name == "against") "--with" else paste0("--", chartr("_", "-", name))
  if (isTRUE(value) || isFALSE(value)) {
    return(flag[value])
  }
  if (inherits(value, "difftime")) value <- duration_text(value)
  text <- if (is.numeric(value)) sprintf("%.17g", as_doubles(value)) else value
  paste0(flag, "=", paste(text, collapse = ","))
}

duration_text <- function(duration) {
  unit <- c(secs = "s", mins = "min", hours = "h", days = "d", weeks = "w")[[units(duration)]]
  paste0(format(as.double(duration), digits = 15, scientific = FALSE, decimal.mark = "."), unit)
}
