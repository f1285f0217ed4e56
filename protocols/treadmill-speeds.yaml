# Which deviations persist from stride to stride on a treadmill, and which are corrected, at five speeds.
#
# The data are those of the 17 young adults in: Dingwell JB, John J, Cusumano JP. Do humans optimally exploit redundancy
# to control step variability in walking? PLoS Comput Biol 6(7):e1000856, 2010. They are on Dryad,
# doi:10.5061/dryad.sk55m, under the licence stated there. Credit the paper.
#
# Each MAT file, such as YH01.mat, holds the matrices SPD1TR1 to SPD5TR2. Save each as YH01_SPD1TR1.csv and so on, under
# the header stride_length_m,stride_time_s,stride_speed_mps,net_displacement_m. Leave out the four that hold only 9999.
#   gaitbook run THIS-FILE --data FOLDER       runs it on those files
#   gaitbook demo treadmill-speeds             runs it on a simulated cohort
# This is a new analysis of the data, not the paper's own.
protocol: 1
title: Stride-to-stride persistence and adjustment across treadmill speeds
aims: >
  To learn whether deviations in stride length, time and speed persist or are corrected, whether that depends on
  walking speed, and how well the measures repeat.

design:
  conditions:
    speed: {1: 80, 2: 90, 3: 100, 4: 110, 5: 120}   # code in the file name: % of preferred speed
    trial: [1, 2]

data:
  root: data
  strides:   # one foot, during 5 min
    files: "{participant}_SPD{speed}TR{trial}.csv"
    series:
      stride_length: {column: stride_length_m, unit: m}
      stride_time: {column: stride_time_s, unit: s}
      stride_speed: {column: stride_speed_mps, unit: m/s}

steps:
  - keep_strides: {first: 200}   # the exponents depend on a series' length; the shortest trial has 213

metrics:
  length: {type: variability, of: stride_length}
  time: {type: variability, of: stride_time}
  speed: {type: variability, of: stride_speed}
  alpha_length: {type: dfa, label: "DFA exponent, length", of: stride_length, boxes: &boxes [4, 50], sizes: 25}
  alpha_time: {type: dfa, label: "DFA exponent, time", of: stride_time, boxes: *boxes, sizes: 25}
  alpha_speed: {type: dfa, label: "DFA exponent, speed", of: stride_speed, boxes: *boxes, sizes: 25}
  interaction: {type: stride_interaction, of: stride_speed, lags: [1, 2], advance: 3}

analyses:
  persistence: {type: one_sample_t, label: The exponents against 0.5, outcomes: &alphas [alpha_length, alpha_time, alpha_speed], against: 0.5, figures: false}
  above_one: {type: one_sample_t, label: The ratio against 1, outcomes: [interaction/ratio], against: 1, figures: false}
  speeds: {type: anova, label: Effects of speed, outcomes: [length/cv, time/cv, speed/cv, alpha_length, alpha_time, alpha_speed], within: [speed]}
  trend: {type: gee, label: Trend of the CV of stride time, outcomes: [time/cv], predictors: [speed, speed^2], correlation: exchangeable}
  retest: {type: reliability, label: Repeatability at the preferred speed, outcomes: [interaction/ratio/1, time/cv], factor: trial, where: {speed: 100}}

report:
  abbreviations: {CV: coefficient of variation, DFA: detrended fluctuation analysis}
  introduction:
    - >
      This protocol is written for the data of Dingwell, John and Cusumano (PLoS Comput Biol 6(7):e1000856, 2010;
      doi:10.5061/dryad.sk55m). Speeds are percentages of each person's preferred speed.
  tables:
    strides:
      caption: Strides and their variability
      across: [speed]
      rows: [length/mean, time/mean, speed/mean, length/cv, time/cv, speed/cv]
    structure:
      caption: Persistence and adjustment
      across: [speed]
      rows: [alpha_length, alpha_time, alpha_speed, interaction/ratio]
  figures:
    exponents:
      type: profile
      caption: Deviations persist above 0.5 and reverse below it
      outcomes: *alphas
      series: [speed]
      line: 0.5
    fluctuation:
      type: recordings
      caption: Detrended fluctuation
      of: [alpha_length/fluctuation, alpha_time/fluctuation, alpha_speed/fluctuation]
      where: {speed: 100, trial: 1}
  discussion:
    - >
      Noise in the times of heel strikes lowers the exponents and raises the ratio at one stride, just as a correction
      by the walker does. With 200 strides and boxes from 4, unrelated strides give an exponent somewhat above 0.5, so
      the test against 0.5 leans towards persistence.

# Only the size of the paper's sample is compared.
published:
  source: Dingwell, John and Cusumano, PLoS Comput Biol 6(7):e1000856, 2010
  values:
    - {outcome: time/mean, statistic: n, value: 17}

# The demo's cohort. Its size, duration and means are near those of the data; the rest is made up.
simulation:
  participants: 17
  effects:
    - duration: 5 min
      series:
        stride_time: {cv: 1.5 %, correlations: {1: 0.45, 2: 0.35, 3: 0.3}}
        stride_speed: {cv: 1.6 %, correlations: {1: -0.2}}
    - {when: {speed: 80}, stride_time: 1.24 s, series: {stride_speed: {mean: 0.97}}}
    - {when: {speed: 90}, stride_time: 1.17 s, series: {stride_speed: {mean: 1.08}}}
    - {when: {speed: 100}, stride_time: 1.11 s, series: {stride_speed: {mean: 1.21}}}
    - {when: {speed: 110}, stride_time: 1.07 s, series: {stride_speed: {mean: 1.32}}}
    - {when: {speed: 120}, stride_time: 1.03 s, series: {stride_speed: {mean: 1.43}}}
