# Times lmerTest on the table that ModelTimes wrote into the given folder: the fit and its type III tests, in CPU seconds.
suppressMessages(library(lmerTest))
options(contrasts = c("contr.sum", "contr.poly"))
d <- read.csv(file.path(commandArgs(TRUE)[1], "outcomes.csv"), stringsAsFactors = TRUE)
d$level <- factor(d$trial)
models <- list(
  intercept = y ~ arm * surface * level + (1 | participant),
  nested = y ~ arm * surface * level + (1 | participant) + (1 | participant:surface) + (1 | participant:level),
  slope = y ~ arm * surface * trial + speed + (trial | participant) + (1 | participant:surface),
  slopes = y ~ arm * surface * trial + (surface + trial | participant))
for (name in names(models)) {
  seconds <- c()
  for (outcome in grep("^y[0-9]", names(d), value = TRUE)) {
    d$y <- d[[outcome]]
    seconds <- c(seconds, sum(system.time(tests <- anova(lmer(models[[name]], d)))[1:2]))
  }
  cat(sprintf("%s: median %.2f s, longest %.2f s; p of arm in the last outcome %.5f\n",
              name, median(seconds), max(seconds), tests["arm", "Pr(>F)"]))
}
