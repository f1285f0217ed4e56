# A study with no recordings. The values in outcomes.csv are simulated: they describe no real person.
protocol: 1
title: Walking while counting, in young and older adults
design:
  groups: {age: [young, older]}
  conditions: {task: [single, dual]}
data:
  simulated: true   # remove this line when the table holds your own values
  outcomes:
    file: outcomes.csv
    variables:
      speed: {label: Walking speed, unit: m/s}
      stride_cv: {label: Stride time CV, unit: "%"}
      step_width: {unit: cm}
analyses:
  normal: {type: normality, by: [age, task]}
  main: {type: anova, between: [age], within: [task]}
families:
  main_effects: {analyses: [main], terms: [age, task], correction: holm}
