format: 1
config: colliders
config-sha256: 2b0d788648e002bea0e11742979bd8f9b1bc291eba9cf573f8b30098416e2544
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 280
data:
- name: post-nonlinear-sem
  settings: columns=50, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=30, rows=1000
- name: linear-sem
  settings: columns=50, edges=auto, rows=1000
methods:
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=4, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=4, collider-rule=conservative, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=majority, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=4, collider-rule=majority, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=max-p, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=4, collider-rule=max-p, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=sepset, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=conservative, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=majority, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
- name: pc-fisherz
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=max-p, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=pc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fisherz
