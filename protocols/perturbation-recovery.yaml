# How fast walking recovers from a sudden slowing of a treadmill belt, with the ankles free and locked.
#
# The human experiment of Tachibana, Kagawa and Uno, "Evaluation of gait stability based on recovery for
# perturbation during walking" (in Japanese). The recordings were not published:
#   gaitbook demo perturbation-recovery                runs it on a simulated cohort
#   gaitbook run THIS-FILE --data FOLDER               runs it on yours
# "ASSUMED" marks each choice that the paper leaves open.
protocol: 1
title: Speed of recovery from treadmill perturbations, with free and locked ankles
aims: >
  To see whether a less stable gait, with both ankles held by orthoses, returns more slowly to steady walking after
  a belt slows at heel strike, and whether the Lyapunov exponent of steady walking shows the same.

design:
  conditions:
    ankle: [normal, locked]
    walk: [steady, perturbed_1, perturbed_2]   # 5 min at 3.5 km/h, then twice 400 steps with perturbations

data:
  root: data
  participants:
    file: participants.csv
    characteristics:
      age: {column: age, unit: years}
  signals:
    files: "{participant}_{ankle}_{walk}.csv"
    # A row of the type 'perturbation' for each, with the belt's speed in km/h as its 'kind'.
    # A steady walk's table needs only its header.
    events: "events/{participant}_{ankle}_{walk}.csv"
    rate: 100 Hz
    channels:
      # ASSUMED: knee markers. The paper lists heels, ankles, hips and shoulders, but uses knee angles.
      left_shoulder_forward: {column: left_shoulder_x, unit: mm}
      left_shoulder_height: {column: left_shoulder_z, unit: mm}
      left_hip_forward: {column: left_hip_x, unit: mm}
      left_hip_height: {column: left_hip_z, unit: mm}
      left_knee_forward: {column: left_knee_x, unit: mm}
      left_knee_height: {column: left_knee_z, unit: mm}
      left_ankle_forward: {column: left_ankle_x, unit: mm}
      left_ankle_height: {column: left_ankle_z, unit: mm}
      right_shoulder_forward: {column: right_shoulder_x, unit: mm}
      right_shoulder_height: {column: right_shoulder_z, unit: mm}
      right_hip_forward: {column: right_hip_x, unit: mm}
      right_hip_height: {column: right_hip_z, unit: mm}
      right_knee_forward: {column: right_knee_x, unit: mm}
      right_knee_height: {column: right_knee_z, unit: mm}
      right_ankle_forward: {column: right_ankle_x, unit: mm}
      right_ankle_height: {column: right_ankle_z, unit: mm}
      # ASSUMED: one channel for each foot. A list of its seven pressure sensors' columns gives their mean.
      left_load: {column: left_load, unit: N}
      right_load: {column: right_load, unit: N}

steps:   # ASSUMED: no filter, as the paper names none
  - angles:   # ASSUMED: in the sagittal plane
      markers:
        left_shoulder: {forward: left_shoulder_forward, vertical: left_shoulder_height}
        left_hip: {forward: left_hip_forward, vertical: left_hip_height}
        left_knee: {forward: left_knee_forward, vertical: left_knee_height}
        left_ankle: {forward: left_ankle_forward, vertical: left_ankle_height}
        right_shoulder: {forward: right_shoulder_forward, vertical: right_shoulder_height}
        right_hip: {forward: right_hip_forward, vertical: right_hip_height}
        right_knee: {forward: right_knee_forward, vertical: right_knee_height}
        right_ankle: {forward: right_ankle_forward, vertical: right_ankle_height}
      segments:
        trunk: [right_hip, right_shoulder]
      joints:   # the hip angle is that between trunk and thigh
        left_hip: [left_shoulder, left_hip, left_knee]
        right_hip: [right_shoulder, right_hip, right_knee]
        left_knee: [left_ankle, left_knee, left_hip]
        right_knee: [right_ankle, right_knee, right_hip]
  - heel_strikes: {method: foot_load, left: left_load, right: right_load, foot: right, threshold: 5 %}   # ASSUMED: foot, threshold

metrics:
  recovery:
    type: recovery
    channels: &state [left_knee, right_knee, left_hip, right_hip]
    baseline: {walk: steady}   # with the ankles as in the perturbed walk
    # ASSUMED: left and right perturbations are averaged; each walk is fitted by itself, and the two rates averaged.
    when: &perturbed {walk: [perturbed_1, perturbed_2]}
    kinds: {1.2: belt_1.2, 0.9: belt_0.9, 0.6: belt_0.6, 0.3: belt_0.3}
    steps: 8
    harmonics: 15
    phases: 200   # ASSUMED
  le:
    type: lyapunov
    when: &steady {walk: steady}
    channels: [trunk]   # ASSUMED: the paper embeds one series, and names neither it, the dimension nor the delay
    dimension: 5
    delay: 10
    fits: {short: [0, 1]}
  # The paper gives this for its model only.
  floquet: {type: floquet, when: *steady, channels: *state}

# With three participants, the paper tests nothing.
analyses:
  recovery: {type: describe, label: Recovery rate, outcomes: [recovery/rate], where: *perturbed, by: [ankle]}

report:
  tables:
    steady:
      caption: Stability of steady walking
      rows: [{outcome: le, label: Lyapunov exponent}, floquet]
      across: [ankle]
      where: *steady
      channel_heading: Angle
    recovery:
      caption: Recovery from perturbations
      rows: [{outcome: recovery/rate, digits: 2}, {outcome: recovery/steps, digits: 1}, {outcome: recovery/peak, digits: 1}]
      across: [ankle]
      where: *perturbed
      notes: ["Perturbations are named by the speed in km/h to which the belt slows from 3.5 km/h. A lower rate is a faster recovery."]
  figures:
    lyapunov:   # the paper's Figure 8
      caption: Lyapunov exponents of steady walking
      outcomes: [le]
      x: ankle
      where: *steady
    distances:   # Figure 9
      type: recordings
      caption: Mean distance from steady walking in each step after a perturbation, with its fitted decay, by the belt's speed in km/h
      of: [recovery/distance]
      series: [ankle]
      where: {walk: perturbed_1}
    rates:   # Figure 10
      type: recordings
      caption: Recovery rate B of each participant and walk, by the belt's speed in km/h
      of: [recovery/rate]
      participants: 3
      series: [ankle]
    mean_rates:
      caption: Recovery rate B, by the belt's speed in km/h
      outcomes: [recovery/rate]
      x: ankle
      where: *perturbed

# The paper gives its rates and exponents only in figures. Its text says that, with locked ankles,
# - the Lyapunov exponent was slightly higher in two of the three participants;
# - recovery was slower in participant A at 0.6 and 0.3 km/h, and in C at 0.3 km/h; in each of these cases
#   the return to steady walking took three or more steps from the peak.
published:
  source: Tachibana, Kagawa and Uno, Evaluation of gait stability based on recovery for perturbation during walking
  values:
    - {outcome: participant/age, statistic: n, value: 3}
    - {outcome: participant/age, statistic: min, value: 22}
    - {outcome: participant/age, statistic: max, value: 27}

# The demo's cohort. Its size and its walks are the paper's; the responses and their recovery are made up.
simulation:
  participants: 3
  effects:
    - {stride_time: 1.15 s, duration: 5 min, characteristics: {age: {mean: 24.5, sd: 2}}}
    - when: *perturbed
      duration: 230 s
      perturbations: {1.2: 6 deg, 0.9: 9 deg, 0.6: 12 deg, 0.3: 16 deg}
    - {when: {ankle: normal}, recovery: 0.45}
    - {when: {ankle: locked}, recovery: 0.6}
