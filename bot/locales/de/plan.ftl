menu-plan = Lernplan und Prüfungstermin
menu-remind = Tägliche Erinnerung
button-plan = Lernplan
button-remind-off = Nicht mehr erinnern
plan-title = 🗓 Dein Lernplan · { $rulebook }
plan-date =
    { $days ->
        [0] Heute ist deine Prüfung. Viel Erfolg!
        [1] Deine Prüfung ist morgen, am { $day }.
       *[other] Deine Prüfung ist am { $day }, in { $days } Tagen.
    } Mit /plan aus löschst du den Termin.
plan-no-date = Wenn dein Prüfungstermin feststeht, plane ich darauf hin. Nenn ihn mir so: /plan { $example }
plan-bad-date = „{ $text }“ verstehe ich nicht als Datum. So geht es: /plan { $example }
plan-date-out-of-range = „{ $text }“ ist schon vorbei oder mehr als zwei Jahre entfernt. So geht es: /plan { $example }
plan-next = Das ist jetzt am wichtigsten
plan-untried = noch nicht geübt
plan-refresh = Zeit zum Auffrischen
plan-shaky = zuletzt { $right } von { $latest } ohne Hilfe richtig
plan-advice = /ueben wählt nach diesem Plan aus. Mit /erinnern melde ich mich jeden Tag.
remind-ask = Wann soll ich dich täglich ans Üben erinnern? Du kannst auch eine eigene Zeit nennen: /erinnern 18:45
remind-set = ⏰ Ich erinnere dich täglich um { $time } Uhr ({ $zone }), außer du hast an dem Tag schon geübt. Eine andere Zeitzone wählst du mit /zeitzone.
remind-off = Gut, ich erinnere dich nicht mehr.
remind-bad-time = „{ $text }“ verstehe ich nicht als Uhrzeit. So geht es: /erinnern 18:45
remind-bad-zone = Die Zeitzone „{ $text }“ kenne ich nicht. Nenne sie auf Englisch, zum Beispiel Europe/Berlin oder Vienna.
remind-zone = Deine Zeitzone ist { $zone }, dort ist es jetzt { $time } Uhr. So änderst du sie: /zeitzone Europe/Vienna
remind-in-private = Das stellst du im privaten Chat mit mir ein: { $link }
remind-title = ⏰ Zeit für einen Funkspruch!
remind-streak = Du hast { $days } Tage in Folge geübt. Bleib dran.
remind-exam =
    { $days ->
        [0] Heute ist deine Prüfung.
        [1] Morgen ist deine Prüfung.
       *[other] Noch { $days } Tage bis zur Prüfung.
    }
