\name{summary.gpnet_fit}
\alias{summary.gpnet_fit}
\alias{plot.gpnet_fit}
\alias{fitted.gpnet_fit}
\alias{predict.gpnet_fit}
\alias{loo.gpnet_fit}
\alias{as_draws.gpnet_fit}
\alias{as_draws_rvars.gpnet_fit}
\alias{gpnet_log_lik}
\alias{gpnet_positions}
\alias{gpnet_info}
\alias{loo}
\alias{as_draws}
\title{Read a fit}
\description{Estimates, predictions and draws. Labels have the types that they had in the data.}
\usage{
\method{summary}{gpnet_fit}(object, ...)
\method{plot}{gpnet_fit}(x, parameters = NULL, ...)
\method{fitted}{gpnet_fit}(object, ...)
\method{predict}{gpnet_fit}(object, horizon = 1, ...)
\method{loo}{gpnet_fit}(x, ..., draws = NULL)
\method{as_draws}{gpnet_fit}(x, ...)
\method{as_draws_rvars}{gpnet_fit}(x, ...)
gpnet_log_lik(fit, ...)
gpnet_positions(fit)
gpnet_info(fit)
}
\arguments{
\item{object, x, fit}{A fit.}
\item{parameters}{Names such as \code{"alpha"}, or \code{"x"} for the latent positions.}
\item{horizon}{The number of slices to forecast.}
\item{draws}{The draws to use, of all chains together. By default 400 to 4,000, fewer for more cells.}
\item{...}{For \code{fitted} and \code{gpnet_log_lik} the options of \command{gpnet fitted}, and for
  \code{predict} those of \command{gpnet forecast}. \code{loo} hands them to \code{loo::loo}, and
  \code{plot} to the points and lines.}
}
\value{
\item{summary}{The mean, interval and diagnostics of each variable.}
\item{fitted}{Each observed count beside its mean, predictive interval and tail probability.}
\item{predict}{The predictive mean and quantiles of each pair in the next slices.}
\item{loo}{PSIS-LOO, with a term for each row of \code{fitted}.}
\item{as_draws}{The draws of the variables, for the package posterior.}
\item{as_draws_rvars}{The same as arrays whose names are the nodes and times, with the latent
  positions as \code{x[time, node, dimension]}. Of a large fit it has only the draws whose
  positions were kept.}
\item{gpnet_log_lik}{The log-likelihood by draw, chain and row of \code{fitted}.}
\item{gpnet_positions}{The mean and sd of the latent positions.}
\item{gpnet_info}{The record of the run, with \code{converged}, \code{verdict} and \code{model}.}
}
