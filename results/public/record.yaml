format: 2
config: public
config-sha256: ac8ce128b15173f8eee0d7edbc5152a2d4272a5096504866d4c05664827b2145
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- record.yaml
- score-parts-trials.csv
- score-parts.csv
- score-parts.tex
- searches-best.csv
- searches-best.tex
- searches-trials.csv
- searches.csv
- searches.dag-f1.png
- searches.f1.png
- searches.tex
- tables.md
trials-run-on:
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 252
data:
- name: alarm
  settings: columns=37, draws=1, rows=10000, sha256=2008f393fb54433ab5cc6345cd1b36c94fadd9f382ca5c1dc27d6b02bee2bc3a
- name: child
  settings: columns=20, draws=1, rows=10000, sha256=dca9cf77ab9793d032b7d536e5f8cd5809f6fb56d4c6f9c096431415126adeef
- name: ecoli70
  settings: columns=46, draws=1, rows=2000, sha256=cb8edd79a19346b2f33ac18db55ebd396905cfc5238f53d54c0051a453ff5cfc
- name: gp-20
  settings: columns=20, draws=5, rows=1000, sha256=c70ad9b0de554a43d62e4a63f394f39f5f316ce0c65a012af9f0611d2e4364de
- name: gp-dense
  settings: columns=10, draws=5, rows=1000, sha256=67a20fd0ac694f54bb6de5df81d797925678c085bd8fb84412d867a55f7a2b46
- name: healthcare
  settings: columns=7, draws=1, rows=2000, sha256=c53a4f66403fb004eb538b2ceb8190dc628eae48d0a50bd9e62f65ab583dcac6
- name: insurance
  settings: columns=27, draws=1, rows=10000, sha256=8733d6379212aa103152f53e3263b2c30cb0359a778b6b5e3a0eb03e265ab923
- name: linear-deg4
  settings: columns=30, draws=1, rows=1000, sha256=ac1198658e6d8e5b813c667d6965b80e9507740bf174d989fc1cdad2317cd708
- name: linear-deg8
  settings: columns=30, draws=1, rows=1000, sha256=fa8d972338aaa85a9bbf8a858266a18ddddc313b03c945f73a0b80ed5455feb1
- name: pnl-gp
  settings: columns=10, draws=5, rows=1000, sha256=3d2eab32f613d45a29dfd9110d9eaea0b22e94f40b723dd079c67a8cb093c8bb
- name: pnl-mult
  settings: columns=10, draws=5, rows=1000, sha256=9e9ac8ba18ea18303d627b9533bad3abe34c1136337de5dcec924d6ca0140d6d
- name: sachs-853
  settings: columns=11, draws=1, rows=853, sha256=c769a51621fade1ed44502e561fe36d55f42f50a5a8729ea082ed998fd153a45
- name: syntren
  settings: columns=20, draws=5, rows=500, sha256=a2f51858e52e02eb4867a421fc5ae8c9c2f973e2a6fdc4bec7b72bc7ce2b3234
- name: interactions
  settings: columns=60, draws=2, rows=1000, sha256=cdd18faeae9395222fd3137bdf8bcb89feaed522b3951f672333f200e9ec863b
- name: post-nonlinear
  settings: columns=200, draws=5, rows=500, sha256=7771082e8a14f256a6f054e01e9dffccaca8172e19f91ffc2e7478f595a20ebf
methods:
- name: default
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=3, guidance=ranked, pool-size=10, read-as=37 of 37 numeric, safeguards=true, screen=basis, screen-alpha=0.015, screen-depth=3, screen-marginal-alpha=0.00081, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=37 of 37 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=1, score=degenerate-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    3ddeab7e2ff3ec5f: 255304296bf29248
    7f3786b1dcc02688: 5519d5b68c6641bb
    80391ad08f581b87: 97b6422c014c11cd
    e23fef3e19f54d58: f35fcf6ceaa231d7
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=2, score=degenerate-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    0c0558f17cd909fb: 8bd6f18aa3d4940a
    a0c2e6baa3d2d849: d4d0e70e64162993
    aff4e41ab8da0b68: cf98398b5ac2c15c
    b20caaa45351e7ad: 86f7afdbeb3fd399
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=4, score=degenerate-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    171880081578cddb: 4d9c400d3add6e4e
    3ab6a88f19a66abf: 6f90c655ad46e84a
    53e38187cdd59136: 6e4695f1be703391
    c1d92483a53aea3f: 6fe4a5a2ca2d8b7e
- name: tetrad-boss
  settings: peer=tetrad-boss, score=bdeu, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    1cc69a4eeca12987: 9899528faa829dea
    69cdb41581007632: c25b62d60dc8127c
    e194f8d5a646ffde: c23813702c7a2648
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=1, score=degenerate-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    3f170083b5cf59cb: b7824e3f9ea26913
    45669ca94fa56658: 496d9e90b1e86050
    568359bdad6d6e8f: 3602f4cde515ff5e
    6c9cf2dfb9cd7109: 1df1cec94b0ac714
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=2, score=degenerate-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    20bd67294bf6f46c: 502232efda64ccad
    7d2d6d853c2572ec: 21f51d95bb31b4d2
    8b0131044ae8e629: c84e16c7ad627c7a
    aebc12d3ed6bff88: 8ddb34715fd9490a
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=4, score=degenerate-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    '3e40603318077567': 877dccb4b3503049
    5647bda7b458e77d: b49c658bebb750e3
    83c1b3980b4e86f4: 242ae99cd5ba5aec
    8a8906ca64d75b35: 6676e403fe67d11d
- name: tetrad-fges
  settings: peer=tetrad-fges, score=bdeu, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    4d54285539d752b4: 5e7b429a137a2058
    549af317c36e7125: dc3a4eef980184b1
    dfa03d20b24a9612: 9055e911786db285
- name: default
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=3, guidance=ranked, pool-size=10, read-as=20 of 20 numeric, safeguards=true, screen=basis, screen-alpha=0.015, screen-depth=3, screen-marginal-alpha=0.001, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=20 of 20 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=46 of 46 numeric, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.0033, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=46 of 46 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=1, score=sem-bic, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    019615a2b52e4c26: bb3c80f810ecb83c
    04b77d80920e5bb7: 12cfb6b3d162651d
    28ee5534ad93734e: a80ab74b0c4c3c63
    2de35a8f22cecbc6: 8bb890b59f72afc7
    494caed01d6e5182: 577fd37438638670
    62f6cd25874952fe: b3eb2ebaad1ea037
    7589a4b8e942075e: e3c84db0e46425f1
    77da0f7d44a636c1: a1e889d58b4a4260
    8817736116d352df: 41b36eaf8e5ce298
    e444b7494bdc7f67: 4107a597d28c1123
    e76a9c06b6cf4962: df7e509e3a45126e
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=2, score=sem-bic, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    150e9c29ddd87a38: 35f96afc5de987df
    3c9f23527efdb753: 4e164b1cde35416f
    5943ea1a8a1f4ee8: 1a7db8b2602323b3
    7b4872344cc6753e: 7053cf6b12f21e20
    a4022e2e97e3e0be: 1eb6f7b1e02e3905
    c83ea87b556ec88f: 170896d8ec84385a
    c94a03107e3f0e69: e1c9921291baf466
    c9e20b2f1eed9b4b: b91a684d822da808
    cca67f9b376cb71e: 9686403096c394d2
    e2ddf8f966852ba9: ae0b6d50230ead35
    f462049172dc6af4: d898586ad66bae7c
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=4, score=sem-bic, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    0427002b1b349584: c793c8d4593157a3
    053663c06130c3ac: 7a1749fea1ba99b5
    2c3b99675ab06184: 1ede62233165df9b
    2c71bcfa1e0f2cce: fbc39365b97d0944
    630edafbff122d84: 39eff06958f817df
    8b4710a8d198b00d: 3176a5b0a169ca30
    9e7c67ef8b9561ea: d65668ed16f862a6
    9ecfd4b2b383a152: cc8b12c1ec8f03e4
    c6692129d7824448: 5a87c95235d0c4d9
    ecc4d71423b8f5c2: 8a55353574e5dd84
    ef8b22913c249176: 7f89e6f41d4984ae
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=1, score=sem-bic, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    08b249a96532428f: 5183d8939894b7c2
    103c98c5b0c1f352: 720bb16f18bd0764
    14b3d11bddf76a63: b37fe3e953e29b74
    26ce18a6fe889fc7: a064a94e60ccb9ec
    3a507b78e0e8be0f: 5a141eac1aca0ecb
    499ffac11a085fa6: fc08dcd9a046347e
    7781c4db31cf86a8: 37e24860b491d35e
    864787bbba16235c: 067ffb5fc0382f05
    d131d5793b4621ae: 2f476f69c12c8e10
    e1242b877655449a: 766f99efd04c0c11
    f2e8904f0f2345d3: d8ccc4f09a8d57fa
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=2, score=sem-bic, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    180c8231cbab32ca: b170ff616fa967ca
    307b8a61988a6e77: 366fe0d70c2818e2
    4606e238002594e0: 452e0ef4885de6ad
    5f84d1638686720c: 574d9f21c12f0fe3
    64306869fb64822a: 3ad20b6c6493dcb2
    6d4322808fc72bea: a8733b38ffbd65f7
    6d5e56e24c7d12bf: 02d2d414aa858d0f
    715872741c168a9c: ac47748d45eb84dd
    c16c5de30618e4b9: 456cae7edda66b91
    d4f6600876b7efa0: b994bcae15682191
    ed5d8156d329e25c: 2d1c5327b849dcf8
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=4, score=sem-bic, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    2bf01d41533572aa: 7eef9f3588bd72fa
    550fae8e66d2352d: fb7b90ab83c922bb
    975db4f9fe9ace53: a6a97985a78ebd28
    b28de69b77083f33: 2fed28cfb8e4213b
    bbe85a1deddf13b0: b14bba007d4e182d
    c2baed3fd59c0716: aed5074c9ea33128
    cbdae15f17699730: 12745036cf5d8900
    d50db33128da84dc: 4d699359235e7229
    d55ef957808c3c92: 0474f623adee761a
    e17f960a9f74198f: 4f29a8f328503383
    edd969e203c25356: eb42d00a13c00db0
- name: default
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=20 of 20 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=10 of 10 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=10 of 10 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=4 of 7 numeric, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=4 of 7 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=1, score=conditional-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    7c72f6ce9872d8eb: 07edd6b21bc0f6ef
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=2, score=conditional-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    c55b126b39656781: 375613337188e14b
- name: tetrad-boss
  settings: peer=tetrad-boss, penalty=4, score=conditional-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    61ea55c451c6b5bd: 879d8147378e4aa1
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=1, score=conditional-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    20ac5e5e79777d43: 8da569ca412d08f2
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=2, score=conditional-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    7c36b8613b351cd5: bbc54ee20a80decf
- name: tetrad-fges
  settings: peer=tetrad-fges, penalty=4, score=conditional-gaussian, time-limit=300
  revision: Tetrad 7.6.5
  cells:
    5c09ddf4dccaa0f8: 30f0a5b987d5389f
- name: default
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=3, guidance=ranked, pool-size=10, read-as=27 of 27 numeric, safeguards=true, screen=basis, screen-alpha=0.015, screen-depth=3, screen-marginal-alpha=0.001, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=27 of 27 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=30 of 30 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=30 of 30 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=11 of 11 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=11 of 11 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=60 of 60 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=60 of 60 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: default
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: unconfirmed
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=200 of 200 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.0015, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells: {}
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=200 of 200 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 1, test 2, screen 2
  backend: vector
  cells: {}
