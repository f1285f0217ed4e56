# Is slow walking more stable? Fifteen adults walk on a treadmill at six speeds, with a cluster of three markers on
# the thorax and another on the right heel.
#
# Bruijn SM, van Dieën JH, Meijer OG, Beek PJ (2009). Is slow walking more stable? Journal of Biomechanics.
# The recordings were not published. 'gaitbook demo walking-speed' runs this on a simulated cohort.
# What the paper leaves open is marked ASSUMED.
protocol: 1
title: Walking speed, local dynamic stability and variability of the trunk
aims: >
  To test how walking speed affects the local dynamic stability of the trunk in each direction, and whether stability
  is related to the amount of variability.

design:
  conditions:
    # ASSUMED: the regression takes speed in km/h. The paper gives speeds in m/s and no unit for its coefficients, but
    # its short-term ML curve peaks at 0.151 / (2 × 0.014) = 5.4, which as m/s would be far beyond walking.
    speed: {0.62: 2.2, 0.84: 3.0, 1.06: 3.8, 1.28: 4.6, 1.50: 5.4, 1.72: 6.2}   # m/s in the file names: km/h

data:
  root: data
  participants:
    file: participants.csv
    characteristics:
      sex: {column: sex, levels: [female, male]}
      age: {column: age, unit: years}
      body_mass: {column: mass, unit: kg}
      height: {column: height, unit: m}
  signals:
    files: "{participant}_{speed}.csv"
    rate: 50 Hz
    channels:   # ASSUMED: columns in mm, with x forward, y sideways and z up. A list is the mean of a cluster.
      AP: {column: [thorax1_x, thorax2_x, thorax3_x], scale: 0.001, unit: m}
      ML: {column: [thorax1_y, thorax2_y, thorax3_y], scale: 0.001, unit: m}
      VT: {column: [thorax1_z, thorax2_z, thorax3_z], scale: 0.001, unit: m}
      heel: {column: [heel1_z, heel2_z, heel3_z], scale: 0.001, unit: m}

steps:          # The paper filters nothing.
  - heel_strikes: {method: heel_marker, right: heel}
  - differentiate: {channels: [AP, ML, VT]}   # ASSUMED: central differences
  # A recording with fewer strides is left out, and its participant stays in the regressions.
  # ASSUMED: where a marker is lost for long, the strides on either side are joined. The paper's are consecutive.
  - keep_strides: {first: 50}

metrics:
  le:
    type: lyapunov
    label: λ
    channels: [AP, ML, VT]
    samples_per_stride: 100
    dimension: 5
    delay: 10
    # ASSUMED: neighbours lie over half a stride apart, and "0 to 50 samples" means lags 0 to 49.
    fits: {short: [0, 0.5], long: [4, 10]}
  mean_sd: {type: mean_sd, label: MeanSD, channels: [AP, ML, VT]}

analyses:
  speed:
    type: gee
    label: Effect of walking speed
    outcomes: [le]
    predictors: [speed, speed^2]
    drop_if_not_significant: [speed^2]
    correlation: exchangeable   # ASSUMED, here and below
    figures: false
  # ASSUMED: each exponent is regressed on MeanSD. The note to the paper's Table 2 says the reverse, but a slope of 19
  # fits only this direction: exponents are near 1, and MeanSD is a few hundredths of a m/s.
  variability_ap: &relation
    type: gee
    label: Stability and variability, AP
    outcomes: [le/short/AP, le/long/AP]
    predictors: [mean_sd/AP]
    within: [speed]
    correlation: exchangeable
    figures: false
  variability_ml:
    <<: *relation
    label: Stability and variability, ML
    outcomes: [le/short/ML, le/long/ML]
    predictors: [mean_sd/ML]
  variability_vt:
    <<: *relation
    label: Stability and variability, VT
    outcomes: [le/short/VT, le/long/VT]
    predictors: [mean_sd/VT]

report:
  abbreviations: {AP: anterior-posterior, ML: medio-lateral, VT: vertical}
  discussion:
    - >
      Fifty strides are few for Lyapunov exponents, which limits their precision. The exponents describe the response
      to very small perturbations, and need not predict the response to large ones.
  tables:
    speed:                      # the paper's Table 1
      type: statistics
      caption: Regression coefficients for the effect of walking speed on the Lyapunov exponents
      analyses: [speed]
      terms: {speed: Speed, speed^2: Speed²}
      digits: 3
      notes: ["λ = a + b₁ × speed + b₂ × speed², with speed in km/h. The quadratic term was dropped where it was not significant."]
    variability:                # Table 2
      type: statistics
      caption: Regression coefficients for the relation between stability and variability
      analyses: [variability_ap, variability_ml, variability_vt]
      terms: {mean_sd: MeanSD}
      digits: 3
      notes: ["λ = a + b × MeanSD, with MeanSD in m/s and in the same direction."]
  figures:
    divergence:                 # Figure 1 D
      type: recordings
      caption: Divergence curves at 4.6 km/h, with the slopes that are the short-term and long-term exponents
      of: [le/divergence]
      where: {speed: 4.6}
    stability:                  # Figure 2
      type: trend
      caption: The effect of walking speed on the short-term and long-term Lyapunov exponents
      outcomes: [le]
      x: speed
      label: Walking speed (km/h)
      fit: speed
    mean_sd:                    # Figure 3
      type: trend
      caption: The effect of walking speed on the variability of trunk velocity
      outcomes: [mean_sd]
      x: speed
      label: Walking speed (km/h)

# As printed, although some values contradict each other. In Table 1, the SE of 0.121 cannot give p < .001, and the
# p values of the two short-term quadratic terms fit better if exchanged. In Table 2, the long-term p values do not
# follow from their coefficients and SEs, which give .002, .171 and .291.
published:
  source: Bruijn, van Dieën, Meijer and Beek (2009), Is slow walking more stable? Journal of Biomechanics.
  tables:
    participants:
      caption: Participants
      across: []
      spread: sd
      rows:
        participant/age: [23.6 (2.9)]
        participant/body_mass: [66.7 (9.0)]
        participant/height: [1.74 (0.08)]
    recordings:
      caption: Recordings with enough strides
      statistic: n
      rows:
        mean_sd/AP: [14, 14, 15, 15, 14, 14]
    table_1:
      caption: Table 1, effects of walking speed
      analysis: speed
      term: speed
      spread: se
      marks: ["*"]
      columns: [estimate, p, {term: speed^2, statistic: estimate}, {term: speed^2, statistic: p}]
      rows:
        le/short/AP: [-0.067 (0.011)*, < .001, none, none]
        le/short/ML: [0.151 (0.057)*, .008, -0.014 (0.006)*, .002]
        le/short/VT: [0.260 (0.050)*, < .001, -0.017 (0.005)*, .019]
        le/long/AP: [0.024 (0.007)*, < .001, -0.002 (0.001)*, .007]
        le/long/ML: [-0.008 (0.121)*, < .001, none, none]
        le/long/VT: [0.011 (0.002)*, < .001, none, none]
    table_2_ap: &table_2
      caption: Table 2, stability and variability, AP
      analysis: variability_ap
      term: mean_sd/AP
      spread: se
      marks: ["*"]
      columns: [estimate, p]
      rows: {le/short/AP: [19.191 (2.573)*, < .001], le/long/AP: [-1.119 (0.360)*, .018]}
    table_2_ml:
      <<: *table_2
      caption: Table 2, stability and variability, ML
      analysis: variability_ml
      term: mean_sd/ML
      rows: {le/short/ML: [8.308 (3.292)*, .011], le/long/ML: [-0.319 (0.233), .291]}
    table_2_vt:
      <<: *table_2
      caption: Table 2, stability and variability, VT
      analysis: variability_vt
      term: mean_sd/VT
      rows: {le/short/VT: [27.576 (5.838)*, < .001], le/long/VT: [0.355 (0.336), .171]}

# For the demo; all of it is made up, and its effects are not the paper's.
simulation:
  participants: 15
  channels: {AP: forward_position, ML: sideways_position, VT: vertical_position}
  effects:
    - duration: 2 min
      characteristics:
        age: {mean: 23.6, sd: 2.9}
        body_mass: {mean: 66.7, sd: 9.0}
        height: {mean: 1.74, sd: 0.08}
    - {when: {speed: 2.2}, stride_time: 1.55 s, stride_time_cv: 3.2 %, amplitude: 0.6, irregularity: 0.2}
    - {when: {speed: 3.0}, stride_time: 1.32 s, stride_time_cv: 2.5 %, amplitude: 0.75, irregularity: 0.16}
    - {when: {speed: 3.8}, stride_time: 1.18 s, stride_time_cv: 2 %, amplitude: 0.9, irregularity: 0.13}
    - {when: {speed: 4.6}, stride_time: 1.08 s, stride_time_cv: 1.7 %, amplitude: 1, irregularity: 0.12}
    - {when: {speed: 5.4}, stride_time: 1.01 s, stride_time_cv: 1.5 %, amplitude: 1.1, irregularity: 0.11}
    - {when: {speed: 6.2}, stride_time: 0.95 s, stride_time_cv: 1.4 %, amplitude: 1.2, irregularity: 0.11}
