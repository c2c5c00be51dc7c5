format: 1
title: "Ablation: the repeats B of fmcit"
notes: |
  The default is 100 repeats; 19 is the fewest that can reject at 0.05.
  The data are the first cell of Table 1, and `strong`, where Z confounds much more.
seed: 1
trials: 100
power-trials: 10

experiments:
  - name: repeats
    title: Type-I error, power and time
    data:
      - family: post-nonlinear
        settings: {conditions: 10, noise: 0.5}
      - family: strong
        settings: {conditions: 3}
    methods:
      - test: fmcit
        early-stop: true
        grid: {repeats: [19, 50, 100, 200]}
    plots: [{x: repeats, y: type-i}, {x: repeats, y: power}, {x: repeats, y: seconds}]
