# How the messages of the command line reach the user.

# Returns the text of a line, named by its kind. Progress is shown and not kept.
hear <- function(text, line, inputs) {
  if (!startsWith(text, "{\"kind\"") || !endsWith(text, "}")) {
    return(c(other = text))
  }
  heard <- jsonlite::parse_json(text)
  if (heard$kind == "progress") {
    share <- if (heard$total > 1) sprintf(" %.0f%%", 100 * heard$done / heard$total) else "..."
    line(paste0(heard$text, share))
    return(NULL)
  }
  structure(if (heard$kind == "labels") text else word(heard, inputs), names = heard$kind)
}

raise_warnings <- function(said) {
  raised <- said[names(said) %in% c("warning", "doubt")]
  for (place in which(!duplicated(raised))) {
    doubt <- if (names(raised)[place] == "doubt") "graphspectra_doubt"
    warning(warningCondition(raised[[place]], class = c(doubt, "graphspectra_warning")))
  }
}

in_notebook <- function() {
  isTRUE(getOption("jupyter.in_kernel"))
}

# Returns a function that writes over one line of the console.
progress_line <- function(wanted) {
  shown <- if (is.null(wanted)) interactive() || isatty(stderr()) || in_notebook() else wanted
  width <- 0
  function(text) {
    if (shown) {
      message(formatC(text, width = width, flag = "-"), "\r", appendLF = FALSE)
      utils::flush.console()
      width <<- nchar(text)
    }
  }
}
