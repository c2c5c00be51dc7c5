# Uses every key of a config, and every named value of a search's settings.
format: 1
title: Every key
notes: Notes under the title.
seed: 3
trials: 2
power-trials: 1
alpha: 0.1
trial-threads: 1

experiments:
  - name: rates
    title: Tests on simulated data
    notes: Notes under the heading.
    trials: 3
    power-trials: 2
    alpha: 0.05
    published: {source: Figures made up for this file, trials: 100}
    data:
      - name: product
        family: product
        settings: {rows: 80}
        grid: {effect: [0.5, 1]}
      - family: missing
        settings: {rows: 80}
    methods:
      - test: fisherz
        published:
          - {at: {data: product}, type-i: 0.05, power: 0.5, seconds: 1}
      - name: few-features
        test: rcit
        settings: {features: 10}
        early-stop: true
        trials: 2
        only: [product]
        variant: Ten features.
      - test: basis
        grid: {alpha: [0.01, 0.05]}
    columns: [type-i, power, seconds]
    plots: [{y: type-i}, {x: effect, y: power}, {y: quantiles}]

  - name: queries
    data:
      - name: table
        file: simulation/data.csv
        origin: It comes from 'fmcit simulate'.
        rows: 100
        queries:
          - {x: X1, y: X2, truth: independent}
          - {x: X4, y: X5, given: [X1, X3], truth: dependent}
    methods:
      - test: fisherz
        grid: {alpha: [0.01, 0.5]}
    best: [alpha]
    columns: [precision, recall, f1, auc]
    plots: [{y: roc}]

  - name: graphs
    trials: 1
    data:
      - name: table
        file: simulation/data.csv
        truth: simulation/truth.graph.txt
      - family: linear-sem
        settings: {rows: 100, columns: 5}
    methods:
      - search: pc
        test: fisherz
        grid: {collider-rule: [sepset, conservative, majority, max-p]}
      - search: gpc
        test: fisherz
        screen: fisherz
        grid: {guidance: [ranked, stab, tri, none]}
        only: [linear-sem]
      - search: fci
        test: fisherz
        screen: fisherz
        grid: {fci-start: [pc, gpc]}
        only: [linear-sem]
      - name: paper
        search: gpc
        preset: paper
        settings: {test.epochs: 2, test.width: 8, test.steps: 2}
        only: [linear-sem]
      - name: default
        search: gpc
        settings: {test.training-steps: 20}
        only: [linear-sem]
    columns: [precision, recall, f1, shd, arrow-precision, arrow-recall, cpdag-shd, queries]
    plots: []
