# Sloot LH, van Schooten KS, Bruijn SM, Kingma H, Pijnappels M, van Dieën JH (2011). Sensitivity of local dynamic
# stability of over-ground walking to balance impairment due to galvanic vestibular stimulation.
# Annals of Biomedical Engineering 39:1563-1569.
#
# The recordings are not public. 'gaitbook demo short-episodes' runs this on simulated ones; for your own, adapt 'data'.
# ASSUMED marks a choice that the paper leaves open.
protocol: 1
title: Local dynamic stability from short episodes of overground walking
aims: >
  To test whether galvanic vestibular stimulation (GVS) lowers local dynamic stability in a hallway, and how precision
  and sensitivity grow with the number of episodes.

design:
  conditions:
    walk: [normal, GVS]

data:
  root: data
  participants:
    file: participants.csv
    characteristics:
      age: {column: age, unit: years}
      height: {column: height, unit: m}
      mass: {column: mass, unit: kg}
  signals:                           # an inertial sensor over the spine at T6; 3 min up and down a 10 m hallway
    files: "{participant}_{walk}.csv"
    rate: 50 Hz
    channels:                        # ASSUMED: the sensor's SI units, which weigh the channels in the state space
      V: {column: acc_v, unit: m/s^2}
      ML: {column: acc_ml, unit: m/s^2}
      AP: {column: acc_ap, unit: m/s^2}
      yaw: {column: gyr_yaw, unit: rad/s}
      pitch: {column: gyr_pitch, unit: rad/s}
      roll: {column: gyr_roll, unit: rad/s}

steps:                               # the signals are not filtered
  - heel_strikes: {vertical: V, sideways: ML, forward: AP}   # ASSUMED: the paper names no detector
  - drop_turns: {channel: yaw}                               # ASSUMED: nor one for turns
  # ASSUMED: the first 7 strides of each of the first 16 whole passes. The caption of the paper's Figure 2 says 12
  # episodes, and its text 16.
  - episodes: {strides: 7, count: 16, one_per_bout: true, between_turns: true}

metrics:
  # ASSUMED: the hallway's whole length is walked between the end of one turn and the start of the next.
  speed: {type: walkway_speed, length: 10 m, between: edges}
  speed_sd: {type: walkway_speed, length: 10 m, between: edges, over_episodes: sd}
  stride_time: {type: variability, of: stride_time}
  le:
    type: lyapunov
    channels: [V, ML, AP, yaw, pitch, roll]
    joint: true                      # six channels and one delayed copy of each: 12 dimensions
    dimension: 2
    delay: 12
    samples_per_stride: 50           # 350 points per episode
    fits: {short: [0, 0.5]}
    standardise: false               # ASSUMED
    first_lag: 0                     # ASSUMED

analyses:
  gvs:                               # ASSUMED for speed: the paper gives p values, and names no test
    type: paired_t
    label: Effect of GVS
    outcomes: [speed, speed_sd, le/short]
    factor: walk
    figures: false
  # Figures 4 to 6. ASSUMED: drawn with replacement, as the paper's COV halves from 3 to 12 episodes; and equal
  # variances in the unpaired tests.
  bootstrap:
    type: episode_bootstrap
    outcomes: [le/short]
    factor: walk
    episodes: [3, 12]
    resamples: 1000

report:
  abbreviations: {GVS: galvanic vestibular stimulation}
  tables:
    outcomes:
      caption: Walking speed, stride time and local dynamic stability
      rows: [speed, speed_sd, stride_time/mean, le/short]
  figures:
    divergence:                      # Figure 1
      type: recordings
      caption: Divergence curves and their short-term fits, with and without GVS
      of: [le/divergence]
      series: [walk]
    participants:                    # Figure 2
      type: identity
      caption: Short-term Lyapunov exponents with GVS against those without
      outcomes: [le/short]
      factor: walk
    episodes:                        # Figure 3
      type: episodes
      caption: Short-term Lyapunov exponents from episode to episode
      outcomes: [le/short]

published:                           # the paper has no table; these are from its text
  source: Sloot et al. (2011), Annals of Biomedical Engineering 39:1563–1569
  tables:
    means:
      caption: Means and SD in the paper's Results
      spread: sd
      rows:
        speed: [1.35 (0.26), 1.31 (0.25)]
        speed_sd: [0.083 (0.020), 0.080 (0.024)]
        le/short: [0.50 (0.06), 0.56 (0.08)]
    tests:
      caption: Tests of GVS in the paper's Results
      analysis: gvs
      term: GVS - normal
      columns: [p]
      rows:
        speed: [0.149]
        speed_sd: [0.768]
        le/short: [0.0045]
  values:                            # ASSUMED: the participants' ± is an SD
    - {outcome: participant/age, value: 23 ± 2.6, spread: sd}
    - {outcome: participant/height, value: 1.8 ± 0.1, spread: sd}
    - {outcome: participant/mass, value: 76.3 ± 12.5, spread: sd}
    - {outcome: stride_time/mean, value: 1.08}
    - {analysis: bootstrap, outcome: le/short, episodes: 3, where: {walk: normal}, statistic: cov, value: 11 (3.1), spread: sd}
    - {analysis: bootstrap, outcome: le/short, episodes: 12, where: {walk: normal}, statistic: cov, value: 5 (1.4), spread: sd}
    - {analysis: bootstrap, outcome: le/short, episodes: 3, where: {walk: GVS}, statistic: cov, value: 10 (1.3), spread: sd}
    - {analysis: bootstrap, outcome: le/short, episodes: 12, where: {walk: GVS}, statistic: cov, value: 5 (0.7), spread: sd}
    - {analysis: bootstrap, outcome: le/short, episodes: 3, term: GVS - normal, statistic: percent_not_significant, value: 42.0}
    - {analysis: bootstrap, outcome: le/short, episodes: 12, term: GVS - normal, statistic: percent_not_significant, value: 3.5}

# For 'gaitbook demo short-episodes'; all of it is made up.
simulation:
  participants: 10                   # as in the paper's Methods; its abstract says 12
  effects:
    - duration: 5 min                # the simulated passes last longer, so 3 min hold too few
      stride_time: 1.08 s
      stride_time_cv: 3 %
      strides_between_turns: 10
      characteristics:
        age: {mean: 23, sd: 2.6}
        height: {mean: 1.8, sd: 0.1}
        mass: {mean: 76.3, sd: 12.5}
    - {when: {walk: GVS}, stride_time_cv: 3.8 %}
