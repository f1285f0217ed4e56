protocol: 1
title: Regressions on simulated outcomes in shuffled rows, with missing cells
design:
  groups: {age: [young, old]}
  conditions: {speed: [0.6, 0.9, 1.2, 1.5]}
data:
  outcomes: {file: outcomes.csv}
  participants:
    file: people.csv
    characteristics: {mass: {column: mass, unit: kg}, sex: {column: sex, levels: [male, female]}}
analyses:
  ar1: {type: gee, outcomes: [y], predictors: [speed, speed^2], correlation: ar1}
  dropped: {type: gee, outcomes: [y], predictors: [speed, speed^2], correlation: ar1, alpha: 0.01, drop_if_not_significant: [speed^2, speed]}
  other: {type: gee, outcomes: [y], predictors: [x], within: [speed], correlation: exchangeable}
  covariates: {type: gee, outcomes: [y], predictors: [speed, participant/mass, participant/sex, age]}
  levels: {type: gee, outcomes: [y], predictors: [speed], categorical: [speed], correlation: exchangeable}
  mixed: {type: mixed_model, outcomes: [y, flat], fixed: [age, speed]}
