format: 1
title: Calibration where Z matters
notes: |
  1,000 rows. docs/experiments.md gives the formula of each family. A test whose type-I error is
  well above alpha has no power to speak of, whatever the power column says.
seed: 1
alpha: 0.05

experiments:
  - name: default-test
    title: fmcit-latent on every family, at two levels
    trials: 500
    power-trials: 100
    data:
      - family: post-nonlinear
        grid:
          conditions: [10, 50]
          noise: [0.5, 0.75, 1]
      - family: strong
        grid: {conditions: [1, 3, 10]}
      - family: product
      - family: scale
      - family: wave
      - family: flip
      - family: counts
    methods:
      - test: fmcit-latent
        grid: {alpha: [0.05, 0.01]}
    plots: []

  - name: confounded
    title: Strong and nonlinear confounding
    trials: 300
    power-trials: 50
    data:
      - family: strong
        grid: {conditions: [1, 3, 10]}
      - family: product
      - family: scale
      - family: wave
      - family: flip
      - family: counts
    methods:
      - test: fmcit-latent
      - test: fmcit
        trials: 100
      - test: basis
      - test: fisherz
      - test: kcit
      - test: rcit
      - test: gcm

  - name: irregular
    title: Categories, ties and missing cells
    trials: 300
    power-trials: 50
    data:
      - family: binary
      - family: categories
      - family: zeros
      - family: missing
    methods:
      - test: fmcit-latent
      - test: basis
      - test: fisherz
        only: [binary, zeros, missing]
