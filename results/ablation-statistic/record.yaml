format: 2
config: ablation-statistic
config-sha256: 235200da86c28d4c1aaf3a709b2c63e02ee834150e6a32dc363226df7966a417
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- cost-trials.csv
- cost.csv
- cost.seconds.png
- cost.tex
- record.yaml
- statistic-trials.csv
- statistic.csv
- statistic.power.png
- statistic.tex
- statistic.type-i.png
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 336
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
methods:
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    0da68095a198e308: a6fda31178147657
    204887cfdcf734c6: b05953d44aa7305b
    21538a3c26066572: e4ecc0090c63d8f1
    f498da4d5eb63093: a1ad1fbf32d1c80b
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=correlation, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    03745661371cdb76: 948b3fcf671ef74f
    03792c866515d42f: f8c76699abb777f2
    b102c1c0e802b497: 9bea17a5f9c4a8d1
    d2ca0312f4c2365f: 6f4cb4ad3658a3de
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    5d5fbdc96173cd23: f6080e937e348c74
    5e1a02a94b959d83: 1e652555ab7cc15d
    66eb984a48bd0161: 342b3a551e54ef56
    ca5dffd524284409: b8f8cc7ebf7aa58f
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=correlation, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    1aa86fe4b568ab09: 2806ea8e41d2b66b
    287398d2fa12a79c: b8cce622ba2d6ac5
    792cba59b111ea9a: 4b2449464b48054b
    e1fc9b1f01a674cc: df92ce5162569b0b
