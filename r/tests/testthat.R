library(gpnet)
testthat::test_check("gpnet")
