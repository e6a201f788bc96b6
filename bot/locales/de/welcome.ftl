-emergency = Ich bin ein Übungsbot und rufe keine Hilfe. Im echten Notfall funkst du oder wählst 112.

welcome-title = Moin! Ich bin der Funkprüfer.
welcome =
    Ich gebe dir eine Lage, du setzt den Funkspruch ab, getippt oder als Sprachnachricht. Danach sage ich dir genau, was gestimmt hat und was nicht.

    Wofür lernst du?
emergency = ⚠️ { -emergency }
help-title = So übst du mit mir
help =
    Hol dir eine Aufgabe und schick den ganzen Funkspruch in einer Nachricht, getippt oder gesprochen.

    /ueben – neue Aufgabe, auch zu einem Thema: /ueben not, /ueben see
    /tipp – ein Hinweis zur Aufgabe
    /loesung – die Musterlösung
    /anhoeren – die Musterlösung als Sprachnachricht
    /nochmal – dieselbe Aufgabe noch einmal
    /skip – Aufgabe überspringen
    /aufgaben – alle Aufgaben

    /training – Buchstabieren, Zahlen, Vorrang, Funkgerät, DSC, Vorlesen, Diktat
    /dialog – ein ganzes Funkgespräch
    /pruefung – Probeprüfung UBI oder SRC
    /pruefen – die Form eines beliebigen Funkspruchs prüfen

    /stats – dein Lernstand
    /plan – Lernplan und Prüfungstermin
    /erinnern – tägliche Erinnerung
    /klang – Sprachnachrichten mit Funkrauschen
    /regeln – Regelwerk wählen, Schemata nachlesen
    /sprache – Deutsch oder Englisch

menu-practice = Neue Aufgabe
menu-hint = Hinweis zur Aufgabe
menu-solution = Musterlösung
menu-skip = Aufgabe überspringen
menu-stats = Dein Lernstand
menu-rules = Regelwerk und Schemata
menu-language = Sprache / Language
menu-help = So geht’s

button-practice = Üben
button-inland = Binnen (UBI)
button-sea = See (SRC)
button-hint = Tipp
button-solution = Musterlösung
button-skip = Überspringen
button-retry = Nochmal
button-next = Nächste Aufgabe
button-help = Hilfe
button-alphabet = Buchstabiertafel
button-scenarios = Alle Aufgaben
