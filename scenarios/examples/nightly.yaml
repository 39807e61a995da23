# Five kinds of job. Run it once with 'vpp run', or every night with 'vpp schedule'.
format: 1
name: Nightly
schedule: { cron: "30 2 * * *", time_zone: Europe/Athens }
fail_on_change: 5 %     # of any figure, since its job's last good result

boats:
  yd41: boats/yd41.yaml
  cruiser: boats/cruiser.yaml
  deep-v: boats/deep-v.yaml

conditions:
  flat: { tws: [6, 10, 14, 20] }
  rough: { tws: [12, 18, 24], wave_height: 1, wave_period: 4.5, crew: 240, max_heel: 25 }

jobs:
  - { type: polar, boats: [yd41] }
  - type: sweep
    boats: [cruiser]
    conditions: [flat]
    vary: { sail_area: "-10%:10%:5%", hull.lcb: "-5:-1:1" }
  - { type: resistance, boats: [deep-v], speed: "10:45:5" }
  - { type: stability, boats: [cruiser] }
  - { type: compare, boats: [cruiser, yd41], conditions: [flat] }
