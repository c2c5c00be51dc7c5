format: 2
config: fresh-draws
config-sha256: 0c8ba2b4738e476458406f0f3b19e6add9db74041ecba6238ab9347911aed5a1
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- families-trials.csv
- families.csv
- families.dag-f1.png
- families.f1.png
- families.tex
- independent-trials.csv
- independent.csv
- independent.tex
- missing-trials.csv
- missing.csv
- missing.tex
- record.yaml
- rows-trials.csv
- rows.csv
- rows.tex
- tables.md
trials-run-on:
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 127
data:
- name: dense-linear-sem
  settings: columns=40, edges=auto, rows=2000
- name: mixed-sem
  settings: columns=24, edges=auto, rows=2000
- name: spread-sem
  settings: columns=15, edges=auto, rows=2000
- name: post-nonlinear-sem
  settings: columns=200, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=60, rows=1000
- name: independent
  settings: columns=50, rows=1000
- name: dense-linear-sem
  settings: columns=40, edges=auto, missing=0.1, rows=2000
- name: mixed-sem
  settings: columns=24, edges=auto, missing=0.1, rows=2000
- name: spread-sem
  settings: columns=15, edges=auto, missing=0.1, rows=2000
- name: post-nonlinear-sem
  settings: columns=30, degrees=3, edges=auto, rows=2000
- name: post-nonlinear-sem
  settings: columns=30, degrees=3, edges=auto, missing=0.1, rows=2000
- name: post-nonlinear-sem
  settings: columns=20, degrees=3, edges=auto, first-rows=10000, rows=100000
- name: post-nonlinear-sem
  settings: columns=20, degrees=3, edges=auto, first-rows=100000, rows=100000
- name: mixed-sem
  settings: columns=24, edges=auto, first-rows=10000, rows=100000
- name: mixed-sem
  settings: columns=24, edges=auto, first-rows=100000, rows=100000
methods:
- name: default
  settings: alpha=0.0038, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    96cb4e7e41be94a2: 716a0a8204d5f2cb
    a4ad096f7479ba58: e88f338272b1e0a8
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.0038, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    5744f54cff9f3316: 577d058219fda5d4
- name: default
  settings: alpha=0.0062, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    4b897252cd6a7b45: b4516500ae5cd16a
    bcf04d1a9740ddf1: bef3d6d66b2c029f
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    2aaeb5acdb15ad6f: 5a2aa4e327d6e049
    c2ac047d06e118f3: dded8c105b7de271
- name: default
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1a5ed84b2bed5ad1: 53f9a451a31cb094
    a97c7f86ee48a9ab: 0e9a7712046eb3ba
- name: default
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    441407bcbdff2bb4: 606fab8a8d4e8465
    541ce6c38dc5a2b7: f598018416b56b70
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.0015, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    00c6681fb109c76a: 953a98c0eed9573d
- name: default
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1c64dd31beafb209: 574d800c28827eec
    8d0eaffa2dbf6cdc: 503ad333ec457154
    a4d1120e44fdd90a: dba24656abc235b6
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    a995cdb9eb08e4ce: 72598d1470f4965c
- name: default
  settings: alpha=0.006, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    13ed1f4f8d49df10: 307f012508d28b6a
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.006, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    3ec53037a713d8a6: 5789788b156a000e
- name: default
  settings: alpha=0.00015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    71f99b3a2c1ee579: 606c507481377056
- name: default
  settings: alpha=0.0013, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    602256e62e6cbc30: 4756d866fb2493ee
- name: default
  settings: alpha=0.00013, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    60878e4b7e2b1c1e: 7927245d583e4600
