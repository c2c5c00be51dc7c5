format: 2
config: table1
config-sha256: afbad04170fee833970e7d99ed69e561ee5835ab0b3f6655d3e3cfd0193eecd5
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- record.yaml
- table1-trials.csv
- table1.csv
- table1.power.png
- table1.seconds.png
- table1.tex
- table1.type-i.png
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 6600
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 3100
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
  revision: test 2
  backend: vector
  cells:
    00d4589497b438af: b82b7285d989803f
    1505369bb0f34f58: ec47bb6065b51926
    265cf93f6e4b8c39: 9763e685fdc8c80a
    3e292e21245d9eba: c23346207e893277
    3e4ffc18b072aea8: fe187c200c6a65a7
    41b90779b096e89c: 0569ae680f189259
    9459a36ec7060b6e: b71dbc54267326b1
    9545cc147dce98cf: 76430a01c514a900
    96299eb0ae7b01b0: ef0902593509458c
    bf54daa4d4f8675e: 50836b45b19498b1
    ddf788ebdbd685e8: 1d1a99b12be1694f
    ff3d3fea0a208f6d: 578d848871ef87af
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    24588c91ee48f0e1: df0973fc684cb6e1
    257287ced8bc25cc: 5594f7b3a3ecbb9b
    3d31c9ddc103e1a1: 015f4e1700f829d5
    3d4d2210c5073e64: 79ffd47a2afc9f62
    818d814a29ef3586: f6e28068f7c959c4
    a8096ea847e70977: 5d7050356352db18
    a81224b5f8c54c00: b05953d44aa7305b
    b1ede3c39ab85f1e: 103a97111f7905fb
    b2582c7f25d2f98a: b469e304a99c2955
    ca0ba4ec195d99d0: a1ad1fbf32d1c80b
    f17be423b616ae29: 9798855ff2238d07
    fe8d91cfd017c533: 78e33ad0defb70a2
- name: nnlscit
  settings: alpha=0.05, booster=java, early-stop=true, neighbours=7, repeats=200, standardise=false, test=nnlscit, tree-depth=5, tree-rate=0.01, trees=100
  revision: test 1
  backend: vector
  cells:
    0d8818fd63d02209: fd0e0d36801cc9f2
    1004508943da2bb5: 179c8648a524bc3d
    500ec4f8ef4f9fc7: 0597db5a48998a9c
    526c69ff35cc1bd5: b36e4bf4302a0962
    56f5ed9d66e0491a: 63d59548ae20a0b4
    605e6e039cf56044: 99c304123ffeb2d6
    8466da2c4dcc8609: 1a60ed8ee3adf67f
    8f0199db6e8cc36c: a28c67c6b3750e3d
    a62cea426c6b800a: 760f5e475cc1f5f6
    b761c7e23e07ea96: 6159dba628cbd452
    cb3d7213b94df51b: 28afb447aef167b2
    e29d47d26ded4d2c: f9c9919567e28af2
- name: kcit
  settings: null-law=gamma, repeats=auto, test=kcit, truncation=estimated, width=empirical
  revision: test 1
  backend: vector
  cells:
    057263c7838e82a5: 2bb97a58893d5b30
    0fcaa2822f5c58a1: b6a68cbdd1e75ffe
    11f94e7985b8f892: 5d39a11090d81929
    2640fe5730cb0528: 6f52d5fd3070705d
    6f9e9d6ed54cbad0: beb1eaa58eed21fa
    79a99938547a6ba8: da3eeafeb039aa38
    7a811cb7155c75dc: 82a39e8e5301b2df
    b9edb953385b9efe: 8d3a2a7ca3c1244e
    beb515920cac6099: c32b70c537947baa
    c0a57f3cfceef7bf: f4bcf23218800a34
    e82bdb5eacc0376c: 2e49099e121c6802
    f8de4213fa657ab5: 449dc04c0e099f72
- name: kcit-median
  settings: null-law=gamma, repeats=auto, test=kcit, truncation=estimated, width=median
  revision: test 1
  backend: vector
  cells:
    00b15b737f381c40: 6cba8eae57f3e1fe
    14cff7931da7d95e: f3b0d7a0746d7e41
    20d7a560ce1c9b7c: 1e8ae198657190ae
    2a473eeb0d9f6e05: 8a8d59c0f5189b6a
    2e2e9a6d09a8c506: 88b19654f377618f
    55665f1b502e6302: 74646854293db5fc
    644ec6764b41fe98: 1db1e5fe5098a70d
    727013312de401fe: 48c3d4dd92ed37ec
    b2b0c4590795eb27: 670208ac6e1c8b90
    c15b22ade8b79b13: b3b3f77763d397e4
    f59cbed017f8e06a: 9e3e37b255f606f6
    ff8f1e3340a91ea4: bc8c8b2d5d0c28fc
- name: ekci
  settings: base=kcit, base.null-law=gamma, base.repeats=auto, base.truncation=estimated, base.width=median, parts=auto, stability=1.75, test=ekci
  revision: test 1
  backend: vector
  cells:
    13fdd9516aa388bc: 253f3349f328d45a
    1a982365e2ed5c32: 5c7bc8598b167f1a
    2e2b448a45b28f6e: eeb335bee4b36303
    59778d349c292d6f: c08a09aceecc8d63
    76fcea420f29d62f: 077f0c5789337445
    86b28b3dbfefd5e2: 6773638968522f6e
    8b006e729c503771: 19b759e0f75151f3
    8b51cf1bb5d4bfb6: b632103485bb807e
    97f954647c57eaa7: f9d3afa20707d8fc
    d08dd013a679c7d2: fddfead3fdf57fb5
    d3c228ac6df671ee: 646dea6f844549a9
    fbc5bb4e703a78ee: 6496940ab181a078
- name: ekci-empirical
  settings: base=kcit, base.null-law=gamma, base.repeats=auto, base.truncation=estimated, base.width=empirical, parts=auto, stability=1.75, test=ekci
  revision: test 1
  backend: vector
  cells:
    1cfce1e3489f264c: 7131183d6f6319bc
    5966dcb6fa124ce4: 3c31ba71a5a644a1
    7165070ade4fbccf: 907e3bd36313cd9d
    7e4dda45fce23ebe: 18fddda4b516c71c
    85c654406539aeac: d0f504fff8701170
    91a23d91c9f28497: 94141bdc82977ac6
    9e53cfb56b2903dc: 3ebd22366021be18
    a52492a5bad42a86: 1d6e345053fb8868
    aa290692c21b26d4: 150ff0c483517402
    c3a9fd6fc89640e2: b408d3b1c5e3e9b8
    cdfae8044d029658: 61940fdc7ce8b639
    e4fbbe70f26f991f: efe2a9ea40995789
- name: cdcit
  settings: alpha=0.05, batch=2048, booster=java, early-stop=true, epochs=1500, learning-rate=0.001, p-value=reference, repeats=100, sampler=full, scaling=none, statistic=cmi, steps=50, test=cdcit, tree-depth=5, tree-rate=0.01, trees=100, width=128
  revision: test 1
  backend: vector
  cells:
    2793b9c3a0911d60: fa65b7aa833b3813
    28859225fac3b56a: 3bc0a8dab2c76219
    54960138688d19b1: b16289ab7182005a
    81f3faad883e350a: bddc9cab77830a0d
- name: cdcit-strided
  settings: alpha=0.05, batch=2048, booster=java, early-stop=true, epochs=1500, learning-rate=0.001, p-value=reference, repeats=100, sampler=strided, scaling=none, statistic=cmi, steps=50, test=cdcit, tree-depth=5, tree-rate=0.01, trees=100, width=128
  revision: test 1
  backend: vector
  cells:
    14fee2b7221a4249: 9a4e761deb0df443
    208d84b5b256c2d1: eee267cf26f89cb3
    242d1c6bb6997659: b6fb97b45c80026f
    3ba68abe8b4443f6: 8651f3440303417e
    4a4c15053670bf31: 10e63714513c3093
    6981b5ef2adf512d: 6da394fd34edd390
    757bea112e80ff7e: 0d449147fd31c204
    c22964dc096f7e22: 251dba5e23bcffb7
    d2d5a093cb5c6d24: 9fac199513458ee2
    e3ab5e988247e918: b30c9e65969e29ae
    eeb703cf3ae645d4: 34746e73aef1f3c9
    f00c53fefcdc0b5c: 82ef9b5c94d09a7d
