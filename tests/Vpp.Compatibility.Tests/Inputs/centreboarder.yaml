# A made-up cruiser with a centreboard and inside ballast.
name: Centreboarder
mass: 6800
hull: { loa: 10.7, beam: 3.6, draft: 2.1 }
keel: { type: centreboard, mass: 2400 }
sails:
  - { type: main, area: 30 }
  - { type: jib, area: 34 }
