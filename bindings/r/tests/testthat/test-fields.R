skip_if_not_installed("sf")
skip_if_not_installed("spdep")

file <- system.file("shape/nc.shp", package = "sf")
nc <- sf::st_read(file, quiet = TRUE)
measures <- c("AREA", "PERIMETER")

expect_same_pairs <- function(actual, expected) {
  numbers <- c("r", "n_effective", "p_value")
  testthat::expect_equal(actual$pairs[numbers], expected$pairs[numbers], tolerance = 1e-9)
}

# Returns the texts of the figure that some code draws.
drawn <- function(code) {
  path <- tempfile(fileext = ".pdf")
  grDevices::pdf(path, width = 11, height = 5, compress = FALSE, useKerning = FALSE)
  tryCatch(code, finally = grDevices::dev.off())
  paste(grep("Tj$", readLines(path, warn = FALSE), value = TRUE, useBytes = TRUE), collapse = " ")
}

test_that("the manual's example runs to a figure", {
  manual <- file.path(Sys.getenv("GRAPHSPECTRA_CHECKOUT", "../../../.."), "docs", "r.md")
  skip_if_not(file.exists(manual), "the manual is not in the package")
  lines <- readLines(manual)
  fences <- which(startsWith(lines, "```") & seq_along(lines) > match("## sf and spdep", lines))
  code <- lines[(fences[1] + 1):(fences[2] - 1)]
  expect_lte(length(code), 10)
  texts <- drawn(suppressWarnings(eval(parse(text = code), new.env()), "graphspectra_doubt"))
  expect_match(texts, "deaths and nonwhite.*Wavelength .{1,2}km")
})

test_that("an sf object gives what its file gives, also sorted or beside another order", {
  quietly <- function(...) suppressWarnings(compare(...))
  expected <- quietly(paste0(file, "#AREA,PERIMETER"), graph = file)
  expect_same_pairs(quietly(nc[order(nc$AREA), measures]), expected)
  table <- sf::st_drop_geometry(nc)[sample(100), c("FIPS", measures)]
  rownames(table) <- NULL
  expect_same_pairs(quietly(table, graph = nc), expected)
})

test_that("points are coordinates", {
  points <- sf::st_as_sf(data.frame(places, noise(sites, c("a", "b"))), coords = c("x", "y"))
  expected <- compare(sf::st_drop_geometry(points), coordinates = places)
  expect_same_pairs(compare(points), expected)
})

test_that("a row-standardized listw and a factor need no flag", {
  weights <- spdep::nb2listw(spdep::knn2nb(spdep::knearneigh(unname(places), 4)))
  maps <- data.frame(a = unname(places[, 1]), b = rnorm(60))
  result <- survey(maps, graph = weights)
  expect_equal(result$maps$morans_i[1], spdep::moran(maps$a, weights, 60, 60)$I)
  expect_match(drawn(plot(result)), "Spatial share")

  kind <- factor(rep(c("u", "v", "w"), 20), c("u", "v", "w", "unused"))
  given <- data.frame(kind, depth = rnorm(60))
  left <- residuals(lm(cbind(maps$a, maps$b) ~ kind + depth, given))
  result <- suppressWarnings(compare(maps, graph = weights, given = given), "graphspectra_doubt")
  expect_equal(result$pairs$r, cor(left)[1, 2])
})

test_that("spectra and explanations draw", {
  x <- noise(stations, 1:64)
  y <- x + noise(stations, 1:64)
  spectrum <- suppressWarnings(analyze(ring, x, y, bands = 3))
  expect_match(drawn(plot(spectrum)), "Power.*Coherence")
  expect_match(drawn(plot(spectrum, main = "Own")), "psd_x")
  expect_match(drawn(plot(suppressWarnings(lags(ring, x, y, bands = 2)))), "Coherence.*Phase")
  expect_match(drawn(plot(suppressWarnings(explain(y[, 1], x[, 1:2], graph = ring)))), "R squared")
})
