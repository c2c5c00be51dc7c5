format: 1
config: calibration
config-sha256: c3dc5d49930e5e684af0cedef80164657d0e4f5a23248653a87593748f70bfcd
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 27450
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.75, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=1, rows=1000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=0.75, rows=1000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=1, rows=1000
- name: strong
  settings: conditions=1, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: product
  settings: effect=1, rows=1000
- name: scale
  settings: effect=1, rows=1000
- name: wave
  settings: effect=1, rows=1000
- name: flip
  settings: effect=1, rows=1000
- name: counts
  settings: effect=1, rows=1000
- name: binary
  settings: effect=1, rows=1000
- name: categories
  settings: effect=1, rows=1000
- name: zeros
  settings: effect=1, rows=1000
- name: missing
  settings: effect=1, rows=1000
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: basis
  settings: test=basis
- name: fisherz
  settings: test=fisherz
- name: kcit
  settings: null-law=gamma, repeats=auto, test=kcit, truncation=estimated, width=empirical
- name: rcit
  settings: features=100, null-law=lpb4, repeats=1000, test=rcit, xy-features=5
- name: gcm
  settings: booster=java, folds=10, test=gcm, tree-rate=0.3, trees=50
