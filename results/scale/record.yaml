format: 1
config: scale
config-sha256: 9a0bdea952af1f79c416b735400449ce3e6730a179ed4657d7769f7b7985ae4a
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 12
data:
- name: post-nonlinear-sem
  settings: columns=20, degrees=3, edges=auto, rows=10000
- name: post-nonlinear-sem
  settings: columns=20, degrees=3, edges=auto, rows=100000
- name: post-nonlinear-sem
  settings: columns=200, degrees=3, edges=auto, rows=2000
- name: post-nonlinear-sem
  settings: columns=2000, degrees=3, edges=auto, rows=2000
methods:
- name: default
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
