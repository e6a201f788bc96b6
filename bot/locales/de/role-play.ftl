menu-roleplay = Funkverkehr mit verteilten Rollen
button-roleplay = Rollenspiel
button-play-alone = Allein üben
button-play-start = Los geht’s
button-play-end = Beenden
button-play-again = Noch einmal

play-group-only = Ein Rollenspiel braucht eine Gruppe: Hol mich in eure und schick dort /rollenspiel. Allein übst du dieselben Gespräche mit /dialog.
play-choose = 🎭 Was wollt ihr spielen?
play-choice = { $title } ({ $exam }, { $roles } Rollen)
play-none = Dieses Rollenspiel ist vorbei, oder es läuft gerade keines.
play-still-open = Dieses Rollenspiel läuft gerade:
play-free = frei
play-casting = Wählt eure Rollen. Was frei bleibt, übernehme ich. Spätestens in { $minutes } Minuten geht es los.
play-taken = „{ $role }“ hat schon { $name }.
play-joined = { $name } übernimmt „{ $role }“.
play-nobody = Noch hat niemand eine Rolle gewählt.
play-not-playing = Das kann nur, wer mitspielt.
play-not-your-skip = Überspringen kann nur, wer dran ist oder das Spiel eröffnet hat.
play-still-listening = Ich höre gerade noch eine Antwort ab, einen Moment.
play-begins = Es geht los.
play-bot-speaks = 📻 { $role } (von mir gespielt):
play-your-turn = 🎙 { $name }, du bist dran ({ $role })
play-prompt =
    { $spoken ->
        [en] Antworte auf diese Nachricht, auf Englisch, getippt oder gesprochen.
       *[de] Antworte auf diese Nachricht, getippt oder gesprochen.
    }
play-try-again = Du hast noch einen Versuch. Antworte auf diese Nachricht.
play-not-your-turn = Gerade ist { $name } dran, deshalb werte ich das nicht.
play-not-yet = Gerade ist niemand dran. Wie es steht, zeigt /rollenspiel.
play-taken-over = Von { $name } kommt nichts mehr, deshalb übernehme ich „{ $role }“.
play-abandoned = Es spielt niemand mehr mit.
play-over = 🏁 Rollenspiel beendet: { $title }
play-tally = { $name }: { $passed } von { $all } bestanden
