# The launcher runs this on simulated data once per build, to learn which classes Java should keep ready.
protocol: 1
title: Rehearsal
design:
  conditions: {surface: [treadmill, overground]}
data:
  signals:
    files: "{participant}_{surface}.csv"
    rate: 100 Hz
    channels: {V: {column: V, unit: g}, ML: {column: ML, unit: g}, AP: {column: AP, unit: g}}
    events: "{participant}_{surface}_events.txt"
steps:
  - lowpass: {cutoff: 20 Hz, order: 2}
  - heel_strikes: {method: given}
  - keep_strides: {first: 20}
metrics:
  harmonics: {type: harmonic_ratio, channels: [V]}
  entropy: {type: multiscale_entropy, channels: [V], scales: 2, m: 2, r: 0.15}
  stability: {type: lyapunov, channels: [V], dimension: 5, delay: 10, fits: {short: [0, 0.5]}}
analyses:
  main: {type: anova, within: [surface]}
simulation:
  participants: 3
  effects:
    - {duration: 40 s}
