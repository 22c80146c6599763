# Labels go to the command line as text, and come back as what they were.

label_text <- function(labels) {
  if (is.numeric(labels)) {
    return(ifelse(labels == round(labels), sprintf("%.0f", labels), as.character(labels)))
  }
  text <- as.character(labels)
  # In the C locale, R would otherwise write each byte of an accent as an escape.
  unmarked <- Encoding(text) == "unknown" & validUTF8(text)
  if (any(unmarked)) Encoding(text)[unmarked] <- "UTF-8"
  trimws(enc2utf8(text))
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
