# A first look at a fit. The report has the whole picture.

plot.gpnet_fit <- function(x, parameters = NULL, ...) {
  table <- summary(x)
  groups <- sub("(?s)\\[.*", "", table$variable, perl = TRUE)
  table$label <- sub("(?s)^.*?\\[(.*)\\]\\z", "\\1", table$variable, perl = TRUE)
  known <- c(unique(groups), if (file.exists(file.path(x$folder, "positions.csv"))) "x")
  parameters <- parameters %||% intersect(c("f", "alpha", "sender", "receiver", "beta", "x"), known)
  if (length(parameters) == 0 || !all(parameters %in% known)) {
    fail("choose the parameters to plot from ", toString(known))
  }
  columns <- ceiling(sqrt(length(parameters)))
  before <- graphics::par(mfrow = c(ceiling(length(parameters) / columns), columns))
  on.exit(graphics::par(before))
  for (name in parameters) {
    rows <- table[groups == name, ]
    if (name == "x") {
      plot_positions(read_table(results_file(x, "positions.csv")), ...)
    } else if (name == "f") {
      plot_path(rows, name, ...)
    } else {
      plot_intervals(rows[order(rows$mean), ], name, ...)
    }
  }
  invisible(x)
}

plot_path <- function(rows, name, ...) {
  at <- seq_len(nrow(rows))
  graphics::plot(
    at, rows$mean,
    type = "n", ylim = range(rows$q2.5, rows$q97.5), xaxt = "n", main = name,
    xlab = "time", ylab = "mean and 95% interval"
  )
  graphics::polygon(c(at, rev(at)), c(rows$q2.5, rev(rows$q97.5)), col = "grey85", border = NA)
  graphics::lines(at, rows$mean, ...)
  graphics::axis(1, at, rows$label)
}

plot_intervals <- function(rows, name, ...) {
  at <- seq_len(nrow(rows))
  labels <- strtrim(encodeString(rows$label), 20)
  margins <- graphics::par("mai")
  margins[2] <- max(graphics::strwidth(labels, "inches", cex = 0.8)) + 0.3
  before <- graphics::par(mai = margins)
  on.exit(graphics::par(before))
  graphics::plot(
    rows$mean, at,
    xlim = range(rows$q2.5, rows$q97.5), yaxt = "n", pch = 20, main = name,
    xlab = "mean and 95% interval", ylab = "", ...
  )
  graphics::segments(rows$q2.5, at, rows$q97.5)
  graphics::axis(2, at, labels, las = 1, cex.axis = 0.8, tick = FALSE, line = -0.5)
}

plot_positions <- function(positions, ...) {
  last <- positions[positions$time == positions$time[nrow(positions)], ]
  first <- last[last$dimension == 1, ]
  second <- if (any(last$dimension == 2)) last$mean[last$dimension == 2] else 0 * first$mean
  graphics::plot(
    first$mean, second,
    type = "n", asp = 1, main = paste("positions at", last$time[1]),
    xlab = "dimension 1", ylab = "dimension 2"
  )
  graphics::text(first$mean, second, first$node, cex = 0.7, xpd = TRUE, ...)
}
