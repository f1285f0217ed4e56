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

enrolment:
  planned: {younger: 13, older: 13}   # ASSUMED: the paper gives the numbers who took part, and no power calculation
  inclusion: [Healthy women who volunteer]
  exclusion: [A musculoskeletal or neurological problem that could affect balance or gait]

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

# The paper's five working hypotheses. It gives them no decision rules, so every rule is ASSUMED. Each is judged by the
# post-hoc comparisons, as the paper's tables are marked. The paper names no direction of acceleration, so one outcome
# is enough; an effect of the surface must show in both age groups, and one of age on either surface.
hypotheses:
  local_stability:   # ASSUMED: more stable is a lower exponent, short-term or long-term
    statement: Local dynamic stability is higher on the treadmill than overground.
    rules:
      - &younger {analysis: main, term: "younger:overground - younger:treadmill", outcomes: [le], require: any, direction: positive}
      - &older {analysis: main, term: "older:overground - older:treadmill", outcomes: [le], require: any, direction: positive}
  variability:   # ASSUMED: the traditional measures are the SD and CV of stride time and the SD of acceleration, not RMS
    statement: Traditional measures of variability are higher overground than on the treadmill.
    rules:
      - {<<: *younger, outcomes: [stride_time/sd, stride_time/cv, sd]}
      - {<<: *older, outcomes: [stride_time/sd, stride_time/cv, sd]}
  regularity:   # ASSUMED: the harmonic ratio measures both; entropy is left to the next hypothesis
    statement: Regularity and periodicity are higher on the treadmill than overground.
    rules:
      - {<<: *younger, outcomes: [hr], direction: negative}
      - {<<: *older, outcomes: [hr], direction: negative}
  complexity:   # ASSUMED: more complex is a higher entropy, at any scale
    statement: Complexity is higher overground than on the treadmill.
    rules:
      - {<<: *younger, outcomes: [mse]}
      - {<<: *older, outcomes: [mse]}
  age:   # ASSUMED: stable is meant as in the first and third hypotheses: a lower exponent or a higher harmonic ratio
    statement: Younger women walk with more stable patterns than older women.
    require: any
    rules:
      - &treadmill {analysis: main, term: "older:treadmill - younger:treadmill", outcomes: [le], require: any, direction: positive}
      - &overground {analysis: main, term: "older:overground - younger:overground", outcomes: [le], require: any, direction: positive}
      - {<<: *treadmill, outcomes: [hr], direction: negative}
      - {<<: *overground, outcomes: [hr], direction: negative}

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

# What the paper prints. Columns: younger on the treadmill and overground, then older on the treadmill and overground.
published:
  source: The study of 26 women that this protocol follows, whose text names no authors or title.
  tables:
    participants:
      caption: Participants
      across: [age_group]
      spread: sd
      rows:
        participant/age: [21.8 ± 0.9, 57.5 ± 4.8]
        participant/height: [1.70 ± 0.07, 1.64 ± 0.06]
        participant/body_mass: [63 ± 9, 65 ± 12]
        participant/walking_speed: [4.95 ± 0.57, 5.14 ± 0.39]
    table_1:
      caption: Table 1, linear measures
      spread: sd
      marks: *marks
      rows:
        stride_time/mean: [1.07 (0.08), 1.07 (0.09), 0.99 (0.08), 1.00 (0.08)]
        stride_time/sd:   [0.021 (0.013), 0.030 (0.010)*, 0.018 (0.015), 0.031 (0.012)*]
        stride_time/cv:   [1.94 (1.04), 2.81 (0.72)*, 1.77 (1.26), 3.01 (0.98)*]
        sd/V:             [0.22 (0.06), 0.24 (0.06), 0.23 (0.04), 0.27 (0.04)*]
        sd/ML:            [0.16 (0.04), 0.16 (0.04), 0.18 (0.04), 0.18 (0.04)]
        sd/AP:            [0.19 (0.03), 0.20 (0.04), 0.19 (0.02), 0.21 (0.02)*]
        rms/V:            [0.86 (0.06), 0.87 (0.05), 0.86 (0.07), 0.90 (0.06)]
        rms/ML:           [0.19 (0.04), 0.18 (0.04), 0.22 (0.04), 0.22 (0.05)]
        rms/AP:           [0.70 (0.09), 0.70 (0.08), 0.64 (0.17), 0.59 (0.15)]
    table_2:
      caption: Table 2, harmonic ratios and Lyapunov exponents
      spread: sd
      marks: *marks
      rows:
        hr/V:             [6.2 (2.0), 5.3 (1.8), 4.9 (1.3), 4.6 (1.7)]
        hr/ML:            [3.3 (0.8), 2.7 (0.7), 3.7 (1.0), 2.7 (0.9)*]
        hr/AP:            [7.4 (2.4), 6.2 (2.2), 5.9 (1.3), 4.6 (1.5)]
        le/short/V:       [0.58 (0.13), 0.73 (0.17)*, 0.60 (0.16), 0.76 (0.18)*]
        le/short/ML:      [0.76 (0.17), 0.94 (0.23)*, 0.89 (0.23), 1.06 (0.26)*]
        le/short/AP:      [0.60 (0.15), 0.79 (0.17)*, 0.75 (0.19), 0.93 (0.15)*]
        le/long/V:        [0.040 (0.009), 0.024 (0.010)*, 0.037 (0.011), 0.037 (0.012)$]
        le/long/ML:       [0.023 (0.004), 0.009 (0.004)*, 0.028 (0.010), 0.014 (0.006)*]
        le/long/AP:       [0.046 (0.012), 0.037 (0.012), 0.044 (0.008), 0.033 (0.014)]
    table_3:
      caption: Table 3, multiscale entropy
      spread: sd
      marks: *marks
      rows:
        mse/1/V:          [0.38 (0.07), 0.40 (0.10), 0.43 (0.10), 0.35 (0.06)*]
        mse/1/ML:         [0.50 (0.07), 0.47 (0.09), 0.54 (0.10), 0.54 (0.10)]
        mse/1/AP:         [0.28 (0.04), 0.27 (0.05), 0.28 (0.09), 0.26 (0.06)]
        mse/2/V:          [0.55 (0.09), 0.58 (0.14), 0.66 (0.17), 0.55 (0.10)*]
        mse/2/ML:         [0.76 (0.13), 0.71 (0.14), 0.82 (0.18), 0.83 (0.19)]
        mse/2/AP:         [0.41 (0.06), 0.40 (0.08), 0.45 (0.13), 0.41 (0.09)]
        mse/3/V:          [0.67 (0.14), 0.73 (0.19), 0.83 (0.21), 0.69 (0.13)*]
        mse/3/ML:         [0.97 (0.17), 0.90 (0.21), 1.04 (0.23), 1.04 (0.24)]
        mse/3/AP:         [0.52 (0.08), 0.49 (0.10), 0.57 (0.17), 0.51 (0.12)]
        mse/4/V:          [0.79 (0.18), 0.86 (0.23), 0.96 (0.23), 0.79 (0.15)*]
        mse/4/ML:         [1.15 (0.19), 1.06 (0.25), 1.19 (0.25), 1.19 (0.25)]
        mse/4/AP:         [0.60 (0.11), 0.57 (0.12), 0.66 (0.19), 0.58 (0.13)]
        mse/5/V:          [0.89 (0.22), 0.96 (0.26), 1.05 (0.23), 0.86 (0.16)*]
        mse/5/ML:         [1.30 (0.20), 1.20 (0.28), 1.30 (0.25), 1.30 (0.25)]
        mse/5/AP:         [0.67 (0.14), 0.63 (0.14), 0.71 (0.20), 0.62 (0.14)]
        mse/6/V:          [0.99 (0.24), 1.05 (0.27), 1.12 (0.22), 0.93 (0.16)*]
        mse/6/ML:         [1.43 (0.21), 1.32 (0.29), 1.38 (0.23), 1.38 (0.23)]
        mse/6/AP:         [0.72 (0.17), 0.68 (0.15), 0.76 (0.21), 0.66 (0.15)]
    surface_effects:
      caption: The text's p values, overground against treadmill
      analysis: main
      statistic: p_adjusted
      columns:
        - {term: "younger:overground - younger:treadmill"}
        - {term: "older:overground - older:treadmill"}
      rows:
        stride_time/sd:   [.003, < .001]
        stride_time/cv:   [.004, < .001]
        sd/V:             [none, < .001]
        sd/AP:            [none, .006]
        hr/ML:            [none, .031]
        le/short/V:       [.018, .020]
        le/short/ML:      [.016, .014]
        le/short/AP:      [.001, .001]
        le/long/V:        [.001, none]
        le/long/ML:       [< .001, < .001]
        mse/1/V:          [none, .008 to .028]
        mse/2/V:          [none, .008 to .028]
        mse/3/V:          [none, .008 to .028]
        mse/4/V:          [none, .008 to .028]
        mse/5/V:          [none, .008 to .028]
        mse/6/V:          [none, .008 to .028]
  values:
    - {outcome: stride_time/mean, where: {age_group: younger}, statistic: n, value: 13}
    - {outcome: stride_time/mean, where: {age_group: older}, statistic: n, value: 13}
    - {analysis: speed, outcome: participant/walking_speed, term: older - younger, statistic: p, value: not significant}
    - {analysis: main, outcome: le/long/V, term: "older:overground - younger:overground", statistic: p_adjusted, value: .021}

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
