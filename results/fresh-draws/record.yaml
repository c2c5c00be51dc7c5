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
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    96cb4e7e41be94a2: 8e5499e385dab2b7
    a4ad096f7479ba58: 527aeabd0762c6f2
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.0038, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    5744f54cff9f3316: 577d058219fda5d4
- name: default
  settings: alpha=0.0062, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    4b897252cd6a7b45: bf2205392479c936
    bcf04d1a9740ddf1: 5551214075d5bf39
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    2aaeb5acdb15ad6f: 5a2aa4e327d6e049
    c2ac047d06e118f3: dded8c105b7de271
- name: default
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    1a5ed84b2bed5ad1: b98603c04748908e
    a97c7f86ee48a9ab: 83f4c95e8eace38f
- name: default
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    441407bcbdff2bb4: 1061edce22d46d36
    541ce6c38dc5a2b7: e6b50967477e0a83
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.0015, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    00c6681fb109c76a: 953a98c0eed9573d
- name: default
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    1c64dd31beafb209: 338748db1c06a8ca
    8d0eaffa2dbf6cdc: eb95b98b033ad061
    a4d1120e44fdd90a: 3bff186ea9813216
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    a995cdb9eb08e4ce: 72598d1470f4965c
- name: default
  settings: alpha=0.006, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    13ed1f4f8d49df10: 7eceeab8a9258c42
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.006, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    3ec53037a713d8a6: 5789788b156a000e
- name: default
  settings: alpha=0.00015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    71f99b3a2c1ee579: 74420b84f86c7635
- name: default
  settings: alpha=0.0013, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    602256e62e6cbc30: 9bbdfba367c518b6
- name: default
  settings: alpha=0.00013, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    60878e4b7e2b1c1e: 50c6cb9359ffc4ef
