# Made-up people, with some values missing. Expected values: expected.R.
protocol: 1
title: Telling fallers from others
design:
  groups: {history: [none, faller], site: [north, south, west]}
data:
  participants:
    file: people.csv
    characteristics: {age: age, sex: {column: sex, levels: [F, M]}, aid: {column: aid, levels: [none, cane, frame]}}
  outcomes:
    file: people.csv
    variables: {cv: {column: cv, unit: "%"}, speed: {column: speed, unit: m/s}, score: {column: score}}
analyses:
  crude: {type: logistic_model, predicts: history, outcomes: [speed], alpha: 0.1}
  adjusted:
    type: logistic_model
    predicts: history
    outcomes: [cv]
    covariates: [participant/age, participant/age^2, participant/sex, site]
  screen: {type: roc, factor: history}
  partial: {type: correlation, outcomes: [cv], with: speed, controlling: [participant/age, participant/sex, site]}
  ranked: {type: correlation, outcomes: [cv], with: speed, method: spearman, controlling: [participant/age]}
  sex: {type: chi_square, of: participant/sex, factor: history}
  aid: {type: chi_square, of: participant/aid, factor: site, test: fisher}
