# fmcit bench paper-configs/public.yaml --data graphs=FOLDER [--data sem=FOLDER]
format: 1
title: Searches on tables with known graphs
notes: |
  Each table has its true DAG, and the draws of a family are its trials. F1 and SHD are the
  skeleton's. Arrowhead F1 and CPDAG SHD compare a method's CPDAG with that of the true graph. DAG F1
  and DAG SHD compare its one DAG with the true one; GPC, PC and FGES choose theirs arbitrarily among
  the equivalent ones.

  | Tables | Source |
  |---|---|
  | `gp-20`, `gp-dense`, `pnl-gp`, `pnl-mult`, `syntren` (draws 1 to 5), `sachs-853` | Lachapelle et al., ICLR 2020: github.com/kurowasan/GraN-DAG (MIT, commit d86ab59). In its `data/` they are `data_p20_e20_n1000_GP`, `data_p10_e40_n1000_GP`, `pnl/data_p10_e10_n1000_PNL_GP`, `pnl/data_p10_e10_n1000_PNL_MULT`, `syntren_p20` and `sachs` |
  | `alarm`, `child`, `insurance` | Samples of networks from the bnlearn repository: `tests/TestData/bnlearn_discrete_10000` in github.com/py-why/causal-learn (MIT, commit e30895b) |
  | `ecoli70`, `healthcare` | Our own samples of two more bnlearn networks, with the parameters in github.com/pgmpy/pgmpy. The samples are not published |
  | `linear-deg4`, `linear-deg8`, `interactions`, `post-nonlinear` | Our own draws, not published. The families `dense-linear-sem`, `interactions-sem` and `post-nonlinear-sem` draw tables of these kinds |

  The order search was tuned on these tables, which flatters it; the config `fresh-draws` has draws
  that it has not seen.
seed: 1
trials: 5

experiments:
  - name: searches
    title: The searches
    notes: |
      Ours have one setting for all tables. Tetrad 7.6.5 gets each of its scores that suits a
      table's columns, at several penalties, and the first table shows its best. That is chosen on
      the graphs that score it, which flatters Tetrad. This version has no nonlinear score.
    data: &tables
      - name: graphs
        folder: graphs
        origin: >-
          It holds NAME.csv or NAME.csv.gz with NAME.graph.txt. Most of ours come from
          https://github.com/kurowasan/GraN-DAG and https://github.com/py-why/causal-learn.
      - {name: sem, folder: sem, optional: true}
    methods:
      - name: default
        settings: {dag: true}
      - name: unconfirmed
        search: order
        settings: {dag: true, confirm: false}
      - search: gpc
        settings: {dag: true}
      - name: pc-basis
        search: pc
        test: basis
        settings: {dag: true, depth: 3}
      - peer: tetrad-boss
        settings: &limit {time-limit: 300}
        grid: &penalised
          score: [sem-bic, degenerate-gaussian, conditional-gaussian]
          penalty: [1, 2, 4]
      - {peer: tetrad-boss, settings: *limit, grid: &counted {score: [bdeu]}}
      - {peer: tetrad-fges, settings: *limit, grid: *penalised}
      - {peer: tetrad-fges, settings: *limit, grid: *counted}
    best: [score, penalty]
    columns: [f1, shd, arrow-f1, cpdag-shd, dag-f1, dag-shd]
    plots: [{y: f1}, {y: dag-f1}]

  - name: score-parts
    title: "Ablation: the order search without one part of its score"
    data: *tables
    methods:
      - search: order
        settings: {dag: true}
        grid: {score-without: [none, bend, curves, products, spread, logistic, noise]}
    columns: [f1, shd, dag-f1, dag-shd]
    plots: [{y: dag-f1}]
