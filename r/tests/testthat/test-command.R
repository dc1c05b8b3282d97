test_that("bad input is an error with the message of the command", {
  frame <- data.frame(time = 1, source = "a", target = c("b", "c"), count = c(1, -2))
  expect_error(gpnet(frame), "^data.csv, line 3.*negative", class = "gpnet_bad_input")
  expect_error(gpnet(frame, dynamic = "factor"), "did you mean --dynamics")
})

test_that("notes are messages, and warnings are warnings", {
  notes <- capture_messages(
    expect_warning(gpnet(trips, draws = 10), "(?i)not converged", class = "gpnet_warning")
  )
  expect_match(notes, "Read 7 nodes in 4 slices", all = FALSE)
})

test_that("an interruption stops Java", {
  skip_on_os("windows")
  folder <- tempfile()
  script <- 'until [ -e "$1"/unfinished/checkpoint.bin ]; do sleep 0.1; done; kill -INT "$2"'
  user <- processx::process$new("sh", c("-c", script, "sh", folder, Sys.getpid()))
  outcome <- tryCatch(
    calmly(gpnet(trips, out = folder, draws = 1e5, thin = 100)),
    interrupt = function(condition) "interrupted"
  )
  user$kill()
  expect_identical(outcome, "interrupted")
  # A run that went on would hold the lock, and this one would be told so.
  expect_error(gpnet(trips, out = folder), "holds an unfinished fit")
})
