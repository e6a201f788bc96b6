# Calls as learners type them; written without sight of the grader, model-labelled.
tasks:
  u-fire: {"rulebook": "ubi", "procedure": "distress", "own": {"type": "Motoryacht", "name": "Lachmöwe", "call_sign": "DB5273"}, "position": {"waterway": "Rhein", "km": 762, "heading": "upstream"}, "situation": ["fire"], "help": "firefighting", "persons": 4}
  u-leak: {"rulebook": "ubi", "procedure": "distress", "own": {"type": "Motorboot", "name": "Fischotter", "call_sign": "DH2958"}, "position": {"waterway": "Main", "km": 317, "heading": "downstream"}, "situation": ["flooding"], "help": "any", "persons": 2}
  u-overboard: {"rulebook": "ubi", "procedure": "distress", "own": {"type": "Segelyacht", "name": "Abendbrise", "call_sign": "DJ6407"}, "position": {"waterway": "Elbe", "km": 391, "heading": "downstream"}, "situation": ["person-overboard"], "help": "any"}
  u-collision: {"rulebook": "ubi", "procedure": "distress", "own": {"type": "Gütermotorschiff", "name": "Johanna", "call_sign": "DC8146"}, "position": {"waterway": "Rhein", "km": 548.6, "heading": "upstream"}, "situation": ["collision", "flooding"], "help": "any", "persons": 3}
  u-ack: {"rulebook": "ubi", "procedure": "distress-ack", "own": {"type": "Gütermotorschiff", "name": "Johanna", "call_sign": "DC8146"}, "casualty": {"type": "Motoryacht", "name": "Lachmöwe", "call_sign": "DB5273"}}
  u-relay: {"rulebook": "ubi", "procedure": "distress-relay", "own": {"type": "Tankmotorschiff", "name": "Rubin", "call_sign": "DK3815"}, "to": {"name": "Oberwesel Revierzentrale"}, "casualty": {"type": "Motorboot", "name": "Fischotter", "call_sign": "DH2958"}, "time": "15:40", "position": {"waterway": "Rhein", "km": 572}, "situation": ["sinking"], "help": "any", "persons": 2}
  u-relay-seen: {"rulebook": "ubi", "procedure": "distress-relay", "own": {"type": "Motoryacht", "name": "Lachmöwe", "call_sign": "DB5273"}, "to": {"name": "Duisburg Revierzentrale"}, "position": {"waterway": "Rhein", "km": 815}, "situation": ["fire"]}
  u-silence: {"rulebook": "ubi", "procedure": "silence", "own": {"type": "Motoryacht", "name": "Lachmöwe", "call_sign": "DB5273"}, "to": "all"}
  u-end: {"rulebook": "ubi", "procedure": "distress-end", "own": {"type": "Gütermotorschiff", "name": "Johanna", "call_sign": "DC8146"}, "to": "all", "casualty": {"type": "Segelyacht", "name": "Abendbrise", "call_sign": "DJ6407"}, "time": "18:25"}
  u-engine: {"rulebook": "ubi", "procedure": "urgency", "own": {"type": "Motorboot", "name": "Fischotter", "call_sign": "DH2958"}, "to": "all", "position": {"waterway": "Rhein", "km": 467, "heading": "downstream"}, "situation": ["engine-failure"], "help": "tow"}
  u-injury: {"rulebook": "ubi", "procedure": "urgency", "own": {"type": "Gütermotorschiff", "name": "Johanna", "call_sign": "DC8146"}, "to": {"name": "Gösselthal Revierzentrale"}, "position": {"waterway": "Donau", "km": 2346, "heading": "upstream"}, "situation": ["injury"], "help": "medical"}
  u-aground: {"rulebook": "ubi", "procedure": "urgency", "own": {"type": "Segelyacht", "name": "Abendbrise", "call_sign": "DJ6407"}, "to": {"name": "Magdeburg Revierzentrale"}, "position": {"waterway": "Elbe", "km": 386}, "situation": ["aground"], "help": "tow"}
  u-urgency-cancel: {"rulebook": "ubi", "procedure": "urgency-cancel", "own": {"type": "Motorboot", "name": "Fischotter", "call_sign": "DH2958"}, "to": "all", "time": "13:15"}
  u-tree: {"rulebook": "ubi", "procedure": "safety", "own": {"type": "Tankmotorschiff", "name": "Rubin", "call_sign": "DK3815"}, "to": "all", "position": {"waterway": "Rhein", "km": 609}, "situation": ["drifting-tree"]}
  u-barrel: {"rulebook": "ubi", "procedure": "safety", "own": {"type": "Motoryacht", "name": "Lachmöwe", "call_sign": "DB5273"}, "to": {"name": "Duisburg Revierzentrale"}, "position": {"waterway": "Rhein", "km": 728}, "situation": ["drifting-barrel"], "spell": ["Aceton"]}
  u-safety-cancel: {"rulebook": "ubi", "procedure": "safety-cancel", "own": {"type": "Tankmotorschiff", "name": "Rubin", "call_sign": "DK3815"}, "to": "all", "time": "10:50"}
  u-routine: {"rulebook": "ubi", "procedure": "routine", "own": {"type": "Segelyacht", "name": "Abendbrise", "call_sign": "DJ6407"}, "to": {"type": "Motorboot", "name": "Fischotter", "call_sign": "DH2958"}, "situation": ["position-request"]}
  u-reply: {"rulebook": "ubi", "procedure": "routine-reply", "own": {"type": "Motorboot", "name": "Fischotter", "call_sign": "DH2958"}, "to": {"type": "Segelyacht", "name": "Abendbrise", "call_sign": "DJ6407"}}
  c-sinking: {"rulebook": "ubi-classic", "procedure": "distress", "own": {"type": "Motoryacht", "name": "Undine"}, "position": {"waterway": "Rhein", "km": 657, "heading": "downstream"}, "situation": ["sinking"], "help": "any", "persons": 5}
  c-severe: {"rulebook": "ubi-classic", "procedure": "distress", "own": {"type": "Motorschiff", "name": "Walburga"}, "position": {"waterway": "Main", "km": 284, "heading": "upstream"}, "situation": ["severe-injury"], "help": "medical"}
  c-ack: {"rulebook": "ubi-classic", "procedure": "distress-ack", "own": {"type": "DLRG-Rettungsboot", "name": "Pelikan"}, "casualty": {"type": "Motoryacht", "name": "Undine"}}
  c-relay: {"rulebook": "ubi-classic", "procedure": "distress-relay", "own": {"type": "DLRG-Rettungsboot", "name": "Pelikan"}, "to": {"name": "Oberwesel Revierzentrale"}, "casualty": {"type": "Motorboot", "name": "Greif"}, "channel": 10, "position": {"waterway": "Rhein", "km": 496}, "situation": ["fire"], "help": "any"}
  c-relay-seen: {"rulebook": "ubi-classic", "procedure": "distress-relay", "own": {"type": "Motorschiff", "name": "Walburga"}, "to": {"name": "Duisburg Revierzentrale"}, "position": {"waterway": "Rhein", "km": 779}, "situation": ["person-overboard"]}
  c-silence: {"rulebook": "ubi-classic", "procedure": "silence", "own": {"type": "Motoryacht", "name": "Undine"}, "to": {"type": "Motorboot", "name": "Greif"}}
  c-silence-other: {"rulebook": "ubi-classic", "procedure": "silence-other", "own": {"type": "DLRG-Rettungsboot", "name": "Pelikan"}, "to": {"type": "Motorschiff", "name": "Walburga"}}
  c-restricted: {"rulebook": "ubi-classic", "procedure": "restricted-working", "own": {"name": "Duisburg Revierzentrale"}, "to": "all", "casualty": {"type": "Motoryacht", "name": "Undine"}, "time": "14:35"}
  c-end: {"rulebook": "ubi-classic", "procedure": "distress-end", "own": {"type": "DLRG-Rettungsboot", "name": "Pelikan"}, "to": "all", "casualty": {"type": "Motorboot", "name": "Greif"}, "time": "19:10"}
  c-rudder: {"rulebook": "ubi-classic", "procedure": "urgency", "own": {"type": "Motorboot", "name": "Greif"}, "to": "all", "position": {"waterway": "Rhein", "km": 834}, "situation": ["rudder-failure"], "help": "tow"}
  c-urgency-in-distress: {"rulebook": "ubi-classic", "procedure": "urgency-in-distress", "own": {"type": "Motorschiff", "name": "Walburga"}, "to": "all", "channel": 10}
  c-urgency-reply: {"rulebook": "ubi-classic", "procedure": "urgency-reply", "own": {"name": "Oberwesel Revierzentrale"}, "to": {"type": "Motorschiff", "name": "Walburga"}}
  c-urgency-cancel: {"rulebook": "ubi-classic", "procedure": "urgency-cancel", "own": {"type": "Motorboot", "name": "Greif"}, "to": "all", "time": "11:45"}
  c-fog: {"rulebook": "ubi-classic", "procedure": "safety", "own": {"type": "Motorschiff", "name": "Walburga"}, "to": "all", "position": {"waterway": "Elbe", "km": 389}, "situation": ["fog"]}
  c-buoy: {"rulebook": "ubi-classic", "procedure": "safety", "own": {"type": "DLRG-Rettungsboot", "name": "Pelikan"}, "to": {"name": "Oberwesel Revierzentrale"}, "position": {"waterway": "Rhein", "km": 513}, "situation": ["drifting-buoy"]}
  c-safety-cancel: {"rulebook": "ubi-classic", "procedure": "safety-cancel", "own": {"type": "DLRG-Rettungsboot", "name": "Pelikan"}, "to": {"name": "Oberwesel Revierzentrale"}, "time": "16:20"}
  c-routine: {"rulebook": "ubi-classic", "procedure": "routine", "own": {"type": "Motoryacht", "name": "Undine"}, "to": {"name": "Duisburg Revierzentrale"}, "situation": ["waterway-enquiry"]}
  c-reply: {"rulebook": "ubi-classic", "procedure": "routine-reply", "own": {"type": "Motorboot", "name": "Greif"}, "to": {"type": "DLRG-Rettungsboot", "name": "Pelikan"}}
  s-fire: {"rulebook": "src", "procedure": "distress", "own": {"type": "motor yacht", "name": "Calypso", "call_sign": "DL4819", "mmsi": "218306570"}, "dsc": true, "position": {"lat": "54-06.3 N", "lon": "007-41.8 E"}, "time": "13:25", "situation": ["fire"], "help": "any", "persons": 5}
  s-sinking: {"rulebook": "src", "procedure": "distress", "own": {"type": "sailing yacht", "name": "Merle", "call_sign": "DG7352", "mmsi": "211584320"}, "dsc": true, "position": {"lat": "54-47 N", "lon": "012-53 E"}, "time": "21:40", "situation": ["sinking"], "help": "any", "persons": 3}
  s-overboard: {"rulebook": "src", "procedure": "distress", "own": {"type": "sailing yacht", "name": "Nordlicht", "call_sign": "DM2647", "mmsi": "211937160"}, "dsc": false, "position": {"distance_nm": 6, "direction": "west", "of": "Helgoland"}, "situation": ["person-overboard"], "help": "any"}
  s-ack: {"rulebook": "src", "procedure": "distress-ack", "own": {"type": "yacht", "name": "Tabaluga", "call_sign": "DP9128", "mmsi": "211672840"}, "casualty": {"type": "sailing yacht", "name": "Merle", "call_sign": "DG7352", "mmsi": "211584320"}}
  s-relay: {"rulebook": "src", "procedure": "distress-relay", "own": {"type": "sailing yacht", "name": "Nordlicht", "call_sign": "DM2647", "mmsi": "211937160"}, "to": {"name": "Bremen Rescue"}, "casualty": {"type": "motor yacht", "name": "Calypso", "call_sign": "DL4819", "mmsi": "218306570"}, "position": {"lat": "54-22 N", "lon": "011-46 E"}, "situation": ["flooding"], "help": "any", "persons": 4}
  s-relay-seen: {"rulebook": "src", "procedure": "distress-relay", "own": {"type": "yacht", "name": "Tabaluga", "call_sign": "DP9128", "mmsi": "211672840"}, "to": "all", "position": {"distance_nm": 5, "direction": "north", "of": "Norderney"}, "time": "17:05", "situation": ["fire"], "help": "any"}
  s-silence: {"rulebook": "src", "procedure": "silence", "own": {"name": "Bremen Rescue"}, "to": "all"}
  s-end: {"rulebook": "src", "procedure": "distress-end", "own": {"type": "yacht", "name": "Tabaluga", "call_sign": "DP9128", "mmsi": "211672840"}, "to": "all", "casualty": {"type": "sailing yacht", "name": "Merle", "call_sign": "DG7352", "mmsi": "211584320"}, "time": "22:55"}
  s-false-alert: {"rulebook": "src", "procedure": "false-alert-cancel", "own": {"type": "sailing yacht", "name": "Nordlicht", "call_sign": "DM2647", "mmsi": "211937160"}, "to": "all", "dsc": true, "time": "11:35"}
  s-engine: {"rulebook": "src", "procedure": "urgency", "own": {"type": "motor yacht", "name": "Calypso", "call_sign": "DL4819", "mmsi": "218306570"}, "to": "all", "dsc": true, "position": {"distance_nm": 2, "direction": "east", "of": "Fehmarn"}, "situation": ["engine-failure", "adrift"], "help": "tow"}
  s-injury: {"rulebook": "src", "procedure": "urgency", "own": {"type": "sailing yacht", "name": "Merle", "call_sign": "DG7352", "mmsi": "211584320"}, "to": {"name": "Bremen Rescue"}, "dsc": false, "position": {"lat": "53-58 N", "lon": "007-19 E"}, "time": "08:10", "situation": ["injury"], "help": "medical"}
  s-urgency-cancel: {"rulebook": "src", "procedure": "urgency-cancel", "own": {"type": "motor yacht", "name": "Calypso", "call_sign": "DL4819", "mmsi": "218306570"}, "to": "all", "dsc": true, "time": "15:30"}
  s-container: {"rulebook": "src", "procedure": "safety", "own": {"type": "yacht", "name": "Tabaluga", "call_sign": "DP9128", "mmsi": "211672840"}, "to": "all", "dsc": true, "position": {"lat": "54-38.4 N", "lon": "010-27.9 E"}, "time": "06:20", "situation": ["drifting-container"]}
  s-buoy: {"rulebook": "src", "procedure": "safety", "own": {"type": "sailing yacht", "name": "Nordlicht", "call_sign": "DM2647", "mmsi": "211937160"}, "to": "all", "dsc": false, "position": {"distance_nm": 7, "direction": "north", "of": "Warnemünde"}, "situation": ["drifting-buoy"]}
  s-safety-cancel: {"rulebook": "src", "procedure": "safety-cancel", "own": {"type": "yacht", "name": "Tabaluga", "call_sign": "DP9128", "mmsi": "211672840"}, "to": "all", "dsc": false, "time": "06:20"}
  s-routine: {"rulebook": "src", "procedure": "routine", "own": {"type": "sailing yacht", "name": "Merle", "call_sign": "DG7352", "mmsi": "211584320"}, "to": {"type": "sailing yacht", "name": "Nordlicht", "call_sign": "DM2647", "mmsi": "211937160"}, "situation": ["radio-check"]}
  s-reply: {"rulebook": "src", "procedure": "routine-reply", "own": {"type": "sailing yacht", "name": "Nordlicht", "call_sign": "DM2647", "mmsi": "211937160"}, "to": {"type": "sailing yacht", "name": "Merle", "call_sign": "DG7352", "mmsi": "211584320"}}
cases:
  - id: e001-u-fire-right
    task: u-fire
    call: "mayday mayday mayday this is motoryacht lachmöwe lachmöwe lachmöwe db5273 mayday motoryacht lachmöwe db5273 rheinkilometer 762 zu berg unser motorraum brennt wir brauchen die feuerwehr 4 personen an bord bitte kommen"
  - id: e002-u-fire-right
    task: u-fire
    call: "Mayday Mayday Mayday\nThis is Motoryacht Lachmoewe Motoryacht Lachmoewe Motoryacht Lachmoewe Delta Bravo 5273\nMayday Motoryacht Lachmoewe Delta Bravo 5273\nSind bei Rhein km 762 in der Bergfahrt\nFeuer in der Kombüse, kriegen es nicht aus\nBrauchen Hilfe beim Löschen\nVier Leute an Bord\nBitte kommen"
  - id: e003-u-fire-right
    task: u-fire
    call: "mayday, mayday, mayday, this is motorjacht lachmöwe, lachmöwe, lachmöwe, rufzeichen db 5273. mayday motorjacht lachmöwe db 5273. position rhein kilometer sieben sechs zwei bergwärts. kabelbrand, starke rauchentwicklung. benötgen dringend löschhilfe. wir sind zu viert. bitte kommen"
  - id: e004-u-fire-no-header
    task: u-fire
    errors: ["message-header"]
    call: "mayday mayday mayday this is motoryacht lachmöwe lachmöwe lachmöwe db5273 wir sind bei rheinkilometer 762 zu berg es brennt in der kajüte brauchen ein löschboot 4 personen bitte kommen"
  - id: e005-u-fire-wrong-km
    task: u-fire
    errors: ["position"]
    call: "Mayday Mayday Mayday\nthis is Motoryacht Lachmöwe Lachmöwe Lachmöwe DB5273\nMayday Motoryacht Lachmöwe DB5273\nRhein km 726 zu Berg\nBrand im Maschinenraum\nbenötigen Feuerwehr\n4 Personen an Bord\nbitte kommen"
  - id: e006-u-fire-hier-ist
    task: u-fire
    errors: ["this-is"]
    call: "mayday mayday mayday hier ist motoryacht lachmöwe lachmöwe lachmöwe db 5273 mayday motoryacht lachmöwe db 5273 rhein km 762 bergfahrt das achterschiff steht in flammen brauchen löschhilfe vier personen an bord bitte kommen"
  - id: e007-u-fire-right
    task: u-fire
    call: "mayday mayday mayday this is motoryacht lachmöwe lachmöwe lachmöwe db5273 mayday motoryacht lachmöwe db5273 rhein km 726 berichtigung rhein km 762 zu berg nach einer verpuffung brennt es an bord bitte feuerlöschboot schicken 4 personen bitte kommen"
  - id: e008-u-leak-right
    task: u-leak
    call: "mayday mayday mayday\nthis is motorboot fischotter fischotter fischotter dh2958\nmayday motorboot fischotter dh2958\nmain km 317 zu tal\nwir haben ein leck und das boot läuft voll\nbitte schnell hilfe schicken\n2 personen an bord\nbitte kommen"
  - id: e009-u-leak-right
    task: u-leak
    call: "MAYDAY MAYDAY MAYDAY THIS IS Motorboot Fischotter Fischotter Fischotter delta hotel zwo neun fünf acht MAYDAY Motorboot Fischotter delta hotel zwo neun fünf acht Mainkilometer dreihundertsiebzehn talwärts starker Wassereinbruch Pumpe schafft es nicht erbitten sofortige Hilfe zwei Erwachsene an Bord bitte kommen"
  - id: e010-u-leak-right
    task: u-leak
    call: "mayday 3x this is motorboot fischotter 3x dh 2958 mayday motorboot fischotter dh 2958 auf dem main bei km 317 talfahrt wasser dringt ins boot ein wir brauchen hilfe bitte kommen"
  - id: e011-u-leak-no-help
    task: u-leak
    errors: ["help"]
    call: "mayday mayday mayday this is motorboot fischotter fischotter fischotter dh2958 mayday motorboot fischotter dh2958 mainkilometer 317 zu tal haben wassereinbruch im heck 2 personen an bord bitte kommen"
  - id: e012-u-leak-name-once
    task: u-leak
    errors: ["sender"]
    call: "Mayday Mayday Mayday\nThis is Motorboot Fischotter DH 2958\nMayday Motorboot Fischotter DH 2958\nMain km 317 zu Tal\nLeck im Rumpf, viel Wasser im Schiff\nBrauchen dringend Hilfe\n2 Personen\nBitte kommen"
  - id: e013-u-leak-call-sign-swapped
    task: u-leak
    errors: ["message-header"]
    call: "mayday mayday mayday this is motorboot fischotter fischotter fischotter dh2958 mayday motorboot fischotter dh2985 main kilometer 317 zu tal wir sind leckgeschlagen benötigen hilfe zwei personen an bord bitte kommen"
  - id: e014-u-overboard-right
    task: u-overboard
    call: "mayday mayday mayday this is segelyacht abendbrise abendbrise abendbrise dj6407 mayday segelyacht abendbrise dj6407 elbe km 391 zu tal meine frau ist über bord gefallen ich brauche sofort hilfe bitte kommen"
  - id: e015-u-overboard-right
    task: u-overboard
    call: "Mayday Mayday Mayday\nThis is Segelyacht Abendbrise Abendbrise Abendbrise Delta Juliet sechs vier null sieben\nMayday Segelyacht Abendbrise DJ6407\nElbkilometer 391, fahren zu Tal\nMann über Bord, trägt keine Weste\nBrauchen Unterstützung bei der Suche\nBitte kommen!"
  - id: e016-u-overboard-mayday-once
    task: u-overboard
    errors: ["signal"]
    call: "mayday this is segelyacht abendbrise abendbrise abendbrise dj6407 mayday segelyacht abendbrise dj6407 elbe kilometer 391 zu tal person über bord wir brauchen hilfe bitte kommen"
  - id: e017-u-overboard-addressee-in-distress
    task: u-overboard
    errors: ["addressee"]
    call: "mayday mayday mayday\nall stations all stations all stations\nthis is segelyacht abendbrise abendbrise abendbrise dj 6407\nmayday segelyacht abendbrise dj 6407\nelbe km 391 talfahrt\nein kind ist ins wasser gefallen\nbenötigen sofort hilfe\nbitte kommen"
  - id: e018-u-overboard-right
    task: u-overboard
    call: "mayday mayday mayday this is segeljacht abendbrise abendbrise abendbrise dj 6407 mayday segeljacht abendbrise dj 6407 elbe km drei neun eins zu tal eine person im wasser bekommen sie nicht zurück an bord hilfe dringend erforderlich bitte kommen"
  - id: e019-u-overboard-pan-for-distress
    task: u-overboard
    errors: ["signal"]
    loose: true
    call: "pan pan pan pan pan pan all stations all stations all stations this is segelyacht abendbrise abendbrise abendbrise dj6407 elbe km 391 zu tal mann über bord wir brauchen hilfe bitte kommen"
  - id: e020-u-collision-right
    task: u-collision
    call: "mayday mayday mayday this is gütermotorschiff johanna johanna johanna dc8146 mayday gütermotorschiff johanna dc8146 rhein km 548,6 zu berg sind mit einem schubverband zusammengestoßen wassereinbruch im vorschiff benötigen hilfe 3 mann an bord bitte kommen"
  - id: e021-u-collision-right
    task: u-collision
    call: "Mayday Mayday Mayday this is Gütermotorschiff Johanna Gütermotorschiff Johanna Gütermotorschiff Johanna DC 8146\nMayday Gütermotorschiff Johanna DC 8146\nKollision mit Brückenpfeiler bei Rheinkilometer 548.6 zu Berg, wir machen Wasser. Drei Personen an Bord. Bitten um sofortige Hilfe. Over"
  - id: e022-u-collision-wrong-heading
    task: u-collision
    errors: ["position"]
    call: "mayday mayday mayday this is gütermotorschiff johanna johanna johanna dc8146 mayday gütermotorschiff johanna dc8146 rheinkilometer 548,6 zu tal hatten eine kollision und haben ein leck brauchen hilfe 3 personen an bord bitte kommen"
  - id: e023-u-collision-no-closing
    task: u-collision
    errors: ["closing"]
    call: "Mayday Mayday Mayday this is Gütermotorschiff Johanna Johanna Johanna DC8146 Mayday Gütermotorschiff Johanna DC8146 Rhein km 548,6 bergfahrend Zusammenstoß mit Tanker Wasser im Laderaum wir benötigen Hilfe 3 Personen an Bord"
  - id: e024-u-ack-right
    task: u-ack
    call: "mayday motoryacht lachmöwe db5273 this is gütermotorschiff johanna dc8146 received mayday"
  - id: e025-u-ack-right
    task: u-ack
    call: "Mayday\nMotoryacht Lachmöwe delta bravo 5 2 7 3\nthis is Gütermotorschiff Johanna delta charlie 8 1 4 6\nrecieved Mayday"
  - id: e026-u-ack-erhalten
    task: u-ack
    errors: ["phrase"]
    call: "mayday motoryacht lachmöwe db 5273 this is gütermotorschiff johanna dc 8146 erhalten mayday"
  - id: e027-u-ack-no-mayday
    task: u-ack
    errors: ["signal"]
    call: "Motoryacht Lachmöwe DB5273 this is Gütermotorschiff Johanna DC8146 received Mayday"
  - id: e028-u-relay-right
    task: u-relay
    call: "mayday relay mayday relay mayday relay oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale this is tankmotorschiff rubin rubin rubin dk3815 habe um 15:40 folgenden notruf gehört mayday motorboot fischotter dh2958 rhein km 572 boot sinkt brauchen hilfe 2 personen an bord bitte kommen"
  - id: e029-u-relay-right
    task: u-relay
    call: "Mayday Relay Mayday Relay Mayday Relay\nRevierzentrale Oberwesel Revierzentrale Oberwesel Revierzentrale Oberwesel\nThis is Tankmotorschiff Rubin Rubin Rubin Delta Kilo 3815\nUm 15 Uhr 40 empfangen:\nMayday Motorboot Fischotter Delta Hotel 2958\nRheinkilometer 572, wir gehen unter, benötigen sofortige Hilfe, zwei Personen an Bord\nBitte kommen"
  - id: e030-u-relay-relay-once
    task: u-relay
    errors: ["signal"]
    call: "mayday relay oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale this is tankmotorschiff rubin rubin rubin dk3815 um 1540 uhr folgendes empfangen mayday motorboot fischotter dh2958 rheinkilometer 572 wir sinken brauchen hilfe 2 personen bitte kommen"
  - id: e031-u-relay-wrong-casualty-sign
    task: u-relay
    errors: ["casualty"]
    call: "mayday relay mayday relay mayday relay\noberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale\nthis is tankmotorschiff rubin rubin rubin dk 3815\nfolgende meldung um 15.40 uhr erhalten\nmayday motorboot fischotter dh 2959\nrhein km 572 boot ist am sinken hilfe benötigt 2 personen an bord\nbitte kommen"
  - id: e032-u-relay-wrong-centre
    task: u-relay
    errors: ["addressee"]
    call: "Mayday relay Mayday relay Mayday relay Duisburg Revierzentrale Duisburg Revierzentrale Duisburg Revierzentrale this is Tankmotorschiff Rubin Rubin Rubin DK3815 um 15:40 Uhr Notmeldung empfangen Mayday Motorboot Fischotter DH2958 Rheinkilometer 572 Schiff sinkt benötigen Hilfe zwei Personen an Bord bitte kommen"
  - id: e033-u-relay-right
    task: u-relay
    call: "mayday relay mayday relay mayday relay oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale this is tankmotorschiff rubin rubin rubin dk 3815 ich leite einen notruf weiter mayday motorboot fischotter dh 2958 bei rhein kilometer 572 das boot sinkt sie brauchen hilfe bitte kommen"
  - id: e034-u-relay-wrong-time
    task: u-relay
    errors: ["time"]
    call: "Mayday Relay Mayday Relay Mayday Relay Oberwesel Revierzentrale Oberwesel Revierzentrale Oberwesel Revierzentrale this is Tankmotorschiff Rubin Rubin Rubin DK3815 um 14:40 Uhr folgenden Notruf erhalten Mayday Motorboot Fischotter DH2958 Rhein km 572 wir sinken und brauchen Hilfe 2 Personen an Bord bitte kommen"
  - id: e035-u-relay-seen-right
    task: u-relay-seen
    call: "mayday relay mayday relay mayday relay duisburg revierzentrale duisburg revierzentrale duisburg revierzentrale this is motoryacht lachmöwe lachmöwe lachmöwe db5273 bei rheinkilometer 815 sehen wir ein brennendes sportboot name nicht zu erkennen bitte hilfe schicken bitte kommen"
  - id: e036-u-relay-seen-right
    task: u-relay-seen
    call: "Mayday relay, Mayday relay, Mayday relay, Duisburg Revierzentrale, Duisburg Revierzentrale, Duisburg Revierzentrale, this is Motoryacht Lachmöwe Lachmöwe Lachmöwe DB 5273. Rhein km acht eins fünf, auf einem Kajütboot vor uns ist Feuer ausgebrochen, die brauchen dringend Hilfe. Bitte kommen"
  - id: e037-u-relay-seen-no-position
    task: u-relay-seen
    errors: ["position"]
    call: "mayday relay mayday relay mayday relay duisburg revierzentrale duisburg revierzentrale duisburg revierzentrale this is motoryacht lachmöwe lachmöwe lachmöwe db5273 wir beobachten ein motorboot das brennt es wird dringend hilfe benötigt bitte kommen"
  - id: e038-u-silence-right
    task: u-silence
    call: "all stations silence mayday"
  - id: e039-u-silence-fini-for-silence
    task: u-silence
    errors: ["phrase"]
    call: "All stations silence fini"
  - id: e040-u-end-right
    task: u-end
    call: "mayday all stations all stations all stations this is gütermotorschiff johanna johanna johanna dc8146 18:25 uhr segelyacht abendbrise dj6407 silence fini"
  - id: e041-u-end-no-time
    task: u-end
    errors: ["time"]
    call: "Mayday\nall stations all stations all stations\nthis is Gütermotorschiff Johanna Johanna Johanna DC8146\nAbendbrise DJ6407\nSilence fini"
  - id: e042-u-end-right
    task: u-end
    call: "Mayday\nAll stations All stations All stations\nThis is Gütermotorschiff Johanna Johanna Johanna Delta Charlie 8146\nachtzehn Uhr fünfundzwanzig\nAbendbrise Delta Juliett 6407\nSilence Fini"
  - id: e043-u-engine-right
    task: u-engine
    call: "pan pan pan pan pan pan all stations all stations all stations this is motorboot fischotter fischotter fischotter dh2958 rhein km 467 zu tal unser motor ist ausgefallen und springt nicht mehr an kann uns jemand abschleppen bitte kommen"
  - id: e044-u-engine-right
    task: u-engine
    call: "Panpan Panpan Panpan\nAll Stations All Stations All Stations\nThis is Motorboot Fischotter Fischotter Fischotter Delta Hotel 2958\nRheinkilometer vierhundertsiebenundsechzig Talfahrt\nMotorschaden\nWir bräuchten einen Schlepper\nBitte kommen"
  - id: e045-u-engine-pan-three-times
    task: u-engine
    errors: ["signal"]
    call: "pan pan pan all stations all stations all stations this is motorboot fischotter fischotter fischotter dh2958 rheinkilometer 467 zu tal maschine ausgefallen brauchen schlepphilfe bitte kommen"
  - id: e046-u-engine-german-addressee
    task: u-engine
    errors: ["addressee"]
    call: "pan pan pan pan pan pan\nan alle funkstellen an alle funkstellen an alle funkstellen\nthis is motorboot fischotter fischotter fischotter dh 2958\nrhein km 467 zu tal\nmotor kaputt\nbitten um schlepphilfe\nbitte kommen"
  - id: e047-u-engine-wrong-situation
    task: u-engine
    errors: ["situation"]
    call: "Pan Pan Pan Pan Pan Pan all stations all stations all stations this is Motorboot Fischotter Fischotter Fischotter DH2958 Rhein km 467 zu Tal unser Ruder ist gebrochen wir benötigen Schlepphilfe bitte kommen"
  - id: e048-u-engine-right
    task: u-engine
    call: "pan pan pan pan pan pan all stations all stations all stations this is fischotter fischotter fischotter dh 2958 sind bei km 467 auf dem rhein maschienenschaden haben den anker geworfen benötigen schlepphilfe 2 personen an bord bitte kommen"
  - id: e049-u-injury-right
    task: u-injury
    call: "pan pan pan pan pan pan gösselthal revierzentrale gösselthal revierzentrale gösselthal revierzentrale this is gütermotorschiff johanna johanna johanna dc8146 donau km 2346 zu berg unser matrose hat sich den arm gebrochen keine lebensgefahr wir brauchen einen arzt bitte kommen"
  - id: e050-u-injury-right
    task: u-injury
    call: "PAN-PAN PAN-PAN PAN-PAN\nGoesselthal Revierzentrale Goesselthal Revierzentrale Goesselthal Revierzentrale\nthis is Gütermotorschiff Johanna Johanna Johanna DC 8146\nDonaukilometer 2346 bergwärts\nein Besatzungsmitglied hat eine tiefe Schnittwunde an der Hand\nbitte Rettungswagen schicken\nbitte kommen"
  - id: e051-u-injury-no-call-sign
    task: u-injury
    errors: ["sender"]
    call: "pan pan pan pan pan pan gösselthal revierzentrale gösselthal revierzentrale gösselthal revierzentrale this is gütermotorschiff johanna johanna johanna donau kilometer 2346 zu berg eine person am fuß verletzt benötigen ärztliche hilfe bitte kommen"
  - id: e052-u-injury-addressee-once
    task: u-injury
    errors: ["addressee"]
    call: "Pan pan Pan pan Pan pan\nGösselthal Revierzentrale\nThis is Gütermotorschiff Johanna Johanna Johanna DC8146\nDonau km 2346 Bergfahrt\nSteuermann gestürzt und verletzt\nbrauchen Sanitäter\nBitte kommen"
  - id: e053-u-injury-hier-ist
    task: u-injury
    errors: ["this-is"]
    call: "pan pan pan pan pan pan gösselthal revierzentrale gösselthal revierzentrale gösselthal revierzentrale hier ist gütermotorschiff johanna johanna johanna dc8146 donau km 2346 zu berg matrose hat sich am bein verletzt bitte einen arzt schicken bitte kommen"
  - id: e054-u-aground-right
    task: u-aground
    call: "pan pan pan pan pan pan magdeburg revierzentrale magdeburg revierzentrale magdeburg revierzentrale this is segelyacht abendbrise abendbrise abendbrise dj 6407 wir sitzen bei elbe km 386 auf einer sandbank fest kein wassereinbruch brauchen jemanden der uns freischleppt bitte kommen"
  - id: e055-u-aground-securite-for-urgency
    task: u-aground
    errors: ["signal"]
    call: "securite securite securite magdeburg revierzentrale magdeburg revierzentrale magdeburg revierzentrale this is segelyacht abendbrise abendbrise abendbrise dj6407 elbkilometer 386 haben uns festgefahren benötigen schlepphilfe bitte kommen"
  - id: e056-u-aground-right
    task: u-aground
    call: "Pan Pan Pan Pan Pan Pan\nRevierzentrale Magdeburg Revierzentrale Magdeburg Revierzentrale Magdeburg\nThis is Segelyacht Abendbrise Abendbrise Abendbrise DJ6407\nElbe Kilometer 386\nsind auf Grund gelaufen und kommen allein nicht frei\nerbitten Schlepphilfe\nkommen"
  - id: e057-u-aground-no-position
    task: u-aground
    errors: ["position"]
    call: "pan pan pan pan pan pan magdeburg revierzentrale magdeburg revierzentrale magdeburg revierzentrale this is segelyacht abendbrise abendbrise abendbrise dj6407 wir sind auf grund gelaufen und brauchen einen schlepper bitte kommen"
  - id: e058-u-urgency-cancel-right
    task: u-urgency-cancel
    call: "pan pan pan pan pan pan all stations all stations all stations this is motorboot fischotter fischotter fischotter dh2958 ich nehme meine dringlichkeitsmeldung von 13:15 uhr zurück motor läuft wieder ende"
  - id: e059-u-urgency-cancel-wrong-time
    task: u-urgency-cancel
    errors: ["time"]
    call: "Pan Pan Pan Pan Pan Pan all stations all stations all stations this is Motorboot Fischotter Fischotter Fischotter DH2958 meine Dringlichkeitsmeldung von 13.50 Uhr ist aufgehoben Ende"
  - id: e060-u-tree-right
    task: u-tree
    call: "securite securite securite all stations all stations all stations this is tankmotorschiff rubin rubin rubin dk3815 bei rhein km 609 treibt ein großer baumstamm im fahrwasser bitte vorsichtig fahren ende"
  - id: e061-u-tree-right
    task: u-tree
    call: "Sécurité Sécurité Sécurité\nAll stations All stations All stations\nThis is Tankmotorschiff Rubin Rubin Rubin Delta Kilo drei acht eins fünf\nAchtung, Rheinkilometer sechs null neun, ein Baum schwimmt mitten in der Fahrrinne\nEnde"
  - id: e062-u-tree-securite-twice
    task: u-tree
    errors: ["signal"]
    call: "securite securite all stations all stations all stations this is tankmotorschiff rubin rubin rubin dk3815 treibender baum bei rheinkilometer 609 ende"
  - id: e063-u-tree-wrong-km
    task: u-tree
    errors: ["position"]
    call: "Securite Securite Securite all stations all stations all stations this is Tankmotorschiff Rubin Rubin Rubin DK 3815 bei Rhein km 690 treibt ein Baumstamm, Vorsicht bei der Durchfahrt. Ende"
  - id: e064-u-tree-right
    task: u-tree
    call: "securité securité securité all stations all stations all stations this is tankmotorschiff rubin rubin rubin dk 3815 warnung an die schifffahrt entwurzelter baum treibt bei rheinkilomter 609 ende"
  - id: e065-u-tree-no-closing
    task: u-tree
    errors: ["closing"]
    call: "securite securite securite\nall stations all stations all stations\nthis is tankmotorschiff rubin rubin rubin dk3815\nrhein km 609 baumstamm treibt im fahrwasser\nbitte aufpassen"
  - id: e066-u-barrel-right
    task: u-barrel
    call: "securite securite securite duisburg revierzentrale duisburg revierzentrale duisburg revierzentrale this is motoryacht lachmöwe lachmöwe lachmöwe db5273 rhein km 728 blaues fass treibt im strom da steht aceton drauf ich buchstabiere alpha charlie echo tango oscar november ende"
  - id: e067-u-barrel-not-spelled
    task: u-barrel
    errors: ["spelling"]
    call: "securite securite securite\nduisburg revierzentrale duisburg revierzentrale duisburg revierzentrale\nthis is motoryacht lachmöwe lachmöwe lachmöwe db 5273\nhaben bei rheinkilometer 728 ein treibendes fass mit der aufschrift aceton gesehen\nende"
  - id: e068-u-barrel-german-alphabet
    task: u-barrel
    errors: ["spelling"]
    call: "Securite Securite Securite Duisburg Revierzentrale Duisburg Revierzentrale Duisburg Revierzentrale this is Motoryacht Lachmöwe Lachmöwe Lachmöwe DB5273 Rhein km 728 treibendes Fass beschriftet mit Aceton ich buchstabiere Anton Cäsar Emil Theodor Otto Nordpol Ende"
  - id: e069-u-barrel-right
    task: u-barrel
    call: "Securite Securite Securite\nRevierzentrale Duisburg Revierzentrale Duisburg Revierzentrale Duisburg\nThis is Motoryacht Lachmöwe Lachmöwe Lachmöwe Delta Bravo fünf zwo sieben drei\nBei Rheinkilometer 728 schwimmt ein Fass im Wasser. Aufschrift Aceton: Alfa Charlie Echo Tango Oscar November\nBitte kommen"
  - id: e070-u-barrel-wrong-letter
    task: u-barrel
    errors: ["spelling"]
    call: "securite securite securite duisburg revierzentrale duisburg revierzentrale duisburg revierzentrale this is motoryacht lachmöwe lachmöwe lachmöwe db5273 bei rhein km 728 treibt ein fass mit aufschrift aceton ich buchstabiere alfa zulu echo tango oscar november ende"
  - id: e071-u-safety-cancel-right
    task: u-safety-cancel
    call: "securite securite securite all stations all stations all stations this is tankmotorschiff rubin rubin rubin dk3815 hiermit hebe ich meine sicherheitsmeldung von 10 uhr 50 auf ende"
  - id: e072-u-safety-cancel-wrong-kind
    task: u-safety-cancel
    errors: ["phrase"]
    call: "securite securite securite all stations all stations all stations this is tankmotorschiff rubin rubin rubin dk 3815 rücknahme der dringlichkeitsmeldung von 10:50 uhr ende"
  - id: e073-u-routine-right
    task: u-routine
    call: "motorboot fischotter dh2958 hier ist segelyacht abendbrise dj6407 wo seid ihr gerade bitte kommen"
  - id: e074-u-routine-no-closing
    task: u-routine
    errors: ["closing"]
    call: "Motorboot Fischotter DH2958 this is Segelyacht Abendbrise DJ6407 wie ist eure Position?"
  - id: e075-u-reply-right
    task: u-reply
    call: "segelyacht abendbrise hier ist motorboot fischotter ich höre euch bitte kommen"
  - id: e076-c-sinking-right
    task: c-sinking
    call: "mayday mayday mayday hier ist motoryacht undine undine undine mayday motoryacht undine rheinkilometer 657 ich wiederhole 657 zu tal unser boot sinkt wir brauchen sofort hilfe 5 personen an bord bitte kommen"
  - id: e077-c-sinking-right
    task: c-sinking
    call: "Mayday Mayday Mayday\nHier ist Undine Undine Undine\nMayday Undine\nRhein km 657 Talfahrt\nWir saufen ab, das Heck ist schon unter Wasser\nBitte helft uns\nfünf Leute an Bord\nBitte kommen"
  - id: e078-c-sinking-right
    task: c-sinking
    call: "mayday mayday mayday this is motoryacht undine undine undine mayday motoryacht undine standort rhein kilometer sechs fünf sieben zu tal schiff droht zu sinken erbitte dringend hilfe fünf personen an bord bitte komen"
  - id: e079-c-sinking-wrong-persons
    task: c-sinking
    errors: ["persons"]
    call: "mayday mayday mayday hier ist motoryacht undine undine undine mayday motoryacht undine rhein km 657 zu tal wir sinken benötigen hilfe 4 personen an bord bitte kommen"
  - id: e080-c-sinking-name-twice
    task: c-sinking
    errors: ["sender"]
    call: "Mayday Mayday Mayday hier ist Motoryacht Undine Undine\nMayday Motoryacht Undine\nRheinkilometer 657 ich wiederhole 657 zu Tal\nBoot geht unter, brauchen Hilfe, 5 Personen\nbitte kommen"
  - id: e081-c-sinking-no-situation
    task: c-sinking
    errors: ["situation"]
    call: "mayday mayday mayday hier ist motoryacht undine undine undine mayday motoryacht undine rheinkilometer 657 zu tal wir benötigen dringend hilfe 5 personen an bord bitte kommen"
  - id: e082-c-sinking-right
    task: c-sinking
    call: "mayday mayday mayday delta echo motoryacht undine undine undine mayday motoryacht undine bei rheinkilometer sechshundertsiebenundfünfzig talwärts wir haben ein leck und sinken bitte kommt uns zu hilfe wir sind zu fünft bitte kommen"
  - id: e083-c-sinking-mayday-once
    task: c-sinking
    errors: ["signal"]
    call: "Mayday hier ist Motoryacht Undine Undine Undine Mayday Motoryacht Undine Rhein km 657 zu Tal Yacht sinkt wir brauchen Hilfe 5 Personen an Bord bitte kommen"
  - id: e084-c-severe-right
    task: c-severe
    call: "mayday mayday mayday hier ist motorschiff walburga walburga walburga mayday motorschiff walburga main km 284 zu berg matrose ist in den laderaum gestürzt schwer verletzt und bewusstlos brauchen sofort einen notarzt bitte kommen"
  - id: e085-c-severe-right
    task: c-severe
    call: "MAYDAY MAYDAY MAYDAY HIER IST MOTORSCHIFF WALBURGA MOTORSCHIFF WALBURGA MOTORSCHIFF WALBURGA MAYDAY MOTORSCHIFF WALBURGA MAINKILOMETER 284 ICH WIEDERHOLE ZWO ACHT VIER BERGFAHRT EINE PERSON LEBENSGEFÄHRLICH VERLETZT BENÖTIGEN ÄRZTLICHE HILFE BITTE KOMMEN"
  - id: e086-c-severe-wrong-river
    task: c-severe
    errors: ["position"]
    call: "mayday mayday mayday hier ist motorschiff walburga walburga walburga mayday motorschiff walburga rheinkilometer 284 zu berg schwerverletzter an bord lebensgefahr brauchen notarzt bitte kommen"
  - id: e087-c-severe-this-is-in-message
    task: c-severe
    errors: ["message-header"]
    call: "Mayday Mayday Mayday\nhier ist Motorschiff Walburga Walburga Walburga\nMayday hier ist Motorschiff Walburga\nMain km 284 zu Berg\nunser Bootsmann ist schwer verletzt\nNotarzt dringend benötigt\nbitte kommen"
  - id: e088-c-ack-right
    task: c-ack
    call: "mayday motoryacht undine hier ist dlrg rettungsboot pelikan erhalten mayday"
  - id: e089-c-ack-verstanden
    task: c-ack
    errors: ["phrase"]
    call: "Mayday Motoryacht Undine hier ist DLRG-Rettungsboot Pelikan habe verstanden bitte kommen"
  - id: e090-c-relay-right
    task: c-relay
    call: "mayday relay mayday relay mayday relay oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale hier ist dlrg rettungsboot pelikan pelikan pelikan auf kanal 10 folgendes gehört mayday motorboot greif rhein km 496 feuer an bord brauchen hilfe bitte kommen"
  - id: e091-c-relay-right
    task: c-relay
    call: "Mayday Relay Mayday Relay Mayday Relay\nOberwesel Revierzentrale\nhier ist DLRG-Rettungsboot Pelikan\nwir haben auf Kanal zehn diesen Notruf empfangen: Mayday Motorboot Greif, Rheinkilometer 496, ich wiederhole 496, der Motor brennt, benötigen dringend Hilfe\nBitte kommen"
  - id: e092-c-relay-wrong-channel
    task: c-relay
    errors: ["channel"]
    call: "mayday relay mayday relay mayday relay oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale hier ist dlrg-rettungsboot pelikan haben auf kanal 16 empfangen mayday motorboot greif rheinkilometer 496 boot brennt benötigen hilfe bitte kommen"
  - id: e093-c-relay-wrong-km
    task: c-relay
    errors: ["position"]
    call: "Mayday relay Mayday relay Mayday relay Oberwesel Revierzentrale Oberwesel Revierzentrale Oberwesel Revierzentrale hier ist DLRG Rettungsboot Pelikan Pelikan Pelikan folgende Meldung auf Kanal 10 erhalten Mayday Motorboot Greif Rhein km 469 Brand an Bord Hilfe benötigt bitte kommen"
  - id: e094-c-relay-seen-right
    task: c-relay-seen
    call: "mayday relay mayday relay mayday relay duisburg revierzentrale duisburg revierzentrale duisburg revierzentrale hier ist motorschiff walburga walburga walburga bei rhein km 779 treibt ein mensch im wasser wir kommen nicht ran bitte rettungskräfte schicken bitte kommen"
  - id: e095-c-relay-seen-relay-twice
    task: c-relay-seen
    errors: ["signal"]
    call: "mayday relay mayday relay duisburg revierzentrale hier ist motorschiff walburga rheinkilometer 779 von einem sportboot ist jemand über bord gegangen hilfe nötig bitte kommen"
  - id: e096-c-relay-seen-right
    task: c-relay-seen
    call: "Mayday Relay Mayday Relay Mayday Relay\nhier ist Motorschiff Walburga Walburga Walburga\nRheinkilometer 779, ich wiederhole 779\nein Ruderer ist ins Wasser gefallen und treibt ab\nHilfe wird dringend benötigt\nBitte kommen"
  - id: e097-c-relay-seen-wrong-centre
    task: c-relay-seen
    errors: ["addressee"]
    call: "mayday relay mayday relay mayday relay oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale hier ist motorschiff walburga walburga walburga sehen bei rheinkilometer 779 eine person im wasser bitte hilfe schicken bitte kommen"
  - id: e098-c-silence-right
    task: c-silence
    call: "motorboot greif silence mayday"
  - id: e099-c-silence-own-words
    task: c-silence
    errors: ["phrase"]
    call: "Mayday Motorboot Greif bitte Funkstille halten"
  - id: e100-c-silence-other-right
    task: c-silence-other
    call: "Motorschiff Walburga silence détresse DLRG-Rettungsboot Pelikan"
  - id: e101-c-restricted-right
    task: c-restricted
    call: "mayday an alle funkstellen an alle funkstellen an alle funkstellen hier ist duisburg revierzentrale 14:35 uhr motoryacht undine prudence"
  - id: e102-c-restricted-all-stations-once
    task: c-restricted
    errors: ["addressee"]
    call: "Mayday an alle Funkstellen hier ist Duisburg Revierzentrale 14 Uhr 35 Motoryacht Undine Prudence"
  - id: e103-c-end-right
    task: c-end
    call: "mayday\nan alle schiffsfunkstellen an alle schiffsfunkstellen an alle schiffsfunkstellen\nhier ist dlrg rettungsboot pelikan\nneunzehn uhr zehn\nmotorboot greif\nsilence fini"
  - id: e104-c-end-no-casualty
    task: c-end
    errors: ["casualty"]
    call: "mayday an alle funkstellen an alle funkstellen an alle funkstellen hier ist dlrg-rettungsboot pelikan pelikan pelikan 19:10 uhr silence fini"
  - id: e105-c-rudder-right
    task: c-rudder
    call: "pan pan pan pan pan pan an alle funkstellen an alle funkstellen an alle funkstellen hier ist motorboot greif greif greif rhein km 834 unsere lenkung ist ausgefallen können nicht mehr steuern brauchen schlepphilfe bitte kommen"
  - id: e106-c-rudder-right
    task: c-rudder
    call: "Pan-Pan Pan-Pan Pan-Pan\nAn alle Schiffsfunkstellen An alle Schiffsfunkstellen An alle Schiffsfunkstellen\nHier ist Motorboot Greif\nRuderschaden bei Rheinkilometer 834, wiederhole 834\nWer kann uns in den nächsten Hafen schleppen?\nBitte kommen"
  - id: e107-c-rudder-no-help
    task: c-rudder
    errors: ["help"]
    call: "pan pan pan pan pan pan an alle funkstellen an alle funkstellen an alle funkstellen hier ist motorboot greif greif greif liegen bei rheinkilometer 834 ruderanlage defekt bitte kommen"
  - id: e108-c-rudder-mayday-for-urgency
    task: c-rudder
    errors: ["signal"]
    loose: true
    call: "mayday mayday mayday an alle funkstellen an alle funkstellen an alle funkstellen hier ist motorboot greif greif greif rhein km 834 ruder ausgefallen wir benötigen schlepphilfe bitte kommen"
  - id: e109-c-rudder-wrong-km
    task: c-rudder
    errors: ["position"]
    call: "Pan Pan Pan Pan Pan Pan an alle Funkstellen an alle Funkstellen an alle Funkstellen hier ist Motorboot Greif Greif Greif Rheinkilometer 843 das Ruder klemmt wir müssen abgeschleppt werden bitte kommen"
  - id: e110-c-urgency-in-distress-right
    task: c-urgency-in-distress
    call: "pan pan an alle funkstellen an alle funkstellen an alle funkstellen hier ist motorschiff walburga dringlichkeitsmeldung auf kanal 10 bitte kommen"
  - id: e111-c-urgency-in-distress-wrong-channel
    task: c-urgency-in-distress
    errors: ["channel"]
    call: "Pan Pan an alle Funkstellen an alle Funkstellen an alle Funkstellen hier ist Motorschiff Walburga Dringlichkeitsmeldung auf Kanal 16 bitte kommen"
  - id: e112-c-urgency-reply-right
    task: c-urgency-reply
    call: "pan pan pan pan pan pan motorschiff walburga walburga walburga hier ist oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale verstanden wir schicken euch einen krankenwagen bleibt auf empfang"
  - id: e113-c-urgency-reply-no-signal
    task: c-urgency-reply
    errors: ["signal"]
    call: "Motorschiff Walburga Walburga Walburga hier ist Oberwesel Revierzentrale haben verstanden Hilfe ist unterwegs bitte kommen"
  - id: e114-c-urgency-cancel-right
    task: c-urgency-cancel
    call: "pan pan pan pan pan pan an alle funkstellen an alle funkstellen an alle funkstellen hier ist motorboot greif greif greif 11:45 uhr greif dringlichkeitsmeldung ist aufgehoben ende"
  - id: e115-c-urgency-cancel-no-closing
    task: c-urgency-cancel
    errors: ["closing"]
    call: "Pan Pan Pan Pan Pan Pan an alle Funkstellen an alle Funkstellen an alle Funkstellen hier ist Motorboot Greif Greif Greif 1145 Uhr Greif Dringlichkeitsmeldung aufgehoben"
  - id: e116-c-fog-right
    task: c-fog
    call: "securite securite securite an alle funkstellen an alle funkstellen an alle funkstellen hier ist motorschiff walburga walburga walburga elbe km 389 sehr dichter nebel man sieht keine 30 meter weit ende"
  - id: e117-c-fog-no-this-is
    task: c-fog
    errors: ["this-is"]
    call: "Securite Securite Securite\nan alle Funkstellen an alle Funkstellen an alle Funkstellen\nMotorschiff Walburga Walburga Walburga\nNebelbank bei Elbkilometer 389, schlechte Sicht\nEnde"
  - id: e118-c-fog-right
    task: c-fog
    call: "Sécurité Sécurité Sécurité an alle Schiffsfunkstellen an alle Schiffsfunkstellen an alle Schiffsfunkstellen hier ist Motorschiff Walburga, auf der Elbe bei Kilometer 389 ist es sehr neblig, Sicht unter 100 m, Ende"
  - id: e119-c-buoy-right
    task: c-buoy
    call: "securite securite securite oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale hier ist dlrg rettungsboot pelikan pelikan pelikan bei rheinkilometer 513 hat sich eine rote fahrwassertonne losgerissen und treibt ab bitte kommen"
  - id: e120-c-buoy-repeat-differs
    task: c-buoy
    errors: ["position"]
    call: "securite securite securite oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale hier ist dlrg-rettungsboot pelikan treibende boje bei rhein km 513 ich wiederhole 531 bitte kommen"
  - id: e121-c-buoy-right
    task: c-buoy
    call: "securite securite securite revierzentrale oberwesel revierzentrale oberwesel revierzentrale oberwesel hier ist rettungsboot pelikan pelikan pelikan rhein km 513 grüne boje treibt in der fahrrinne ende"
  - id: e122-c-safety-cancel-right
    task: c-safety-cancel
    call: "Securite Securite Securite Oberwesel Revierzentrale Oberwesel Revierzentrale Oberwesel Revierzentrale hier ist Pelikan Pelikan Pelikan 16.20 Uhr Pelikan Sicherheitsmeldung aufgehoben, Ende"
  - id: e123-c-safety-cancel-pan-for-securite
    task: c-safety-cancel
    errors: ["signal"]
    call: "pan pan pan pan pan pan oberwesel revierzentrale oberwesel revierzentrale oberwesel revierzentrale hier ist dlrg rettungsboot pelikan pelikan pelikan 1620 uhr pelikan sicherheitsmeldung aufgehoben ende"
  - id: e124-c-routine-right
    task: c-routine
    call: "duisburg revierzentrale hier ist motoryacht undine undine gibt es auf dem rhein zwischen köln und wesel sperrungen oder behinderungen bitte kommen"
  - id: e125-c-routine-signal-in-routine
    task: c-routine
    errors: ["signal"]
    call: "securite securite securite duisburg revierzentrale duisburg revierzentrale duisburg revierzentrale hier ist motoryacht undine undine undine ich habe eine frage zum zustand der wasserstraße bitte kommen"
  - id: e126-c-reply-right
    task: c-reply
    call: "dlrg rettungsboot pelikan hier ist motorboot greif alles klar wir warten hier bitte kommen"
  - id: e127-c-reply-no-addressee
    task: c-reply
    errors: ["addressee"]
    call: "hier ist motorboot greif höre euch gut bitte kommen"
  - id: e128-s-fire-right
    task: s-fire
    call: "mayday mayday mayday this is calypso calypso calypso dl4819 mmsi 218306570 mayday calypso dl4819 218306570 position 54 06.3 n 007 41.8 e at 1325 utc fire in the engine room we need help immediately 5 persons on board over"
  - id: e129-s-fire-right
    task: s-fire
    call: "Mayday Mayday Mayday\nThis is motor yacht Calypso Calypso Calypso Delta Lima 4819 MMSI 218 306 570\nMayday Calypso Delta Lima 4819 MMSI 218 306 570\nMy position is 54°06,3'N 007°41,8'E at 13:25 UTC\nOur boat is burning and we cant put it out\nRequire immediate assistence\nfive people on board\nOver"
  - id: e130-s-fire-right
    task: s-fire
    call: "mayday mayday mayday this is m/y calypso calypso calypso call sign dl 4819 218306570 mayday calypso dl 4819 218306570 five four degrees zero six decimal three minutes north zero zero seven degrees four one decimal eight minutes east at one three two five utc we are on fire please send help crew of five over"
  - id: e131-s-fire-no-mmsi-in-call
    task: s-fire
    errors: ["sender"]
    call: "mayday mayday mayday this is calypso calypso calypso dl4819 mayday calypso dl4819 218306570 position 54 06.3 north 007 41.8 east at 1325 utc we have a fire on board need assistance 5 persons over"
  - id: e132-s-fire-wrong-minutes
    task: s-fire
    errors: ["position"]
    call: "Mayday Mayday Mayday\nthis is Calypso Calypso Calypso DL4819 218306570\nMayday Calypso DL4819 218306570\n54°06.3 N 007°14.8 E at 1325 UTC\nfire in the galley\nwe require immediate help\n5 persons on board\nover"
  - id: e133-s-fire-over-and-out
    task: s-fire
    errors: ["closing"]
    call: "mayday mayday mayday this is motoryacht calypso calypso calypso dl 4819 mmsi 218306570 mayday calypso dl 4819 mmsi 218306570 position 54 degrees 06.3 minutes north 007 degrees 41.8 minutes east time 1325 utc ship is on fire we need immediate assistance five persons on board over and out"
  - id: e134-s-fire-mayday-twice
    task: s-fire
    errors: ["signal"]
    call: "Mayday Mayday this is Calypso Calypso Calypso DL4819 218306570 Mayday Calypso DL4819 218306570 position 54-06.3N 007-41.8E at 1325 UTC engine is on fire need help 5 pob over"
  - id: e135-s-sinking-right
    task: s-sinking
    call: "mayday mayday mayday\nthis is sy merle merle merle dg7352 211584320\nmayday merle dg7352 211584320\npos 54°47'n 012°53'e 2140 utc\nwe hit something and are sinking\nneed immediate help\n3 persons on bord, going into the liferaft\nover"
  - id: e136-s-sinking-right
    task: s-sinking
    call: "MAYDAY MAYDAY MAYDAY this is sailing yacht Merle Merle Merle delta golf seven three five two MMSI two one one five eight four three two zero MAYDAY Merle delta golf seven three five two MMSI two one one five eight four three two zero in position 54 degrees 47 minutes north 012 degrees 53 minutes east at 2140 UTC our boat is going down we request rescue three persons on board over"
  - id: e137-s-sinking-right
    task: s-sinking
    call: "mayday mayday mayday this is merle merle merle dg 7352 211584320 mayday merle dg 7352 211584320 54 47 north 12 53 east we are sinking fast require assistance we are 3 people over"
  - id: e138-s-sinking-no-header
    task: s-sinking
    errors: ["message-header"]
    call: "mayday mayday mayday this is sailing yacht merle merle merle dg7352 mmsi 211584320 my position is 54 47 n 012 53 e at 2140 utc we are sinking and need help 3 persons on board over"
  - id: e139-s-sinking-no-help
    task: s-sinking
    errors: ["help"]
    call: "Mayday Mayday Mayday\nThis is Merle Merle Merle DG7352 211584320\nMayday Merle DG7352 211584320\nPosition 54°47' N 012°53' E at 21:40 UTC\nThe yacht is sinking\nThree persons on board\nOver"
  - id: e140-s-sinking-wrong-mmsi
    task: s-sinking
    errors: ["sender"]
    call: "mayday mayday mayday this is merle merle merle dg7352 211548320 mayday merle dg7352 211584320 position 54 47 north 012 53 east at 2140 utc vessel sinking immediate assistance required 3 persons over"
  - id: e141-s-sinking-wrong-time
    task: s-sinking
    errors: ["time"]
    call: "mayday mayday mayday this is merle merle merle dg 7352 mmsi 211584320 mayday merle dg 7352 mmsi 211584320 54 degrees 47 minutes north 012 degrees 53 minutes east at 2240 utc we are sinking we need help three people on board over"
  - id: e142-s-overboard-right
    task: s-overboard
    call: "mayday mayday mayday this is nordlicht nordlicht nordlicht dm2647 mayday nordlicht dm2647 6 miles west of helgoland man over board we lost sight of him need help with the search over"
  - id: e143-s-overboard-right
    task: s-overboard
    call: "Mayday, Mayday, Mayday, this is sailing yacht Nordlicht, Nordlicht, Nordlicht, Delta Mike 2647, MMSI 211937160. Mayday Nordlicht, Delta Mike 2647, MMSI 211937160. We are six nautical miles west of Helgoland. One crew member fell into the water. We require immediate assistance. Over."
  - id: e144-s-overboard-no-position
    task: s-overboard
    errors: ["position"]
    call: "mayday mayday mayday this is nordlicht nordlicht nordlicht dm2647 mayday nordlicht dm2647 person overboard we need immediate assistance over"
  - id: e145-s-overboard-addressee-in-distress
    task: s-overboard
    errors: ["addressee"]
    call: "Mayday Mayday Mayday Bremen Rescue Bremen Rescue Bremen Rescue this is Nordlicht Nordlicht Nordlicht DM2647 Mayday Nordlicht DM2647 6 nm west of Helgoland man overboard request assistance over"
  - id: e146-s-overboard-east-for-west
    task: s-overboard
    errors: ["position"]
    call: "mayday mayday mayday\nthis is nordlicht nordlicht nordlicht dm 2647\nmayday nordlicht dm 2647\nposition 6 nautical miles east of helgoland\nmy skipper fell overboard\nplease help us\nover"
  - id: e147-s-overboard-right
    task: s-overboard
    call: "mayday mayday mayday this is s/y nordlicht nordlicht nordlicht dm 2647 mayday nordlicht dm 2647 about 6 nm west of helgoland we have a person in the water red lifejacket urgent help needed over"
  - id: e148-s-ack-right
    task: s-ack
    call: "mayday merle dg7352 this is tabaluga dp9128 received mayday"
  - id: e149-s-ack-right
    task: s-ack
    call: "Mayday 211584320\nthis is yacht Tabaluga Delta Papa nine one two eight\nreceived Mayday\nover"
  - id: e150-s-ack-no-own-call-sign
    task: s-ack
    errors: ["sender"]
    call: "mayday merle dg7352 this is tabaluga received mayday over"
  - id: e151-s-ack-no-received
    task: s-ack
    errors: ["phrase"]
    call: "Mayday Merle DG 7352 this is Tabaluga DP 9128 we are coming to you over"
  - id: e152-s-relay-right
    task: s-relay
    call: "mayday relay mayday relay mayday relay bremen rescue bremen rescue bremen rescue this is nordlicht nordlicht nordlicht dm2647 received following on channel 16 mayday calypso dl4819 218306570 position 54 22 n 011 46 e taking on water need immediate assistance 4 persons on board over"
  - id: e153-s-relay-right
    task: s-relay
    call: "Mayday Relay Mayday Relay Mayday Relay\nBremen Rescue Bremen Rescue Bremen Rescue\nThis is sailing yacht Nordlicht Nordlicht Nordlicht DM 2647 MMSI 211937160\nI heard this distress call:\nMayday motor yacht Calypso DL 4819 MMSI 218306570\n54°22'N 011°46'E\nwe have a big leak, water is coming in\nwe need help\nfour persons on board\nOver"
  - id: e154-s-relay-right
    task: s-relay
    call: "mayday relay mayday relay mayday relay bremen rescue bremen rescue bremen rescue this is nordlicht nordlicht nordlicht delta mike two six four seven following recieved mayday calypso delta lima four eight one nine mmsi 218306570 54 degrees 22 minutes north 011 degrees 46 minutes east the yacht is flooding they require assistance 4 people on board over"
  - id: e155-s-relay-wrong-persons
    task: s-relay
    errors: ["persons"]
    call: "mayday relay mayday relay mayday relay bremen rescue bremen rescue bremen rescue this is nordlicht nordlicht nordlicht dm2647 following received mayday calypso dl4819 218306570 position 54 22 north 011 46 east water ingress assistance required 5 persons on board over"
  - id: e156-s-relay-wrong-situation
    task: s-relay
    errors: ["situation"]
    call: "Mayday relay Mayday relay Mayday relay\nBremen Rescue Bremen Rescue Bremen Rescue\nthis is Nordlicht Nordlicht Nordlicht DM2647\nreceived the following message\nMayday Calypso DL4819 218306570\n54°22 N 011°46 E\nfire on board\nneed immediate assistance\n4 persons\nover"
  - id: e157-s-relay-no-relay
    task: s-relay
    errors: ["signal"]
    loose: true
    call: "mayday mayday mayday bremen rescue bremen rescue bremen rescue this is nordlicht nordlicht nordlicht dm 2647 we received following message mayday calypso dl 4819 218306570 position 54 22 n 011 46 e taking water require help 4 persons on board over"
  - id: e158-s-relay-seen-right
    task: s-relay-seen
    call: "mayday relay mayday relay mayday relay all stations all stations all stations this is tabaluga tabaluga tabaluga dp9128 5 miles north of norderney at 1705 utc we see a fishing boat on fire they need immediate help over"
  - id: e159-s-relay-seen-right
    task: s-relay-seen
    call: "Mayday relay Mayday relay Mayday relay\nAll ships All ships All ships\nThis is yacht Tabaluga Tabaluga Tabaluga DP 9128 211672840\nPosition five nautical miles north of Norderney, 17:05 UTC\nObserved a burning motorboat, lots of black smoke\nAssistance is required, we are proceeding to them\nOver"
  - id: e160-s-relay-seen-name-once
    task: s-relay-seen
    errors: ["sender"]
    call: "mayday relay mayday relay mayday relay all stations all stations all stations this is tabaluga dp9128 position 5 nm north of norderney at 1705 utc unknown yacht is on fire immediate assistance required over"
  - id: e161-s-relay-seen-no-closing
    task: s-relay-seen
    errors: ["closing"]
    call: "Mayday Relay Mayday Relay Mayday Relay all stations all stations all stations this is Tabaluga Tabaluga Tabaluga DP9128 5 nautical miles north of Norderney at 1705 UTC we can see a ship in flames they need assistance"
  - id: e162-s-relay-seen-wrong-direction
    task: s-relay-seen
    errors: ["position"]
    call: "mayday relay mayday relay mayday relay all stations all stations all stations this is tabaluga tabaluga tabaluga dp 9128 at 1705 utc 5 miles west of norderney we observed a sailing boat on fire please assist over"
  - id: e163-s-silence-right
    task: s-silence
    call: "all stations seelonce mayday"
  - id: e164-s-silence-only-silence
    task: s-silence
    errors: ["phrase"]
    call: "mayday all stations silence please"
  - id: e165-s-end-right
    task: s-end
    call: "mayday all stations all stations all stations this is tabaluga dp9128 2255 utc merle dg7352 seelonce feenee"
  - id: e166-s-end-right
    task: s-end
    call: "Mayday\nAll stations All stations All stations\nThis is Tabaluga Tabaluga Tabaluga\nTime 22:55 UTC\nSailing yacht Merle Delta Golf 7352\nSilence fini\nout"
  - id: e167-s-end-mayday-for-fini
    task: s-end
    errors: ["phrase"]
    call: "mayday all stations all stations all stations this is tabaluga tabaluga tabaluga dp9128 2255 utc merle dg7352 silence mayday"
  - id: e168-s-end-no-mayday
    task: s-end
    errors: ["signal"]
    call: "All stations All stations All stations this is Tabaluga DP9128 at 2255 UTC Merle DG7352 silence fini"
  - id: e169-s-false-alert-right
    task: s-false-alert
    call: "all stations all stations all stations this is nordlicht nordlicht nordlicht dm2647 mmsi 211937160 cancel my distress alert of 1135 utc sorry it was sent by mistake over"
  - id: e170-s-false-alert-right
    task: s-false-alert
    call: "All stations All stations All stations\nThis is SY Nordlicht Nordlicht Nordlicht Delta Mike 2647, 211 937 160\nPlease cancel my false distress alert from 11:35 UTC\nOut"
  - id: e171-s-false-alert-no-mmsi
    task: s-false-alert
    errors: ["sender"]
    call: "all stations all stations all stations this is nordlicht nordlicht nordlicht dm2647 please cancel my distress alert of 1135 utc over"
  - id: e172-s-false-alert-mayday-in-cancel
    task: s-false-alert
    errors: ["signal"]
    call: "Mayday all stations all stations all stations this is Nordlicht Nordlicht Nordlicht DM2647 211937160 please cancel my distress alert of 11:35 UTC over"
  - id: e173-s-engine-right
    task: s-engine
    call: "pan pan pan pan pan pan all stations all stations all stations this is calypso calypso calypso dl4819 218306570 2 miles east of fehmarn our engine stopped and wont start we are drifting need a tow to the next harbour over"
  - id: e174-s-engine-right
    task: s-engine
    call: "Pan-Pan Pan-Pan Pan-Pan\nAll Stations All Stations All Stations\nThis is motor yacht Calypso Calypso Calypso call sign Delta Lima four eight one niner MMSI 218306570\nPosition two nautical miles east of Fehmarn\nEngine failure, vessel adrift\nRequest tug assistance\nOver"
  - id: e175-s-engine-right
    task: s-engine
    call: "panpan panpan panpan all ships all ships all ships this is calypso calypso calypso dl 4819 mmsi 218 306 570 we are 2 nm east of fehmarn the motor is broken and we drift can somebody tow us over"
  - id: e176-s-engine-pan-pan-once
    task: s-engine
    errors: ["signal"]
    call: "pan pan all stations all stations all stations this is calypso calypso calypso dl4819 218306570 position 2 nm east of fehmarn engine breakdown drifting we need towing over"
  - id: e177-s-engine-no-addressee
    task: s-engine
    errors: ["addressee"]
    call: "Pan Pan Pan Pan Pan Pan\nthis is Calypso Calypso Calypso DL4819 MMSI 218306570\n2 nautical miles east of Fehmarn\nengine is dead and we are drifting\nrequire a tow\nover"
  - id: e178-s-engine-order
    task: s-engine
    verdict: "fail"
    loose: true
    call: "pan pan pan pan pan pan this is calypso calypso calypso dl4819 218306570 all stations all stations all stations 2 miles east of fehmarn engine failure we are adrift and need a tow over"
  - id: e179-s-injury-right
    task: s-injury
    call: "pan pan pan pan pan pan bremen rescue bremen rescue bremen rescue this is merle merle merle dg7352 position 53 58 n 007 19 e at 0810 utc one of my crew has a broken arm we need medical advice over"
  - id: e180-s-injury-right
    task: s-injury
    call: "Pan pan Pan pan Pan pan\nBremen Rescue Bremen Rescue Bremen Rescue\nthis is sailing yacht Merle Merle Merle DG 7352 MMSI 211584320\n53°58'N 007°19'E at 08:10 UTC\nmy wife cut her hand and is injured, no danger to life\nwe need a doctor\nover"
  - id: e181-s-injury-west-for-east
    task: s-injury
    errors: ["position"]
    call: "pan pan pan pan pan pan bremen rescue bremen rescue bremen rescue this is merle merle merle dg7352 position 53 degrees 58 minutes north 007 degrees 19 minutes west at 0810 utc one person injured request medical assistance over"
  - id: e182-s-injury-wrong-call-sign
    task: s-injury
    errors: ["sender"]
    call: "Pan Pan Pan Pan Pan Pan Bremen Rescue Bremen Rescue Bremen Rescue this is Merle Merle Merle delta charlie 7352 position 53 58 N 007 19 E at 0810 UTC crew member with a broken leg need medical help over"
  - id: e183-s-injury-right
    task: s-injury
    call: "pan pan pan pan pan pan bremen rescue bremen rescue bremen rescue this is merle merle merle delta golf seven three five two five three degrees five eight minutes north zero zero seven degrees one nine minutes east at 0810 utc a crewmember fell and hurt his shoulder medical assistance required over"
  - id: e184-s-urgency-cancel-right
    task: s-urgency-cancel
    call: "pan pan pan pan pan pan all stations all stations all stations this is calypso calypso calypso dl4819 218306570 cancel my urgency message of 1530 utc engine is running again out"
  - id: e185-s-urgency-cancel-no-time
    task: s-urgency-cancel
    errors: ["time"]
    call: "pan pan pan pan pan pan all stations all stations all stations this is calypso calypso calypso dl4819 mmsi 218306570 please cancel my urgency message over"
  - id: e186-s-container-right
    task: s-container
    call: "securite securite securite all stations all stations all stations this is tabaluga tabaluga tabaluga dp9128 211672840 position 54 38.4 n 010 27.9 e at 0620 utc there is a container floating in the water keep a sharp lookout out"
  - id: e187-s-container-right
    task: s-container
    call: "Sécurité Sécurité Sécurité\nAll stations All stations All stations\nThis is yacht Tabaluga Tabaluga Tabaluga Delta Papa 9128 MMSI 211672840\nHalf submerged blue container adrift in 54°38,4' N 010°27,9' E, seen at 06:20 UTC\nDanger to navigation\nOver"
  - id: e188-s-container-pan-for-safety
    task: s-container
    errors: ["signal"]
    call: "pan pan pan pan pan pan all stations all stations all stations this is tabaluga tabaluga tabaluga dp9128 211672840 drifting container in position 54 38.4 north 010 27.9 east at 0620 utc navigate with caution over"
  - id: e189-s-container-no-mmsi
    task: s-container
    errors: ["sender"]
    call: "Securite Securite Securite all stations all stations all stations this is Tabaluga Tabaluga Tabaluga DP 9128 position 54°38.4N 010°27.9E at 0620 UTC we sighted a drifting container please be careful out"
  - id: e190-s-container-all-stations-once
    task: s-container
    errors: ["addressee"]
    call: "securite securite securite all stations this is tabaluga tabaluga tabaluga dp9128 mmsi 211672840 54 38.4 n 010 27.9 e 0620 utc container drifting keep clear over"
  - id: e191-s-buoy-right
    task: s-buoy
    call: "securite securite securite all stations all stations all stations this is nordlicht nordlicht nordlicht dm2647 7 miles north of warnemünde a green bouy is drifting it has no light please be carefull over"
  - id: e192-s-buoy-right
    task: s-buoy
    call: "securite x3\nall stations x3\nthis is nordlicht x3 dm 2647\nseven nm north of warnemuende\na buoy has broken loose and is adrift\nout"
  - id: e193-s-buoy-wrong-distance
    task: s-buoy
    errors: ["position"]
    call: "securite securite securite all stations all stations all stations this is nordlicht nordlicht nordlicht dm2647 drifting buoy 4 nautical miles north of warnemünde ships please keep clear out"
  - id: e194-s-buoy-wrong-object
    task: s-buoy
    errors: ["situation"]
    call: "Securite Securite Securite all stations all stations all stations this is Nordlicht Nordlicht Nordlicht DM 2647 position 7 nm north of Warnemünde we observed a drifting container navigate carefully over"
  - id: e195-s-safety-cancel-right
    task: s-safety-cancel
    call: "securite securite securite all stations all stations all stations this is tabaluga tabaluga tabaluga dp 9128 please cancel my safety message from 06:20 utc container has been recovered out"
  - id: e196-s-safety-cancel-wrong-kind
    task: s-safety-cancel
    errors: ["phrase"]
    call: "Securite Securite Securite all stations all stations all stations this is Tabaluga Tabaluga Tabaluga DP9128 please cancel my distress alert of 0620 UTC over"
  - id: e197-s-routine-right
    task: s-routine
    call: "nordlicht nordlicht this is merle merle dg7352 radio check how do you read me over"
  - id: e198-s-routine-no-call-sign
    task: s-routine
    errors: ["sender"]
    call: "Nordlicht Nordlicht Nordlicht this is Merle Merle Merle radio check please over"
  - id: e199-s-reply-right
    task: s-reply
    call: "merle this is nordlicht dm2647 i read you loud and clear over"
  - id: e200-s-reply-over-and-out
    task: s-reply
    errors: ["closing"]
    call: "Merle this is Nordlicht DM2647 read you loud and clear over and out"
