  ancova: {type: linear_model, outcomes: [y], where: {task: single, week: 1}, fixed: [arm], covariates: [participant/age, participant/sex], posthoc: {compare: arm, correction: tukey}}
  regression: {type: linear_model, outcomes: [y], where: {task: single, week: 1}, covariates: [x, participant/age, participant/age^2]}
  dosed: {type: linear_model, outcomes: [y], where: {task: single, week: 1}, fixed: [arm, dose], numeric: [dose], posthoc: {compare: arm, correction: none}}
  growth: {type: mixed_model, outcomes: [y], fixed: [arm, task, week], numeric: [week], covariates: [participant/age], slopes: [week], random: [participant, "participant:task"], posthoc: {compare: [arm, task]}}
  categories: {type: mixed_model, outcomes: [y], fixed: [task], slopes: [task], random: [participant, week], posthoc: {compare: task, correction: tukey}}
  varying: {type: mixed_model, outcomes: [y], fixed: [task, week], numeric: [week], covariates: [x], slopes: [week, x], estimation: ml, posthoc: {compare: task, correction: bonferroni}}
  adjusted: {type: mixed_model, outcomes: [y], fixed: [task, week], numeric: [week], covariates: [participant/sex]}
  likelihood: {type: mixed_model, outcomes: [y], fixed: [task, week], numeric: [week], estimation: ml}
  singular: {type: mixed_model, outcomes: [level], fixed: [task, week], numeric: [week], slopes: [week]}
