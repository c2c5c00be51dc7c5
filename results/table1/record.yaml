format: 1
config: table1
config-sha256: afbad04170fee833970e7d99ed69e561ee5835ab0b3f6655d3e3cfd0193eecd5
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor Intel(R) Xeon(R) Processor @ 2.60GHz; 2 cores
trials-run-on:
- platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 7800
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.75, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=1, rows=1000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=0.75, rows=1000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=1, rows=1000
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
- name: nnlscit
  settings: alpha=0.05, booster=java, early-stop=true, neighbours=7, repeats=200, standardise=false, test=nnlscit, tree-depth=5, tree-rate=0.01, trees=100
- name: kcit
  settings: null-law=gamma, repeats=auto, test=kcit, truncation=estimated, width=empirical
- name: kcit-median
  settings: null-law=gamma, repeats=auto, test=kcit, truncation=estimated, width=median
- name: ekci
  settings: base=kcit, base.null-law=gamma, base.repeats=auto, base.truncation=estimated, base.width=median, parts=auto, stability=1.75, test=ekci
- name: ekci-empirical
  settings: base=kcit, base.null-law=gamma, base.repeats=auto, base.truncation=estimated, base.width=empirical, parts=auto, stability=1.75, test=ekci
- name: cdcit
  settings: alpha=0.05, batch=2048, booster=java, early-stop=true, epochs=1500, learning-rate=0.001, p-value=reference, repeats=100, sampler=full, scaling=none, statistic=cmi, steps=50, test=cdcit, tree-depth=5, tree-rate=0.01, trees=100, width=128
- name: cdcit-strided
  settings: alpha=0.05, batch=2048, booster=java, early-stop=true, epochs=1500, learning-rate=0.001, p-value=reference, repeats=100, sampler=strided, scaling=none, statistic=cmi, steps=50, test=cdcit, tree-depth=5, tree-rate=0.01, trees=100, width=128
