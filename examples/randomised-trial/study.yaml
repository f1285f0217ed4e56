# A randomised trial, from its plan to a baseline-adjusted result. The values in trial.csv are simulated (by
# simulate.R) and describe no real person. Copy this folder, and work in the copy:
#
#   gaitbook plan study.yaml         # the analysis plan, as HTML and PDF; it needs no data
#   gaitbook lock study.yaml         # writes study.lock; deposit it before the first participant is enrolled
#   gaitbook run study.yaml          # writes study-results/report.html, with the verdict on the hypothesis
#   gaitbook verify study-results    # repeats the run, and compares every number
protocol: 1
title: Treadmill training and walking speed in older adults
aims: To learn whether treadmill training makes older adults walk faster than usual care does.

enrolment:
  planned: 48

design:
  groups: {arm: [usual_care, training]}
  conditions: {time: [pre, post, follow_up]}

data:
  simulated: true   # remove this line when the table holds your own values
  participants:
    file: trial.csv
    characteristics:
      age: {column: age, unit: years}
  outcomes:
    file: trial.csv
    variables:
      speed: {column: "speed_{time}", label: Walking speed, unit: m/s}

derived:
  baseline:
    label: Baseline speed
    unit: m/s
    formula: v
    let: {v: {outcome: speed, where: {time: pre}}}

analyses:
  primary:
    type: linear_model
    label: Speed after training, adjusted for baseline and age
    outcomes: [speed]
    where: {time: post}
    fixed: [arm]
    covariates: [baseline, participant/age]
    posthoc: arm
  course:   # keeps those who missed the follow-up
    type: mixed_model
    label: Speed after training and at follow-up
    outcomes: [speed]
    where: {time: [post, follow_up]}
    fixed: [arm, time]
    covariates: [baseline, participant/age]
    posthoc: arm

hypotheses:
  faster:
    statement: After training, people walk faster than after usual care, at the same baseline speed and age.
    rules: [{analysis: primary, outcomes: [speed], term: training - usual_care, direction: positive}]
