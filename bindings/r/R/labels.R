# Labels go to the command line as text, and come back as what they were.

# A missing label is empty.
label_text <- function(labels) {
  text <- if (inherits(labels, "POSIXt")) {
    time_text(as.POSIXct(labels))
  } else if (is.numeric(labels) && !is_integer64(labels)) {
    numbers <- as.double(labels)
    ifelse(numbers == round(numbers), sprintf("%.0f", numbers), as.character(numbers))
  } else {
    as.character(labels)
  }
  text <- replace(as.character(text), is.na(labels), "")
  # In the C locale, R would otherwise write each byte of an accent as an escape.
  unmarked <- Encoding(text) == "unknown" & validUTF8(text)
  if (any(unmarked)) Encoding(text)[unmarked] <- "UTF-8"
  trimws(enc2utf8(text))
}

# ISO 8601 with the offset. R cuts off the decimals of a second, and does not round them.
time_text <- function(times) {
  whole <- all(as.double(times) %% 1 == 0, na.rm = TRUE)
  text <- format(times + 5e-7, if (whole) "%Y-%m-%dT%H:%M:%S%z" else "%Y-%m-%dT%H:%M:%OS6%z")
  sub("(..)$", ":\\1", text)
}

# Labels that only a file had stay text, unless all are whole numbers.
restore_labels <- function(cells, originals) {
  originals <- Filter(Negate(is.null), originals)
  texts <- lapply(originals, label_text)
  distinct <- unique(cells)
  labels <- unguard(distinct, unlist(texts))
  covering <- Position(function(text) all(labels %in% text), texts)
  if (!is.na(covering)) {
    labels <- originals[[covering]][match(labels, texts[[covering]])]
  } else if (all(grepl("^(0|-?[1-9][0-9]{0,8})$", labels))) {
    labels <- as.integer(labels)
  }
  unname(labels[match(cells, distinct)])
}

# An apostrophe in CSV keeps a spreadsheet from running a label as a formula.
unguard <- function(cells, known) {
  bare <- sub("^'", "", cells)
  ifelse(grepl("^'+[-=+@]", cells) | (!cells %in% known & bare %in% known), bare, cells)
}
