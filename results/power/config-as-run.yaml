format: 1
title: Power against the size of the effect
notes: |
  1,000 rows. Effect 1 is the alternative of Table 1 and of the calibration runs. Read each curve
  beside its type-I error: a test that rejects a true null also rejects a false one.
seed: 1

experiments:
  - name: power
    title: Type-I error and power
    trials: 100
    power-trials: 50
    data:
      - family: post-nonlinear
        grid: &effects {effect: [0.2, 0.35, 0.5, 0.75, 1]}
      - {family: strong, grid: *effects}
      - {family: product, grid: *effects}
      - {family: scale, grid: *effects}
      - {family: wave, grid: *effects}
      - {family: flip, grid: *effects}
    methods:
      - test: fmcit-latent
      - test: fmcit
        early-stop: true
        only: [post-nonlinear, strong]
      - test: basis
      - test: fisherz
      - test: kcit
      - test: rcit
      - test: gcm
    columns: [type-i, power]
    plots: [{x: effect, y: power}]
