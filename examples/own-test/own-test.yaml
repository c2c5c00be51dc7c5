format: 1
title: A test of your own
trials: 50

experiments:
  - name: rates
    data:
      - family: post-nonlinear
        settings: {rows: 300}
    methods:
      - test: spearman
        grid: {exponent: [1, 2]}
      - test: fisherz

  - name: search
    trials: 5
    data:
      - family: post-nonlinear-sem
        settings: {columns: 20}
    methods:
      - search: pc
        grid: {test: [spearman, fisherz]}
