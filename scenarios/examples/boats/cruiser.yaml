# A made-up 12 m cruiser, in the proportions of a production boat.
format: 1
name: Cruiser 12
year: 2005
mass: 8200
hull: { loa: 12, lwl: 10.5, beam: 3.9, draft: 2 }
sails:
  - { type: main, area: 40 }
  - { name: Genoa, type: jib, area: 42 }
  - { type: spinnaker, area: 105 }
