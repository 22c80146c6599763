library(testthat)
library(graphspectra)

test_check("graphspectra")
