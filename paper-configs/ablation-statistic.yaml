format: 1
title: "Ablation: the statistic of fmcit"
notes: |
  The default is the randomised dependence coefficient.
  The data are the first cell of Table 1, and `strong`, where Z confounds much more.
seed: 1
trials: 100
power-trials: 10

experiments:
  - name: statistic
    title: Type-I error, power and time
    data:
      - family: post-nonlinear
        settings: {conditions: 10, noise: 0.5}
      - family: strong
        settings: {conditions: 3}
    methods:
      - test: fmcit
        early-stop: true
        grid: {statistic: [rdc, correlation]}
    plots: [{y: type-i}, {y: power}, {y: seconds}]
