\name{gpnet_table}
\alias{gpnet_table}
\alias{gpnet_array}
\alias{gpnet_report}
\title{Read the files of a command}
\description{Any table or array that a command has written, and its report.}
\usage{
gpnet_table(results, name)
gpnet_array(results, name)
gpnet_report(results)
}
\arguments{
\item{results}{A fit, or the results of another command.}
\item{name}{The name of a file without its ending, such as \code{"imputed"}.}
}
\value{
A data frame; an array whose first axes are chain and draw; or the path of the report. When printed,
the report opens in the viewer or a browser. R Markdown and Jupyter show it in the page.
}
