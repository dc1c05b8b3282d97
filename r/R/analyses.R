# The commands other than fit.

gpnet_explore <- function(data, ...) call_for_results("explore", data, options_of(...))

gpnet_compare <- function(data, ...) call_for_results("compare", data, options_of(...))

gpnet_validate <- function(data, ...) call_for_results("validate", data, options_of(...))

gpnet_forecast <- function(data, ...) {
  results <- call_for_results("forecast", data, options_of(...))
  results$slices <- slices_in(results)
  results
}

gpnet_simulate <- function(...) {
  options <- options_of(...)
  file <- path.expand(options[["out"]] %||% tempfile("network-", fileext = ".csv"))
  options[["out"]] <- file
  warn(call_command("simulate", NULL, options)$warnings)
  network <- read_table(file)
  network <- network[stats::complete.cases(network[c("time", "source", "target")]), ]
  list(
    network = restore_labels(network, list()),
    truth = read_table(sub("(\\.[^./\\\\]*)?$", "-truth.csv", file))
  )
}

gpnet_run <- function(command, data = NULL, ...) {
  options <- options_of(...)
  if (inherits(data, "gpnet_fit") && command %in% c("fitted", "forecast", "export")) {
    results <- call_for_results(command, data, with_shared(data, options))
    results$labels <- data$labels
    results$slices <- slices_in(data)
    return(results)
  }
  output <- call_command(command, data, with_shared(data, options))
  warn(output$warnings)
  output$text
}

# A fit hands on some of its options to the commands that are later run on it.
with_shared <- function(fit, options) {
  shared <- if (inherits(fit, "gpnet_fit")) fit$shared
  c(options, shared[setdiff(names(shared), names(options))])
}
