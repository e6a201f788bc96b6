# docs/grading.md explains the fields, and how to add a call type.
version: 1
language: de
title: {de: UBI (Binnen), en: UBI (inland)}
authority:
  de: Sprechfunktafel für den Binnenschifffahrtsfunk (BMVI 2018)
  en: the Sprechfunktafel for inland waterways (BMVI 2018)
earlier: ubi-classic

parts:
  - &signal {element: signal, in_call: true}
  - &no-signal {element: signal, in_call: true, forbidden: true}
  - &this-is {element: this-is, in_call: true, say: this-is}
  - &addressee {element: addressee, in_call: true, who: to, times: 3, type: note, all_stations: [all-stations]}
  - &shore-or-all {<<: *addressee, all_for_shore: note}
  - &sender {element: sender, in_call: true, who: own, times: 3, type: note, call_sign: error}
  - &position {element: position}
  - &time {element: time, missing: note}
  - &situation {element: situation}
  - &spelling {element: spelling}
  - &persons {element: persons, missing: note}
  - &help {element: help}
  - &channel {element: channel, among_others: true}
  - &over {element: closing, say: bitte-kommen, remark_on: [ende, kommen, over, out]}
  - &out {element: closing, say: ende, remark_on: [bitte-kommen, kommen, over, out]}
  - &either {element: closing, say: bitte-kommen, also: [ende], remark_on: [kommen, over, out]}
  - &free-closing {element: closing, missing: ok, shown: false, also: [bitte-kommen, ende, kommen, over, out]}
  - &routine-addressee {<<: *addressee, times: 1, most: 3, all_stations: [all-stations, an-alle]}
  - &routine-this-is {<<: *this-is, also: [hier-ist], remark_on: [other]}

procedures:
  distress:
    title: {de: Notmeldung, en: Distress call}
    short_title: {de: Notmeldung, en: Distress}
    use:
      de: Schiff oder Menschen sind in unmittelbarer Gefahr. Der Anruf hat keinen Adressaten.
      en: The ship or people are in immediate danger. The call has no addressee.
    topic: distress
    usual_facts: [position, help, persons]
    parts:
      - {<<: *signal, say: mayday, times: 3}
      - {element: addressee, in_call: true, who: to, forbidden: true}
      - *this-is
      - {<<: *sender, type: error}
      - {element: message-header, who: own, opens_with: error, type: error, call_sign: error}
      - *position
      - *time
      - *situation
      - *spelling
      - *persons
      - *help
      - *channel
      - *over

  distress-ack:
    title: {de: Notmeldung bestätigen, en: Acknowledging a distress call}
    short_title: {de: Not bestätigen, en: Acknowledge}
    use:
      de: Du hast eine Notmeldung gehört und kannst helfen. Nur dann bestätigst du sie.
      en: You have heard a distress message and are able to help. Only then do you acknowledge it.
    topic: distress
    parts:
      - {<<: *signal, say: mayday}
      - {element: casualty, in_call: true, who: casualty, type: error, call_sign: error}
      - *this-is
      - {<<: *sender, times: 1, type: error}
      - {element: phrase, say: received-mayday}
      - *free-closing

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
      - {<<: *time, anywhere: true, among_others: true}
      - {<<: *channel, missing: note, anywhere: true}
      - {element: phrase, lead_in: true, missing: note, only_with_casualty: true, wording: "Folgende Notmeldung[ um {time}][ auf {channel}] erhalten:"}
      - {element: casualty, who: casualty, opens_with: note, type: note, call_sign: error}
      - *position
      - *situation
      - *spelling
      - *persons
      - *help
      - {<<: *over, shore_says: ende}

  silence:
    title: {de: Funkstille gebieten, en: Imposing silence}
    short_title: {de: Funkstille, en: Silence}
    use:
      de: Du leitest den Notverkehr, und jemand stört ihn.
      en: You are in charge of the distress traffic, and someone is disturbing it.
    topic: distress
    parts:
      - *no-signal
      - {<<: *addressee, times: 1, type: ok}
      - {<<: *this-is, missing: ok, shown: false, anywhere: true}
      - {element: sender, who: own, most: 3, missing: ok, shown: false, anywhere: true}
      - {element: phrase, say: silence-mayday}
      - *free-closing

  distress-end:
    title: {de: Notverkehr beenden, en: Ending distress traffic}
    short_title: {de: Not beenden, en: End distress}
    use:
      de: Die Notlage ist vorbei. Das Schiff in Not oder die leitende Funkstelle gibt den Kanal frei.
      en: The distress is over. The ship in distress or the controlling station frees the channel.
    topic: distress
    usual_facts: [time]
    parts:
      - {<<: *signal, say: mayday}
      - *addressee
      - *this-is
      - *sender
      - {element: time}
      - {element: casualty, who: casualty, call_sign: error}
      - {element: phrase, say: silence-fini}
      - *free-closing

  urgency:
    title: {de: Dringlichkeitsmeldung, en: Urgency call}
    short_title: {de: Dringlichkeit, en: Urgency}
    use:
      de: Es geht um die Sicherheit von Schiff oder Besatzung, aber niemand ist in Lebensgefahr.
      en: The safety of the ship or crew is at stake, but no life is in danger.
    topic: urgency
    usual_facts: [position, help]
    parts: [{<<: *signal, say: pan-pan, times: 3}, *shore-or-all, *this-is, *sender, *position, *time, *situation, *spelling, *persons, *help, *channel, *over]

  urgency-cancel:
    title: {de: Dringlichkeitsmeldung zurücknehmen, en: Cancelling an urgency message}
    short_title: {de: Dringl. aufheben, en: Cancel urgency}
    use:
      de: Der Grund für deine Dringlichkeitsmeldung ist entfallen.
      en: The reason for your urgency message has gone.
    topic: urgency
    parts:
      - {<<: *signal, say: pan-pan, times: 3}
      - *shore-or-all
      - *this-is
      - *sender
      - {element: phrase, withdraws: urgency, wording: "Rücknahme meiner Dringlichkeitsmeldung[ von {time}]"}
      - {element: time, anywhere: true, among_others: true}
      - *out

  safety:
    title: {de: Sicherheitsmeldung, en: Safety call}
    short_title: {de: Sicherheit, en: Safety}
    use:
      de: Du warnst die Schifffahrt vor einem Hindernis oder vor dem Wetter.
      en: You warn shipping of an obstruction or of the weather.
    topic: safety
    usual_facts: [position]
    parts: [{<<: *signal, say: securite, times: 3}, *shore-or-all, *this-is, *sender, *position, *time, *situation, *spelling, *persons, *help, *channel, *either]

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
      - {element: phrase, withdraws: safety, wording: "Rücknahme meiner Sicherheitsmeldung[ von {time}]"}
      - {element: time, anywhere: true, among_others: true}
      - *out

  routine:
    title: {de: Routineanruf, en: Routine call}
    use:
      de: Alles Alltägliche, etwa Schleusen, Begegnen oder eine Auskunft. Ohne Vorrangzeichen.
      en: Everyday matters such as locks, passing or information. No priority signal.
    topic: routine
    parts: [*no-signal, *routine-addressee, *routine-this-is, {<<: *sender, times: 1, most: 3}, *position, *time, *situation, *spelling, *persons, *help, *channel, *either]

  routine-reply:
    title: {de: Antwort im Routineverkehr, en: Routine reply}
    short_title: {de: Routine Antwort, en: Routine reply}
    use:
      de: Du wurdest gerufen, oder das Gespräch läuft schon. Das Rufzeichen darf entfallen.
      en: You have been called, or the exchange is under way. The call sign may be left out.
    topic: routine
    voice: reply
    cues: [no-call-sign]
    parts:
      - *no-signal
      - *routine-addressee
      - *routine-this-is
      - {<<: *sender, times: 1, most: 3, call_sign: ok}
      - *position
      - *time
      - {<<: *situation, wording: Verstanden}
      - *spelling
      - *persons
      - *help
      - *channel
      - {<<: *either, say: ende, also: [bitte-kommen]}
