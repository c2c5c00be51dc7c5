format: 1
title: "Ablation: the training epochs of fmcit"
notes: |
  The default is 200 epochs.
  The data are the first cell of Table 1, and `strong`, where Z confounds much more.
seed: 1
trials: 100
power-trials: 10

experiments:
  - name: epochs
    title: Type-I error, power and time
    data:
      - family: post-nonlinear
        settings: {conditions: 10, noise: 0.5}
      - family: strong
        settings: {conditions: 3}
    methods:
      - test: fmcit
        early-stop: true
        grid: {epochs: [25, 50, 100, 200, 400]}
    plots: [{x: epochs, y: type-i}, {x: epochs, y: power}, {x: epochs, y: seconds}]
