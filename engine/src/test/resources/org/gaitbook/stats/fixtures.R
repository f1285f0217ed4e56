# Writes the CSV files beside it, from simulated values: Rscript fixtures.R
# The committed files come from R 4.2.2, afex 1.2-1, car 3.1-1, emmeans 1.8.4-1 and nortest 1.0-4.
suppressMessages({library(afex); library(emmeans); library(nortest)})
set.seed(1)
save <- function(table, name) {
  table[] <- lapply(table, function(x) if (is.numeric(x)) signif(x, 11) else x)
  write.csv(table, paste0(name, ".csv"), row.names = FALSE, quote = FALSE, na = "")
}
joined <- function(x) paste(x, collapse = " ")

# Groups a (2) by b (3) of unequal sizes; conditions c (2) by d (4), far from spherical.
people <- expand.grid(b = 0:2, a = 0:1)[rep(1:6, c(3, 5, 2, 4, 3, 6)), 2:1]
n <- nrow(people)
y <- 10 + rnorm(n) + 0.6 * people$a + outer(people$b + 1, 1:8) / 9 +
  matrix(rnorm(n * 8), n) %*% diag(c(0.5, 0.6, 1, 1.8, 0.7, 0.4, 1.1, 1.5))
y <- round(y, 2)
save(data.frame(people, values = apply(y, 1, joined)), "factorial")
long <- data.frame(id = 1:n, a = people$a, b = people$b, c = rep(0:1, each = 4 * n), d = rep(0:3, each = n))
long[] <- lapply(long, factor)
long$y <- c(y)
fit <- aov_ez("id", "y", long, between = c("a", "b"), within = c("c", "d"))
table <- anova(fit, es = c("pes", "ges"), correction = "none")
details <- suppressWarnings(summary(fit))
terms <- rownames(table)
column <- function(m, j) unclass(m)[match(terms, rownames(m)), j]
save(data.frame(
  term = terms, df1 = table$`num Df`, df2 = table$`den Df`, f = table$F, p = table$`Pr(>F)`,
  pes = table$pes, ges = table$ges,
  w = column(details$sphericity.tests, 1), pw = column(details$sphericity.tests, 2),
  gg = column(details$pval.adjustments, 1), pgg = column(details$pval.adjustments, 2),
  hf = pmin(1, column(details$pval.adjustments, 3)), phf = column(details$pval.adjustments, 4)), "anova")

compare <- function(model, factors, adjust) {
  # emmeans changes its first factor fastest and takes the earlier cell minus the later.
  pairs <- pairs(emmeans(model, rev(factors)))
  s <- summary(pairs, adjust = adjust, infer = TRUE)
  data.frame(factors = paste(factors, collapse = ":"), correction = toupper(adjust), estimate = -s$estimate,
    se = s$SE, df = s$df, p = summary(pairs, adjust = "none")$p.value, adjusted = s$p.value,
    low = -s$upper.CL, high = -s$lower.CL)
}
save(rbind(compare(fit, "b", "tukey"), compare(fit, "d", "holm"), compare(fit, c("c", "b"), "tukey"),
  compare(fit, c("a", "c"), "bonferroni"), compare(fit, c("a", "b"), "none")), "posthoc")

# Without groups the design is balanced, and the error strata of aov give the pooled comparisons.
options(contrasts = c("contr.sum", "contr.poly"))
save(compare(aov(y ~ c * d + Error(id / (c * d)), long), c("c", "d"), "tukey"), "pooled")

samples <- c(lapply(c(3, 4, 5, 6, 11, 12, 30, 99), function(n) round(rnorm(n), 4)),
  list(round(rexp(25), 4), round(rnorm(20), 1), round(rexp(120), 2), round(qnorm(ppoints(9)), 3)))
save(do.call(rbind, lapply(samples, function(x) {
  sw <- shapiro.test(x)
  ks <- suppressWarnings(ks.test(x, "pnorm", mean(x), sd(x)))
  data.frame(w = sw$statistic, shapiro = sw$p.value, d = ks$statistic, ks = ks$p.value,
    lilliefors = if (length(x) > 4) lillie.test(x)$p.value else NA, values = joined(x))
})), "normality")

a <- c(1.1, 2.3, 1.9, 3.4, 2.2, 2.8)
b <- c(2.0, 2.9, 1.7, 5.6, 3.1, 4.4)
wide <- c(b, 0.4, 6.1)
rows <- NULL
for (side in c("two.sided", "greater", "less")) {
  row <- function(test, r, sd, sdDf = r$parameter) {
    t <- r$statistic
    tail <- if (side == "two.sided") 0.05 else 0.1
    limit <- function(p) uniroot(function(x) pt(t, r$parameter, x) - p, t + c(-4, 4), tol = 1e-13)$root
    d <- c(t, if (side == "less") -Inf else limit(1 - tail), if (side == "greater") Inf else limit(tail)) * r$stderr / sd
    data.frame(test, alternative = toupper(sub(".", "_", side, fixed = TRUE)), se = r$stderr, t, df = r$parameter,
      p = r$p.value, low = r$conf.int[1], high = r$conf.int[2], d = d[1], dLow = d[2], dHigh = d[3],
      g = d[1] * gamma(sdDf / 2) / gamma((sdDf - 1) / 2) / sqrt(sdDf / 2))
  }
  run <- function(...) t.test(..., alternative = side, conf.level = 0.9)
  rows <- rbind(rows, row("one", run(a, mu = 2.5), sd(a)), row("paired", run(b, a, paired = TRUE), sd(b - a)),
    row("student", run(wide, a, var.equal = TRUE), sqrt((5 * var(a) + 7 * var(wide)) / 12)),
    row("welch", run(wide, a), sqrt((var(a) + var(wide)) / 2), (var(a) + var(wide))^2 / (var(a)^2 / 5 + var(wide)^2 / 7)))
}
save(rows, "t")
