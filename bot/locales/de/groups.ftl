group-welcome = Hier in der Gruppe bekommt jeder seine eigene Aufgabe. Ich reagiere nur auf Befehle und auf Antworten an mich. Lieber unter vier Augen? { $link }
group-answer-by-reply = Schick deinen Funkspruch als Antwort auf diese Nachricht.
foreign-button = Diese Auswahl ist für jemand anderen gedacht. Deine eigene Aufgabe bekommst du mit /ueben.
anonymous = Wenn du anonym oder als Kanal schreibst, kann ich dir keine Aufgabe zuordnen. Schreib unter deinem eigenen Namen oder im privaten Chat.
undecryptable = Diese Nachricht konnte ich nicht entschlüsseln. Schick sie bitte noch einmal. Klappt es wieder nicht, hilft in Element der Befehl „/discardsession“.
slow-down = Das sind mir zu viele Nachrichten auf einmal. Diese und die nächsten werte ich nicht. Warte bitte eine Minute, dann geht es weiter.
