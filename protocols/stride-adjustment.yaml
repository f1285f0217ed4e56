# Adjusting and resulting variance of stride speed at four lags.
#
# The whole analysis of: Laessoe U, Jensen NMB, Madeleine P. Examination of the gait pattern based on adjusting and
# resulting components of the stride-to-stride variability: proof of concept. BMC Research Notes, 2017.
# doi:10.1186/s13104-017-2623-8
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

published:
  source: Laessoe, Jensen and Madeleine, BMC Research Notes, 2017
  tables:
    table_1:
      caption: Table 1, variances and ratios
      spread: sd
      rows:
        interaction/adjusting/0.5: [0.040 (0.019), 0.034 (0.011)]
        interaction/adjusting/1: [0.060 (0.025), 0.055 (0.018)]
        interaction/adjusting/1.5: [0.043 (0.018), 0.042 (0.012)]
        interaction/adjusting/2: [0.042 (0.017), 0.038 (0.010)]
        interaction/resulting/0.5: [0.042 (0.015), 0.045 (0.011)]
        interaction/resulting/1: [0.022 (0.008), 0.022 (0.006)]
        interaction/resulting/1.5: [0.041 (0.019), 0.035 (0.011)]
        interaction/resulting/2: [0.040 (0.020), 0.040 (0.011)]
        interaction/ratio/0.5: [1.0 (0.4), 0.8 (0.3)]
        interaction/ratio/1: [2.9 (1.4), 2.8 (1.5)]
        interaction/ratio/1.5: [1.2 (0.5), 1.3 (0.4)]
        interaction/ratio/2: [1.2 (0.5), 1.0 (0.4)]
    table_1_intervals:
      caption: Table 1, confidence intervals
      rows:
        interaction/ratio/0.5: [1.0 (0.8 to 1.2), 0.8 (0.7 to 0.9)]
        interaction/ratio/1: [2.9 (2.3 to 3.6), 2.8 (2.1 to 3.4)]
        interaction/ratio/1.5: [1.2 (1.0 to 1.4), 1.3 (1.0 to 1.5)]
        interaction/ratio/2: [1.2 (0.9 to 1.4), 1.0 (0.9 to 1.2)]
    table_1_tests:
      caption: Table 1, the signs as p values
      analysis: above_one
      across: [trial]
      statistic: p
      rows:
        interaction/ratio/0.5: [not significant, < .01]
        interaction/ratio/1: [< .001, < .001]
        interaction/ratio/1.5: [not significant, not significant]
        interaction/ratio/2: [not significant, not significant]
    consistency:
      caption: Consistency between the trials, from the text
      analysis: retest
      across: []
      columns:
        - {term: "ICC(3,1)", statistic: estimate}
        - {term: 2 - 1, statistic: estimate}
        - {term: 2 - 1, statistic: typical_error}
      rows:
        interaction/ratio/0.5: [0.17, -0.19, 0.34]
        interaction/ratio/1: [0.35, -0.17, 1.30]
        interaction/ratio/1.5: [0.43, 0.06, 0.40]
        interaction/ratio/2: [0.06, -0.16, 0.46]
  values:
    - {outcome: participant/age, value: 24 (3.7), spread: sd}
    - {outcome: participant/body_mass_index, value: 22.9 (2.4), spread: sd}
    - {outcome: speed/mean, value: 118.2 (5.7), spread: sd}
    - {outcome: speed/cv, value: 0.12 (0.03), spread: sd}   # ASSUMED: in %, which fits its variance of 0.02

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
