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
- id: 99a36c
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (512-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor Intel(R) Xeon(R) Processor @ 2.60GHz; 2 cores
  trials: 10500
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 1750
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
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    17d6bc99d61e7b9b: dfff153337f2ebf97877c6946d55e7ce
    2689ce672c4a4fe4: 057191c654200cd3c71017a86f68a1fe
    47fa47993ac20429: da7568a2ba8f5b014d3f807ade5eb858
    835a7f3f75a09489: 8b77b916b83a596acdf4e34bc51a0e19
    85e366236b1613cf: 6b463fabc25866030f4d1605287428f1
    87d4dd385d5888f3: 69c3999c6195c508b077f97e691aa1e2
    8a068a29b8f1d8f5: 26c0605631bcb9430d99763753d5cd05
    8ff25a602356f8b6: da3b170f47f872ad8942e459761b0d81
    c8129932a71bb6c4: 82986f27eee240dc09a72519086ab60e
    eea7f9091f574a6f: 40a25945f623b0fc60df163e6ce281ac
- name: no projection
  settings: network=true, projection=false, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    4ece893898f8ea72: 45abbd9d653960e6982ca7202eb0f7e0
    50753e6f51a0c7e2: b8d1e53694ebd901e8652d34eba1d241
    749e2112f1cbe058: 4d40dca99e28d4fc1b482016adf75230
    802608210005958d: bcc1451bd6fd5589e0a6c39d401fade9
    97f0241bdf62eaab: cb45284d16ba4b85d55324fe5fd23fa6
    bf3da00abd484174: 1bffc8615624e6d1729c32b2cb9c78a1
    d7eced93a9722523: c3f28525cab2979356f05db92641cad1
    d96a895086132c16: 65ae4b57047697df78da193b55f1cd95
    e9c667bdd8e3967e: 03b875f470dc98d430b3c591b6b654ec
    efbfa7c38c8cbf92: 903ccf004484997d7e22a209fbbbd1b0
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=1, test=fmcit-latent, training-steps=1500, width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    1cfd953224e7d603: 991f7bbc4819aa75785e5f3009daa517
    2ac16c030b15be90: a63cd9e50d7a120fbe0cdfdfad36f247
    3ed3958c521811f5: 9c79b96a528cf720a430fe966a0ef869
    75df7f79641fec8f: c1b5be798c52ce1a5a70fcf3044b1f93
    7b77e4b85dabfdd1: 76fb8fb541c19c036bd80b18b7b17a8f
    8578df2b30190e54: bb0aa10b619a0b2654f2ed7c43c2f366
    9bfa04fd2c6e5ea5: ee179928765e69503b0d84800cca21bd
    c1d9508011f3f9b1: 1786918c5d22c5f757bf7d1924a29a00
    e1b3e3b0c3ab0522: 8cedc44e0aa89bef5b92f8402319cb7f
    f47cf22b8d5efb9b: 3509f224c80d76670c23ff1ce91f8bc0
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=2, test=fmcit-latent, training-steps=1500, width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    1847467858e2c4bd: e0f5200263237f93d636d36c0414ec48
    3d5db3891fb3ab8f: b2dcb3269e21396a174f83966fbdc66d
    3e552bec80d5571b: 5a0a03698572d84f82fd840dbd1b9dc9
    5dbf2999be045af0: cf5cc456c45bed1e680bdaade0162622
    628dfcd6037e7b2a: 1d764c92e4c5aa26b5dfb7110b48659d
    7e8df95298527883: ddec7922a1a0882b3dee26607dd2f21a
    81cb8f0bb35e4bda: b901c2f1dcd6431f9df7725b8fe1b760
    e07e34694c348f65: bda7e3d4864e5c1f3ca4ab8a00aea2c1
    e861dedbabb67b3f: 101966929b6baacb808a5afcd54ae4c1
    ffc65d0ad37f9591: eb025d4eecf654b7294c7004858dd540
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=8, test=fmcit-latent, training-steps=1500, width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    0591c104928fc302: e186782c69379d595be6f0eb701be66e
    33d0d404706cb255: 85b8725debea0f4942092327b93868f6
    532b54511268f279: c889cd7d56125b437d26be542a2cdce9
    532cc077272bc637: c91b45273e09c3d564f69cbb68eaa341
    7de69aff65c28ec9: b73f39d9ddd216883eabf420095e9ce3
    8e0a266baa284304: 42571e3a20573a15ecd4483de3082310
    94006f0681bce668: 31790b64542ac0c117e965e5c28cd905
    9c45c7724d9b67ca: ab0453248a3b19050d173e27fcfc5993
    9efee21ea67b5417: 9e056dd3c16d27a2640c06351d53a87b
    c4c07a287b4f7567: 5e7a656ff5d8bf449132f619653fda60
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=16, test=fmcit-latent, training-steps=1500, width=32
  revision: as of 9378ae9
  backend: vector (512-bit)
  cells:
    2251dd822245072c: 8d53ed1ea3b5071cbdd4e9e4a5b905bd
    30d7f8d9c408db7c: e3727246ad089f25429dbbc6d6aeb5dc
    6357bef2a501e5ee: 2a219c6d65b624a65cd3e5ce9d2108bc
    7671126d00d7f244: fe53654cf5109df3634e5bb5a019d72a
    87923422135996a4: 3ed081bc36d0e28a986c7244d21fc149
    9ccb7bc7d1756878: da394fe9d74824360e06c34c5a1844c0
    a1e1d108f7452f03: 50bb3d3f96343c6cd039b6cf06ca28bf
    b32b59b5a0213fb7: 3e4e8dbee51b7ebdbd8ffc1bbcf503f1
    b9b826ec809b98d0: adbf20352bebbd01be0497522b834592
    e346afb801267b8e: 3804cb19a99fb77deaa6b75c660cca61
