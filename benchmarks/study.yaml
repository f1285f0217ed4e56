# The study that the benchmarks time: 52 simulated recordings of 140 strides, three channels each.
# compare.py and SimulatedWalk.java repeat its parameters.
protocol: 1
title: Benchmark on simulated walks
design:
  conditions: {surface: [treadmill, overground]}
data:
  root: data
  signals:
    files: "{participant}_{surface}.csv"
    events: "events/{participant}_{surface}.csv"
    rate: 296.3 Hz
    channels: {V: {column: V, unit: g}, ML: {column: ML, unit: g}, AP: {column: AP, unit: g}}
steps:
  - lowpass: {cutoff: 50 Hz, order: 2}
  - heel_strikes: {method: given}
  - keep_strides: {first: 140}
metrics:
  hr: {type: harmonic_ratio, channels: [V, ML, AP], odd_over_even: [ML]}
  mse: {type: multiscale_entropy, channels: [V, ML, AP], scales: 6, m: 2, r: 0.15}
  le: {type: lyapunov, channels: [V, ML, AP], dimension: 6, delay: 10, fits: {short: [0, 0.5], long: [4, 10]}}
analyses:
  main: {type: anova, within: [surface]}
simulation:
  participants: 26
  effects:
    - {duration: 180 s}
