# A fast cruising trimaran. Her draft is with the board down.
name: Trimaran 31
type: trimaran
mass: 2200
hull: { loa: 9.4, beam: 6.9, draft: 1.7 }
keel: { type: centreboard }
crew: { mass: 240 }
stability: { load_limit: 0.6 }
sails:
  - { type: main, area: 39 }
  - { type: jib, area: 20 }
  - { type: asymmetric, area: 80 }
