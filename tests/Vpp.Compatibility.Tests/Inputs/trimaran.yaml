# A made-up trimaran with a centreboard.
name: Trimaran
type: trimaran
mass: 1900
hull: { loa: 8.8, beam: 6.4, draft: 1.6 }
keel: { type: centreboard }
crew: { mass: 220 }
stability: { load_limit: 0.6 }
sails:
  - { type: main, area: 34 }
  - { type: jib, area: 17 }
