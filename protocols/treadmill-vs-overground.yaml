# Gait stability and variability of younger and older women, on a treadmill and overground.
#
# This is the whole analysis of a published study of 26 women with an accelerometer at L5. The text that it
# was written from names no authors or title, so none is cited. The recordings were not published:
#   gaitbook demo                                      runs it on a simulated cohort
#   gaitbook run THIS-FILE --data FOLDER               runs it on yours
# "ASSUMED" marks each choice that the paper leaves open.
protocol: 1
title: Gait stability and variability on a treadmill and overground, in younger and older women
aims: >
  To compare linear and nonlinear measures of trunk acceleration between treadmill and overground walking,
  and between two age groups.
alpha: 0.05

design:
  groups: {age_group: [younger, older]}
  conditions: {surface: [treadmill, overground]}

data:
  root: data
  participants:
    file: participants.csv
    characteristics:
      age: {column: age, unit: years}
      height: {column: height, unit: m}
      body_mass: {column: mass, unit: kg}
      walking_speed: {column: speed, unit: km/h}   # preferred, overground; the treadmill was set to it
  signals:
    files: "{participant}_{surface}.csv"
    rate: 296.3 Hz
    channels:
      V: {column: V, unit: g}
      ML: {column: ML, unit: g}
      AP: {column: AP, unit: g}   # positive forward

steps:
  - trim: {start: 300 samples}
  - lowpass: {cutoff: 50 Hz, order: 2, passes: 2}   # ASSUMED: forward and backward
  # The paper's detector. For a new study, leave out 'method': the default has less timing noise.
  - heel_strikes: {method: zijlstra_hof, forward: AP, vertical: V, sideways: ML}
  # ASSUMED: the study had no gyroscope and does not say how it found turns, so they come from the accelerations.
  - drop_turns: {strides_before: 1, strides_after: 1, when: {surface: overground}}
  - keep_strides: {first: 140}

metrics:
  stride_time: {type: variability, of: stride_time}
  sd: {type: stride_sd, channels: [V, ML, AP]}
  rms: {type: rms, channels: [V, ML, AP], remove_mean: false}   # ASSUMED from its values (V near 0.86 g): with gravity
  # Ten even and ten odd harmonics. ASSUMED: per stride.
  hr: {type: harmonic_ratio, channels: [V, ML, AP], odd_over_even: [ML], harmonics: 20, over: stride}
  le:
    type: lyapunov
    channels: [V, ML, AP]
    samples_per_stride: 100   # 14,000 points
    dimension: 6              # the paper's choices; 'auto' makes them from your data by its criteria
    delay: {V: 10, ML: 7, AP: 9}
    fits: {short: [0, 0.5], long: [4, 10]}   # ASSUMED: "one step" is half a stride, from lag 0
    at_joins: cross           # the paper joined overground strides across turns
  mse: {type: multiscale_entropy, channels: [V, ML, AP], scales: 6, m: 2, r: 0.15}   # ASSUMED: r is in SD

analyses:
  speed: {type: welch_t, label: Walking speed, factor: age_group, outcomes: [participant/walking_speed]}   # ASSUMED: the test
  normality:
    type: normality
    test: kolmogorov_smirnov
    outcomes: &reported [stride_time/mean, stride_time/sd, stride_time/cv, sd, rms, hr, le, mse]
    by: [age_group, surface]
  main:
    type: anova
    label: Effects of surface and age
    outcomes: *reported
    between: [age_group]
    within: [surface]
    # ASSUMED: the pooled error, which is what the paper's program, Statistica, uses.
    posthoc: {compare: [age_group, surface], correction: bonferroni, error: pooled}

report:
  abbreviations:
    HR: harmonic ratio
    stLE: short-term Lyapunov exponent
    ltLE: long-term Lyapunov exponent
    MSE: multiscale entropy at the numbered scale
    V: vertical
    ML: medial-lateral
    AP: anterior-posterior
  tables:
    linear:
      caption: Linear measures
      rows:
        - {outcome: stride_time/mean, label: Stride time, digits: 2}
        - {outcome: stride_time/sd, label: SD stride time, digits: 3}
        - {outcome: stride_time/cv, label: CV stride time, digits: 2}
        - {outcome: sd, label: SD, digits: 2}
        - {outcome: rms, label: RMS, digits: 2}
      marks: &marks
        - {symbol: "*", analysis: main, factor: surface}
        - {symbol: "$", analysis: main, factor: age_group}
    stability:
      caption: Harmonic ratios and Lyapunov exponents
      rows:
        - {outcome: hr, label: HR, digits: 1}
        - {outcome: le/short, label: stLE, digits: 2}
        - {outcome: le/long, label: ltLE, digits: 3}
      marks: *marks
    entropy:
      caption: Multiscale entropy
      rows:
        - {outcome: mse/1, label: MSE1, digits: 2}
        - {outcome: mse/2, label: MSE2, digits: 2}
        - {outcome: mse/3, label: MSE3, digits: 2}
        - {outcome: mse/4, label: MSE4, digits: 2}
        - {outcome: mse/5, label: MSE5, digits: 2}
        - {outcome: mse/6, label: MSE6, digits: 2}
      marks: *marks
  figures:
    stride_time: {outcomes: [stride_time/mean, stride_time/sd, stride_time/cv]}
    harmonic_ratio: {outcomes: [hr]}
    lyapunov: {outcomes: [le]}

# The demo's cohort. Its size, durations, demographics and stride times are the paper's; the rest is made up.
simulation:
  participants: 13
  effects:
    - when: {age_group: younger}
      stride_time: 1.07 s
      characteristics:
        age: {mean: 21.8, sd: 0.9}
        height: {mean: 1.70, sd: 0.07}
        body_mass: {mean: 63, sd: 9}
        walking_speed: {mean: 4.95, sd: 0.57}
    - when: {age_group: older}
      stride_time: 1.00 s
      characteristics:
        age: {mean: 57.5, sd: 4.8}
        height: {mean: 1.64, sd: 0.06}
        body_mass: {mean: 65, sd: 12}
        walking_speed: {mean: 5.14, sd: 0.39}
    - {when: {surface: treadmill}, duration: 3 min, stride_time_cv: 1.8 %}
    - {when: {surface: overground}, duration: 5 min, stride_time_cv: 2.9 %, asymmetry: 0.13, strides_between_turns: 16}
    - {when: {surface: overground, age_group: older}, amplitude: 1.12}
