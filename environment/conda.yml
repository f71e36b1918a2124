# From the top of a clone: conda env create -f environment/conda.yml
name: groundnote
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - openjdk=21
  - maven
  - jupyterlab>=4
  - pip
  - pip:
      - ..  # the clone; pip runs in this file's folder
