# Writes outcomes.csv (simulated) and expected.csv. R 4.2.2, lme4 1.1-31, lmerTest 3.1-3.
suppressMessages(library(lmerTest))
set.seed(7)
d <- expand.grid(trial = 1:4, surface = c("flat", "uneven"), participant = sprintf("P%02d", 1:12))
d$age <- factor(ifelse(as.integer(d$participant) <= 5, "young", "old"), c("young", "old"))
effect <- function(sd, ...) { g <- interaction(...); rnorm(nlevels(g), sd = sd)[g] }
noise <- function() rnorm(nrow(d))
d$y <- 10 + 0.2 * d$trial + with(d, effect(2, participant) + effect(1, participant, surface) +
  effect(0.8, participant, trial) + effect(0.7, trial) + trial * effect(0.5, participant)) + noise()
# Next to no participant-by-surface variance, so that the fit is singular.
e <- noise()
d$edge <- 1000 + effect(2, d$participant) + e - 0.8 * ave(e, d$participant, d$surface)
d <- d[-sample(nrow(d), 15), ]
d[c("y", "edge")] <- round(d[c("y", "edge")], 3)
write.csv(d, "outcomes.csv", row.names = FALSE, quote = FALSE)

d$x <- d$trial
d$trial <- factor(d$trial)
tight <- lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-10))
models <- list(
  nested = "age * surface * trial + (1 | participant) + (1 | participant:surface) + (1 | participant:trial)",
  crossed = "surface + (1 | participant) + (1 | participant:surface) + (1 | trial)")
rows <- NULL
for (name in names(models)) for (outcome in c("y", "edge")) {
  fit <- lmer(as.formula(paste(outcome, "~", models[[name]])), d, control = tight)
  tests <- anova(fit)
  v <- as.data.frame(VarCorr(fit))
  rows <- rbind(rows, data.frame(name, outcome,
    term = c(rep(rownames(tests), 3), sub("Residual", "residual", v$grp)),
    statistic = c(rep(c("F", "df2", "p"), each = nrow(tests)), rep("variance", nrow(v))),
    value = signif(c(tests$`F value`, tests$DenDF, tests$`Pr(>F)`, v$vcov), 9)))
}
write.csv(rows, "expected.csv", row.names = FALSE, quote = FALSE)

# For LinearMixedModelTest.
for (reml in c(TRUE, FALSE)) {
  fit <- lmer(y ~ x + (1 + x | participant) + (1 | surface:trial), d, REML = reml, control = tight)
  cat(reml, signif(c(fixef(fit)[2], unlist(anova(fit)[c("F value", "DenDF")]), VarCorr(fit)$participant[c(1, 2, 4)],
    sigma(fit)^2), 7), "\n", sep = ", ")
}
