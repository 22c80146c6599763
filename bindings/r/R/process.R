# Runs the command line that the package carries.

oldest_java <- 17
bridge <- "io.github.graphspectra.cli.exchange.Bridge"
milliseconds_to_stop <- 10000

# Returns the texts of the messages, named by their kinds. Java starts before anything is written,
# as it is Java that removes the folder if a signal ends R.
run_command <- function(call, words, folder, warn) {
  start <- launcher()
  line <- progress_line(call$progress)
  process <- processx::process$new(
    start[1],
    c(start[-1], Sys.getpid(), normalizePath(folder), call$command, "--json-messages", words),
    stdin = "|", stdout = "|", stderr = "2>&1", wd = folder, encoding = "UTF-8",
    env = c("current", GRAPHSPECTRA_MAIN = bridge)
  )
  said <- tryCatch({
    hand_over(call$inputs, folder, process)
    listen(process, line, call$inputs)
  }, finally = {
    stop_process(process)
    line("")
  })
  if (warn) raise_warnings(said)
  if (process$get_exit_status() != 0) fail(process$get_exit_status(), said)
  said
}

hand_over <- function(inputs, folder, process) {
  for (name in names(inputs)) {
    for (input in flatten_inputs(inputs[name], "object")) {
      write_input(input, folder, name %in% c("maps", "against", "by"))
    }
  }
  files <- vapply(flatten_inputs(inputs, "object"), `[[`, "", "name")
  # A Java that failed to start says why in its output.
  try(process$write_input(paste0(paste(files, collapse = " "), "\n")), silent = TRUE)
  close(process$get_input_connection())
}

listen <- function(process, line, inputs) {
  said <- structure(character(), names = character())
  while (process$is_incomplete_output()) {
    process$poll_io(-1)
    for (text in process$read_output_lines()) {
      said <- c(said, hear(text, line, inputs))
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
    "-cp", paste(jars, collapse = ";"), bridge)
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
