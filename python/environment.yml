# The tools that build, lint and test the package. Users need none of them.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - pip
  - setuptools>=77
  - arviz=1.3
  - networkx
  - numpy=2.5
  - pandas=3.0
  - pandas-stubs=3.0.0
  - mypy=1.20
  - pytest=9
  - ruff=0.16
