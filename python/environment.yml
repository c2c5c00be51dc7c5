# What scripts/check-python runs in.
channels: [conda-forge]
dependencies:
  - python=3.12
  - causal-learn=0.1.4
  - mypy=1.20
  - networkx
  - pandas=3.0
  - pandas-stubs=3.0
  - pip
  - pytest
  - ruff=0.16
  - setuptools
