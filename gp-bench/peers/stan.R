#!/usr/bin/env Rscript
# Fits one of gpnet's models with Stan's NUTS and prints its speed.
#   stan.R EDGES.csv factor|autoregressive|latent-space gp|poisson OUT.csv
# Needs Debian's r-cran-rstan, r-cran-bh, r-cran-posterior and r-base-dev.
# OUT.csv gets the posterior summary. Compiling the model is cached and not timed.
suppressMessages({ library(rstan); library(posterior) })
args <- commandArgs(TRUE)
here <- dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE)))
dynamics <- match(args[2], c("factor", "autoregressive", "latent-space"))

cache <- file.path(tools::R_user_dir("gpnet-peer", "cache"),
                   paste0(tools::md5sum(file.path(here, "network.stan")), ".rds"))
if (!file.exists(cache)) {
  dir.create(dirname(cache), recursive = TRUE, showWarnings = FALSE)
  saveRDS(stan_model(model_code = readLines(file.path(here, "network.stan")),
                     boost_lib = "/usr/include"), cache)
}
model <- readRDS(cache)

edges <- read.csv(args[1], colClasses = c("character", "character", "character", "numeric"))
nodes <- sort(unique(c(edges$source, edges$target)), method = "radix")
times <- unique(edges$time)
numbered <- suppressWarnings(as.numeric(times))
times <- if (anyNA(numbered)) sort(times, method = "radix") else times[order(numbered)]
N <- length(nodes)
Y <- array(0, c(N, N, length(times)))
at <- cbind(match(edges$source, nodes), match(edges$target, nodes), match(edges$time, times))
Y[at] <- edges$count
Y[at[, c(2, 1, 3)]] <- edges$count
pairs <- which(upper.tri(diag(N)), arr.ind = TRUE)
counts <- apply(Y, 3, function(slice) slice[pairs])

K <- if (dynamics == 2) 2 else 0
W <- matrix(0, ncol(counts), 0)
if (K > 0) {
  W <- embed(log(colMeans(counts)), K + 1)[, -1]
  counts <- counts[, -(1:K)]
  times <- times[-(1:K)]
}
T <- ncol(counts)
cell <- which(counts > 0)
pair <- row(counts)[cell]
zero_sum <- function(n) apply(contr.helmert(n), 2, function(v) v / sqrt(sum(v^2)))
data <- list(dynamics = dynamics, poisson = as.integer(args[3] == "poisson"), N = N, T = T, K = K, D = 2,
             P = nrow(pairs), a = pairs[, 1], b = pairs[, 2], M = length(cell), cell = cell,
             ca = pairs[pair, 1], cb = pairs[pair, 2], ct = col(counts)[cell], y = counts[cell],
             W = W, QN = zero_sum(N), QT = zero_sum(T))

# Stan gets a good start, untimed: overdispersion, and the best of eight searches for the positions.
set.seed(1)
dispersed <- if (data$poisson) list() else list(zeta = array(3, 1))
still <- function(x) aperm(array(x, c(N, 2, T)), 3:1)
if (dynamics == 3) {
  modes <- lapply(1:8, function(search) optimizing(model, data, as_vector = FALSE, iter = 4000,
    init = c(dispersed, list(x = still(rnorm(N * 2, 0, 0.5)), alpha_free = rep(log(mean(counts)) / 2, N),
                             f_free = rep(0, T - 1), sigma2_x = array(1e-4, 1)))))
  best <- modes[[which.max(sapply(modes, function(mode) mode$value))]]$par
}
start <- function(chain_id) c(dispersed,
  if (dynamics != 3) list(alpha_free = rnorm(N - 1, 0, 0.5))
  else list(x = best$x + rnorm(N * 2 * T, 0, 0.05), alpha_free = best$alpha_free, f_free = best$f_free,
            sigma2_x = array(0.02, 1)))

seconds <- system.time(
  fit <- sampling(model, data, chains = 4, cores = parallel::detectCores(), warmup = 1000, iter = 2000, seed = 1,
                  init = start, refresh = 0,
                  pars = c("alpha_free", "f_free", "x"), include = FALSE))[["elapsed"]]

summary <- as.data.frame(summarise_draws(as_draws_array(as.array(fit)),
  mean, sd, ~quantile2(.x, c(0.025, 0.975)), mcse_mean, ess_bulk, rhat))
summary <- summary[summary$variable != "lp__" & summary$sd > 0, ]
name <- function(prefix, labels) {
  rows <- startsWith(summary$variable, paste0(prefix, "["))
  summary$variable[rows] <<- paste0(prefix, "[", labels, "]")
}
name("alpha", nodes)
name("f", times)
summary$variable <- sub("^(zeta|sigma2_f|sigma2_x)\\[1\\]$", "\\1", summary$variable)
summary[-1] <- lapply(summary[-1], function(column) signif(as.numeric(column), 9))
write.csv(summary, args[4], row.names = FALSE)
cat(sprintf("version=%s seconds=%.1f min_ess=%.0f (%s) min_ess_per_second=%.3f max_rhat=%.3f gradients=%.0f divergent=%.0f\n",
            stan_version(), seconds, min(summary$ess_bulk), summary$variable[which.min(summary$ess_bulk)],
            min(summary$ess_bulk) / seconds, max(summary$rhat),
            sum(get_num_leapfrog_per_iteration(fit)), get_num_divergent(fit)))
