# Each call hands its own arguments on, and NULL leaves the command line's default.

compare <- function(maps, ..., graph = NULL, coordinates = NULL, against = NULL, pairs = NULL,
                    given = NULL, k = NULL, geographic = FALSE, rank = FALSE,
                    normalize_counts = FALSE, missing = NULL, scales = NULL, top = NULL,
                    local = FALSE, report = NULL, progress = NULL, mirror = NULL, no_data = NULL,
                    adaptive_weights = FALSE, samples = NULL, subjects = NULL, groups = NULL,
                    between_nodes = FALSE, by_sample = FALSE) {
  new_comparison(new_run("compare", c(as.list(environment()), list(...)), "by_scale"))
}

survey <- function(maps, ..., graph = NULL, coordinates = NULL, given = NULL, rank = FALSE,
                   normalize_counts = FALSE, scales = NULL, samples = NULL, report = NULL,
                   progress = NULL) {
  new_survey(new_run("survey", c(as.list(environment()), list(...)), c("by_scale", "scores")))
}

explain <- function(maps, by, ..., graph = NULL, coordinates = NULL, given = NULL, rank = FALSE,
                    normalize_counts = FALSE, scales = NULL, mirror = NULL, by_predictor = TRUE,
                    report = NULL, progress = NULL) {
  new_explanation(new_run("explain", c(as.list(environment()), list(...)), "by_scale"))
}

surrogates <- function(maps, count, ..., graph = NULL, coordinates = NULL, given = NULL,
                       rank = FALSE, normalize_counts = FALSE, scales = NULL, mirror = NULL,
                       seed = NULL, progress = NULL) {
  run <- new_run("surrogates", c(as.list(environment()), list(...)))
  new_table(run, by_node(run, "out", "maps"))
}

analyze <- function(graph, x, y = NULL, ..., method = NULL, bands = NULL, band_rule = NULL,
                    coordinates = NULL, operator = NULL, center = NULL, missing = NULL,
                    confidence = NULL, seed = NULL, report = NULL, progress = NULL) {
  new_table(new_run("analyze", c(as.list(environment()), list(...))))
}

lags <- function(graph, x, y = NULL, ..., segment = NULL, interval = NULL, bands = NULL,
                 band_rule = NULL, coordinates = NULL, center = NULL, report = NULL,
                 progress = NULL) {
  new_table(new_run("lags", c(as.list(environment()), list(...))))
}

stationarity <- function(graph, x, y = NULL, ..., surrogates = NULL, operator = NULL,
                         center = NULL, missing = NULL, seed = NULL, progress = NULL) {
  new_table(new_run("stationarity", c(as.list(environment()), list(...))))
}

predict_signal <- function(graph, train_y, y, ..., train_x = NULL, x = NULL, noise = NULL,
                           standard_errors = FALSE, missing = NULL, progress = NULL) {
  run <- new_run("predict", c(as.list(environment()), list(...)))
  errors <- if (isTRUE(standard_errors)) like_y(run, "standard_errors")
  structure(new_table(run, like_y(run, "out")), standard_errors = errors)
}

knn <- function(coordinates, k, ..., scale = NULL, geographic = FALSE, progress = NULL,
                adaptive_weights = FALSE) {
  run <- new_run("knn", c(as.list(environment()), list(...)))
  nodes <- sent_nodes(run)
  new_table(run, read_output(run, "out", list(source = nodes, target = nodes)))
}
