# Puts the engine in inst/engine, unless the package came with one, and its loader among the C sources.

engine <- file.path(getwd(), "inst", "engine")
recipe <- file.path("src", "Tables.Native", "Bundle.proj")

run <- function(program, ...) {
  if (!nzchar(Sys.which(program)) || system2(program, shQuote(c(...))) != 0) {
    stop("installing influencetables from its sources needs git and the .NET 10 SDK, and ", program, " failed.")
  }
}

# remotes builds this folder apart from the rest of the checkout, but records where it came from.
clone <- function() {
  origin <- as.list(read.dcf("DESCRIPTION")[1, ])
  url <- origin$RemoteUrl
  if (identical(origin$RemoteType, "github")) {
    url <- sprintf("https://%s/%s/%s", sub("^api[.]|/.*", "", origin$RemoteHost), origin$RemoteUsername,
                   origin$RemoteRepo)
  }
  if (is.null(url)) {
    stop("this copy has no engine. Install the package that bindings/build writes, or install from a git URL.")
  }
  folder <- tempfile()
  run("git", "clone", "--quiet", "--", url, folder)
  run("git", "-C", folder, "checkout", "--quiet", origin$RemoteSha)
  folder
}

root <- file.path("..", "..")
if (file.exists(file.path(root, recipe)) || !dir.exists(engine)) {
  root <- if (file.exists(file.path(root, recipe))) root else clone()
  run("dotnet", "msbuild", file.path(root, recipe), paste0("-p:Into=", engine))
}
stopifnot(file.copy(file.path(engine, c("loader.c", "influence_tables.h")), "src", overwrite = TRUE))
