-emergency = Ich bin ein Übungsbot und rufe keine Hilfe. Im echten Notfall funkst du oder wählst 112.

## Welcome and help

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
    /nochmal – dieselbe Aufgabe noch einmal
    /skip – Aufgabe überspringen
    /aufgaben – alle Aufgaben
    /stats – dein Lernstand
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

## Tasks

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
old-button = Dieser Knopf gehört zu einer früheren Aufgabe. Mit /nochmal siehst du die aktuelle.
hint-title = 💡 Tipp { $number } von { $total }
hint-kind = Gefragt ist: { $title }.
hint-form = Das ist das Schema:
hint-beginning = So fängst du an:
solution-title = Musterlösung
solution-remark = Die Meldung selbst darfst du in eigenen Worten sagen.

## Verdicts

verdict-pass =
    { $notes ->
        [0] ✅ Bestanden, ohne Anmerkung
       *[other] ✅ Bestanden
    }
verdict-fail = ❌ Nicht bestanden: { $errors } Fehler
verdict-unsure = ❓ Da bin ich nicht sicher
finding-error = ✗ { $element }: { $message }
finding-doubt = ? { $element }: { $message }
finding-note = · Tipp: { $message }
more-findings = … und { $count } weitere. Am schnellsten hilft dir jetzt die Musterlösung.
verdict-say-again = ❓ Bitte wiederholen
say-again-advice = Antworte gesprochen oder getippt. Die Rückfrage zählt nicht als Fehler.
heard-with-doubts = Das habe ich gehört (⟦unsicher⟧):
heard = Das habe ich gehört:
misheard = Habe ich mich verhört? Dann sprich noch einmal langsamer, oder tipp den Funkspruch ein.
unsure-advice = Das zählt nicht als Fehler. Schick den Funkspruch einfach noch einmal.
speak-it = In der Prüfung sprichst du. Wenn du magst, schick ihn jetzt noch als Sprachnachricht.

## Bad input

not-a-call = Das sieht nicht nach einem Funkspruch aus, ich werte es nicht. Deine Aufgabe bleibt offen.
empty = Die Nachricht war leer. Schick mir einen Funkspruch oder /hilfe.
too-long = Das ist zu lang: Ein Funkspruch darf höchstens { $limit } Zeichen haben. Ich werte ihn nicht.
unsupported = Damit kann ich nichts anfangen. Ich verstehe Text und Sprachnachrichten.
edited = Nachträgliche Änderungen werte ich nicht. Schick den Funkspruch als neue Nachricht.
unknown-command = Den Befehl { $command } kenne ich nicht. Unter /hilfe stehen alle Befehle.
apology = Entschuldige, bei mir ist etwas schiefgegangen. Deine Nachricht wurde nicht gewertet, versuch es bitte noch einmal.
audio-nothing-heard = ❓ Ich habe nichts gehört. Sprich nah am Mikrofon und versuch es noch einmal.
audio-queued = Gerade üben viele gleichzeitig. Deine Aufnahme ist Nummer { $place } in der Warteschlange.
audio-busy = Die Warteschlange für Aufnahmen ist voll. Versuch es in ein paar Minuten noch einmal oder tipp den Funkspruch ein.
audio-broke-down = Bei dieser Aufnahme ist meine Spracherkennung ausgestiegen. Das zählt nicht als Versuch, schick sie bitte noch einmal.
audio-unreadable = Diese Aufnahme kann ich nicht abspielen. Nimm sie neu auf oder tipp den Funkspruch ein.
audio-too-long = Die Aufnahme ist länger als drei Minuten. Schick bitte nur den Funkspruch.
audio-too-large = Die Aufnahme ist größer als 20 MB. Schick bitte eine kürzere.
audio-not-fetched = Ich konnte die Aufnahme nicht laden. Schick sie bitte noch einmal.
audio-no-such-file = Diese Datei kann ich nicht öffnen. So geht es: /voice aufnahme.ogg
audio-unavailable = Die Spracherkennung steht gerade nicht bereit. Getippt kann ich deinen Funkspruch trotzdem prüfen.

## Progress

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

## Rules and language

rules-title = 📖 Dein Regelwerk: { $rulebook }
rules-authority = Grundlage: { $authority }. Was als Fehler zählt und was nur als Tipp, ist meine eigene Gewichtung und nicht amtlich.
rules-intro = Wähle ein Schema zum Nachlesen, oder wechsle das Regelwerk.
rules-switch = Zu { $rulebook } wechseln
unknown-rule = Zu „{ $topic }“ habe ich kein Schema. Unter /regeln findest du alle.
card-title = 📖 { $title } · { $rulebook }
alphabet-title = 📖 Buchstabiertafel
alphabet-remark = Umlaute buchstabierst du AE, OE und UE, das ß als SS.
language-choose = In welcher Sprache soll ich erklären? / Which language shall I explain in?
language-set = Gut, ich erkläre auf Deutsch.

## Groups and delivery

group-welcome = Hier in der Gruppe bekommt jeder seine eigene Aufgabe. Ich reagiere nur auf Befehle und auf Antworten an mich. Lieber unter vier Augen? { $link }
group-answer-by-reply = Schick deinen Funkspruch als Antwort auf diese Nachricht.
foreign-button = Diese Auswahl ist für jemand anderen gedacht. Deine eigene Aufgabe bekommst du mit /ueben.
anonymous = Wenn du anonym oder als Kanal schreibst, kann ich dir keine Aufgabe zuordnen. Schreib unter deinem eigenen Namen oder im privaten Chat.
undecryptable = Diese Nachricht konnte ich nicht entschlüsseln. Schick sie bitte noch einmal. Klappt es wieder nicht, hilft in Element der Befehl „/discardsession“.
slow-down = Das sind mir zu viele Nachrichten auf einmal. Diese und die nächsten werte ich nicht. Warte bitte eine Minute, dann geht es weiter.
