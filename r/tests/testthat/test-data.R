test_that("a symmetric array counts each pair once, and NA is missing", {
  counts <- array(0, c(3, 3, 2))
  counts[1, 2, 1] <- counts[2, 1, 1] <- 1e5
  counts[2, 3, 2] <- counts[3, 2, 2] <- NA
  expect_identical(converted(counts), c("1,1,2,100000", "2,2,3,NA"))
})

test_that("an empty triangle is no missing count", {
  counts <- rbind(c(NA, 1, 2), c(NA, NA, 3), NA)
  expect_identical(converted(counts), c("1,1,2,1", "1,1,3,2", "1,2,3,3"))
})

test_that("a labelled array keeps its labels and their order", {
  labels <- list(c("z", "a"), c("z", "a"), c("late", "early"))
  counts <- array(c(0, 2, 1, 0, 0, 0, 3, 0), c(2, 2, 2), labels)
  expect_identical(converted(counts, directed = TRUE), c("late,z,a,1", "late,a,z,2", "early,z,a,3"))
})

test_that("graphs keep direction, weights, parallel edges and empty slices", {
  edges <- data.frame(from = c("a", "b"), to = c("b", "a"), weight = 3)
  graph <- igraph::graph_from_data_frame(edges)
  expect_identical(
    converted(list(graph, igraph::make_empty_graph(), graph))[2:3], c("1,b,a,3", "3,a,b,3")
  )
  both <- igraph::graph_from_data_frame(edges[1:2], directed = FALSE)
  expect_identical(converted(list(May = both)), "May,a,b,2")
})

test_that("two modes come from rectangular arrays and bipartite graphs", {
  counts <- rbind(c(5, 0, 0), c(0, 0, 7))
  expect_identical(
    converted(counts, two_mode = TRUE), c("1,source:1,target:1,5", "1,source:2,target:3,7")
  )
  graph <- igraph::make_graph(c("bee", "rose", "iris", "bee"), directed = FALSE)
  graph <- igraph::set_vertex_attr(graph, "type", value = c(TRUE, FALSE, FALSE))
  expect_identical(converted(graph, two_mode = TRUE), c("1,rose,bee,1", "1,iris,bee,1"))
})

test_that("each of two modes keeps its type", {
  frame <- data.frame(time = 1:2, source = 7:8, target = c("a", "b"), count = 2)
  pairs <- gpnet_table(calmly(gpnet_explore(frame, two_mode = TRUE)), "pairs")
  expect_identical(pairs[c("source", "target")], frame[c("source", "target")])
})

test_that("numbers as nodes come back as numbers", {
  frame <- data.frame(time = rep(2001:2003, each = 2), source = 1e5, target = c(1, 2.5), count = 2)
  pairs <- gpnet_table(calmly(gpnet_explore(frame)), "pairs")
  expect_setequal(c(pairs$source, pairs$target), c(1, 2.5, 1e5))
})

test_that("the levels of time set the order of the slices", {
  season <- factor(c("Jan", "Mar"), c("Dec", "Mar", "Feb", "Jan"))
  frame <- data.frame(season, source = "a", target = "b", count = 1:2)
  expect_identical(converted(frame, time = "season"), c("Mar,a,b,2", "Jan,a,b,1"))
})

test_that("events fall on the day of their own time zone", {
  time <- as.POSIXct(c("2021-03-01 23:30", "2021-03-02 00:00"), "America/Denver")
  events <- data.frame(time, source = "a", target = "b")
  expect_identical(converted(events, period = "day"), c("2021-03-01,a,b,1", "2021-03-02,a,b,1"))
  expect_identical(converted(events, period = "day", from = time[2]), "2021-03-02,a,b,1")
})

test_that("paths are passed as they are", {
  path <- file.path(tempdir(), "a $b *.csv")
  writeLines(c("time,source,target,count", "1,a,b,2"), path)
  expect_identical(converted(path), "1,a,b,2")
})

test_that("a factor of numbers is not taken for numbers", {
  floors <- data.frame(node = nodes, floor = factor(c(1, 1, 2, 2, 3, 3, 3)))
  expect_true("beta[same floor]" %in% summary(quick_fit(trips, covariates = floors))$variable)
})

test_that("other data are refused", {
  expect_error(gpnet(array(0, 2:4)), "nodes, nodes, slices", class = "gpnet_bad_input")
  expect_error(gpnet(5), "must be a data frame", class = "gpnet_bad_input")
  expect_error(gpnet(trips, "factor"), "needs a name", class = "gpnet_bad_input")
})
