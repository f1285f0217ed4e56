protocol: 1
title: Linear and mixed models of simulated values
design:
  groups: {arm: [a, b, c], dose: [0, 5, 20]}
  conditions: {task: [single, dual, carry], week: [1, 2, 4]}
data:
  simulated: true
  participants: {file: people.csv, characteristics: {age: age, sex: {column: sex, levels: [F, M]}}}
  outcomes: {file: outcomes.csv}
analyses:
