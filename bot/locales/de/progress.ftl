stats-title = 📈 Dein Lernstand
stats-none = Du hast noch keinen Funkspruch abgesetzt.
stats-total =
    { $attempts ->
        [one] 1 Versuch
       *[other] { $attempts } Versuche
    }: { $passed } bestanden, { $failed } nicht bestanden{ $unsure ->
        [0] {""}
       *[other] , { $unsure } unklar
    }
stats-modes = { $typed } getippt, { $spoken } gesprochen
stats-procedure = { $title }: { $passed } von { $decided } bestanden
stats-untried =
    { $count ->
        [one] Eine Art von Funkspruch hast du noch nicht geübt.
       *[other] { $count } Arten von Funksprüchen hast du noch nicht geübt.
    }
stats-mistakes = Deine häufigsten Fehler
stats-mistake = { $element } ({ $count }×)
stats-latest = Zuletzt
stats-typed = { $mark } { $title } (getippt)
stats-spoken = { $mark } { $title } (gesprochen)
stats-streak =
    { $days ->
        [0] Keine Serie. Übe heute, dann beginnt eine neue.
        [1] 🔥 Serie: 1 Tag
       *[other] 🔥 Serie: { $days } Tage in Folge
    }
stats-drills = Übungen: { $passed } von { $decided } richtig
stats-drill = Übung „{ $title }“
stats-exams = Probeprüfung { $kind }: { $passed } von { $sat } bestanden
chart-calls = Das sitzt: { $rulebook }
chart-drills = Übungen
chart-untried = –
chart-history = Alles zusammen, Tag für Tag
chart-day = { $day }.{ $month }.
chart-failed = Das Diagramm dazu konnte ich nicht zeichnen.
