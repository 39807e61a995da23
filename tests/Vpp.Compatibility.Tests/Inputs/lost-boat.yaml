# A scenario whose job fails, because its boat file does not exist.
name: Lost
boats: { lost: nowhere.yaml }
jobs:
  - { type: stability }
