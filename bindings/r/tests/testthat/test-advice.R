# Advice names only what the call can take.

advice <- function(call) {
  refusal <- NULL
  warned <- testthat::capture_warnings(
    tryCatch(call, graphspectra_error = function(error) refusal <<- conditionMessage(error))
  )
  paste(c(warned, refusal), collapse = " ")
}

test_that("every argument in advice is one that the function takes", {
  maps <- data.frame(a = places[, 1], b = places[, 2])
  one_way <- diag(60)[c(2:60, 1), ] + diag(60)[c(59:60, 1:58), ]
  texts <- c(
    advice(compare(cbind(maps, zip = 7, c = c(NA, 2:60 / 7)), coordinates = places)),
    advice(compare(maps, coordinates = places, by_scal = TRUE)),
    advice(compare(maps, graph = one_way)),
    advice(compare(maps, coordinates = cbind(places, z = 1e3 * places[, 1]), scales = 99)),
    advice(compare(maps, graph = setNames(ring, c("source", "target", "cost"))))
  )
  launcher <- system.file("distribution", "bin", "graphspectra", package = "graphspectra")
  usage <- processx::run("sh", c(launcher, "compare", "--help"))$stdout
  found <- function(pattern, text) unlist(regmatches(text, gregexpr(pattern, text, perl = TRUE)))
  options <- chartr("-", "_", found("\n +(-\\w, )?--\\K[a-z-]+", usage))
  taken <- setdiff(c(options, names(formals(compare))),
                   c(terminal_options, "with", "layout", "encoding", "decimal"))
  named <- setdiff(found("`\\K\\w+(?=( = [^`]*)?`)", texts), "by_scal")
  expect_gte(length(named), 3)
  expect_identical(setdiff(named, taken), character())
  expect_true(all(nzchar(texts)))
  expect_match(advice(compare(maps, coordinates = places, bandz = 3)), "Unknown option `bandz`")
  expect_no_match(texts, "--|FILE#|\\bline \\d")
})

test_that("only many genes are advised to be normalized, and districts get rates", {
  size <- rlnorm(60)
  counts <- function(maps) matrix(rpois(60 * maps, size), 60)
  expect_match(advice(compare(counts(300), coordinates = places)), "`normalize_counts = TRUE`")
  for (few in list(counts(2), data.frame(counts(2)))) {
    said <- advice(compare(few, coordinates = places))
    expect_match(said, "rates")
    expect_no_match(said, "normalize_counts")
  }
})

test_that("a shared region of zeros is doubted until it is no data", {
  xy <- matrix(runif(800), 400)
  inside <- xy[, 1] < 0.3
  maps <- matrix(rnorm(800, 5), 400) * !inside
  expect_match(toString(compare(maps, coordinates = xy)$doubts), "(`no_data = 0`)", fixed = TRUE)
  masked <- suppressWarnings(compare(maps, coordinates = xy, no_data = 0, mirror = "y"))
  expect_no_match(toString(masked$doubts), "no_data")
  expect_match(toString(masked$summary), "across the axis y")
  expect_equal(masked$pairs$r, cor(maps[!inside, ])[1, 2])
  expect_true(with(masked$pairs, r_low < r && r < r_high))
})

test_that("nodes that are cut off are joined by adaptive weights", {
  xy <- rbind(matrix(runif(400), 200), c(3, 3), c(-3, 2))
  maps <- matrix(rnorm(404), 202)
  expect_match(advice(compare(maps, coordinates = xy)), "`adaptive_weights = TRUE`")
  expect_identical(advice(compare(maps, coordinates = xy, adaptive_weights = TRUE)), "")
  edges <- knn(xy, 6, adaptive_weights = TRUE)
  expect_gt(min(edges$weight[edges$source != edges$target]), 1e-30)
})
