# An object gives what its file gives, and a doubtful order is refused.

districts <- data.frame(x = runif(60), y = runif(60))
districts$a <- sin(6 * districts$x) + rnorm(60, sd = 0.3)
districts$b <- districts$x + districts$y^2
districts <- round(1024 * districts) / 1024
sorted <- districts[order(districts$a), ]

# As spdep's functions give it for a matrix of coordinates.
neighbours_of <- function(frame) {
  near <- unname(as.matrix(dist(frame[c("x", "y")])) < 0.3) & diag(nrow(frame)) == 0
  structure(apply(near, 1, which), class = "nb", region.id = as.character(seq_len(nrow(frame))))
}
truth <- compare(districts[c("a", "b")], graph = neighbours_of(districts))$pairs

expect_same_tests <- function(result, expected = truth) {
  numbers <- c("r", "n_effective", "p_value")
  testthat::expect_equal(result$pairs[numbers], expected[numbers], tolerance = 1e-9)
}

test_that("a sorted frame is refused against default ids, until its order is stated", {
  maps <- sorted[c("a", "b")]
  doubt <- "by number or by place.*rownames\\(values\\) <- NULL.*label_column"
  expect_error(compare(maps, graph = neighbours_of(sorted)), doubt, class = "graphspectra_error")
  centroids <- `rownames<-`(as.matrix(sorted[c("x", "y")]), 1:60)
  expect_error(compare(as.matrix(maps), coordinates = centroids), doubt)

  expect_same_tests(compare(`rownames<-`(maps, NULL), graph = neighbours_of(sorted)))
  expect_same_tests(compare(data.frame(node = rownames(maps), maps), label_column = "node",
                            graph = neighbours_of(districts)))
})

test_that("a filtered frame that counts afresh is not taken for the first nodes", {
  kept <- `rownames<-`(districts[districts$a > -0.5, c("a", "b")], NULL)
  expect_error(compare(kept, graph = neighbours_of(districts)), "no labels of its own")
})

test_that("igraph's vertices go by their order, unless their numbers disagree", {
  skip_if_not_installed("igraph")
  graph <- igraph::graph_from_adj_list(neighbours_of(districts), mode = "all")
  expect_same_tests(compare(districts[c("a", "b")], graph = graph))
  named <- igraph::graph_from_data_frame(igraph::as_data_frame(graph), directed = FALSE)
  expect_error(compare(districts[c("a", "b")], graph = named), "by number or by place")
})

test_that("a frame gives what its file gives", {
  skip_if_not_installed("bit64")
  long <- bit64::as.integer64
  codes <- list(FIPS = 1000 + 1:60, GEOID = factor(sprintf("%05d", 1:60)), id = long(2^60) + 1:60)
  for (name in names(codes)) {
    table <- cbind(setNames(data.frame(codes[[name]]), name), districts)
    maps <- cbind(table[c(name, "a")], b = long(1024e7 * (table$b - 1)), wet = table$y > 0.5,
                  seen = as.Date("2020-01-01") + 1:60, kind = factor(c("urban", "rural")))
    maps$b[sample(60, 1)] <- NA
    maps <- maps[sample(60), c(1, sample(2:6))]
    places <- table[c(name, "x", "y")]
    result <- suppressWarnings(
      compare(maps, coordinates = places, missing = "drop-nodes", local = TRUE)
    )
    line <- "compare --coordinates places.csv --maps maps.csv --missing drop-nodes"
    expect_same_tests(result, command(line, places = places, maps = maps))
    expect_identical(nrow(result$pairs), 3L)
    expect_identical(class(result$local$node), class(codes[[name]]))
  }
})

test_that("a vector of integer64 gives its numbers, and its NA is a gap", {
  skip_if_not_installed("bit64")
  maps <- list(a = districts$a, b = bit64::as.integer64(1024e7 * (districts$b - 1)))
  expect_same_tests(compare(maps, graph = neighbours_of(districts)))
  maps$b[5] <- NA
  expect_error(compare(maps, graph = neighbours_of(districts)), "node 5 has a missing value")
})

test_that("lags pair times across zones, and take an interval with a unit", {
  series <- noise(stations, 1:82)
  x <- series[, 3:82]
  y <- series[, 1:80] + 0.1 * noise(stations, 1:80)
  by_hour <- function(values, zone) {
    hours <- as.POSIXct("2020-03-28", "UTC") + 3600 * 1:80
    data.frame(time = structure(hours, tzone = zone), t(values), check.names = FALSE)
  }
  delay <- function(...) lags(ring, ..., bands = 2)$delay
  colnames(x) <- colnames(y)
  in_steps <- delay(x, y)
  expect_equal(delay(by_hour(x, "UTC"), by_hour(y, "Europe/Berlin")), in_steps)
  expect_equal(delay(x, y, interval = as.difftime(90, units = "mins")), 90 * in_steps)
})
