format: 1
title: "Ablation: the repeats B of fmcit"
notes: |
  The default is 100 repeats; 19 is the fewest that can reject at 0.05.
  The data are the first cell of Table 1, and `strong`, where Z confounds much more.
seed: 1
trials: 50
power-trials: 25

experiments:
  - name: repeats
    title: Type-I error and power
    data: &data
      - family: post-nonlinear
        settings: {conditions: 10, noise: 0.5}
      - family: strong
        settings: {conditions: 3}
    methods:
      - test: fmcit
        early-stop: true
        grid: &grid {repeats: [19, 50, 100, 200]}
    columns: [type-i, power]
    plots: [{x: repeats, y: type-i}, {x: repeats, y: power}]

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
    plots: [{x: repeats, y: seconds}]
