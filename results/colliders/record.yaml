format: 2
config: colliders
config-sha256: ede2e845f6357bd0f11861022fb26d78ac20681fa073d1b3d6701fabdc4eaf61
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- colliders-trials.csv
- colliders.arrow-precision.png
- colliders.arrow-recall.png
- colliders.cpdag-shd.png
- colliders.csv
- colliders.tex
- config-as-run.yaml
- record.yaml
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 270
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 5
data:
- name: post-nonlinear-sem
  settings: columns=50, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=30, rows=1000
- name: linear-sem
  settings: columns=50, edges=auto, rows=1000
methods:
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    90d291f86390c0af: 4dcc0198985bbd870d11f66ce3fbc579
    9c89d9db4ea46660: 17a263cfbc2101371e4a20c67644d575
    b1349a53d65875dc: 4022587e49e63cfa3dee30fb5fe4e002
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=4, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    0a3a3de1fec26c94: 6809086b1d3ef2bf2bffd2b25ca8ce57
    0bbd1603908da7a9: 309a3279e32443b7c8f31f9c3ec1a363
    b2491203be0a7f0f: bd6703125b85d857acadd8126d58b686
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=false, depth=2, guidance=ranked, pool-size=10, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.006, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    e067e5c74416226f: 0f19cbda11eb4815
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=4, collider-rule=conservative, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    3e73f990f68dcd73: 8facfa430002da8b17fdfb99b74ef0a1
    8228972cb584cff9: c408c425c50eb557d06cfc873825df6f
    a563cd3a5acea1f9: 8c71295612f12e516d35bfc10fee423f
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=majority, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    211efe72d9cc5b69: 4258b836dbe88da13dbb80ad062b58d2
    92ac2310876e17c0: 8e80edbfe1236b90fcfd18acd3c5049a
    a04cdf58ebd0bc90: 1325bc59b473c319b5e2607f992a869f
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=4, collider-rule=majority, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    dd01fa34f91e0b88: 65208be921ecd7bbf53ec90c219ec9a5
    fe89f5836d80c8f6: 73cedbfbabd68d326f3ffb3d315cc191
    ff3b55aaa983c1b5: a8cb24f86bf4921957708c926c7cb159
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=max-p, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    133f0e117d11a93a: 768ca09f98cacb0fdfae6ab325be68cf
    29c1ca57087b72f6: 4a0927a560f7ad9def6dbeef064de8b0
    35326cf007ba108f: 658e8c6e56a93e380917b4055dbe7a43
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=4, collider-rule=max-p, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    6472e56e4f51d3ab: 718c50345aac92197dd01de027d585d0
    6e791d931e88cdd3: f47591862469cd20b04caf9b8c3e12e3
    8504e349e2da4b25: 0f9b6ae4fc02cbe8156a9023211598b8
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    951ac0ef9d18414e: db2adf63f7fc7a438540398c9dac5c6c
    b886ae26307d212a: 4aaa601e265d0a3ce3e70d1419584bcf
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    eebfe53ec9f33bf0: 5658c6e00f1d8c23842a0758761c946d
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=conservative, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    b702987aa96fe510: d4994986b1b5756d97dc474bfd7737f8
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=majority, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    22bc456d88f182f9: b478b419479fb45be1dbb328c9f6b317
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=max-p, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
  revision: as of 9378ae9
  backend: vector (256-bit)
  cells:
    df03340053d59c69: 3b3adae43be499cf612c11aeda108ccf
