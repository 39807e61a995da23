# Format 1 as released, with every key. It must go on opening unchanged: never edit this file.
format: 1
name: Every key
schedule: { cron: "30 2 * * 1-5", time_zone: Europe/Athens }
fail_on_change: 2 %
boats:
  mine: boat.yaml
  rival: { file: fleet.json, boat: "GRE 1" }
conditions:
  flat: { tws: "6:10:2" }
  rough: { tws: [18], wave_height: 1, wave_period: 4.5, crew: 240, max_heel: 25, sail_model: hazen, heel_method: gerritsma-1992, side_force: keuning-1998 }
jobs:
  - { type: polar, name: Early, boats: [mine], conditions: [flat, rough], twa: "40:180:10", method: keuning-2008 }
  - { type: sweep, boats: mine, conditions: flat, vary: { mass: [6000, 6500], sail_area: "-5%:5%:5%" }, course: all-round, twa: [90] }
  - { type: sweep, name: Drag, boats: mine, conditions: flat, vary: { hull.cp: "0.54,0.56" }, fn: [0.35], method: gerritsma-1992 }
  - { type: resistance, speed: [6, 7], heel: 15, method: keuning-1998, measured: tank.csv }
  - { type: stability, boats: [mine], heel: "0:90:30" }
  - { type: compare, conditions: [flat], polars: [rival.pol], twa: [60, 90], method: delft-blend }
