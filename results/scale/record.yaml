format: 2
config: scale
config-sha256: a72f84e58cc00bf2799fb58a0f0c11e3004fc62fcdef06ee24ed0532f2b1445e
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- columns-trials.csv
- columns.csv
- columns.tex
- config-as-run.yaml
- record.yaml
- rows-trials.csv
- rows.csv
- rows.tex
- tables.md
trials-run-on:
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 24
data:
- name: post-nonlinear-sem
  settings: columns=20, degrees=3, edges=auto, rows=10000
- name: post-nonlinear-sem
  settings: columns=20, degrees=3, edges=auto, rows=100000
- name: post-nonlinear-sem
  settings: columns=200, degrees=3, edges=auto, rows=2000
- name: post-nonlinear-sem
  settings: columns=2000, degrees=3, edges=auto, rows=2000
methods:
- name: default
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    a8bec6fd142e6aea: 9441078a9158d6c4
- name: gpc
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=3, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.015, screen-depth=3, screen-marginal-alpha=0.001, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1ce8983bb4617522: 059f9c56ff0e83bb
- name: default
  settings: alpha=0.00015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    76d698431e66472b: 6f268b53a5eefeb0
- name: gpc
  settings: alpha=0.0005, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=4, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.0015, screen-depth=4, screen-marginal-alpha=0.0001, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    56fe32370ab66768: 0ee2dd3f2d9a1c7e
- name: default
  settings: alpha=0.00075, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    000c6d2ab712f9e3: c9719260a3e086e9
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.00075, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    3d042b81c8c53ad1: e659420346afbe31
- name: default
  settings: alpha=0.000075, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    27b2ce98c55d901b: 563994c4ad38143d
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.000075, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    8a80a8a9d55525c7: 81676408026d1d1c
