format: 1
title: "Ablation: the statistic of fmcit"
notes: |
  The default is the randomised dependence coefficient.
  The data are the first cell of Table 1, and `strong`, where Z confounds much more.
seed: 1
trials: 50
power-trials: 25

experiments:
  - name: statistic
    title: Type-I error and power
    data: &data
      - family: post-nonlinear
        settings: {conditions: 10, noise: 0.5}
      - family: strong
        settings: {conditions: 3}
    methods:
      - test: fmcit
        early-stop: true
        grid: &grid {statistic: [rdc, correlation]}
    columns: [type-i, power]
    plots: [{y: type-i}, {y: power}]

  - name: cost
    title: Time
    notes: |
      Training and one query with all its repeats. The trials above stop once their decision is
      settled, so their times follow the p-value more than the setting.
    trials: 6
    power-trials: 3
    data: *data
    methods:
      - {test: fmcit, grid: *grid}
    columns: [seconds]
    plots: [{y: seconds}]
