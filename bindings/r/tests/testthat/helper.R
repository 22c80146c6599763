set.seed(1)

folder <- file.path(tempdir(), "my data")
dir.create(folder, showWarnings = FALSE)

# Multiples of 1/1024, which write.csv does not round.
noise <- function(nodes, names) {
  values <- round(1024 * rnorm(length(nodes) * length(names))) / 1024
  matrix(values, length(nodes), dimnames = list(nodes, names))
}

sites <- c("Z\u00fcrich", "\uc11c\uc6b8", "=1+1", "a, \"b\"", paste("site", 5:60))
places <- noise(sites, c("x", "y"))
stations <- 1:60 * 10L
ring <- data.frame(source = stations, target = c(stations[-1], 10L), weight = 1 + 1:60 / 8)

# Runs the command line on these tables, saved as CSV, and gives its table.
command <- function(line, ...) {
  tables <- list(...)
  for (name in names(tables)) {
    table <- tables[[name]]
    if (is.matrix(table)) table <- data.frame(node = rownames(table), table, check.names = FALSE)
    write.csv(table, file.path(folder, paste0(name, ".csv")), row.names = FALSE)
  }
  launcher <- system.file("distribution", "bin", "graphspectra", package = "graphspectra")
  processx::run("sh", c(launcher, strsplit(line, " ")[[1]], "-qo", "out.csv"), wd = folder)
  read.csv(file.path(folder, "out.csv"))
}

expect_same_numbers <- function(actual, expected) {
  numbers <- names(Filter(is.double, expected))
  testthat::expect_gt(length(numbers), 0)
  testthat::expect_identical(as.list(actual[numbers]), as.list(expected[numbers]))
}

leftovers <- function() {
  list.files(tempdir(), "^graphspectra-")
}
