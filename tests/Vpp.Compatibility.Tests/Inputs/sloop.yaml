# A made-up sloop.
name: Sloop
mass: 5600
hull: { loa: 10.6, lwl: 9.4, beam: 3.5, draft: 1.95 }
sails:
  - { type: main, area: 33 }
  - { type: jib, area: 30 }
  - { type: spinnaker, area: 82 }
