format: 1
config: ablation-gpc
config-sha256: edbd9d1175c73e2f7fb2d8ca9f216e5b3dde99bacfa3b79f3b3c18b309b29962
seed: 1
written-on: fmcit 0.1.0; backend vector (512-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor Intel(R) Xeon(R) Processor @ 2.60GHz; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (512-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor Intel(R) Xeon(R) Processor @ 2.60GHz; 2 cores
  trials: 110
data:
- name: post-nonlinear-sem
  settings: columns=100, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=60, rows=1000
methods:
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=fisherz, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=stab, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=tri, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=none, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=2, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=5, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=20, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=1, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=12, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
