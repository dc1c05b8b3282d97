# One call of a command: its data and options as files and words.

# The options in the caller's dots. A matrix is known by the name of its variable, as in a formula.
options_of <- function(...) {
  options <- list(...)
  if (length(options) > sum(nzchar(names(options)))) {
    fail("every option needs a name, as in top = 50")
  }
  written <- as.list(substitute(list(...)))[-1]
  for (index in seq_along(options)) {
    if (is_table(options[[index]]) && is.name(written[[index]])) {
      options[[index]] <- stats::setNames(options[index], as.character(written[[index]]))
    }
  }
  names(options) <- chartr("_.", "--", names(options))
  options
}

is_table <- function(value) is.data.frame(value) || is.matrix(value) || inherits(value, "dist")

# `data` is paths, results, data in memory, or NULL.
call_command <- function(command, data, options) {
  inputs <- tempfile("gpnet-")
  dir.create(inputs)
  on.exit(unlink(inputs, recursive = TRUE))
  quiet <- isTRUE(options[["quiet"]])
  options[["quiet"]] <- NULL
  files <- as_paths(data)
  labels <- list()
  if (is.null(files)) {
    data <- as_cells(data, isTRUE(options[["two-mode"]]))
    files <- file.path(inputs, "data.csv")
    options <- write_cells(data, options, files)
    labels <- label_columns(data$cells)
  }
  words <- unlist(Map(option_words, names(options), options, inputs), use.names = FALSE)
  output <- execute(c(command, words, if (length(files) > 0) c("--", files)), inputs, quiet)
  c(output, list(labels = labels))
}

# NULL for data in memory.
as_paths <- function(data) {
  if (inherits(data, "gpnet_results")) {
    data$folder
  } else if (is.null(data) || (is.character(data) && is.null(dim(data)))) {
    path.expand(as.character(data))
  } else if (is.list(data) && !is.object(data)) {
    paths <- lapply(data, as_paths)
    if (!any(vapply(paths, is.null, NA))) as.character(unlist(paths))
  }
}

option_words <- function(option, value, inputs, name = "") {
  flag <- paste0("--", option)
  if (is_table(value)) {
    file <- tempfile(paste0(option, "-"), inputs, ".csv")
    table <- side_table(value, option, if (nzchar(name)) name else option)
    paste0(flag, "=", write_table(table, file))
  } else if (length(value) > 1 || is.list(value) || !is.null(names(value))) {
    own <- names(value) %||% character(length(value))
    unlist(lapply(seq_along(value), function(k) option_words(option, value[[k]], inputs, own[k])))
  } else if (length(value) == 0 || isFALSE(value)) {
    character()
  } else if (isTRUE(value)) {
    flag
  } else {
    paste0(flag, "=", if (nzchar(name)) paste0(name, "="), expand_home(spell(value)))
  }
}

expand_home <- function(text) if (isTRUE(startsWith(text, "~/"))) path.expand(text) else text

# Runs a command that writes a folder: the user's `out`, or else a temporary one.
call_for_results <- function(command, data, options) {
  folder <- path.expand(options[["out"]] %||% tempfile("gpnet-"))
  options[["out"]] <- folder
  output <- call_command(command, data, options)
  warn(output$warnings)
  new_results(normalizePath(folder), output$text, output$labels)
}
