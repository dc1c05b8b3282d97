# Finds the command, runs it, and turns its messages into R's conditions.

fail <- function(..., class = "gpnet_bad_input") {
  stop(errorCondition(paste0(...), class = c(class, "gpnet_error")))
}

warn <- function(messages) {
  for (text in unique(messages)) warning(warningCondition(text, class = "gpnet_warning"))
}

launcher <- function() {
  chosen <- path.expand(Sys.getenv("GPNET_COMMAND"))
  if (nzchar(chosen) && !file.exists(chosen)) {
    fail("GPNET_COMMAND is ", chosen, ", which is no file", class = NULL)
  }
  bundled <- system.file("runtime", "bin", "gpnet", package = "gpnet")
  found <- Find(nzchar, c(chosen, bundled, unname(Sys.which("gpnet"))))
  if (is.null(found)) {
    fail(
      "gpnet's jars are missing: install the package that gp-release/build-packages makes, ",
      "or set GPNET_COMMAND to the script gpnet of a checkout or an archive",
      class = NULL
    )
  }
  if (.Platform$OS.type != "windows") {
    # An installation need not keep the permission to execute a package's data.
    return(c(if (found == bundled) "/bin/sh", found))
  }
  # gpnet.cmd would pass the arguments through cmd.exe.
  root <- dirname(dirname(found))
  home <- Sys.getenv("JAVA_HOME")
  # Java refuses to start with two garbage collectors, so ours gives way to the user's.
  own <- Sys.getenv(c("GPNET_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"))
  c(
    if (nzchar(home)) file.path(home, "bin", "java") else "java",
    paste0("@", file.path(root, "libexec", "jvm.options")),
    strsplit(trimws(own[[1]]), " +")[[1]],
    if (any(grepl("\\+Use(G1|Parallel|Z|Shenandoah|Epsilon)GC", own))) "-XX:-UseSerialGC",
    "-jar", file.path(root, "gpnet.jar")
  )
}

# Gives what the command printed, and its warnings. Messages name the files in `inputs` without
# that folder.
execute <- function(arguments, inputs, quiet) {
  words <- c(launcher(), arguments)
  printed <- file.path(inputs, "printed")
  process <- processx::process$new(
    words[1], words[-1], stdout = printed, stderr = "|", encoding = "UTF-8"
  )
  on.exit(stop_process(process))
  lines <- character()
  while (process$is_incomplete_error()) {
    process$poll_io(200)
    fresh <- gsub(file.path(inputs, ""), "", process$read_error_lines(), fixed = TRUE)
    if (!quiet) for (note in fresh[!grepl("^(gpnet|Warning): ", fresh)]) message(note)
    lines <- c(lines, fresh)
  }
  process$wait()
  marked <- function(mark) substring(lines[startsWith(lines, mark)], nchar(mark) + 1)
  text <- readLines(printed, encoding = "UTF-8", warn = FALSE)
  status <- process$get_exit_status()
  if (status != 0) {
    warn(marked("Warning: "))
    last_words <- paste(c(utils::tail(lines, 5), text), collapse = "\n")
    fail(
      c(marked("gpnet: "), paste0("gpnet ended with code ", status, ": ", last_words))[1],
      class = if (status == 2) "gpnet_bad_input"
    )
  }
  list(text = text, warnings = marked("Warning: "))
}

# The command asks for 10 seconds to save a checkpoint.
stop_process <- function(process) {
  if (process$is_alive()) {
    terminate <- 15L
    process$signal(terminate)
    process$wait(15000)
    process$kill()
  }
}
