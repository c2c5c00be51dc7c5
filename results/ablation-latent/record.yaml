format: 2
config: ablation-latent
config-sha256: e6af2995daf310fc772ee7a7b744a01458b86988ee718640952ab4b08478dbdc
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- parts-trials.csv
- parts.csv
- parts.power.png
- parts.quantiles.png
- parts.tex
- parts.type-i.png
- record.yaml
- solver-trials.csv
- solver.csv
- solver.power-by-solver-steps.png
- solver.seconds-by-solver-steps.png
- solver.tex
- solver.type-i-by-solver-steps.png
- tables.md
trials-run-on:
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 12250
data:
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
- name: product
  settings: effect=1, rows=1000
- name: scale
  settings: effect=1, rows=1000
- name: wave
  settings: effect=1, rows=1000
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    02e945bf0502cd9f: ef0902593509458c
    14b181442f35da16: aa43e97070b9830e
    17d49287a1b5a56a: df84c5a5c906b4e7
    241a218d7bf5503e: 8e7012df91226e97
    3a9c1c80b2dcf8e9: 653db15f05cc0a5d
    3b0041ce353b46d6: 110723d1314092e1
    3e4ffc18b072aea8: fe187c200c6a65a7
    40794e59ea8e0e73: df84c5a5c906b4e7
    4e8a8c66a3504b33: 7f1061f377d957a1
    5632f763a9ba0b02: 99c9bf9087b75c12
    7345e12f17c9b241: 110723d1314092e1
    83b79d442ca5675d: 7f1061f377d957a1
    96299eb0ae7b01b0: ef0902593509458c
    b0cf1750799c20b4: 653db15f05cc0a5d
    b18ca5ef1c4ed451: fe187c200c6a65a7
    b57e1507d5e13469: 8e7012df91226e97
    c44f8b626dbb7053: 99c9bf9087b75c12
    c9001761aeec65e2: aa43e97070b9830e
    d2c8add81548ba69: 88944c24c357d7b5
    f99b5a0651bce97a: 88944c24c357d7b5
- name: no network
  settings: network=false, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    17d6bc99d61e7b9b: 9ee152de42f96b32
    2689ce672c4a4fe4: 03faf0187b2d5c12
    47fa47993ac20429: 1cb297223437cbf5
    835a7f3f75a09489: fca311d6a44fbbab
    85e366236b1613cf: d87ce21e2a5c2df3
    87d4dd385d5888f3: e977ba5f65c123fe
    8a068a29b8f1d8f5: 220d135fc3b64bb3
    8ff25a602356f8b6: 585ad3d12ac5aa4c
    c8129932a71bb6c4: 6caf578fb67b3e87
    eea7f9091f574a6f: fb61289644a1ab7c
- name: no projection
  settings: network=true, projection=false, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    4ece893898f8ea72: aa2be87c5517e979
    50753e6f51a0c7e2: d52d6215d33a7970
    749e2112f1cbe058: 1e71b57ddab7849d
    802608210005958d: bcc0f2b65c6ca1ad
    97f0241bdf62eaab: e9a1ce3b83b39ff3
    bf3da00abd484174: 6655b3ddf929272a
    d7eced93a9722523: 7da0cfb19923dd68
    d96a895086132c16: 4324ef7928bfdfe3
    e9c667bdd8e3967e: e803534fef51700a
    efbfa7c38c8cbf92: 11b6994616dfc21f
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=1, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    1cfd953224e7d603: df3d0329d6a2a21f
    2ac16c030b15be90: 3b0105db6c6f20b8
    3ed3958c521811f5: d5a1f3fcfb7f6f8a
    75df7f79641fec8f: c33846e0ed58a2fe
    7b77e4b85dabfdd1: 4234ea3ab6a21051
    8578df2b30190e54: cfa213d43a84b139
    9bfa04fd2c6e5ea5: 5c8096b37b1d5761
    c1d9508011f3f9b1: 65392c1dc82699cd
    e1b3e3b0c3ab0522: abac17ef83afe938
    f47cf22b8d5efb9b: 56ac689a096926d7
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=2, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    1847467858e2c4bd: 69f6d7ead5c972a2
    3d5db3891fb3ab8f: c71d162d55c337da
    3e552bec80d5571b: 5b5b71da032bbf0a
    5dbf2999be045af0: 3564657c3b0f8050
    628dfcd6037e7b2a: 67e89883e3e4b3bf
    7e8df95298527883: 7f45f58ac176eeba
    81cb8f0bb35e4bda: 728b916e501e16ad
    e07e34694c348f65: a8558e13bd271082
    e861dedbabb67b3f: 44a4ccfe63c02ca7
    ffc65d0ad37f9591: 2ed1276725d1c4c2
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=8, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    0591c104928fc302: a35f253e78bfe0c9
    33d0d404706cb255: 836662025a2e135e
    532b54511268f279: fa088924571bc425
    532cc077272bc637: fa704c4babe1e190
    7de69aff65c28ec9: 502702d4cd4c9dba
    8e0a266baa284304: 775cf6b022aa6cfe
    94006f0681bce668: 6520ce25e7ab0bcb
    9c45c7724d9b67ca: 6d6bf0a40041c62e
    9efee21ea67b5417: d907ac5a0ea6fed0
    c4c07a287b4f7567: 3bf08dd6ce0d5b83
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=16, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    2251dd822245072c: 5884881b53fcb3b3
    30d7f8d9c408db7c: 9c34a34b87687df3
    6357bef2a501e5ee: af713d80526f1966
    7671126d00d7f244: 2fee23935ab43e54
    87923422135996a4: ad281284a3a14490
    9ccb7bc7d1756878: 8976c7fe791d5449
    a1e1d108f7452f03: 4012444acada0c7d
    b32b59b5a0213fb7: 566b66d595df4007
    b9b826ec809b98d0: 8bb39f975fa1aee9
    e346afb801267b8e: 44548259fe9b5875
