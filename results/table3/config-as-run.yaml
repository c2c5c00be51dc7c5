# fmcit bench paper-configs/table3.yaml --data PATH/sachs.2005.continuous.txt
format: 1
title: "Table 3: queries on the Sachs flow-cytometry data"
notes: |
  The data are those of Sachs, Perez, Pe'er, Lauffenburger and Nolan (Science 2005). The 90 queries
  and their labels are those chosen by Li et al. (NNLSCIT, NeurIPS 2023) after Sen et al. (2017):
  50 independent and 40 dependent. A positive is a finding of dependence, and a trial is one round
  over all 90 queries.

  This is not an exact replication. The paper names neither its rows nor its queries, so the first
  1,755 rows and this list are an inference. The labels come from a consensus graph that the data
  only partly bear out.
seed: 1
trials: 10

experiments:
  - name: table3
    title: At the published levels
    notes: |
      The paper chose each level for the best mean F1. fmcit-latent has no published level and is
      shown at 0.05. The published times are from other hardware.
    published:
      source: Zhao, Yang, Li and Fukumizu, Table 3
      trials: 10
    data: &sachs
      - name: sachs
        file: sachs.2005.continuous.txt
        origin: >-
          It is published as real/sachs/data/sachs.2005.continuous.txt in
          https://github.com/cmu-phil/example-causal-datasets (CC0).
        rows: 1755
        queries:
          - {x: pip2, y: erk, given: [pip3, plc, pkc], truth: independent}
          - {x: p38, y: mek, given: [pka, pkc], truth: independent}
          - {x: akt, y: mek, given: [pka, pip3], truth: independent}
          - {x: plc, y: p38, given: [pip3, pip2, pkc], truth: independent}
          - {x: pip2, y: raf, given: [pip3, plc, pkc], truth: independent}
          - {x: akt, y: erk, given: [pka, pip3], truth: independent}
          - {x: pip3, y: p38, given: [pip2, plc, akt, pka], truth: independent}
          - {x: raf, y: plc, given: [pka, pkc, mek], truth: independent}
          - {x: erk, y: pkc, given: [pka, mek], truth: independent}
          - {x: p38, y: plc, given: [pka, pkc], truth: independent}
          - {x: erk, y: pip3, given: [pka, mek], truth: independent}
          - {x: akt, y: jnk, given: [pka, pip3], truth: independent}
          - {x: pip2, y: pka, given: [pip3, plc, pkc], truth: independent}
          - {x: mek, y: akt, given: [pka, pkc, raf, erk], truth: independent}
          - {x: pka, y: plc, given: [akt, erk, mek, raf, jnk, p38, pip3, pkc], truth: independent}
          - {x: pkc, y: akt, given: [pip2, plc, mek, raf, jnk, pka, p38], truth: independent}
          - {x: plc, y: pka, given: [pip3, pip2, pkc], truth: independent}
          - {x: p38, y: akt, given: [pka, pkc], truth: independent}
          - {x: erk, y: plc, given: [pka, mek], truth: independent}
          - {x: pip2, y: jnk, given: [pip3, plc, pkc], truth: independent}
          - {x: p38, y: erk, given: [pka, pkc], truth: independent}
          - {x: jnk, y: mek, given: [pka, pkc], truth: independent}
          - {x: akt, y: plc, given: [pka, pip3], truth: independent}
          - {x: raf, y: p38, given: [pka, pkc, mek], truth: independent}
          - {x: mek, y: p38, given: [pka, pkc, raf, erk], truth: independent}
          - {x: raf, y: jnk, given: [pka, pkc, mek], truth: independent}
          - {x: pip2, y: p38, given: [pip3, plc, pkc], truth: independent}
          - {x: plc, y: akt, given: [pip3, pip2, pkc], truth: independent}
          - {x: p38, y: jnk, given: [pka, pkc], truth: independent}
          - {x: pkc, y: pip3, given: [pip2, plc, mek, raf, jnk, pka, p38], truth: independent}
          - {x: plc, y: jnk, given: [pip3, pip2, pkc], truth: independent}
          - {x: mek, y: pip3, given: [pka, pkc, raf, erk], truth: independent}
          - {x: pka, y: pip2, given: [akt, erk, mek, raf, jnk, p38, pip3, pkc], truth: independent}
          - {x: mek, y: jnk, given: [pka, pkc, raf, erk], truth: independent}
          - {x: pip3, y: mek, given: [pip2, plc, akt, pka], truth: independent}
          - {x: raf, y: akt, given: [pka, pkc, mek], truth: independent}
          - {x: mek, y: pip2, given: [pka, pkc, raf, erk], truth: independent}
          - {x: jnk, y: raf, given: [pka, pkc], truth: independent}
          - {x: jnk, y: akt, given: [pka, pkc], truth: independent}
          - {x: p38, y: raf, given: [pka, pkc], truth: independent}
          - {x: erk, y: jnk, given: [pka, mek], truth: independent}
          - {x: p38, y: pip3, given: [pka, pkc], truth: independent}
          - {x: plc, y: erk, given: [pip3, pip2, pkc], truth: independent}
          - {x: akt, y: raf, given: [pka, pip3], truth: independent}
          - {x: jnk, y: erk, given: [pka, pkc], truth: independent}
          - {x: pip2, y: akt, given: [pip3, plc, pkc], truth: independent}
          - {x: akt, y: p38, given: [pka, pip3], truth: independent}
          - {x: erk, y: raf, given: [pka, mek], truth: independent}
          - {x: p38, y: pip2, given: [pka, pkc], truth: independent}
          - {x: erk, y: p38, given: [pka, mek], truth: independent}
          - {x: pip3, y: pip2, given: [akt, pka, pkc, p38, jnk], truth: dependent}
          - {x: pkc, y: mek, given: [plc, erk, pka], truth: dependent}
          - {x: pkc, y: p38, given: [erk, mek, jnk, pip2], truth: dependent}
          - {x: raf, y: mek, given: [erk, akt, pkc, p38], truth: dependent}
          - {x: pip3, y: pip2, given: [akt, pka, p38, jnk, mek, raf, erk], truth: dependent}
          - {x: pka, y: raf, given: [erk, pip3, pip2, plc], truth: dependent}
          - {x: pkc, y: raf, given: [plc, pip2, pip3, erk, akt, pka, p38], truth: dependent}
          - {x: pka, y: raf, given: [erk, pip3, pip2, plc, p38, jnk], truth: dependent}
          - {x: plc, y: pkc, given: [pip2, pip3, raf, mek, p38, jnk], truth: dependent}
          - {x: pip3, y: akt, given: [mek], truth: dependent}
          - {x: pka, y: erk, given: [mek, p38, plc, pkc], truth: dependent}
          - {x: mek, y: erk, given: [pip3, pip2, plc, p38, jnk, pka, pkc, raf, akt], truth: dependent}
          - {x: plc, y: pkc, given: [erk, akt, pka], truth: dependent}
          - {x: pip3, y: plc, given: [raf, erk, pka, pkc, p38], truth: dependent}
          - {x: pkc, y: jnk, given: [mek, pip3, pka], truth: dependent}
          - {x: pkc, y: p38, given: [raf, mek, plc, pip2, pip3, erk, akt, pka, jnk], truth: dependent}
          - {x: pkc, y: p38, given: [raf, mek, plc, pip2, akt, pka, jnk], truth: dependent}
          - {x: raf, y: mek, given: [plc, pip3, akt, pkc, jnk], truth: dependent}
          - {x: pkc, y: p38, given: [akt, pka, jnk], truth: dependent}
          - {x: pip3, y: pip2, given: [akt, pka, pkc, p38, jnk, mek, raf], truth: dependent}
          - {x: raf, y: mek, given: [pip2, pip3, pka, pkc, p38], truth: dependent}
          - {x: pip3, y: akt, given: [plc, pip2, erk, pka, pkc], truth: dependent}
          - {x: pip3, y: akt, given: [mek, p38, jnk], truth: dependent}
          - {x: pkc, y: mek, given: [plc, pip3, akt, p38], truth: dependent}
          - {x: pkc, y: jnk, given: [raf, plc, pip3, akt, p38], truth: dependent}
          - {x: pka, y: jnk, given: [mek, plc, pip3, akt], truth: dependent}
          - {x: plc, y: pkc, given: [erk, pip2, akt, pka, pip3], truth: dependent}
          - {x: pip3, y: plc, given: [p38, akt, mek, pka, erk], truth: dependent}
          - {x: pka, y: erk, given: [raf, plc, pip3, pkc, jnk], truth: dependent}
          - {x: mek, y: erk, given: [pip2, plc, p38, jnk], truth: dependent}
          - {x: pka, y: erk, given: [mek, pip2, jnk], truth: dependent}
          - {x: raf, y: mek, given: [plc, pip2, pip3, erk, akt, pka, pkc, p38, jnk], truth: dependent}
          - {x: pkc, y: p38, given: [plc, pip2, akt, pka, jnk], truth: dependent}
          - {x: raf, y: mek, given: [pip2, erk, pka, p38, jnk], truth: dependent}
          - {x: pip3, y: akt, given: [raf, plc, pkc, p38, jnk], truth: dependent}
          - {x: pip3, y: pip2, given: [akt, pka, pkc, p38, jnk, mek, raf, erk], truth: dependent}
          - {x: pkc, y: raf, given: [mek, pip2, erk, pka, jnk], truth: dependent}
          - {x: pka, y: raf, given: [erk, pip3, pip2, plc, p38], truth: dependent}
          - {x: pkc, y: jnk, given: [mek, pip2, erk, pka, p38], truth: dependent}
          - {x: pip3, y: pip2, given: [akt, pka, pkc, p38, jnk, mek], truth: dependent}
    methods:
      - test: fmcit-latent
      - test: fmcit
        settings: {alpha: 0.1, repeats: 200, steps: 20}
        published:
          - {precision: 0.7826 ± 0.0245, recall: 0.7875 ± 0.0270, f1: 0.7845 ± 0.0151, seconds: 29.0}
      - test: fisherz
        settings: {alpha: 0.02}
        published:
          - {precision: 0.7222, recall: 0.6500, f1: 0.6842, seconds: 0.037}
      - test: rcit
        settings: {alpha: 0.005}
        published:
          - {precision: 0.7695 ± 0.0335, recall: 0.5975 ± 0.0184, f1: 0.6724 ± 0.0204, seconds: 2.03}
      - test: fastkci
        settings: {alpha: 0.01}
        published:
          - {precision: 0.7247 ± 0.0337, recall: 0.6400 ± 0.0337, f1: 0.6789 ± 0.0226, seconds: 166.3}
    plots: [{y: roc}]

  - name: sweep
    title: The same trials at other levels
    notes: |
      The best level is chosen on the labels that score it, which flatters every method.
    data: *sachs
    methods:
      - test: fmcit-latent
        grid: &levels {alpha: [0.005, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2]}
      - test: fmcit
        settings: {repeats: 200, steps: 20}
        grid: *levels
      - {test: fisherz, grid: *levels}
      - {test: rcit, grid: *levels}
      - {test: fastkci, grid: *levels}
    best: [alpha]
    columns: [precision, recall, f1]
    plots: [{x: alpha, y: f1}]
