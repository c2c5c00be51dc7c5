# Loads fmcit's graph into R. Usage: Rscript discover.R DATA, with fmcit on the PATH.
data <- commandArgs(trailingOnly = TRUE)[1]
file <- tempfile(fileext = ".csv")
stopifnot(system2("fmcit", c("discover", shQuote(data), "--format", "csv"), stdout = file) == 0)
edges <- read.csv(file, fileEncoding = "UTF-8-BOM")
print(edges[c("from", "to", "from_mark", "to_mark", "p_value")])
