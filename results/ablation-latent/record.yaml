format: 1
config: ablation-latent
config-sha256: e6af2995daf310fc772ee7a7b744a01458b86988ee718640952ab4b08478dbdc
seed: 1
written-on: fmcit 0.1.0; backend vector (512-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor Intel(R) Xeon(R) Processor @ 2.60GHz; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (512-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor Intel(R) Xeon(R) Processor @ 2.60GHz; 2 cores
  trials: 12250
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
- name: product
  settings: effect=1, rows=1000
- name: scale
  settings: effect=1, rows=1000
- name: wave
  settings: effect=1, rows=1000
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
- name: no network
  settings: network=false, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
- name: no projection
  settings: network=true, projection=false, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=1, test=fmcit-latent, training-steps=1500, width=32
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=2, test=fmcit-latent, training-steps=1500, width=32
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=8, test=fmcit-latent, training-steps=1500, width=32
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=16, test=fmcit-latent, training-steps=1500, width=32
