# Everything in this folder was written by gaitbook 0.1.0, from simulated data. Never change it or write it again.
protocol: 1
title: A study as release 0.1.0 stored it
enrolment: {planned: 4}
design:
  groups: {age: [younger, older]}
  conditions: {task: [single, dual]}
data:
  root: data
  signals:
    files: "{participant}_{age}_{task}.csv"
    rate: 50 Hz
    channels: {V: {column: v, unit: g}, AP: {column: ap, unit: g}}
  exclude:
    - {participant: sim04, when: {task: dual}, from: 5 s, to: 6 s, reason: Spoke.}
steps:
  - heel_strikes: {vertical: V, forward: AP}
  - keep_strides: {first: common}
metrics:
  stride_time: {type: variability}
  hr: {type: harmonic_ratio, channels: [V]}
analyses:
  pace: {type: paired_t, factor: task, outcomes: [stride_time/mean, hr], alternative: greater}
  both: {type: anova, between: [age], within: [task], outcomes: [stride_time/cv]}
  model: {type: mixed_model, fixed: [task], outcomes: [stride_time/mean]}
families:
  primary: {analyses: [pace]}
hypotheses:
  slower:
    statement: Strides take longer while counting.
    rules: [{analysis: pace, outcomes: [stride_time/mean], term: dual - single, direction: positive}]
sensitivity:
  vary: {steps.keep_strides.first: [common, 8]}
  results:
    cost: {result: {analysis: pace, outcome: stride_time/mean, term: dual - single, statistic: estimate}}
report:
  figures: {}
simulation:
  participants: 2
  effects:
    - {duration: 20 s}
    - {when: {task: dual}, stride_time: 1.2 s}
