class-scenarios-title = Szenarien · { $name }
class-no-scenarios = Der Kurs hat keine eigenen Szenarien.
class-scenarios-advice = Eigene Szenarien schickst du mir als YAML-Datei, am einfachsten nach der Vorlage. Los wirst du eines mit /kurs verwerfen und seinem Namen.
class-template-file = szenarien.yaml
class-template = Ändere diese Vorlage in einem Texteditor und schick sie mir hier als Datei zurück.
class-scenarios-taken =
    ✅ { $count ->
        [one] Ein Szenario
       *[other] { $count } Szenarien
    } für den Kurs „{ $name }“ übernommen
class-scenario-replaced = ersetzt
class-scenarios-next = Alle im Kurs können jetzt damit üben: /ueben { $example }
class-scenarios-too-many = Ein Kurs kann höchstens { $limit } Szenarien haben. Ich habe nichts übernommen; verwirf zuerst ein paar alte.
class-no-such-scenario = Ein Szenario „{ $name }“ hat der Kurs nicht.
class-scenario-dropped = Das Szenario „{ $name }“ ist verworfen, und mit ihm die Hausaufgaben dazu.
scenario-file-refused = ❌ Aus dieser Datei habe ich nichts übernommen
scenario-file-not-taken = Dateien mit Szenarien nehme ich nur von einer Kursleitung an. Sonst verstehe ich Text und Sprachnachrichten.
scenario-file-not-fetched = Ich konnte die Datei nicht laden. Schick sie bitte noch einmal.

flaw-line = Zeile { $line }
flaw-more = … und { $count } weitere.
flaw-too-large = Die Datei ist größer als { $limit } KB. Teil sie auf.
flaw-not-text = Das ist keine Textdatei. Speichere sie als reinen Text, am besten in UTF-8.
flaw-empty = In der Datei steht kein Szenario.
flaw-syntax = Das ist kein gültiges YAML. Prüf Einrückung, Klammern, Anführungszeichen und das Leerzeichen nach jedem Feldnamen („km: 684“). Ein Text mit Doppelpunkt gehört in "Anführungszeichen".
flaw-twice = Dieses Feld steht zweimal da. Jedes neue Szenario beginnt mit „- id:“.
flaw-too-deep = Das ist zu tief verschachtelt.
flaw-too-many = Die Datei enthält zu viele Werte, wenn man ihre Verweise (*name) ausschreibt.
flaw-too-many-scenarios = Eine Datei darf höchstens { $limit } Szenarien enthalten. Teil sie auf.
flaw-too-slow = Bis hierher hat die Prüfung schon zu lange gedauert. Teil die Datei auf.
flaw-no-scenario = Hier erwarte ich ein Szenario mit den Feldern id, title, story und task.
flaw-unprintable = Hier steht ein Steuerzeichen. Ein Text mit Backslash gehört in 'einfache Anführungszeichen'.
flaw-missing = Dieses Feld fehlt.
flaw-too-long = Das ist zu lang, erlaubt sind { $limit }.
flaw-unknown-field =
    Das Feld „{ $value }“ kenne ich nicht. { $close ->
        [0] Möglich sind: { $choices }
       *[other] Meinst du { $choices }?
    }
flaw-stray-comma = „{ $value }“ ist kein Feld. In geschweiften Klammern trennt ein Komma die Felder. Ein Text mit Komma gehört dort in "Anführungszeichen".
flaw-thousands = Bei „{ $value }“ weiß ich nicht, ob du Kilometer { $whole } meinst oder eine Kommazahl. Schreib { $whole }, oder für die Kommazahl { $value }0.
flaw-utc-inland = Im Binnenfunk gilt die Ortszeit. Gib die Uhrzeit in Ortszeit an, nicht in UTC.
flaw-local-at-sea = Auf See gilt UTC. Gib die Uhrzeit in UTC an, nicht in Ortszeit.
flaw-comment = „{ $value }“ habe ich als Kommentar gelesen und weggelassen. Gehört es zum Text, setz den ganzen Text in "Anführungszeichen".
flaw-unknown-value =
    „{ $value }“ kenne ich nicht. { $close ->
        [0] Möglich sind: { $choices }
       *[other] Meinst du { $choices }?
    }
flaw-bad-value =
    Hier erwarte ich { $name ->
        [id] 2 bis 32 Zeichen aus a–z, Ziffern und Bindestrich, zum Beispiel mastbruch-1.
        [task] die Felder der Aufgabe, eingerückt darunter, zum Beispiel „procedure: distress“.
        [own] eine Funkstelle mit name, bei Schiffen auch type und call_sign.
        [casualty] eine Funkstelle mit name, bei Schiffen auch type und call_sign.
        [to] all oder eine Funkstelle mit name.
        [call_sign] bis zu zwölf Buchstaben und Ziffern, zum Beispiel DA4711.
        [mmsi] neun Ziffern.
        [position] km, oder lat und lon, oder place, oder drei Felder zusammen: distance_nm oder distance_km, direction oder bearing, und of.
        [km] eine Zahl, zum Beispiel 552.4.
        [distance_nm] eine Zahl, zum Beispiel 3.
        [lat] eine Breite wie 54-34.5 N.
        [lon] eine Länge wie 011-08.2 E.
        [direction] eine Himmelsrichtung wie north oder southwest, oder above (oberhalb) oder below (unterhalb).
        [distance_km] eine Zahl, zum Beispiel 1.5.
        [bearing] eine Peilung in ganzen Grad, von 0 bis 360.
        [course] einen Kurs in ganzen Grad, von 0 bis 360.
        [speed_kn] eine Geschwindigkeit in Knoten, zum Beispiel 5.5.
        [date] ein Datum wie 14.08.2027 oder 2027-08-14.
        [readability] eine ganze Zahl von 1 bis 5.
        [description] eine Liste von Merkmalen wie [weißer Rumpf, blaues Deck].
        [time] eine Uhrzeit wie 17:30.
        [channel] eine ganze Zahl ab 1.
        [persons] eine ganze Zahl ab 1.
        [dsc] true oder false.
        [situation] eine Lage wie fire, oder any_of mit einer Liste eigener Formulierungen.
        [any_of] eine Liste von Formulierungen wie [Mastbruch, Mast gebrochen].
       *[other] einen Text.
    }
flaw-id-twice = „{ $value }“ heißt schon ein anderes Szenario in dieser Datei.
flaw-id-taken = „{ $value }“ heißt schon ein anderes Szenario oder ein Thema. Wähl einen anderen Namen.
flaw-answer-fails = Diese Musterlösung besteht nicht. { $reason }
flaw-unsolvable = Die Musterlösung, die ich aus diesen Angaben bilde, besteht nicht. { $reason }
