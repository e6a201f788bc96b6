# What the ship in distress says in a scenario whose own task, an acknowledgement, holds none of it.
answer-a-burning-boat: {position: {waterway: Rhein, km: 702, heading: downstream}, situation: [fire], help: any}
centre-answers-distress: {position: {waterway: Rhein, km: 561, heading: upstream}, situation: [sinking], help: any}
lifeboat-answers-classic: {position: {waterway: Rhein, km: 688}, situation: [flooding], help: any}
nobody-acknowledges: {position: {distance_nm: 5, direction: north, of: Cape Arkona}, situation: [sinking], help: any}
