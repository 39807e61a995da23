# A made-up ketch with an engine.
name: Ketch
year: 1982
mass: 12.5 t
hull: { loa: 43 ft, lwl: 35 ft, beam: 13 ft, draft: 6.2 ft }
propeller: { type: locked, area: 0.08 }
engine: { power: 30, efficiency: 0.55 }
sails:
  - { type: main, area: 36 }
  - { type: jib, area: 48 }
  - { type: mizzen, area: 14 }
  - { type: staysail, area: 25 }
  - { type: spinnaker, area: 110 }
