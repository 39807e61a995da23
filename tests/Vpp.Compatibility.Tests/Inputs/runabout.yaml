# A made-up planing boat.
name: Runabout
mass: 2400
hull: { loa: 7.2, lwl: 6.4 }
planing: { chine_beam: 2.1, deadrise: 18, lcg: 2.5, spray: yes, frontal_area: 2.5 }
trim_tabs: { chord: 0.25, span_ratio: 0.4, angle: 3 }
engine: { power: 170, efficiency: 0.55 }
