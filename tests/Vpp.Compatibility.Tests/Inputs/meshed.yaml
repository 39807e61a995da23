# A made-up sloop whose hull is a table of offsets.
name: Meshed
mass: 6000
cg: [4.8, 0, -0.15]
hull: { mesh: offsets.csv, draft: 2 }
sails:
  - { type: main, area: 34 }
  - { type: jib, area: 30 }
