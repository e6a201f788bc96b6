button-cancel = Abbrechen
button-deleteme = Ja, alles löschen

mydata-file = meine-daten.json
mydata =
    Das ist alles, was ich über dich gespeichert habe, darunter { $attempts ->
        [one] ein Funkspruch
       *[other] { $attempts } Funksprüche
    }. Sprachaufnahmen bewahre ich nicht auf.
mydata-expiry =
    Den Wortlaut neuer Antworten lösche ich nach { $days ->
        [one] einem Tag
       *[other] { $days } Tagen
    }, die Bewertung bleibt.
mydata-kept = Der Wortlaut deiner Antworten bleibt gespeichert.
mydata-delete = Mit /loeschen entfernst du alles.
deleteme-title = Wirklich alles löschen?
deleteme-warning = Deine Antworten, dein Lernstand, deine Punkte und deine Plätze in Kursen sind dann unwiderruflich weg. Eine Kopie bekommst du vorher mit /meinedaten.
deleteme-ends-class = Dein Kurs „{ $name }“ wird aufgelöst, weil ihn sonst niemand leitet.
deleteme-how = Zum Bestätigen schick in den nächsten zehn Minuten: /loeschen { $code }
deleteme-cancelled = Gut, ich habe nichts gelöscht.
deleteme-done = Ich habe alle deine Daten gelöscht. Was im Chatverlauf steht, kannst nur du selbst entfernen. Wenn du mir wieder schreibst, fängst du von vorn an.
