# How spellings sound, coarsely: a recogniser confuses what is written alike here.
# Applied in order to folded text, as regular expressions.
spellings:
  - ["tsch|sch|sh|(?<=[aeiou])ti(?=on)", s]
  - [ph, f]
  - [ough|igh, i]
  - ["c(?=[eiy])", s]
  - [ck|ch|qu|c|q|g, k]
  - [x, ks]
  - [tz|z, s]
  - [th|d, t]
  - [v|w, f]
  - [b, p]
  - [m, n]
  - [h, ""]
  - ["(?:[eiyj]|ae|oe|ue)+", e]
  - ["[aou]+", a]
  - ['(.)\1+', '\1']

# Spelled as they sound.
digits:
  de: [ "null", eins, zwei, drei, vier, fünf, sechs, sieben, acht, neun]
  en: [zero, wun, too, three, for, fife, six, seven, eit, nine]

# Loose vocabulary for the recogniser. It must not read like a call, and holds no number.
hints:
  de: Sécurité, Relay, Revierzentrale, Pan-Pan, all stations, Silence, this is, hier ist, Mayday, Kilometer, Funkstellen.
  en: Securite, relay, UTC, Pan-pan, all stations, Seelonce, nautical miles, this is, Mayday, sailing yacht, MMSI, decimal, over.

# How a recogniser writes the procedure words.
written:
  de: {PAN PAN: Pan-Pan, SECURITE: Sécurité, MAYDAY RELAY: Mayday Relay, MAYDAY: Mayday, AN ALLE FUNKSTELLEN: an alle Funkstellen, SILENCE: Silence}
  en: {PAN PAN: Pan-pan, SECURITE: Securite, MAYDAY: Mayday, SILENCE: Seelonce}

# Words of a model answer that are values, in groups of those that could be said for each other.
choices:
  de:
    position: [[zu Tal, zu Berg], [Rheinkilometer, Moselkilometer, Mainkilometer, Elbekilometer, Donaukilometer, Neckarkilometer]]
    phrase: [[Dringlichkeitsmeldung, Sicherheitsmeldung], [DRINGLICHKEITSMELDUNG, SICHERHEITSMELDUNG]]
  en:
    coordinates: [[north, south], [east, west]]
    position: [[north, south, east, west, northeast, northwest, southeast, southwest]]
    phrase: [[urgency, safety, distress]]
