# Writes tests.csv from simulated data, with R 4.2.2: Rscript tests.R
# A case is an analysis, its values (levels apart by /, NA if missing) and the expected statistics of its last row.
set.seed(11)
out <- file("tests.csv", "w")
case <- function(keys, data, ...) {
  expected <- sapply(list(...), unname)
  writeLines(paste(keys, paste(sapply(data, paste, collapse = " "), collapse = "/"),
    paste(names(expected), sub("Inf", "Infinity", signif(expected, 10)), collapse = " "), sep = "|"), out)
}
draw <- function(n, mean, digits) round(rnorm(n, mean, 2), digits)
for (side in c("two_sided", "greater", "less")) {
  alt <- sub("_", ".", side)
  keys <- function(type) paste0(type, ", alternative: ", side)
  for (shape in list(c(8, 4), c(20, 4), c(20, 0), c(55, 4))) {
    n <- shape[1]; a <- draw(n, 10, shape[2]); b <- draw(n, 11, shape[2]); d <- round(b - a, 8)
    w <- suppressWarnings(wilcox.test(d, alternative = alt, conf.int = TRUE, tol.root = 1e-10))
    d <- d[d != 0]; r <- rank(abs(d)); walsh <- outer(d, d, "+") / 2
    case(keys("wilcoxon, factor: level"), list(a, b), V = w$statistic, p = w$p.value, ci_low = w$conf.int[1], ci_high = w$conf.int[2],
      estimate = median(walsh[!lower.tri(walsh)]), rank_biserial = sum(r * sign(d)) / sum(r), exact = +grepl("exact", w$method))
    w <- suppressWarnings(wilcox.test(b[-1], a, alternative = alt, conf.int = TRUE, tol.root = 1e-10))
    case(keys("mann_whitney, factor: level"), list(a, b[-1]), U = w$statistic, p = w$p.value, ci_low = w$conf.int[1], ci_high = w$conf.int[2],
      estimate = median(outer(b[-1], a, "-")), rank_biserial = mean(sign(outer(b[-1], a, "-"))), exact = +grepl("exact", w$method))
    b <- round(b + 0.5 * a, 4)
    s <- suppressWarnings(cor.test(a, b, method = "spearman", alternative = alt))
    # cor.test has no interval for rho. This is the closed form of Bonett and Wright (2000).
    half <- qnorm(if (side == "two_sided") 0.975 else 0.95) * sqrt((1 + s$estimate^2 / 2) / (n - 3))
    case(keys("correlation, with: x, method: spearman"), list(a, b), rho = s$estimate, p = s$p.value,
      ci_low = if (side == "less") -1 else tanh(atanh(s$estimate) - half), ci_high = if (side == "greater") 1 else tanh(atanh(s$estimate) + half))
  }
  a <- draw(9, 10, 2); b <- draw(9, 11, 2)
  s <- cor.test(a, b, alternative = alt)
  case(keys("correlation, with: x"), list(a, b), r = s$estimate, p = s$p.value, ci_low = s$conf.int[1], ci_high = s$conf.int[2])
  tests <- list("paired_t, factor: level" = function(mu, ...) t.test(b, a, paired = TRUE, mu = mu, ...),
    "student_t, factor: level" = function(mu, ...) t.test(b, a, var.equal = TRUE, mu = mu, ...),
    "welch_t, factor: level" = function(mu, ...) t.test(b, a, mu = mu, ...),
    "one_sample_t, against: 10.5" = function(mu, ...) t.test(b, mu = 10.5 + mu, ...))
  for (type in names(tests)) {
    test <- tests[[type]]; t <- test(0, alternative = alt); data <- if (grepl("one", type)) list(b) else list(a, b)
    case(keys(type), data, t = t$statistic, df = t$parameter, p = t$p.value, ci_low = t$conf.int[1], ci_high = t$conf.int[2])
    if (side == "two_sided") {
      low <- test(-2, alternative = "greater"); high <- test(3, alternative = "less"); ci <- test(0, conf.level = 0.9)$conf.int
      case(paste0(type, ", equivalence: [-2, 3]"), data, t_lower = low$statistic, t_upper = high$statistic,
        p = max(low$p.value, high$p.value), p_difference = t$p.value, tost_ci_low = ci[1], tost_ci_high = ci[2])
    }
  }
}
three <- list(draw(10, 10, 0), draw(10, 11, 0), draw(10, 14, 0)); three[[1]][2] <- NA
k <- kruskal.test(three)
case("kruskal_wallis, factor: level", three, H = k$statistic, p = k$p.value, epsilon_squared = summary(lm(rank(unlist(three), na.last = "keep") ~ gl(3, 10)))$r.squared)
f <- friedman.test(do.call(cbind, three)[-2, ])
case("friedman, factor: level", three, chi2 = f$statistic, p = f$p.value, n = 9, kendalls_w = f$statistic / 18)
for (correction in c("holm", "bonferroni")) {
  p <- pairwise.t.test(unlist(three), gl(3, 10), paired = TRUE, p.adjust.method = correction)$p.value
  case(paste0("paired_t, factor: level, correction: ", correction), three, p_adjusted = p[2, 2], n = 10)
}
close(out)
