# A made-up dinghy with a trapeze.
name: Dinghy
type: dinghy
mass: 110
hull: { loa: 4.5, beam: 1.65, draft: 1 }
crew: { mass: 140, trapeze: 1 }
sails:
  - { type: main, area: 8.6 }
  - { type: jib, area: 3.3 }
