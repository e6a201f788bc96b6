menu-exam = Probeprüfung UBI oder SRC
button-exam-again = Neue Prüfung
exam-title = 📝 Probeprüfung
exam-about-ubi = Eine Meldung vorlesen (5 Minuten), eine mitschreiben (5 Minuten), dann drei Funkaufgaben (zusammen 15 Minuten). Vor jeder wählst du Verkehrskreis, Kanal und Leistung. Alles muss bestanden sein.
exam-about-src = Ein englisches Diktat und vier Pflichtaufgaben, die alle bestanden sein müssen. Dazu zwei von höchstens drei weiteren Aufgaben. Ich gebe dir für jede 5 Minuten, das ist meine eigene Vorgabe.
exam-rules = Du hast zwei Versuche je Aufgabe und bekommst keine Tipps. Deine Fehler erkläre ich am Ende. Die Uhr läuft nur, solange du dran bist. /skip gibt eine Aufgabe auf, /pruefung stopp bricht ab.
exam-start = { $kind } starten
exam-begins = 📝 Probeprüfung { $kind }
exam-resumed = 📝 Deine Probeprüfung läuft noch.
exam-task = Aufgabe { $number } von { $total }
exam-further-task = Weitere Aufgabe { $number }
exam-clock =
    Versuch { $attempt } von { $attempts } · noch { $time } Minuten{ $tasks ->
        [one] {""}
       *[other] {" "}für { $tasks } Aufgaben
    }
exam-set-up-right = ✅ Richtig eingestellt. Jetzt sprich.
exam-passed = ✅ Aufgabe bestanden
exam-second-attempt = ❌ Das war nicht richtig. Du hast noch einen Versuch.
exam-failed = ❌ Aufgabe nicht bestanden
exam-given-up = ❌ Aufgabe aufgegeben
exam-time-is-up = ❌ Die Zeit war schon abgelaufen
exam-no-help = Das geht während der Prüfung nicht. /nochmal zeigt dir die Aufgabe, /skip gibt sie auf, /pruefung stopp bricht die Prüfung ab.
exam-stopped = Die Probeprüfung ist abgebrochen und zählt nicht.
exam-none-running = Gerade läuft keine Probeprüfung.
exam-in-private = Eine Probeprüfung schreibst du allein, im privaten Chat mit mir: { $link }
exam-result-pass = ✅ Probeprüfung { $kind } bestanden
exam-result-fail = ❌ Probeprüfung { $kind } nicht bestanden
exam-further = Weitere Aufgaben ({ $needed } nötig)
exam-line-passed =
    ✅ { $title }{ $failures ->
        [0] {""}
       *[other] {" "}(im zweiten Versuch)
    }
exam-line-failed = ❌ { $title }
exam-line-timed-out = ❌ { $title } (Zeit abgelaufen)
exam-more-mistakes = … und { $count } weitere Fehler
exam-practise = Das solltest du üben: { $skills }.
exam-flawless = Alles saß beim ersten Versuch.
exam-not-covered = Fragebogen und Übersetzungen der echten Prüfung waren nicht dabei.
