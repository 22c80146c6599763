with_java_home <- function(home, code) {
  before <- Sys.getenv("JAVA_HOME")
  on.exit(Sys.setenv(JAVA_HOME = before))
  Sys.setenv(JAVA_HOME = home)
  code
}

test_that("bad input is spelled with arguments", {
  gappy <- replace(places[, 2], 5, NA)
  expect_error(compare(places[, 1], against = gappy, coordinates = places),
               "^against.*site 5.*`missing = \"drop-nodes\"`", class = "graphspectra_error")
  expect_length(leftovers(), 0)
})

test_that("what could give a wrong number is refused", {
  refused <- function(message, ...) expect_error(compare(...), message)
  refused("order is unknown", places[60:1, ], coordinates = places, given = 1:60)
  refused("by number or by place", data.frame(unname(places))[60:1, ], graph = diag(60))
  refused("2 rows and no labels", t(unname(places)), coordinates = places)
  refused("column 'z'", data.frame(places, z = I(places)), coordinates = places)
  refused("site 5 has several rows", places[c(5, 5), ], coordinates = places)
  refused("other totals", places[, "x", drop = FALSE], against = places, normalize_counts = TRUE)
  refused("by name", places, places)
})

test_that("a missing or old Java says what to install", {
  expect_error(with_java_home(folder, knn(places, 3)), "Java 17 or newer.*none.*apt install")
  skip_on_os("windows")
  java <- file.path(folder, "bin", "java")
  dir.create(dirname(java))
  writeLines(c("#!/bin/sh", "echo 'java version \"1.8.0_392\"' >&2", "[ \"$1\" = -version ]"), java)
  Sys.chmod(java, "755")
  expect_error(with_java_home(folder, knn(places, 3)), "is Java 8. Install")
})

test_that("an interrupt during progress ends Java", {
  skip_on_os("windows")
  # Nothing is ever written to this pipe, so the command cannot end by itself.
  pipe <- file.path(folder, "pipe.csv")
  processx::run("mkfifo", pipe)
  interrupt <- function(progress) {
    if (startsWith(conditionMessage(progress), "Reading")) tools::pskill(Sys.getpid(), 2)
    invokeRestart("muffleMessage")
  }
  outcome <- tryCatch(
    withCallingHandlers(analyze(ring, pipe, progress = TRUE), message = interrupt),
    interrupt = function(condition) "interrupted"
  )
  expect_identical(outcome, "interrupted")
  expect_length(ps::ps_children(ps::ps_handle()), 0)
  expect_length(leftovers(), 0)
})

test_that("SIGTERM to R ends Java and leaves no files", {
  skip_on_os("windows")
  pipe <- file.path(folder, "endless.csv")
  processx::run("mkfifo", pipe)
  script <- "graphspectra::analyze(1 - diag(3), commandArgs(TRUE))"
  libraries <- paste(.libPaths(), collapse = ":")
  caller <- processx::process$new(file.path(R.home("bin"), "Rscript"), c("-e", script, pipe),
                                  env = c("current", TMPDIR = tempdir(), R_LIBS = libraries))
  files <- function() Sys.glob(file.path(tempdir(), "Rtmp*", "graphspectra-*"))
  # Opening the pipe waits until Java reads it.
  writer <- fifo(pipe, "w", blocking = TRUE)
  on.exit(close(writer))
  java <- ps::ps_children(caller$as_ps_handle())[[1]]
  expect_length(files(), 1)
  caller$signal(tools::SIGTERM)
  runs <- function() isTRUE(try(ps::ps_status(java), silent = TRUE) %in% c("running", "sleeping"))
  for (look in 1:600) if (runs()) Sys.sleep(0.1)
  expect_false(runs())
  expect_length(files(), 0)
})
