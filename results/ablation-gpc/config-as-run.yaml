format: 1
title: "Ablation: the parts of GPC"
notes: |
  Each table changes one setting of GPC. Precision and recall are a search's
  counterparts of size and power. Queries are those to the main test, without the screen's.
seed: 1
trials: 5

experiments:
  - name: screen
    title: The screen
    data: &graphs
      - family: post-nonlinear-sem
        settings: {columns: 100}
      - family: interactions-sem
    methods:
      - search: gpc
        grid: {screen: [basis, fisherz]}
    columns: &columns [precision, recall, f1, shd, queries, seconds]
    plots: [{y: f1}]

  - name: guidance
    title: The guidance
    data: *graphs
    methods:
      - search: gpc
        grid: {guidance: [ranked, stab, tri, none]}
    columns: *columns
    plots: [{y: f1}]

  - name: pool-size
    title: The size k of the pool
    data: *graphs
    methods:
      - search: gpc
        grid: {pool-size: [2, 5, 10, 20]}
    columns: *columns
    plots: [{x: pool-size, y: f1}]

  - name: budget
    title: The budget M of sets for each edge and level
    data: *graphs
    methods:
      - search: gpc
        grid: {budget: [1, 2, 6, 12]}
    columns: *columns
    plots: [{x: budget, y: f1}, {x: budget, y: queries}]
