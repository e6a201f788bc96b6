# How the radio is set before a call.

# The channels of the course examples. Real ones change along the river, so questions call this a practice extract.
# Every NIF channel allows 25 W. A lock is near enough for 1 W, and a traffic centre is not.
extract:
  - {name: Oberwesel Revierzentrale, km: [365, 630], channel: 18, power: [25]}
  - {name: Duisburg Revierzentrale, km: [650, 850], channel: 22, power: [25]}
  - {name: Dorsten Schleuse, channel: 79, power: [1, 25]}

# At sea: the DSC call that opens traffic of each topic. Any other call goes by voice only.
controller: {distress: alert, urgency: urgency, safety: safety, routine: routine}

# A safety message is announced on 16 and spoken on a channel between ships. The first is the model answer's.
ship-channels: [6, 8, 9, 10, 13, 67, 69, 72, 73, 77]

# Beside "by voice", one of these shows that a DSC call goes first.
dsc-first: [dsc, controller, alarm, notalarm, alert, taste, knopf, button, "70", dann, danach, anschliessend, then, afterwards, followed]

# `say` lists the words that name a value; the longest that fits counts.
settings:
  circle:
    name: {de: Verkehrskreis, en: Traffic circle}
    values:
      nif: {de: Nautische Information, en: Nautical information, say: "nif, nautische information, nautischer information, nautische informationen, nautischer informationsfunk, nautische info, nautisch, nautische, nautical information, nautical"}
      ship-ship: {de: Schiff–Schiff, en: Ship to ship, say: "schiff schiff, schiff zu schiff, schiff an schiff, ship ship, ship to ship, intership"}
      port: {de: Schiff–Hafenbehörde, en: Ship to port, say: "schiff hafenbehörde, schiff hafen, hafenbehörde, ship to port, ship port"}
      on-board: {de: Funkverkehr an Bord, en: On-board traffic, say: "funkverkehr an bord, bordfunk, on board traffic"}
  dsc:
    name: {de: DSC-Ruf oder nur Sprechfunk, en: DSC call or voice only}
    values:
      alert: {de: DSC-Notalarm, en: DSC distress alert, say: "distress, notalarm, not alarm, notruf, dsc not, dsc alarm, dsc alert, rote taste, roter knopf, red button"}
      urgency: {de: DSC Urgency, en: DSC Urgency, say: "urgency, dringlichkeit, dringlichkeitsruf, dringlichkeitsanruf"}
      safety: {de: DSC Safety, en: DSC Safety, say: "safety, sicherheit, sicherheitsruf, sicherheitsanruf"}
      routine: {de: DSC Routine, en: DSC Routine, say: "routine, routineruf, routineanruf, individual call, einzelanruf"}
      none:
        de: nur Sprechfunk
        en: voice only
        say: >-
          nur sprechfunk, nur per sprechfunk, nur über sprechfunk, nur sprache, nur funk, kein dsc, ohne dsc, kein dsc ruf, keinen dsc ruf,
          kein dsc alarm, keinen dsc alarm, ohne controller, kein controller, voice only, only voice, only by voice, no dsc, without dsc,
          no dsc call, no dsc alert, no controller
      voice: {say: "sprechfunk, voice"}
  channel:
    name: {de: Kanal, en: Channel}
    number: {de: "Kanal {value}", en: "channel {value}"}
  power:
    name: {de: Leistung, en: Power}
    number: {de: "{value} Watt", en: "{value} W"}
    values:
      "1": {de: 1 Watt, en: 1 W, say: "low, niedrig, niedrige, klein, kleine, gering, geringe, reduziert, reduzierte, reduced"}
      "25": {de: 25 Watt, en: 25 W, say: "high, full, hoch, hohe, voll, volle, voller, große"}
