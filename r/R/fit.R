# A fit, and the questions that can be put to it.

gpnet <- function(data, ...) {
  options <- options_of(...)
  shared <- options[names(options) %in% c("plugin", "threads", "quiet")]
  warn_unless_converged(new_fit(call_for_results("fit", data, options), shared))
}

gpnet_open <- function(folder, ...) {
  if (!file.exists(file.path(folder, "run.json"))) {
    fail(folder, ' holds no finished fit; gpnet_run("resume", folder) finishes one')
  }
  fit <- new_fit(new_results(normalizePath(folder), character(), list()), options_of(...))
  fit$text <- gpnet_info(fit)$verdict
  fit
}

gpnet_resume <- function(fit, ...) {
  fit$text <- gpnet_run("resume", fit, ...)
  warn_unless_converged(fit)
}

new_fit <- function(results, shared) {
  structure(c(unclass(results), list(shared = shared)), class = c("gpnet_fit", class(results)))
}

warn_unless_converged <- function(fit) {
  info <- gpnet_info(fit)
  if (!info$converged) warn(info$verdict[1])
  fit
}

gpnet_info <- function(fit) {
  jsonlite::read_json(results_file(fit, "run.json"), simplifyVector = TRUE)
}

summary.gpnet_fit <- function(object, ...) gpnet_table(object, "summary")

fitted.gpnet_fit <- function(object, ...) gpnet_table(gpnet_run("fitted", object, ...), "fitted")

predict.gpnet_fit <- function(object, horizon = 1, ...) {
  gpnet_table(gpnet_run("forecast", object, horizon = horizon, ...), "forecast")
}

gpnet_positions <- function(fit) gpnet_table(fit, "positions")

gpnet_log_lik <- function(fit, ...) {
  values <- gpnet_array(gpnet_run("fitted", fit, save = "log-lik", ...), "fitted-log-lik")
  aperm(values, c(2, 1, 3))
}

# gpnet compare takes the thinned draws for independent, and so does this.
loo.gpnet_fit <- function(x, ..., draws = NULL) {
  values <- gpnet_log_lik(x, draws = draws)
  loo::loo(values, r_eff = rep(1, dim(values)[3]), ...)
}

as_draws.gpnet_fit <- function(x, ...) {
  posterior::as_draws_df(read_table(results_file(x, "draws.csv")))
}

# posterior's own conversion would split a label at its commas, and knows nothing of positions.
as_draws_rvars.gpnet_fit <- function(x, ...) {
  table <- read_table(results_file(x, "draws.csv"))
  # A large fit keeps the positions of only some draws.
  table <- table[(table$.iteration - 1) %% (gpnet_info(x)$positions_step %||% 1) == 0, ]
  chains <- max(table$.chain)
  variables <- names(table)[-(1:3)]
  parameters <- sub("(?s)\\[.*", "", variables, perl = TRUE)
  rvars <- lapply(split(variables, factor(parameters, unique(parameters))), function(own) {
    start <- regexpr("[", own, fixed = TRUE)
    values <- unname(as.matrix(table[own]))
    if (start[1] > 0) colnames(values) <- substring(own, start + 1, nchar(own) - 1)
    posterior::rvar(values, nchains = chains)
  })
  if (file.exists(file.path(x$folder, "positions.npy"))) {
    axes <- lapply(read_table(results_file(x, "positions.csv"))[1:3], unique)
    values <- aperm(gpnet_array(x, "positions"), c(2, 1, 3, 4, 5))
    values <- array(values, unname(c(nrow(table), lengths(axes))), c(list(NULL), axes))
    rvars$x <- posterior::rvar(values, nchains = chains)
  }
  posterior::as_draws_rvars(rvars)
}
