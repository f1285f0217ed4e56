# A study that uses the example plug-in; docs/plugins.md gives the commands. It has no data until you simulate some.
protocol: 1
title: Persistence of stride time
design:
  conditions: {task: [single, dual]}
data:
  root: simulated-data
  strides:
    files: "{participant}_{task}.csv"
    series:
      stride_time: {column: duration, unit: s}
metrics:
  persistence: {type: example-persistence, lag: 1}
analyses:
  task: {type: paired_t, factor: task}
simulation:
  participants: 8
