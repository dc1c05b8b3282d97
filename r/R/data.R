# Turns arrays, graphs and data frames into the tables that gpnet reads.

clean_form <- c("time", "source", "target", "count")

# A list of `cells`; all `times`, `nodes` and (of two modes) `targets`, where the data state them;
# and implied `options`.
as_cells <- function(data, two_mode) {
  if (is.data.frame(data)) {
    cells <- as.data.frame(data)
    cells[] <- lapply(cells, function(x) if (inherits(x, "POSIXlt")) as.POSIXct(x) else x)
    return(list(cells = cells))
  }
  if (is.array(data) && (is.numeric(data) || is.logical(data))) {
    return(array_cells(data, two_mode))
  }
  graphs <- if (inherits(data, "igraph")) list(data) else data
  if (!is.list(graphs) || !all(vapply(graphs, inherits, NA, "igraph"))) {
    fail("the data must be a data frame, an array, a list of igraph graphs, or paths")
  }
  graph_cells(graphs, two_mode)
}

array_cells <- function(counts, two_mode) {
  shape <- dim(counts)
  labels <- lapply(1:3, function(axis) {
    c(dimnames(counts), list(NULL, NULL, NULL))[[axis]] %||% seq_len(c(shape, 1)[axis])
  })
  if (!length(shape) %in% 2:3 || !(two_mode || identical(labels[[1]], labels[[2]]))) {
    fail(
      "an array must be [nodes, nodes, slices], with the same nodes along its first two axes ",
      "unless two_mode is set; this one is ", paste(shape, collapse = " by ")
    )
  }
  counts <- array(as.numeric(counts), lengths(labels))
  side <- sign(slice.index(counts, 1) - slice.index(counts, 2))
  empty_triangle <- Find(function(own) all(is.na(counts[side == own])), c(1, -1))
  listed <- ifelse(is.na(counts), two_mode | !side %in% c(0, empty_triangle), counts != 0)
  place <- which(listed, arr.ind = TRUE)
  cells <- data.frame(
    time = labels[[3]][place[, 3]],
    source = labels[[1]][place[, 1]],
    target = labels[[2]][place[, 2]],
    count = counts[place]
  )
  list(cells = cells, times = labels[[3]], nodes = labels[[1]], targets = if (two_mode) labels[[2]])
}

graph_cells <- function(graphs, two_mode) {
  directed <- unique(vapply(graphs, igraph::is_directed, NA))
  if (length(directed) > 1) fail("some of the graphs are directed and some are not")
  times <- names(graphs) %||% seq_along(graphs)
  nodes <- lapply(graphs, function(graph) {
    igraph::vertex_attr(graph, "name") %||% seq_len(igraph::vcount(graph))
  })
  is_target <- lapply(graphs, function(graph) {
    kinds <- if (two_mode) igraph::vertex_attr(graph, "type") else logical(igraph::vcount(graph))
    as.logical(kinds %||% fail("with two_mode, the vertices need the logical attribute type"))
  })
  slices <- lapply(seq_along(graphs), function(slice) {
    ends <- igraph::as_edgelist(graphs[[slice]], names = FALSE)
    backwards <- is_target[[slice]][ends[, 1]]
    ends[backwards, ] <- ends[backwards, 2:1]
    edges <- igraph::edge_attr(graphs[[slice]])
    data.frame(
      time = rep(times[slice], nrow(ends)),
      source = nodes[[slice]][ends[, 1]],
      target = nodes[[slice]][ends[, 2]],
      count = edges[["count"]] %||% edges[["weight"]] %||% rep(1, nrow(ends))
    )
  })
  list(
    cells = do.call(rbind, slices), times = times,
    nodes = unique(unlist(nodes)[!unlist(is_target)]),
    targets = if (two_mode) unique(unlist(nodes)[unlist(is_target)]),
    options = if (two_mode) list() else if (directed) list(directed = TRUE) else list(pairs = "sum")
  )
}

# Writes the cells so that the order of the slices, and empty slices and nodes, are kept where the
# data state them. It gives the options that the file is to be read with.
write_cells <- function(data, options, path) {
  cells <- data$cells
  roles <- vapply(clean_form, function(role) as.character(options[[role]] %||% role)[1], "")
  time <- cells[[match(roles[["time"]], names(cells))]]
  times <- if (is.factor(time)) spanned_levels(time) else data$times
  if (is.null(times)) {
    write_table(cells, path)
  } else if (setequal(names(cells), roles) && is.null(options[["period"]])) {
    declared <- c(
      sprintf("%s,,,0", csv_fields(times)),
      if (!is.null(data$nodes)) sprintf(",%s,,0", csv_fields(data$nodes)),
      if (!is.null(data$targets)) sprintf(",,%s,0", csv_fields(data$targets))
    )
    write_table(stats::setNames(cells[roles], clean_form), path, declared)
    options[clean_form] <- NULL
  } else {
    write_table(cells[order(time), , drop = FALSE], path)
  }
  c(options, data$options[setdiff(names(data$options), names(options))])
}

spanned_levels <- function(time) {
  used <- which(tabulate(time, nlevels(time)) > 0)
  if (length(used) > 0) levels(time)[min(used):max(used)]
}

# Covariates and their like. A square matrix is one covariate of pairs, called `name`.
side_table <- function(table, option, name) {
  if (is.data.frame(table)) {
    table <- as.data.frame(table)
    coded <- vapply(table, is.factor, NA) & !names(table) %in% c("time", node_columns)
    if (option == "covariates") names(table)[coded] <- paste0("category:", names(table)[coded])
    return(table)
  }
  table <- as.matrix(table)
  if (nrow(table) != ncol(table)) fail(option, " must be a data frame or a square matrix")
  source <- (rownames(table) %||% seq_len(nrow(table)))[row(table)]
  target <- (colnames(table) %||% seq_len(ncol(table)))[col(table)]
  pairs <- stats::setNames(data.frame(source, target, c(table)), c("source", "target", name))
  pairs[source != target, ]
}

`%||%` <- function(value, otherwise) if (is.null(value)) otherwise else value
