# What the calls return.

with_report <- c("survey", "compare", "explain", "analyze", "lags")

# A finished call, with its messages and output files. As an environment it can keep its report.
new_run <- function(command, arguments, outputs = NULL) {
  report <- arguments[["report"]]
  if (!is.null(report) && !dir.exists(dirname(report))) {
    refuse("report: there is no folder ", dirname(report))
  }
  optional <- c("local", "by_sample", "by_predictor", "standard_errors")
  outputs <- c("out", outputs, optional[vapply(arguments[optional], isTRUE, TRUE)])
  if (!is.null(report) || (command %in% with_report && in_notebook())) {
    outputs <- c(outputs, "report")
  }
  call <- new_call(command, arguments[!names(arguments) %in% c(optional, "report")])
  run <- list2env(c(make_call(call, outputs), list(call = call)), parent = emptyenv())
  if (!is.null(report)) writeBin(report_of(run), report)
  run
}

# Parses an output. For each column of labels, `labels` has the vectors that they may come from.
read_output <- function(run, output, labels = list()) {
  text <- rawToChar(run$files[[output]])
  Encoding(text) <- "UTF-8"
  frame <- utils::read.csv(text = text, colClasses = "character", check.names = FALSE,
                           na.strings = "", encoding = "UTF-8")
  for (place in seq_along(frame)) {
    frame[[place]] <- parse_column(frame[[place]], names(frame)[place], labels, run$call$command)
  }
  frame
}

parse_column <- function(cells, name, labels, command) {
  if (name %in% names(labels)) {
    return(restore_labels(cells, labels[[name]]))
  }
  texts <- list(stationarity = "pair", compare = c("sample", "subject", "group"))
  if (name %in% texts[[command]]) cells else as.numeric(cells)
}

like_y <- function(run, output) {
  frame <- by_node(run, output, "y")
  for (y in flatten_inputs(run$call$inputs["y"], "object")) {
    if (length(y$names) == ncol(frame) - 1) names(frame)[-1] <- sub("^$", "y", y$names)
  }
  frame
}

# Parses an output with a row for each node: first those of an input, in its order.
by_node <- function(run, output, like) {
  frame <- read_output(run, output, list(node = sent_nodes(run)))
  for (input in utils::head(flatten_inputs(run$call$inputs[like], "object"), 1)) {
    places <- match(label_text(frame$node), label_text(labels_of(input, run)))
    frame <- frame[order(places), , drop = FALSE]
  }
  rownames(frame) <- NULL
  frame
}

words_of <- function(run) {
  said <- function(kind) unname(run$said[names(run$said) == kind])
  list(findings = said("finding"), doubts = said("doubt"), summary = said("summary"))
}

new_comparison <- function(run) {
  labels <- list(x = sent_names(run$call, "maps"), y = sent_names(run$call, c("against", "maps")),
                 node = sent_nodes(run))
  tables <- list(pairs = read_output(run, "out", labels),
                 scales = read_output(run, "by_scale", labels),
                 local = if (!is.null(run$files$local)) read_output(run, "local", labels),
                 by_sample = if (!is.null(run$files$by_sample)) {
                   read_output(run, "by_sample", labels)
                 })
  new_tables(run, tables, "graphspectra_comparison")
}

new_survey <- function(run) {
  labels <- list(map = sent_names(run$call, "maps"))
  new_tables(run, list(maps = read_output(run, "out", labels),
                       scales = read_output(run, "by_scale", labels),
                       scores = by_node(run, "scores", "maps")), "graphspectra_survey")
}

new_explanation <- function(run) {
  labels <- list(map = sent_names(run$call, "maps"), predictor = sent_names(run$call, "by"))
  tables <- list(maps = read_output(run, "out", labels),
                 scales = read_output(run, "by_scale", labels),
                 predictors = if (!is.null(run$files$by_predictor)) {
                   read_output(run, "by_predictor", labels)
                 })
  new_tables(run, tables, "graphspectra_explanation")
}

new_tables <- function(run, tables, class) {
  structure(c(tables, words_of(run)), run = run, class = c(class, "graphspectra_report"))
}

new_table <- function(run, frame = read_output(run, "out")) {
  reports <- if (run$call$command %in% with_report) "graphspectra_report"
  class <- c("graphspectra_table", reports, "data.frame")
  do.call(structure, c(list(frame, run = run, class = class), words_of(run)))
}

plain_frame <- function(x) {
  structure(x, class = "data.frame", run = NULL, findings = NULL, doubts = NULL, summary = NULL,
            standard_errors = NULL)
}

# The findings are those of the whole table, so a part of it goes without them.
`[.graphspectra_table` <- function(x, ...) {
  plain_frame(x)[...]
}

print.graphspectra_comparison <- function(x, ...) {
  words <- words_of(attr(x, "run"))
  lines <- if (length(words$findings) > 0) words$findings else words$summary
  writeLines(c(lines, sprintf("Doubt: %s", words$doubts)))
  invisible(x)
}

print.graphspectra_table <- function(x, ...) {
  if (!is.null(attr(x, "run"))) {
    print.graphspectra_comparison(x)
    cat("\n")
  }
  print(plain_frame(x), ...)
  invisible(x)
}

write_report <- function(result, file) {
  if (!inherits(result, "graphspectra_report")) {
    refuse("result: only the whole result of ", toString(with_report), " has a report")
  }
  writeBin(report_of(attr(result, "run")), file)
  invisible(file)
}

report_of <- function(run) {
  if (is.null(run$files$report)) {
    again <- make_call(run$call, c("out", "report"), warn = FALSE)$files
    if (!identical(again$out, run$files$out)) {
      refuse("The data have changed since this result. Make the call again")
    }
    run$files$report <- again$report
  }
  run$files$report
}

report_in_frame <- function(obj, ...) {
  page <- rawToChar(report_of(attr(obj, "run")))
  Encoding(page) <- "UTF-8"
  entities <- c("&" = "&amp;", "\"" = "&quot;", "<" = "&lt;")
  for (letter in names(entities)) page <- gsub(letter, entities[[letter]], page, fixed = TRUE)
  paste0("<iframe title=\"Report\" srcdoc=\"", page, "\" width=\"100%\" height=\"720\"></iframe>")
}
