format: 2
config: ablation-epochs
config-sha256: 09f8515013e8733cf78217cf2d95f1b322582a4a591861336a240d24018ad589
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- cost-trials.csv
- cost.csv
- cost.seconds-by-epochs.png
- cost.tex
- epochs-trials.csv
- epochs.csv
- epochs.power-by-epochs.png
- epochs.tex
- epochs.type-i-by-epochs.png
- record.yaml
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 840
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
methods:
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=25, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    082ba91ba8cb2464: 8db74acb24d0884e
    3767a4c3a89b0543: 44c2893e511f0e34
    589372aeb4d8d4ae: d7f602b5d022b404
    c2581d411f1c5a73: 9b16791bcf670bce
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=50, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    21feee048a45f34b: 900d3ab7fa441a98
    b5a3833d23a807ec: 594bd846fa2e5b8e
    b8fe8d5afb690374: 17a1e9e46073d459
    c2707d5e2c516eed: a4e7b4671c5d8653
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=100, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    09935f61bec7fcd3: ae9edba886a657c3
    24e46204507a22e4: 8b10d945517565aa
    4a0ddfff8da3ba6a: 7cfd948025919597
    b90bc95e541ea242: 638d852aaac7e790
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    206bd9a3343f6361: e4ecc0090c63d8f1
    2f2483efb4a15875: a1ad1fbf32d1c80b
    806bc1199538fbe6: b05953d44aa7305b
    9a4613d6123922ab: a6fda31178147657
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=400, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    15afcb1c31f165d7: ebc3c193042a28fc
    2351657926a7d53e: ccdc89898648f9ca
    70ecad9cd9d7ec19: 0aeb93b060566990
    fb5fac3fc05839ca: 262ea2d742c7169d
- name: fmcit
  settings: batch=1024, epochs=25, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    2ffe82d5bcbdd0e3: 2232916bd965e25a
    4658e788336d6257: 64d1693022f7004d
    4a0ea1ef75bae446: 779af1712cde958c
    d5702e2e54c73103: fc505c50f39067a6
- name: fmcit
  settings: batch=1024, epochs=50, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    3db0d952e1c955b0: 4a3815b76aeb30e4
    7731dc3aa2363325: 54b9fedf6beef2d2
    8e083c42f0bfb8b5: ffd5bd5d10568298
    bd506d2007c3fba9: 33a5a207c7c3ea39
- name: fmcit
  settings: batch=1024, epochs=100, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    2ea8a09aa5f1832f: aaa38be98a82aaef
    8466112490d7d34a: 29fdb39a67373a55
    95f642e4d44fa51e: 50e02361d30dd4d3
    e94c0926bb63c2ce: 4c9f67cbebd222ab
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    0d423c14871011fb: b8f8cc7ebf7aa58f
    2742c1d81a642b3f: f6080e937e348c74
    7cd13e00c2a280c0: 342b3a551e54ef56
    b2800b1a2459a2b6: 1e652555ab7cc15d
- name: fmcit
  settings: batch=1024, epochs=400, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    1db1156c95592d1b: 7d74cbf15a11112a
    b116514c50b81bfd: 99eb66c6797a0cb0
    db7aa284df5e50dd: 365e779e898b65e2
    f5e84d474262f721: b0b1e44be303d4db
