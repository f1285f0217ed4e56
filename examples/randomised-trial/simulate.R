# Writes trial.csv. The values describe no real person; training adds 0.08 m/s, and three people drop out.
set.seed(1)
n <- 48
arm <- sample(rep(c("usual_care", "training"), n / 2))
age <- round(runif(n, 62, 85))
own <- 1.0 - 0.008 * (age - 73) + rnorm(n, 0, 0.15)
gain <- 0.08 * (arm == "training")
speed <- function(effect) round(own + effect + rnorm(n, 0, 0.05), 2)
trial <- data.frame(participant = sprintf("S%02d", 1:n), arm, age,
                    speed_pre = speed(0), speed_post = speed(gain), speed_follow_up = speed(0.7 * gain))
gone <- sample(n, 3)
trial$speed_follow_up[gone] <- NA
trial$speed_post[gone[1]] <- NA
write.csv(trial, "trial.csv", row.names = FALSE, quote = FALSE, na = "")
