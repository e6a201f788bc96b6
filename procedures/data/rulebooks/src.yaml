# docs/grading.md explains the fields, and how to add a call type.
version: 1
language: en
at_sea: true
title: {de: SRC (See), en: SRC (sea)}
authority:
  de: die ITU-Vollzugsordnung für den Funkdienst, wie SRC-Kurse sie lehren
  en: the ITU Radio Regulations, as SRC courses teach them

parts:
  - &signal {element: signal, in_call: true}
  - &no-signal {element: signal, in_call: true, forbidden: true}
  - &this-is {element: this-is, in_call: true, say: this-is}
  - &addressee {element: addressee, in_call: true, who: to, times: 3, all_stations: [all-stations]}
  - &shore-or-all {<<: *addressee, all_for_shore: note}
  - &sender {element: sender, in_call: true, who: own, times: 3, call_sign: error, mmsi: dsc}
  - &position {element: position}
  - &time {element: time, missing: note}
  - &situation {element: situation}
  - &spelling {element: spelling}
  - &persons {element: persons, missing: note}
  - &help {element: help}
  - &channel {element: channel, among_others: true}
  - &cancelled-time {element: time, anywhere: true, among_others: true}
  - &over {element: closing, say: over, remark_on: [out]}
  - &either {element: closing, say: over, also: [out]}
  - &free-closing {element: closing, missing: ok, shown: false, also: [over, out]}
  - &routine-addressee {<<: *addressee, fewest: 1, all_stations: [all-stations, an-alle]}
  - &routine-this-is {<<: *this-is, also: [hier-ist], remark_on: [other]}

procedures:
  distress:
    title: {de: Notmeldung, en: Distress call}
    short_title: {de: Notmeldung, en: Distress}
    use:
      de: Schiff oder Menschen sind in unmittelbarer Gefahr. Der Anruf hat keinen Adressaten.
      en: The ship or people are in grave and imminent danger. The call has no addressee.
    topic: distress
    usual_facts: [position, time, help, persons]
    parts:
      - {<<: *signal, say: mayday, times: 3}
      - {element: addressee, in_call: true, who: to, forbidden: true}
      - *this-is
      - *sender
      - {element: message-header, who: own, opens_with: error, call_sign: error, mmsi: dsc}
      - *position
      - *time
      - *situation
      - *spelling
      - *help
      - *persons
      - *channel
      - *over

  distress-ack:
    title: {de: Notmeldung bestätigen, en: Acknowledging a distress call}
    short_title: {de: Not bestätigen, en: Acknowledge}
    use:
      de: Du hast eine Notmeldung empfangen, und fünf Minuten lang hat sie niemand bestätigt.
      en: You have received a distress message, and for five minutes nobody has acknowledged it.
    topic: distress
    parts:
      - {<<: *signal, say: mayday}
      - {element: casualty, in_call: true, who: casualty, call_sign: shown, any_identity: true}
      - *this-is
      - {<<: *sender, times: 1, mmsi: ok}
      - {element: phrase, say: received-mayday}
      - {<<: *free-closing, say: over, shown: true}

  distress-relay:
    title: {de: Notmeldung weiterleiten, en: Distress relay}
    short_title: {de: Not weiterleiten, en: Relay}
    use:
      de: Ein anderer ist in Not. Du gibst weiter, was du empfangen oder gesehen hast.
      en: Someone else is in distress. You pass on what you received or saw.
    topic: distress
    usual_facts: [position, help]
    voice: seen
    quotes_mayday: true
    parts:
      - {<<: *signal, say: mayday-relay, times: 3}
      - *shore-or-all
      - *this-is
      - *sender
      - {element: phrase, lead_in: true, missing: note, only_with_casualty: true, wording: "Following received[ at {time}][ on {channel}]:"}
      - {element: casualty, who: casualty, opens_with: note, call_sign: error, mmsi: note}
      - *position
      - {<<: *time, anywhere: true, among_others: true}
      - {<<: *channel, missing: note, anywhere: true}
      - *situation
      - *spelling
      - *help
      - *persons
      - *over

  relay-message:
    title: {de: Weiterleitung nach GO AHEAD, en: Relay after GO AHEAD}
    short_title: {de: Nach GO AHEAD, en: After GO AHEAD}
    use:
      de: Du hast die Weiterleitung nur angekündigt, und die Landstation hat GO AHEAD gesagt. Jetzt folgt die Meldung.
      en: You have only announced the relay, and the shore station has said GO AHEAD. Now the message follows.
    topic: distress
    usual_facts: [position, help]
    voice: seen
    quotes_mayday: true
    set_up: false  # the radio was set for the announcement
    parts:
      - {<<: *signal, say: mayday-relay, also: [mayday], most: 3, missing: ok, shown: false}
      - {<<: *addressee, times: 1, most: 3}
      - *this-is
      - {<<: *sender, times: 1, most: 3}
      - {element: phrase, lead_in: true, missing: note, only_with_casualty: true, wording: "Following received[ at {time}][ on {channel}]:"}
      - {element: casualty, who: casualty, opens_with: note, call_sign: error, mmsi: note}
      - *position
      - {<<: *time, anywhere: true, among_others: true}
      - {<<: *channel, missing: note, anywhere: true}
      - *situation
      - *spelling
      - *help
      - *persons
      - *over

  silence:
    title: {de: Funkstille gebieten, en: Imposing silence}
    short_title: {de: Funkstille, en: Silence}
    use:
      de: Du leitest den Notverkehr, und jemand stört ihn.
      en: You are in charge of the distress traffic, and someone is disturbing it.
    topic: distress
    parts:
      - {<<: *signal, say: mayday, missing: ok}
      - {<<: *addressee, times: 1}
      - {<<: *this-is, missing: ok, shown: false, anywhere: true}
      - {element: sender, who: own, most: 3, missing: ok, shown: false, anywhere: true}
      - {element: phrase, say: silence-mayday}
      - *free-closing

  distress-end:
    title: {de: Notverkehr beenden, en: Ending distress traffic}
    short_title: {de: Not beenden, en: End distress}
    use:
      de: Die Notlage ist vorbei. Die Seenotleitstelle oder eine von ihr beauftragte Funkstelle gibt den Kanal frei.
      en: The distress is over. The rescue centre, or a station acting for it, frees the channel.
    topic: distress
    usual_facts: [time]
    parts:
      - {<<: *signal, say: mayday}
      - *addressee
      - *this-is
      - {<<: *sender, fewest: 1, call_sign: shown, mmsi: ok, any_identity: true}
      - {element: time}
      - {element: casualty, who: casualty, call_sign: error}
      - {element: phrase, say: silence-fini}
      - *free-closing

  false-alert-cancel:
    title: {de: Fehlalarm widerrufen, en: Cancelling a false alert}
    short_title: {de: Fehlalarm, en: False alert}
    use:
      de: Dein Gerät hat versehentlich einen DSC-Notalarm gesendet. Du widerrufst ihn sofort, ohne Vorrangzeichen.
      en: Your set has sent a DSC distress alert by mistake. You cancel it at once, with no priority signal.
    topic: distress
    parts:
      - *no-signal
      - *addressee
      - *this-is
      - {<<: *sender, mmsi: error}
      - {element: phrase, withdraws: distress, wording: "Please cancel my distress alert[ of {time}]"}
      - *cancelled-time
      - *either

  urgency:
    title: {de: Dringlichkeitsmeldung, en: Urgency call}
    short_title: {de: Dringlichkeit, en: Urgency}
    use:
      de: Es geht um die Sicherheit von Schiff oder Besatzung, aber niemand ist in Lebensgefahr.
      en: The safety of the ship or crew is at stake, but no life is in danger.
    topic: urgency
    usual_facts: [position, time, help]
    parts: [{<<: *signal, say: pan-pan, times: 3}, *shore-or-all, *this-is, *sender, *position, *time, *situation, *spelling, *help, *persons, *channel, *over]

  urgency-cancel:
    title: {de: Dringlichkeitsmeldung zurücknehmen, en: Cancelling an urgency message}
    short_title: {de: Dringl. aufheben, en: Cancel urgency}
    use:
      de: Die Hilfe, um die du gebeten hast, ist nicht mehr nötig.
      en: The help that you asked for is no longer needed.
    topic: urgency
    parts:
      - {<<: *signal, say: pan-pan, times: 3}
      - *shore-or-all
      - *this-is
      - *sender
      - {element: phrase, withdraws: urgency, wording: "Please cancel my urgency message[ of {time}]"}
      - *cancelled-time
      - *either

  safety:
    title: {de: Sicherheitsmeldung, en: Safety call}
    short_title: {de: Sicherheit, en: Safety}
    use:
      de: Du warnst die Schifffahrt vor einem Hindernis oder vor dem Wetter.
      en: You warn shipping of an obstruction or of the weather.
    topic: safety
    usual_facts: [position, time]
    parts: [{<<: *signal, say: securite, times: 3}, *shore-or-all, *this-is, *sender, *position, *time, *situation, *spelling, *help, *persons, *channel, *either]

  safety-cancel:
    title: {de: Sicherheitsmeldung zurücknehmen, en: Cancelling a safety message}
    short_title: {de: Sicherh. aufheben, en: Cancel safety}
    use:
      de: Die Gefahr, vor der du gewarnt hast, besteht nicht mehr.
      en: The hazard that you warned of has gone.
    topic: safety
    parts:
      - {<<: *signal, say: securite, times: 3}
      - *shore-or-all
      - *this-is
      - *sender
      - {element: phrase, withdraws: safety, wording: "Please cancel my safety message[ of {time}]"}
      - *cancelled-time
      - *either

  routine:
    title: {de: Routineanruf, en: Routine call}
    use:
      de: Erster Kontakt in einer alltäglichen Sache, auf Englisch oder Deutsch. Ohne Vorrangzeichen.
      en: First contact on an everyday matter, in English or German. No priority signal.
    topic: routine
    parts:
      - *no-signal
      - {<<: *routine-addressee, call_sign: shown}
      - *routine-this-is
      - {<<: *sender, fewest: 1}
      - *position
      - *time
      - *situation
      - *spelling
      - *help
      - *persons
      - *channel
      - {<<: *over, also: [bitte-kommen], remark_on: [out, ende, kommen]}

  routine-reply:
    title: {de: Laufendes Gespräch, en: Running contact}
    short_title: {de: Routine Antwort, en: Routine reply}
    use:
      de: Der Kontakt steht schon. Die Namen genügen.
      en: Contact has been made. The names are enough.
    topic: routine
    voice: reply
    cues: [no-call-sign]
    parts:
      - *no-signal
      - {<<: *routine-addressee, times: 1, most: 3}
      - *routine-this-is
      - {<<: *sender, times: 1, most: 3, call_sign: ok, mmsi: ok}
      - *position
      - *time
      - {<<: *situation, wording: Understood}
      - *spelling
      - *help
      - *persons
      - *channel
      - {<<: *over, also: [bitte-kommen], remark_on: [out, ende, kommen]}
