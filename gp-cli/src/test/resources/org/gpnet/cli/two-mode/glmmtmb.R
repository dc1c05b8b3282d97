# Writes a two-mode network whose kinds share their labels, and glmmTMB's fit of it with the
# Generalized Poisson family: each effect as a difference from the first of its kind.
library(glmmTMB)
set.seed(1)
cells <- expand.grid(item = 1:7, user = 1:12, year = 2015:2020)
mean <- exp(2.5 + rnorm(12, 0, 0.5)[cells$user] + rnorm(7, 0, 0.5)[cells$item] + rnorm(6, 0, 0.3)[cells$year - 2014])
cells$count <- rnbinom(nrow(cells), size = mean / 2, mu = mean)
write.csv(cells[cells$count > 0, ], "ratings.csv", row.names = FALSE, quote = FALSE)

fit <- glmmTMB(count ~ factor(user) + factor(item) + factor(year), cells, family = genpois)
effects <- coef(summary(fit))$cond[-1, ]
write.csv(
  data.frame(
    variable = c(sprintf("sender[user:%d]", 2:12), sprintf("receiver[item:%d]", 2:7), sprintf("f[%d]", 2016:2020), "rho"),
    minus = c(rep("sender[user:1]", 11), rep("receiver[item:1]", 6), rep("f[2015]", 5), ""),
    estimate = signif(c(effects[, 1], sigma(fit)), 5),
    error = signif(c(effects[, 2], sigma(fit) * sqrt(tail(diag(fit$sdr$cov.fixed), 1))), 5)
  ),
  "glmmtmb.csv", row.names = FALSE, quote = FALSE
)
