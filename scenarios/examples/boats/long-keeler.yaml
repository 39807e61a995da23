# A heavy cruiser of the 1960s.
name: Long keeler 36
year: 1966
mass: 7400
hull: { loa: 11, lwl: 8.2, beam: 3.2, draft: 1.6 }
keel: { type: long, mass: 2900 }
sails:
  - { type: main, area: 27 }
  - { type: jib, area: 36 }
