format: 2
config: calibration
config-sha256: 5714d2bc9eedc216e670d68dce4e949d3e0f8edc179cd7f92232be76cbeb06b1
seed: 1
written-on: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
files:
- categories-trials.csv
- categories.csv
- categories.power.png
- categories.quantiles.png
- categories.tex
- categories.type-i.png
- config-as-run.yaml
- confounded-trials.csv
- confounded.csv
- confounded.power.png
- confounded.quantiles.png
- confounded.tex
- confounded.type-i.png
- default-test-trials.csv
- default-test.csv
- default-test.tex
- few-rows-trials.csv
- few-rows.csv
- few-rows.tex
- irregular-trials.csv
- irregular.csv
- irregular.power.png
- irregular.quantiles.png
- irregular.tex
- irregular.type-i.png
- many-rows-trials.csv
- many-rows.csv
- many-rows.tex
- rare-and-tight-slow-trials.csv
- rare-and-tight-slow.csv
- rare-and-tight-slow.tex
- rare-and-tight-trials.csv
- rare-and-tight.csv
- rare-and-tight.power.png
- rare-and-tight.quantiles.png
- rare-and-tight.tex
- rare-and-tight.type-i.png
- record.yaml
- tables.md
trials-run-on:
- id: 74d44e
  platform: fmcit 0.1.0 as of 9378ae9; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 13450
- id: 355c5a
  platform: fmcit 0.1.0; backend vector (256-bit); JDK 17.0.15+6-Debian-1deb12u1 (Debian); Linux amd64; processor AMD EPYC; 2 cores
  trials: 47250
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
- name: strong
  settings: conditions=1, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=1000
- name: strong
  settings: conditions=10, effect=1, noise=0.5, rows=1000
- name: product
  settings: effect=1, rows=1000
- name: scale
  settings: effect=1, rows=1000
- name: wave
  settings: effect=1, rows=1000
- name: flip
  settings: effect=1, rows=1000
- name: counts
  settings: effect=1, rows=1000
- name: tables
  settings: conditions=2, effect=1, rows=2000
- name: tables
  settings: conditions=3, effect=1, rows=2000
- name: regions
  settings: effect=1, levels=20, rows=1000
- name: sites
  settings: effect=1, levels=100, rows=1000
- name: clinics
  settings: effect=1, levels=100, rows=1000
- name: rare
  settings: effect=1, rows=1000
- name: rare-counts
  settings: effect=1, rows=1000
- name: given-away
  settings: effect=1, rows=1000
- name: tight
  settings: effect=1, rows=1000
- name: curved
  settings: effect=1, rows=1000
- name: skewed
  settings: effect=1, rows=1000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=100
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.75, rows=100
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=1, rows=100
- name: strong
  settings: conditions=1, effect=1, noise=0.5, rows=100
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=100
- name: strong
  settings: conditions=10, effect=1, noise=0.5, rows=100
- name: tables
  settings: conditions=2, effect=1, rows=100
- name: tables
  settings: conditions=3, effect=1, rows=100
- name: product
  settings: effect=1, rows=100
- name: scale
  settings: effect=1, rows=100
- name: wave
  settings: effect=1, rows=100
- name: flip
  settings: effect=1, rows=100
- name: counts
  settings: effect=1, rows=100
- name: regions
  settings: effect=1, levels=20, rows=100
- name: sites
  settings: effect=1, levels=100, rows=100
- name: clinics
  settings: effect=1, levels=100, rows=100
- name: rare
  settings: effect=1, rows=100
- name: rare-counts
  settings: effect=1, rows=100
- name: given-away
  settings: effect=1, rows=100
- name: tight
  settings: effect=1, rows=100
- name: curved
  settings: effect=1, rows=100
- name: skewed
  settings: effect=1, rows=100
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.5, rows=10000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=0.75, rows=10000
- name: post-nonlinear
  settings: conditions=10, effect=1, noise=1, rows=10000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=0.5, rows=10000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=0.75, rows=10000
- name: post-nonlinear
  settings: conditions=50, effect=1, noise=1, rows=10000
- name: strong
  settings: conditions=1, effect=1, noise=0.5, rows=10000
- name: strong
  settings: conditions=3, effect=1, noise=0.5, rows=10000
- name: strong
  settings: conditions=10, effect=1, noise=0.5, rows=10000
- name: tables
  settings: conditions=2, effect=1, rows=10000
- name: tables
  settings: conditions=3, effect=1, rows=10000
- name: product
  settings: effect=1, rows=10000
- name: scale
  settings: effect=1, rows=10000
- name: wave
  settings: effect=1, rows=10000
- name: flip
  settings: effect=1, rows=10000
- name: counts
  settings: effect=1, rows=10000
- name: regions
  settings: effect=1, levels=20, rows=10000
- name: sites
  settings: effect=1, levels=100, rows=10000
- name: clinics
  settings: effect=1, levels=100, rows=10000
- name: rare
  settings: effect=1, rows=10000
- name: rare-counts
  settings: effect=1, rows=10000
- name: given-away
  settings: effect=1, rows=10000
- name: tight
  settings: effect=1, rows=10000
- name: curved
  settings: effect=1, rows=10000
- name: skewed
  settings: effect=1, rows=10000
- name: binary
  settings: effect=1, rows=1000
- name: categories
  settings: effect=1, rows=1000
- name: zeros
  settings: effect=1, rows=1000
- name: missing
  settings: effect=1, rows=1000
methods:
- name: fmcit-latent
  settings: network=true, projection=true, solver-steps=4, test=fmcit-latent, training-steps=1500, width=32
  revision: test 2
  backend: vector
  cells:
    007ee7664ddc2abc: f9811a4cf23f3439
    00d4589497b438af: b82b7285d989803f
    022f43e935484702: a645b87679057478
    037d5ef96f48aaf1: eaa62148c36e73af
    03a5c9e9f1ebe77b: 0badbb2443d765b7
    04d368e5b37eab81: 33227c5a7d1bd2b1
    06a02171477c4038: 5f4ceae9e90cbeee
    079d6b6f260a174a: 610467fb7a61194d
    0879255fa3078a83: 1305216aebde8d26
    0a6bcd18f0787883: fb7b44620ed341ee
    0b81822cd9e1cdd7: 272e2a94d7298542
    0d9a30e45cc9601c: 93613f61ce56da42
    117d5368c97a0c6b: 504ba5ff5f55997f
    120e54af199d28a8: edd165641cfaff15
    13d2d0eea77b7a14: 7907e277ef3f1de0
    14b181442f35da16: aa43e97070b9830e
    1505369bb0f34f58: ec47bb6065b51926
    157f0460f9e1ef9a: 15f18369961e821a
    1592f6eb81f075c0: f6aab915dc541e93
    17d49287a1b5a56a: df84c5a5c906b4e7
    1836f472b55eb896: 0f5d6da4a6a7e048
    1913d6cb42327c5f: 9b3da8c8170d76f6
    1d0172c1451d7bb2: 14640bc696543969
    1fd8cdeb49156693: 4beba9a8cfe4e897
    23062161a85ef076: a0ab64b595dd0d36
    241a218d7bf5503e: 8e7012df91226e97
    2639b4c971bcf0fa: 18517078a0b8f94d
    265cf93f6e4b8c39: 9763e685fdc8c80a
    2673dd9d36aa1a09: 58c210ffee962f82
    276d2cda5f0518bc: a5278afb58121361
    283492cbb0f109fc: 733019e8642e18b5
    2a6a9da942081e96: 0b634da52c70dbbe
    2be23a503c122ab5: 445d16245e13a9f4
    2df8cc3d91786d47: 1f978791771da2c9
    3797d30d609bcf52: 6049a2e59cc04a5c
    37aad537bcf00e15: 05fe33125ad85bb8
    391b9eb6e262dcc4: 8c2de7a6740e6986
    3b0041ce353b46d6: 110723d1314092e1
    3bcaa065ebf1e320: f0cc25cae8996dda
    3c21b1ce89f10961: 51ddd2998787871a
    3e292e21245d9eba: c23346207e893277
    3e4ffc18b072aea8: fe187c200c6a65a7
    41b90779b096e89c: 0569ae680f189259
    41f4f6602ddec044: 6e45b825f4db8b84
    45621aefeda00ef0: 7f0d612cd17754a3
    45712e0ba61f5ba4: 2365814e97cb8978
    4719ff8bf3b5d755: c493db4e42c08c12
    4878ee0540bca7be: 8930d045abe70dbe
    4a5662659b105e3c: e940704baa5d4da4
    4b65fd487e97f358: e505b4a90e60fc19
    4d477680fae71e45: 4cd79248045aa7ac
    4e8a8c66a3504b33: 7f1061f377d957a1
    55af66f335964a90: bc0914ced1b70482
    56c4ad7d1146026b: 64767061fc9ddf7b
    59b5414210e1265f: 160029395a8d077f
    5a107341cf663ecb: 89964fe45168e9e8
    5a3d5504260621cd: a491a7679e7c9159
    5fcba1d0580d68b6: 699ac58cb4935ef3
    6385a370419ced2f: f339975bac0e74a1
    6639bf2e79c54aa5: 0bbe3d22c3d3bef7
    68c21ece8eeec9ee: 35a0b980ea787927
    69fed02aabb48a9b: ab2e49a9cd551d04
    6aae3c6b3212d252: 48bb38ecdc296558
    6cbce63367af240a: b6f31d09ddee251b
    70027af006c1d785: 2473b7c7c9409b87
    714ed625bf51571b: 46f9eb42c26045a7
    755290e7f123bcd4: e28e3ea7a730efef
    75c1989e0333aa0e: 9482ced14e4a55e1
    780fded9547132eb: 30a19d35d4b6be0b
    7a0bf9849a56433c: 486b6f5ec0336288
    7dbe630ad6ce651b: f73cda0a2da59e21
    7ef32160f289a7c5: aef1058f35692934
    817c0a2c61434967: c6a569b0e4fae1a3
    81d282ef077dac12: d6905d8b61dcbbb5
    81f09407eec3d6eb: 81e8eb7cb690d1ea
    81fe77aa7a2b0125: 0985cc7537909e4c
    82962de01ef7efe4: 34517c24e9f5abfe
    82cd485497d231e0: bfd4dd67e348f4a9
    848702a9b7a89be4: 4e1ded7a5881226e
    86dbfd3530c7e9e3: 43582e8cc52dc22f
    8e6e39d4cee6eaa7: 6d1d6837a60a1768
    8f199a3b5a46b8b9: 0863dfc0171ae6e7
    8f714ec5518a62f9: 6e8f575c55ad119e
    90539b9eacc32ee0: 0a723cdf2174cc01
    927cf67f77fe39fa: dd6c64574d2a91c7
    9459a36ec7060b6e: b71dbc54267326b1
    94acfeadd0266158: ac61cb671cadec81
    9545cc147dce98cf: 76430a01c514a900
    959bc69710e76ebd: 7cb04a06fc53cd9e
    96299eb0ae7b01b0: ef0902593509458c
    975ae4456fbfc162: cfdd9841dd15761c
    9852a2d59d0c008b: dc4bb32a2e02e90d
    98d99ff392f9664e: 24019d26005e5a6d
    99c9975f7bb7494f: 1a3540f0abd9cc46
    9ae183c02fa3e258: 58ae355b009ffb97
    a0cbe7be98c1b7e5: ef3a667723f83794
    a2283034c991b6aa: 2c6cfbfa96c7d166
    a232be95203adaf6: ef17d9d142b90272
    a236061a3d2e5cc0: 2efa792d257f477c
    ae4980e176d4177a: 8aa85ef97c0fa74e
    ae5d3a79d617bc5f: 30f2d73b61798bb1
    b0cf1750799c20b4: 653db15f05cc0a5d
    b4140521ed0f4fa1: c9ce8c4b29f5c6cf
    b60348ff73c263b8: 58a85db82bee9e92
    b64bbd830c917f92: 5468d0547bbc536d
    b984d09b834c020b: 10be86734b3da3f2
    ba30f642594ad6b2: 21221f3116e2488f
    bb3b71e464bfddc1: c5ae5373b1878d14
    bbd0020bed89100e: 87b458ace3cf5e4d
    bda1e85e359cfa3c: a110423bd8b3cc22
    be8d2554aff28ba8: 1268bc4dd89ede89
    bf54daa4d4f8675e: 50836b45b19498b1
    c3beb39d21e444cf: d2c1f66e14d80791
    c44f8b626dbb7053: 99c9bf9087b75c12
    c70d5b0f5fed661e: c916ef923de6ced5
    c887c68b72f1e80b: ee640ba727e83745
    c9792a17c5081152: 976075663cecea57
    ca8213dd517c97e4: d993e50bc503ee33
    cf77aaf7f8a80794: 34e7e4459c701cad
    d12922c670c453a8: 3860eead5b9c09ac
    d1983314f0515c2b: cf7620d7be48f64b
    d1c59dce2cf4bb96: 3de7f14efa6111b1
    d1efffbdb0768712: a905ceb5863bddac
    d2c8add81548ba69: 88944c24c357d7b5
    d6041f486db84ace: abdcea5e33a735b3
    d6b38941c9d6c194: 303e667773ff83af
    d7e5d7e52eaeef32: c0949f28ffb43e94
    d9ac00805667af10: 44c670ca2f368e7d
    d9c374a02e6fc1fd: 998a0f9417e6827c
    db145d3336d2481b: d3c380e1b1cf4ee5
    dceabdf812043417: 35c99dcaf33abe2c
    ddf788ebdbd685e8: 1d1a99b12be1694f
    df64cf1f6f978d56: 338a0c2cf59b0352
    df8cd8240a4733f7: 4d6efa8136c8d2a3
    dfafa109de8b8f5f: a26a09dd81b0f90f
    e3b8413190a12fd5: 079f750efb0068d9
    e413d194d15a99a5: c3a0a9f0b0bd0609
    e66986c0612e9615: a239dd61fcc76c4d
    e72a0c263e62b7a5: 3ac8d6e85aa83f73
    e7903d22a2a2731a: e8f04dfc07680650
    e7ff6a268b5c6010: b7dc35b040a258d9
    eb4b70254e1b7f86: c1e0cdbfc334b321
    eda0d7fc958b231c: 2ec48f6ac54ca5f8
    eec7972e83f030e8: bac7062ce360f3f6
    eff30cd67b7c2a7c: 5c55b0e79ffd8afc
    eff69b6d8cf2da28: f39f3677e1e778fb
    f98078e48b9083b4: 0816c764d1065aa4
    fa1df3a2e122e176: 1903d7c4d8e9a9ed
    fc108140cb971a2a: e9e2f0d2dbf8b689
    fd5fd2ee4ce1e90a: fd5a0b5cce2695de
    fe9456be5c9574d2: 5bfe22a31af9ff2f
    ff3d3fea0a208f6d: 578d848871ef87af
- name: fmcit
  settings: batch=1024, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    3e286953ca7df0cb: ca6b7f3a86f14b14
    60b717dde213d375: 5357bfccf76bde31
    69c595432f027d0e: 81f33e96eaa59852
    73245640684d2f1e: b8f8cc7ebf7aa58f
    77e07854eb0358f3: 1e652555ab7cc15d
    80302d53828d7d47: 28244c27bdd2bbfd
    897a93a603ab35f7: 81bb3f8eab616140
    92877b0828c70944: c0502d130fea70a8
    9447d8ae7b5717db: 34763b36b185e51f
    9daabb4491b10997: 9be85275c3b370cd
    a1b3ff9e4d20d480: 2da1cd092af9bcb4
    b9b8171151fb9743: 027fa39df73a7cb4
    bbc3da35cf9520f0: 3c5e7ac89ef5a7ca
    c8544d7f20531a25: f6ab93755956927a
    ca2da44cb0d39077: d2a2e052f7db8866
    e1b929e28b866140: 9893a0779fb05af2
- name: basis
  settings: test=basis
  revision: test 2
  backend: vector
  cells:
    03c876ea1f89a500: 4a37cfdd7a7c5d63
    08401e56ffc8c7d3: 37a61872dd2e4ef9
    0d79f16af750e730: 5a5915dbe855b7d7
    0f9b06797b45f21c: 6fbe6d65c8d7bbe2
    1215ebf443deb307: 89981f784af59ef9
    1673d9be567573dc: 63e2a59bfe3007a6
    1bc0e87174a0da8f: 2816a15c520ecdff
    1e3904f700abba1b: baa3570fb8c1f5ed
    2970d1289c53ad18: 8d3b4595a9baf13f
    2cfc420d44c53444: 357dff2f6459c01b
    2e576f2d98b367eb: 5e25d88238ef91ef
    34029f8f0165ba7a: 5858b9a5dac5ae9f
    37752d91c89a0de3: 10c3fce13e164816
    484aec37256d57cb: 0a26258ae329ad5f
    4ae6711296432cc9: 29c0e6471a04849c
    50be7ee507203b75: ee07d9db86135720
    6b0e75eb71c40ff4: f8ef37d61d260b6b
    6c4749eea708b96a: 9cbf63dc9243cab2
    6feeb66969fc905d: d662663f12a2e5eb
    7310277c86fecede: e8a19c14cc078199
    758dc8643092316a: 8575a7584d742de4
    7681b1fd9858c11a: 265868d6ae4b9370
    8052f32d3759e3e9: 4bd32ac10459ddbd
    85672ef75fb08db5: 06575348f43015d7
    8d8e4a15e07a31b0: 2470e4dca863fb2f
    a5fbcab1aded4c92: d512eed59936c6c5
    a6ef3d8bb018c8b9: f890149060218ed4
    b28b4f2d6f3fff90: 8a9a1155a3d91e44
    b2d0311ff61d2308: 0b113cc14a900c47
    b5159f211528c8d0: 0f52d961b368fb82
    bd5924fcbd070c77: ff67d589302d622f
    c9db9471503c5a59: d9cdd3d3485755bd
    cefa7f57e16d5c58: 743b8faabc22028e
    d09d2dc58579a740: 2e400f26e8f1d8bc
    d1ef4e6347d73918: 05bc39369b12064c
    d2dd7710ba615ac7: f9c7dde44205153b
    d9c7533912ddf58f: db7cf4d6c3c01918
    df2866bf7267b885: 8ca66a8ecfc67d2f
    e143ac4752029d20: e687c6fc84ebd6ce
    e714976f4ed0abf0: a84b9f43a924ab48
    eccb15e6db83c4be: 202cc95165da9212
    edffe2c2a58db7fb: f725e44a9565d28a
    f1923e4f835b91d7: 26d94f7f3f4f112a
    f51e500e036ea625: 4fbe71d4bfb3dd29
    fa919b6a9e571f0c: 015e7abbbf78a99b
    fb9a68eaf4b455ac: 7ee44d37b16c9479
- name: fisherz
  settings: test=fisherz
  revision: test 1
  backend: vector
  cells:
    0d9e28dc58e258af: 03ad041c9a166a8c
    11c59f80ae8a1921: 008d450d8edf5365
    14bdf30d89cdcccc: f75b8a94b24dc920
    1c197443a3986f10: f4e9b685436833e7
    209d0aab6d3d857b: a4a4b9a554de4a1f
    26955e197e8ac585: aecb183e9008da4e
    26dc576df35dd563: 367016e93b327e31
    27f42b0b3e9cff74: 3b56587f3076594f
    2f9a1a7e37261e77: b965d8055f342bf6
    41a0a6b14dc543ce: c17fa5b42b2c58f4
    49d03c4fe9f5925a: f6456da478af1246
    5c7329cdacfaee2d: 71d0533a71df4d4a
    60c377f46aece45b: ef803bc1e8a2a1fa
    67a07a2b1d677212: 2c8faad493a483f9
    6c595dd35be0729e: 70a1d02364df3d34
    71a5d571dcea59dc: fe430cc509ef338e
    7bfa480eedfac82e: c76a475211fd5ada
    7cd287fa38fa380c: a0c9d6d2bcfa4112
    84319e0f582665e1: e0ac7c47620354b6
    8a5a63065495fdb0: cc73160e14b61ba6
    97234a74166b26ae: 0bdc7f3ae4516fe6
    9c089f4b364e6206: 74e5f6da6c5e0d24
    9f5215e337144159: ee23b5743c23649e
    a0e59884e68f07c7: a7bd70af87395a23
    a4418f22e00caf6d: 1967d3eada6cf2e3
    c09a2c46d962b8d1: 9da04e5592d73fd0
    df37563a1cdac15f: 25f689224d4978e3
    e5e9bb4945d64648: f546501df098f3f3
    e9c6d2da8e16551a: 9b865dac21bfb777
    ea7fe314a28faeaa: 85b8cfd2d6815d0f
    eb48a2337a016ae5: d34fd91ca5c48696
    fa3fa6333ea9edd4: ca3288b641da92b6
- name: kcit
  settings: null-law=gamma, repeats=auto, test=kcit, truncation=estimated, width=empirical
  revision: test 1
  backend: vector
  cells:
    010dfc754c32e6ff: 0139d99495b5e5e0
    0869c96abaf3944c: cad7254d592b5072
    0cb8c3a3944f197b: 709d62083bb5ebd3
    249dfd125d77d412: 1628195527bca2c5
    3644ec0a920b2783: cc191797df17ca9e
    3aca4b6a47556b60: 9ae1f96121b6f22a
    3fbc062a182a923e: 02c87fda6f547fbc
    408f89c8ff3338c8: fb4a94ded7acda6f
    4be95e6536f060fb: e8840d4ce2083d8b
    59a8cbf39f89c6b6: e6b344efe7e91b47
    5dc303b07bb26b59: b011f32fc94a2c91
    5fb0abf5633962e1: 177c864bd7f5de96
    64b4bddad78f50fd: d7c2fd6ee3290cce
    6872822c9acdda87: 9bef3f19043069eb
    7c44d76239167f80: b9ed1983b5c2b798
    97d5eaefc53b0081: 0d080b9843c6f316
    9c55d525bb6d013c: 3a931c608deab7d0
    b58e6942063f29b6: afea4d6700f4fb6e
    beb9ce0237077ae5: 5955452460c4cdcc
    c73d2e28cac5c229: 7bc83ad16a488c1d
    c95dc64400a7b8c8: 93ba526674f5c288
    cbde305766c09d49: 83f34fbc266e68a3
    d250ea2d6fa08149: 5207fd297aa46201
    debdab3b6d485f90: 65d571e24c688641
    e96058cdf496accc: f1f410b3dad344a4
    efd622614f1ccd34: 28bce13c2105c85d
- name: rcit
  settings: features=100, null-law=lpb4, repeats=1000, test=rcit, xy-features=5
  revision: test 1
  backend: vector
  cells:
    03846f30d2fc1a90: df769a198d586598
    1505b3e094c596ee: 6155728f63a59a6d
    26f540cd4242b281: 0b81eb0ac8adf9f9
    4737ff3076dfba04: faece4c46af7c981
    51707b46a270390b: 99e6042ba9ab989b
    5eae471f6777b123: a2941ddf72b04aaa
    5f28eb704dfd1d59: 0f6ac790e34f2a4b
    6f46172a7a9ddec9: 3880c85ed009cc82
    6f9c81f0f8905a57: 7084709608482cb5
    7abdb1d8f2ed6785: 3396c81b7684cda8
    8843337a89468f3f: 4fb6bf06dddd10f7
    95f9a82cb3aed137: ae010ce1c8936c37
    96c383f3558fd834: 86f300b110de5e0b
    96e51171057c2c08: 0091e95860033f04
    9e7204762fe1128d: aba89c32b8a0fb38
    a9933682b90b510d: 588a30bd7052b6ac
    b14dc1194e995949: 3b75401b08460368
    b2c9ad185a6a4195: 3c108cf4c0898d4b
    b650f8d2df27c7b1: 762de9f3669f1a3c
    ba1f4fcbab1ca102: 17bd7ceb58196807
    bf644360b7852256: ae2029b862af369c
    d579ba51f473acac: 19e88c237e916489
    dead2660225c1a18: 9aff9227c215aa98
    df5467a38eda276c: e911a490559a2b05
    ebeebdc3155e4644: 42fd1d8defae2303
    eceb47c4baf9cc5c: c4c9ee3471366fec
- name: gcm
  settings: booster=java, folds=10, test=gcm, tree-rate=0.3, trees=50
  revision: test 1
  backend: vector
  cells:
    10539e2533ccbe82: e97e815693d5633f
    12f6144ac79b2012: 313064b5909eeaad
    1465e503ceb269bd: 88b945b7dd1d9d10
    229ecb0ed4ec6cf2: ef4bc917945c1fbd
    3c5870076bb46561: 0ae8947be862c9c0
    41b40f00ad63476c: 404cd3dee525058b
    4a13eda184fa3a16: 36d83fcdd6ed24a7
    4a300a1986c065dd: 2ac9d70fafd35c41
    52a6a6b4583c6495: 7f1d8b87c34f1fe3
    5615badc78e8d78c: a2a2fad75caa9be2
    6a029ec17a68debf: bb89e08b972d095b
    7f450d55a673315c: 5b6b644609d54b6c
    7fd485551898a493: 67c6a5c5965ae3b9
    98aa336031a5afc7: 2d09027b4bb1941d
    a4f05d1c044f7c9d: 93270aa54fdc772b
    aabce17f81cf46b3: 8c9c32f8a54a316f
    b4958256c74bdfbf: d9d85c12d19002c6
    bc427b1bd4a8dbe0: 8a883a01c923eb5f
    be537ea9343082ed: e899b81df16956e2
    ce289f180b9ef31a: 273a23753321ea4a
    cf930a59a398ebd7: b7da61297cf326a6
    d2f9e3adb146692b: 2f73e656c292bc3e
    d87532f4c438967e: 377ba50fa51d0f26
    e2b24e255499e9df: 5a89447d83869da6
    f1c4af77005ca23e: d7ead8cdfd77355c
    f43468c24ac7b1b1: 52eccd4b12cc314c
- name: chisq
  settings: test=chisq
  revision: test 1
  backend: vector
  cells:
    7a868ec5b80b655f: 42bf41bebd0a48e6
    a17c3b8d855ebfa6: 9390b1c341e7fb58
    ac9be6fd3871a824: f868383b615eff78
    db8b7b7b67684d49: 63430147e6fe6aea
- name: gsq
  settings: test=gsq
  revision: test 1
  backend: vector
  cells:
    2f594d15ab51b37b: 0392bf677f8d9180
    747d46a586227229: 70d741f0a0afdd67
    9e2038bcbe738cc3: f548d04a83e5d819
    dc5b54e11b35e567: 539d311b19d55d00
- name: ecit-fisherz
  settings: base=fisherz, parts=3, stability=1.75, test=ecit-fisherz
  revision: test 1
  backend: vector
  cells:
    068d4c0d6a4a0403: 328ca4570dcabba8
    127a6834b98312d5: 26b713c561068100
    267cb4711e4b2490: bbd1a761e719e698
    276be21f2889d212: be96cb55f0899f00
    658de230db92112a: b9af0cef5d9a555e
    b4475bf02815f914: 115d94a45d965796
    bec1c075ee38bb09: 831bd3ba905d51d1
    c85590ebe207b9d1: ed65644b1fb0647a
    cf373c01c7e9bc34: 04b3fcb2414961cb
    d121ae0f4cce199b: 4857d58fcd00c6d4
- name: rcot
  settings: features=100, null-law=lpb4, repeats=1000, test=rcot, xy-features=5
  revision: test 1
  backend: vector
  cells:
    0a693dea2081c7f0: fbdef5980994ac91
    1728ad7b5180d393: ea412587ba2a2e97
    2837d79258fef8a1: 2797f09e54977230
    40e83a41e57db622: 63631631a0130968
    6bde9bc8a59e0cf7: 568756b4ec4979e5
    6fc027464186c69e: 15be43500a6d4658
    85910d079f2af10e: 3b4ecb9588daa69a
    868006caddfb466c: 3820c3d8630f6b62
    9d15ff0889b5afef: e694742b7308b69c
    c34c4066c1d24f62: 185a7555864a5913
- name: ekci
  settings: base=kcit, base.null-law=gamma, base.repeats=auto, base.truncation=estimated, base.width=median, parts=auto, stability=1.75, test=ekci
  revision: test 1
  backend: vector
  cells:
    0d4cd54de72a9ae9: 4c5bd061e175b9a8
    0fc380277512af37: 639ffe0ec2d43ac7
    1651c0dda31bc913: 6b5624ab7fd6e52f
    1c18073d7bea95b6: f727f8f2dd36beb6
    1ca9bb62261b7ec1: 2b6a7ecf9ba92fdf
    25ff283ac9e1ceaf: 5cb720cf4a9c9675
    3e6301a4498d57be: 4a28962c4dfcb63b
    64b9b317d059115d: 41e16da50a4d6d7a
    703fa33c8ecb2797: 66359384bffa8d91
    b9fff4c06c446a2b: 98c99bf0aab95480
- name: fastkci
  settings: components=10, concentration=500, partitions=8, repeats=5000, test=fastkci
  revision: test 1
  backend: vector
  cells:
    17dca943256beda9: fc6baf20d9a4985b
    501fa8f919b74e38: a7c4b1d7cfbdb4e1
    609498af770de646: bce7709fa66580c7
    6b4afa1850395b1c: fd128c046765d9c2
    a41383921bc2ff9c: edae7b5c17ffc544
    d9181ddda0d30b3a: fa80e2dbc2f18794
- name: fmcit
  settings: alpha=0.05, batch=1024, early-stop=true, epochs=200, marginal-repeats=same, marginal-statistic=same, rate=0.001, repeats=100, statistic=rdc, steps=50, test=fmcit, train-share=0.5, width=256
  revision: test 1
  backend: vector
  cells:
    3d2d3ae5f51cef85: f743e50c48b81fd1
    4b56725499128d8c: a37120904b6be3f5
    b15a5ac1b43584c6: eeb2e42f9aafc0b7
    cf443228574e56d2: 7ea3a00a8f1cc01a
    e0ecb3bed3935484: ce7b370000da0718
    fdbe183f1a92f109: 4b136615a5e7a171
- name: nnlscit
  settings: alpha=0.05, booster=java, early-stop=true, neighbours=7, repeats=200, standardise=true, test=nnlscit, tree-depth=5, tree-rate=0.01, trees=100
  revision: test 1
  backend: vector
  cells:
    39feb77194fe7694: ad491ed1a7e24555
    7e078f44825f6f1d: 6f7b6b7d3d0696e1
    9208f40685d904ab: 2495ff9499c17d46
    9ca6f373c8e21262: 440fdb148f9823fa
    d29373f730ef07d4: 5025b1f7fdcadcb5
    d46002823739bd91: afced5e4bae05727
- name: cdcit
  settings: alpha=0.05, batch=2048, booster=java, early-stop=true, epochs=1500, learning-rate=0.001, p-value=valid, repeats=100, sampler=strided, scaling=normal-scores, statistic=cmi, steps=50, test=cdcit, tree-depth=5, tree-rate=0.01, trees=100, width=128
  revision: test 1
  backend: vector
  cells:
    276725fa21aa49a2: f261634f533e3a31
    480c83146c16fe7e: c7a5979c0d69f9ac
    65c905f5da0d3324: a22ea119d5c18e02
    9aaf5eb1f876e232: 183afb45686c7132
    b66330e2ddc0f7bf: c6cc52558944158e
    bd638a3993ab682f: 87a6cba696e6ec4e
