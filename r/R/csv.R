# Tables as the CSV files that gpnet reads and writes.

node_columns <- c("source", "target", "node")
time_columns <- c("time", "from", "to")
text_columns <- c(node_columns, time_columns, "variable", "note", "model", "label")

# gpnet puts an apostrophe before text that is blank, or that a spreadsheet would run.
needs_guard <- function(text) {
  grepl("^'*([-=+@\t\r]|[\\s\\p{Z}\u200b\ufeff]*\\z)", text, perl = TRUE)
}

# Labels or numbers as text: 1e5 is 100000, and a time is as its own clock shows it.
spell <- function(values) {
  text <- if (inherits(values, "POSIXt")) {
    sub("T00:00:00$", "", format(values, "%Y-%m-%dT%H:%M:%S"))
  } else if (is.double(values) && !is.object(values)) {
    short <- sprintf("%.15g", values)
    ifelse(suppressWarnings(as.numeric(short)) == values, short, sprintf("%.17g", values))
  } else {
    enc2utf8(as.character(values))
  }
  replace(as.character(text), is.na(values), NA)
}

csv_fields <- function(column) {
  values <- unique(column)
  text <- spell(values)
  if (!is.numeric(values)) {
    guard <- ifelse(needs_guard(text), "'", "")
    text <- paste0('"', guard, gsub('"', '""', text, fixed = TRUE), '"')
  }
  replace(text, is.na(values), "")[match(column, values)]
}

csv_lines <- function(frame) {
  do.call(paste, c(unname(lapply(frame, csv_fields)), sep = ","))
}

# `first_lines` go between the header and the rows.
write_table <- function(frame, path, first_lines = character()) {
  header <- paste(csv_fields(names(frame)), collapse = ",")
  file <- file(path, "wb")
  on.exit(close(file))
  writeLines(c(header, first_lines, csv_lines(frame)), file, useBytes = TRUE)
  path
}

# The table with its labels as text. In them NA is a label, and only nothing is missing.
read_table <- function(path) {
  frame <- utils::read.csv(
    path,
    colClasses = "character", na.strings = "", check.names = FALSE, encoding = "UTF-8"
  )
  frame[] <- Map(typed_column, frame, names(frame) %in% text_columns)
  frame
}

typed_column <- function(column, is_text) {
  if (!is_text) {
    if (all(column %in% c("true", "false"))) {
      return(column == "true")
    }
    column <- utils::type.convert(column, as.is = TRUE)
  }
  if (is.character(column)) {
    guarded <- which(startsWith(column, "'"))
    guarded <- guarded[needs_guard(column[guarded])]
    column[guarded] <- substring(column[guarded], 2)
  }
  column
}

# The NumPy files that gpnet writes hold 32-bit numbers. The axes keep their order.
read_npy <- function(path) {
  file <- file(path, "rb")
  on.exit(close(file))
  size <- readBin(file, "integer", 5, size = 2, signed = FALSE, endian = "little")[5]
  header <- rawToChar(readBin(file, "raw", size))
  shape <- as.integer(strsplit(sub("^.*\\((.*)\\).*$", "\\1", header), ",")[[1]])
  type <- if (grepl("<i4", header, fixed = TRUE)) "integer" else "numeric"
  values <- readBin(file, type, prod(shape), size = 4, endian = "little")
  fortran_order <- grepl("True", header, fixed = TRUE)
  if (fortran_order) array(values, shape) else aperm(array(values, rev(shape)))
}
