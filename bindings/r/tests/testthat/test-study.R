test_that("vectors and factors give a study what its file gives", {
  image <- rep(0:7, each = 60)
  points <- noise(paste0("c", 1:480), c("x", "y"))
  cells <- data.frame(node = rownames(points), points, image = paste0("i", image),
                      donor = image %/% 2, stage = ifelse(image < 4, "ill", "well"),
                      type = factor(sample(c("B", "NK", "T"), 480, TRUE)))
  expected <- command(paste("compare --coordinates c.csv#x,y --maps c.csv#type",
                            "--samples c.csv#image --subjects c.csv#donor --groups c.csv#stage"),
                      c = cells)

  result <- compare(list(type = cells$type), coordinates = points, samples = cells$image,
                    subjects = cells$donor, groups = cells$stage, by_sample = TRUE)

  expect_same_numbers(result$pairs, expected)
  expect_identical(result$pairs$x, expected$x)
  expect_setequal(result$by_sample$group, c("ill", "well"))
})
