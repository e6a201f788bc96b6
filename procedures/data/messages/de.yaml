# A finding takes the first sentence that exists of:
# element.problem.reason, any.problem.reason, element.problem, any.problem.
findings:
  any.wrong: Du hast „{heard}“ gesagt, richtig ist „{expected}“.
  any.wrong.two-values: Du hast zwei verschiedene Angaben gemacht („{heard}“), richtig ist „{expected}“. Einen Versprecher verbesserst du mit „Berichtigung“.
  any.wrong.agreed: Du hast „{heard}“ gesagt, richtig ist „{expected}“.
  any.missing.agreed: "Nenne auch das: „{expected}“."
  any.form.usual: „{heard}“ versteht man, vorgesehen ist „{expected}“.
  any.unclear: Bei „{heard}“ bin ich nicht sicher, welche Angabe gelten soll. Nenne sie einmal eindeutig.
  any.unclear.tangled: "Aus „{heard}“ werde ich nicht schlau: Der Text ist zu lang oder zu verworren. Schick mir nur den Funkspruch, so wie du ihn sprechen würdest."
  any.count.few: „{word}“ kam nur {said}. An dieser Stelle sagst du es {due}.
  any.count.many: „{word}“ kam {said}, {due} genügt.
  any.count.repeat: Wichtige Zahlen wie „{heard}“ sagst du mit „ich wiederhole“ ein zweites Mal.
  any.form.shorthand: „{heard}“ lasse ich gelten. Am Funkgerät sprichst du aber jede Wiederholung aus.
  any.form.typo: „{heard}“ habe ich als „{expected}“ gelesen.
  any.form.alphabet: „{heard}“ stammt aus dem deutschen Buchstabieralphabet. Im Funk gilt das internationale mit Alfa, Bravo, Charlie.
  any.order.call: "Der Anruf hat eine feste Reihenfolge: {expected}. Bei dir war es: {heard}."
  any.order.swapped: Hier hast du „{heard}“ gesagt, an diese Stelle gehört „{expected}“. Erst kommt der Gerufene, dann du selbst.
  any.order.early: "Die Meldung beginnt erst, wenn der Anruf vollständig ist: {expected}. Bei dir war es: {heard}."
  any.order.message: "Leichter mitzuschreiben ist die übliche Reihenfolge: {expected}."

  signal.missing: Am Anfang fehlt „{expected}“. Daran erkennen alle, welchen Vorrang dein Funkspruch hat.
  signal.wrong: Du hast mit „{heard}“ begonnen. Dieser Funkspruch beginnt mit „{expected}“.
  signal.wrong.mixed: In „{heard}“ gehen verschiedene Zeichen durcheinander. Richtig ist {due} {word}.
  signal.wrong.mayday-call: Du hast mit „{heard}“ begonnen. Sind dein Schiff oder Menschen an Bord in unmittelbarer Gefahr, rufst du {due} MAYDAY.
  signal.wrong.mayday-once: Du hast mit „{heard}“ begonnen. Im laufenden Notverkehr beginnt dein Funkspruch mit einmal MAYDAY.
  signal.wrong.mayday-relay-call: Du hast mit „{heard}“ begonnen. Ist ein anderer in Not und du meldest es für ihn, rufst du {due} MAYDAY RELAY.
  signal.wrong.pan-pan-call: Du hast mit „{heard}“ begonnen. Dies ist Dringlichkeitsverkehr, es geht um Schiff oder Besatzung ohne Lebensgefahr. Dafür steht {due} PAN PAN.
  signal.wrong.securite-call: Du hast mit „{heard}“ begonnen. Warnungen an die Schifffahrt und ihre Rücknahme beginnen mit {due} SECURITE.
  signal.count.few: "{word} kam nur {said}. Dieser Anruf beginnt mit {due} {word}."
  signal.count.many: "{word} kam {said}, {due} genügt."
  signal.count.half: PAN kam {said}. Das Zeichen besteht aus den zwei Wörtern PAN PAN, und du sagst es {due}.
  signal.form.medico: MEDICO steht nicht in der Sprechfunktafel der Prüfung. Es genügt {due} {word}.
  signal.extra: „{heard}“ gehört nicht an diese Stelle. Das Vorrangzeichen steht nur dort, wo das Schema es vorsieht.
  signal.extra.none: „{heard}“ gehört nicht in diesen Funkspruch. Er beginnt ohne Vorrangzeichen, direkt mit dem Adressaten.

  this-is.missing: Vor deinem Namen fehlt „{expected}“. Damit leitest du ein, wer spricht.
  this-is.wrong: Du hast „{heard}“ gesagt. Vor deinem Namen steht fest „{expected}“.
  this-is.wrong.no-sender: „{heard}“ gehört nicht in diesen Funkspruch. Er nennt keinen Absender, auf den Gerufenen folgt direkt die Formel.
  any.wrong.german: Du hast „{heard}“ gesagt. In diesem Funkspruch gilt die englische Form „{expected}“.
  any.wrong.outdated: „{heard}“ kommt in den heutigen Prüfungen nicht mehr vor. Hier heißt es „{expected}“.
  any.extra.outdated: „{heard}“ stammt aus dem früheren Verfahren und kommt in den heutigen Prüfungen nicht mehr vor.

  addressee.missing: "Es fehlt, wen du rufst: „{expected}“."
  addressee.extra: Du hast „{heard}“ gerufen. Dein eigener Notanruf hat keinen Adressaten, er gilt allen, die ihn hören.
  addressee.unclear.unwanted: „{heard}“ kann ich im Anruf nicht zuordnen. Auf MAYDAY folgt direkt, wer du bist, ohne Adressaten.
  addressee.extra.further: Mit „{heard}“ rufst du eine Stelle, die nicht in diesen Anruf gehört.
  addressee.unclear.loose: „{heard}“ kann ich im Anruf nicht zuordnen. Lass dort alles weg, was nicht zum Schema gehört.
  addressee.wrong.all: Du hast „{heard}“ gerufen. Dieser Funkspruch geht an alle, also „{expected}“.
  addressee.wrong.name: Du hast „{heard}“ gerufen. Dein Funkspruch geht an „{expected}“.
  addressee.form.shore: „{heard}“ ist erlaubt. Am schnellsten hilft hier aber „{expected}“, ruf die Stelle direkt.
  sender.missing: "Es fehlt, wer ruft: „{expected}“."
  sender.wrong.name: Du hast dich mit „{heard}“ gemeldet. Du bist „{expected}“.
  message-header.missing: Nach dem Anruf beginnt die Notmeldung mit „{expected}“. Das fehlt.
  message-header.missing.identity: "Nach dem MAYDAY der Notmeldung nennst du noch einmal dein Schiff: „{expected}“."
  message-header.wrong.name: In der Notmeldung hast du „{heard}“ gesagt. Du bist „{expected}“.
  casualty.missing: "Es fehlt das Schiff in Not: „{expected}“."
  casualty.wrong.name: Du hast „{heard}“ genannt. In Not ist „{expected}“.
  any.missing.opening: "Vor „{heard}“ fehlt einmal MAYDAY. Damit beginnt die Notmeldung."
  any.wrong.opening: Du hast „{heard}“ gesagt. Die Notmeldung beginnt mit einmal MAYDAY.
  any.count.opening: Vor der Notmeldung genügt einmal MAYDAY.
  any.extra.this-is: "Du hast „{heard}“ gesagt. Auf das MAYDAY der Notmeldung folgt direkt das Schiff: „{expected}“."
  any.missing.name: Bei „{heard}“ fehlt der Name „{expected}“.
  any.unclear.name: Bei „{heard}“ bin ich nicht sicher, ob du „{expected}“ meinst. Nenne den Namen genau so, wie er in der Aufgabe steht.
  any.wrong.spelled: Du hast den Namen mit „{heard}“ buchstabiert, richtig ist „{expected}“.
  any.missing.call-sign: Bei „{heard}“ fehlt das Rufzeichen {expected}. Erst damit ist das Schiff eindeutig.
  any.wrong.call-sign: Du hast „{heard}“ gesagt, das Rufzeichen ist {expected}. Jedes Zeichen muss stimmen.
  any.missing.mmsi: Bei „{heard}“ fehlt die MMSI {expected}. Über sie wird der DSC-Alarm dem Schiff zugeordnet.
  any.missing.mmsi-dsc: Bei „{heard}“ fehlt die MMSI {expected}. Nach einem DSC-Ruf nennst du sie, damit man beides einander zuordnen kann.
  any.wrong.mmsi: Du hast „{heard}“ gesagt, die MMSI ist {expected}. Alle neun Ziffern müssen stimmen.
  any.missing.type: Bei „{heard}“ fehlt der Schiffstyp. Im Binnenfunk steht „{expected}“ vor dem Namen.
  any.wrong.type: Du hast „{heard}“ gesagt, der Schiffstyp ist „{expected}“.

  position.missing: "Die Position fehlt: „{expected}“. Ohne sie weiß niemand, um welche Stelle es geht."
  position.missing.part: „{heard}“ ist unvollständig. Die ganze Position lautet „{expected}“.
  position.missing.waterway: "Nenne auch die Wasserstraße: „{expected}“."
  position.missing.heading: Nenne auch die Fahrtrichtung („{expected}“).
  position.wrong: Du hast „{heard}“ gesagt, richtig ist „{expected}“. Mit einer falschen Position sucht man an der falschen Stelle.
  position.wrong.heading: Du hast „{heard}“ gesagt, die Fahrt geht aber „{expected}“. Zu Tal heißt mit dem Strom, zu Berg gegen ihn.
  position.form.zeros: "Breitengrade sprichst du zweistellig, Längengrade dreistellig: „{expected}“."
  position.wrong.impossible: „{heard}“ kann nicht stimmen. Minuten bleiben unter 60, die Breite reicht bis 90 Grad, die Länge bis 180.
  time.wrong.impossible: „{heard}“ kann nicht stimmen, diese Uhrzeit gibt es nicht.
  time.wrong.local: „{heard}“ ist Ortszeit. Auf See gilt UTC, also „{expected}“.
  time.form.digits: "„{heard}“ lässt sich missverstehen. Nenne die Uhrzeit in Ziffern: „{expected}“."
  time.missing: Nenne auch die Uhrzeit („{expected}“).
  time.missing.demanded: Die Uhrzeit „{expected}“ fehlt. Sie gehört fest zu diesem Funkspruch.
  time.wrong: Du hast „{heard}“ gesagt, die richtige Uhrzeit ist „{expected}“.
  channel.missing: Nenne auch den Kanal („{expected}“).
  channel.missing.demanded: „{expected}“ fehlt. Sonst weiß niemand, wo es weitergeht.
  persons.missing: Sag auch, wie viele an Bord sind („{expected}“). Danach richtet sich die Hilfe.
  persons.wrong: Du hast „{heard}“ gesagt, richtig ist „{expected}“. Die Retter müssen wissen, wie viele Menschen sie suchen.

  situation.missing: Es fehlt, worum es geht. Sag zum Beispiel „{expected}“.
  situation.missing.further: "Das gehört auch zur Lage: „{expected}“."
  situation.wrong: Du hast „{heard}“ gemeldet, die Lage ist aber eine andere. Sag zum Beispiel „{expected}“.
  situation.wrong.denied: Mit „{heard}“ verneinst du, was du melden sollst. Sag zum Beispiel „{expected}“.
  situation.wrong.other-ship: „{heard}“ sagst du über ein anderes Schiff. Es geht aber um deines, zum Beispiel „{expected}“.
  situation.wrong.own-ship: „{heard}“ sagst du über dein eigenes Schiff. In Not ist aber ein anderes, zum Beispiel „{expected}“.
  situation.wrong.thing: Bei „{heard}“ geht es um keinen Menschen. Sag zum Beispiel „{expected}“.
  situation.wrong.over: „{heard}“ klingt, als wäre es schon vorbei. Melde, was jetzt gilt, zum Beispiel „{expected}“.
  situation.wrong.asked: Mit „{heard}“ fragst du, statt zu melden. Sag zum Beispiel „{expected}“.
  situation.wrong.refused: Mit „{heard}“ lehnst du ab, du sollst aber zustimmen. Sag zum Beispiel „{expected}“.
  situation.form.german: „{heard}“ ist Deutsch. Auf See sprichst du Not-, Dringlichkeits- und Sicherheitsmeldungen auf Englisch.
  situation.form.english: „{heard}“ ist Englisch. Im Binnenfunk sprichst du die Meldung auf Deutsch.
  situation.wrong.alternative: „{heard}“ lässt offen, was los ist. Leg dich fest, zum Beispiel mit „{expected}“.
  situation.wrong.asks: Mit „{heard}“ fragst du, du sollst aber antworten. Sag zum Beispiel „{expected}“.
  situation.wrong.answers: Mit „{heard}“ antwortest du, du sollst aber fragen. Sag zum Beispiel „{expected}“.
  situation.extra.list: „{heard}“ zählt mehrere Notfälle auf. Melde nur, was wirklich passiert ist, zum Beispiel „{expected}“.
  situation.unclear: Bei „{heard}“ erkenne ich nicht sicher, was los ist. Nenne die Lage mit einem klaren, üblichen Wort.
  situation.unclear.asks: „{heard}“ klingt nach einer Frage, du sollst aber antworten. Sag es eindeutiger.
  situation.unclear.answers: „{heard}“ klingt nach einer Antwort, du sollst aber fragen. Sag es eindeutiger.
  situation.unclear.close: „{heard}“ kommt der Lage nahe, ist mir aber nicht eindeutig genug. Sag genauer, was los ist.
  any.unclear.contradiction: „{heard}“ klingt für mich widersprüchlich. Sag es einmal eindeutig.
  help.missing: Es fehlt die Bitte um Hilfe. Sag, was gebraucht wird, zum Beispiel „{expected}“.
  help.wrong: Mit „{heard}“ bittest du um die falsche Hilfe. Sag zum Beispiel „{expected}“.
  help.wrong.denied: Mit „{heard}“ lehnst du die Hilfe ab, die gebraucht wird. Sag zum Beispiel „{expected}“.
  help.wrong.offered: Mit „{heard}“ bietest du Hilfe an, statt um sie zu bitten. Sag zum Beispiel „{expected}“.
  help.wrong.asked: Mit „{heard}“ fragst du, ob Hilfe gebraucht wird. Bitte selbst darum, zum Beispiel mit „{expected}“.
  help.wrong.other-ship: Mit „{heard}“ bittest du für ein anderes Schiff um Hilfe. Es geht aber um deines, zum Beispiel „{expected}“.
  help.wrong.over: „{heard}“ klingt, als wäre die Hilfe schon da. Bitte darum, zum Beispiel mit „{expected}“.
  help.form.plain: Sag genauer, welche Hilfe gebraucht wird, zum Beispiel „{expected}“.
  help.unclear: Bei „{heard}“ bin ich nicht sicher, ob du um Hilfe bittest. Sag ausdrücklich, was gebraucht wird.

  spelling.missing: "„{word}“ musst du buchstabieren, damit es jeder richtig mitschreibt: {expected}."
  spelling.wrong: "Du hast „{heard}“ buchstabiert. „{word}“ geht so: {expected}."

  phrase.missing: Es fehlt die feste Formel „{expected}“. Erst sie macht den Funkspruch wirksam.
  phrase.wrong: Du hast „{heard}“ gesagt. Die feste Formel für diesen Fall lautet „{expected}“.
  phrase.extra: „{heard}“ gehört zu einem anderen Funkspruch und hat hier eine Wirkung, die du nicht willst.
  phrase.missing.lead-in: Kündige an, dass du eine fremde Meldung wiedergibst, etwa mit „{expected}“
  phrase.missing.withdrawal: Es fehlt die Rücknahme selbst, zum Beispiel „{expected}“.
  phrase.missing.message-kind: "Bei „{heard}“ fehlt, welche Art von Meldung du zurücknimmst: „{expected}“."
  phrase.wrong.message-kind: Du hast „{heard}“ gesagt, das ist die falsche Art von Meldung. Richtig ist zum Beispiel „{expected}“.
  phrase.wrong.not-withdrawn: Mit „{heard}“ bleibt die Meldung in Kraft. Nimm sie zurück, zum Beispiel mit „{expected}“.
  phrase.unclear.withdrawal: Bei „{heard}“ bin ich nicht sicher, ob du die Meldung zurücknimmst. Sag es ausdrücklich.

  closing.missing: Am Ende fehlt „{expected}“. Daran hören die anderen, dass du fertig bist.
  closing.wrong.both: „{heard}“ widerspricht sich. Das eine bittet um Antwort, das andere beendet das Gespräch. Sag nur eines davon.
  closing.wrong.language: Du hast mit „{heard}“ geschlossen. Auf See schließt dieser Funkspruch auf Englisch.
  closing.form.awaits: „{heard}“ beendet das Gespräch. Du erwartest aber eine Antwort, also „{expected}“.
  closing.form.ends: „{heard}“ bittet um Antwort. Hier erwartest du keine, also „{expected}“.

  any.form.check-mmsi: „{heard}“ kann keine MMSI sein, sie hat genau neun Ziffern.
  any.form.check-position: Ich erkenne keine Position. Nenne Kilometer, Koordinaten oder Abstand und Richtung zu einem Ort.
  any.form.check-situation: Ich erkenne nicht sicher, was los ist. Nenne die Lage mit einem klaren, üblichen Wort.
  any.form.check-help: Ich erkenne keine Bitte um Hilfe. Sag ausdrücklich, was gebraucht wird.
  any.form.check-other-ship: „{heard}“ sagst du über ein anderes Schiff. In diesem Funkspruch geht es um dein eigenes.
  any.form.check-thing: Bei „{heard}“ geht es um keinen Menschen.
  any.form.check-over: „{heard}“ klingt, als wäre es schon vorbei. Melde, was jetzt gilt.
  any.form.check-asked: „{heard}“ ist eine Frage. Sag, was los ist und was du brauchst.
  any.form.check-offered: Mit „{heard}“ bietest du Hilfe an, statt um sie zu bitten.
  any.form.check-two-values: "„{heard}“: Das sind zwei verschiedene Angaben. Nenne nur die richtige."
  any.form.check-type: Bei „{heard}“ fehlt der Schiffstyp. Im Binnenfunk steht er vor dem Namen.
  any.form.check-unnamed: "Bei „{heard}“ erkenne ich den Namen nicht, der hier stehen muss: {part}."
  any.form.check-absent: "Dieser Teil des Funkspruchs fehlt: {part}."
  any.form.check-time: Die Uhrzeit fehlt. Sie gehört fest zu diesem Funkspruch.
  any.form.check-first-call: Das gilt für ein laufendes Gespräch. Zum ersten Anruf gehört dein Rufzeichen.
  any.form.check-dsc: Ging ein DSC-Ruf voraus, gehört auch deine MMSI dazu.
  any.form.check-go-ahead: Das ist nur der Anruf. Die Meldung folgt, sobald die Landstation GO AHEAD sagt.
  any.wrong.point: "Du hast „{heard}“ gesagt. Es gilt aber: {what}."
  any.unclear.point: "Bei „{heard}“ bin ich nicht sicher, was du meinst. Sag es eindeutig: {what}."
  any.missing.point: "Das finde ich in deinem Funkspruch nicht, sag es mit einfachen Worten: {what}."

  any.unclear.say-again: "Das kam bei mir nicht sicher an: „{request}“"
  delivery.form.fast: Sprich langsamer. Die Gegenstelle muss mitschreiben können.
  delivery.form.pause: Du hast {seconds} Sekunden gestockt. Leg dir den Funkspruch zurecht, bevor du die Sprechtaste drückst.

# What a station of this language asks when it has missed a part.
say-again:
  call: Wiederholen Sie Ihren ganzen Funkspruch, langsam und deutlich.
  signal: Wiederholen Sie den Anfang Ihres Anrufs, Wort für Wort.
  addressee: Wiederholen Sie, wen Sie rufen, Wort für Wort und mit allen Wiederholungen.
  this-is: Wiederholen Sie die Worte vor Ihrem Namen.
  sender: Wiederholen Sie, wer ruft, Wort für Wort und mit allen Wiederholungen.
  message-header: Wiederholen Sie den Beginn Ihrer Meldung, bis einschließlich Schiffsname.
  casualty: Wiederholen Sie, um welches Schiff es geht, Wort für Wort wie eben.
  own-call-sign: Wiederholen Sie Ihr Rufzeichen.
  own-mmsi: Wiederholen Sie Ihre MMSI.
  other-call-sign: Wiederholen Sie das Rufzeichen des anderen Schiffs.
  other-mmsi: Wiederholen Sie die MMSI des anderen Schiffs.
  position: Wiederholen Sie die Position.
  time: Wiederholen Sie die Uhrzeit.
  channel: Wiederholen Sie den Kanal.
  situation: Wiederholen Sie, worum es geht.
  help: Wiederholen Sie, was benötigt wird.
  persons: Wiederholen Sie, wie viele Personen an Bord sind.
  spelling: Buchstabieren Sie noch einmal.
  phrase: Wiederholen Sie Ihre Meldung, ohne den Anruf.
  closing: Wiederholen Sie den Schluss.

nothing-heard: Ich habe nichts gehört. Sprich nah am Mikrofon und versuch es noch einmal.
bad-sound: Die Aufnahme ist zu verrauscht oder zu hallig, ich verstehe dich nicht sicher. Das zählt nicht als Versuch. Such dir eine ruhige Ecke, halte das Mikrofon eine Handbreit vor den Mund und sprich noch einmal.
earlier-rules: Nach dem früheren Verfahren (ubi-classic) hättest du bestanden, seit Oktober 2018 wird aber nach der Sprechfunktafel geprüft.

elements:
  signal: Vorrangzeichen
  addressee: Adressat
  this-is: Einleitung
  sender: Absender
  message-header: Beginn der Notmeldung
  casualty: Schiff in Not
  position: Position
  time: Uhrzeit
  channel: Kanal
  situation: Lage
  help: Hilfe
  persons: Personen
  spelling: Buchstabieren
  phrase: Formel
  closing: Schluss
  delivery: Sprechweise

times: {1: einmal, 2: zweimal, 3: dreimal, 4: viermal, 5: fünfmal, 6: sechsmal, 7: siebenmal, other: "{count}-mal"}

# The words of a model answer in a rulebook of this language.
radio:
  point: ","
  km: Kilometer {km}
  river-km: "{waterway}kilometer {km}"
  canal-km: "{waterway} Kilometer {km}"
  upstream: zu Berg
  downstream: zu Tal
  place: bei {place}
  coordinate: "{degrees} Grad {minutes} Minuten {hemisphere}"
  hemispheres: {N: Nord, S: Süd, E: Ost, W: West}
  miles: "{miles} Seemeilen"
  mile: 1 Seemeile
  kilometres: "{km} Kilometer"
  by-direction: "{distance} {direction} von {of}"
  by-bearing: "{distance} in Peilung {degrees} Grad von {of}"
  date: am {day}. {month} {year}
  course: Kurs {degrees} Grad
  speed: Fahrt {knots} Knoten
  starboard: Steuerbord an Steuerbord
  port: Backbord an Backbord
  readability: {5: Ich höre Sie laut und deutlich, 4: Ich höre Sie gut, 3: Ich höre Sie ausreichend, 2: Ich höre Sie schwach, 1: Ich höre Sie schlecht}
  directions: {above: oberhalb, below: unterhalb, north: nördlich, south: südlich, east: östlich, west: westlich, northeast: nordöstlich, northwest: nordwestlich, southeast: südöstlich, southwest: südwestlich}
  time: "{value} Uhr"
  at: um {time}
  channel: Kanal {value}
  persons: "{value} Personen an Bord"
  person: 1 Person an Bord
  repeat: "{text}, ich wiederhole, {text}"
  spell: "{word}, ich buchstabiere: {letters}"

# The placeholders of a reference card.
card:
  type: Schiffstyp
  own: eigener Name
  to: gerufene Stelle
  casualty: Schiff in Not
  call-sign: Rufzeichen
  mmsi: MMSI
  mmsi-dsc: MMSI nach DSC-Ruf
  or: oder
  times: "{times}×"
  range: "{fewest}–{most}×"
  optional: darf entfallen
  position: Position
  time: Uhrzeit
  channel: Kanal
  situation: worum es geht
  help: erbetene Hilfe
  persons: Personen an Bord
  repeated: mit „ich wiederhole“
  received: nur bei empfangener Meldung

# The data card of a briefing.
briefing:
  own: Du
  to: Gegenstelle
  casualty: Havarist
  position: Ort
  time: Zeit
  channel: Kanal
  persons: An Bord
  dsc: Ruf wurde gesendet
  no-dsc: nicht benutzt
  upstream: flussaufwärts
  downstream: flussabwärts
  bearing: "{distance} {direction} von {of}"
  miles: sm
  date: Datum
  course: Kurs
  speed: Fahrt
  description: Aussehen
  ship-types: {yacht: Yacht, sailing yacht: Segelyacht, motor yacht: Motoryacht}
