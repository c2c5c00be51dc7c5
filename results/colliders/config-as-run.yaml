format: 1
title: The collider rules
notes: |
  The rules orient the same skeletons. The scores are against the CPDAG of the true graph. With a
  `collider-budget` of 0 the screen's answers decide; `sepset` ignores the budget.
seed: 1
trials: 10

experiments:
  - name: colliders
    title: Arrowheads and CPDAG distance
    data:
      - family: post-nonlinear-sem
        settings: {columns: 50}
      - family: interactions-sem
        settings: {columns: 30}
      - family: linear-sem
        settings: {columns: 50}
    methods:
      - search: gpc
        grid:
          collider-rule: &rules [sepset, conservative, majority, max-p]
          collider-budget: [0, 4]
      - name: pc-fisherz
        search: pc
        test: fisherz
        settings: {alpha: 0.01}
        grid: {collider-rule: *rules}
        only: [linear-sem]
    columns: [arrow-precision, arrow-recall, cpdag-shd, queries, seconds]
    plots: [{y: arrow-precision}, {y: arrow-recall}, {y: cpdag-shd}]
