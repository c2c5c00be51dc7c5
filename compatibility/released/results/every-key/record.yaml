format: 1
config: every-key
config-sha256: 03cb50cd72802e1b3b2a6a2f2b459de064af8de509ec7096adbbac792a43d4c4
seed: 3
written-on: fmcit 0.1.0; backend scalar; JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend scalar; JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 48
data:
- name: product
  settings: effect=0.5, rows=80
- name: product
  settings: effect=1, rows=80
- name: missing
  settings: effect=1, rows=80
- name: table
  settings: rows=100, sha256=1f9b16ff7b8035bb3dc2b32f8dd4eccf37fa2a590bb84925e361e8a89d188541
- name: table
  settings: rows=120, sha256=1f9b16ff7b8035bb3dc2b32f8dd4eccf37fa2a590bb84925e361e8a89d188541
- name: linear-sem
  settings: columns=5, edges=auto, rows=100
methods:
- name: fisherz
  settings: test=fisherz
- name: few-features
  settings: alpha=0.05, early-stop=true, features=10, null-law=lpb4, repeats=1000, test=rcit, xy-features=5
- name: basis
  settings: test=basis
- name: pc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=conservative, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=majority, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=max-p, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=fisherz, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=stab, pool-size=10, screen=fisherz, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=tri, pool-size=10, screen=fisherz, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=none, pool-size=10, screen=fisherz, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: fci
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=pc, guidance=ranked, pool-size=10, screen=fisherz, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=fci, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: fci
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=gpc, guidance=ranked, pool-size=10, screen=fisherz, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=fci, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: paper
  settings: alpha=0.07, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=2, fci-start=auto, guidance=stab, pool-size=10, screen=fisherz, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit, test.batch=1024, test.epochs=2, test.marginal-repeats=15, test.marginal-statistic=rdc, test.rate=0.001, test.repeats=20, test.statistic=correlation, test.steps=2, test.train-share=0.6, test.width=8
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=20, test.width=32
