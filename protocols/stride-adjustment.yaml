# Adjusting and resulting variance of stride speed at four lags.
#
# The whole analysis of: Laessoe U, Jensen NMB, Madeleine P. Examination of the gait pattern based on adjusting and
# resulting components of the stride-to-stride variability: proof of concept. BMC Research Notes, 2017.
# Twenty young adults walked twice for 1 min on an instrumented treadmill. The recordings were not published:
#   gaitbook demo stride-adjustment            runs it on a simulated cohort
#   gaitbook run THIS-FILE --data FOLDER       runs it on yours
# "ASSUMED" marks each choice that the paper leaves open.
protocol: 1
title: Adjusting and resulting components of stride-to-stride variability
aims: >
  To learn whether a deviation in the speed of one stride is corrected in a later one, and after how many strides.
alpha: 0.05   # for the paper's 95% intervals; its tests use 0.01

design:
  conditions: {trial: [1, 2]}

data:
  root: data
  participants:
    file: participants.csv
    characteristics:
      age: {column: age, unit: years}
      body_mass_index: {column: bmi, unit: kg/m²}
  strides:
    files: "{participant}_trial{trial}.csv"   # a row per stride, the feet in turn
    side: {column: foot}
    series:   # stride_speed is length over time
      stride_time: {column: time, unit: s}
      stride_length: {column: length, unit: cm}

# ASSUMED: no stride is left out, as the paper names no cleaning.
metrics:
  speed: {type: variability, of: stride_speed}   # ASSUMED: of one foot
  # Pairs start every third step. ASSUMED: from the first stride, and variances divide by n − 1.
  interaction: {type: stride_interaction, of: stride_speed, lags: [0.5, 1, 1.5, 2], advance: 1.5}

analyses:
  above_one:
    type: one_sample_t   # ASSUMED: two-sided, as Table 1 marks a ratio below 1
    label: The ratio against 1
    outcomes: [interaction/ratio]
    against: 1
    by: [trial]
    alpha: 0.01
    figures: false
  retest:
    type: reliability
    label: Consistency between the trials
    outcomes: [interaction/ratio]
    factor: trial
    form: consistency   # ICC(3,1)
    bands: {unacceptable: 0.4, moderate: 0.6, substantial: 0.8, almost perfect: 1}

report:
  abbreviations: {CV: coefficient of variation}
  tables:
    speed:
      caption: Stride speed
      rows: [speed/mean, speed/sd, speed/cv]
      across: []
    interaction:   # the paper's Table 1
      caption: Adjusting and resulting variance of stride speed, and their ratio, at lags in strides
      rows:
        - {outcome: interaction/adjusting, label: Adjusting variance, digits: 3}
        - {outcome: interaction/resulting, label: Resulting variance, digits: 3}
        - {outcome: interaction/ratio, label: Ratio, digits: 1}
      marks:
        - {symbol: "*", analysis: above_one}
        - {symbol: "**", analysis: above_one, below: 0.001}
    intervals:   # the last column of its Table 1
      caption: Confidence intervals of the adjusting/resulting ratio
      rows: [{outcome: interaction/ratio, label: Ratio, digits: 1}]
      show: mean_ci95
  figures:
    pairs:   # its Figure 2
      type: recordings
      caption: >
        Stride speed (cm/s) against that of the next stride of the same foot. Adjusting variance is the spread about
        the solid line, and resulting variance the spread about the dashed one
      of: [interaction/pairs/1]
      where: {trial: 1}
    lags:   # its Figure 3. ASSUMED: the ratios of both trials, with 95% intervals
      type: profile
      caption: The adjusting/resulting ratio at four lags, in strides; 1 means unrelated strides
      outcomes: [interaction/ratio]
      series: [trial]
      line: 1
  discussion:
    - >
      A ratio above 1 does not by itself show that the walker corrects anything. The ratio estimates (1 − ρ)/(1 + ρ),
      where ρ is the correlation of strides at that lag. An error in the time of one heel strike lengthens one stride
      and shortens the next of the same foot, so timing noise alone pushes ρ at one stride towards −0.5 and the ratio
      towards 3, and leaves the other lags near 1. That is the pattern which the paper reports. Compare the variability
      of stride time with the precision of the heel strikes before reading the ratio as motor control.

# The demo's cohort. Its size, duration, demographics, speed and CV are the paper's. The correlation is chosen to give
# about its ratio at one stride, and none is put at the other lags.
simulation:
  participants: 20
  effects:
    - duration: 1 min
      stride_time: 1.1 s
      characteristics:
        age: {mean: 24, sd: 3.7}
        body_mass_index: {mean: 22.9, sd: 2.4}
      series:
        stride_speed: {mean: 118.2, cv: 0.12 %, correlations: {1: -0.46, 2: 0}}
