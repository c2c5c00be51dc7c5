format: 1
title: "Ablation: the parts of fmcit-latent"
seed: 1

experiments:
  - name: parts
    title: Without the network or the projection
    trials: 300
    power-trials: 50
    data: &families
      - family: post-nonlinear
      - family: strong
      - family: product
      - family: scale
      - family: wave
    methods:
      - test: fmcit-latent
      - name: no network
        test: fmcit-latent
        settings: {network: false}
      - name: no projection
        test: fmcit-latent
        settings: {projection: false}

  - name: solver
    title: Steps of the solver
    trials: 300
    power-trials: 50
    data: *families
    methods:
      - test: fmcit-latent
        grid: {solver-steps: [1, 2, 4, 8, 16]}
    plots:
      - {x: solver-steps, y: type-i}
      - {x: solver-steps, y: power}
      - {x: solver-steps, y: seconds}
