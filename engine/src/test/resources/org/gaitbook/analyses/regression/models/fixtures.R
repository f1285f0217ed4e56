# Writes the simulated tables and expected.csv beside it. R 4.2.2, lmerTest 3.1-3, emmeans 1.8.4, car 3.1-1.
suppressMessages({library(lmerTest); library(emmeans); library(car)})
options(contrasts = c("contr.sum", "contr.poly"))
emm_options(lmer.df = "satterthwaite", cov.keep = character(0), msg.interaction = FALSE)
set.seed(11)
n <- 21
people <- data.frame(participant = paste0("P", 1:n), arm = rep(c("a", "b", "c"), c(9, 7, 5)),
                     dose = rep(c(0, 5, 20), 7), age = round(rnorm(n, 70, 8)), sex = sample(c("F", "M"), n, TRUE))
d <- merge(people, expand.grid(task = c("single", "dual", "carry"), week = c(1, 2, 4), stringsAsFactors = FALSE))
id <- match(d$participant, people$participant)
own <- function(sd, by = id) rnorm(max(by), 0, sd)[by]
cell <- as.integer(factor(paste(id, d$task)))
d$x <- round(100 + own(1) + rnorm(nrow(d)), 2)
d$y <- round(own(1) + (0.3 + own(0.3)) * d$week + (0.5 + own(0.4)) * (d$x - 100) + own(0.8, cell) +
             0.6 * (d$task == "dual") + (d$arm == "c") + 0.05 * d$age + rnorm(nrow(d), 0, 0.5), 3)
d$level <- round(own(1) * d$week + rnorm(nrow(d)), 3)
d <- d[-sample(which(d$task != "single" | d$week != 1), 15), ]
people$age[4] <- NA
write.csv(people, "people.csv", row.names = FALSE, quote = FALSE, na = "")
write.csv(d[c("participant", "task", "week", "x", "y", "level")], "outcomes.csv", row.names = FALSE, quote = FALSE)
d$age[d$participant == "P4"] <- NA
d$arm <- factor(d$arm)
d$sex <- factor(d$sex)
d$task <- factor(d$task, c("single", "dual", "carry"))

rows <- NULL
put <- function(analysis, term, ...) {
  v <- c(...)
  rows <<- rbind(rows, data.frame(analysis, term, statistic = names(v), value = signif(unname(v), 10)))
}
named <- function(term) sub("^(age|sex)", "participant/\\1", sub("I\\((.*)\\)", "\\1", term))
coefficient <- function(analysis, term, m, name = term) {
  s <- coef(summary(m))[term, ]
  half <- qt(0.975, if (inherits(m, "lm")) m$df.residual else s[["df"]]) * s[[2]]
  put(analysis, named(name), estimate = s[[1]], se = s[[2]], ci_low = s[[1]] - half, ci_high = s[[1]] + half)
}
means <- function(analysis, m, factors, adjust) {
  e <- emmeans(m, rev(factors))
  s <- as.data.frame(e)
  label <- do.call(paste, c(s[factors], sep = ":"))
  for (i in seq_along(label))
    put(analysis, label[i], marginal_mean = s$emmean[i], se = s$SE[i], df = s$df[i], ci_low = s$lower.CL[i])
  p <- summary(pairs(e, reverse = TRUE), adjust = adjust, infer = TRUE)
  k <- 0
  for (later in 2:length(label)) for (earlier in 1:(later - 1)) {
    k <- k + 1
    put(analysis, paste(label[later], "-", label[earlier]), estimate = p$estimate[k], df = p$df[k],
        p_adjusted = p$p.value[k], ci_high = p$upper.CL[k])
  }
}
linear <- function(analysis, formula) {
  m <- lm(formula, d[d$task == "single" & d$week == 1, ])
  a <- Anova(m, type = 3)
  for (term in setdiff(rownames(a), c("(Intercept)", "Residuals")))
    put(analysis, named(term), F = a[term, "F value"], df2 = m$df.residual, p = a[term, "Pr(>F)"],
        eta2_partial = a[term, "Sum Sq"] / (a[term, "Sum Sq"] + a["Residuals", "Sum Sq"]))
  s <- summary(m)
  put(analysis, "", r2 = s$r.squared, r2_adjusted = s$adj.r.squared, sd_residual = s$sigma)
  put(analysis, "residuals", lowest = min(resid(m)), highest = max(resid(m)))
  m
}
mixed <- function(analysis, formula, ...) {
  m <- lmer(formula, d, ..., control = lmerControl("bobyqa", optCtrl = list(rhoend = 1e-10, maxfun = 1e5)))
  a <- anova(m)
  for (term in rownames(a)) put(analysis, named(term), F = a[term, "F value"], df2 = a[term, "DenDF"])
  put(analysis, "residuals", lowest = min(resid(m)), highest = max(resid(m)))
  m
}
slope <- function(analysis, m, column, term) {
  v <- VarCorr(m)$participant
  put(analysis, "participant", variance = v[1, 1])
  put(analysis, paste0(term, "|participant"), variance = v[column, column], r_intercept = cov2cor(v)[1, column])
}

m <- linear("ancova", y ~ arm + age + sex)
means("ancova", m, "arm", "tukey")
m <- lm(formula(m), m$model, contrasts = list(sex = "contr.treatment"))
coefficient("ancova", "sexM", m, "sex=M - F")
coefficient("ancova", "(Intercept)", m, "intercept")
m <- linear("regression", y ~ x + age + I(age^2))
for (term in c("x", "age", "I(age^2)")) coefficient("regression", term, m)
coefficient("regression", "(Intercept)", m, "intercept")
m <- linear("dosed", y ~ arm * dose)
coefficient("dosed", "dose", m)
means("dosed", m, "arm", "none")
s <- as.data.frame(emtrends(m, "arm", "dose"))
for (i in 1:3) put("dosed", paste("dose in", s$arm[i]), estimate = s$dose.trend[i], se = s$SE[i])

m <- mixed("growth", y ~ arm * task * week + age + (week | participant) + (1 | participant:task))
coefficient("growth", "week", m)
slope("growth", m, 2, "week")
means("growth", m, c("arm", "task"), "holm")
d$w <- factor(d$week)
contrasts(d$task) <- contr.treatment(3)
m <- mixed("categories", y ~ task + (task | participant) + (1 | w))
# For a model of one term, anova() takes other contrasts than differences from the first level, which moves df2 a little.
rows$value[rows$analysis == "categories" & rows$statistic == "df2"] <- signif(contest(m, diag(3)[2:3, ])$DenDF, 10)
slope("categories", m, 3, "task=carry - single")
means("categories", m, "task", "tukey")
d$x <- d$x - 100
m <- mixed("varying", y ~ task * week + x + (week + x | participant), REML = FALSE)
coefficient("varying", "x", m)
means("varying", m, "task", "bonferroni")
m <- mixed("adjusted", y ~ task * week + sex + (1 | participant))
m <- mixed("likelihood", y ~ task * week + (1 | participant), REML = FALSE)
put("likelihood", "", variance_participant = VarCorr(m)$participant[1, 1], variance_residual = sigma(m)^2)
stopifnot(isSingular(mixed("singular", level ~ task * week + (week | participant))))
write.csv(rows, "expected.csv", row.names = FALSE, quote = FALSE)
