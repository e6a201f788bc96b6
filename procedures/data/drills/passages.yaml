# Material for spelling, numbers, reading aloud and dictation.
# In a template, [a|b] is a choice of words, and {placeholder} a fresh value; see `ask_passages.py`.

radio:
  de: {"0": "null", "1": eins, "2": zwo, "3": drei, "4": vier, "5": fünf, "6": sechs, "7": sieben, "8": acht, "9": neun,
       ".": Komma, "°": Grad, repeat: ich wiederhole, spell: ich buchstabiere, new-word: neues Wort, call-sign: Rufzeichen}
  en: {"0": zero, "1": one, "2": two, "3": three, "4": four, "5": five, "6": six, "7": seven, "8": eight, "9": nine,
       ".": decimal, "°": degrees, minutes: minutes, repeat: I repeat, spell: I spell, new-word: new word, call-sign: call sign,
       hemisphere-N: north, hemisphere-S: south, hemisphere-E: east, hemisphere-W: west}

# Spellings that count as the same word. The vocabulary adds its own for miles, kilometres, directions and ship types.
same:
  - [metres, meters, meter, metern, m]
  - [knots, kn, kts]
  - [position, pos, psn]
  - [persons, pers]
  - [personen, pers]
  - [manoeuvre, maneuver]
  - [colour, color]
  - [grey, gray]
  - [motoryacht, motorjacht]
  - [rheinkilometer, rhein km, rkm]
  - [january, jan]
  - [february, feb]
  - [march, mar]
  - [april, apr]
  - [june, jun]
  - [july, jul]
  - [august, aug]
  - [september, sep, sept]
  - [october, oct]
  - [november, nov]
  - [december, dec]

# Added anywhere, these weaken or undo what the message says.
qualifiers: >-
  kaum, fast, beinahe, nahezu, knapp, teilweise, teils, halb, wenig, wenige, selten, nur, etwas, leicht, vielleicht, eventuell,
  möglicherweise, vermutlich, wahrscheinlich, wohl, angeblich, scheinbar, anscheinend, früher, vorhin, gestern, ehemals, bald, später,
  hardly, almost, barely, scarcely, nearly, partly, partially, slightly, little, few, rarely, seldom, only, maybe, perhaps, possibly,
  probably, presumably, apparently, allegedly, supposedly, may, might, could, would, formerly, previously, earlier, yesterday, soon, later

months: January, February, March, April, June, July, August, September, October, November, December

names:
  place:
    de: Bacharach, Boppard, Bingen, Koblenz, Xanten, Wesel, Speyer, Worms, Mainz, Neuwied, Remagen, Zons, Dormagen, Oppenheim, Quedlinburg
    en: Fehmarn, Helgoland, Arkona, Sylt, Juist, Cuxhaven, Wismar, Borkum, Amrum, Zingst, Norderney, Hiddensee, Wangerooge, Travemünde
  umlaut:
    de: Köln, Düsseldorf, Rüdesheim, Königswinter, Tangermünde, Lübeck, Würzburg, Möwe, Gießen, Meißen, Jägerhof, Süßwasser, Bärbel
    en: Rügen, Föhr, Büsum, Warnemünde, Darß, Hörnum, Grömitz, Lübeck, Eckernförde, Süderoog, Möltenort, Bärbel
  label:
    de: Hydrazin, Aceton, Xylol, Methanol, Glyzerin, Benzol, Toluol, Phenol, Propan, Styrol
    en: Acetone, Xylene, Methanol, Glycol, Benzene, Toluene, Phenol, Propane

numbers:
  de: ["Rheinkilometer {km}", "Rheinkilometer {km}", "{time}"]
  en: ["MMSI {mmsi}", "{position}", "{position}", "{time}", "{date_time}"]

messages:
  de:
    - "MAYDAY Motoryacht {ship} / {call_sign}, Rheinkilometer {km} [zu Tal|zu Berg]. [Feuer im Motorraum|Starker Wassereinbruch im Vorschiff|Das Boot sinkt], {count} Personen an Bord. Wir benötigen dringend Hilfe."
    - "Gütermotorschiff {freighter} / {call_sign} liegt seit {time} bei Rheinkilometer {km} [mit Maschinenschaden vor Anker|mit Ruderschaden vor Anker|auf Grund]. [Vorsichtig vorbeifahren|Wellenschlag vermeiden|Schlepphilfe ist angefordert]."
    - "Bei Rheinkilometer {km} treiben {count} [blaue|rote|gelbe] Fässer mit der Aufschrift {label}. Gesichtet um {time} [am linken Ufer|am rechten Ufer|im Fahrwasser]. Abstand halten."
    - "Tankmotorschiff {freighter} / {call_sign} fährt bei Rheinkilometer {km} [zu Tal|zu Berg] und hat {label} geladen. [Ein Matrose ist verletzt|Der Steuermann ist erkrankt], ärztliche Hilfe erbeten."
    - "Die [rote|grüne] Tonne {mark} ist bei Rheinkilometer {km} [abgetrieben|gesunken|beschädigt]. Das Arbeitsboot {ship} trifft gegen {time} ein."
    - "Motorboot {ship} / {call_sign} wird seit {time} vermisst. [Weißer|Blauer|Grüner] Rumpf, {count} Personen an Bord. Sichtungen bitte der Revierzentrale melden."
  en:
    - "MAYDAY {ship} / {call_sign}, position {position} at {time}. [Fire in the engine room|We are taking on water|The ship is sinking], [3|4|6] persons on board. We require immediate assistance."
    - "Motor yacht {ship} / {call_sign} in position {position}. [Engine has failed|Rudder is broken|Propeller is blocked], drifting [north|south|east|west] at [2|3] knots. We require a tow."
    - "At {time} [a red|a blue|a white] container was sighted drifting in position {position}. Ships in the area are requested to [keep a sharp lookout|navigate with caution]."
    - "Buoy {mark} is [adrift|unlit|missing] since {date_time}. Last reported [3|4|6|7] nautical miles off the coast by sailing yacht {ship}. Keep well clear."
    - "Sailing yacht {ship} / {call_sign}, MMSI {mmsi}, is overdue since {date_time}. [White|Blue|Green] hull, [2|3|5] persons on board. Report any sighting."
    - "Motor vessel {ship} / {call_sign} has lost [3|4|6] barrels marked {label} in position {position}. Keep well clear and report any sighting."
