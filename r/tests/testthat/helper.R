nodes <- c("NA", "081", "=1+1", "'=x", 'a, "b"', " Zo\u00eb $(ls) ", "line\nbreak]")

# Awkward labels, dates, and one missing count.
trips <- local({
  set.seed(1)
  pairs <- utils::combn(nodes, 2)
  data.frame(
    week = rep(as.Date("2021-01-04") + 7 * 0:3, each = 21),
    origin = factor(pairs[1, ], nodes),
    destination = factor(pairs[2, ], nodes),
    trips = replace(stats::rnbinom(84, 5, 0.2), 30, NA)
  )
})

calmly <- function(code) suppressMessages(suppressWarnings(code, classes = "gpnet_warning"))

quick_fit <- function(data, ...) {
  calmly(gpnet::gpnet(data, chains = 2, draws = 100, warmup = 100, quiet = TRUE, ...))
}

# The rows of the clean form that have a count.
converted <- function(data, ...) {
  grep(",0$", calmly(gpnet::gpnet_run("convert", data, ...))[-1], value = TRUE, invert = TRUE)
}
