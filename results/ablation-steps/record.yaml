format: 2
config: ablation-steps
config-sha256: 834bd6f5913920d84cdfde8e6fce0694eb33ea2a95e3497a975baa0833263bb9
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- cost-trials.csv
- cost.csv
- cost.seconds-by-steps.png
- cost.tex
- record.yaml
- steps-trials.csv
- steps.csv
- steps.power-by-steps.png
- steps.tex
- steps.type-i-by-steps.png
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 1008
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
methods:
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=5, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    0aea571e6dfcec85: 4021af4c176c89bf
    17a09846d939b25d: 5dad68cca7a7141b
    20b7093f3cb33522: 2f4ac258ce1e4a45
    ba4ee8423b62457b: a3cadffb4b126d93
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=10, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    07d08f99336dae3b: ca49fc706738843f
    102a6754ce1238c7: b6acdee0d6213d67
    38bca823ef1d4706: ff1b7961d7031a77
    c22fbcfd28f6744e: 1a79830f60862588
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=15, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    0d0f586dfcce6516: 7fe018923fd40bf9
    417b06f5b344d5b5: 7cbf562ea77bb3f7
    56516df6cfd8fe6d: c955e44ce724dc1a
    bf6b85fe61423ef1: c4343d615703909b
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=20, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    0813f57ecb272b3a: 1a540ba84148dd6d
    4e7ad14e857c4b0c: bab74949c7e0e409
    e5f7624088896836: 6d8aedd1f8076a63
    e88242f9fd75ca47: f81c3ed6854f6b27
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    3fd98da076a5878c: a6fda31178147657
    b6c60c82d2f2a7bf: b05953d44aa7305b
    d31f1ee284569d78: e4ecc0090c63d8f1
    d52f3335ad01c219: a1ad1fbf32d1c80b
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=100, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    0ba01ce596e9c661: 60701a200ec72064
    11726f7cf6b4c671: 2c5235924977a881
    3dd2a68f8c6d06a4: bd833eac0c255029
    eca9abb0e7a4cc73: 84eabcec2963bae7
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=5, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    3713ba58aa7a60b0: eb70f61d4535c209
    77c778a5877ee33f: 43c7b411d9b04cc0
    b2befbd740399bd9: 71c49f7554b1a841
    c0a9181b7d1ac52e: afaeb0571e17ae69
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=10, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    2595350c5ccda825: 067d35ebd9192bb5
    908730cfd91e8df7: f277c83195433814
    a6e9833d76bdfd5b: 1984fe22c5f1bc28
    b576166d8a6d61b9: 0b7861427e1ad4c3
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=15, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    16413c3ca20755df: 677789ea36fca988
    1e58dbd49dc96322: 87974c835b7625f9
    8681ca699a79021d: fd19142dbd4d8590
    d7558f01e2872683: daabb6760872c838
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=20, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    70dac340ea89fd32: 7f73645ab6f734e7
    b4d08b9bd90b9c72: 7964ce835f917c1a
    b9b7aa4c682ba447: 9f7b5b1f47ed94a2
    c428cead11a15d9a: 2a472a8155bd3373
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    0bcb641f3326c890: 342b3a551e54ef56
    3cdcb35741f10c4f: b8f8cc7ebf7aa58f
    72eaa270c9f37eab: 1e652555ab7cc15d
    f7226f926767b39a: f6080e937e348c74
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=100, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    363c5ae47c0f3608: 830a865b17e1c61c
    a700a908deda5981: fa9c17a7eb7f890b
    ee3968408a8b4d9e: 2eb3a34d6dc7547f
    f0114030bd65a5cc: 5f6cde3963000cfc
