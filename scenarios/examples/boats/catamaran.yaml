# A cruising catamaran with mini-keels, from a brochure's figures. Mass and beam are the whole boat's.
name: Catamaran 42
type: catamaran
mass: 10500
hull: { loa: 12.8, lwl: 12.4, beam: 7.2, draft: 1.25 }
keel: { type: long }
sails:
  - { type: main, area: 60 }
  - { type: jib, area: 38 }
  - { type: asymmetric, area: 120 }
