# Writes the simulated tables and expected.csv beside it. R 4.2.2 with geepack 1.3.9 and lmerTest 3.1-3.
suppressMessages({library(geepack); library(lmerTest)})
set.seed(7)
speeds <- c(0.6, 0.9, 1.2, 1.5)
people <- data.frame(participant = paste0("P", 1:14), age = rep(c("young", "old"), c(8, 6)),
                     mass = round(rnorm(14, 70, 9)), sex = rep(c("male", "female"), 7))
d <- merge(people, data.frame(speed = speeds, wave = 1:4))
own <- rnorm(14)[match(d$participant, people$participant)]
d$x <- round(d$speed + rnorm(56), 3)
d$y <- round(2 * d$speed + 0.4 * d$x + own + (d$age == "old") + rnorm(56), 3)
noise <- rnorm(56)
d$flat <- round(d$speed + noise - 0.9 * ave(noise, d$participant), 3)
d <- d[sample(56, 48), ]
write.csv(people, "people.csv", row.names = FALSE, quote = FALSE)
write.csv(d[c("participant", "age", "speed", "x", "y", "flat")], "outcomes.csv", row.names = FALSE, quote = FALSE)

d$id <- match(d$participant, people$participant)
d <- d[order(d$id, d$wave), ]
d$age <- factor(d$age, c("young", "old"))
d$sex <- factor(d$sex, c("male", "female"))
d$level <- factor(d$speed)
rows <- NULL
put <- function(analysis, term, ..., outcome = "y") {
  v <- c(...)
  rows <<- rbind(rows, data.frame(analysis, outcome, term, statistic = names(v), value = signif(v, 10)))
}
gee <- function(name, formula, corstr, terms, alpha = 0.05) {
  fit <- geeglm(formula, id = id, waves = wave, data = d, corstr = corstr,
                control = geese.control(epsilon = 1e-12, maxit = 200))
  s <- coef(summary(fit))
  for (i in seq_along(terms)) put(name, terms[i], estimate = s[i, 1], se = s[i, 2], p = s[i, 4],
                                  ci_low = s[i, 1] - qnorm(1 - alpha / 2) * s[i, 2])
  if (corstr != "independence") put(name, "intercept", working_correlation = unname(fit$geese$alpha))
  fit
}
invisible(gee("ar1", y ~ speed + I(speed^2), "ar1", c("intercept", "speed", "speed^2")))
invisible(gee("dropped", y ~ speed, "ar1", c("intercept", "speed"), alpha = 0.01))
invisible(gee("other", y ~ x, "exchangeable", c("intercept", "x")))
invisible(gee("covariates", y ~ speed + mass + sex + age, "independence",
              c("intercept", "speed", "participant/mass", "participant/sex=female - male", "age=old - young")))
joint <- anova(gee("levels", y ~ level, "exchangeable", c("intercept", paste0("speed=", speeds[-1], " - 0.6"))))
put("levels", "speed", wald = joint$X2, df = joint$Df)
for (outcome in c("y", "flat")) {
  fit <- lmer(reformulate("age * level + (1 | id)", outcome), d)
  a <- anova(fit)
  for (i in 1:3) put("mixed", c("age", "speed", "age:speed")[i], F = a[i, 5], df2 = a[i, 4], p = a[i, 6], outcome = outcome)
  put("mixed", "", variance_participant = VarCorr(fit)$id[1], variance_residual = sigma(fit)^2, outcome = outcome)
}
write.csv(rows, "expected.csv", row.names = FALSE, quote = FALSE)
