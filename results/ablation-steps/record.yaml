format: 1
config: ablation-steps
config-sha256: 834bd6f5913920d84cdfde8e6fce0694eb33ea2a95e3497a975baa0833263bb9
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 1008
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
methods:
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=5, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=10, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=15, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=20, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=100, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=5, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=10, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=15, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=20, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=100, test=fmcit, train-share=0.5, width=256
