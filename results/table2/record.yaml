format: 1
config: table2
config-sha256: ba7741dacf4624d9397587a5fc0881affe063108a37d5f1940f6428e7eb30cfc
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 135
data:
- name: post-nonlinear-sem
  settings: columns=200, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=60, rows=1000
methods:
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=basis
- name: pc-fisherz
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: epc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=stab, pool-size=10, screen=fisherz, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
- name: default
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: pc-basis
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=basis
- name: pc-basis
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=basis
- name: pc-basis
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=basis
- name: pc-fisherz
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc-fisherz
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc-fisherz
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: epc
  settings: alpha=0.0001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
- name: epc
  settings: alpha=0.001, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
- name: epc
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=true, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=ecit-fisherz, test.base=fisherz, test.parts=3, test.stability=1.75
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=stab, pool-size=10, screen=fisherz, screen-alpha=0.0001, screen-depth=2, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=stab, pool-size=10, screen=fisherz, screen-alpha=0.001, screen-depth=2, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=stab, pool-size=10, screen=fisherz, screen-alpha=0.01, screen-depth=2, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
- name: gpc-fmcit
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=stab, pool-size=10, screen=fisherz, screen-alpha=0.05, screen-depth=2, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=200, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=15, test.train-share=0.6, test.width=256
