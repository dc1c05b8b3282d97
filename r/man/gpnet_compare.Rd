\name{gpnet_compare}
\alias{gpnet_explore}
\alias{gpnet_compare}
\alias{gpnet_validate}
\alias{gpnet_forecast}
\alias{gpnet_simulate}
\alias{gpnet_run}
\title{Explore, compare, validate, forecast and simulate}
\description{
\code{gpnet_explore} describes the counts. \code{gpnet_compare} ranks a list of fits, or the models
that it fits to data. \code{gpnet_validate} hides counts, refits, and scores the predictions.
\code{gpnet_forecast} forecasts with the model that wins a backtest.
\code{gpnet_simulate} draws a network from a model. \code{gpnet_run} runs any other command.
}
\usage{
gpnet_explore(data, ...)
gpnet_compare(data, ...)
gpnet_validate(data, ...)
gpnet_forecast(data, ...)
gpnet_simulate(...)
gpnet_run(command, data = NULL, ...)
}
\arguments{
\item{data}{Data as for \code{\link{gpnet}}, or fits.}
\item{command}{A command, such as \code{"convert"} or \code{"study"}.}
\item{...}{Options of the command, written as for \code{\link{gpnet}}.}
}
\value{
The first four give results for \code{\link{gpnet_table}}: the tables \code{"pairs"} and
\code{"strengths"}, \code{"comparison"}, \code{"scores"}, and \code{"forecast"}.
 \code{gpnet_simulate} gives a list of
the \code{network} and its \code{truth}. \code{gpnet_run} gives the lines that the command prints,
or results if it runs \code{"fitted"}, \code{"forecast"} or \code{"export"} on a fit.
}
