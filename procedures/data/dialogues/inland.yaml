# The fields are explained in docs/grading.md. A cue may use a role's name in braces for its station.
- id: lock
  rulebooks: [ubi, ubi-classic]
  title: {de: Anmeldung an der Schleuse, en: Asking for the lock}
  story:
    de: Eine Motoryacht nähert sich der Schleuse Dorsten. In der Kammer liegt noch ein Frachter.
    en: A motor yacht is approaching Dorsten lock. A freighter is still in the chamber.
  roles:
    ship: {title: {de: Yacht, en: Yacht}, station: {type: Motoryacht, name: Sonnentau, call_sign: DK9038}}
    lock: {title: {de: Schleuse, en: Lock}, station: {name: Dorsten Schleuse}}
  turns:
    - role: ship
      solo: true
      cue: {de: "Ruf {lock} und melde dich zum Schleusen an.", en: "Call {lock} and ask to go through."}
      procedure: routine
      to: lock
      situation: [lock-request]
    - role: lock
      cue: {de: "Antworte {ship}: Die Yacht soll warten, bis der Frachter ausgefahren ist.", en: "Answer {ship}: the yacht is to wait until the freighter has left."}
      procedure: routine-reply
      to: ship
      message: "Bitte warten Sie, bis der Frachter ausgefahren ist\nBitte kommen"
      points:
        - &wait
          what: {de: Die Yacht wartet die Ausfahrt des Frachters ab, en: The yacht waits for the freighter to leave}
          by: addressee
          say: >-
            warte, warten, wartet, wartest, wartestelle, wartesteg, warteplatz, warteposition, halt* … zurück, keine einfahrt, abwart*, abzuwarten, gedulden, geduld, nach … ausfahrt/auslaufen, nach/hinter dem frachter, bis/wenn/sobald/nachdem der frachter,
            bis/wenn/sobald/nachdem … ausgefahren/draußen/raus/frei, erst/zuerst/zunächst … frachter, frachter erst/zuerst, frachter muss/soll/fährt/kommt erst/zuerst/noch, noch nicht ein/einfahren/rein*,
            lass* … frachter … raus/ausfahren, halten an, halt* … position, anhalten, aufstoppen, stoppen, bleib* … liegen/stehen/draußen, bleib* … vor der schleuse, bleib* … vorhafen/wartestelle/wartesteg, wait*
          instead: "sofort/jetzt/direkt einfahren/einlaufen/rein*, fahr* … sofort/jetzt/direkt ein, sofort/jetzt in die kammer/schleuse, vor dem frachter ein/einfahren/rein*"
          unclear: >-
            frachter wartet, der frachter soll/muss/kann/wird … warten, ohne … warten, genug gewartet, bevor der frachter, warten … vorbei/erübrigt/gespart, sparen … warten, statt zu warten,
            bis … frachter eingefahren/drin, frachter bleibt, wollen/möchten sie warten, fahren/fahre einfach/jetzt/trotzdem, warten auf … wetter, warten hat/nimmt … ende, danke … warten, lange gewartet
    - role: ship
      solo: true
      cue: {de: "Bestätige, was du tun sollst.", en: Confirm what you have been told to do.}
      procedure: routine-reply
      to: lock
      message: "Verstanden, wir warten, bis der Frachter ausgefahren ist\nEnde"
      points: [{<<: *wait, by: speaker, polarity: stated}]
    - role: lock
      cue: {de: "Die Kammer ist frei. Lass {ship} einfahren und an der Backbordseite festmachen.", en: "The chamber is empty. Tell {ship} to enter and make fast on the port side."}
      procedure: routine-reply
      to: ship
      message: "Sie können einfahren, machen Sie an Backbord fest\nBitte kommen"
      points:
        - &enter
          what: {de: Die Yacht fährt jetzt ein, en: The yacht enters now}
          by: addressee
          say: "einfahr*, einzufahren, einlauf*, rein, reinfahr*, reinkomm*, herein*, hinein*, fahr*/lauf* … ein, in die kammer/schleuse, kammer/schleuse … frei, grün*, können/könnt/dürfen/dürft … kommen"
          unclear: >-
            später/morgen/nachher/erst … einfahr*/einlauf*/rein*/ein, einfahrt … gesperrt/verboten/untersagt, frachter/tanker/schubverband/fahrgastschiff darf/kann/soll/fährt … einfahren/ein, fahren/fahre … aus, ausfahren,
            fahr* … nicht ein, stunde/stunden/minuten/uhr … einfahr*/rein*/ein, ist/bleibt zu, noch zu, bleib* … draußen, warten sie, bitte warten, wir warten
        - &port-side
          what: {de: Festgemacht wird an Backbord, en: The yacht makes fast on the port side}
          say: "backbord*, bb, links, linke*"
          instead: "steuerbord*, stb, rechts, rechte*"
          unclear: "statt/anstatt/anstelle … backbord*, backbord* … belegt/besetzt/gesperrt, frachter/schiff/boot liegt/bleibt … backbord*, backbord* … freihalten/freilassen, backbord* bleibt leer/frei, backbord* lassen/lasse … aus/frei, lassen/lasse/halten/halte … backbord* frei, backbord* liegt/liegen … frachter/schiff/boot/schon/einer/jemand"
          by: addressee
          polarity: stated
    - role: ship
      solo: true
      cue: {de: "Bestätige, wiederhole dabei die Seite und beende das Gespräch.", en: "Confirm, repeating the side, and end the exchange."}
      procedure: routine-reply
      to: lock
      message: "Verstanden, wir fahren ein und machen an Backbord fest\nEnde"
      points: [{<<: *enter, by: speaker, optional: true}, {<<: *port-side, by: speaker}]

- id: passing
  rulebooks: [ubi, ubi-classic]
  title: {de: Begegnung absprechen, en: Arranging to pass}
  story:
    de: Vor einer engen Kurve des Rheins kommen sich ein Bergfahrer und ein Talfahrer entgegen. Sie sprechen sich auf Kanal 10 ab.
    en: Near a tight bend of the Rhine, a ship going upstream meets one going downstream. They agree on channel 10 how to pass.
  roles:
    upstream: {title: {de: Bergfahrer, en: Upstream ship}, station: {type: Gütermotorschiff, name: Franconia, call_sign: DC5268}}
    downstream: {title: {de: Talfahrer, en: Downstream ship}, station: {type: Tankmotorschiff, name: Merkur, call_sign: DH3841}}
  position: {waterway: Rhein, km: 553, heading: upstream}
  turns:
    - role: upstream
      solo: true
      cue: {de: "Ruf {downstream}, sag, wo du bist, und schlag vor, Steuerbord an Steuerbord zu passieren.", en: "Call {downstream}, say where you are, and propose to pass starboard to starboard."}
      procedure: routine
      to: downstream
      facts: [position]
      situation: [passing]
      message: "Wir möchten Steuerbord an Steuerbord passieren\nBitte kommen"
      points:
        - &starboard
          what: {de: Passiert wird Steuerbord an Steuerbord, en: The ships pass starboard to starboard}
          say: "steuerbord*, stb, blaue* tafel, starboard"
          instead: "backbord*, bb"
          unclear: "statt/anstatt/anstelle … steuerbord*, ungern, zu gefährlich/eng/riskant"
    - role: downstream
      cue: {de: "Stimm {upstream} zu, wiederhole die Seite und frag, ob noch Bergfahrt folgt.", en: "Agree with {upstream}, repeat the side, and ask whether more ships are following upstream."}
      procedure: routine-reply
      to: upstream
      message: "Einverstanden, Steuerbord an Steuerbord. Folgt Ihnen noch Bergfahrt?\nBitte kommen"
      points:
        - *starboard
        - what: {de: "Die Frage, ob noch Bergfahrt folgt", en: The question whether more ships are following}
          polarity: asked
          say: "folg*, *folgend*, hinter*, dahinter, noch/mehr … bergfahr*, weitere*, kommt/kommen … noch, noch jemand/wer/was/einer/etwas, allein*, letzte*, einzige*, achteraus, noch/mehr … berg"
          unclear: >-
            hinter mir/uns, mir/uns folg*, folgt/folgen mir/uns, es folgt/folgen/kommt/kommen, ihnen/dir/euch folgt/folgen, talfahr*, wir/ich sind/bin/fahren/fahre allein*,
            wir/ich folgen/folge, folgen sie mir/uns, egal, hinter ihnen/dir/euch kommt/kommen/folgt/folgen/fährt/ist, weitere fragen
    - role: upstream
      solo: true
      cue: {de: "Hinter dir fährt ein Schubverband. Gib Auskunft und beende das Gespräch.", en: "A pushed convoy (Schubverband) is following you. Say so and end the exchange."}
      procedure: routine-reply
      to: downstream
      message: "Hinter uns folgt ein Schubverband\nEnde"
      points:
        - what: {de: Es folgt ein Schubverband, en: A pushed convoy is following}
          polarity: stated
          say: "schub*, schuber, verband"
          instead: "folgt/kommt … niemand/keiner, niemand/keiner folgt/kommt, uns/mir niemand/keiner, nein niemand/keiner, keine bergfahrt, kein schiff, schleppverband, koppelverband"
          unclear: >-
            vor mir/uns, voraus, entgegen*, hinter ihnen/dir/euch, folgt ihnen/dir/euch, ihnen/dir/euch folgt, wir/ich folgen/folge, wir/ich sind/bin … schub*, abgebogen, vorbei, vor anker, ankert, überholt, festgemacht, angelegt,
            hinter einem/dem schub*, war … schub*, schub* war, folgte, zwei/drei schub*
        - {<<: *starboard, optional: true}

- id: enquiry
  rulebooks: [ubi, ubi-classic]
  title: {de: Anfrage bei der Revierzentrale, en: Asking the traffic centre}
  story:
    de: Im Hafen war von einer Sperrung die Rede. Ein Motorboot fragt bei der Revierzentrale nach, bevor es weiterfährt.
    en: In the harbour there was talk of a closure. A motor boat asks the traffic centre before going on.
  roles:
    ship: {title: {de: Boot, en: Boat}, station: {type: Motorboot, name: Fridolin, call_sign: DN4126}}
    centre: {title: {de: Revierzentrale, en: Traffic centre}, station: {name: Oberwesel Revierzentrale}}
  position: {waterway: Rhein, km: 498, heading: downstream}
  turns:
    - role: ship
      solo: true
      cue: {de: "Ruf {centre} und frag, ob die Strecke vor dir frei ist.", en: "Call {centre} and ask whether the river ahead is clear."}
      procedure: routine
      to: centre
      situation: [waterway-enquiry]
    - role: centre
      cue: {de: "Frag {ship} zuerst nach dem Standort.", en: "First ask {ship} where it is."}
      procedure: routine-reply
      to: ship
      situation: [position-request]
      message: "Wie ist Ihr Standort?\nBitte kommen"
      points:
        - what: {de: Du fragst nach dem Standort des Boots, en: You ask where the boat is}
          unclear: "mein*/unser* standort/position"
          optional: true
    - role: ship
      solo: true
      cue: {de: Beantworte die Frage., en: Answer the question.}
      procedure: routine-reply
      to: centre
      facts: [position]
      message: Bitte kommen
    - role: centre
      cue: {de: "Sag {ship}, dass die Strecke wieder frei ist.", en: "Tell {ship} that the river is clear again."}
      procedure: routine-reply
      to: ship
      message: "Die Strecke vor Ihnen ist wieder frei\nBitte kommen"
      points:
        - &clear
          what: {de: Die Strecke ist frei, en: The river is clear}
          polarity: stated
          say: >-
            frei, freie, freigegeben, geräumt, offen, geöffnet, aufgehoben, befahrbar, passierbar, keine behinderung*/sperrung*/einschränkung*, nicht gesperrt, nicht mehr gesperrt,
            sperrung … vorbei/beendet, sperrung ist seit … beendet/vorbei, sperrung besteht nicht, ungehindert, können/könnt/dürfen/dürft … weiterfahren/durchfahren
          instead: "ist gesperrt, ist also/doch gesperrt, bleibt gesperrt, noch gesperrt, strecke gesperrt"
          unclear: "erst/ab/bald/später/wird/ob … frei/freigegeben/offen/aufgehoben/befahrbar, bis/weiter/weiterhin/leider/wieder/jetzt/inzwischen … gesperrt, war frei, war die strecke frei, freigabe, halten/haltet/machen … frei, stunde/stunden/minuten/uhr … frei, frei werden, kanal/kammer/schleuse/liegeplatz/steg … frei, hinter ihnen/euch … frei"
    - role: ship
      solo: true
      cue: {de: Bestätige die Auskunft und beende das Gespräch., en: Confirm the information and end the exchange.}
      procedure: routine-reply
      to: centre
      message: "Verstanden, die Strecke ist frei, danke\nEnde"
      points:
        - &understood
          what: {de: Du hast die Auskunft verstanden, en: You have understood}
          say: "verstanden, dank*, roger, klar, ok, okay, in ordnung, bestätig*, frei, freie, prima, gut, erhalten, super, weiß/wissen bescheid, fahren/fahre … weiter, notiert"
          unclear: "wiederholen, noch einmal, nochmal, warten/warte, sperrung besteht/bleibt/gilt weiter*/noch/bestehen, kehren/drehen … um, bleiben/bleibe … hier/liegen, wegen … sperrung"
          polarity: stated
        - {<<: *clear, optional: true}

- id: medical
  rulebooks: [ubi, ubi-classic]
  title: {de: Verletzter an Bord, en: Someone is injured}
  story:
    de: Auf einem Frachter hat sich ein Matrose die Hand gequetscht. Lebensgefahr besteht nicht, aber er braucht einen Arzt.
    en: A deckhand on a freighter has crushed his hand. His life is not in danger, but he needs a doctor.
  roles:
    ship: {title: {de: Frachter, en: Freighter}, station: {type: Gütermotorschiff, name: Zuversicht, call_sign: DE7409}}
    centre: {title: {de: Revierzentrale, en: Traffic centre}, station: {name: Duisburg Revierzentrale}}
  position: {waterway: Rhein, km: 794.3, heading: upstream}
  turns:
    - role: ship
      solo: true
      cue: {de: "Melde {centre} den Unfall und bitte um die nötige Hilfe.", en: "Report the accident to {centre} and ask for the help that is needed."}
      procedure: urgency
      to: centre
      facts: [position]
      situation: [injury]
      help: medical
    - &ambulance
      role: centre
      only: ubi-classic
      cue: {de: "Antworte {ship}: Du schickst einen Rettungswagen zum nächsten Anleger.", en: "Answer {ship}: you are sending an ambulance (Rettungswagen) to the next landing stage."}
      procedure: urgency-reply
      to: ship
      message: "Verstanden, wir schicken einen Rettungswagen zum nächsten Anleger. Legen Sie dort an\nBitte kommen"
      points:
        - what: {de: Ein Rettungswagen kommt, en: An ambulance is coming}
          polarity: stated
          say: "rettungswagen, krankenwagen, rettungsdienst, rettungskräfte, rtw, *arzt, notarztwagen, sanitäter, ambulanz, ärztliche"
          unclear: >-
            selbst/selber, brauchen/benötigen/wollen/möchten/rufen/bestellen sie, braucht/benötigt/wollt/ruft ihr, falls/wenn/ob … rettungswagen/krankenwagen, übernächsten, storniert, zurückgerufen,
            schicken/senden sie, wir/ich brauchen/brauche/benötigen/benötige … rettungswagen/krankenwagen, anderes/anderen/andere, wieder weg/abgefahren, abgerückt, statt/anstatt … rettungswagen*/krankenwagen*
    # The Sprechfunktafel has no form for this reply.
    - {<<: *ambulance, only: ubi, procedure: routine-reply, may_open_with: [pan-pan]}
    - role: ship
      solo: true
      cue: {de: "Bestätige und sag, was du jetzt tust.", en: Confirm what you will do now.}
      procedure: routine-reply
      may_open_with: [pan-pan]
      to: centre
      message: "Verstanden, wir legen am nächsten Anleger an\nEnde"
      points:
        - what: {de: Ihr legt am nächsten Anleger an, en: You will moor at the next landing stage}
          by: speaker
          polarity: stated
          say: "anleg*, anzulegen, anlaufen, ansteuern, steuern/steuere … an, an land, fahren/fahre weiter … anleg*/steiger/steg, legen/lege … an, steiger, steg, festmachen, machen/mache … fest, laufen … an, dorthin, dahin, fahren/fahre … hin"
          unclear: "vorbei*, ablegen, legen/lege ab, fahren/fahre weiter, weiterfahren, weiter nach, abgelegt, lassen/lasse … aus, auslassen, übernächsten, fahren/fahre durch, statt/anstatt, ankern, bleiben … hier, letzten/vorigen anleger"

- id: distress-case
  rulebooks: [ubi, ubi-classic]
  title: {de: Ein Notfall von Anfang bis Ende, en: A whole distress case}
  story:
    de: Auf einer Motoryacht brennt es, und die Crew bekommt das Feuer nicht gelöscht. Der Notverkehr läuft vom ersten Ruf bis zu seinem Ende.
    en: A motor yacht is on fire, and the crew cannot put it out. The distress traffic runs from the first call to its end.
  roles:
    ship: {title: {de: Schiff in Not, en: Ship in distress}, station: {type: Motoryacht, name: Abendstern, call_sign: DJ2846}}
    centre: {title: {de: Revierzentrale, en: Traffic centre}, station: {name: Duisburg Revierzentrale}}
    helper: {title: {de: Helfer, en: Helper}, station: {type: DLRG-Rettungsboot, name: Neptun, call_sign: DB5173}}
    disturber: {title: {de: Störer, en: Disturber}, station: {type: Motorboot, name: Vagabund, call_sign: DF8830}}
  position: {waterway: Rhein, km: 712, heading: downstream}
  persons: 4
  turns:
    - role: ship
      solo: true
      cue: {de: "Bei dir an Bord brennt es, ihr braucht die Feuerwehr. Setz den Funkspruch ab.", en: You have a fire on board and need the fire brigade. Make the call.}
      procedure: distress
      facts: [position, persons]
      situation: [fire]
      help: firefighting
    - role: centre
      cue: {de: "Lass {ship} wissen, dass die Meldung angekommen ist.", en: "Let {ship} know that its message has arrived."}
      procedure: distress-ack
      casualty: ship
    - role: centre
      cue: {de: "Gib die Meldung von {ship} an alle weiter: Es brennt, Löschhilfe wird gebraucht.", en: "Pass the message of {ship} on to everyone: it is on fire and needs firefighting help."}
      procedure: distress-relay
      to: all
      casualty: ship
      facts: [position, persons]
      minute: 0
      situation: [fire]
      help: firefighting
    - role: helper
      solo: true
      cue: {de: "Du bist ganz in der Nähe und kannst helfen. Lass {ship} wissen, dass du die Meldung gehört hast.", en: "You are close by and able to help. Let {ship} know that you have heard."}
      procedure: distress-ack
      casualty: ship
    - role: disturber
      cue: {de: "Du hast eben erst eingeschaltet und nichts mitbekommen. Frag {centre}, wie du zu hören bist.", en: "You have only just switched on and missed it all. Ask {centre} how well it hears you."}
      procedure: routine
      to: centre
      situation: [radio-check]
      points:
        - what: {de: "Du fragst, wie du zu hören bist", en: You ask how well you are heard}
          unclear: "ich höre/verstehe/empfange, wir hören/verstehen/empfangen, höre/verstehe sie/dich/euch"
          optional: true
    - role: centre
      solo: true
      cue: {de: "{disturber} stört den Notverkehr, den du leitest. Sorge für Ruhe.", en: "{disturber} is disturbing the distress traffic that you are in charge of. Make it stop."}
      procedure: silence
      to: disturber
    - role: centre
      solo: true
      only: ubi-classic
      cue: {de: "Das Feuer auf {ship} ist unter Kontrolle. Der Notverkehr läuft weiter, aber völlige Ruhe ist nicht mehr nötig.", en: "The fire on {ship} is under control. Distress traffic goes on, but complete silence is no longer needed."}
      procedure: restricted-working
      to: all
      casualty: ship
      minute: 25
    - role: centre
      solo: true
      cue: {de: "Das Feuer auf {ship} ist aus, alle sind wohlauf. Gib den Kanal wieder frei.", en: "The fire on {ship} is out and everyone is safe. Free the channel."}
      procedure: distress-end
      to: all
      casualty: ship
      minute: 50
