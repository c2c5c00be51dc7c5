format: 1
title: A first look
notes: |
  A small cut of the full experiments, with fewer rows and trials. The intervals are wide.
seed: 1

experiments:
  - name: tests
    title: Type-I error and power of single tests
    trials: 100
    power-trials: 50
    data:
      - family: post-nonlinear
        settings: {rows: 400}
      - family: product
        settings: {rows: 400}
    methods:
      - test: fmcit-latent
      - test: fmcit
        early-stop: true
        trials: 10
        only: [post-nonlinear]
      - test: rcit
      - test: fisherz
    plots: [{y: type-i}, {y: power}]

  - name: searches
    title: Skeletons of simulated graphs
    trials: 5
    data:
      - family: post-nonlinear-sem
        settings: {columns: 50}
      - family: interactions-sem
        settings: {columns: 20}
    methods:
      - name: default
      - search: gpc
      - name: pc-fisherz
        search: pc
        test: fisherz
        settings: {alpha: 0.01, depth: 2}
    columns: [f1, shd, seconds]
