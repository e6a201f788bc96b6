foreign-task = Diese Aufgabe gehört jemand anderem, deshalb werte ich deine Antwort nicht. Antworte auf deine eigene Aufgabe oder hol dir eine mit /ueben.
private-only = Das geht nur im privaten Chat mit mir: { $link }
help-together =
    /runde – eine Aufgabe für die ganze Gruppe
    /rollenspiel – Funkverkehr mit verteilten Rollen
    /rangliste – Punkte in Gruppe oder Kurs
    /kurs – einem Kurs beitreten oder einen leiten
    /meinedaten, /loeschen – deine Daten

menu-round = Eine Aufgabe für alle
button-round = Runde starten
button-round-end = Runde beenden
button-round-next = Nächste Runde

round-group-only = Eine Runde ist eine Aufgabe für eine ganze Gruppe. Hol mich in eure Gruppe und schick dort /runde.
round-heading = 👥 Runde: { $title } · { $rulebook }
round-prompt =
    Antworte dazu auf diese Nachricht. Aufgelöst wird in { $minutes ->
        [one] einer Minute
       *[other] { $minutes } Minuten
    }.
round-still-open = Diese Runde läuft noch:
round-bad-minutes = Eine Runde dauert 1 bis { $limit } Minuten, zum Beispiel: /runde not 10
round-none = Hier läuft gerade keine Runde.
round-not-yours =
    Vorzeitig beenden kann die Runde nur, wer sie gestartet hat. Sie endet in { $minutes ->
        [one] einer Minute
       *[other] { $minutes } Minuten
    } von selbst.
round-waiting = Die Runde ist zu. Ich werte noch die letzten Antworten aus, dann kommt das Ergebnis.
round-no-help = Das geht erst nach der Runde, sonst verrate ich hier die Lösung.
round-received = 📥 Eingegangen:
round-late = Die Runde war schon vorbei, die Antwort zählt nicht.
round-unclear = Da bin ich nicht sicher, was gemeint ist. Bitte noch einmal in anderen Worten, das zählt nicht als Fehler.
round-over = 🏁 Runde beendet: { $title }
round-tally =
    { $all ->
        [0] Niemand hat geantwortet.
       *[other] { $passed } von { $all } bestanden
    }
round-not-counted = nicht sicher verstanden, zählt nicht
round-unheard = keine Antwort, die ich werten konnte
round-commonest = Häufigster Fehler: { $mistake } ({ $count }×)
round-details = Deine genaue Auswertung bekommst du privat mit /runde ergebnis: { $link }
round-own-result = Deine letzte Runde: { $title }
round-no-result = Ich habe von dir keine Antwort aus einer beendeten Runde.

mistake-missing = { $element } fehlt oder ist unvollständig
mistake-wrong = { $element } falsch
mistake-count = { $element } zu selten genannt
mistake-order = { $element } an falscher Stelle
mistake-extra = { $element } gehört nicht hinein
mistake-form = { $element } in falscher Form
mistake-unclear = { $element } unklar
