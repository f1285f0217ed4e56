# Makes up the data of this folder, and writes the expected values. R 4.2.2 with pROC.
set.seed(13)
n <- 72
d <- data.frame(participant = sprintf("P%02d", 1:n), history = sample(c("none", "faller"), n, TRUE, c(.6, .4)),
  site = sample(c("north", "south", "west"), n, TRUE), age = round(rnorm(n, 74, 6)), sex = sample(c("F", "M"), n, TRUE),
  aid = sample(c("none", "cane", "frame"), n, TRUE, c(.6, .25, .15)))
fell <- d$history == "faller"
d$cv <- round(rnorm(n, 2.5 + .7 * fell + (d$age - 74) / 20, .8), 3)
d$speed <- round(rnorm(n, 1.3 - d$cv / 12, .15), 3)
d$score <- round(rnorm(n, 4 + 1.5 * fell, 1.5))
d$cv[c(5, 40)] <- NA
d$age[9] <- NA
write.csv(d, "people.csv", row.names = FALSE, quote = FALSE, na = "")
d$site <- factor(d$site)
d$aid <- factor(d$aid, c("none", "cane", "frame"))

rows <- NULL
put <- function(analysis, outcome, term, ...) {
  v <- sapply(list(...), as.numeric)
  rows <<- rbind(rows, data.frame(analysis, outcome, stratum = "", term, statistic = names(v), value = signif(v, 12),
    tolerance = signif(pmax(1e-7 * abs(v), 1e-10), 2)))
}
odds <- function(analysis, outcome, fit, terms, level = .95) for (i in seq_along(terms)) {
  s <- coef(summary(fit))[i + 1, ]
  ci <- exp(confint.default(fit, level = level)[i + 1, ])
  put(analysis, outcome, terms[i], estimate = s[1], se = s[2], z = s[3], p = s[4], odds_ratio = exp(s[1]),
    odds_ratio_ci_low = ci[1], odds_ratio_ci_high = ci[2])
}
# A second fit from the first one's end takes the weights at the maximum itself.
logistic <- function(f) glm(f, binomial, d, epsilon = 1e-14, start = coef(glm(f, binomial, d, epsilon = 1e-14)))
odds("crude", "speed", logistic(fell ~ speed), "speed", .9)
fit <- logistic(fell ~ cv + age + I(age^2) + sex + site)
odds("adjusted", "cv", fit, c("cv", "participant/age", "participant/age^2", "participant/sex=M - F",
  "site=south - north", "site=west - north"))
put("adjusted", "cv", "cv", n = nobs(fit), n_events = sum(fit$y), odds_ratio_per_sd = exp(coef(fit)[2] * sd(fit$model$cv)))
wald <- coef(fit)[6:7] %*% solve(vcov(fit)[6:7, 6:7], coef(fit)[6:7])
put("adjusted", "cv", "site", wald = wald, p = pchisq(wald, 2, lower.tail = FALSE))

for (outcome in c("cv", "speed", "score")) {
  r <- pROC::roc(d$history, d[[outcome]], levels = c("none", "faller"), direction = "<")
  ci <- pROC::ci.auc(r)
  se <- sqrt(pROC::var(r))
  put("screen", outcome, "faller - none", auc = r$auc, ci_low = ci[1], ci_high = ci[3], se = se,
    p = 2 * pnorm(-abs(r$auc - .5) / se))
  best <- pROC::coords(r, "best")[1, ]
  if (r$auc > .5) put("screen", outcome, "faller - none", cutoff = best$threshold, sensitivity = best$sensitivity,
    specificity = best$specificity)
}

# The last t test of a regression is that of the partial correlation.
partial <- function(analysis, e, controls, inflate) {
  e <- na.omit(e)
  r <- cor(resid(lm(reformulate(controls, "cv"), e)), resid(lm(reformulate(controls, "speed"), e)))
  fit <- lm(reformulate(c("speed", controls), "cv"), e)
  ci <- tanh(atanh(r) + c(-1, 1) * qnorm(.975) * sqrt(inflate(r) / (df.residual(fit) - 1)))
  put(analysis, "cv", "speed", n = nrow(e), df = df.residual(fit), p = coef(summary(fit))[2, 4], ci_low = ci[1], ci_high = ci[2])
  r
}
r <- partial("partial", d, c("age", "sex", "site"), function(r) 1)
put("partial", "cv", "speed", r = r)
r <- partial("ranked", data.frame(lapply(na.omit(d[c("cv", "speed", "age")]), rank)), "age", function(r) 1 + r^2 / 2)
put("ranked", "cv", "speed", rho = r)

counts <- function(analysis, of, by) {
  t <- table(d[[of]], d[[by]])
  x <- suppressWarnings(chisq.test(t, correct = FALSE))
  put(analysis, paste0("participant/", of), by, chi2 = x$statistic, df = x$parameter, p = x$p.value,
    p_fisher = fisher.test(t)$p.value, cramers_v = sqrt(x$statistic / sum(t) / (min(dim(t)) - 1)))
}
counts("sex", "sex", "history")
counts("aid", "aid", "site")

write.csv(rows, "expected-statistics.csv", row.names = FALSE, quote = FALSE)
