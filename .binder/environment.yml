channels:
  - conda-forge
dependencies:
  - python=3.12
  - openjdk=21
  - maven
  - pip
