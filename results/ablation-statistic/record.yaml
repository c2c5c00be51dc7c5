format: 1
config: ablation-statistic
config-sha256: 235200da86c28d4c1aaf3a709b2c63e02ee834150e6a32dc363226df7966a417
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 336
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
methods:
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=correlation, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=correlation, steps=50, test=fmcit, train-share=0.5, width=256
