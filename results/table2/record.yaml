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
  trials: 295
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 15
data:
- name: post-nonlinear-sem
  settings: columns=200, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=60, rows=1000
methods:
- name: default
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells:
    eaa5142f5c665ba3: 39b9e0ab7b923b64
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
    81315cee69e1cc06: 8e5b247e3ecfa357
- name: pc-fisherz
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    7b4b956b8774750e: ae08377dfe22d22166b6d9951b90ad64
- name: epc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    723063fbb47e68e8: 755f7722f499c4e3efa98812b254a6c8
    9b896a2f3d7212cc: 62741594fd62725d6771820deec0f19e
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=0, collider-rule=sepset, dag=false, depth=2, guidance=stab, pool-size=10, safeguards=false, screen=fisherz, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.15, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
  revision: search 1, test 1, screen 1
  backend: vector
  cells:
    33f324a38c79246f: 6fd3d0067d59054a
- name: default
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=false, penalty=1.5, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    06b0ab8973744c2f: ebba52e854a92e62fcd078b25d9eb77b
    dcd8dce0247d4305: 7daf8588cfa09cfb16fd542c6bb85d04
- name: gpc
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    6b2aba2cb0345263: 810446763bece2f78e414f9c3ec93c64
    7cbc976fde4d1581: 670105e745ee9b5d7627640eb9a2c11d
- name: gpc
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    062edc84064d442d: d1b006804e634139450f0b5045a8c13f
    1baa83abca42c16a: c2d30608ab9f12570a16f4164cafb38f
- name: pc-basis
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=basis
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    155e95422f880a1e: ecba23bfd6fc25a9ba01c968f897317f
    3a2f6fdc118f4020: 888d0c19bcd2c2677c97f853d1705361
- name: pc-basis
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=basis
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    46eeb8cb5e848c61: 1f2c425fdb1cf934e6bcc97d635002ff
    688a4313c14fe1d8: f989f096a84ee9c507bad0ca94dd25fb
- name: pc-basis
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=basis
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    714c8fb59ab9983d: 08bbf1a97f2e690161b1aea1e24dc189
    ce9a2d3540340ef6: 6aaab91714b43c110833020c1e6b88c5
- name: pc-fisherz
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    151dcfb89e26811a: 3dd2cd50ce3ed74162d1c026e8bd401f
    fe6872a2a887bef4: ca700f6bbc8b9537aa89d0ac98792bcc
- name: pc-fisherz
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    95c748ed88f30178: 33bd79fae175ba2fd3e346a218a10f0c
    e3e98d8ef7b08b12: 53610a87ba1c6625ef6ae42749442816
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    62d056ba569af9d1: 72fb6fc436c99c2436fb36376740b17f
    beaada778adbcadc: 574dbda7536f9c650d327de4f3ccf091
- name: pc-fisherz
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    6afe67c0d03931df: 33c2d7b5c75afd541de0a2af5bd14871
    de6f77f19332e0bb: 798a2a945f71433aa955c06d99bce9d3
- name: epc
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    3d5869f4e4f88988: f4ea32fe092e2ccb82c43d1d43b2bab6
    d444c6bce4fcc61e: a91913096fe68c71940fbe5a55b76e62
- name: epc
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    2be2be168bb121ea: 0fe85cba554c114e3e759602855c693d
    efee7f2babb75b8b: 74531c7cd4f78323710ff7bdc5024ed3
- name: epc
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    a36fab67a9942891: 65d0d524eb79322b8a6074094d0fac21
    e31ed40a67a6f501: b30d245cd569aca1590e0c5e42e99ba4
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
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    3a529b3c3f10949f: de772a8953ecfdf477b5d22796f76c93
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=basis
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    1de32b2b5a0601b1: 6e8e94aef62cea7e0ddc9054bfaea725
