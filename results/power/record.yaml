format: 2
config: power
config-sha256: 7684291708e9fb3450e515a4260ce2d46608c1dfd73acf0b4499d349403b5815
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- config-as-run.yaml
- power-trials.csv
- power.csv
- power.power-by-effect.png
- power.tex
- record.yaml
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 9100
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 4200
data:
- name: post-nonlinear
  settings: conditions=10, effect=0.2, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=0.35, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=0.5, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=0.75, noise=0.5, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=0.2, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=0.35, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=0.5, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=0.75, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
- name: product
  settings: effect=0.2, rows=1000
- name: product
  settings: effect=0.35, rows=1000
- name: product
  settings: effect=0.5, rows=1000
- name: product
  settings: effect=0.75, rows=1000
- name: product
  settings: effect=1, rows=1000
- name: scale
  settings: effect=0.2, rows=1000
- name: scale
  settings: effect=0.35, rows=1000
- name: scale
  settings: effect=0.5, rows=1000
- name: scale
  settings: effect=0.75, rows=1000
- name: scale
  settings: effect=1, rows=1000
- name: wave
  settings: effect=0.2, rows=1000
- name: wave
  settings: effect=0.35, rows=1000
- name: wave
  settings: effect=0.5, rows=1000
- name: wave
  settings: effect=0.75, rows=1000
- name: wave
  settings: effect=1, rows=1000
- name: flip
  settings: effect=0.2, rows=1000
- name: flip
  settings: effect=0.35, rows=1000
- name: flip
  settings: effect=0.5, rows=1000
- name: flip
  settings: effect=0.75, rows=1000
- name: flip
  settings: effect=1, rows=1000
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    07433ca1b1c2c94d: 6d75e617e009af42
    0e938a04038135a9: a58bce9710db9321
    117d5368c97a0c6b: 504ba5ff5f55997f
    14b181442f35da16: aa43e97070b9830e
    17d49287a1b5a56a: df84c5a5c906b4e7
    241a218d7bf5503e: 8e7012df91226e97
    2758a4bbeabbdff8: adff8ebd06785807
    2a9ce18d80a68b5f: 656ab4c1eb5faf4c
    2ba768253e36e57b: 9af31da41e877195
    2fe5968c20625045: 8e47b736856ffc87
    3b0041ce353b46d6: 110723d1314092e1
    3e4ffc18b072aea8: fe187c200c6a65a7
    3fbaf936b1f21bce: f55c708d6155df75
    4ba1fa3ea55b991b: eea87943801660d6
    4e8a8c66a3504b33: 7f1061f377d957a1
    4f344c8133298cdb: b91194ccaa3f0c5f
    50d462a9cfdc3155: b2b9ef7d736136b6
    54c625e493a53aaf: a45513c17a6997cc
    54c65fa0d587131b: 6a2dfc8cf612d9dc
    7c9c3d2533a04f65: 01b2c74af89bd926
    8492a288a0e4391a: 5322b945d47a4030
    8cf1d4038a2ce149: 0028592d6c2efc8c
    911f4ef329346ef4: 49bb1b09f23b65c6
    92e7ef4876067969: dc6b48adb2dbbb1e
    950d49425a197d2b: dd7fe7109b3d7c82
    96299eb0ae7b01b0: ef0902593509458c
    a1c411f21230481e: 6e88ca7ef95957d8
    a917a5645236276c: 850f081dffbe2e5c
    afbe666503c7151f: 2e61707b1b3573bf
    b0cf1750799c20b4: 653db15f05cc0a5d
    bb3b71e464bfddc1: c5ae5373b1878d14
    c44f8b626dbb7053: 99c9bf9087b75c12
    d2c8add81548ba69: 88944c24c357d7b5
    e1eb41668cb0c874: 8c80ceaa737c817c
    e655b100e3b03599: b16748dfaeb39665
    ea6b258547fd3662: 1f7959f2a6b6ba1f
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    142c3548876f6418: e838867ae21588b5
    32ce7d575d6840e7: e4ecc0090c63d8f1
    3ea42a6285b1c8cb: 6c25a3c74a109b78
    6550090e19eba850: cbbf69d6e6a70c6c
    65662c268f747cb4: 51231e5d7d913e46
    7570a8a624d77d1f: 87386d0515b97a3d
    8489d5a6c4f5c23d: a6fda31178147657
    9e95367f3bb976db: 45d374ae91889517
    a81224b5f8c54c00: b05953d44aa7305b
    a8769fda9a70bf8a: dd2bdbea413bd089
    ca0ba4ec195d99d0: a1ad1fbf32d1c80b
    de440b9ce062208a: c03ad1b63adf940a
- name: basis
  settings: test=basis
  revision: test 2
  backend: vector
  cells:
    029bb0e56db50ad0: 07334e80d6371238
    03c876ea1f89a500: 4a37cfdd7a7c5d63
    0f9b06797b45f21c: 6fbe6d65c8d7bbe2
    120669ab21440c8b: 7fad01c868bad00d
    1aef5516de7b0ad2: 48083a069774d50c
    1bc0e87174a0da8f: 2816a15c520ecdff
    1e3904f700abba1b: baa3570fb8c1f5ed
    2970d1289c53ad18: 8d3b4595a9baf13f
    336faecceef71ea8: 567399363c75e6c2
    39f74d08ce9017ab: 1ce84462b544dd7b
    3ee02011162e8c0d: 7befba44589f84ce
    487899a1a604cf5b: a448a4916b9bf41b
    71728bccd466a0ba: e47c17597bb9d525
    741c71ea25ef87c8: 3a9cff860cf6a3e8
    74e0d824bc9b7fe9: 205ca1e8d91bab1d
    758dc8643092316a: 8575a7584d742de4
    7ceac04c0244095b: 98a610985d0a42a5
    7d9616145ce6b41b: 436bba1ee3828f5e
    84ba91b9a07a284e: ad01eede90b6ff2b
    8aa64052aab2c171: 81b2c03701f2d691
    a2467e1159494216: 415b368307e37128
    a33fabd21bf1c6b2: 73caabd8dddcd090
    a4d52b037d3c4082: 785c3a41bea1f74d
    a50117824ab82031: 798055738a479fdd
    b5159f211528c8d0: 0f52d961b368fb82
    b906e693c8066dbd: 93bd57a89b9e2492
    c5c3276a13ef50ad: 73cd7781cad3c641
    cd74e499adc193b3: 915e16edd2ee418e
    d1ef4e6347d73918: 05bc39369b12064c
    dd1d2132d8478dc6: 5ad51630bf7e103d
    e1343bed5c4564b9: 35dbaf5242a81f4b
    eccb15e6db83c4be: 202cc95165da9212
    f1923e4f835b91d7: 26d94f7f3f4f112a
    f1ac9eb548b90545: 8c06ff7402bc3a3b
    fbe952b4faa691a8: 3d86433032453651
    fc0f033363e9223f: 3c7378b3d587681e
- name: fisherz
  settings: test=fisherz
  revision: test 1
  backend: vector
  cells:
    0640344c7cae1472: 1bd4bfa30429d380
    11c59f80ae8a1921: 008d450d8edf5365
    13c8ef77ce5cb068: 8cbdee437f967f64
    14bdf30d89cdcccc: f75b8a94b24dc920
    18beeb9922b766c3: da1a5a497dfaa297
    1eeec75525583e86: b409941569405802
    1fb84d48bb831e7e: 48f9231ec16abf7f
    26955e197e8ac585: aecb183e9008da4e
    376ac2074b0275dc: 0ec0446836354a8b
    3ea2d65b749cee95: a3a0bf0f182c2ee2
    4d855d7feef98ba7: 758d4c44e27357bb
    5fba6c0caeae00b9: f0cbcc1c2add4729
    6f6062f138d8203b: f104a6cfe1b89886
    71a5d571dcea59dc: fe430cc509ef338e
    72a259beb070dd58: 17cfb04f9d8a0859
    77c9dbb588694293: 844639e681bbb790
    7aa16c3ee90a2c84: 2e393bb15e2b74a6
    7bfa480eedfac82e: c76a475211fd5ada
    7cd287fa38fa380c: a0c9d6d2bcfa4112
    8a5a63065495fdb0: cc73160e14b61ba6
    93eb4ffc909df386: 6029e51b468db32f
    94eb8e05f68084c6: b0bcce5c6551632e
    960a582d5e857e7a: 208073c4deb05671
    9c089f4b364e6206: 74e5f6da6c5e0d24
    9ccf64fb05191c94: eeb3680af261cfd2
    b4292394a0241906: 0ffb923ae698ab6e
    be9fee24d409e424: e57bc2c6f3c49ee4
    c4d282d7ea59d0b8: 3013c5534398a9fe
    c8ba28001a80e016: e814dd68ef24aa7b
    d68fdee0970a474b: 2f541160c8f15135
    df37563a1cdac15f: 25f689224d4978e3
    e5b64eda3993db4c: c350a0adc9f2d001
    e82062f44f6129ff: 7f36f84f7a625f5e
    eb48a2337a016ae5: d34fd91ca5c48696
    f4da8adcafb8007e: b89b3d698b238f79
    fce2ab27a9be9592: 6454e9bcae138d6e
- name: kcit
  settings: null-law=gamma, repeats=auto, test=kcit, truncation=estimated, width=empirical
  revision: test 1
  backend: vector
  cells:
    0869c96abaf3944c: cad7254d592b5072
    0c53a5b132120012: bc01e85650d7bdae
    0fcaa2822f5c58a1: b6a68cbdd1e75ffe
    1447b069acd21d68: 79503a3b7a2a8937
    191e7829067dd0c3: 229c713dd6f1343f
    2b989ee95f5f98f4: 1761ac777c860734
    2f55d24d86a2b303: fa9bc7b5cbd61518
    348e61a93d4f5f1c: 62773fd89f9370c5
    36c6a4e610c72174: 4304eef58eeccfeb
    3d10b3f578f79b87: d1b966b9b4929ae4
    4be95e6536f060fb: e8840d4ce2083d8b
    4ed1cb3130989969: da65708f0a2e795f
    4f1b2611406ebca3: 9f2bf49d4c51fece
    5750b8e994364ce8: 2805bfc71394c62e
    5fb0abf5633962e1: 177c864bd7f5de96
    64b4bddad78f50fd: d7c2fd6ee3290cce
    655ca8cf8530bb1a: 50139c0838f55dbf
    6872822c9acdda87: 9bef3f19043069eb
    7396c4ba1bb5a3ad: 23dc1f6b55819ba9
    79a99938547a6ba8: da3eeafeb039aa38
    7d569648593f2f00: c87a6186159644a1
    842f4c41d1ac7f19: 25c87fa60cd2dfe5
    976e180628ab0131: 9d99ac5c5be8948c
    ac8434c1784e16e2: 7d0653c3703aa45d
    adf2dd8110c9492d: b7d3de9c051cafe6
    b58e6942063f29b6: afea4d6700f4fb6e
    b6bfca78fb7a36fb: a53c11f47a54b339
    badb771bacb29084: 79171d45c8912698
    c633b8bbbac1f0a5: 0550755ba892601f
    c73d2e28cac5c229: 7bc83ad16a488c1d
    c95dc64400a7b8c8: 93ba526674f5c288
    cbde305766c09d49: 83f34fbc266e68a3
    d81a5d69b5be1ab0: 74477e68dee1931e
    dfde0e3e7c774450: bfb5e3edab901f4c
    e036f1c0633ae5d9: 94dd115402ba3637
    e96058cdf496accc: f1f410b3dad344a4
- name: rcit
  settings: features=100, null-law=lpb4, repeats=1000, test=rcit, xy-features=5
  revision: test 1
  backend: vector
  cells:
    03846f30d2fc1a90: df769a198d586598
    12036504ab1dbe44: 53167fc72416422e
    12a37e312877902e: 65cbc8a7e4cd54bb
    1505b3e094c596ee: 6155728f63a59a6d
    2500bc957345d310: a18a46e31e3535d5
    3379625a4b8dc3ff: 56dc7760e26309d8
    3c430ed7658c3ffd: 839ab50bb5a1fa46
    4737ff3076dfba04: faece4c46af7c981
    4806339178d9d77f: 9940d7a947e7cd10
    518c11a33ea98db6: 35cc55e998d98a2d
    5a18f4fed8de16a9: 6fd5939e72d77b08
    5f919e6101b64e37: 478390345c163d0c
    62e3df93cbad1180: bc6854d89d61112c
    64b9f23e0d9ee99a: 209b722db9ddacf9
    6ed00fb9a3a042f6: aeaf658c625725ed
    7765a46c6d4651d1: 0b553d4c2058fa51
    776b535e4e300d3e: e9f6f3c5cf190eca
    81a7d81020bcde56: 556df287909a3d73
    8bec14fe61e54930: 1168a3523e5b529c
    90a8aa253a2bb359: 7b0ccb7bda9ffcbd
    96c383f3558fd834: 86f300b110de5e0b
    aba822996ed7f42b: d396499e94cfd84a
    afd2d075548bfceb: fdad2417c7d9e801
    b14dc1194e995949: 3b75401b08460368
    b2c9ad185a6a4195: 3c108cf4c0898d4b
    b650f8d2df27c7b1: 762de9f3669f1a3c
    bbe7b693229a086a: 59c0a1d5dddc0be1
    bf644360b7852256: ae2029b862af369c
    d76d69d073d8bb18: 30714a3559f7d1e4
    d88e282581d430fa: ffde3d13e7e4857f
    de3b8dca437ddad0: 3a41cc537652647e
    dead2660225c1a18: 9aff9227c215aa98
    e65743d3880c309c: a37dc90200b7c2d0
    eceb47c4baf9cc5c: c4c9ee3471366fec
    f2e67295245d1da4: 57bd5326136a2326
    f6299d7d2af8d067: f494b10801ae6f6b
- name: gcm
  settings: booster=java, folds=10, test=gcm, tree-rate=0.3, trees=50
  revision: test 1
  backend: vector
  cells:
    0596fa0370240cd0: 0be6063e508aff93
    071dd49e011167af: 397a4d0310434dc7
    10539e2533ccbe82: e97e815693d5633f
    1465e503ceb269bd: 88b945b7dd1d9d10
    1ad639876617019f: 7f9e16abc720a39d
    1b71f27717dc113a: 5472ca47ac9f9423
    1e7818fc4a08b548: 0a604e143bcdd63a
    227df20d59417f34: 40a433f39dc015ae
    2283a7f9b9edc474: f924556ccff2668b
    2b3cfe8b13f2a88c: 227495680d31077a
    2fb7330c85e0f6bb: bd7fc9461888fffb
    3cd3661abd2e0f9d: dd51e3d5be40e7dc
    41b40f00ad63476c: 404cd3dee525058b
    41d5f8dd554dae7e: fdad94a5aede173e
    51cad97e01b1038c: 2dd7564ccf31a5e9
    5615badc78e8d78c: a2a2fad75caa9be2
    6a029ec17a68debf: bb89e08b972d095b
    7bafacc57459ba99: e013b323df126c9b
    7bd7bfa2be6d5d43: b69f3845ae99a2d2
    7c4666c580b3f268: ef0fb2eda55998fb
    90d20abc05d106ef: 9a18ecad654eae03
    9c4da40efcd8f5e8: 08fde3e51b88ff9c
    b43ed0ecc1df93cc: 61e7e46cdb1be752
    b4958256c74bdfbf: d9d85c12d19002c6
    b52c14c56bd9c6a3: c0f4b274fcfa2e12
    ba096c62d54159e5: c5f8d06193fab884
    be537ea9343082ed: e899b81df16956e2
    c0e22733a7bda368: 3412dd8cc94c1de3
    ca4e0166f5c4bd6d: 4c6f20ea938bc12b
    d20a7502c1e6987c: bd13153cf9a7dbe4
    d2f9e3adb146692b: 2f73e656c292bc3e
    d87532f4c438967e: 377ba50fa51d0f26
    dad5bdb2e64be96c: 85c0c9aa0c7f828a
    dd5be9478223d31d: e329303b76ea292d
    f1c4af77005ca23e: d7ead8cdfd77355c
    f5a07e0aa767b08e: cf4912829818971a
