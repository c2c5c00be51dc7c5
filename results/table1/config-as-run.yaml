format: 1
title: "Table 1: tests on post-nonlinear data"
notes: |
  1,000 rows, with `conditions` columns in Z. The paper does not say how KCIT and EKCI chose
  their kernel widths, so both rules stand beside the one published figure. `ekci`, NNLSCIT and CDCIT
  are set as in their authors' code, where the last two scale nothing.
seed: 1
trials: 100
alpha: 0.05

experiments:
  - name: table1
    title: Type-I error and power
    published:
      source: Zhao, Yang, Li and Fukumizu, Table 1
      trials: 100
    data:
      - family: post-nonlinear
        settings: {rows: 1000}
        grid:
          conditions: [10, 50]
          noise: [0.5, 0.75, 1]
    methods:
      - test: fmcit-latent
      - test: fmcit
        early-stop: true
        published:
          - {at: {conditions: 10, noise: 0.50}, type-i: 0.08, power: 1.00}
          - {at: {conditions: 10, noise: 0.75}, type-i: 0.05, power: 1.00}
          - {at: {conditions: 10, noise: 1.00}, type-i: 0.04, power: 1.00}
          - {at: {conditions: 50, noise: 0.50}, type-i: 0.05, power: 1.00}
          - {at: {conditions: 50, noise: 0.75}, type-i: 0.07, power: 1.00}
          - {at: {conditions: 50, noise: 1.00}, type-i: 0.05, power: 0.98}
      - test: nnlscit
        settings: {standardise: false}
        early-stop: true
        published:
          - {at: {conditions: 10, noise: 0.50}, type-i: 0.09, power: 0.90}
          - {at: {conditions: 10, noise: 0.75}, type-i: 0.08, power: 0.55}
          - {at: {conditions: 10, noise: 1.00}, type-i: 0.08, power: 0.32}
          - {at: {conditions: 50, noise: 0.50}, type-i: 0.11, power: 0.88}
          - {at: {conditions: 50, noise: 0.75}, type-i: 0.06, power: 0.52}
          - {at: {conditions: 50, noise: 1.00}, type-i: 0.05, power: 0.30}
      - test: kcit
        published: &kcit
          - {at: {conditions: 10, noise: 0.50}, type-i: 0.24, power: 1.00}
          - {at: {conditions: 10, noise: 0.75}, type-i: 0.24, power: 0.97}
          - {at: {conditions: 10, noise: 1.00}, type-i: 0.23, power: 0.88}
          - {at: {conditions: 50, noise: 0.50}, type-i: 0.14, power: 1.00}
          - {at: {conditions: 50, noise: 0.75}, type-i: 0.14, power: 1.00}
          - {at: {conditions: 50, noise: 1.00}, type-i: 0.15, power: 0.99}
      - name: kcit-median
        test: kcit
        settings: {width: median}
        published: *kcit
      - test: ekci
        published: &ekci
          - {at: {conditions: 10, noise: 0.50}, type-i: 0.47, power: 1.00}
          - {at: {conditions: 10, noise: 0.75}, type-i: 0.45, power: 0.98}
          - {at: {conditions: 10, noise: 1.00}, type-i: 0.44, power: 0.91}
          - {at: {conditions: 50, noise: 0.50}, type-i: 0.20, power: 1.00}
          - {at: {conditions: 50, noise: 0.75}, type-i: 0.23, power: 1.00}
          - {at: {conditions: 50, noise: 1.00}, type-i: 0.24, power: 0.99}
      - name: ekci-empirical
        test: ekci
        settings: {base.width: empirical}
        published: *ekci
      - test: cdcit
        settings: {scaling: none, p-value: reference}
        early-stop: true
        published: &cdcit
          - {at: {conditions: 10, noise: 0.50}, type-i: 0.07, power: 0.94}
          - {at: {conditions: 10, noise: 0.75}, type-i: 0.04, power: 0.74}
          - {at: {conditions: 10, noise: 1.00}, type-i: 0.04, power: 0.62}
          - {at: {conditions: 50, noise: 0.50}, type-i: 0.08, power: 0.97}
          - {at: {conditions: 50, noise: 0.75}, type-i: 0.07, power: 0.80}
          - {at: {conditions: 50, noise: 1.00}, type-i: 0.05, power: 0.69}
      - name: cdcit-strided
        test: cdcit
        settings: {scaling: none, p-value: reference, sampler: strided}
        variant: it samples in 50 deterministic steps, not in 1,000 random ones.
        early-stop: true
        published: *cdcit
    plots: [{y: type-i}, {y: power}, {y: seconds}]
