# A dinghy for two, one of them on the trapeze.
name: Dinghy 15
type: dinghy
mass: 120
hull: { loa: 4.7, beam: 1.7, draft: 1.05 }
crew: { mass: 135, trapeze: 1 }
sails:
  - { type: main, area: 9.1 }
  - { type: jib, area: 3.6 }
  - { type: spinnaker, area: 13 }
