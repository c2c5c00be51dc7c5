format: 1
config: ablation-epochs
config-sha256: 09f8515013e8733cf78217cf2d95f1b322582a4a591861336a240d24018ad589
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 840
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
methods:
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=25, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=50, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=100, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=400, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=25, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=50, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=100, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: fmcit
  settings: batch=1024, epochs=400, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
