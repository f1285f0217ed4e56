# Makes up the data of this folder, and writes the expected values. R 4.2.2 with geepack.
set.seed(14)
d <- expand.grid(speed = c(0.8, 1.1, 1.4), task = c("single", "dual"), participant = sprintf("P%02d", 1:18))
d$group <- factor(c("young", "old", "frail"), c("young", "old", "frail"))[as.integer(d$participant) %% 3 + 1]
d$cv <- round(3 + rnorm(18)[d$participant] - d$speed * as.integer(d$group) / 2 + (d$task == "dual") / 2 + rnorm(108, 0, .4), 3)
d <- d[-c(4, 30, 31, 77), ]
write.csv(d, "outcomes.csv", row.names = FALSE, quote = FALSE)

rows <- NULL
put <- function(analysis, term, ...) {
  v <- sapply(list(...), as.numeric)
  rows <<- rbind(rows, data.frame(analysis, outcome = "cv", stratum = "", term, statistic = names(v), value = signif(v, 12),
    tolerance = signif(1e-6 * abs(v), 2)))
}
spelt <- c(groupold = "group=old - young", groupfrail = "group=frail - young", taskdual = "task=dual - single", speed = "speed")
model <- function(analysis, f, corstr) {
  fit <- geepack::geeglm(f, data = d, id = participant, corstr = corstr, control = geepack::geese.control(epsilon = 1e-12))
  b <- coef(fit)
  v <- fit$geese$vbeta
  for (i in seq_along(b)[-1]) put(analysis, paste(spelt[strsplit(names(b)[i], ":")[[1]]], collapse = ":"), estimate = b[i], se = sqrt(v[i, i]))
  labels <- attr(terms(f), "term.labels")
  for (k in seq_along(labels)) {
    i <- which(attr(model.matrix(f, d), "assign") == k)
    put(analysis, labels[k], wald = b[i] %*% solve(v[i, i], b[i]), df = length(i))
  }
}
model("full", cv ~ group * task * speed, "exchangeable")
model("reduced", cv ~ group * speed + task, "independence")
write.csv(rows, "expected-statistics.csv", row.names = FALSE, quote = FALSE)
