format: 1
title: Searches on fresh draws
notes: |
  docs/experiments.md gives the formula of each family. F1 and SHD are the skeleton's. Arrowhead F1
  compares CPDAG with CPDAG, and DAG F1 and DAG SHD compare a method's one DAG with the true one. GPC
  chooses its DAG arbitrarily among the equivalent ones.
seed: 1
trials: 5

experiments:
  - name: families
    title: Five kinds of graph
    data:
      - family: dense-linear-sem
      - family: mixed-sem
      - family: spread-sem
      - family: post-nonlinear-sem
      - family: interactions-sem
    methods: &both
      - &default
        name: default
        settings: {dag: true}
      - search: gpc
        settings: {dag: true}
    columns: &columns [f1, shd, arrow-f1, dag-f1, dag-shd]
    plots: [{y: f1}, {y: dag-f1}]

  - name: independent
    title: 50 independent columns
    notes: |
      Every edge is false, so the SHD is the number of edges found.
    trials: 20
    data: [{family: independent}]
    methods: *both
    columns: [shd]
    plots: []

  - name: missing
    title: The same tables with 10% of the cells missing
    data:
      - family: dense-linear-sem
        grid: &gaps {missing: [0, 0.1]}
      - {family: mixed-sem, grid: *gaps}
      - {family: spread-sem, grid: *gaps}
      - {family: post-nonlinear-sem, settings: {rows: 2000, columns: 30}, grid: *gaps}
    methods: [*default]
    columns: *columns
    plots: []

  - name: rows
    title: 100,000 rows and their first 10,000
    trials: 3
    data:
      - family: post-nonlinear-sem
        settings: {rows: 100000, columns: 20}
        grid: &lengths {first-rows: [10000, 100000]}
      - {family: mixed-sem, settings: {rows: 100000}, grid: *lengths}
    methods: [*default]
    columns: *columns
    plots: []
