# Runs the command line that the package carries.

oldest_java <- 17
milliseconds_to_stop <- 10000

# Returns the texts of the messages, named by their kinds.
run_command <- function(command, words, folder, progress, warn) {
  start <- launcher()
  line <- progress_line(progress)
  process <- processx::process$new(
    start[1], c(start[-1], command, "--json-messages", words),
    stdout = "|", stderr = "2>&1", wd = folder, encoding = "UTF-8"
  )
  said <- tryCatch(listen(process, line), finally = {
    stop_process(process)
    line("")
  })
  if (warn) raise_warnings(said)
  if (process$get_exit_status() != 0) fail(process$get_exit_status(), said)
  said
}

listen <- function(process, line) {
  said <- structure(character(), names = character())
  while (process$is_incomplete_output()) {
    process$poll_io(-1)
    for (text in process$read_output_lines()) {
      said <- c(said, hear(text, line))
    }
  }
  process$wait()
  said
}

stop_process <- function(process) {
  if (process$is_alive()) {
    process$signal(tools::SIGTERM)
    process$wait(milliseconds_to_stop)
    process$kill()
  }
}

launcher <- function() {
  java <- find_java()
  root <- system.file("distribution", package = "graphspectra", mustWork = TRUE)
  if (.Platform$OS.type != "windows") {
    return(c("/bin/sh", file.path(root, "bin", "graphspectra")))
  }
  # Ending a batch file would leave its Java running.
  jars <- setdiff(c(file.path(root, "lib", "*"), Sys.getenv("GRAPHSPECTRA_CLASSPATH")), "")
  c(java, paste0("@", file.path(root, "conf", "jvm.options")),
    strsplit(trimws(Sys.getenv("JAVA_OPTS")), " +")[[1]],
    "-cp", paste(jars, collapse = ";"), "io.github.graphspectra.cli.Main")
}

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  java <- if (nzchar(home)) file.path(home, "bin", c("java", "java.exe")) else Sys.which("java")
  java <- unname(java[file.exists(java)])
  if (length(java) == 0) {
    needs_java(paste("there is none in", if (nzchar(home)) paste("JAVA_HOME,", home) else "PATH"))
  }
  java[1]
}

needs_java <- function(found) {
  stop("GraphSpectra needs Java ", oldest_java, " or newer, and ", found, ". Install it, as with ",
       "'apt install default-jre-headless' or 'conda install -c conda-forge openjdk', ",
       "or set JAVA_HOME to it.", call. = FALSE)
}

fail <- function(status, said) {
  others <- said[names(said) == "other"]
  if ("error" %in% names(said)) {
    refuse(paste(c(said[["error"]], if (status != 2) others), collapse = "\n"))
  }
  # Asking Java for its version takes time, so only a failed start does.
  answer <- processx::run(find_java(), "-version", error_on_status = FALSE)$stderr
  version <- regmatches(answer, regexec("version \"(1\\.)?([0-9]+)", answer))[[1]][3]
  if (is.na(version) || as.integer(version) < oldest_java) {
    fault <- if (is.na(version)) "does not run" else paste("is Java", version)
    needs_java(paste(find_java(), fault))
  }
  stop(paste(c(sprintf("Java ended with status %d.", status), others), collapse = "\n"),
       call. = FALSE)
}
