# A made-up racer with a canting keel, a bulb, water ballast and a short GZ table.
name: Canting
mass: 5200
hull: { loa: 12.2, lwl: 11.4, beam: 4, draft: 2.9 }
keel: { mass: 2200, cant: 35 }
bulb: { length: 2.2, diameter: 0.38 }
sails:
  - { type: main, area: 58 }
  - { name: J1, type: jib, area: 44 }
  - { type: code0, area: 85, max_tws: 14 }
  - { type: asymmetric, area: 160, tack: bowsprit }
stability:
  gz: { 0: 0, 10: 0.42, 20: 0.77, 30: 1.0, 40: 1.12 }
crew: { mass: 480 }
water_ballast: { mass: 450, offset: 1.6, height: 0.5 }
