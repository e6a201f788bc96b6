# A story may use {own}, {to}, {casualty}, {time} and {channel}; the data card is made from the task.
- id: seacock-gives-way
  title: {de: Seeventil gebrochen, en: A seacock gives way}
  story:
    de: Auf der {own} ist ein Seeventil abgebrochen. Das Wasser steht schon kniehoch im Salon, und die Pumpen kommen nicht dagegen an.
    en: A seacock has broken off on {own}. The water is already knee-deep in the saloon, and the pumps cannot keep up.
  task: {procedure: distress, own: {type: sailing yacht, name: Aurora, call_sign: DK4418, mmsi: "211604270"}, dsc: true, position: {lat: 54-34.5 N, lon: 010-28.2 E}, time: "09:05", situation: [flooding], help: any, persons: 4}

- id: galley-ablaze
  title: {de: Pantry in Flammen, en: Galley ablaze}
  story:
    de: Auf der {own} hat der Kocher die Pantry in Brand gesetzt. Ihr steht alle an Deck und bekommt das Feuer nicht unter Kontrolle.
    en: The stove has set the galley of {own} alight. You are all on deck and cannot get the fire under control.
  task: {procedure: distress, own: {type: motor yacht, name: Calypso, call_sign: DF7731, mmsi: "211358940"}, dsc: true, position: {distance_nm: 4, direction: north, of: Cape Arkona}, time: "14:20", situation: [fire], help: any, persons: 3}

- id: overboard-at-night
  title: {de: Über Bord bei Nacht, en: Overboard at night}
  story:
    de: Bei einer Patenthalse wird auf der {own} ein Mitsegler über Bord geschlagen. In der groben See seht ihr ihn nicht mehr.
    en: In an accidental gybe on {own} one of the crew is knocked overboard. You can no longer see him in the rough sea.
  task: {procedure: distress, own: {type: sailing yacht, name: Skua, call_sign: DH2096, mmsi: "218117530"}, dsc: true, position: {lat: 54-52.1 N, lon: 013-24.8 E}, time: "22:40", situation: [person-overboard], help: any}
  hours: [20, 23]

- id: sinking-without-dsc
  title: {de: Sinken ohne DSC, en: Sinking without DSC}
  story:
    de: Die {own} hat ihren Kiel verloren und sinkt. Ihr macht die Rettungsinsel klar. Dir bleibt nur das Handfunkgerät, und das hat kein DSC.
    en: "{own} has lost her keel and is sinking. You are getting the life raft ready. All you have left is the handheld radio, which has no DSC."
  task: {procedure: distress, own: {type: sailing yacht, name: Puffin, call_sign: DB8265}, position: {distance_nm: 6, direction: west, of: Helgoland}, time: "05:50", situation: [sinking], help: any, persons: 5}

- id: struck-by-the-boom
  title: {de: Vom Baum getroffen, en: Struck by the boom}
  story:
    de: Auf der {own} trifft der Großbaum eine Mitseglerin am Kopf. Sie ist bewusstlos und blutet stark. Ohne Arzt wird sie das womöglich nicht überleben.
    en: On {own} the boom hits one of the crew on the head. She is unconscious and bleeding heavily. Without a doctor she may not survive.
  task: {procedure: distress, own: {type: sailing yacht, name: Freya, call_sign: DG5547, mmsi: "211892060"}, dsc: true, position: {lat: 54-17.3 N, lon: 011-36.9 E}, time: "11:35", situation: [severe-injury], help: medical}

- id: nobody-acknowledges
  title: {de: Fünf Minuten Stille, en: Five minutes of silence}
  story:
    de: Die {casualty} hat gemeldet, dass sie sinkt. Seit fünf Minuten antwortet keine Küstenfunkstelle. Du bist mit der {own} ganz in der Nähe. Lass sie wissen, dass du sie gehört hast.
    en: "{casualty} has reported that she is sinking. For five minutes no coast station has answered. You are close by in {own}. Let her know that you have heard."
  task: {procedure: distress-ack, own: {type: sailing yacht, name: Kestrel, call_sign: DC6083, mmsi: "211470150"}, casualty: {type: motor yacht, name: Lady Jane, call_sign: DJ3972, mmsi: "211735820"}}

- id: out-of-range
  title: {de: Außer Reichweite, en: Out of range}
  story:
    de: Um {time} UTC hörst du auf Kanal {channel}, dass die {casualty} brennt und Hilfe braucht. An Land kommt der Ruf offenbar nicht an. Gib ihn von der {own} aus in einem Zug an {to} weiter.
    en: At {time} UTC you hear on channel {channel} that {casualty} is on fire and needs help. The call does not seem to reach the shore. From {own}, pass it on to {to} in one go.
  task: {procedure: distress-relay, own: {type: sailing yacht, name: Passat, call_sign: DA8154, mmsi: "211263390"}, to: {name: Bremen Rescue}, casualty: {type: motor yacht, name: Orion, call_sign: DL2609, mmsi: "218540710"}, time: "07:15", channel: 16, position: {lat: 54-36.0 N, lon: 007-05.4 E}, situation: [fire], help: any}

- id: trawler-goes-down
  title: {de: Kutter in Not, en: A trawler in trouble}
  story:
    de: Von der {own} aus siehst du einen Fischkutter sinken. Seinen Namen kannst du nicht lesen, über Funk meldet er sich nicht. Allein kannst du die Besatzung nicht bergen.
    en: From {own} you see a trawler sinking. You cannot read its name, and it makes no call. You cannot rescue the crew on your own.
  task: {procedure: distress-relay, own: {type: sailing yacht, name: Svea, call_sign: DM4780, mmsi: "211081640"}, to: {name: Bremen Rescue}, position: {distance_nm: 5, direction: northwest, of: Darßer Ort}, time: "16:10", situation: [sinking], help: any}

- id: go-ahead
  title: {de: Bremen Rescue hört, en: Bremen Rescue is listening}
  story:
    de: Um {time} UTC hast du auf Kanal {channel} gehört, dass die {casualty} Wassereinbruch hat und Hilfe braucht. Du hast von der {own} aus die Weiterleitung angekündigt, und {to} antwortet mit GO AHEAD.
    en: At {time} UTC you heard on channel {channel} that {casualty} is taking on water and needs help. From {own} you have announced a relay, and {to} answers GO AHEAD.
  task: {procedure: relay-message, own: {type: sailing yacht, name: Tordalk, call_sign: DE3585}, to: {name: Bremen Rescue}, casualty: {type: sailing yacht, name: Morning Star, call_sign: DM7214, mmsi: "211846350"}, time: "07:00", channel: 16, position: {distance_nm: 5, direction: west, of: Helgoland}, situation: [flooding], help: any}

- id: marina-talk-on-16
  title: {de: Hafenplausch auf Kanal 16, en: Harbour talk on 16}
  story:
    de: Du koordinierst bei {own} eine Suche. Die {to} verabredet sich auf Kanal 16 zum Abendessen und stört den Notverkehr. Sorge für Ruhe.
    en: At {own} you are coordinating a search. {to} is making dinner plans on channel 16 and disturbing the distress traffic. Make it stop.
  task: {procedure: silence, own: {name: Bremen Rescue}, to: {type: motor yacht, name: Mistral}}

- id: search-is-over
  title: {de: Die Suche ist zu Ende, en: The search is over}
  story:
    de: Du hast Wache bei {own}. Um {time} UTC ist die Crew der {casualty} an Bord des Rettungskreuzers. Kanal 16 kann wieder normal genutzt werden.
    en: You are on watch at {own}. At {time} UTC the crew of {casualty} is aboard the lifeboat. Channel 16 can be used normally again.
  task: {procedure: distress-end, own: {name: Bremen Rescue}, to: all, casualty: {type: sailing yacht, name: Undine, call_sign: DE9321}, time: "10:20"}

- id: red-button-by-mistake
  title: {de: Die rote Taste, en: The red button}
  story:
    de: Um {time} UTC hat ein Kind auf der {own} die rote Taste gedrückt, und das Gerät hat einen Notalarm gesendet. An Bord ist alles in Ordnung. Stell das richtig, bevor jemand ausläuft.
    en: At {time} UTC a child on {own} pressed the red button, and the set sent an alert. All is well on board. Put that right before anyone launches.
  task: {procedure: false-alert-cancel, own: {type: sailing yacht, name: Sandpiper, call_sign: DN1458, mmsi: "211926480"}, to: all, dsc: true, time: "07:00"}

- id: rudder-failure
  title: {de: Ruder gebrochen, en: Broken rudder}
  story:
    de: Auf der {own} ist das Ruder gebrochen. Ihr treibt bei ruhigem Wetter weit vor der Küste, niemand ist in Gefahr. Ohne Schlepp kommt ihr aber in keinen Hafen.
    en: The rudder of {own} has broken. You are drifting in calm weather far off the coast, and nobody is in danger. But you will not reach a harbour without a tow.
  task: {procedure: urgency, own: {type: yacht, name: Dolphin, call_sign: DA2932, mmsi: "211458000"}, to: all, dsc: true, position: {lat: 54-19.6 N, lon: 011-41.3 E}, time: "08:45", situation: [rudder-failure, adrift], help: tow}

- id: dead-engine-in-a-calm
  title: {de: Motorschaden in der Flaute, en: Dead engine in a calm}
  story:
    de: Der Motor der {own} ist ausgefallen und springt nicht wieder an. Die See ist glatt, Gefahr droht vorerst nicht. Ihr müsst geschleppt werden.
    en: The engine of {own} has failed and will not start again. The sea is flat and there is no danger for now. You will have to be towed.
  task: {procedure: urgency, own: {type: motor yacht, name: Silver Moon, call_sign: DP6037, mmsi: "218309470"}, to: all, dsc: true, position: {distance_nm: 3, direction: east, of: Staberhuk}, time: "13:25", situation: [engine-failure], help: tow, persons: 2}

- id: scalded-in-the-galley
  title: {de: Verbrüht, en: Scalded}
  story:
    de: Auf der {own} hat sich ein Mitsegler mit kochendem Wasser den Arm verbrüht. Er ist nicht in Lebensgefahr, aber ihr braucht ärztlichen Rat.
    en: On {own} one of the crew has scalded his arm with boiling water. His life is not in danger, but you need medical advice.
  task: {procedure: urgency, own: {type: sailing yacht, name: Boreas, call_sign: DQ3814, mmsi: "211547730"}, to: {name: Bremen Rescue}, dsc: true, position: {lat: 54-28.7 N, lon: 007-12.5 E}, time: "18:15", situation: [injury], help: medical}

- id: jury-rudder-holds
  title: {de: Das Notruder hält, en: The jury rudder holds}
  story:
    de: Um {time} UTC hast du per DSC und Sprechfunk alle um Schlepphilfe gebeten. Jetzt hat die {own} ein Notruder und schafft es allein in den Hafen.
    en: At {time} UTC you asked everyone for a tow, by DSC and by voice. Now {own} has a jury rudder and will make port on her own.
  task: {procedure: urgency-cancel, own: {type: sailing yacht, name: Wayfarer, call_sign: DR2570, mmsi: "211639210"}, to: all, dsc: true, time: "07:25"}

- id: container-awash
  title: {de: Container voraus, en: Container ahead}
  story:
    de: Dicht neben der {own} treibt ein Container, der kaum aus dem Wasser ragt. Euch ist nichts passiert, aber andere könnten ihn übersehen.
    en: A container is drifting close to {own}, barely showing above the water. You are fine, but others might not see it.
  task: {procedure: safety, own: {type: sailing yacht, name: Pelagia, call_sign: DC9146, mmsi: "211702850"}, to: all, dsc: true, position: {lat: 54-41.2 N, lon: 006-53.7 E}, time: "12:30", situation: [drifting-container]}

- id: buoy-off-station
  title: {de: Tonne auf Wanderschaft, en: A wandering buoy}
  story:
    de: Wo laut Karte nichts liegt, begegnet der {own} eine treibende Tonne mit der Kennung „KO4“. Andere Schiffe sollten das wissen und die Kennung sicher mitschreiben können.
    en: Where the chart shows nothing, {own} meets a drifting buoy marked “KO4”. Other ships should know, and be able to write the mark down reliably.
  task: {procedure: safety, own: {type: motor yacht, name: Vega, call_sign: DF1382, mmsi: "218264590"}, to: all, dsc: true, position: {distance_nm: 7, direction: north, of: Warnemünde}, time: "15:55", situation: [drifting-buoy], spell: [KO4]}

- id: container-is-salvaged
  title: {de: Container geborgen, en: Container salvaged}
  story:
    de: Um {time} UTC hast du von der {own} aus per DSC und Sprechfunk vor einem treibenden Container gewarnt. Ein Schlepper hat ihn aufgenommen. Die Gefahr ist vorbei.
    en: At {time} UTC you warned from {own} of a drifting container, by DSC and by voice. A tug has picked it up. The danger is over.
  task: {procedure: safety-cancel, own: {type: sailing yacht, name: Alkyone, call_sign: DH7603, mmsi: "211415360"}, to: all, dsc: true, time: "08:50"}

- id: new-antenna
  title: {de: Neue Antenne, en: A new antenna}
  story:
    de: Die {own} hat eine neue Antenne. Ruf auf Kanal 72 die befreundete {to} und frag, wie du zu hören bist. Ihr habt heute noch nicht gefunkt.
    en: "{own} has a new antenna. Call your friends on {to} on channel 72 and ask how well they hear you. You have not spoken yet today."
  task: {procedure: routine, own: {type: sailing yacht, name: Nordlicht, call_sign: DG2785}, to: {type: sailing yacht, name: Tramontana, call_sign: DA2345}, situation: [radio-check]}

- id: lost-the-flotilla
  title: {de: Die Flottille ist weg, en: Lost the flotilla}
  story:
    de: Im Dunst hast du mit der {own} die {to} aus den Augen verloren. Nimm auf Kanal 69 Kontakt auf und frag, wo sie ist.
    en: In the haze {own} has lost sight of {to}. Make contact on channel 69 and ask where she is.
  task: {procedure: routine, own: {type: sailing yacht, name: Blue Heron, call_sign: DK5920}, to: {type: sailing yacht, name: Cassiopeia, call_sign: DB1476}, situation: [position-request]}

- id: loud-and-clear
  title: {de: Antwort auf die Funkprobe, en: Answering a radio check}
  story:
    de: Die {to} hat deine {own} gerufen und will wissen, wie sie zu hören ist. Du verstehst jedes Wort. Antworte ihr.
    en: "{to} has called your {own} and wants to know how well you hear her. You understand every word. Answer her."
  task: {procedure: routine-reply, own: {type: sailing yacht, name: Sea Breeze, call_sign: DL4031}, to: {type: motor yacht, name: Snow Goose}, situation: [radio-check], readability: 5}
