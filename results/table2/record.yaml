format: 2
config: table2
config-sha256: 143f29d6e9e7454b7b901844909c02e001ff119aca339f71eb4936f6828c5a62
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- draws-trials.csv
- draws.csv
- draws.tex
- interactions-best.csv
- interactions-best.tex
- interactions-trials.csv
- interactions.csv
- interactions.f1-by-alpha.png
- interactions.tex
- levels-best.csv
- levels-best.tex
- levels-trials.csv
- levels.csv
- levels.f1-by-alpha.png
- levels.tex
- record.yaml
- table2-trials.csv
- table2.csv
- table2.f1.png
- table2.shd.png
- table2.tex
- tables.md
trials-run-on:
- id: 99a36c
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (512-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor Intel(R) Xeon(R) Processor @ 2.60GHz; 2 cores
  trials: 45
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 305
data:
- name: post-nonlinear-sem
  settings: columns=200, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=60, rows=1000
methods:
- name: default
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    eaa5142f5c665ba3: 7f497daba5a44835
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.0015, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1091b79906e02255: 0591fb30ea265935
    69aa419b62d45267: 0591fb30ea265935
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    1de32b2b5a0601b1: 7bc939032a914546
    81315cee69e1cc06: 8e5b247e3ecfa357
- name: pc-fisherz
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=fisherz
  revision: search 2, test 1
  backend: vector
  cells:
    7b4b956b8774750e: 7dd6c26c99b57358
- name: epc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
  revision: search 2, test 1
  backend: vector
  cells:
    723063fbb47e68e8: 0e870ba22f10f3fa
    9b896a2f3d7212cc: 3216ca7a1d507d72
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=0, collider-rule=sepset, dag=false, depth=2, guidance=stab, pool-size=10, safeguards=false, screen=fisherz, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.15, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
  revision: search 1, test 1, screen 1
  backend: vector
  cells:
    33f324a38c79246f: 6fd3d0067d59054a
- name: default
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    9a2a947e97bdb547: ccf556e997eda7a0
    a6a5e6bdaa1ee49d: 042b710b036edf27
- name: default
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    148a0162378a6a34: 620b7b6accb099dc
    d0c793e641ba916c: f02cc9219380c0a8
- name: default
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    4a2e049ece5a8864: 689c910713c59d7e
    6fb5fcbb04a885c0: 3a46a7e0f3b50c27
- name: default
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    a9f0c224353505a4: 2ffd93860a4cc3ee
    f6df4314df0cfab5: 692d8b4f39b7b514
- name: gpc
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.0015, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    06b0ab8973744c2f: 63126387b19dcb62
- name: gpc
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.0015, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    7cbc976fde4d1581: 024c9deca83cdf08
- name: gpc
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.0015, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1baa83abca42c16a: 81223a4241b13a60
- name: pc-basis
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    155e95422f880a1e: d5989bc07c07d2e3
    3a2f6fdc118f4020: 6235cb9c507038c4
- name: pc-basis
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    46eeb8cb5e848c61: 74bdcc66ce6d58c0
    688a4313c14fe1d8: 0bed0ab6319e479d
- name: pc-basis
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    714c8fb59ab9983d: bc671c1d39197236
    ce9a2d3540340ef6: df2a34c24b9736ee
- name: pc-fisherz
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=fisherz
  revision: search 2, test 1
  backend: vector
  cells:
    151dcfb89e26811a: 0c83352113a94c86
    fe6872a2a887bef4: 467f67f854ade17a
- name: pc-fisherz
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=fisherz
  revision: search 2, test 1
  backend: vector
  cells:
    95c748ed88f30178: afa77332746c5a73
    e3e98d8ef7b08b12: 7215f279417a1fe9
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=fisherz
  revision: search 2, test 1
  backend: vector
  cells:
    62d056ba569af9d1: 297c8bb7ccd1bda1
    beaada778adbcadc: c58436542637d52a
- name: pc-fisherz
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=fisherz
  revision: search 2, test 1
  backend: vector
  cells:
    6afe67c0d03931df: 21159aeab8facec4
    de6f77f19332e0bb: 6e506d2b5e79146b
- name: epc
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
  revision: search 2, test 1
  backend: vector
  cells:
    3d5869f4e4f88988: 964c8615cdd8bdbc
    d444c6bce4fcc61e: 4e423ba22eed08be
- name: epc
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
  revision: search 2, test 1
  backend: vector
  cells:
    2be2be168bb121ea: f9e9a121e36a79a6
    efee7f2babb75b8b: 73103dbc81e9cb46
- name: epc
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=false, depth=2, safeguards=true, search=pc, skeleton-only=true, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
  revision: search 2, test 1
  backend: vector
  cells:
    a36fab67a9942891: 255683c3cb89b1ba
    e31ed40a67a6f501: 20ecd3f6130dbfd9
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=0, collider-rule=sepset, dag=false, depth=2, guidance=stab, pool-size=10, safeguards=false, screen=fisherz, screen-alpha=0.0001, screen-depth=2, screen-marginal-alpha=0.0001, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
  revision: search 1, test 1, screen 1
  backend: vector
  cells:
    0d79458d93ef79a5: 99727d496168b834
    d4d62456ac9235e4: 17b736a3e66a967f
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=0, collider-rule=sepset, dag=false, depth=2, guidance=stab, pool-size=10, safeguards=false, screen=fisherz, screen-alpha=0.001, screen-depth=2, screen-marginal-alpha=0.001, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
  revision: search 1, test 1, screen 1
  backend: vector
  cells:
    063962c79711c7a1: 803e5c52f423fd89
    c63136b446777560: 1599a3c12cf237a2
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=0, collider-rule=sepset, dag=false, depth=2, guidance=stab, pool-size=10, safeguards=false, screen=fisherz, screen-alpha=0.01, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
  revision: search 1, test 1, screen 1
  backend: vector
  cells:
    9308007cb632de11: 66d1a5680c418667
    c406135474827b8a: 47750661949c3897
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=0, collider-rule=sepset, dag=false, depth=2, guidance=stab, pool-size=10, safeguards=false, screen=fisherz, screen-alpha=0.05, screen-depth=2, screen-marginal-alpha=0.05, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
  revision: search 1, test 1, screen 1
  backend: vector
  cells:
    24db17ae8d17aafe: 7f30785075f305ab
    c70ecddafabfe30a: 8d6ce23093e2228f
- name: gpc
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    dcd8dce0247d4305: efd6c7d44aa7c7d6
- name: gpc
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    6b2aba2cb0345263: b845b8aebc4d3516
- name: gpc
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    062edc84064d442d: 271568814c28497c
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    3a529b3c3f10949f: ea3a84316915c3f9
