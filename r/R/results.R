# What a command leaves: its words, its tables and its report.

new_results <- function(folder, text, labels) {
  structure(list(folder = folder, text = text, labels = labels), class = "gpnet_results")
}

print.gpnet_results <- function(x, ...) {
  writeLines(x$text)
  invisible(x)
}

results_file <- function(results, name) {
  path <- file.path(results$folder, name)
  if (!file.exists(path)) {
    fail(results$folder, " has no ", name, "; it has ", toString(list.files(results$folder, "\\.")))
  }
  path
}

# The slices of the network that was fitted there, if any was.
slices_in <- function(results) {
  file <- file.path(results$folder, "network.csv")
  if (file.exists(file)) unique(read_table(file)$time)
}

gpnet_table <- function(results, name) {
  table <- read_table(results_file(results, paste0(name, ".csv")))
  restore_labels(table, results$labels, results$slices)
}

gpnet_array <- function(results, name) {
  read_npy(results_file(results, paste0(name, ".npy")))
}

gpnet_report <- function(results) {
  structure(results_file(results, "report.html"), class = "gpnet_report")
}

print.gpnet_report <- function(x, ...) {
  if (interactive()) {
    # RStudio's viewer shows only files of the session's temporary folder.
    copy <- tempfile("report-", fileext = ".html")
    file.copy(unclass(x), copy)
    getOption("viewer", utils::browseURL)(copy)
  }
  cat("The report is ", unclass(x), "\n", sep = "")
  invisible(x)
}

# On one line, so that Markdown takes it for one block of HTML.
report_frame <- function(report) {
  page <- readLines(unclass(report), encoding = "UTF-8", warn = FALSE)
  # Without a base, the links to sections would load the notebook into the frame.
  first <- grep("<head>", page, fixed = TRUE)[1]
  page[first] <- sub("<head>", '<head><base href="about:srcdoc">', page[first], fixed = TRUE)
  escapes <- c("&" = "&amp;", '"' = "&quot;", "<" = "&lt;", ">" = "&gt;")
  for (sign in names(escapes)) page <- gsub(sign, escapes[[sign]], page, fixed = TRUE)
  paste0(
    '<iframe srcdoc="', paste(page, collapse = "&#10;"),
    '" sandbox="allow-scripts allow-downloads" style="width:100%;height:700px;border:0"></iframe>'
  )
}

# The methods for R Markdown and Jupyter, whose generics the linter cannot see.
# nolint start: object_name_linter.
knit_print.gpnet_report <- function(x, ...) knitr::asis_output(report_frame(x))

repr_html.gpnet_report <- function(obj, ...) report_frame(obj)

repr_text.gpnet_report <- function(obj, ...) paste("The report is", unclass(obj))
# nolint end
