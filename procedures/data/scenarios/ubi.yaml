# A story may use {own}, {to}, {casualty}, {time} and {channel}; the data card is made from the task.
- id: eisvogel-fire
  title: {de: Feuer an Bord, en: Fire on board}
  story:
    de: Du fährst mit der {own} den Rhein hinunter, als Flammen aus dem Motorraum schlagen. Der Feuerlöscher ist leer, das Feuer breitet sich aus. Allein bekommt ihr es nicht gelöscht.
    en: You are taking {own} down the Rhine when flames burst from the engine bay. The extinguisher is empty and the fire is spreading. You cannot put it out on your own.
  task: {procedure: distress, own: {type: Motoryacht, name: Eisvogel, call_sign: DA4711}, position: {waterway: Rhein, km: 684, heading: downstream}, situation: [fire], help: firefighting}

- id: hull-torn-open
  title: {de: Wasser im Schiff, en: Water in the boat}
  story:
    de: Ein harter Schlag geht durch die {own}. Kurz darauf steht das Wasser über den Bodenbrettern und steigt schneller, als die Pumpe fördert. Ihr schafft es nicht mehr ans Ufer.
    en: A hard blow shakes {own}. Soon the water is over the floorboards and rising faster than the pump can clear it. You will not make the bank.
  task: {procedure: distress, own: {type: Motoryacht, name: Kormoran, call_sign: DC2518}, position: {waterway: Rhein, km: 552.4, heading: upstream}, situation: [flooding], help: any, persons: 4}

- id: deckhand-overboard
  title: {de: Matrose im Strom, en: Deckhand in the river}
  story:
    de: Auf dem {own} rutscht dein Matrose auf dem nassen Gangbord aus und stürzt in den Rhein. Die Strömung trägt ihn fort, du verlierst ihn aus den Augen.
    en: On {own} your deckhand slips on the wet side deck and falls into the Rhine. The current carries him off and you lose sight of him.
  task: {procedure: distress, own: {type: Gütermotorschiff, name: Hildegard, call_sign: DB6204}, position: {waterway: Rhein, km: 771, heading: upstream}, situation: [person-overboard], help: any}

- id: tanker-collision
  title: {de: Zusammenstoß in der Kurve, en: Collision in the bend}
  story:
    de: In einer engen Kurve stößt dein {own} mit einem Schubverband zusammen. Ein Tank ist aufgerissen, Benzin läuft in den Fluss. Ein Funke würde genügen.
    en: In a tight bend your {own} collides with a pushed convoy. A tank is torn open and petrol is running into the river. One spark would be enough.
  task: {procedure: distress, own: {type: Tankmotorschiff, name: Concordia, call_sign: DF3077}, position: {waterway: Rhein, km: 548.7, heading: downstream}, situation: [collision, cargo-leak], help: any}

- id: guest-collapses
  title: {de: Gast bricht zusammen, en: A guest collapses}
  story:
    de: An Bord der {own} greift sich ein Gast an die Brust und sackt zusammen. Er ist bewusstlos und atmet nicht mehr, deine Mitfahrerin beginnt mit der Wiederbelebung.
    en: On board {own} a guest clutches his chest and slumps over. He is unconscious and has stopped breathing; your crew starts resuscitation.
  task: {procedure: distress, own: {type: Motoryacht, name: Seerose, call_sign: DG8841}, position: {waterway: Rhein, km: 742, heading: downstream}, situation: [severe-injury], help: medical}

- id: answer-a-burning-boat
  title: {de: Du kannst helfen, en: You can help}
  story:
    de: Auf Kanal 10 meldet die {casualty} Feuer an Bord. Du bist mit dem {own} nur 500 Meter entfernt und kannst die Crew übernehmen. Lass sie wissen, dass du sie gehört hast.
    en: On channel 10 {casualty} reports a fire on board. You are only 500 metres away in {own} and can take the crew off. Let them know that you have heard them.
  task: {procedure: distress-ack, own: {type: Motorboot, name: Libelle, call_sign: DC3190}, casualty: {type: Motoryacht, name: Fernweh, call_sign: DH5562}}

- id: centre-answers-distress
  title: {de: Dienst in der Revierzentrale, en: On duty at the traffic centre}
  story:
    de: Du hast Dienst bei {own}. Eben hat das {casualty} gemeldet, dass es sinkt. Bevor du die Rettung alarmierst, gibst du dem Schiff Bescheid, dass seine Meldung angekommen ist.
    en: You are on duty at {own}. {casualty} has just reported that it is sinking. Before you alert the rescue services, let the ship know that its message has arrived.
  task: {procedure: distress-ack, own: {name: Oberwesel Revierzentrale}, casualty: {type: Gütermotorschiff, name: Eintracht, call_sign: DA9356}}

- id: unanswered-call
  title: {de: Niemand antwortet, en: Nobody answers}
  story:
    de: Um {time} Uhr hörst du auf der {own} einen schwachen Notruf. Das {casualty} sinkt und bittet um Hilfe. Niemand antwortet, und du bist zu weit weg. Sorge dafür, dass {to} davon erfährt.
    en: At {time} you hear a faint distress call on board {own}. {casualty} is sinking and asks for help. Nobody answers, and you are too far away. Make sure that {to} learns of it.
  task: {procedure: distress-relay, own: {type: Motoryacht, name: Kiebitz, call_sign: DD4409}, to: {name: Duisburg Revierzentrale}, casualty: {type: Motorboot, name: Nixe, call_sign: DK7125}, time: "11:20", position: {waterway: Rhein, km: 741}, situation: [sinking], help: any}

- id: swimmer-in-the-current
  title: {de: Mensch in der Strömung, en: Someone in the current}
  story:
    de: Du stehst auf dem {own} im Steuerhaus und siehst, wie ein Mann von einer Buhne ins Wasser stürzt und abgetrieben wird. Mit deinem Schiff kommst du nicht an ihn heran.
    en: From the wheelhouse of {own} you see a man fall off a groyne into the water and get swept away. You cannot get near him with your ship.
  task: {procedure: distress-relay, own: {type: Gütermotorschiff, name: Westfalia, call_sign: DE1763}, to: {name: Oberwesel Revierzentrale}, position: {waterway: Rhein, km: 591}, situation: [person-overboard]}

- id: chatter-in-distress
  title: {de: Plauderei zur Unzeit, en: Chatter at the wrong time}
  story:
    de: Du leitest bei {own} den Notverkehr für ein brennendes Schiff. Die {to} funkt ständig dazwischen und fragt nach einem Liegeplatz. Sorge für Ruhe.
    en: At {own} you are in charge of the distress traffic for a burning ship. {to} keeps cutting in to ask for a berth. Make it stop.
  task: {procedure: silence, own: {name: Duisburg Revierzentrale}, to: {type: Motoryacht, name: Vagabund}}

- id: everyone-talks-at-once
  title: {de: Alle reden durcheinander, en: Everyone talks at once}
  story:
    de: Bei {own} leitest du die Suche nach einem Vermissten. Mehrere Schiffe, deren Namen du nicht verstehst, reden durcheinander. Der Kanal muss frei werden.
    en: At {own} you are directing the search for a missing person. Several ships whose names you cannot make out are talking at once. The channel has to be cleared.
  task: {procedure: silence, own: {name: Oberwesel Revierzentrale}, to: all}

- id: fire-is-out
  title: {de: Das Feuer ist aus, en: The fire is out}
  story:
    de: Die Feuerwehr hat den Brand auf deiner {own} gelöscht, alle sind wohlauf. Es ist {time} Uhr. Den Notverkehr hast du selbst eingeleitet, jetzt soll der Kanal wieder allen gehören.
    en: The fire brigade has put out the fire on your {own}, and everyone is safe. It is {time}. You started the distress traffic yourself; now the channel should be everyone's again.
  task: {procedure: distress-end, own: &saved {type: Motoryacht, name: Abendstern, call_sign: DJ2846}, to: all, casualty: *saved, time: "17:30"}

- id: crew-is-ashore
  title: {de: Besatzung gerettet, en: Crew rescued}
  story:
    de: Du leitest bei {own} den Notverkehr für das {casualty}. Um {time} Uhr ist die Besatzung an Land und das Schiff gesichert. Der normale Funkbetrieb kann weitergehen.
    en: At {own} you are in charge of the distress traffic for {casualty}. At {time} the crew is ashore and the ship secured. Normal working can resume.
  task: {procedure: distress-end, own: {name: Duisburg Revierzentrale}, to: all, casualty: {type: Motorschiff, name: Adelheid, call_sign: DB4930}, time: "06:45"}

- id: rudder-failure-inland
  title: {de: Ruder gebrochen, en: Broken rudder}
  story:
    de: Auf der {own} bricht das Ruder. Ihr treibt außerhalb der Fahrrinne langsam dahin, niemand ist in Gefahr. Jemand muss euch in den nächsten Hafen schleppen.
    en: The rudder of {own} breaks. You are drifting slowly outside the fairway and nobody is in danger. Someone will have to tow you to the next harbour.
  task: {procedure: urgency, own: {type: Motoryacht, name: Dolphin, call_sign: DA2932}, to: {name: Duisburg Revierzentrale}, position: {waterway: Rhein, km: 699}, situation: [rudder-failure, adrift], help: tow}

- id: on-the-gravel-bank
  title: {de: Auf der Kiesbank, en: On the gravel bank}
  story:
    de: Bei Niedrigwasser setzt dein {own} auf einer Kiesbank auf. Der Rumpf ist dicht und die Ladung sicher, aber aus eigener Kraft kommst du nicht frei. Ein Schlepper muss her.
    en: At low water your {own} runs onto a gravel bank. The hull is tight and the cargo safe, but you cannot get off under your own power. It will take a tug.
  task: {procedure: urgency, own: {type: Gütermotorschiff, name: Fortuna, call_sign: DC7052}, to: {name: Oberwesel Revierzentrale}, position: {waterway: Rhein, km: 527.5, heading: upstream}, situation: [aground], help: tow}

- id: broken-arm
  title: {de: Sturz im Niedergang, en: A fall down the steps}
  story:
    de: Auf dem {own} stürzt eine Mitfahrerin die Treppe hinunter und bricht sich den Arm. Sie ist ansprechbar und nicht in Lebensgefahr, muss aber ärztlich versorgt werden.
    en: On {own} one of your crew falls down the steps and breaks her arm. She is conscious and her life is not in danger, but she needs a doctor.
  task: {procedure: urgency, own: {type: Hausboot, name: Pauline, call_sign: DM3318}, to: {name: Magdeburg Revierzentrale}, position: {waterway: Elbe, km: 388, heading: downstream}, situation: [injury], help: medical}

- id: engine-runs-again
  title: {de: Der Motor läuft wieder, en: The engine runs again}
  story:
    de: Um {time} Uhr hast du {to} einen Maschinenschaden gemeldet und um Schlepphilfe gebeten. Inzwischen ist der Filter gewechselt, und die {own} fährt wieder. Es muss niemand mehr kommen.
    en: At {time} you reported engine failure to {to} and asked for a tow. Since then you have changed the filter, and {own} is under way again. Nobody needs to come.
  task: {procedure: urgency-cancel, own: {type: Motoryacht, name: Zugvogel, call_sign: DF6480}, to: {name: Duisburg Revierzentrale}, time: "08:30"}

- id: drifting-barrel
  title: {de: Fass im Fahrwasser, en: Barrel in the fairway}
  story:
    de: Auf Streife mit dem {own} entdeckst du ein treibendes Fass. Darauf steht „Hydrazin“. {to} muss davon erfahren und das Wort fehlerfrei mitschreiben können.
    en: On patrol in {own} you spot a drifting barrel marked “Hydrazin”. {to} has to hear of it, and must be able to write the word down without a mistake.
  task: {procedure: safety, own: {type: DLRG-Rettungsboot, name: Sigrid, call_sign: DB5173}, to: {name: Duisburg Revierzentrale}, position: {waterway: Rhein, km: 703}, situation: [drifting-barrel], spell: [Hydrazin]}

- id: tree-after-the-storm
  title: {de: Baum nach dem Sturm, en: A tree after the storm}
  story:
    de: Nach dem Sturm treibt ein ganzer Baum mitten im Fahrwasser. Du kannst mit der {own} gerade noch ausweichen. Die anderen Schiffe sollten davon wissen.
    en: After the storm a whole tree is drifting in the middle of the fairway. You just manage to steer {own} clear. The other ships should know.
  task: {procedure: safety, own: {type: Segelyacht, name: Windrose, call_sign: DH1294}, to: all, position: {waterway: Rhein, km: 436.2}, situation: [drifting-tree]}

- id: fog-on-the-elbe
  title: {de: Nebel auf der Elbe, en: Fog on the Elbe}
  story:
    de: Du fährst mit dem {own} in eine dichte Nebelbank, man sieht kaum 50 Meter weit. Dir selbst fehlt nichts, aber {to} sollte die Schifffahrt warnen können.
    en: You take {own} into a dense bank of fog and can see barely 50 metres. You are fine, but {to} should be able to warn other ships.
  task: {procedure: safety, own: {type: Fahrgastschiff, name: Marianne, call_sign: DL8607}, to: {name: Magdeburg Revierzentrale}, position: {waterway: Elbe, km: 390}, situation: [fog]}

- id: tree-is-gone
  title: {de: Hindernis geborgen, en: Obstruction removed}
  story:
    de: Um {time} Uhr hast du vom {own} aus alle vor einem treibenden Baum gewarnt. Ein Arbeitsboot hat ihn gerade aus dem Wasser gezogen. Deine Warnung gilt nicht mehr.
    en: At {time} you warned everyone from {own} of a drifting tree. A work boat has just pulled it out of the water. Your warning no longer applies.
  task: {procedure: safety-cancel, own: {type: Motorboot, name: Otter, call_sign: DG2751}, to: all, time: "16:45"}

- id: ask-for-the-lock
  title: {de: Vor der Schleuse, en: Approaching the lock}
  story:
    de: Du näherst dich mit der {own} der Schleuse Dorsten und möchtest geschleust werden. Melde dich an.
    en: You are approaching Dorsten lock in {own} and want to go through. Announce yourself.
  task: {procedure: routine, own: {type: Motoryacht, name: Sonnentau, call_sign: DK9038}, to: {name: Dorsten Schleuse}, situation: [lock-request]}

- id: ask-about-the-river
  title: {de: "Ist die Strecke frei?", en: "Is the river clear?"}
  story:
    de: Im Hafen war von einer Sperrung die Rede. Bevor du mit dem {own} weiterfährst, willst du von {to} wissen, ob die Strecke vor dir frei ist. Sag auch, wo du bist.
    en: In the harbour there was talk of a closure. Before you take {own} any further, you want {to} to tell you whether the river ahead is clear. Say where you are, too.
  task: {procedure: routine, own: {type: Motorboot, name: Fridolin, call_sign: DN4126}, to: {name: Oberwesel Revierzentrale}, position: {waterway: Rhein, km: 498, heading: downstream}, situation: [waterway-enquiry]}

- id: agree-to-pass
  title: {de: Begegnung bestätigen, en: Agreeing how to pass}
  story:
    de: Das {to} hat dich gerufen und möchte Steuerbord an Steuerbord passieren. Dir auf dem {own} ist das recht. Antworte und bestätige die Begegnung.
    en: "{to} has called you and wants to pass starboard to starboard. That suits you on {own}. Answer, and confirm how you will pass."
  task: {procedure: routine-reply, own: {type: Motorschiff, name: Veritas, call_sign: DA6613}, to: {type: Tankmotorschiff, name: Merkur}, situation: [passing], side: starboard}
