format: 2
config: table3
config-sha256: 3d6b0e5076e65b3ad264f71521ad1172594c17e2a382a971e22b1b46d6b73eb4
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- record.yaml
- sweep-best.csv
- sweep-best.tex
- sweep-trials.csv
- sweep.csv
- sweep.f1-by-alpha.png
- sweep.tex
- table3-trials.csv
- table3.csv
- table3.roc.png
- table3.tex
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 40
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 10
data:
- name: sachs
  settings: rows=1755, sha256=a488589b0f021b2a261ff2c696a908c6823051b0d98693e0fa0e78bb12097063
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    e101fb90f5b3ff6f: 52352f2dbcb1a685
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=200, statistic=rdc, steps=20, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    57d778d4dcb051a0: ea0e7d7d18929458
- name: fisherz
  settings: test=fisherz
  revision: test 1
  backend: vector
  cells:
    e773cbef3796ca73: e985a71a1297d77a
- name: rcit
  settings: features=100, null-law=lpb4, repeats=1000, test=rcit, xy-features=5
  revision: test 1
  backend: vector
  cells:
    76227cb9f3d58921: 0a2b41f20310eab6
- name: fastkci
  settings: components=10, concentration=500, partitions=8, repeats=5000, test=fastkci
  revision: test 1
  backend: vector
  cells:
    77a3c474546ff08c: 194867218d319b89
