# A small cruiser that takes the ground on twin keels.
name: Bilge keeler 27
year: 1978
mass: 3200
hull: { loa: 8.2, lwl: 6.8, beam: 2.7, draft: 0.98 }
keel: { type: twin, mass: 1300 }
sails:
  - { type: main, area: 15 }
  - { type: jib, area: 21 }
