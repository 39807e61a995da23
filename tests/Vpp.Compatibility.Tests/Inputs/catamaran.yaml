# A made-up light catamaran, which must reef in a fresh wind.
name: Catamaran
type: catamaran
mass: 3400
hull: { loa: 10.8, lwl: 10.5, beam: 5.9, draft: 1.15 }
keel: { type: long }
sails:
  - { type: main, area: 48 }
  - { type: jib, area: 26 }
