# A story may use {own}, {to}, {casualty}, {time} and {channel}; the data card is made from the task.
- id: eisvogel-fire-classic
  title: {de: Feuer an Bord, en: Fire on board}
  story:
    de: Auf Talfahrt riecht es auf der {own} plötzlich verbrannt, dann steht die Kajüte in Flammen. Eure Löschversuche bleiben erfolglos.
    en: Heading downstream in {own}, you suddenly smell burning, and then the cabin is in flames. Your attempts to put them out fail.
  task: {procedure: distress, own: {type: Motoryacht, name: Eisvogel, call_sign: DA4711}, position: {waterway: Rhein, km: 684, heading: downstream}, situation: [fire], help: firefighting}

- id: cargo-shifts-classic
  title: {de: Ladung verrutscht, en: The cargo shifts}
  story:
    de: Auf dem {own} ist die Ladung übergegangen. Das Schiff legt sich immer weiter auf die Seite und kann jeden Moment kentern.
    en: The cargo of {own} has shifted. The ship is leaning further and further over and may capsize at any moment.
  task: {procedure: distress, own: {type: Gütermotorschiff, name: Amalie}, position: {waterway: Rhein, km: 812.6, heading: upstream}, situation: [listing], help: any, persons: 3}

- id: going-down-classic
  title: {de: Das Boot sinkt, en: The boat is sinking}
  story:
    de: Die Heckwelle eines Frachters hat dein {own} überrollt. Das Heck liegt schon unter Wasser, in wenigen Minuten wird das Boot gesunken sein.
    en: A freighter's wash has rolled over your {own}. The stern is already under, and in a few minutes the boat will have sunk.
  task: {procedure: distress, own: {type: Motorboot, name: Blaumeise}, position: {waterway: Rhein, km: 571, heading: downstream}, situation: [sinking], help: any, persons: 2}

- id: lifeboat-answers-classic
  title: {de: Einsatz für die Wasserrettung, en: A job for the lifeboat}
  story:
    de: Du liegst mit dem {own} in Bereitschaft, als die {casualty} Wassereinbruch meldet. In drei Minuten kannst du dort sein. Gib Bescheid, dass du die Meldung gehört hast.
    en: You are standing by in {own} when {casualty} reports that it is taking on water. You can be there in three minutes. Let it know that you have heard.
  task: {procedure: distress-ack, own: {type: DLRG-Rettungsboot, name: Neptun}, casualty: {type: Segelyacht, name: Schwalbe}}

- id: pass-on-the-fire-classic
  title: {de: Notruf weitergeben, en: Passing a call on}
  story:
    de: Auf Kanal {channel} meldet die {casualty}, dass sie brennt und Löschhilfe braucht. {to} hört diesen Kanal nicht. Du bist auf dem {own} und gibst die Meldung dorthin weiter.
    en: On channel {channel} {casualty} reports that it is on fire and needs firefighters. {to} does not listen to that channel. You are on {own} and pass the message on.
  task: {procedure: distress-relay, own: {type: DLRG-Rettungsboot, name: Triton}, to: {name: Duisburg Revierzentrale}, casualty: {type: Motoryacht, name: Rheingold}, channel: 10, position: {waterway: Rhein, km: 726}, situation: [fire], help: firefighting}

- id: collision-ahead-classic
  title: {de: Zusammenstoß voraus, en: Collision ahead}
  story:
    de: Vor deinem {own} stoßen zwei Sportboote mit voller Fahrt zusammen. Auf beiden rührt sich niemand, und keines meldet sich über Funk.
    en: Ahead of your {own} two pleasure boats collide at full speed. Nobody is moving on either, and neither calls on the radio.
  task: {procedure: distress-relay, own: {type: Fahrgastschiff, name: Theresia}, to: {name: Oberwesel Revierzentrale}, position: {waterway: Rhein, km: 603.5}, situation: [collision]}

- id: keep-the-channel-classic
  title: {de: Störung in der Not, en: Disturbed in distress}
  story:
    de: Deine {own} ist in Not, und du sprichst gerade mit den Rettern. Das {to} ruft immer wieder dazwischen. Sorge für Ruhe.
    en: Your {own} is in distress and you are talking to the rescuers. {to} keeps calling over you. Make it stop.
  task: {procedure: silence, own: {type: Motoryacht, name: Flussperle}, to: {type: Motorboot, name: Lotte}}

- id: bystander-hushes-classic
  title: {de: Als Zuhörer eingreifen, en: Stepping in as a listener}
  story:
    de: Auf dem {own} verfolgst du einen Notverkehr, an dem du nicht beteiligt bist. Die {to} merkt davon nichts und plaudert los. Bring sie zum Schweigen.
    en: On {own} you are following distress traffic in which you take no part. {to} has not noticed and starts chatting. Make it keep quiet.
  task: {procedure: silence-other, own: {type: Motorschiff, name: Helvetia}, to: {type: Segelyacht, name: Sommerwind}}

- id: worst-is-over-classic
  title: {de: Das Schlimmste ist vorbei, en: The worst is over}
  story:
    de: Du leitest bei {own} den Notverkehr für das {casualty}. Die Bergung dauert noch an, aber ab {time} Uhr dürfen wichtige Gespräche wieder geführt werden.
    en: At {own} you are in charge of the distress traffic for {casualty}. The salvage goes on, but from {time} important calls may be made again.
  task: {procedure: restricted-working, own: {name: Oberwesel Revierzentrale}, to: all, casualty: {type: Tankmotorschiff, name: Salvator}, time: "10:15"}

- id: all-are-safe-classic
  title: {de: Alle in Sicherheit, en: Everyone is safe}
  story:
    de: Als Einsatzleitung auf dem {own} hast du die Crew der {casualty} an Land gebracht. Es ist {time} Uhr, der Einsatz ist zu Ende. Gib den Kanal frei.
    en: In charge of the rescue on {own}, you have put the crew of {casualty} ashore. It is {time} and the job is done. Free the channel.
  task: {procedure: distress-end, own: {type: DLRG-Rettungsboot, name: Albatros}, to: all, casualty: {type: Motoryacht, name: Tausendschön}, time: "19:05"}

- id: engine-dies-classic
  title: {de: Der Motor steht, en: The engine dies}
  story:
    de: Auf deinem {own} stottert der Motor und geht aus. Ihr treibt langsam am Rand des Fahrwassers, Gefahr besteht nicht. Vielleicht nimmt euch jemand in Schlepp.
    en: The engine of {own} coughs and dies. You are drifting slowly at the edge of the fairway, in no danger. Perhaps someone will take you in tow.
  task: {procedure: urgency, own: {type: Motorboot, name: Haubentaucher}, to: all, position: {waterway: Rhein, km: 669}, situation: [engine-failure, adrift], help: tow}

- id: crushed-hand-classic
  title: {de: Hand gequetscht, en: A crushed hand}
  story:
    de: Auf dem {own} hat sich der Steuermann an der Winde die Hand gequetscht. Lebensgefährlich ist das nicht, aber ein Arzt muss sich die Verletzung ansehen.
    en: On {own} the mate has crushed his hand in the winch. His life is not in danger, but a doctor has to see the injury.
  task: {procedure: urgency, own: {type: Tankmotorschiff, name: Elfriede}, to: {name: Duisburg Revierzentrale}, position: {waterway: Rhein, km: 794.3, heading: upstream}, situation: [injury], help: medical}

- id: channel-is-busy-classic
  title: {de: Der Kanal ist belegt, en: The channel is busy}
  story:
    de: Dein {own} hat Maschinenschaden, ist aber nicht in Gefahr. Auf dem Kanal läuft Notverkehr. Kündige in einer Pause allen kurz an, dass deine Meldung auf Kanal {channel} folgt.
    en: Your {own} has engine trouble but is in no danger. The channel carries distress traffic. In a pause, tell everyone briefly that your message will follow on channel {channel}.
  task: {procedure: urgency-in-distress, own: {type: Motorschiff, name: Nordland}, to: all, channel: 13}

- id: ambulance-is-coming-classic
  title: {de: Der Krankenwagen kommt, en: The ambulance is on its way}
  story:
    de: Du hast Dienst bei {own}. Das {to} hat einen Matrosen mit gebrochenem Bein gemeldet. Antworte, dass du verstanden hast und einen Krankenwagen schickst.
    en: You are on duty at {own}. {to} has reported a deckhand with a broken leg. Answer that you have understood and are sending an ambulance.
  task: {procedure: urgency-reply, own: {name: Duisburg Revierzentrale}, to: {type: Gütermotorschiff, name: Zuversicht}}

- id: afloat-again-classic
  title: {de: Wieder flott, en: Afloat again}
  story:
    de: Um {time} Uhr hast du allen gemeldet, dass deine {own} festsitzt und Schlepphilfe braucht. Die Welle eines Frachters hat euch freigespült. Hilfe ist nicht mehr nötig.
    en: At {time} you told everyone that your {own} was aground and needed a tow. A freighter's wash has floated you off. Help is no longer needed.
  task: {procedure: urgency-cancel, own: {type: Segelyacht, name: Silberreiher}, to: all, time: "14:05"}

- id: drifting-barrel-classic
  title: {de: Fass im Fahrwasser, en: Barrel in the fairway}
  story:
    de: Vom {own} aus siehst du ein Fass mit der Aufschrift „Hydrazin“ im Strom treiben. Gib das an {to} weiter, und zwar so, dass die Aufschrift richtig im Protokoll steht.
    en: From {own} you see a barrel marked “Hydrazin” drifting in the river. Tell {to}, in such a way that the word ends up correctly in the log.
  task: {procedure: safety, own: {type: DLRG-Rettungsboot, name: Sigrid, call_sign: DB5173}, to: {name: Duisburg Revierzentrale}, position: {waterway: Rhein, km: 703}, situation: [drifting-barrel], spell: [Hydrazin]}

- id: buoy-breaks-loose-classic
  title: {de: Tonne losgerissen, en: A buoy breaks loose}
  story:
    de: Das Hochwasser hat eine Fahrwassertonne losgerissen. Sie treibt an deinem {own} vorbei flussabwärts. {to} weiß noch nichts davon.
    en: The flood has torn a fairway buoy from its mooring. It drifts past your {own} and on down the river. {to} does not know yet.
  task: {procedure: safety, own: {type: Schubverband, name: Herkules 4}, to: {name: Oberwesel Revierzentrale}, position: {waterway: Rhein, km: 468}, situation: [drifting-buoy]}

- id: barrel-is-recovered-classic
  title: {de: Fass geborgen, en: Barrel recovered}
  story:
    de: Um {time} Uhr hast du {to} vom {own} aus vor einem treibenden Fass gewarnt. Die Feuerwehr hat es inzwischen geborgen. Deine Warnung hat sich erledigt.
    en: At {time} you warned {to} from {own} of a drifting barrel. The fire brigade has since recovered it. Your warning no longer applies.
  task: {procedure: safety-cancel, own: {type: DLRG-Rettungsboot, name: Hecht}, to: {name: Duisburg Revierzentrale}, time: "09:40"}

- id: where-are-you-classic
  title: {de: "Wo seid ihr?", en: "Where are you?"}
  story:
    de: Bei einer Regatta sicherst du mit dem {own} die Strecke. Das {to} ist nicht mehr zu sehen. Frag nach, wo es sich befindet.
    en: You are guarding a regatta course in {own}. {to} is out of sight. Ask where it is.
  task: {procedure: routine, own: {type: DLRG-Rettungsboot, name: Pelikan 2}, to: {type: DLRG-Rettungsboot, name: Seehund}, situation: [position-request]}

- id: narrow-bend-classic
  title: {de: Begegnung in der Enge, en: Meeting in the narrows}
  story:
    de: Du fährst mit dem {own} auf eine Engstelle zu, das {to} kommt dir entgegen. Sag ihm, wo du bist, und sprich ab, wie ihr aneinander vorbeifahrt.
    en: You are taking {own} towards a narrow stretch, and {to} is coming the other way. Tell it where you are and agree how you will pass.
  task: {procedure: routine, own: {type: Schubverband, name: Atlas}, to: {type: Fahrgastschiff, name: Rheinland}, position: {waterway: Rhein, km: 553, heading: upstream}, situation: [passing]}

- id: lock-is-ready-classic
  title: {de: Die Schleuse ist bereit, en: The lock is ready}
  story:
    de: Die Schleuse Dorsten hat deinem {own} mitgeteilt, dass die Kammer gleich frei wird. Bestätige kurz und beende das Gespräch.
    en: Dorsten lock has told your {own} that the chamber will be free in a moment. Confirm briefly and end the exchange.
  task: {procedure: routine-reply, own: {type: Gütermotorschiff, name: Wilhelmine}, to: {name: Dorsten Schleuse}}
