format: 1
title: "Table 2: skeletons of simulated graphs"
notes: |
  The post-nonlinear graphs have 200 variables, 300 edges and 500 rows. `default` is what
  `fmcit discover` does without options, `gpc` is `--search gpc`, and `gpc-fmcit` is
  `--preset paper`.
seed: 1
trials: 5

experiments:
  - name: table2
    title: At the published settings
    notes: |
      The paper leaves parts of its generator open, so these data are our reading of it. Its times
      are from a server with an H100.
    published:
      source: Zhao, Yang, Li and Fukumizu, Table 2
      trials: 5
    data: &post-nonlinear
      - family: post-nonlinear-sem
        settings: {rows: 500, columns: 200, degrees: 3}
    methods:
      - name: default
      - search: gpc
      - name: pc-basis
        search: pc
        test: basis
        settings: {alpha: 0.01, depth: 2, skeleton-only: true}
      - name: pc-fisherz
        search: pc
        test: fisherz
        settings: {alpha: 0.03, depth: 2, skeleton-only: true}
        published: &fisherz
          - precision: 0.506 ± 0.036
            recall: 0.688 ± 0.039
            f1: 0.583 ± 0.036
            shd: 295.6 ± 28.6
            seconds: 3.9 ± 0.6
      - name: epc
        search: pc
        test: ecit-fisherz
        settings: {alpha: 0.05, test.parts: 3, depth: 2, skeleton-only: true}
        published:
          - precision: 0.956 ± 0.021
            recall: 0.431 ± 0.023
            f1: 0.594 ± 0.024
            shd: 176.6 ± 8.2
            seconds: 27.7 ± 1.6
      - name: gpc-fmcit
        search: gpc
        preset: paper
        published:
          - precision: 0.604 ± 0.025
            recall: 0.641 ± 0.032
            f1: 0.621 ± 0.023
            shd: 234.2 ± 14.1
            seconds: 110.6 ± 1.5

  - name: draws
    title: The same baseline on more graphs
    notes: |
      Graphs differ in difficulty, so five of them say little about the generator.
    trials: 100
    published:
      source: Zhao, Yang, Li and Fukumizu, Table 2
      trials: 5
    data: *post-nonlinear
    methods:
      - name: pc-fisherz
        search: pc
        test: fisherz
        settings: {alpha: 0.03, depth: 2, skeleton-only: true}
        published: *fisherz
    plots: []

  - name: levels
    title: Each method at its best level
    notes: |
      All methods have the same grid. With 15 repeats the paper's preset cannot reject below 1/16,
      so there the grid sets the level of its screen. The best level is chosen on the graphs that
      score it, which flatters every method.
    data: *post-nonlinear
    methods: &swept
      - name: default
        grid: {alpha: &levels [0.0001, 0.001, 0.01, 0.05]}
      - search: gpc
        grid: {alpha: *levels}
      - name: pc-basis
        search: pc
        test: basis
        settings: {depth: 2, skeleton-only: true}
        grid: {alpha: *levels}
      - name: pc-fisherz
        search: pc
        test: fisherz
        settings: {depth: 2, skeleton-only: true}
        grid: {alpha: *levels}
      - name: epc
        search: pc
        test: ecit-fisherz
        settings: {test.parts: 3, depth: 2, skeleton-only: true}
        grid: {alpha: *levels}
      - name: gpc-fmcit
        search: gpc
        preset: paper
        grid: {screen-alpha: *levels}
    best: [alpha, screen-alpha]
    plots: [{x: alpha, y: f1}]

  - name: interactions
    title: Graphs with interactions
    notes: |
      Twelve blocks of five variables and 1,000 rows. In each, two causes act jointly on three
      effects, which an additive test cannot separate from each other.
    data:
      - family: interactions-sem
    methods: *swept
    best: [alpha, screen-alpha]
    plots: [{x: alpha, y: f1}]
