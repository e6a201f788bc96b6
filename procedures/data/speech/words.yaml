# How words are said where their spelling does not tell. Each entry lists spellings, parted by commas, that
# espeak-ng's German or English voice reads as people say the word. Listening takes any of them.

numbers:
  de:
    small: >-
      null eins zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn
      siebzehn achtzehn neunzehn
    tens: zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig
    point: Komma
    hour: Uhr
  en:
    small: >-
      zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
      seventeen eighteen nineteen
    tens: twenty thirty forty fifty sixty seventy eighty ninety
    point: decimal
    hour: ""

# Further words for a number, in the language of the call.
other-number-words:
  de: {2: zwo, 5: fünnef, 7: siem, 100: hundert, 1000: tausend}
  en: {3: tree, 4: fower, 5: fife, 9: niner, 100: a hundred, 1000: a thousand}

# Words of both languages' calls. `pronunciation.yaml` adds the spellings that the bot's own voices use.
international:
  mayday: {de: "Mehdeh, Mäidäi, Meidei", en: mayday}
  relay: {de: "Rieleh, Rieläi, Releh", en: "relay, rih-lay"}
  pan: {de: "Pann, Pahn", en: "pan, pahn"}
  securite: {de: "ßeküriteh, ßekuriteh", en: "say cure ee tay, secure it tay, say cure it tay"}
  silence: {de: "ßilongß, ßilaanß", en: "see lonce, silence"}
  fini: {de: Finie, en: fee nee}
  detresse: {de: Dehtress, en: day tress}
  prudence: {de: "Prüdongß, Prüdaanß", en: proo donce}
  received: {de: Rißiewd, en: received}
  this: {de: "diss, siss", en: this}
  is: {de: iss, en: is}
  all: {de: "ohl, oll", en: all}
  stations: {de: "ßtehschens, Stehschens", en: stations}
  ships: {de: Schipps, en: ships}
  hier: {de: hier, en: here}
  ist: {de: ist, en: ist}
  over: {de: Ohwer, en: over}
  and: {de: änd, en: and}
  out: {de: aut, en: out}
  roger: {de: Rodscher, en: roger}
  mmsi: {de: Em Em Ess Ih, en: em em ess eye}
  utc: {de: Uh Teh Zeh, en: you tee see}
  dsc: {de: Deh Ess Zeh, en: dee ess see}
  vhf: {de: Fau Ha Eff, en: vee aitch eff}
  ukw: {de: Uh Kah Weh}
  dlrg: {de: Deh Ell Err Geh}
  sos: {de: Ess Oh Ess, en: ess oh ess}
  atis: {de: Ahtiss, en: ay tiss}
  x-ray: {de: Exreh, en: ex ray}

# Parts of German words that the voice misreads.
german-parts:
  yacht: jacht
  schlepphilfe: schlepp-hilfe
  revierzentral: rewier-zentral
  revier: rewier
  container: kontehner
  crew: kruh
  team: tiem
  havarie: hawarie

# Words that stand for each other, and so are equally likely, however the examples use them.
alternatives:
  de:
    heading: zu Tal, zu Berg
    hemisphere: Nord, Süd, Ost, West
    direction: nördlich, südlich, östlich, westlich, nordöstlich, nordwestlich, südöstlich, südwestlich
    message: Notmeldung, Dringlichkeitsmeldung, Sicherheitsmeldung
    craft: Boot, Schiff, Fahrzeug
    ours: unser, mein
    mmsi: MMSI, MMSI ist, MMSI Nummer
    ours-inflected: unsere, meine
    people: Personen, Menschen, Leute
    we-need: brauchen, benötigen, erbitten
    i-need: brauche, benötige, erbitte
    side: Backbord, Steuerbord
    colour: weiß, blau, rot, grün, schwarz, gelb, grau
  en:
    direction: north, south, east, west, northeast, northwest, southeast, southwest
    message: distress, urgency, safety
    craft: boat, ship, vessel
    ours: our, my
    mmsi: MMSI, MMSI is, MMSI number
    any-or-none: "a, no"
    people: persons, people
    need: need, require, request
    needs: needs, requires, requests
    colour: white, blue, red, green, black, yellow, grey, orange

# People hesitate in their own language, whichever they speak.
hesitations:
  de: [äh, ähm, öh, öhm, hm]
  en: [uh, um, er, erm, hm, äh, ähm]
