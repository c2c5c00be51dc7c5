format: 1
config: table3
config-sha256: 3d6b0e5076e65b3ad264f71521ad1172594c17e2a382a971e22b1b46d6b73eb4
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 50
data:
- name: sachs
  settings: rows=1755, sha256=a488589b0f021b2a261ff2c696a908c6823051b0d98693e0fa0e78bb12097063
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=200, statistic=rdc, steps=20, test=fmcit, train-share=0.5, width=256
- name: fisherz
  settings: test=fisherz
- name: rcit
  settings: features=100, null-law=lpb4, repeats=1000, test=rcit, xy-features=5
- name: fastkci
  settings: components=10, concentration=500, partitions=8, repeats=5000, test=fastkci
