# Stride-to-stride variability of children of three ages, on the study's own public data.
#
# Hausdorff JM, Zemany L, Peng CK, Goldberger AL. Maturation of gait dynamics: stride-to-stride variability and its
# temporal organization in children. J Appl Physiol 86:1040-1047, 1999. doi:10.1152/jappl.1999.86.3.1040
#
# The data are PhysioNet's Gait Maturation Database, https://physionet.org/content/gait-maturation-db/1.0.0/, under the
# licence stated there. Credit the paper, and Goldberger et al., Circulation 101:e215-e220, 2000.
#   gaitbook run THIS-FILE --data FOLDER       FOLDER is the database's "data", with table.csv and a file per child
#   gaitbook demo gait-maturation              runs it on a simulated cohort
# "ASSUMED" marks each choice that the paper leaves open, and "DEPARTS" one that differs from its text.
protocol: 1
title: Maturation of gait dynamics in children
aims: >
  To compare the size and the temporal structure of stride time variability between children aged 3 to 4 (young),
  6 to 7 (middle) and 11 to 14 years (old).

design:
  groups: {age_group: {Young: young, Middle: middle, Old: old}}   # seven children are in no group, as in the paper

data:
  root: data
  participants:
    file: table.csv
    id: subject-id(1-50)
    columns: {age_group: Group}
    characteristics:
      age: {column: age-months, unit: months}
      height: {column: height-inches, unit: in}
      weight: {column: weight-lbs, unit: lb}
      walking_speed: {column: Speed-m/sec, unit: m/s}
  strides:   # the right foot, during 8 min on a 400 m track
    files: "{participant}-*.txt"
    time: {column: 1, unit: s}
    series:
      stride_time: {column: 2, scale: 1000, unit: ms}

steps:
  - trim: {start: 60 s, end: 5 s}
  - drop_pauses: {longer_than: 2 s, margin: 5 s}
  # DEPARTS: the paper's text says 4 SD, but 3 SD gives its Table 2. ASSUMED: 5 % is cut from each end.
  - drop_outliers: {of: stride_time, beyond: 3 SD, trimmed: 5 %}

metrics:
  stride_time: {type: variability, lowest_cv: {window: 30, advance: 5}}
  first_30: {type: variability, first: 30}
  alpha: {type: dfa, boxes: [10, 20]}   # ASSUMED: every size, and boxes that do not overlap

analyses:
  groups:
    type: describe
    outcomes: &reported
      - stride_time/mean
      - stride_time/sd
      - stride_time/cv
      - stride_time/sd_diff
      - stride_time/lowest_cv
      - first_30/sd
      - first_30/cv
      - alpha
      - participant/walking_speed
    by: [age_group]
    figures: false
  overall: {type: kruskal_wallis, label: Differences among the age groups, outcomes: *reported, factor: age_group, figures: false}
  # ASSUMED: no correction. The p values are exact where there are no ties; the paper does not say how it found its own.
  pairs: {type: mann_whitney, label: Pairs of age groups, outcomes: *reported, factor: age_group, figures: false}

report:
  abbreviations: {CV: coefficient of variation, DFA: detrended fluctuation analysis}
  introduction:
    - >
      This follows Hausdorff, Zemany, Peng and Goldberger (J Appl Physiol 86:1040–1047, 1999), whose data are
      PhysioNet's Gait Maturation Database (Goldberger et al., Circulation 101:e215–e220, 2000). The paper's text puts
      the limit for outliers at 4 SD. Here it is 3 SD, which was chosen because it reproduces the paper's Table 2.
      The section on sensitivity tries both limits.
  tables:
    variability:   # the paper's Table 2, and values from its text
      caption: Stride time and its variability
      show: mean_se
      rows:
        - {outcome: stride_time/mean, label: Mean, digits: 0}
        - {outcome: stride_time/sd, label: SD, digits: 0}
        - {outcome: stride_time/cv, label: CV, digits: 1}
        - {outcome: stride_time/sd_diff, label: SD of first differences, digits: 0}
        - {outcome: first_30/sd, label: SD of the first 30 strides, digits: 0}
        - {outcome: first_30/cv, label: CV of the first 30 strides, digits: 1}
        - {outcome: stride_time/lowest_cv, label: Lowest CV in 30 strides, digits: 1}
        - {outcome: alpha, label: DFA exponent, digits: 2}
        - {outcome: participant/walking_speed, digits: 2}
      marks:
        - {symbol: "*", analysis: pairs, factor: age_group, against: middle, below: 0.005}
        - {symbol: "**", analysis: pairs, factor: age_group, against: middle, below: 0.0001}
  figures:
    variability: {outcomes: [stride_time/cv, stride_time/lowest_cv, alpha]}
    fluctuation: {type: recordings, caption: Detrended fluctuation of stride time, of: [alpha/fluctuation]}

published:
  source: Hausdorff, Zemany, Peng and Goldberger, J Appl Physiol 86:1040–1047, 1999
  tables:
    means:
      caption: Table 2 and the text
      spread: se
      rows:
        stride_time/mean: [900 ± 14, 955 ± 12, 1072 ± 18]
        stride_time/sd: [55 ± 5, 31 ± 2, 23 ± 1]
        stride_time/cv: [6.1 ± 0.5, 3.3 ± 0.2, 2.1 ± 0.1]
        stride_time/sd_diff: [48 ± 4, 28 ± 1, 22 ± 1]
        first_30/sd: [47 ± 5, 25 ± 1, 17 ± 1]
        first_30/cv: [5.1 ± 0.5, 2.6 ± 0.1, 1.6 ± 0.1]
        stride_time/lowest_cv: [3.1 ± 0.2, 1.8 ± 0.1, 1.2 ± 0.1]
        alpha: [0.93 ± 0.04, 0.93 ± 0.03, 0.88 ± 0.04]
        participant/walking_speed: [1.00 ± 0.03, 1.20 ± 0.03, 1.28 ± 0.03]
    overall:
      caption: Kruskal–Wallis tests
      analysis: overall
      across: []
      term: age_group
      statistic: p
      rows:
        stride_time/sd: [< .0001]
        stride_time/cv: [< .0001]
        stride_time/sd_diff: [< .0001]
        first_30/sd: [< .0001]
        first_30/cv: [< .0001]
        stride_time/lowest_cv: [< .0001]
    pairs:
      caption: Rank-sum tests of SD and CV
      analysis: pairs
      across: []
      columns: [{term: middle - young, statistic: p}, {term: old - middle, statistic: p}]
      rows:
        stride_time/sd: [< .0001, < .005]
        stride_time/cv: [< .0001, < .0001]

# Which limit for outliers gives the paper's values, and does the assumed trimming matter?
sensitivity:
  vary:
    steps.drop_outliers.beyond: [3 SD, 4 SD]
    steps.drop_outliers.trimmed: [0 %, 5 %, 10 %]
  results:
    young_cv:
      label: Stride time CV of the youngest children
      result: {outcome: stride_time/cv, where: {age_group: young}}
    middle_against_young:
      label: Stride time CV, middle against young
      result: {analysis: pairs, outcome: stride_time/cv, term: middle - young, statistic: estimate}

# The demo's cohort. Its means and CVs are the paper's; the rest is made up.
simulation:
  participants: 14
  effects:
    - duration: 8 min
      series: {stride_time: {correlations: {1: 0.55, 2: 0.42, 3: 0.36}}}
    - when: {age_group: young}
      stride_time: 900 ms
      stride_time_cv: 6.1 %
      characteristics: {age: {mean: 48, sd: 5}, height: {mean: 41, sd: 1}, weight: {mean: 38, sd: 4}, walking_speed: {mean: 1.00, sd: 0.1}}
    - when: {age_group: middle}
      stride_time: 955 ms
      stride_time_cv: 3.3 %
      characteristics: {age: {mean: 84, sd: 6}, height: {mean: 49, sd: 2}, weight: {mean: 55, sd: 8}, walking_speed: {mean: 1.20, sd: 0.13}}
    - when: {age_group: old}
      stride_time: 1072 ms
      stride_time_cv: 2.1 %
      characteristics: {age: {mean: 146, sd: 10}, height: {mean: 61, sd: 4}, weight: {mean: 98, sd: 15}, walking_speed: {mean: 1.28, sd: 0.1}}
