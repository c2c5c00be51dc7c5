format: 2
config: ablation-gpc
config-sha256: a7ddb2c56d320511ccd8b501d27a0f2a6e6f4ec058fde0a92c1778bab7b7a7ba
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- budget-trials.csv
- budget.csv
- budget.f1-by-budget.png
- budget.queries-by-budget.png
- budget.tex
- config-as-run.yaml
- guidance-trials.csv
- guidance.csv
- guidance.f1.png
- guidance.tex
- pool-size-trials.csv
- pool-size.csv
- pool-size.f1-by-pool-size.png
- pool-size.tex
- record.yaml
- screen-trials.csv
- screen.csv
- screen.f1.png
- screen.tex
- tables.md
trials-run-on:
- id: 99a36c
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (512-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor Intel(R) Xeon(R) Processor @ 2.60GHz; 2 cores
  trials: 110
data:
- name: post-nonlinear-sem
  settings: columns=100, degrees=3, edges=auto, rows=500
- name: interactions-sem
  settings: columns=60, rows=1000
methods:
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    1fec5c117b46f2ae: 68571e7bab4475bfb244d13249868a30
    36e17363e9bddd6c: 9b9d76945436c01e79ebd1d0dbd64c51
    70ceecdb449d552d: 68571e7bab4475bfb244d13249868a30
    84275e0632fe9e55: 9b9d76945436c01e79ebd1d0dbd64c51
    8ab67902ebaa355e: 9b9d76945436c01e79ebd1d0dbd64c51
    bd950aa8068504d1: 68571e7bab4475bfb244d13249868a30
    d9ba29047912efa5: 68571e7bab4475bfb244d13249868a30
    ff42145961b7add0: 9b9d76945436c01e79ebd1d0dbd64c51
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=fisherz, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    3af525cc42dc7dbe: 7adb8fe2f8743a1950c8a6d8b932cd6c
    9fd617f1672aad31: 7814bb570ac948045d1ecf4a068e7c52
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=stab, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    6916dc438c46eeca: 2e4a2dd7e834114805fbe80ae7033c38
    f10e96acb2479b62: 456795e75db34b61b55045baa786ee6f
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=tri, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    0b088b9386252dc1: 5a8756d21b4c4ae790775526b2ae7f4f
    52ed3791ba269d97: 09ef7d861c65dbf24feb497eab352b5e
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=none, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    1c10c147cfc1d009: fcba4019e71e45fd5ffded18c023da9d
    2f25cbfbeae44fd6: 003b53a713e9c4caf25d6d5a6bbd5585
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=2, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    81dd772325c03579: 0616516301bdb85e5453c1aba2a82e0e
    e857430f35177929: 6a493bb1ef96ccca43f38362dbe696af
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=5, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    46a90f7c2fd4b453: 9f1b3bc65beacd225f3ff1ee7232b754
    f96d1434283d72a9: 9ccd7b2371ae9bf567e099473f1cb793
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=20, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    4807179a26a211e7: be12cbcb1f5e41352469f9f7fa80b667
    741caf5f1a79a8dc: 116954553555eea297b1a43283d985a7
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=1, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    302786bc5f08884b: a0dc0be4a62d9abf074a08cd499caf3d
    d7fe93001e909bdf: a229c55b7a045e50dc7f35aea40fb451
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=2, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    0ecc9bf05adf2382: 2d7abc7d399fb1b25fcc90a37a6d0354
    7a80d5c3532a4a10: 0d82539d8988103ee25b70ccb250780b
- name: gpc
  settings: alpha=auto, bootstrap=0, bootstrap-share=0.8, budget=12, collider-budget=auto, collider-rule=auto, d-sep-budget=auto, d-sep-depth=auto, depth=auto, fci-start=auto, guidance=ranked, pool-size=10, screen=basis, screen-alpha=auto, screen-depth=auto, screen-marginal-alpha=auto, search=gpc, selection-bias=false, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    4299665d9f8c07a2: 0475cb32f7666ef24921614b72fa8a72
    91e4475b3ecda341: a3fcf685c5fe9069e7ff8daec2498745
