test_that("compare matches by label, drops gaps and reports", {
  skip_if_not(l10n_info()[["UTF-8"]], "write.csv needs UTF-8 for these labels")
  maps <- noise(sites, c("temp\u00e9rature", "rain", "wind"))
  maps[, 2] <- maps[, 2] + 2 * maps[, 1]
  maps[2, 3] <- NA
  expected <- command(
    "compare --coordinates places.csv --maps maps.csv --given depth.csv --missing drop-nodes",
    places = places, maps = maps, depth = noise(sites, "depth")
  )
  expect_warning(
    result <- compare(as.data.frame(maps[sample(60), ]), coordinates = places, local = TRUE,
                      given = file.path(folder, "depth.csv"), missing = "drop-nodes"),
    sites[2], class = "graphspectra_warning"
  )
  expect_same_numbers(result$pairs, expected)
  expect_identical(result$pairs$x[1], "temp\u00e9rature")
  expect_setequal(result$local$node, sites[-2])
  expect_output(print(result), result$findings[1], fixed = TRUE)

  report <- write_report(result, file.path(folder, "a report.html"))
  expect_match(readLines(report, warn = FALSE), "temp\u00e9rature", all = FALSE)
  expect_length(leftovers(), 0)
})

test_that("analyze takes a symmetric Matrix and sparse signals", {
  graph <- Matrix::sparseMatrix(c(1:59, 1), c(2:60, 60), x = ring$weight, symmetric = TRUE,
                                dimnames = list(stations, stations))
  x <- pmax(noise(stations, 1:4), 0)
  y <- noise(stations, 1:4)
  sparse <- Matrix::Matrix(x[60:1, ], sparse = TRUE)
  spectrum <- suppressWarnings(analyze(graph, sparse, y, bands = 5), "graphspectra_doubt")
  expected <- command("analyze --graph ring.csv --x x.csv --y y.csv --bands 5",
                      ring = ring, x = x, y = y)
  expect_same_numbers(spectrum, expected)
  expect_match(attr(spectrum, "summary"), "^x: .*sparse", all = FALSE)
  expect_identical(class(head(spectrum)), "data.frame")
})

test_that("stationarity takes an nb list with an island, and a matrix in its order", {
  neighbours <- c(list(2L), lapply(2:58, function(i) c(i - 1L, i + 1L)), list(58L, 0L))
  graph <- structure(neighbours, class = "nb", region.id = stations)
  path <- data.frame(source = stations[-59], target = stations[c(2:59, 60)], weight = 1)
  path$weight[59] <- 0
  x <- noise(stations, 1:8)
  expected <- command("stationarity --graph path.csv --x x.csv --surrogates 19", path = path, x = x)
  expect_same_numbers(stationarity(graph, unname(x), surrogates = 19), expected)
})

test_that("lags take dates and raise doubts", {
  days <- as.character(as.Date("2020-01-01") + 1:140)
  weekly <- function() noise(stations, days) + 9 * noise(stations, 1) %*% rep(-3:3, 20)
  x <- weekly()
  y <- weekly()
  doubts <- capture_warnings(result <- lags(ring, x, y, segment = 14, bands = 3))
  line <- "lags --graph ring.csv --x x.csv --y y.csv --segment 14 --bands 3"
  expect_same_numbers(result, command(line, ring = ring, x = x, y = y))
  expect_true(attr(result, "doubts")[1] %in% doubts)
})

test_that("predict_signal gives y its own rows and labels", {
  past <- noise(stations, 1:30)
  y <- data.frame(node = rev(stations), today = c(NA, 1:59 / 64))
  filled <- predict_signal(ring, past, y, standard_errors = TRUE)
  expected <- command("predict --graph ring.csv --train-y past.csv --y y.csv",
                      ring = ring, past = past, y = y)
  expect_same_numbers(filled, expected[60:1, ])
  expect_identical(attr(filled, "standard_errors")$today > 0, is.na(y$today))
  expect_equal(as.character(filled$node), as.character(y$node))
})

test_that("knn returns labels in their type", {
  frame <- data.frame(x = places[, 1], site = factor(paste0("s", 1:60)), y = places[, 2])
  edges <- knn(frame, 3, scale = c(1, 2), label_column = "site")
  expected <- command("knn --coordinates frame.csv --k 3 --scale 1,2", frame = frame[c(2, 1, 3)])
  expect_same_numbers(edges, expected)
  expect_identical(edges$target, factor(expected$target, levels(frame$site)))
})
