format: 1
title: "Ablation: the sampling steps L of fmcit"
notes: |
  The default is 50 steps.
  The data are the first cell of Table 1, and `strong`, where Z confounds much more.
seed: 1
trials: 100
power-trials: 10

experiments:
  - name: steps
    title: Type-I error, power and time
    data:
      - family: post-nonlinear
        settings: {conditions: 10, noise: 0.5}
      - family: strong
        settings: {conditions: 3}
    methods:
      - test: fmcit
        early-stop: true
        grid: {steps: [5, 10, 15, 20, 50, 100]}
    plots: [{x: steps, y: type-i}, {x: steps, y: power}, {x: steps, y: seconds}]
