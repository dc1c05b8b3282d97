km <- abs(outer(stats::setNames(1:7, nodes), stats::setNames(1:7, nodes), "-")) / 2
fit <- quick_fit(trips, covariates = km)

test_that("labels, dates, factors and missing counts come back", {
  cells <- function(time, one, other, count) {
    one <- as.integer(one)
    sort(paste(time, pmin(one, as.integer(other)), pmax(one, as.integer(other)), count))
  }
  values <- calmly(fitted(fit))
  expect_s3_class(values$time, "Date")
  expect_identical(levels(values$source), nodes)
  expect_identical(do.call(cells, unname(values[1:4])), do.call(cells, unname(trips[-30, ])))
  imputed <- gpnet_table(fit, "imputed")
  expect_identical(
    cells(imputed$time, imputed$source, imputed$target, NA), do.call(cells, unname(trips[30, ]))
  )
  expect_true(all(c("beta[km]", paste0("alpha[", nodes, "]")) %in% summary(fit)$variable))
})

test_that("a forecast goes on in dates and leaves the fit alone", {
  forecast <- calmly(predict(fit, horizon = 2))
  expect_equal(unique(forecast$time), as.Date(c("2021-02-01", "2021-02-08")))
  expect_equal(nrow(forecast), 42)
  expect_error(gpnet_table(fit, "forecast"), "has no forecast.csv")
})

test_that("a forecast from data goes on in dates", {
  results <- calmly(gpnet_forecast(trips, dynamics = "factor", family = "gp", origins = 1))
  expect_equal(unique(gpnet_table(results, "forecast")$time), as.Date("2021-02-01"))
})

test_that("loo agrees with compare", {
  ours <- gpnet_table(calmly(gpnet_compare(list(fit))), "comparison")
  theirs <- suppressWarnings(loo(fit))
  expect_equal(nrow(theirs$pointwise), 83)
  expect_equal(theirs$estimates["elpd_loo", "Estimate"], ours$elpd_loo, tolerance = 1e-6)
})

test_that("draws keep their chains and labels", {
  ours <- summary(fit)
  theirs <- posterior::summarise_draws(as_draws(fit), "ess_bulk")
  expect_identical(theirs$variable, ours$variable)
  expect_equal(as.numeric(theirs$ess_bulk), ours$ess_bulk, tolerance = 1e-6)
  alpha <- posterior::as_draws_rvars(fit)$alpha
  expect_setequal(names(alpha), nodes)
  expect_equal(unname(mean(alpha['a, "b"'])), ours$mean[ours$variable == 'alpha[a, "b"]'])
})

test_that("positions and their draws agree, and are plotted", {
  made <- calmly(gpnet_simulate(dynamics = "latent-space", nodes = 6, slices = 3, set = c(rho = 2)))
  expect_equal(made$truth$value[made$truth$variable == "rho"], 2)
  space <- quick_fit(made$network, dynamics = "latent-space", searches = 1)
  places <- gpnet_positions(space)
  means <- mean(posterior::as_draws_rvars(space)$x)
  cells <- cbind(places$time, places$node, places$dimension)
  expect_equal(means[cells], places$mean, tolerance = 1e-4)
  file <- tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  plot(space)
  grDevices::dev.off()
  expect_true(any(grepl("(positions at 3)", readLines(file), fixed = TRUE, useBytes = TRUE)))
  expect_error(plot(fit, "x"), "choose the parameters")
})

test_that("a folder opens again and takes more draws", {
  folder <- tempfile("my fit")
  first <- quick_fit(trips, out = folder, prior = c(alpha.sd = 2))
  again <- gpnet_open(folder)
  expect_identical(summary(again), summary(first))
  expect_equal(gpnet_info(again)$model$priors, list(alpha.sd = 2))
  expect_equal(posterior::ndraws(as_draws(calmly(gpnet_resume(again, draws = 120)))), 240)
})

test_that("the report shows in a notebook", {
  frame <- knitr::knit_print(gpnet_report(fit))
  # expect_match would take minutes to quote so long a text.
  expect_true(grepl('^<iframe srcdoc="&lt;![^"<\n]*&lt;/html&gt;" sandbox', frame, perl = TRUE))
  expect_true(repr::repr_html(gpnet_report(fit)) == as.character(frame))
})

test_that("explore, compare and validate give their tables", {
  strengths <- gpnet_table(calmly(gpnet_explore(trips)), "strengths")
  expect_equal(sum(strengths$total), 2 * sum(trips$trips, na.rm = TRUE))
  families <- c("poisson", "gp")
  ranking <- calmly(gpnet_compare(trips, dynamics = "factor", family = families, draws = 50))
  expect_identical(gpnet_table(ranking, "comparison")$family, c("gp", "poisson"))
  scores <- calmly(gpnet_validate(trips, family = families, cells = 5, repeats = 1, draws = 50))
  expect_equal(gpnet_table(scores, "scores")$cells, c(5, 5, 5))
})
