# A cruiser with her ballast inside. Her draft is with the board down.
name: Centreboarder 39
mass: 9000
hull: { loa: 12, beam: 3.9, draft: 2.3 }
keel: { type: centreboard, mass: 3200 }
sails:
  - { type: main, area: 35 }
  - { type: jib, area: 44 }
  - { type: asymmetric, area: 105 }
