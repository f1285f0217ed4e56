# Made-up outcomes, some absent. Expected values: expected.R.
protocol: 1
title: Interactions of categories and numbers
design:
  groups: {group: [young, old, frail]}
  conditions: {task: [single, dual], speed: [0.8, 1.1, 1.4]}
data:
  outcomes: {file: outcomes.csv}
analyses:
  full:
    type: gee
    predictors: [group, task, speed]
    interactions: [group:task, group:speed, task:speed, group:task:speed]
    correlation: exchangeable
  reduced:
    type: gee
    predictors: [group, task, speed]
    interactions: [group:speed, task:speed]
    drop_if_not_significant: [task:speed, group]
