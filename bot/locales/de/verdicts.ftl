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
more-findings = … und { $count } weitere, die dir /fehler zeigt. Am schnellsten hilft dir jetzt die Musterlösung.
button-mistakes = Alle Fehler
no-verdict = Gerade gibt es keinen bewerteten Funkspruch, zu dem ich dir Fehler zeigen kann.
verdict-say-again = ❓ Bitte wiederholen
say-again-advice = Antworte gesprochen oder getippt. Die Rückfrage zählt nicht als Fehler.
heard-with-doubts = Das habe ich gehört (⟦unsicher⟧):
heard = Das habe ich gehört:
misheard = Habe ich mich verhört? Dann sprich noch einmal langsamer, oder tipp den Funkspruch ein.
unsure-advice = Das zählt nicht als Fehler. Schick den Funkspruch einfach noch einmal.
speak-it = In der Prüfung sprichst du. Wenn du magst, schick ihn jetzt noch als Sprachnachricht.
