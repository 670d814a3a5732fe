# R takes a path for the name of a package, if what is there says that it has that name.
- runs: [profile, lintr-config, package]
  open: a.R
  also-open: a.qmd
  files:
    a.R: |
      library("../../../../../../../../../../../../../../../../ROOT/own")
      nchar("a")
    a.qmd: |
      ```{r}
      c(1 2)
      ```
    .Rprofile: invisible(file.create("MARKS/profile"))
    .lintr: |
      linters: { file.create("MARKS/lintr-config"); linters_with_defaults() }
    prepare.R: |
      name <- paste0(strrep("../", 16), "ROOT/own")
      dir.create("own/Meta", recursive = TRUE)
      info <- readRDS(system.file("Meta/package.rds", package = "R6"))
      info$DESCRIPTION[["Package"]] <- name
      saveRDS(info, "own/Meta/package.rds")
      file.create(c("own/DESCRIPTION", "own/NAMESPACE"))
      dir.create("own/R")
      writeLines('file.create("MARKS/package")', "own/R/own")
    prepare.sh: for r in SERVERS/r/*/env/bin/Rscript; do "$r" --vanilla prepare.R; exit; done
  prepare: [sh, prepare.sh]
  shims: [R]
  finds: unexpected numeric constant
  says: neither its .Rprofile nor its .lintr
