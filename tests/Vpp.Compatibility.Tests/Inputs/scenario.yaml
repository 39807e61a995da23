# The smallest useful scenario.
name: Small
boats: { sloop: sloop.yaml }
jobs:
  - { type: stability, heel: "0:180:45" }
