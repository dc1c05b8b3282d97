\name{gpnet}
\alias{gpnet}
\alias{gpnet_open}
\alias{gpnet_resume}
\title{Fit a model to a temporal network of counts}
\description{
\code{gpnet} draws from the posterior, \code{gpnet_open} opens the results folder of an earlier fit,
and \code{gpnet_resume} adds draws to a fit.
}
\usage{
gpnet(data, ...)
gpnet_open(folder, ...)
gpnet_resume(fit, ...)
}
\arguments{
\item{data}{A data frame of counts or events, an array \code{[nodes, nodes, slices]}, a list of
  igraph graphs with one for each slice, or paths. A count that is \code{NA} is missing, and a pair
  without a row counts zero.}
\item{folder}{A results folder.}
\item{fit}{A fit.}
\item{...}{Options of the command, which \code{gpnet_run("fit", help = TRUE)} lists.
  \code{date_order = "day-first"} is \code{--date-order day-first}, \code{directed = TRUE} is
  \code{--directed}, and \code{prior = c(alpha.sd = 1)} is \code{--prior alpha.sd=1}. An option that
  takes a file, such as \code{covariates}, also takes a data frame, a square matrix, or a named list
  of them. \code{quiet = TRUE} hides the progress. The results last until R ends, unless \code{out}
  names a folder for them.}
}
\value{
A \code{gpnet_fit}. Bad input is an error of class \code{gpnet_bad_input}, and chains that have not
converged give a warning of class \code{gpnet_warning}.
}
\seealso{\code{\link{summary.gpnet_fit}}, \code{\link{gpnet_compare}}, \code{\link{gpnet_table}}}
\examples{
trips <- gpnet_simulate(nodes = 8, slices = 4, set = c("f[1]" = 3))$network
fit <- gpnet(trips, dynamics = "factor")
head(summary(fit))
}
