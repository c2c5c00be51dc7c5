format: 2
config: quick
config-sha256: 7ce500b961aeb1ee8b6e50b053cc23f3c258184e46eb29ca2c1f89f3b6a3b00b
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- record.yaml
- searches-trials.csv
- searches.csv
- searches.f1.png
- searches.shd.png
- searches.tex
- tables.md
- tests-trials.csv
- tests.csv
- tests.power.png
- tests.tex
- tests.type-i.png
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 620
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 330
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=400
- name: product
  settings: effect=1, rows=400
- name: post-nonlinear-sem
  settings: columns=50, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=20, rows=1000
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    193b1237de52310c: 9a461233c5869050
    2d1483f64135ec2b: 4b2499ebf443f015
    c4baf362023ac18d: 4fc4f188fbf489ea
    d915b440cc462f1b: 7a3e3ce4fac9946a
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    0a0135855c99f59f: fd433bc3f21423f7
    43e649cb88c4b6ff: 55b99afb4054880a
- name: rcit
  settings: features=100, null-law=lpb4, repeats=1000, test=rcit, xy-features=5
  revision: test 1
  backend: vector
  cells:
    0834a9359523843a: 2429a1eaeb5ca32e
    5ecdb3916197e83a: 9afceb49724fb435
    932df2105d643d3e: b56ab458a623f663
    efc8cfba1357db4a: 13793ab5ec511ec3
- name: fisherz
  settings: test=fisherz
  revision: test 1
  backend: vector
  cells:
    13628ce6c2f5583d: 2ed5725d48c90636
    955088c1b44c2051: 79384d03ece4d995
    db14ddf871cdd486: beea4f3befbe47ce
    f2182ae40236312d: dad2d8ed69f49c2c
- name: default
  settings: alpha=0.006, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    c45d04c66c87e34a: 5cc807838b7d59f1
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.006, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    8a22bef8e21d1150: 0f19cbda11eb4815
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=false, test=fisherz
  revision: search 2, test 1
  backend: vector
  cells:
    5dc93ae51c66a22c: d0b2f8a51b99582d
    bdc988f16bfba457: 85ec288e9ff0546a
- name: default
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    7c5de16fa498fceb: 44f5de6425f50b47
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    da0fd91c9f01e2b4: 7bd5b78c8f95865c
