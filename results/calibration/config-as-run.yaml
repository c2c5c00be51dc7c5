format: 1
title: Calibration where Z matters
notes: |
  1,000 rows unless stated, and 2,000 for `tables`. docs/experiments.md gives the formula of each family. A test whose type-I error is
  well above alpha has no power to speak of, whatever the power column says.
seed: 1
alpha: 0.05

experiments:
  - name: default-test
    title: fmcit-latent on every family, at three levels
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
      - family: tables
        grid: {conditions: [2, 3]}
      - family: regions
      - family: sites
      - family: clinics
      - family: rare
      - family: rare-counts
      - family: given-away
      - family: tight
      - family: curved
      - family: skewed
    methods:
      - test: fmcit-latent
        grid: {alpha: [0.05, 0.01, 0.001]}
    plots: []

  - name: few-rows
    title: fmcit-latent on 100 rows
    notes: Fifty conditions need 120 rows, so they are left out.
    trials: 500
    power-trials: 50
    data:
      - {family: post-nonlinear, settings: &few {rows: 100}, grid: {noise: [0.5, 0.75, 1]}}
      - {family: strong, settings: *few, grid: {conditions: [1, 3, 10]}}
      - {family: tables, settings: *few, grid: {conditions: [2, 3]}}
      - {family: product, settings: *few}
      - {family: scale, settings: *few}
      - {family: wave, settings: *few}
      - {family: flip, settings: *few}
      - {family: counts, settings: *few}
      - {family: regions, settings: *few}
      - {family: sites, settings: *few}
      - {family: clinics, settings: *few}
      - {family: rare, settings: *few}
      - {family: rare-counts, settings: *few}
      - {family: given-away, settings: *few}
      - {family: tight, settings: *few}
      - {family: curved, settings: *few}
      - {family: skewed, settings: *few}
    methods:
      - test: fmcit-latent
    columns: [type-i, power]
    plots: []

  - name: many-rows
    title: fmcit-latent on 10,000 rows, where a small bias would show
    trials: 200
    power-trials: 10
    data:
      - family: post-nonlinear
        settings: &many {rows: 10000}
        grid: {conditions: [10, 50], noise: [0.5, 0.75, 1]}
      - {family: strong, settings: *many, grid: {conditions: [1, 3, 10]}}
      - {family: tables, settings: *many, grid: {conditions: [2, 3]}}
      - {family: product, settings: *many}
      - {family: scale, settings: *many}
      - {family: wave, settings: *many}
      - {family: flip, settings: *many}
      - {family: counts, settings: *many}
      - {family: regions, settings: *many}
      - {family: sites, settings: *many}
      - {family: clinics, settings: *many}
      - {family: rare, settings: *many}
      - {family: rare-counts, settings: *many}
      - {family: given-away, settings: *many}
      - {family: tight, settings: *many}
      - {family: curved, settings: *many}
      - {family: skewed, settings: *many}
    methods:
      - test: fmcit-latent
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

  - name: categories
    title: Unordered categories, with every test that takes them
    notes: chisq and gsq are run where all columns are categories.
    trials: 300
    power-trials: 100
    data:
      - family: tables
        grid: {conditions: [2, 3]}
      - family: regions
      - family: sites
      - family: clinics
      - family: given-away
    methods:
      - test: fmcit-latent
      - test: basis
      - {test: chisq, only: [tables]}
      - {test: gsq, only: [tables]}

  - name: rare-and-tight
    title: Rare events and tight links
    trials: 100
    power-trials: 25
    data:
      - family: rare
      - family: rare-counts
      - family: tight
      - family: curved
      - family: skewed
    methods:
      - test: fmcit-latent
      - test: basis
      - test: fisherz
      - test: ecit-fisherz
      - test: rcit
      - test: rcot
      - test: ekci
      - test: kcit
      - test: gcm

  - name: rare-and-tight-slow
    title: The same for the tests that take seconds, on fewer trials
    trials: 20
    power-trials: 5
    data:
      - family: rare
      - family: tight
      - family: skewed
    methods:
      - test: fastkci
      - {test: fmcit, early-stop: true}
      - {test: nnlscit, early-stop: true}
      - test: cdcit
        early-stop: true
        settings: {sampler: strided}
        variant: a strided sampler of 50 steps
    plots: []
