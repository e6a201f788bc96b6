# The fields are explained in docs/grading.md. A cue may use a role's name in braces for its station.
- id: contact
  rulebooks: [src]
  title: {de: Erster Kontakt und laufendes Gespräch, en: First and running contact}
  story:
    de: Zwei Yachten, die zusammen segeln, haben sich im Dunst aus den Augen verloren. Sie sprechen auf Kanal 72.
    en: Two yachts sailing together have lost sight of each other in the haze. They talk on channel 72.
  roles:
    caller: {title: {de: Rufende Yacht, en: Calling yacht}, station: {type: sailing yacht, name: Nordlicht, call_sign: DG2785}}
    friend: {title: {de: Gerufene Yacht, en: Called yacht}, station: {type: sailing yacht, name: Tramontana, call_sign: DA2345}}
  position: {distance_nm: 4, direction: north, of: Cape Arkona}
  turns:
    - role: caller
      solo: true
      cue: {de: "Ruf {friend} zum ersten Mal und frag, wie du zu hören bist.", en: "Call {friend} for the first time and ask how well she hears you."}
      procedure: routine
      to: friend
      situation: [radio-check]
      points:
        - &asks-for-check
          what: {de: "Du fragst, wie du zu hören bist", en: You ask how well you are heard}
          unclear: "read/reading/hear/hearing/copy/receive/receiving you, ich höre/verstehe, wir hören/verstehen"
          optional: true
    - role: friend
      cue: {de: "Du hörst {caller} gut. Sag das und frag nach der Position.", en: "You hear {caller} well. Say so, and ask for her position."}
      procedure: routine-reply
      to: caller
      message: "I read you loud and clear. What is your position?\nOVER"
      points:
        - what: {de: Du hörst die rufende Yacht gut, en: You hear the calling yacht well}
          polarity: stated
          say: >-
            fine, perfectly, excellent, readability/strength four/4, loud, clear, clearly, read*/hear*/copy/receiv*/understand you/u, good/strong/excellent signal/reception/copy,
            signal/reception/readability … good/strong/excellent/fine/five/5, five/5 by five/5, laut, deutlich, höre/hören/verstehe/verstehen dich/euch/sie
          unclear: "weak*, broken, bad, badly, poor*, barely, hardly, faint*, unreadable, schlecht, schwach, kaum, abgehackt, garbled, distorted, breaking, read*/hear*/copy me/us, you/readability one/two/1/2"
        - what: {de: Die Frage nach der Position, en: The question where she is}
          polarity: asked
          say: >-
            let me/us have/know your position, position please, what position, your/ur … position/pos/posn/location/coordinates/whereabouts, where/whereabouts … you/u, request/report/give/send/state position,
            wo seid/bist/sind/steck*/befind*, ihr*/eure*/euer/dein* position/standort
          unclear: "where … going/heading/bound, know/have/see/got your, dont/not need … your, i/we know where, your position is, where … were, where … yesterday"
    - role: caller
      solo: true
      cue: {de: Der Kontakt steht. Beantworte die Frage., en: Contact has been made. Answer the question.}
      procedure: routine-reply
      to: friend
      facts: [position]
      message: OVER
    - role: friend
      cue: {de: "Bitte {caller}, dort auf dich zu warten.", en: "Ask {caller} to wait for you there."}
      procedure: routine-reply
      to: caller
      message: "Understood, please wait for us there\nOVER"
      points:
        - &wait
          what: {de: Die rufende Yacht wartet, en: The calling yacht waits}
          by: addressee
          say: >-
            wait, waiting, await*, stay, staying, remain, remaining, hold, holding, keep*/maintain* … position, heave to, heaving to, hove to, stop, stopping, stand/standing by here/there,
            hang on/around, dont/not move, wart*, bleib*
          unclear: well wait/stay/remain, wait* … for you, auf dich/euch, stop*/for/you waiting, instead of, rather than, remain*/stay* … course/channel
    - role: caller
      solo: true
      cue: {de: "Sag zu und wiederhole dabei, was du tust.", en: "Agree, repeating what you will do."}
      procedure: routine-reply
      to: friend
      message: "Understood, we will wait for you here\nOVER"
      points:
        - <<: *wait
          by: speaker
          polarity: stated
          unclear: >-
            wait* … for us/me, stop*/finished/done/tired … waiting, auf uns/mich, instead of, rather than, remain*/stay*/hold* … course/channel, wait* … harbour/harbor/port/marina,
            were/been waiting, sail*/carry*/mov* on

- id: relay
  rulebooks: [src]
  title: {de: Weiterleitung in zwei Schritten, en: A relay in two steps}
  story:
    de: Eine Motoryacht sinkt, und ihr Ruf kommt an Land nicht an. Eine Segelyacht hört ihn und kann die Seenotleitstelle erreichen.
    en: A motor yacht is sinking, and her call does not reach the shore. A sailing yacht hears it and is in range of the rescue centre.
  roles:
    ship: &ship {title: {de: Schiff in Not, en: Ship in distress}, station: {type: motor yacht, name: Orion, call_sign: DL2609, mmsi: "218540710"}}
    helper: &helper {title: {de: Helfer, en: Helper}, station: {type: sailing yacht, name: Passat, call_sign: DA8154}}
    centre: &centre {title: {de: Seenotleitstelle, en: Rescue centre}, station: {name: Bremen Rescue}}
  position: {lat: 54-36.0 N, lon: 007-05.4 E}
  turns:
    - role: ship
      cue: {de: "Ihr sinkt und braucht sofort Hilfe. Setz den Funkspruch ab.", en: You are sinking and need help at once. Make the call.}
      procedure: distress
      facts: [position, dsc]
      situation: [sinking]
      help: any
    - role: helper
      solo: true
      cue: {de: "Fünf Minuten lang antwortet niemand. Ruf {centre}, um die Meldung weiterzugeben. Sende nur den Anruf und warte auf Antwort.", en: "For five minutes nobody answers. Call {centre} to pass the message on. Send only the call, and wait for an answer."}
      procedure: distress-relay
      to: centre
    - role: centre
      cue: {de: "Fordere {helper} auf, die Meldung durchzugeben.", en: "Tell {helper} to send its message."}
      procedure: routine-reply
      may_open_with: &distress-signals [mayday, mayday-relay]
      to: helper
      message: "GO AHEAD\nOVER"
      points:
        - what: {de: Die Aufforderung GO AHEAD, en: The invitation GO AHEAD}
          polarity: stated
          say: go ahead, goahead
          unclear: stand by, standby, wait, when … go ahead, we/i go ahead, we/i will/shall/can/may go ahead, well/ill go ahead
    - role: helper
      solo: true
      cue: {de: "Gib jetzt weiter, was du von {ship} empfangen hast: Die Yacht sinkt und braucht Hilfe.", en: "Now pass on what you received from {ship}: she is sinking and needs help."}
      procedure: relay-message
      to: centre
      casualty: ship
      facts: [position]
      minute: 0
      channel: 16
      situation: [sinking]
      help: any
    - role: centre
      cue: {de: "Lass {ship} wissen, dass die Meldung jetzt angekommen ist.", en: "Let {ship} know that her message has now arrived."}
      procedure: distress-ack
      casualty: ship

- id: distress-case-sea
  rulebooks: [src]
  title: {de: Ein Seenotfall von Anfang bis Ende, en: A whole distress case at sea}
  story:
    de: Eine Motoryacht macht mehr Wasser, als die Pumpen schaffen. Der Notverkehr läuft vom ersten Ruf bis zu seinem Ende.
    en: A motor yacht is taking on more water than her pumps can clear. The distress traffic runs from the first call to its end.
  roles:
    ship: *ship
    helper: *helper
    centre: *centre
    disturber: {title: {de: Störer, en: Disturber}, station: {type: motor yacht, name: Mistral, call_sign: DP4471}}
  position: {lat: 54-34.5 N, lon: 010-28.2 E}
  persons: 4
  turns:
    - role: ship
      solo: true
      cue: {de: "Bei dir dringt Wasser ein, ihr braucht sofort Hilfe. Der DSC-Alarm ist gesendet. Setz den Funkspruch ab.", en: You are taking on water and need help at once. The DSC alert has gone out. Make the call.}
      procedure: distress
      facts: [position, persons, dsc]
      minute: 0
      situation: [flooding]
      help: any
    - role: centre
      cue: {de: "Lass {ship} wissen, dass die Meldung angekommen ist.", en: "Let {ship} know that her message has arrived."}
      procedure: distress-ack
      casualty: ship
    - role: helper
      solo: true
      cue: {de: "Du bist das nächste Schiff, und die Seenotleitstelle bittet dich, dich bei {ship} zu melden. Bestätige die Notmeldung.", en: "You are the nearest ship, and the rescue centre asks you to make yourself known to {ship}. Acknowledge her message."}
      procedure: distress-ack
      casualty: ship
    - role: disturber
      cue: {de: "Du hast eben erst eingeschaltet und nichts mitbekommen. Frag {centre}, wie du zu hören bist.", en: "You have only just switched on and missed it all. Ask {centre} how well it hears you."}
      procedure: routine
      to: centre
      situation: [radio-check]
      points: [*asks-for-check]
    - role: centre
      solo: true
      cue: {de: "{disturber} stört den Notverkehr, den du leitest. Sorge für Ruhe.", en: "{disturber} is disturbing the distress traffic that you are in charge of. Make it stop."}
      procedure: silence
      to: disturber
    - role: centre
      solo: true
      cue: {de: "Die Crew von {ship} ist an Bord des Rettungskreuzers. Gib Kanal 16 wieder frei.", en: "The crew of {ship} is aboard the lifeboat. Free channel 16."}
      procedure: distress-end
      to: all
      casualty: ship
      minute: 55
