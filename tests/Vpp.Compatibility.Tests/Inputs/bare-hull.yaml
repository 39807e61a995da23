# A made-up canoe body without keel or rig.
name: Bare hull
hull: { lwl: 10, bwl: 3.1, canoe_draft: 0.6, canoe_volume: 7.2, cp: 0.55, lcb: -3.2 }
