format: 1
config: power
config-sha256: 7684291708e9fb3450e515a4260ce2d46608c1dfd73acf0b4499d349403b5815
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 13300
data:
- name: post-nonlinear
  settings: conditions=10, effect=0.2, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=0.35, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=0.5, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=0.75, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=0.2, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=0.35, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=0.5, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=0.75, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
- name: product
  settings: effect=0.2, rows=1000
- name: product
  settings: effect=0.35, rows=1000
- name: product
  settings: effect=0.5, rows=1000
- name: product
  settings: effect=0.75, rows=1000
- name: product
  settings: effect=1, rows=1000
- name: scale
  settings: effect=0.2, rows=1000
- name: scale
  settings: effect=0.35, rows=1000
- name: scale
  settings: effect=0.5, rows=1000
- name: scale
  settings: effect=0.75, rows=1000
- name: scale
  settings: effect=1, rows=1000
- name: wave
  settings: effect=0.2, rows=1000
- name: wave
  settings: effect=0.35, rows=1000
- name: wave
  settings: effect=0.5, rows=1000
- name: wave
  settings: effect=0.75, rows=1000
- name: wave
  settings: effect=1, rows=1000
- name: flip
  settings: effect=0.2, rows=1000
- name: flip
  settings: effect=0.35, rows=1000
- name: flip
  settings: effect=0.5, rows=1000
- name: flip
  settings: effect=0.75, rows=1000
- name: flip
  settings: effect=1, rows=1000
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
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
