# Gives the labels in gpnet's tables the types that they had in the user's data.

# The different values of each column that could hold labels.
label_columns <- function(frame) {
  Filter(function(values) length(values) <= 1e5, lapply(frame, unique))
}

# The column that holds most of these labels; NULL if none holds any.
holder <- function(columns, texts, usual_name) {
  shared <- vapply(columns, function(values) sum(texts %in% spell(values)), 0)
  if (any(shared > 0)) {
    columns[[order(shared == 0, names(columns) != usual_name, -shared)[1]]]
  }
}

# Labels that the data lacked, such as those of a forecast, get the type if they can.
as_in <- function(values, texts, zone) {
  if (is.factor(values)) {
    factor(texts, union(levels(values), texts), ordered = is.ordered(values), exclude = NULL)
  } else if (all(texts %in% spell(values))) {
    values[match(texts, spell(values))]
  } else if (is.character(values)) {
    texts
  } else if (is.numeric(values) && !anyNA(suppressWarnings(as.numeric(texts)))) {
    utils::type.convert(texts, as.is = TRUE)
  } else {
    by_spelling(texts, zone, clock = inherits(values, "POSIXt"))
  }
}

by_spelling <- function(texts, zone, clock = FALSE) {
  if (all(grepl("^(0|-?[1-9][0-9]{0,14})$", texts))) {
    return(utils::type.convert(texts, as.is = TRUE))
  }
  if (!all(grepl("^[0-9]{4}-[0-9]{2}(-[0-9]{2}(T[0-9:.]+)?)?$", texts))) {
    return(texts)
  }
  whole <- paste0(texts, substring("0000-01-01T00:00:00", nchar(texts) + 1))
  times <- if (clock || any(nchar(texts) > 10)) {
    as.POSIXct(whole, zone, format = "%Y-%m-%dT%H:%M:%OS")
  } else {
    as.Date(whole, "%Y-%m-%d")
  }
  if (anyNA(times)) texts else times
}

time_zone <- function(columns) {
  clock <- Find(function(values) inherits(values, "POSIXct"), columns)
  if (is.null(clock)) "UTC" else c(attr(clock, "tzone"), "")[1]
}

# `slices` are those of the data, if the table has later ones.
restore_labels <- function(table, columns, slices = NULL) {
  zone <- time_zone(columns)
  # The two kinds of node of a two-mode network may have different types.
  apart <- !any(table[["source"]] %in% table[["target"]])
  for (group in if (apart) as.list(node_columns) else list(node_columns)) {
    table <- retype(table, group, function(texts) {
      values <- holder(columns, texts, group[1])
      if (is.null(values)) texts else as_in(values, texts, zone)
    })
  }
  retype(table, time_columns, function(texts) {
    values <- holder(columns, union(texts, slices), "time")
    if (is.null(values)) by_spelling(texts, zone) else as_in(values, texts, zone)
  })
}

retype <- function(table, names, convert) {
  names <- intersect(names, names(table))
  texts <- setdiff(unlist(table[names], use.names = FALSE), NA)
  if (length(texts) > 0) {
    typed <- convert(texts)
    table[names] <- lapply(table[names], function(column) typed[match(column, texts)])
  }
  table
}
