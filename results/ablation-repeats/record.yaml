format: 2
config: ablation-repeats
config-sha256: 9a2c2e1b6bca08affed2e8cd4787326a0fb817f4c7bc7eb2593ce7beca26618e
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- cost-trials.csv
- cost.csv
- cost.seconds-by-repeats.png
- cost.tex
- record.yaml
- repeats-trials.csv
- repeats.csv
- repeats.power-by-repeats.png
- repeats.tex
- repeats.type-i-by-repeats.png
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 672
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
methods:
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=19, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    31467bbeaca1c729: c209602bffe36b65
    6eb8825c4faf1a2a: b3a52fcc23d84294
    95037d58f428cb81: 1413414c79ff0f60
    b78522582f55aa13: 5c50427a47bd2594
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=50, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    2f3b1d65d998f4b4: f4a373fd27cecd97
    546d47d369c8ce95: f3ca432fe6edf0da
    cbfd2dac6a5c1f9b: 07ed1be6c3ac6990
    d30fc0369874aead: e54ea9e50d13432c
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    275f75528e7c9b85: b05953d44aa7305b
    2d8d4e8d85eda83c: a1ad1fbf32d1c80b
    4141e10a016b4ebf: e4ecc0090c63d8f1
    d9cb51330cc6f626: a6fda31178147657
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=200, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    305c7efd815799cc: b8db7cffb4897670
    bb42b43bbf9d6930: 64298ec781ee770e
    e0c7d8903239fd77: d22682f65366232b
    e2106232c130f32d: 3a1765e670359fcd
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=19, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    2cf0c46796620b9f: 6596672b9fba7835
    5a1408bb85a101e8: aa6541d451dce083
    90abd290e7b151af: 25df76e8ef8e1871
    a238fa482b255514: 308679eab651198f
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=50, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    16ba4e5be40f047e: 42d00b405f634783
    4e401ed194a0d8f5: da0c537bc434ef9c
    69488a9c388f84c0: a3550024cdd62d2c
    8fd849ebe5422d71: e2921064a35f30f5
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    2002ddd59e29833c: f6080e937e348c74
    82be57364f7d53f2: 1e652555ab7cc15d
    b9cdfeb35758b415: b8f8cc7ebf7aa58f
    e58d0e178872e193: 342b3a551e54ef56
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=200, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    59949e4ec9ae3beb: d236c30b2ed1cc84
    ada01525e5bfe3d3: dc82e0611918d7f1
    b11f8ca128d243c9: 99e17f0ba03deaed
    cb4cf5b57eee374f: 8d0c2d4fe7b719aa
