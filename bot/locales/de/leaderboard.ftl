menu-leaderboard = Rangliste
menu-name = Dein Name auf der Rangliste
button-leaderboard = Rangliste
button-board-week = Diese Woche
button-board-all = Gesamt
button-points = Wofür gibt es Punkte?

board-week = 🏆 Rangliste der Woche
board-all = 🏆 Rangliste gesamt
board-line = { $place } { $name } · { $points }
board-own = { $place } { $name } · { $points } ← du
board-empty = Hier steht noch niemand.
board-no-points = Du hast hier noch keine Punkte.
board-hidden = Du stehst auf eigenen Wunsch nicht auf der Liste. Zurück kommst du mit /rangliste an
board-hidden-points = Deine Punkte: { $points }
board-remark = Punkte gibt es für Funksprüche, die im ersten Versuch und ohne Hilfe stimmen.
board-nowhere = Ranglisten gibt es in Gruppen und in Kursen. Frag in deiner Gruppe danach oder tritt einem Kurs bei.
board-on = Du stehst wieder auf den Ranglisten.
board-off = Du stehst auf keiner Rangliste mehr. Deine Punkte zählen weiter, zurück kommst du mit /rangliste an
board-usage =
    /rangliste woche oder /rangliste gesamt
    /rangliste aus – nicht auf der Liste stehen
    /name – unter welchem Namen du erscheinst
board-points-title = So kommst du zu Punkten
board-points =
    Es zählt dein erster Versuch an einer Aufgabe, wenn er stimmt. Jede Art von Funkspruch bringt pro Woche { $first } Punkte, mit einer zweiten Lage noch { $second } und mit einer dritten { $third }. Nach oben kommt also, wer alles kann.

    Keine Punkte gibt es nach einem Tipp oder der Musterlösung, für Wiederholungen und für weitergeleitete oder abgeschriebene Antworten. Eine Rückfrage von mir kostet nichts.

    In einer Gruppe zählt, was du dort funkst. Im Kurs zählt alles seit deinem Beitritt.

standing-retry = Wiederholung
standing-helped = mit Hilfe
standing-forwarded = weitergeleitet
standing-copied = wortgleich mit einer früheren Antwort

name-unknown = Ohne Namen
name-present = In Gruppen und Kursen heißt du „{ $name }“.
name-how = Zum Ändern schick /name und dahinter den neuen Namen.
name-set = Gut, du heißt jetzt „{ $name }“.
name-too-long = Der Name darf höchstens { $limit } Zeichen haben.
