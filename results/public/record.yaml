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
- score-parts.dag-f1.png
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
  trials: 652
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
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    dc3864d0ef5ca7c3: 5872eb76d8f3d0cb
- name: unconfirmed
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    e4fe9676491fadb2: 770952f528e268c0
- name: gpc
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=3, guidance=ranked, pool-size=10, read-as=37 of 37 numeric, safeguards=true, screen=basis, screen-alpha=0.015, screen-depth=3, screen-marginal-alpha=0.00081, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    069c3576d3293d66: b7dd6965d6a7a656
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=37 of 37 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    500e262c6a3386bf: 643837c85bc55c35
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
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1a9de5f47fd80309: 4b90801b38abb275
- name: unconfirmed
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    deedf11356a10c99: bf126014bfad972a
- name: gpc
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=3, guidance=ranked, pool-size=10, read-as=20 of 20 numeric, safeguards=true, screen=basis, screen-alpha=0.015, screen-depth=3, screen-marginal-alpha=0.001, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    26f7684ad8e00b67: 6f85c7a1e10d3485
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=20 of 20 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    145f6bf61343eac3: bd2c6db8c8ca4832
    97d7a5495cc6c213: eb7c36359c5378a5
    c2ad87a4628b1145: e695a7fe1f3eb73f
- name: default
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    99f55b15f1061e5b: 4012bf0247691945
- name: unconfirmed
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    7f633c6b377bd087: 9d05eac82d740cbc
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=46 of 46 numeric, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.0033, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    c77f9492c310443b: 072aefd17790e2f0
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=46 of 46 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    9488798d745f41a3: a747043b8e8eca46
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
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    3caaf691fc6c4620: 6a9579f996989c2a
    6347e9f6b5c145ed: 5a42444c1c69749d
- name: unconfirmed
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    67aa275fd2bfe133: 981db4f83f2a4294
    cc181cab098754ef: bf7e0494265f8a9c
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=20 of 20 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    66d45472f0950751: b67714a7fb7fef05
    861c1a99e37febab: 672975393fc0cc16
- name: default
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    8b1f05798f7b557b: a4d1fbd379375e00
    989051b59e7b31e5: 77fd17345843975a
    eaa7a25175aa7fa3: cb060dfc0dedd505
- name: unconfirmed
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    829ae33e3ffe7c87: 85424474e7b97580
    c025b08c18b45ab5: 09c9363ec970bdb7
    d09ba0ecac336890: 3f4bc8dec150cbc0
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=10 of 10 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    4237a7e73d5ab7e2: 073dd52737de3198
    687595b28486cf95: 7db28f5f5fe2571e
    761305f9110bf01a: 946d7a5694142641
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=10 of 10 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    b750355c085916f7: 2c958232b1e396ca
    c1268bef8588b2cd: fd44c9505e2d831b
    e989617a411ee4c6: edc100dbbad38aac
- name: default
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    21bfb1064b4f6f33: 534937d8020781d7
- name: unconfirmed
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    c769e825acaa92fb: 7dcec8302590ec53
- name: gpc
  settings: alpha=0.025, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=4 of 7 numeric, safeguards=true, screen=basis, screen-alpha=0.075, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    60fe6521da2dd1b1: e5efd56a4227b5c1
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=4 of 7 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    c96b87d0a94fa376: ad8bc012294f9898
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
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    b0380350714bb398: 75fedad3063862d5
- name: unconfirmed
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    b24c35a8f70a498d: a1147489574121db
- name: gpc
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=3, guidance=ranked, pool-size=10, read-as=27 of 27 numeric, safeguards=true, screen=basis, screen-alpha=0.015, screen-depth=3, screen-marginal-alpha=0.001, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    59641301fb232f39: 48571c3b2624ca4c
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=27 of 27 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    a55394ba456824e9: 0fee020b364d0656
- name: default
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    a71d1826541a7262: c9cc558d9d2d8de9
    c693ed4a02cfa2f2: bd3623ffefdf15d8
- name: unconfirmed
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    82579fd8142d2733: 075f4500acfc4c0f
    95061ed7cc21b9ac: 357ac1539bc4355d
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=30 of 30 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    495935728eab0d05: 7f4c4a8e190679f3
    d4090b18e7d9a8a4: 7b91f597b00e9b33
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=30 of 30 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    40b38ade8cf9753b: 9e6fbdf855cf6cdd
    4271202736df16f0: 4ab4e4b802a0e5a8
- name: default
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1bba93fa9ca3805e: a542a2ef4c7cca74
- name: unconfirmed
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    046dd68af8880956: 0ad4c63956939967
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=11 of 11 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.01, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    26481dc4456a6e9c: 47a7ef6706f722aa
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=11 of 11 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    41b289ac7fc47504: d3ec2867abd2a6b0
- name: default
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    140235710440c0b6: c72e12f56a11ace8
- name: unconfirmed
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    89e31f72f7794f37: 4e15973339d3d0cd
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=60 of 60 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.005, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    05c287b27e548da0: f6278f47e37046fd
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=60 of 60 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    8792175c0907b49e: 6cd0ee791f693721
- name: default
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    4e49014fc89ea284: b7155b0ce6cda516
- name: unconfirmed
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=false, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    529e089be1d3f43e: 055f448cc2b4aa91
- name: gpc
  settings: alpha=0.05, bootstrap=0, bootstrap-share=0.8, budget=6, collider-budget=0, collider-rule=conservative, dag=true, depth=2, guidance=ranked, pool-size=10, read-as=200 of 200 numeric, safeguards=true, screen=basis, screen-alpha=0.15, screen-depth=2, screen-marginal-alpha=0.0015, search=gpc, skeleton-only=false, stab-alphas=0.08,0.1,0.12, stab-high=0.65, stab-low=0.35, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    6373d6b0d793f391: 4633498a8c4ab16d
- name: pc-basis
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, collider-budget=256, collider-rule=conservative, dag=true, depth=3, read-as=200 of 200 numeric, safeguards=true, search=pc, skeleton-only=false, test=basis
  revision: search 2, test 2
  backend: vector
  cells:
    a6e0e50fb329fd8c: 766ec70eccb1d3fa
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    9b99764504551fab: 5872eb76d8f3d0cb
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    c2202853c0a7d9f6: 0ac1f2d48d02b180
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    875abe976092f5ed: 1176bded9c3e0c9f
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    9c40b243e68ad6bf: aa36d911a4cb4c9e
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    2d84a23f0517a5d6: 633e152c799cf891
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    3d5ae1f37bdcd91f: 38b7fcaf079046e8
- name: order
  settings: alpha=0.00081, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=37 of 37 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    85cab1c394238ec5: 49dfb4ae211ed1cd
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    2cc672f4b66b33e6: 4b90801b38abb275
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    f9a9821a598f10ec: a678d82dd106bf1c
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    eb82203074c9b349: 6993f235c94f6448
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    b163b27a389e1c7b: e06f524e8faa5957
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    55c21a814246a9a6: deec33a196224c2e
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    94b0387432953c1a: e6648f436ca8c333
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    edada11a80562ae6: 20409b780ecf9960
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    9f43001cb48110d5: 4012bf0247691945
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    b99dacec7b900b25: 7d0cd9cd9bd32eb5
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    8dc8cb0ae1b19daa: 12684d3b86ddf553
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    97e3e5fab45903bc: 74588c67a8f033d4
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    95075f384a6d1273: cd447373e467ea8d
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    8fa7d94a244bfac8: 7caaf4078e117229
- name: order
  settings: alpha=0.0033, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=46 of 46 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    3b93c967b9ffdfdd: 5ee6ca5a421ea8fb
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    85ad000b50fb3e89: 6a9579f996989c2a
    ee182776c834bdbb: 5a42444c1c69749d
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    11d803f741803ae4: 4c117c1d3c7a39bf
    70e0feb055b52a4a: c8075f3c2e27d93c
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    74d5093955548127: 320fd66206526651
    f54b5af3a5ead83d: 28edd1da907d0c9a
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    0e0e5254e7dfbc02: f59d6bbf00a2ccba
    b5264ae00134c9ad: b06cf2ffe4d31c3b
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    d26aed0f61341057: aadcf708bb96ffff
    fbca6b5f76fe4ef2: bc90452d0b5519fb
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    7a75ccaf3fb2be66: bc444bf030220adc
    c5ed528bb0f4572a: ebb1cd95847540eb
- name: order
  settings: alpha=0.015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=20 of 20 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    008019255084e93c: 0dedcdb365c7df1f
    148af0f83b84fcf5: 4325b5fedda46c19
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    2d69b3377741cb0b: cb060dfc0dedd505
    903bcbf4337bfe1b: 77fd17345843975a
    d1f85e3c5da3e20f: a4d1fbd379375e00
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    c3497ddb229977c3: 469ac709352d2bc2
    cc51c5369d62bf71: 6c5f7f4a93946074
    eca13c5560d40109: 39ba85fe240a94d6
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    418b59b1370382e0: d205858af79621a3
    83d7c3a03827a08c: ef7980ebac3fc6fe
    a1d6cf833e413134: 390bc11971333124
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    541e4307d3cef2ce: adec0ab37e9a4f65
    64bb87609f06c35b: 01e3a65dbc011851
    9d68c555e53f882b: 78ec9baf7c25e5d2
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    790822a584426b96: c0cfa0d012720053
    ca9aac58c80f9d2d: d90532f581961ccc
    d9b9985094a72772: da94941293e58bf9
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    0a4e869e62e8261b: a675188557cad698
    1a1753fb2a1e85cc: 697eafcddcb89b8b
    9c4f24d90816d5b7: 0b3b08b8e4c0e59f
- name: order
  settings: alpha=0.03, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=10 of 10 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    8f64309f404ae08d: d2e19f3a3571db77
    da8fc740394c2d89: e5ec128a094fc0b9
    f4dc0d810b3dc20e: 1591f89f4b6dc189
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    b2db2bdef15559d9: 534937d8020781d7
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    372e1ab72f2cf7c0: f42ea5f56ee5a3b5
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    71bf13e9cbeba132: 2a288bd74d4204a8
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    cfd8e8e882b08aa4: db6d3df1edce0b41
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    4e2bd4770fe6e45d: b4fd44d2443e12b8
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1a21a153cdc6fdf4: ffec8f7db970defd
- name: order
  settings: alpha=0.021, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=4 of 7 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    438a18b305803b6d: dfdb642869d035ba
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    17830ff9e4eb89d9: 75fedad3063862d5
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    39c1abe313a5b2d4: 70f7c37443b4835e
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    bb10098fbe8053ec: f3b4155a3d523f84
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    e6a8b4543e9e14d3: 91735d900472c8c4
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1bb1093b22f140e7: 4da5dc05a9d7cd59
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    963495b0fa7f6d8c: 93cfd9612d3a1331
- name: order
  settings: alpha=0.0011, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=27 of 27 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    bc75fb8231bb7f16: 3be63c403a2e04ac
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1e351d3dea3ded2f: c9cc558d9d2d8de9
    a6aa062091ee6d0a: bd3623ffefdf15d8
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1164ea59c343a72b: 41662fc69ea1ce58
    1387a0ab4a08f5fb: df2598a6f32ce22a
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    3fe099334c655cb7: 688b2eb656d9e9e5
    ba67c0bbb80b30e4: c898d80ad37c57b5
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    7b0d9eccc42c0d83: e37da1adccef39f9
    c9981f90c1828e75: a85c83de758060db
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    51136810fa0fa3ed: 4dcd4b0ab1290216
    5aa52f1b3bceeab5: fe178ebfd734133e
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    841ceeebc7d9d82b: b29103eb60761479
    ff755864d51725d2: 53b3ee21782e5d21
- name: order
  settings: alpha=0.01, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=30 of 30 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    787b4f01cd34104f: 035000575f3ee81e
    7c63cf709c6d1563: e0ec7588554dc05b
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    9dd27e926dcb30cc: a542a2ef4c7cca74
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    d9f09854ce60bcb3: 1e0a14a4f34e442b
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    c8def7b523a009c3: fb9a3634b70d8565
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    06f297e407ec011d: ed59be238ccf2b06
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    d0a78e7d845a498b: af8aee5f46130efc
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    0b79f88c51ddbdfc: 17b0df6206fd7fe3
- name: order
  settings: alpha=0.027, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=11 of 11 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    421080c159e5ef1d: d78a300225c11470
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    f85462ca9e8bd57b: c72e12f56a11ace8
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    ae1cc769855b1101: 4e0437374aa866ba
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    6a9cbd723a01544e: dc878974869297e8
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    f5e6917159f475de: 7c22f945de827037
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    1eeec37a3ee649ed: fe6bf03228a147f0
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    83d7b496eb0c4d5a: 1782ee4464d396d1
- name: order
  settings: alpha=0.005, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=60 of 60 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    d85dbe4316e73436: 550fdbb8339008b2
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=none, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    fbda54c7b5c310f3: b7155b0ce6cda516
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=bend, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    f03a0b6c3f5901ad: c79044f19bd32efc
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=curves, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    027c295c970d2b0c: 50c7bd85b777aca5
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=products, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    95a38dab562ae5c9: ab50a01511cbbaaf
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=spread, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    c174d4d5f5498ea6: e9e47fc0837a6f9b
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=logistic, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    4a3e0c76a60d127f: e612f5216ee5de55
- name: order
  settings: alpha=0.0015, bootstrap=0, bootstrap-share=0.8, candidates=24, confirm=true, confirm-conditions=3, confirm-rows=2000, dag=true, penalty=1.5, read-as=200 of 200 numeric, restarts=2, safeguards=true, score-rows=5000, score-without=noise, screen=basis, search=order, skeleton-only=false, test=fmcit-latent, test.network=true, test.projection=true, test.solver-steps=4, test.training-steps=1500, test.width=32
  revision: search 2, test 2, screen 2
  backend: vector
  cells:
    2946a9e4cb75cd76: a1c50163283b8d66
