format: 1
title: More rows and more columns
notes: |
  The default search and GPC on post-nonlinear graphs with 1.5 edges for each variable. One trial
  runs at a time, on all threads.
seed: 1
trials: 3
trial-threads: all

experiments:
  - name: rows
    title: 20 columns
    data:
      - family: post-nonlinear-sem
        settings: {columns: 20}
        grid: {rows: [10000, 100000]}
    methods: &both
      - name: default
      - search: gpc
    columns: &columns [precision, recall, f1, shd, queries, seconds]
    plots: []

  - name: columns
    title: 2,000 rows
    data:
      - family: post-nonlinear-sem
        settings: {rows: 2000}
        grid: {columns: [200, 2000]}
    methods: *both
    columns: *columns
    plots: []
