task-heading = 📻 { $title } · { $rulebook }
task-prompt =
    { $spoken ->
        [en] Setz deinen Funkspruch auf Englisch ab, getippt oder gesprochen.
       *[de] Setz deinen Funkspruch ab, getippt oder gesprochen.
    }
unknown-topic = „{ $topic }“ kenne ich weder als Aufgabe noch als Thema. Themen sind zum Beispiel: not, dringlichkeit, sicherheit, routine, binnen, see.
scenarios-title = Aufgaben · { $rulebook }
scenarios-intro = Schick /ueben und den Namen, zum Beispiel /ueben { $example }
no-task = Gerade ist keine Aufgabe offen. Hol dir eine mit /ueben.
no-task-for-call = Gerade ist keine Aufgabe offen, deshalb bewerte ich deine Nachricht nicht.
task-done = Die letzte Aufgabe hast du schon bestanden, deshalb bewerte ich deine Nachricht nicht.
task-changed = Die Aufgabe ist inzwischen nicht mehr offen, deshalb habe ich deine Antwort nicht gewertet.
earlier-task = Du hast auf eine frühere Aufgabe geantwortet, deshalb werte ich deine Nachricht nicht. Mit /nochmal siehst du die aktuelle.
old-button = Dieser Knopf gehört zu einer früheren Aufgabe. Mit /nochmal siehst du die aktuelle.
hint-title = 💡 Tipp { $number } von { $total }
hint-kind = Gefragt ist: { $title }.
hint-form = Das ist das Schema:
hint-beginning = So fängst du an:
solution-title = Musterlösung
solution-remark = Die Meldung selbst darfst du in eigenen Worten sagen.
