genes <- noise(sites, c("a", "b", "c")) + outer(round(1024 * places[, "x"]) / 256, c(1, 1, 0))

test_that("a survey gives the command's table, and scores in the maps' order", {
  expected <- command("survey --coordinates p.csv --maps m.csv", p = places, m = genes)

  result <- survey(genes[60:1, ], coordinates = places)

  expect_same_numbers(result$maps, expected)
  expect_setequal(result$maps$map[which(result$maps$module == 1)], c("a", "b"))
  expect_identical(result$scores$node, rev(sites))
  expect_output(print(result), "Module 1 has 2 maps")
})

test_that("an explanation is that of least squares", {
  fit <- lm(a ~ b + c, as.data.frame(genes))

  result <- explain(genes[, "a", drop = FALSE], genes[, c("b", "c")], coordinates = places)

  expect_equal(result$maps$r_squared, summary(fit)$r.squared)
  expect_equal(result$predictors$coefficient, unname(coef(fit)[-1]))
  expect_identical(result$predictors$predictor, c("b", "c"))
})

test_that("surrogates keep the values and the mask", {
  map <- replace(genes[, "c"], 7, NA)

  drawn <- surrogates(map, 2, coordinates = places, seed = 4)

  expect_identical(drawn$node, sites)
  expect_identical(which(is.na(drawn$s2)), 7L)
  expect_identical(sort(drawn$s2), unname(sort(map)))
})
