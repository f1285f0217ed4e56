# Stability and variability of two-minute walk tests, in healthy adults and after stroke, on two days.
#
# The data are public, under the MIT licence: Felius R, Punt M, Geerars M, Wouda N, Rutgers R, Bruijn S, David S,
# van Dieën J (2024), PLoS ONE 19(10):e0304558. Download doi:10.5281/zenodo.11044903, and then:
#   gaitbook run THIS-FILE --data Raw_data
# The download has the same file of participant S001P in both of its folders, and its H38 Test is a copy of
# S001P Test. Remove those two from Data_Healthy first.
# This analysis is gaitbook's example, not that of the data's authors.
protocol: 1
title: Trunk stability and variability in two-minute walk tests
aims: To compare healthy adults with people after stroke, and a test with its retest.

design:
  groups:
    group: {Healthy: healthy, Stroke: stroke}      # the word in the file names: the level
  conditions:
    session: {Test: test, Hertest: retest}

data:
  root: data
  signals:
    files: "*/{participant}_{group}_TestRetest_{session}_*_lowback.csv"
    time: {column: T, unit: 0.1 ms}   # the stamps are uneven
    rate: 104 Hz                      # one grid for all, so that entropy's scales last equally long
    channels:
      V: {column: ax, unit: g}
      ML: {column: ay, unit: g}
      AP: {column: az, unit: g}
      yaw: {column: gx, unit: deg/s}

steps:
  - lowpass: {cutoff: 20 Hz, order: 2}
  - heel_strikes: {vertical: V, sideways: ML, forward: AP}
  - drop_transients: {strides: 2}
  - drop_turns: {channel: yaw, strides_before: 1, strides_after: 1}
  - keep_strides: {first: 20}   # some walks have few more outside their turns

metrics:
  stride_time: {type: variability, of: stride_time}
  sd: {type: stride_sd, channels: [V, ML, AP]}
  rms: {type: rms, channels: [V, ML, AP], remove_mean: true}   # the sensors' tilt differs, and with it gravity's share
  hr: {type: harmonic_ratio, channels: [V, ML, AP], odd_over_even: [ML]}
  le: {type: lyapunov, channels: [V, ML, AP], dimension: auto, delay: auto, fits: {short: [0, 0.5], long: [4, 10]}}
  mse: {type: multiscale_entropy, channels: [V, ML, AP], scales: 6, m: 2, r: 0.15}

analyses:
  normality: {type: normality, test: shapiro_wilk, by: [group]}
  main:
    type: anova
    label: Effects of group and session
    between: [group]
    within: [session]
    posthoc: {compare: [group, session], correction: holm}

report:
  introduction:
    - >
      The recordings are those of Felius and colleagues (2024; doi:10.5281/zenodo.11044903). This analysis is not
      theirs, and its results hold only for the recordings listed at the end.
  discussion:
    - >
      Twenty strides, joined across turns, are few for Lyapunov exponents, above all for the long-term one.
      The groups also differ in walking speed, which affects every measure here.
  abbreviations: {V: vertical, ML: medial-lateral, AP: anterior-posterior}
  tables:
    linear:
      caption: Linear measures
      rows: [stride_time, sd, rms]
      marks: &marks
        - {symbol: "*", analysis: main, factor: session}
        - {symbol: "$", analysis: main, factor: group}
    stability:
      caption: Harmonic ratios and Lyapunov exponents
      rows: [hr, le]
      marks: *marks
    entropy:
      caption: Multiscale entropy
      rows: [mse]
      marks: *marks

# For 'gaitbook demo two-minute-walk'; all of it is made up.
simulation:
  participants: 10
  effects:
    - {duration: 2 min, strides_between_turns: 12}
    - {when: {group: stroke}, stride_time: 1.5 s, stride_time_cv: 4 %, amplitude: 0.6, asymmetry: 0.35, irregularity: 0.2}
