# Format 1 as released, with every kind of key. It must go on opening unchanged: never edit this file.
format: 1
name: Every key
year: 2012
mass: 6.2 t
hull:
  loa: 12
  lwl: 10.9
  sailing_length: 11.1
  beam: 3.9
  bwl: 3.1
  draft: 2.5
  canoe_draft: 0.43
  canoe_volume: 5.75
  waterplane_area: 23
  wetted_area: 24.6
  total_wetted_area: 31.5
  cp: 0.56
  cm: 0.71
  lcb: -3.6
  lcf: -6.6
  freeboard: 1.2
keel: { span: 1.8, root_chord: 1.1, tip_chord: 0.8, thickness_ratio: 0.11, sweep: 6, mass: 2600, cant: 35, ballast_depth: 1.7 }
bulb: { length: 2.3, diameter: 0.4 }
rudder: { span: 1.7, root_chord: 0.5, tip_chord: 0.25, thickness_ratio: 0.12, sweep: 3 }
propeller: { type: folding, area: 0.05, cd: 0.07 }
rig: { p: 15.5, e: 5.3, i: 16, j: 4.6, boom_height: 1.5, isp: 17.2, mast_height: 17.4, mast_diameter: 0.17, py: 7, ey: 2.4, controls: full }
sails:
  - { name: Main, type: main, luff: 15.5, foot: 5.3, widths: [4.5, 3.5, 2.1, 1.2, 0.2] }
  - { name: J2, type: jib, luff: 15.6, lp: 4.9 }
  - { type: code0, area: 80, max_tws: 14 }
  - { type: spinnaker, luff: 16.8, leech: 16.8, foot: 8.3, mid_width: 8.3 }
  - { type: asymmetric, area: 140, tack: centreline }
  - { type: mizzen, area: 9 }
  - { type: staysail, area: 18 }
stability:
  gm: 2.2
  rm1: 238
  vcg: -0.3
  index: 125
  gz: { 0: 0, 10: 0.37, 20: 0.68, 30: 0.9, 40: 1.03 }
crew: { mass: 640, offset: 1.7 }
water_ballast: { mass: 400, offset: 1.6, height: 0.5 }
water: { density: 1000, viscosity: 1.14e-6 }
