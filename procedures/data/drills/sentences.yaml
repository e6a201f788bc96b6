# Questions

spell-name: {de: "Buchstabiere mit der Buchstabiertafel:\n\n{text}", en: "Spell this with the spelling table:\n\n{text}"}
spell-call-sign: {de: "Buchstabiere dieses Rufzeichen:\n\n{text}", en: "Spell this call sign:\n\n{text}"}
decode-name: {de: "Welcher Name wird hier buchstabiert?\n\n{text}", en: "Which name is spelled here?\n\n{text}"}
decode-call-sign: {de: "Welches Rufzeichen ist das?\n\n{text}", en: "Which call sign is this?\n\n{text}"}
take-down: {de: "Hör dir die Sprachnachricht an und schreib auf, was durchgegeben wird.", en: Listen to the voice note and write down what is sent.}
say-in-de: {de: "Gib das über Funk durch. Wenn du tippst, schreib die Zahlen als Wörter.\n\n{text}", en: "Say this as on the radio, in German. If you type, write the numbers as words.\n\n{text}"}
say-in-en: {de: "Gib das auf Englisch über Funk durch. Wenn du tippst, schreib die Zahlen als Wörter.\n\n{text}", en: "Say this as on the radio. If you type, write the numbers as words.\n\n{text}"}
say-date-time:
  de: "Gib das auf Englisch als Datum-Zeit-Gruppe durch. Wenn du tippst, schreib die Zahlen als Wörter.\n\n{day} {month}, {time} UTC"
  en: "Say this as a date-time group. If you type, write the numbers as words.\n\n{day} {month}, {time} UTC"
read-in-de:
  de: "Lies diese Meldung wie am Funkgerät vor. Nenne Namen, Aufschriften und Ladung und buchstabiere sie dann. Buchstabiere Rufzeichen und Kennungen. Wiederhole Kilometer, Uhrzeiten, Anzahlen und Kennungen.\n\n{text}"
  en: "Read this message aloud as on the radio. Say names, labels and cargo, then spell them. Spell call signs and marks. Repeat kilometres, times, counts and marks.\n\n{text}"
read-in-en:
  de: "Lies diese Meldung wie am Funkgerät vor. Nenne Namen, Aufschriften und Ladung und buchstabiere sie dann. Buchstabiere Rufzeichen und Kennungen. Wiederhole Position, Zeit, MMSI und Kennungen.\n\n{text}"
  en: "Read this message aloud as on the radio. Say names, labels and cargo, then spell them. Spell call signs and marks. Repeat the position, time, MMSI and marks.\n\n{text}"
dictation-in-de:
  de: Hör dir die Meldung an und schreib sie Wort für Wort auf. Was buchstabiert oder wiederholt wird, schreibst du nur einmal.
  en: Listen to the German message and write it down word for word. Write only once what is spelled or repeated.
dictation-in-en:
  de: Hör dir die englische Meldung an und schreib sie Wort für Wort auf. Was buchstabiert oder wiederholt wird, schreibst du nur einmal.
  en: Listen to the message and write it down word for word. Write only once what is spelled or repeated.
which-signal: {de: "{story}\n\nMit welchem Vorrangzeichen beginnst du?", en: "{story}\n\nWith which priority signal do you begin?"}
which-first: {de: "Alle wollen gleichzeitig funken. Ordne nach Vorrang, das Wichtigste zuerst.", en: "Everyone wants the channel at once. Put these in order of priority, the most urgent first."}
squelch: {de: "{call}: Wie stellst du dafür die Rauschsperre (Squelch) ein?", en: "{call}: how do you set the squelch for it?"}
squelch-without: {de: Aus (es rauscht), en: Off (it hisses)}
squelch-with: {de: An (es ist still), en: On (it is quiet)}
set-up-sea:
  de: "Was tust du am Gerät, bevor du sprichst? Nenne den DSC-Ruf (Notalarm, Urgency, Safety, Routine) oder „nur Sprechfunk“, dazu den Sprechkanal."
  en: "What do you do on the set before you speak? Name the DSC call (distress alert, urgency, safety, routine) or “voice only”, and the channel that you speak on."
set-up-routine:
  de: "Angenommen, du kennst die MMSI der Gegenstelle: Womit beginnst du nach dem Schema? Nenne den DSC-Ruf (Notalarm, Urgency, Safety, Routine) oder „nur Sprechfunk“."
  en: "Suppose that you know the other station's MMSI: how does the procedure begin? Name the DSC call (distress alert, urgency, safety, routine) or “voice only”."
set-up-inland:
  de: "{extract}\n\n{reach} Nenne Verkehrskreis, Kanal und Leistung."
  en: "{extract}\n\n{reach} Name the traffic circle, the channel and the power."
set-up-ashore:
  de: "{extract}\n\n{reach} Nenne Verkehrskreis und Kanal."
  en: "{extract}\n\n{reach} Name the traffic circle and the channel."
reach-shore: {de: Du willst die zuständige Landfunkstelle erreichen., en: You want to reach the responsible shore station.}
reach-ships: {de: Du willst die Schifffahrt in deiner Nähe erreichen., en: You want to reach the shipping near you.}
reach-own-channel: {de: Du sendest auf dem Kanal deiner Funkstelle., en: You transmit on your station's own channel.}
extract: {de: "Übungsauszug, nicht für die Fahrt:\n{lines}", en: "Practice extract, not for navigation:\n{lines}"}
extract-stretch: {de: "Rhein km {km}: {name}, Kanal {channel}", en: "Rhine km {km}: {name}, channel {channel}"}
extract-lock: {de: "{name}: Kanal {channel}", en: "{name}: channel {channel}"}

# Explanations

pronounced: {de: "Aussprache: {sounds}", en: "Pronunciation, for a German reader: {sounds}"}
umlauts: {de: "Ä, Ö und Ü werden zu AE, OE und UE, ß wird zu SS.", en: "Ä, Ö and Ü become AE, OE and UE, and ß becomes SS."}
why-mmsi: {de: Eine MMSI hat neun Ziffern. Du sprichst jede einzeln., en: An MMSI has nine digits. You say each by itself.}
why-position: {de: "Die Breite hat zwei Stellen, die Länge drei. Du sprichst jede Ziffer einzeln, auch führende Nullen.", en: "Latitude has two digits and longitude three. You say each digit by itself, leading zeros too."}
why-time: {de: "Auf See gilt UTC, vierstellig und Ziffer für Ziffer.", en: "At sea times are UTC, in four digits said one by one."}
why-time-inland: {de: "Du kannst die Uhrzeit als Zahl oder Ziffer für Ziffer sprechen. In einer Meldung wiederholst du sie.", en: "You may say the time as a number or digit by digit. In a message you repeat it."}
why-date-time: {de: "Die Gruppe hat sechs Ziffern: Tag, Stunde, Minute. Danach kommt der Monat.", en: "The group has six digits: day, hour, minute. The month follows."}
why-km: {de: "Du kannst den Kilometer als Zahl oder Ziffer für Ziffer sprechen. In einer Meldung wiederholst du ihn.", en: "You may say the kilometre as a number or digit by digit. In a message you repeat it."}
why-rank: {de: "Die Rangfolge ist überall gleich: Not, Dringlichkeit, Sicherheit, dann alles andere.", en: "The order is the same everywhere: distress, urgency, safety, then everything else."}
why-squelch:
  de: "Im Notverkehr bleibt die Rauschsperre aus, damit du auch schwache Stationen hörst. Sonst ist sie an, auch beim Widerruf eines Fehlalarms."
  en: "In distress traffic the squelch stays off, so that you hear weak stations too. Otherwise it is on, also when you cancel a false alert."
why-controller:
  de: "Den Controller brauchst du, wenn du selbst einen Not-, Dringlichkeits-, Sicherheits- oder Routineverkehr eröffnest. Bestätigen, Weiterleiten, Funkstille, Beenden und Widerrufen laufen nur über Sprechfunk. Außer bei Routine- und Sicherheitsmeldungen sprichst du auf Kanal 16."
  en: "You need the controller when you open distress, urgency, safety or routine traffic yourself. Acknowledging, relaying, silence, ending and cancelling go by voice only. Except for routine and safety messages, you speak on channel 16."
why-safety-channel:
  de: "Einen Sicherheitsverkehr eröffnest du mit dem DSC-Ruf Safety. Die Meldung kündigst du auf Kanal 16 an und sprichst sie möglichst auf einem Schiff-Schiff-Kanal wie 06."
  en: "You open safety traffic with the DSC safety call. You announce the message on channel 16, and preferably speak it on a channel between ships, such as 06."
why-ship-ship: {de: "Andere Schiffe erreichst du im Verkehrskreis Schiff–Schiff auf Kanal 10, mit 1 Watt.", en: "You reach other ships in the ship-to-ship circle, on channel 10 at 1 W."}
why-nif:
  de: "Revierzentralen und Schleusen gehören zur Nautischen Information (NIF), ihren Kanal schlägst du nach. Nur dort sind bis zu 25 Watt erlaubt. Für die Revierzentrale schaltest du auf 25 Watt, zur nahen Schleuse reicht 1 Watt."
  en: "Traffic centres and locks belong to nautical information (NIF), and you look their channel up. Only there may you use up to 25 W. For a traffic centre you switch to 25 W; for a lock nearby, 1 W is enough."

# Remarks on an answer

wrong: {de: "Bei dir: „{heard}“. Richtig ist „{expected}“.", en: "You have “{heard}”. It should be “{expected}”."}
missing: {de: "Es fehlt „{expected}“.", en: "“{expected}” is missing."}
extra: {de: "„{heard}“ gehört nicht dazu.", en: "“{heard}” does not belong."}
unplaced: {de: "„{heard}“ kann ich nicht zuordnen. Schick nur die Antwort selbst.", en: "I cannot place “{heard}”. Send only the answer itself."}
correction: {de: "Deiner Berichtigung konnte ich nicht folgen. Gib die Angabe noch einmal ganz durch.", en: "I could not follow your correction. Give that value again in full."}
not-repeated: {de: "„{expected}“ musst du wiederholen, damit es sicher ankommt.", en: "You must repeat “{expected}”, so that it is sure to arrive."}
not-spelled: {de: "„{word}“ musst du buchstabieren: {expected}.", en: "You must spell “{word}”: {expected}."}
misspelled: {de: "„{word}“ ist falsch buchstabiert. {details}", en: "“{word}” is spelled wrongly. {details}"}
spelled-thus: {de: "So geht es: {expected}.", en: "It goes: {expected}."}
letter-replace: {de: "An {place}. Stelle steht {expected}, nicht „{heard}“.", en: "Place {place} is {expected}, not “{heard}”."}
letter-insert: {de: "An {place}. Stelle fehlt {expected}.", en: "{expected} is missing in place {place}."}
letter-delete: {de: "„{heard}“ ist zu viel.", en: "“{heard}” is one too many."}
alphabet: {de: "„{heard}“ stammt aus der deutschen Buchstabiertafel. Im Funk gilt die internationale: {expected}.", en: "“{heard}” is from the German alphabet. Radio uses the international one: {expected}."}
typo: {de: "„{heard}“ habe ich als „{expected}“ gelesen.", en: "I read “{heard}” as “{expected}”."}
zeros: {de: "Führende Nullen gehören dazu: {expected}.", en: "Leading zeros belong to it: {expected}."}
time-zeros: {de: "Die Uhrzeit hat immer vier Ziffern: {expected}.", en: "The time always has four digits: {expected}."}
units: {de: "Sag bei {expected} auch „degrees“ und „minutes“.", en: "In {expected}, also say “degrees” and “minutes”."}
grouped: {de: "Sprich {expected} Ziffer für Ziffer, das ist bei schlechtem Empfang sicherer.", en: "Say {expected} digit by digit, which is safer in poor reception."}
wrong-option: {de: "Deine Wahl: {heard}", en: "Your choice: {heard}"}
wrong-order: {de: "An {place}. Stelle hast du „{heard}“. Dorthin gehört „{expected}“.", en: "In place {place} you have “{heard}”. It should be “{expected}”."}
setting-wrong: {de: "Du hast „{heard}“ gewählt, richtig ist „{expected}“.", en: "You chose “{heard}”; it should be “{expected}”."}
setting-tolerated: {de: "{heard} geht auch, besser ist {expected}.", en: "You may use {heard}, but {expected} is better."}
setting-missing: {de: "Mir fehlt noch: {setting}.", en: "I still need: {setting}."}
setting-unclear: {de: "Leg dich auf eine Angabe fest: {setting}.", en: "Settle on one value: {setting}."}

# Answers that are not marked

no-answer: {de: "Das sieht nicht nach einer Antwort auf die Aufgabe aus.", en: That does not look like an answer to the task.}
use-letter-words: {de: "Nimm für jeden Buchstaben sein Wort aus der Buchstabiertafel.", en: Use each letter's word from the spelling table.}
use-number-words: {de: "Schreib die Zahlen als Wörter, so wie du sie sprichst.", en: "Write the numbers as words, as you would say them."}
use-figures: {de: "Schreib es so, wie es auf dem Papier steht, in Buchstaben und Ziffern.", en: "Write it as it stands on paper, in letters and figures."}
give-letter: {de: "Antworte mit einem dieser Buchstaben: {letters}.", en: "Answer with one of these letters: {letters}."}
give-order: {de: "Nenne jeden dieser Buchstaben genau einmal, in der richtigen Reihenfolge: {letters}.", en: "Give each of these letters exactly once, in the right order: {letters}."}
give-settings: {de: "Nenne nur, was du einstellst: {settings}.", en: "Name only what you set: {settings}."}
not-understood: {de: "Das kam bei mir nicht sicher an. Sprich es noch einmal langsam, oder tipp es ein.", en: "I did not get that for sure. Say it again slowly, or type it."}
say-part-again: {de: "Diese Stelle kam nicht sicher an, gib sie noch einmal durch: „{part}“", en: "I did not get this part for sure, so send it again: “{part}”"}

# Hints

hint-beginning: {de: "So fängt es an: {text} …", en: "It begins: {text} …"}
hint-not: {de: "Das ist es nicht: {text}", en: "It is not this: {text}"}
hint-dictated: {de: "Das wird gesprochen: {text}", en: "This is what is said: {text}"}
